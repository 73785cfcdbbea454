//! A run laid out as steps. Every view is a function of a film and a position in it.

pub mod caption;
pub mod inspect;
mod lineup;
mod look;
pub mod predict;
pub mod prose;
pub mod question;
mod subject;
#[cfg(test)]
mod tests;

pub use lineup::{Lineup, Rung, Schedule};
pub use look::{Look, Shot};
pub use subject::Subject;

use crate::document::{Cursor, Document, Stage};
use crate::lp::Fractional;
use crate::model::Hypergraph;
use crate::model::cost::slots_of;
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
    pub greedy: Rc<Lineup>,
    pub best: Rc<Lineup>,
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
    pub trial: Rc<Lineup>,
    pub tau: Schedule,
    pub sigma: Rc<Lineup>,
    /// The version of the document whose dice and order these are.
    document: Document,
    pub steps: Vec<Step>,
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
        let lineup = |rung, order| Rc::new(Lineup::new(&graph, rung, order, run.settings.p));
        let greedy = lineup(Rung::Greedy, run.groundwork.greedy.clone());
        let best = lineup(Rung::Best, run.best.clone());
        Self { graph, run, z, slots, has_later: latest > slots, rows, row_of, greedy, best }
    }

    pub fn columns(&self) -> usize {
        self.slots + usize::from(self.has_later)
    }
}

impl Film {
    pub fn new(solved: Rc<Solved>, document: &Document) -> Self {
        let (graph, p) = (&*solved.graph, solved.run.settings.p);
        let mut dice = Dice::roll_named(&document.dice_names(), document.settings.seed);
        for (alpha, name) in dice.alpha.iter_mut().zip(graph.vertices()) {
            *alpha = document.alphas.get(name).copied().unwrap_or(*alpha);
        }
        let draw = Draw::new(graph, &solved.z, dice, p);
        let trial = Rc::new(Lineup::trial(document));
        let tau = Schedule::new(graph, draw.tau.clone(), solved.columns());
        let sigma = Rc::new(Lineup::new(&solved.graph, Rung::Sigma, draw.sigma.clone(), p));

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
        Self { solved, draw, trial, tau, sigma, document: document.clone(), steps }
    }

    /// Whether it has the dice and the order that `document` asks for.
    pub fn follows(&self, document: &Document) -> bool {
        self.document.settings.seed == document.settings.seed
            && self.document.settings.p == document.settings.p
            && self.document.alphas == document.alphas
            && self.document.former_names == document.former_names
            && self.document.trial == document.trial
    }

    pub fn lineup(&self, rung: Rung) -> Option<&Rc<Lineup>> {
        Some(match rung {
            Rung::Best => &self.solved.best,
            Rung::Greedy => &self.solved.greedy,
            Rung::Yours => &self.trial,
            Rung::Sigma => &self.sigma,
        })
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
        match stage {
            Stage::Instance => Some(&self.trial),
            Stage::X | Stage::Z => None,
            Stage::Tau => Some(&self.tau),
            Stage::Sigma => Some(&self.sigma),
        }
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
