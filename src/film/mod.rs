//! A run laid out as steps. Every view is a function of a film and a position in it.

pub mod caption;
pub mod inspect;
mod look;
pub mod predict;
pub mod prose;
pub mod question;
mod subject;
#[cfg(test)]
mod tests;

pub use look::Look;
pub use subject::Subject;

use crate::document::{Cursor, Document, Stage};
use crate::lp::Fractional;
use crate::model::cost::{cover_times, slots_of, uncovered_curve};
use crate::model::{Hypergraph, Order};
use crate::rounding::{Dice, Draw, Spread};
use crate::solve::Run;
use std::rc::Rc;

/// Up to this many vertices keep their own order as rows, and get a step for each slot.
const SMALL: usize = 20;
const RUNS: usize = 16;

/// What follows from a run alone, whatever the α values.
pub struct Solved {
    pub graph: Rc<Hypergraph>,
    pub run: Run,
    pub z: Spread,
    /// The slots that pictures show. One more column gathers all later ones, if a vertex can land there.
    pub slots: usize,
    pub has_later: bool,
    /// The vertices from the top row down, and the row of each.
    pub rows: Vec<usize>,
    pub row_of: Vec<usize>,
    pub greedy: Schedule,
    pub best: Schedule,
}

/// The slot of each vertex, the cover time of each edge, and the weight uncovered over time.
#[derive(Default)]
pub struct Schedule {
    pub slots: Vec<usize>,
    pub times: Vec<usize>,
    pub curve: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Act {
    Opening,
    /// The slots `after` < t ≤ `last`.
    Slots {
        after: usize,
        last: usize,
    },
    Closing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub stage: Stage,
    pub act: Act,
}

/// Part of the way through a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub stage: Stage,
    pub act: Act,
    /// How far the step has come, from 0 to 1.
    pub share: f64,
    /// The slots that this stage has been through.
    pub time: f64,
}

pub struct Film {
    pub solved: Rc<Solved>,
    pub draw: Draw,
    pub trial_order: Order,
    pub trial: Schedule,
    pub tau: Schedule,
    pub sigma: Schedule,
    pub steps: Vec<Step>,
}

impl Schedule {
    fn new(graph: &Hypergraph, slots: Vec<usize>, shown: usize) -> Self {
        let times = cover_times(graph, &slots);
        Self { curve: uncovered_curve(graph, &times, shown), slots, times }
    }

    pub fn uncovered_after(&self, t: usize) -> f64 {
        self.curve.get(t).copied().unwrap_or(0.0)
    }
}

impl Solved {
    pub fn new(graph: Rc<Hypergraph>, run: Run) -> Self {
        let (n, x) = (graph.n(), &run.groundwork.lp.x);
        let z = Spread::new(x, run.kernel);
        let latest = (0..n).map(|v| z.landing(v, 1.0)).max().unwrap_or(0);
        let slots = latest.min(n + (n / 3).max(4)).max(x.slots()).max(1);
        let mut rows: Vec<usize> = (0..n).collect();
        if n > SMALL {
            let mean_slot = |v: usize| -> f64 {
                x.rows[v]
                    .iter()
                    .map(|piece| {
                        piece.mass * piece.slots_by(piece.last) as f64 * (piece.first + piece.last) as f64
                    })
                    .sum()
            };
            rows.sort_by_cached_key(|&v| mean_slot(v).to_bits());
        }
        let row_of = slots_of(&rows, n).into_iter().map(|slot| slot - 1).collect();
        let [greedy, best] =
            [&run.groundwork.greedy, &run.best].map(|order| Schedule::new(&graph, order.slots(), n));
        Self { graph, run, z, slots, has_later: latest > slots, rows, row_of, greedy, best }
    }

    pub fn columns(&self) -> usize {
        self.slots + usize::from(self.has_later)
    }
}

impl Film {
    pub fn new(solved: Rc<Solved>, document: &Document) -> Self {
        let (graph, p) = (&*solved.graph, solved.run.settings.p);
        let mut dice = Dice::roll(graph, document.settings.seed);
        for (alpha, name) in dice.alpha.iter_mut().zip(graph.vertices()) {
            *alpha = document.alphas.get(name).copied().unwrap_or(*alpha);
        }
        let draw = Draw::new(graph, &solved.z, dice, p);
        let trial_order = Order::new(graph, document.trial_order(graph), p);
        let [trial, tau, sigma] = [trial_order.slots(), draw.tau.clone(), draw.sigma.slots()]
            .map(|slots| Schedule::new(graph, slots, solved.columns()));

        let (n, served) = (graph.n(), solved.run.groundwork.lp.x.slots());
        let mut steps = Vec::new();
        for (stage, slots) in
            Stage::ALL.into_iter().zip([n, served, served, if n == 0 { 0 } else { solved.slots }, n])
        {
            let later = (stage == Stage::Tau && solved.has_later)
                .then_some(Act::Slots { after: slots, last: slots + 1 });
            let acts = [Act::Opening].into_iter().chain(runs(slots, n <= SMALL)).chain(later);
            steps.extend(
                acts.chain((stage == Stage::Sigma).then_some(Act::Closing)).map(|act| Step { stage, act }),
            );
        }
        Self { solved, draw, trial_order, trial, tau, sigma, steps }
    }

    pub fn graph(&self) -> &Hypergraph {
        &self.solved.graph
    }

    pub fn run(&self) -> &Run {
        &self.solved.run
    }

    pub fn x(&self) -> &Fractional {
        &self.solved.run.groundwork.lp.x
    }

    pub fn name(&self, v: usize) -> &str {
        &self.graph().vertices()[v]
    }

    /// The order or tentative schedule that `stage` shows, if it shows whole vertices.
    pub fn schedule(&self, stage: Stage) -> Option<&Schedule> {
        [Some(&self.trial), None, None, Some(&self.tau), Some(&self.sigma)][stage as usize]
    }

    /// The column in which a slot is drawn.
    pub fn column(&self, slot: usize) -> usize {
        slot.min(self.solved.columns())
    }

    pub fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    pub fn steps_of(&self, stage: Stage) -> std::ops::Range<usize> {
        self.steps.partition_point(|step| step.stage < stage)
            ..self.steps.partition_point(|step| step.stage <= stage)
    }

    pub fn index(&self, cursor: Cursor) -> usize {
        let steps = self.steps_of(cursor.stage);
        (steps.start + usize::from(cursor.step)).min(steps.end - 1)
    }

    /// The last step of a stage becomes its end, so that it stays the end when the instance grows.
    pub fn cursor(&self, index: usize) -> Cursor {
        let stage = self.steps[index.min(self.last_step())].stage;
        let steps = self.steps_of(stage);
        if index + 1 >= steps.end && index > 0 {
            Cursor::end_of(stage)
        } else {
            Cursor { stage, step: (index - steps.start) as u16 }
        }
    }

    /// `position` counts the steps taken: at a whole number, that step is complete.
    pub fn moment(&self, position: f64) -> Moment {
        let position = position.clamp(0.0, self.last_step() as f64);
        let Step { stage, act } = self.steps[position.ceil() as usize];
        let share = 1.0 - (position.ceil() - position);
        let time = match act {
            Act::Opening => 0.0,
            Act::Slots { after, last } => after as f64 + share * (last - after) as f64,
            Act::Closing => self.solved.columns() as f64,
        };
        Moment { stage, act, share, time }
    }
}

impl Moment {
    /// How far `stage` has faded in: 0 before it, and 1 once its opening is over.
    pub fn presence(self, stage: Stage) -> f64 {
        match self.act {
            Act::Opening if self.stage == stage => self.share,
            _ => f64::from(self.stage >= stage),
        }
    }

    /// The slots that `stage` has been through: none before it, and all after it.
    pub fn time_in(self, stage: Stage) -> f64 {
        match self.stage.cmp(&stage) {
            std::cmp::Ordering::Less => 0.0,
            std::cmp::Ordering::Equal => self.time,
            std::cmp::Ordering::Greater => f64::INFINITY,
        }
    }

    /// How far `stage` is through `slot`, from 0 to 1.
    pub fn through(self, stage: Stage, slot: usize) -> f64 {
        (self.time_in(stage) - slot as f64 + 1.0).clamp(0.0, 1.0)
    }
}

/// Single slots, or runs that grow, since most happens early.
fn runs(slots: usize, singly: bool) -> impl Iterator<Item = Act> {
    let count = if singly && slots <= 2 * SMALL { slots } else { slots.min(RUNS) };
    let end = move |run: usize| run + (slots - count) * run * run / (count * count);
    (0..count).map(move |run| Act::Slots { after: end(run), last: end(run + 1) })
}
