//! One edge's expected wait in σ, exactly and slot by slot: k, and every other vertex that gets ahead of it.

use crate::model::Edge;
use crate::model::quadrature::gauss_legendre;
use crate::model::sorting::Sorting;
use crate::rounding::Spread;
use crate::rounding::expectation::fewer_than;

/// The most running totals to look up for the loads: a few seconds in a worker.
const MAX_LOOK_UPS: usize = 200_000_000;
/// The most slots to keep a load for.
const MAX_SLOTS: usize = 2_000_000;
/// The most multiplications to spend on one edge: an instant on the page's own thread.
const MAX_WORK: f64 = 2e7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ties {
    Random,
    /// The edge's members go last in every crowd.
    Lost,
}

/// One slot of τ, as an edge sees it.
#[derive(Clone, Copy, Debug)]
pub struct Crowd {
    /// How many vertices outside the edge are expected to land in it.
    pub others: f64,
    /// The chance that the edge still waits when the slot begins.
    pub waiting_before: f64,
    /// Averaged over the places in the crowd.
    waiting_within: f64,
}

impl Crowd {
    /// The chance that the edge still waits when another vertex of the slot has its turn.
    pub fn waiting(self, ties: Ties) -> f64 {
        match ties {
            Ties::Random => self.waiting_within,
            Ties::Lost => self.waiting_before,
        }
    }

    pub fn ahead(self, ties: Ties) -> f64 {
        self.waiting(ties) * self.others
    }
}

/// The slot by which τ has covered `edge` for sure.
pub fn sure_slot(edge: &Edge, z: &Spread) -> usize {
    let mut landings: Vec<usize> = edge.members.iter().map(|&v| z.landing(v, 1.0)).collect();
    landings.order();
    landings[edge.k - 1]
}

/// How many of the `n` vertices are expected to land in each of the first `slots`, unless that is too dear.
pub fn loads(z: &Spread, n: usize, slots: usize) -> Option<Vec<f64>> {
    let span = |v| z.landing(v, f64::MIN_POSITIVE)..z.landing(v, 1.0).min(slots) + 1;
    let spans: Vec<_> = (0..n).map(span).collect();
    let look_ups = spans.iter().fold(0_usize, |sum, span| sum.saturating_add(span.len()));
    if slots > MAX_SLOTS || look_ups > MAX_LOOK_UPS {
        return None;
    }
    let mut loads = vec![0.0; slots];
    for (v, span) in spans.into_iter().enumerate() {
        let mut before = 0.0;
        for t in span {
            let landed = z.total(v, t).min(1.0);
            loads[t - 1] += landed - before;
            before = landed;
        }
    }
    Some(loads)
}

/// The slots in which `edge` may still wait. `None` if `loads` ends before them, or the edge is too large.
pub fn crowds(edge: &Edge, z: &Spread, loads: &[f64]) -> Option<Vec<Crowd>> {
    let loads = loads.get(..sure_slot(edge, z))?;
    let size = edge.members.len();
    let nodes = size / 2 + 1;
    if loads.len() as f64 * nodes as f64 * size as f64 * edge.k as f64 > MAX_WORK {
        return None;
    }
    let rule = gauss_legendre(nodes);
    let mut scratch = Vec::new();
    let mut before = vec![0.0; size];
    let mut crowds = Vec::new();
    for (t, load) in (1..).zip(loads) {
        let after: Vec<f64> = edge.members.iter().map(|&v| z.total(v, t).min(1.0)).collect();
        let mut waiting = |place: f64| {
            let landed = before.iter().zip(&after).map(|(before, after)| before + (after - before) * place);
            fewer_than(edge.k, landed, &mut scratch)
        };
        let own = after.iter().sum::<f64>() - before.iter().sum::<f64>();
        crowds.push(Crowd {
            others: (load - own).max(0.0),
            waiting_before: waiting(0.0),
            waiting_within: rule.iter().map(|&(place, weight)| weight * waiting(place)).sum(),
        });
        before = after;
    }
    Some(crowds)
}

pub fn wait_in_sigma(edge: &Edge, crowds: &[Crowd], ties: Ties) -> f64 {
    edge.k as f64 + crowds.iter().map(|crowd| crowd.ahead(ties)).sum::<f64>()
}

pub fn wait_in_tau(crowds: &[Crowd]) -> f64 {
    crowds.iter().map(|crowd| crowd.waiting_before).sum()
}

/// The most that `wait_in_sigma` can be if no slot has more than `load`.
pub fn most_in_sigma(edge: &Edge, crowds: &[Crowd], load: f64, ties: Ties) -> f64 {
    // An edge that needs several members of one crowd may wait for nearly all of it.
    let spared = if ties == Ties::Random && edge.k == 1 { 0.5 } else { 0.0 };
    edge.k as f64 + load * (wait_in_tau(crowds) - spared)
}
