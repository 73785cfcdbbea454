//! One edge through the proof: from its LP cost c_x, by way of c_z, to its expected cover time in σ.

use super::tail::Tail;
use crate::lp::Fractional;
use crate::lp::upper::edge_curve;
use crate::model::cost::{NEVER, cover_times, power};
use crate::model::{Edge, Hypergraph, Kind};
use crate::rounding::expectation::{expected_times, uncovered_chance};
use crate::rounding::{Dice, Draw, Kernel, Spread};
use serde::{Deserialize, Serialize};

const DRAWS: u64 = 200;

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
    pub fn chain(&self, graph: &Hypergraph) -> Chain {
        let exact = expected_times(graph, self.z, self.p);
        let is_exact = exact.is_some() && self.p == 1.0;
        let mut times = exact.clone().filter(|_| is_exact).unwrap_or_else(|| self.sampled_times(graph));
        times.iter_mut().zip(exact.into_iter().flatten()).for_each(|(times, (tau, _))| times.0 = tau);
        let link = |(edge, (tau, sigma))| Link {
            c_x: self.c_x(edge),
            c_z: self.bound(edge).map(|bound| bound.c_z()),
            tau,
            sigma,
        };
        Chain { links: graph.edges().iter().zip(times).map(link).collect(), is_exact }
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
                *mean = (mean.0 + share(tau), mean.1 + share(sigma));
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
        let end = 40 * settled.max(t).max(25);
        while t < end {
            // Late terms change slowly, so the middle one stands for its neighbours.
            let stride = t / 400 * 2 + 1;
            let term = self.at(t + stride / 2) * waiting(t, t + stride, p);
            (sum, t) = (sum + term, t + stride);
            if term <= sum * 1e-15 {
                return sum;
            }
        }
        // From here the terms fall like (t + ½)^(−decay), and an integral closes the sum.
        let mass: f64 = if self.own.is_some() { 1.0 } else { members.map(|&v| x.total(v, settled)).sum() };
        let decay = z.kernel().harmonic_beta().map_or(4.0, |beta| beta * mass);
        let time = t as f64;
        sum + self.at(t) * libm::pow(1.0 + 0.5 / time, decay) * p * power(time, p) / (decay - p)
    }
}

fn waiting(from: usize, to: usize, p: f64) -> f64 {
    power(to as f64, p) - power(from as f64, p)
}

/// c_z / c_x for an edge that the LP covers by `masses[t − 1]` in slot t, in the way that is worst for `kind`.
pub fn shaped_ratio(kind: Kind, kernel: Kernel, masses: &[f64]) -> f64 {
    let members = if kind == Kind::Msvc { 2 } else { 1 };
    let total = masses.iter().sum::<f64>() * members as f64;
    let x = Fractional::from_dense(&vec![masses.iter().map(|mass| mass / total).collect(); members]);
    let setting =
        Setting { x: &x, z: &Spread::new(&x, kernel), p: 1.0, knapsack_cover: true, kind: Some(kind) };
    let edge = Edge::new("", (0..members).collect(), 1, 1.0);
    setting.bound(&edge).map_or(f64::NAN, |bound| bound.c_z()) / setting.c_x(&edge)
}
