//! The kernels K(t, t′), and which one suits an instance.

use crate::model::{Hypergraph, Kind};
use serde::{Deserialize, Serialize};

/// The β that minimises the paper's bound for general requirements.
const GMSSC_BETA: f64 = 2.0715;

/// A family of kernels K(t, t′), each zero for t′ > t.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum KernelName {
    /// β / t.
    Harmonic,
    /// 4t′(t′+1) / (t(t+1)(t+2)). It has no β.
    Cubic,
    /// z = βx: plain randomized rounding.
    Identity,
}

impl KernelName {
    pub(crate) const ALL: [Self; 3] = [Self::Harmonic, Self::Cubic, Self::Identity];

    pub(crate) fn as_str(self) -> &'static str {
        match self {
            Self::Harmonic => "harmonic",
            Self::Cubic => "cubic",
            Self::Identity => "identity",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Kernel {
    Harmonic { beta: f64 },
    Cubic,
    Identity { beta: f64 },
}

impl Kernel {
    /// Fills in what the user left open with the paper's choice. A β alone asks for the harmonic kernel.
    pub fn choose(graph: &Hypergraph, p: f64, name: Option<KernelName>, beta: Option<f64>) -> Self {
        let kind = graph.kind();
        let suits_cubic = kind == Kind::Msvc && p == 1.0 && beta.is_none();
        match name.unwrap_or(if suits_cubic { KernelName::Cubic } else { KernelName::Harmonic }) {
            KernelName::Cubic => Self::Cubic,
            KernelName::Identity => Self::Identity { beta: beta.unwrap_or(1.0) },
            KernelName::Harmonic => Self::Harmonic {
                beta: beta.unwrap_or(match kind {
                    _ if p > 1.0 => p + 1.0,
                    Kind::Latency => 1.0,
                    Kind::Msvc | Kind::Mssc => 2.0,
                    Kind::Gmssc => GMSSC_BETA,
                }),
            },
        }
    }

    pub fn name(self) -> KernelName {
        match self {
            Self::Harmonic { .. } => KernelName::Harmonic,
            Self::Cubic => KernelName::Cubic,
            Self::Identity { .. } => KernelName::Identity,
        }
    }

    pub fn beta(self) -> Option<f64> {
        match self {
            Self::Harmonic { beta } | Self::Identity { beta } => Some(beta),
            Self::Cubic => None,
        }
    }

    /// K(t, from): what one unit of mass in slot `from` adds to slot `t`.
    pub fn entry(self, t: usize, from: usize) -> f64 {
        let (t, from) = (t as f64, from as f64);
        match self {
            _ if from > t => 0.0,
            Self::Harmonic { beta } => beta / t,
            Self::Cubic => 4.0 * from * (from + 1.0) / (t * (t + 1.0) * (t + 2.0)),
            Self::Identity { beta } if from == t => beta,
            Self::Identity { .. } => 0.0,
        }
    }

    /// What z holds in slot `t`, over all vertices, if x fills the slots 1..=`full`.
    pub fn load(self, t: usize, full: usize) -> f64 {
        let (t, last) = (t as f64, t.min(full) as f64);
        self.load_cap()
            * match self {
                Self::Harmonic { .. } => last / t,
                Self::Cubic => last * (last + 1.0) * (last + 2.0) / (t * (t + 1.0) * (t + 2.0)),
                Self::Identity { .. } => f64::from(last == t),
            }
    }

    /// The most that z can hold in one slot, over all vertices.
    pub fn load_cap(self) -> f64 {
        self.beta().unwrap_or(4.0 / 3.0)
    }
}
