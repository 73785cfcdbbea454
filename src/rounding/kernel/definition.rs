//! What a kernel must say about itself. No method has a default, so the compiler names what a new one lacks.

/// From this slot on, [`Definition::totals`] may be asked to leap ahead.
pub const FIRST_LEAP: usize = 256;

/// A kernel K(t, t′), which is zero for t′ > t. Slots count from 1.
pub trait Definition {
    /// K(t, from), for `from` ≤ `t`.
    fn entry(&self, t: usize, from: usize) -> f64;

    /// K(t, 1) + … + K(t, last), for `last` ≤ `t`.
    fn load(&self, t: usize, last: usize) -> f64;

    /// The most that `load` can be.
    fn load_cap(&self) -> f64;

    /// The running totals after slot `t`. `earlier` is for slot t − 1, or for a slot from [`FIRST_LEAP`] on.
    fn totals(&self, t: usize, earlier: &Totals) -> Totals;

    /// The kernel's place in the power family, which is how theorems recognise it.
    fn member(&self) -> Option<Member>;

    /// The kernel as one line of plain text.
    fn formula(&self) -> String;

    /// K(t, ·) in writing, if it is the same for every slot that adds to `t`.
    fn common_factor(&self, t: usize) -> Option<String>;
}

/// A strength β and a decay a.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Member {
    pub beta: f64,
    pub decay: f64,
}

impl Member {
    pub const CUBIC: Self = Self { beta: 4.0, decay: 2.0 };
    /// Proves 2 for min latency. It is not from the paper.
    pub const LATENCY: Self = Self { beta: 2.0, decay: 1.0 };
}

/// A unit of mass in slot t′ has the running total `scale` · (`lead` − m(t′)) after `slot`, for some function m.
#[derive(Clone, Copy, Debug, Default)]
pub struct Totals {
    pub slot: usize,
    pub scale: f64,
    pub lead: f64,
    /// m(1) + … + m(`slot`).
    pub moment_sum: f64,
}
