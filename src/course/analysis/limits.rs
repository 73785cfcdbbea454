//! Limits: what this LP, this analysis, and any algorithm cannot do.

use super::bench::Bench;
use super::knob::Knob;
use super::step::{BLANK, Opening, Standing, Step, Topic, best_proof, opens, titled};
use crate::model::Kind;
use crate::model::number::rounded;
use crate::prose::{say, sections};
use crate::theory::cliques::Cliques;
use crate::theory::copies::Copies;
use crate::theory::tail::{CONJECTURED_SPEED, Tail, largest_speed, poisson};

pub const STEPS: &[Step] = &[GAP, TAIL, HARDNESS, PREEMPTION, KNOWN];

/// The most edges that a construction hands to the Lab.
const MOST_OPENED_EDGES: f64 = 60_000.0;

pub const LARGEST: Knob = Knob::handle(0, "Largest clique N", [1.0, 5.0, 0.1], 1.0).exponent();
pub const CLIQUES: Knob = Knob::slider(1, "Cliques", [0.0, 4.0, 0.1], 0.6).exponent();
pub const EPSILON: Knob = Knob::slider(2, "ε", [0.01, 0.3, 0.01], 0.01);

const GAP: Step = Step {
    topic: Topic::Gap,
    key: "gap",
    title: || say!(analysis::gap::title),
    text: |_| sections!(analysis::gap),
    panes: 3,
    knobs: &[LARGEST, CLIQUES, EPSILON],
    door: Some(("Open in the Lab", |bench| {
        let cliques = cliques(bench);
        if cliques.edges() > MOST_OPENED_EDGES {
            None
        } else {
            opens(titled("Disjoint cliques", cliques.graph()))
        }
    })),
    ..BLANK
};

pub fn cliques(bench: &Bench) -> Cliques {
    Cliques::family(bench.whole(LARGEST), bench.whole(CLIQUES), bench.get(EPSILON))
}

pub const GAMMA: Knob = Knob::handle(0, "γ", [1.0, 1.6, 0.01], 1.08);
pub const HEADS: Knob = Knob::slider(1, "Heads needed", [1.0, 6.0, 1.0], 4.0);
pub const SPEED: Knob = Knob::slider(2, "Constant", [1.0, 14.0, 0.1], CONJECTURED_SPEED);
/// The k and γ of a counterexample to the conjecture.
pub const COUNTEREXAMPLE: (usize, f64) = (2, 1.18);

const TAIL: Step = Step {
    topic: Topic::Tail,
    key: "tail",
    standing: Some(Standing::Refuted),
    title: || say!(analysis::tail::title),
    text: |_| {
        let (k, gamma) = COUNTEREXAMPLE;
        sections!(
            analysis::tail,
            constant = CONJECTURED_SPEED,
            hoped = rounded(Tail::Conjecture.best().1, 3),
            proved = rounded(best_proof(Kind::Gmssc).ratio(), 3),
            k,
            gamma,
            allowed = rounded(Tail::Conjecture.at(gamma), 5),
            poisson = rounded(poisson(k, gamma), 5),
            largest = rounded(largest_speed(k), 3),
        )
    },
    panes: 2,
    knobs: &[GAMMA, HEADS, SPEED],
    ..BLANK
};

pub const COPIES: Knob = Knob::handle(0, "Copies", [0.0, 12.0, 0.1], 0.9).exponent();
pub const TIME: Knob = Knob::handle(1, "Time", [0.0, 16.0, 0.25], 2.5);
pub const POWER: Knob = Knob::slider(2, "p", [1.0, 4.0, 0.25], 1.0);

const HARDNESS: Step = Step {
    topic: Topic::Hardness,
    key: "hardness",
    title: || say!(analysis::hardness::title),
    text: |_| sections!(analysis::hardness),
    panes: 3,
    knobs: &[COPIES, TIME, POWER],
    door: Some(("Open a stand-in in the Lab", stand_in)),
    ..BLANK
};

pub fn copies(bench: &Bench) -> Copies {
    Copies { count: bench.get(COPIES), p: bench.get(POWER).max(1.0) }
}

fn stand_in(bench: &Bench) -> Option<Opening> {
    const MOST_COPIES: f64 = 1_000.0;
    let copies = Some(copies(bench)).filter(|copies| copies.count <= MOST_COPIES)?;
    opens(titled("Weighted copies", copies.graph()).with_settings(|settings| settings.p = copies.p))
}

/// The ratio to a preemptive schedule that was conjectured to be the most.
pub const CONJECTURED_GAP: f64 = 2.0;

const PREEMPTION: Step = Step {
    topic: Topic::Preemption,
    key: "preemption",
    standing: Some(Standing::Refuted),
    title: || say!(analysis::preemption::title),
    text: |_| {
        let refutes = |&count: &usize| {
            let copies = Copies { count: count as f64, p: 1.0 };
            copies.hard_cost() > CONJECTURED_GAP * copies.preemptive_cost()
        };
        sections!(analysis::preemption, first = (1..100).find(refutes).unwrap_or(0))
    },
    knobs: &[COPIES, TIME],
    ..HARDNESS
};

const KNOWN: Step = Step {
    topic: Topic::Known,
    key: "known",
    title: || say!(analysis::known::title),
    text: |_| sections!(analysis::known, any_k = rounded(best_proof(Kind::Gmssc).ratio(), 3)),
    panes: 0,
    ..BLANK
};
