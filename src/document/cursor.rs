//! The five stages, and a place within them.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    #[default]
    Instance,
    X,
    Z,
    Tau,
    Sigma,
}

impl Stage {
    pub const ALL: [Self; 5] = [Self::Instance, Self::X, Self::Z, Self::Tau, Self::Sigma];

    /// Its name in `data-stage`, in links and in style sheets.
    pub fn key(self) -> &'static str {
        ["instance", "x", "z", "tau", "sigma"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["Try an order", "LP solution", "Spread", "Tentative", "Final order"][self as usize]
    }

    pub fn symbol(self) -> &'static str {
        ["", "x", "z", "τ", "σ"][self as usize]
    }
}

/// A place in the animation that keeps its meaning when the instance changes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cursor {
    pub stage: Stage,
    /// Steps taken within the stage. Too large means its end.
    pub step: u16,
}

impl Cursor {
    /// The finished σ. Only the histogram of further draws comes after it.
    pub const FINAL_ORDER: Self = Self { stage: Stage::Sigma, step: u16::MAX - 1 };

    /// Where picking a stage leads: to its finished picture.
    pub fn picture_of(stage: Stage) -> Self {
        match stage {
            Stage::Instance => Self::start_of(stage),
            Stage::Sigma => Self::FINAL_ORDER,
            _ => Self::end_of(stage),
        }
    }

    pub fn start_of(stage: Stage) -> Self {
        Self { stage, step: 0 }
    }

    pub const fn end_of(stage: Stage) -> Self {
        Self { stage, step: u16::MAX }
    }
}
