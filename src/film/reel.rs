//! One draw of a run, and the steps that show it.

use super::lineup::{Lineup, Rung, Schedule};
use super::solved::{NO_MASS, Solved};
use super::step::{Act, Moment, Step};
use crate::document::{Cursor, Document, Stage};
use crate::lp::Fractional;
use crate::model::Hypergraph;
use crate::rounding::derandomize::Derandomized;
use crate::rounding::{Dice, Draw};
use crate::solve::Run;
use std::ops::Range;
use std::rc::Rc;

/// Up to this many slots get a step each. More are taken in this many runs.
const MOST_STEPS: usize = 12;
/// The slots whose spreading is shown one by one. The second is the first whose z is a sum.
const SPREAD_SINGLY: usize = 2;

pub struct Film {
    pub solved: Rc<Solved>,
    /// Without dice, its τ and σ are the chosen ones.
    pub draw: Draw,
    pub trial: Rc<Lineup>,
    pub tau: Schedule,
    pub sigma: Rc<Lineup>,
    pub steps: Vec<Step>,
    /// The version of the document whose dice and order these are.
    document: Document,
    /// Without dice: for each vertex, which choice is its own.
    turns: Vec<usize>,
}

impl Film {
    pub fn new(solved: Rc<Solved>, document: &Document) -> Self {
        let graph = &solved.graph;
        let p = solved.run.settings.p;
        let mut dice = Dice::roll_named(document.dice_names(), document.settings.seed);
        for (alpha, name) in dice.alpha.iter_mut().zip(graph.vertices()) {
            *alpha = document.alphas.get(name).copied().unwrap_or(*alpha);
        }
        let mut turns = Vec::new();
        let draw = match solved.without_dice() {
            Some(trace) => {
                turns.resize(graph.n(), 0);
                for (turn, choice) in trace.slot_choices.iter().enumerate() {
                    turns[choice.vertex] = turn;
                }
                Draw { dice, tau: trace.tau.clone(), tau_cost: trace.tau_cost, sigma: trace.order.clone() }
            }
            None => Draw::new(graph, &solved.z, dice, p),
        };
        let mut film = Self {
            trial: Rc::new(Lineup::trial(document)),
            tau: Schedule::new(graph, draw.tau.clone(), solved.columns()),
            sigma: Rc::new(Lineup::new(graph, Rung::Sigma, draw.sigma.clone(), p)),
            steps: Vec::new(),
            document: document.clone(),
            turns,
            draw,
            solved,
        };
        for stage in Stage::ALL {
            let acts = film.acts(stage);
            film.steps.extend(acts.into_iter().map(|act| Step { stage, act }));
        }
        film
    }

    fn acts(&self, stage: Stage) -> Vec<Act> {
        let solved = &self.solved;
        let served = self.x().slots();
        let mut acts = vec![Act::Opening];
        if self.graph().edges().is_empty() {
            return acts;
        }
        let rest = |after: usize, last: usize| (after < last).then_some(Act::Slots { after, last });
        match stage {
            Stage::Instance => acts.extend(runs(self.trial.curve.len())),
            Stage::X => acts.extend(runs(solved.horizon).chain(rest(solved.horizon, served))),
            Stage::Z => {
                let sharers = (0..self.graph().n()).filter(|&v| self.x().mass(v, 1) > NO_MASS).count();
                let singly = SPREAD_SINGLY.min(served);
                acts.push(Act::OneMass);
                acts.extend(runs(singly).skip(usize::from(sharers == 1)).chain(rest(singly, served)));
            }
            Stage::Tau if self.without_dice().is_some() => acts.extend(choices(self.graph().n())),
            Stage::Tau => {
                let last = self.draw.tau.iter().map(|&slot| self.column(slot)).max().unwrap_or(0);
                acts.extend(runs(last.min(solved.slots)).chain(rest(solved.slots, last)));
            }
            Stage::Sigma => {
                acts.extend(choices(self.without_dice().map_or(0, |trace| trace.tie_choices.len())));
                let covering = self.sigma.curve.len();
                acts.extend(runs(covering).chain(rest(covering, self.graph().n())));
            }
        }
        acts.extend((stage != Stage::Instance).then_some(Act::Closing));
        acts.extend((stage == Stage::Sigma).then_some(Act::Draws));
        acts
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
            // The worker polishes draws of its own, so the one on screen may be cheaper still.
            Rung::Best if self.sigma.order.cost < self.solved.best.order.cost => &self.sigma,
            Rung::Best => &self.solved.best,
            Rung::Greedy => &self.solved.greedy,
            Rung::Yours => &self.trial,
            Rung::Sigma => &self.sigma,
        })
    }

    pub fn without_dice(&self) -> Option<&Derandomized> {
        self.solved.without_dice()
    }

    /// Without dice only.
    pub fn turn_of(&self, v: usize) -> usize {
        self.turns[v]
    }

    /// How far `v` is with landing at a moment of stage 4, from 0 to 1.
    pub fn landing_share(&self, moment: Moment, v: usize) -> f64 {
        match self.turns.get(v) {
            Some(&turn) => moment.through_choice(turn),
            None => moment.through(Stage::Tau, self.column(self.tau.slots[v])),
        }
    }

    /// The expected cost of σ after `step`. Only choices without dice change it.
    pub fn expectation(&self, step: Step) -> f64 {
        let Some(trace) = self.without_dice() else { return self.run().expected_cost() };
        let made = |stage: Stage| match step.act {
            _ if step.stage < stage => 0,
            Act::Opening if step.stage == stage => 0,
            Act::Choices { last, .. } if step.stage == stage => last,
            _ => usize::MAX,
        };
        let slots = trace.slot_choices.iter().take(made(Stage::Tau)).map(|choice| choice.expected);
        let ties = trace.tie_choices.iter().take(made(Stage::Sigma)).map(|choice| choice.expected);
        slots.chain(ties).last().unwrap_or(trace.expected)
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    pub fn graph(&self) -> &Hypergraph {
        &self.solved.graph
    }

    pub fn run(&self) -> &Run {
        &self.solved.run
    }

    pub fn x(&self) -> &Fractional {
        self.solved.x()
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

    /// The column in which a slot of τ is drawn.
    pub fn column(&self, slot: usize) -> usize {
        slot.min(self.solved.columns())
    }

    pub fn last_step(&self) -> usize {
        self.steps.len() - 1
    }

    pub fn steps_of(&self, stage: Stage) -> Range<usize> {
        self.steps.partition_point(|step| step.stage < stage)
            ..self.steps.partition_point(|step| step.stage <= stage)
    }

    pub fn index(&self, cursor: Cursor) -> usize {
        let steps = self.steps_of(cursor.stage);
        let index = (steps.start + usize::from(cursor.step)).min(steps.end - 1);
        index - usize::from(cursor == Cursor::FINAL_ORDER && self.steps[index].act == Act::Draws)
    }

    /// The last step of a stage becomes its end, so that it stays the end when the instance grows.
    pub fn cursor(&self, index: usize) -> Cursor {
        let index = index.min(self.last_step());
        let Step { stage, act } = self.steps[index];
        let steps = self.steps_of(stage);
        match act {
            Act::Closing if stage == Stage::Sigma => Cursor::FINAL_ORDER,
            Act::Opening => Cursor::start_of(stage),
            _ if index + 1 == steps.end => Cursor::end_of(stage),
            _ => Cursor { stage, step: (index - steps.start) as u16 },
        }
    }

    /// The positions between which `stage` plays. A stage's first step plays in the stretch before it.
    fn stretch(&self, stage: Stage) -> (f64, f64) {
        let steps = self.steps_of(stage);
        (steps.start.saturating_sub(1) as f64, (steps.end - 1) as f64)
    }

    /// Where `position` is on the timeline, on which each stage is 1 long.
    pub fn progress(&self, position: f64) -> f64 {
        let stage = self.moment(position).stage;
        let (from, to) = self.stretch(stage);
        f64::from(stage as u8) + (position - from) / (to - from).max(1.0)
    }

    pub fn position(&self, progress: f64) -> f64 {
        let stage = Stage::ALL[(progress as usize).min(Stage::ALL.len() - 1)];
        let (from, to) = self.stretch(stage);
        from + (progress - f64::from(stage as u8)).clamp(0.0, 1.0) * (to - from)
    }

    /// `position` counts the steps taken: at a whole number, that step is complete.
    pub fn moment(&self, position: f64) -> Moment {
        let position = position.clamp(0.0, self.last_step() as f64);
        Moment::new(self.steps[position.ceil() as usize], 1.0 - (position.ceil() - position))
    }
}

/// Single ones, or runs that grow, since most happens early.
fn spans(all: usize) -> impl Iterator<Item = (usize, usize)> {
    let count = all.min(MOST_STEPS);
    let end = move |run: usize| run + (all - count) * run * run / (count * count);
    (0..count).map(move |run| (end(run), end(run + 1)))
}

fn runs(slots: usize) -> impl Iterator<Item = Act> {
    spans(slots).map(|(after, last)| Act::Slots { after, last })
}

fn choices(count: usize) -> impl Iterator<Item = Act> {
    spans(count).map(|(after, last)| Act::Choices { after, last })
}
