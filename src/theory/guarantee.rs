//! The theorems, and the best one that applies.

use super::tail::Tail;
use crate::model::cost::power;
use crate::model::{Hypergraph, Kind};
use crate::rounding::{Kernel, Member};
use serde::{Deserialize, Serialize};

/// A β this close to p + 1 was meant to be p + 1.
const SAME_BETA: f64 = 1e-9;

/// A proof in two steps: c_z ≤ `spreading` · c_x, and E[Cov_σ] ≤ `crowding` · c_z.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    /// Whose c_z it uses. The ℓ_p theorem uses that of min sum set cover.
    pub kind: Kind,
    pub spreading: f64,
    pub crowding: f64,
}

impl Proof {
    /// For min latency with [`Member::LATENCY`]: every member has landed before slot 2 · c_x, and the load is 1.
    /// It is not from the paper.
    pub const LATENCY_WITHIN_TWO: Self = Self { kind: Kind::Latency, spreading: 2.0, crowding: 1.0 };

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
        let needs_all = graph.every_k_is_all();
        if !knapsack_cover && !needs_one {
            return None;
        }
        let proof = match kernel.harmonic_beta() {
            Some(beta) if p > 1.0 => (needs_one && (beta - (p + 1.0)).abs() < SAME_BETA).then(|| Self {
                kind: Kind::Mssc,
                spreading: p + 1.0,
                crowding: power(p + 1.0, p),
            }),
            Some(beta) if beta >= 1.0 => {
                let kinds = [(Kind::Latency, needs_all), (Kind::Mssc, needs_one), (Kind::Gmssc, true)];
                let proofs =
                    kinds.into_iter().filter(|&(_, applies)| applies).map(|(kind, _)| Self::of(kind, beta));
                proofs.min_by(|a, b| a.ratio().total_cmp(&b.ratio()))
            }
            _ if p > 1.0 => None,
            _ => match kernel.member()? {
                Member::CUBIC if graph.kind() == Kind::Msvc => Some(Self::of(Kind::Msvc, 1.0)),
                Member::LATENCY if needs_all => Some(Self::LATENCY_WITHIN_TWO),
                _ => None,
            },
        };
        proof.filter(|proof| proof.ratio().is_finite())
    }

    pub fn ratio(self) -> f64 {
        self.spreading * self.crowding
    }
}

/// δ_p = (p+1)^(1+1/p), the ratio on the ℓ_p norm.
pub fn delta(p: f64) -> f64 {
    libm::pow(p + 1.0, 1.0 + 1.0 / p)
}
