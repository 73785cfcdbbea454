//! What follows from a run alone, whatever the α values: above all, which rows and slots matter.

use super::lineup::{Lineup, Rung};
use crate::lp::{Fractional, Piece};
use crate::model::Hypergraph;
use crate::model::cost::slots_of;
use crate::model::sorting::Sorting;
use crate::rounding::Spread;
use crate::rounding::derandomize::Derandomized;
use crate::solve::Run;
use std::rc::Rc;

/// Up to this many vertices, every slot of x gets a column, filler too.
const FEW_VERTICES: usize = 10;
/// Less mass than this is rounding noise.
pub const NO_MASS: f64 = 1e-9;

pub struct Solved {
    pub graph: Rc<Hypergraph>,
    pub run: Run,
    pub z: Spread,
    /// The slots in which the LP still has something to cover. Later ones hold only filler.
    pub horizon: usize,
    /// The slots that pictures show. One more column gathers all later ones, if anything happens there.
    pub slots: usize,
    pub has_later: bool,
    /// The vertices from the top row down: by their mean slot in x, and those that are only filler last.
    pub rows: Vec<usize>,
    pub row_of: Vec<usize>,
    /// How much of each vertex the LP asked for, and how many vertices that is something for.
    pub asked: Vec<f64>,
    pub used: usize,
    pub greedy: Rc<Lineup>,
    pub best: Rc<Lineup>,
}

impl Solved {
    pub fn new(graph: Rc<Hypergraph>, run: Run) -> Self {
        let n = graph.n();
        let x = &run.groundwork.lp.x;
        let z = Spread::new(x, run.kernel);
        let served = x.slots();
        let horizon = run.groundwork.lp.uncovered.len().min(served);
        let latest = (0..n).map(|v| z.landing(v, 1.0)).fold(served, usize::max);
        let full = if n <= FEW_VERTICES { served } else { horizon };
        // Tails need room to the right of the last mass.
        let slots = latest.min(full + (full / 3).max(3)).max(1);
        let asked: Vec<f64> = x.rows.iter().map(|row| asked_mass(row, horizon)).collect();
        let mut rows: Vec<usize> = (0..n).collect();
        rows.order_by_key(|&v| {
            (asked[v] <= NO_MASS, mean_slot(&x.rows[v], if asked[v] > NO_MASS { horizon } else { served }))
        });
        let lineup = |rung, order| Rc::new(Lineup::new(&graph, rung, order, run.settings.p));
        Self {
            greedy: lineup(Rung::Greedy, run.groundwork.greedy.clone()),
            best: lineup(Rung::Best, run.best.clone()),
            row_of: slots_of(&rows, n).into_iter().map(|slot| slot - 1).collect(),
            used: asked.iter().filter(|&&mass| mass > NO_MASS).count(),
            has_later: latest > slots,
            graph,
            run,
            z,
            horizon,
            slots,
            rows,
            asked,
        }
    }

    pub fn columns(&self) -> usize {
        self.slots + usize::from(self.has_later)
    }

    pub fn without_dice(&self) -> Option<&Derandomized> {
        self.run.without_dice.as_ref()?.as_ref().ok()
    }

    pub fn x(&self) -> &Fractional {
        &self.run.groundwork.lp.x
    }

    /// The vertex whose mass in `slot` shows how the kernel works: the one with the most, and the top one of equals.
    pub fn featured(&self, slot: usize) -> Option<usize> {
        self.rows.iter().rev().copied().max_by_key(|&v| (self.x().mass(v, slot) / NO_MASS).round() as u64)
    }
}

fn asked_mass(row: &[Piece], horizon: usize) -> f64 {
    row.iter().map(|piece| (piece.mass - piece.filler) * piece.slots_by(horizon) as f64).sum()
}

/// Of the mass up to slot `until`. In millionths, so that rows which differ only by rounding keep the instance's order.
fn mean_slot(row: &[Piece], until: usize) -> u64 {
    let mass = |piece: &Piece| piece.mass * piece.slots_by(until) as f64;
    let moment = |piece: &Piece| mass(piece) * (piece.first + piece.last.min(until)) as f64 / 2.0;
    (row.iter().map(moment).sum::<f64>() / row.iter().map(mass).sum::<f64>().max(NO_MASS) * 1e6).round()
        as u64
}
