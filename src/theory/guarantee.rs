//! The theorems, and the best one that applies.

use super::tail::Tail;
use crate::model::cost::power;
use crate::model::{Hypergraph, Kind};
use crate::rounding::Kernel;
use serde::{Deserialize, Serialize};

/// A proof in two steps: c_z ≤ `spreading` · c_x, and E[Cov_σ] ≤ `crowding` · c_z.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    /// Whose c_z it uses. The ℓ_p theorem uses that of min sum set cover.
    pub kind: Kind,
    pub spreading: f64,
    pub crowding: f64,
}

impl Proof {
    /// The theorem for `kind` at p = 1. `beta` must be at least 1, and means nothing to vertex cover.
    pub fn of(kind: Kind, beta: f64) -> Self {
        let (spreading, crowding) = match kind {
            Kind::Msvc => (4.0 / 3.0, 4.0 / 3.0),
            Kind::Latency => (libm::exp(1.0 / beta), beta),
            Kind::Mssc => (beta / (beta - 1.0), beta),
            Kind::Gmssc => (Tail::Theorem.r(beta), beta),
        };
        Self { kind, spreading, crowding }
    }

    /// The best theorem that applies, if any does.
    pub fn best(graph: &Hypergraph, kernel: Kernel, p: f64, knapsack_cover: bool) -> Option<Self> {
        let needs_one = graph.every_k_is_one();
        match kernel {
            _ if !knapsack_cover && !needs_one => None,
            Kernel::Cubic if p == 1.0 && graph.kind() == Kind::Msvc => Some(Self::of(Kind::Msvc, 1.0)),
            Kernel::Harmonic { beta } if p > 1.0 => (needs_one && (beta - (p + 1.0)).abs() < 1e-9)
                .then(|| Self { kind: Kind::Mssc, spreading: p + 1.0, crowding: power(p + 1.0, p) }),
            Kernel::Harmonic { beta } if beta >= 1.0 => {
                let kinds =
                    [(Kind::Latency, graph.every_k_is_all()), (Kind::Mssc, needs_one), (Kind::Gmssc, true)];
                let proofs =
                    kinds.into_iter().filter(|&(_, applies)| applies).map(|(kind, _)| Self::of(kind, beta));
                proofs.min_by(|a, b| a.ratio().total_cmp(&b.ratio()))
            }
            _ => None,
        }
        .filter(|proof| proof.ratio().is_finite())
    }

    pub fn ratio(self) -> f64 {
        self.spreading * self.crowding
    }
}

/// δ_p = (p+1)^(1+1/p), the ratio on the ℓ_p norm.
pub fn delta(p: f64) -> f64 {
    libm::pow(p + 1.0, 1.0 + 1.0 / p)
}
