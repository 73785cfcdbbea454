//! The kernels K(t, t′), and which one suits an instance. Only this file tells one kernel from another.

mod definition;
mod identity;
mod power;
#[cfg(test)]
mod tests;

pub use definition::{FIRST_LEAP, Member, Totals};

use crate::lp::Piece;
use crate::model::number::{fraction, rounded, short};
use crate::model::{Hypergraph, Kind};
use definition::Definition;
use identity::Identity;
use power::Power;
use serde::{Deserialize, Serialize};

/// The β that minimises the paper's bound for general requirements.
const GMSSC_BETA: f64 = 2.0715;
/// A sum with more terms than this is not written out.
const WRITTEN_TERMS: usize = 4;

/// Declares the names and their list together, so that no kernel can be missing from a menu or a flag.
macro_rules! kernel_names {
    ($($(#[$doc:meta])* $name:ident = $key:literal,)*) => {
        /// A family of kernels K(t, t′), each zero for t′ > t.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[non_exhaustive]
        pub enum KernelName {
            $($(#[$doc])* #[serde(rename = $key)] $name,)*
        }

        impl KernelName {
            pub(crate) const ALL: [Self; [$($key),*].len()] = [$(Self::$name),*];

            pub(crate) fn as_str(self) -> &'static str {
                match self {
                    $(Self::$name => $key,)*
                }
            }
        }
    };
}

kernel_names! {
    /// β / t.
    Harmonic = "harmonic",
    /// 4t′(t′+1) / (t(t+1)(t+2)). It has no β.
    Cubic = "cubic",
    /// z = βx: plain randomized rounding.
    Identity = "identity",
    /// β · Γ(t′+a) Γ(t) / (Γ(t′) Γ(t+a+1)), with a decay a. It is harmonic at a = 0, and cubic at a = 2 and β = 4.
    /// This family is not from the paper.
    Power = "power",
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Kernel {
    Harmonic { beta: f64 },
    Cubic,
    Identity { beta: f64 },
    Power { beta: f64, decay: f64 },
}

/// What the user chose about the kernel. A `None` is left to suit the instance.
#[derive(Clone, Copy, Debug, Default)]
pub struct KernelChoice {
    pub name: Option<KernelName>,
    pub beta: Option<f64>,
    pub decay: Option<f64>,
}

impl Kernel {
    /// Fills in what is open with the paper's choice. A decay alone asks for the power family, and a β alone for
    /// the harmonic kernel.
    pub fn choose(graph: &Hypergraph, p: f64, choice: KernelChoice) -> Self {
        let kind = graph.kind();
        let suits_cubic = kind == Kind::Msvc && p == 1.0;
        let harmonic_beta = match kind {
            _ if p > 1.0 => p + 1.0,
            Kind::Latency => 1.0,
            Kind::Msvc | Kind::Mssc => 2.0,
            Kind::Gmssc => GMSSC_BETA,
        };
        let name = match choice.name {
            Some(name) => name,
            None if choice.decay.is_some() => KernelName::Power,
            None if suits_cubic && choice.beta.is_none() => KernelName::Cubic,
            None => KernelName::Harmonic,
        };
        match name {
            KernelName::Harmonic => Self::Harmonic { beta: choice.beta.unwrap_or(harmonic_beta) },
            KernelName::Cubic => Self::Cubic,
            KernelName::Identity => Self::Identity { beta: choice.beta.unwrap_or(1.0) },
            KernelName::Power => {
                let decay = choice.decay.unwrap_or(if suits_cubic { Member::CUBIC.decay } else { 0.0 });
                // This line leads from the harmonic kernel to the cubic one, and for min latency to the ratio 2.
                Self::Power { beta: choice.beta.unwrap_or(harmonic_beta + decay), decay }
            }
        }
    }

    fn ask<T>(self, question: impl FnOnce(&dyn Definition) -> T) -> T {
        match self {
            Self::Harmonic { beta } => question(&Power(Member { beta, decay: 0.0 })),
            Self::Cubic => question(&Power(Member::CUBIC)),
            Self::Identity { beta } => question(&Identity { beta }),
            Self::Power { beta, decay } => question(&Power(Member { beta, decay })),
        }
    }

    pub fn name(self) -> KernelName {
        match self {
            Self::Harmonic { .. } => KernelName::Harmonic,
            Self::Cubic => KernelName::Cubic,
            Self::Identity { .. } => KernelName::Identity,
            Self::Power { .. } => KernelName::Power,
        }
    }

    /// β, if the user can set it.
    pub fn beta(self) -> Option<f64> {
        match self {
            Self::Harmonic { beta } | Self::Identity { beta } | Self::Power { beta, .. } => Some(beta),
            Self::Cubic => None,
        }
    }

    /// The decay a, if the user can set it.
    pub fn decay(self) -> Option<f64> {
        match self {
            Self::Power { decay, .. } => Some(decay),
            Self::Harmonic { .. } | Self::Cubic | Self::Identity { .. } => None,
        }
    }

    /// Its β and a as a member of the power family, which the harmonic and cubic kernels are too.
    pub fn member(self) -> Option<Member> {
        self.ask(|kernel| kernel.member())
    }

    /// β, if K(t, t′) = β/t, under whatever name.
    pub fn harmonic_beta(self) -> Option<f64> {
        self.member().filter(|member| member.decay == 0.0).map(|member| member.beta)
    }

    /// Whether mass reaches any slot but its own.
    pub fn has_tail(self) -> bool {
        self.entry(2, 1) > 0.0
    }

    /// K(t, from): what one unit of mass in slot `from` adds to slot `t`.
    pub fn entry(self, t: usize, from: usize) -> f64 {
        if from > t { 0.0 } else { self.ask(|kernel| kernel.entry(t, from)) }
    }

    /// What z holds in slot `t`, over all vertices, if x fills the slots 1..=`full`.
    pub fn load(self, t: usize, full: usize) -> f64 {
        self.ask(|kernel| kernel.load(t, t.min(full)))
    }

    /// The most that z can hold in one slot, over all vertices.
    pub fn load_cap(self) -> f64 {
        self.ask(|kernel| kernel.load_cap())
    }

    pub(super) fn totals(self, t: usize, earlier: &Totals) -> Totals {
        self.ask(|kernel| kernel.totals(t, earlier))
    }

    /// "power kernel, β = 2, a = 1".
    pub fn title(self) -> String {
        let mut title = format!("{} kernel", self.name().as_str());
        for (symbol, value) in [("β", self.beta()), ("a", self.decay())] {
            if let Some(value) = value {
                title += &format!(", {symbol} = {}", rounded(value, 4));
            }
        }
        title
    }

    /// "K(t, t′) = 2/t".
    pub fn formula(self) -> String {
        self.ask(|kernel| kernel.formula())
    }

    /// The sum that gives z[v,t] from v's `row` of x, such as "(2/3) · (1/3 + 1/6)". `None` if it has no terms,
    /// or too many to read.
    pub fn written_sum(self, row: &[Piece], t: usize) -> Option<String> {
        let amount = |mass: f64| fraction(mass).unwrap_or_else(|| short(mass));
        let latest_first = row.iter().rev().flat_map(|piece| {
            (piece.first..=piece.last.min(t)).rev().map(|from| (self.entry(t, from), piece.mass))
        });
        let mut terms: Vec<(f64, f64)> =
            latest_first.take_while(|&(entry, _)| entry > 0.0).take(WRITTEN_TERMS + 1).collect();
        terms.reverse();
        let is_long = terms.len() > WRITTEN_TERMS;
        let joined = |write: &dyn Fn(f64, f64) -> String| {
            terms.iter().map(|&(entry, mass)| write(entry, mass)).collect::<Vec<_>>().join(" + ")
        };
        match self.ask(|kernel| kernel.common_factor(t)) {
            _ if terms.is_empty() => None,
            Some(factor) if is_long => {
                let total: f64 = row.iter().map(|piece| piece.mass * piece.slots_by(t) as f64).sum();
                Some(format!("{factor} · ({})", short(total)))
            }
            Some(factor) => Some(format!("{factor} · ({})", joined(&|_, mass| amount(mass)))),
            None if is_long => None,
            None => Some(joined(&|entry, mass| format!("{} · {}", short(entry), amount(mass)))),
        }
    }
}
