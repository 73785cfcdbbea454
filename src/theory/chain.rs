//! One edge through the proof: from its LP cost c_x, by way of c_z, to its expected cover time in σ.

use super::tail::Tail;
use crate::lp::Fractional;
use crate::lp::upper::edge_curve;
use crate::model::cost::{NEVER, cover_times, power};
use crate::model::{Edge, Hypergraph, Kind};
use crate::rounding::expectation::{expected_times, uncovered_chance};
use crate::rounding::{Dice, Draw, Spread};
use serde::{Deserialize, Serialize};

/// Draws that stand in for an expectation. Four times as many halve the error.
const DRAWS: u64 = 200;
/// c_z is added up term by term to this many times the last slot with mass, or to `LEAST_END`.
const END_FACTOR: usize = 40;
const LEAST_END: usize = 1_000;
/// Each time that t grows by this, the sum takes two more terms at once.
const STRIDE_GROWTH: usize = 400;
/// A term this small beside the sum ends it.
const NEGLIGIBLE: f64 = 1e-15;
/// Under the cubic kernel, the chance that an edge waits falls with this power of t.
const CUBIC_DECAY: f64 = 4.0;

/// All before weighting, and as p-th powers.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Link {
    pub c_x: f64,
    /// `None` where no theorem applies.
    pub c_z: Option<f64>,
    pub tau: f64,
    pub sigma: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chain {
    pub links: Vec<Link>,
    /// False if expectations are means of draws.
    pub is_exact: bool,
}

/// What the chain of every edge is worked out from.
pub struct Setting<'a> {
    pub x: &'a Fractional,
    pub z: &'a Spread,
    pub p: f64,
    pub knapsack_cover: bool,
    /// Whose c_z to use.
    pub kind: Option<Kind>,
}

impl Setting<'_> {
    /// Means of draws stand in for the expectations that are too dear.
    pub fn chain(&self, graph: &Hypergraph) -> Chain {
        let mut links = self.exact_links(graph);
        let is_exact = self.p == 1.0 && links.iter().all(|link| !link.sigma.is_nan());
        if !is_exact {
            for (link, (tau, sigma)) in links.iter_mut().zip(self.sampled_times(graph)) {
                link.sigma = sigma;
                if link.tau.is_nan() {
                    link.tau = tau;
                }
            }
        }
        Chain { links, is_exact }
    }

    /// An expectation that is too dear is NaN, as that of σ always is for p > 1.
    pub fn exact_links(&self, graph: &Hypergraph) -> Vec<Link> {
        let unknown = || vec![(f64::NAN, f64::NAN); graph.edges().len()];
        let times = expected_times(graph, self.z, self.p).unwrap_or_else(unknown);
        let link = |(edge, (tau, sigma))| Link {
            c_x: self.c_x(edge),
            c_z: self.bound(edge).map(|bound| bound.c_z()),
            tau,
            sigma: if self.p == 1.0 { sigma } else { f64::NAN },
        };
        graph.edges().iter().zip(times).map(link).collect()
    }

    pub fn c_x(&self, edge: &Edge) -> f64 {
        let curve = edge_curve(edge, self.x, self.knapsack_cover);
        curve.into_iter().enumerate().map(|(t, uncovered)| uncovered * waiting(t, t + 1, self.p)).sum()
    }

    /// The theorem's bound on the chance that τ has not covered `edge`.
    pub fn bound<'a>(&'a self, edge: &'a Edge) -> Option<Bound<'a>> {
        let kind = self.kind?;
        let own = (kind == Kind::Gmssc).then(|| {
            let curve = edge_curve(edge, self.x, self.knapsack_cover);
            let covered = (0..curve.len()).map(|t| curve[t] - curve.get(t + 1).unwrap_or(&0.0));
            Spread::new(&Fractional::from_dense(&[covered.collect()]), self.z.kernel())
        });
        let t_e = match kind {
            Kind::Latency => edge.members.iter().map(|&v| self.z.landing(v, 1.0)).max(),
            _ => own.as_ref().map(|own| own.landing(0, 1.0)),
        };
        Some(Bound { setting: self, edge, kind, own, t_e })
    }

    fn sampled_times(&self, graph: &Hypergraph) -> Vec<(f64, f64)> {
        let mut means = vec![(0.0, 0.0); graph.edges().len()];
        let share = |time: usize| {
            if time == NEVER { f64::INFINITY } else { power(time as f64, self.p) / DRAWS as f64 }
        };
        for seed in 0..DRAWS {
            let draw = Draw::new(graph, self.z, Dice::roll(graph, seed), self.p);
            let times =
                cover_times(graph, &draw.tau).into_iter().zip(cover_times(graph, &draw.sigma.slots()));
            for (mean, (tau, sigma)) in means.iter_mut().zip(times) {
                mean.0 += share(tau);
                mean.1 += share(sigma);
            }
        }
        means
    }
}

pub struct Bound<'a> {
    setting: &'a Setting<'a>,
    edge: &'a Edge,
    kind: Kind,
    /// z_e, the kernel applied to the fractions of the edge that x covers.
    own: Option<Spread>,
    /// The slot up to which the proof counts the edge as uncovered, for the kinds that have one.
    pub t_e: Option<usize>,
}

impl Bound<'_> {
    /// The bound after `t` slots.
    pub fn at(&self, t: usize) -> f64 {
        let z = self.setting.z;
        match (self.kind, &self.own) {
            _ if self.t_e.is_some_and(|t_e| t < t_e) => 1.0,
            (_, Some(own)) => Tail::Theorem.at(own.total(0, t)),
            (Kind::Msvc, _) => uncovered_chance(self.edge, z, t),
            (Kind::Latency, _) => 0.0,
            _ => libm::exp(-self.edge.members.iter().map(|&v| z.total(v, t)).sum::<f64>()),
        }
    }

    /// The bound, summed over all slots.
    pub fn c_z(&self) -> f64 {
        let Setting { x, z, p, .. } = *self.setting;
        let mut t = self.t_e.unwrap_or(0);
        let mut sum = power(t as f64, p);
        let members = self.edge.members.iter();
        let settled =
            members.clone().filter_map(|&v| x.rows[v].last()).map(|piece| piece.last).max().unwrap_or(0);
        let end = (END_FACTOR * settled.max(t)).max(LEAST_END);
        while t < end {
            // Late terms change slowly, so the middle one stands for its neighbours.
            let stride = t / STRIDE_GROWTH * 2 + 1;
            let term = self.at(t + stride / 2) * waiting(t, t + stride, p);
            sum += term;
            t += stride;
            if term <= sum * NEGLIGIBLE {
                return sum;
            }
        }
        // From here the terms fall like (t + ½)^(−decay), and an integral closes the sum.
        let mass: f64 = if self.own.is_some() { 1.0 } else { members.map(|&v| x.total(v, settled)).sum() };
        let decay = z.kernel().harmonic_beta().map_or(CUBIC_DECAY, |beta| beta * mass);
        let time = t as f64;
        sum + self.at(t) * libm::pow(1.0 + 0.5 / time, decay) * p * power(time, p) / (decay - p)
    }
}

fn waiting(from: usize, to: usize, p: f64) -> f64 {
    power(to as f64, p) - power(from as f64, p)
}
