//! Greedy: why it is within 4, what a larger p does, and where the rounding beats it.

use super::bench::Bench;
use super::knob::Knob;
use super::step::{BLANK, Standing, Step, Takes, Topic, opens, titled};
use crate::document::Document;
use crate::document::examples::Example;
use crate::prose::{say, sections};
use crate::theory::cliques::Cliques;
use crate::theory::trap::Trap;

pub const STEPS: &[Step] = &[GREEDY, NORMS, TRAP];

pub const SPEED: Knob = Knob::handle(0, "The rival's share of the time", [0.05, 1.0, 0.05], 0.8);

const GREEDY: Step = Step {
    topic: Topic::Greedy,
    key: "greedy",
    title: || say!(analysis::greedy::title),
    text: |_| sections!(analysis::greedy),
    panes: 2,
    knobs: &[SPEED],
    takes: Takes::Instance(|solved| {
        /// The dual is built anew as the handle moves.
        const MOST_MEMBERS: usize = 50_000;
        solved.graph.every_k_is_one()
            && solved.run.settings.p == 1.0
            && solved.graph.incidences() <= MOST_MEMBERS
    }),
    examples: || vec![titled("Three cliques", Cliques(vec![10, 8, 6]).graph())],
    ..BLANK
};

pub const POWER: Knob = Knob::handle(0, "p", [1.0, 8.0, 0.25], 1.0);

const NORMS: Step = Step {
    topic: Topic::Norms,
    key: "norms",
    title: || say!(analysis::norms::title),
    text: |_| sections!(analysis::norms),
    panes: 2,
    knobs: &[POWER],
    door: Some(("Open in the Lab", |bench| {
        let document = Document::new("A larger p", bench.solved.as_ref()?.graph.as_ref().clone());
        opens(document.with_settings(|settings| settings.p = bench.get(POWER)))
    })),
    takes: Takes::Instance(|solved| {
        /// The optimum is found for each p as the handle moves.
        const MOST_VERTICES: usize = 9;
        const MOST_EDGES: usize = 40;
        let graph = &solved.graph;
        graph.every_k_is_one() && graph.n() <= MOST_VERTICES && graph.edges().len() <= MOST_EDGES
    }),
    examples: || vec![Example::Patience.document()],
    ..BLANK
};

pub const HUBS: Knob = Knob::handle(0, "Hubs", [2.0, 10.0, 1.0], 3.0);

const TRAP: Step = Step {
    topic: Topic::Trap,
    key: "trap",
    standing: Some(Standing::Beyond),
    title: || say!(analysis::trap::title),
    text: |_| sections!(analysis::trap),
    panes: 2,
    knobs: &[HUBS],
    door: Some(("Open in the Lab", |bench| opens(trap_document(trap(bench))))),
    examples: || (HUBS.least as usize..=HUBS.most as usize).map(Trap::with_hubs).map(trap_document).collect(),
    ..BLANK
};

pub fn trap(bench: &Bench) -> Trap {
    Trap::with_hubs(bench.whole(HUBS))
}

fn trap_document(trap: Trap) -> Document {
    titled("Hubs and leaves", trap.graph())
}
