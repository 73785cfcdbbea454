//! The two kinds that do better than 4: graphs, and min latency.

use super::knob::Knob;
use super::one_member::{EXACT, SLOT, needs_one};
use super::step::{BLANK, Part, Standing, Step, Takes, Topic, best_kernel, has_usual_lp};
use crate::film::Solved;
use crate::model::number::rounded;
use crate::model::{Edge, Kind};
use crate::prose::{say, sections};
use crate::theory::lone_edge::{LoneEdge, one_slot};
use crate::theory::spreading::all_miss;

pub const GRAPH_STEPS: &[Step] = &[GRAPHS, CUBE];
pub const LATENCY_STEPS: &[Step] = &[LATENCY, SHAPES, TWO];

pub const SPLIT: Knob = Knob::handle(0, "Share of the first end", [0.0, 1.0, 0.05], 0.7);
pub const GRAPH_SLOT: Knob = Knob::slider(1, "Slot T", [1.0, 8.0, 1.0], 4.0);
pub const SLOTS_LATER: Knob = Knob::handle(2, "Slots after T", [1.0, 8.0, 1.0], 1.0);

const GRAPHS: Step = Step {
    topic: Topic::Graphs,
    key: "graphs",
    part: Part::Spreading,
    title: || say!(analysis::graphs::title),
    text: |_| sections!(analysis::graphs),
    panes: 2,
    knobs: &[SPLIT, GRAPH_SLOT, SLOTS_LATER],
    takes: Takes::Edge(|solved, edge| needs_one(solved, edge) && edge.members.len() == 2),
    prepare: |bench| {
        let Some(lone) = bench.own_edge() else { return };
        let levels = lone.levels(lone.waiting().len());
        bench.put(SPLIT, levels[0] / (levels[0] + levels[1]));
        bench.put(GRAPH_SLOT, lone.c_x().round());
    },
    ..BLANK
};

pub const DECAY: Knob = Knob::handle(0, "Decay a", [0.7, 6.0, 0.1], 4.5);

const CUBE: Step = Step {
    topic: Topic::Cube,
    key: "cube",
    part: Part::Product,
    standing: Some(Standing::Beyond),
    title: || say!(analysis::cube::title),
    text: |_| sections!(analysis::cube, missed = rounded(all_miss(&[2.0 / 3.0; 3]), 3)),
    panes: 2,
    knobs: &[DECAY],
    ..BLANK
};

pub const SLOPE: Knob = Knob::slider(0, "β", [1.0, 3.0, 0.05], 1.5);

/// The ramps of later or larger edges would not fit the picture.
fn is_early_and_needs_all(solved: &Solved, edge: &Edge) -> bool {
    const MOST_MEMBERS: usize = 12;
    let is_early = || LoneEdge::of(edge, &solved.run.groundwork.lp.x).c_x() <= SLOT.most;
    has_usual_lp(solved) && edge.k == edge.members.len() && edge.k <= MOST_MEMBERS && is_early()
}

const LATENCY: Step = Step {
    topic: Topic::Latency,
    key: "latency",
    part: Part::Spreading,
    title: || say!(analysis::latency::title),
    text: |_| sections!(analysis::latency),
    knobs: &[SLOPE, SLOT, EXACT],
    takes: Takes::Edge(is_early_and_needs_all),
    prepare: |bench| {
        if let Some(lone) = bench.own_edge() {
            bench.put(SLOT, lone.c_x());
        }
    },
    ..BLANK
};

pub const SHAPE_SLOTS: usize = 12;
pub const SHAPE_KIND: Knob = Knob::choice(0, "Kind", &["every k = all", "any k", "every k = 1", "graphs"]);
pub const SHAPE_KINDS: [Kind; 4] = [Kind::Latency, Kind::Gmssc, Kind::Mssc, Kind::Msvc];
/// For min latency, this is worse than any one of the slots.
const TWO_SLOTS: [f64; SHAPE_SLOTS] = [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.35, 1.0];

const SHAPES: Step = Step {
    topic: Topic::Shapes,
    key: "shapes",
    part: Part::Spreading,
    title: || say!(analysis::shapes::title),
    text: |_| {
        let two = rounded(shape_ratio(Kind::Latency, &TWO_SLOTS), 4);
        sections!(analysis::shapes, two, one = rounded(worst_single_slot(Kind::Latency), 4))
    },
    panes: 2,
    knobs: &[SHAPE_KIND],
    actions: &[
        ("Clear the bars", |bench| bench.cells = vec![0.0; SHAPE_SLOTS]),
        ("Show two slots", |bench| bench.cells = TWO_SLOTS.into()),
    ],
    takes: Takes::Edge(|solved, edge| {
        has_usual_lp(solved) && LoneEdge::of(edge, &solved.run.groundwork.lp.x).waiting().len() <= SHAPE_SLOTS
    }),
    prepare: |bench| {
        bench.cells =
            bench.own_edge().map_or_else(|| vec![0.0, 0.3, 0.6, 0.8, 0.5, 0.2], |lone| lone.coverage());
        bench.cells.resize(SHAPE_SLOTS, 0.0);
    },
    ..BLANK
};

pub fn shape_ratio(kind: Kind, masses: &[f64]) -> f64 {
    LoneEdge::shaped(kind, masses).costs(kind, best_kernel(kind)).ratio()
}

pub fn worst_single_slot(kind: Kind) -> f64 {
    (1..=SHAPE_SLOTS).map(|slot| shape_ratio(kind, &one_slot(slot))).fold(0.0, f64::max)
}

const TWO: Step = Step {
    topic: Topic::Two,
    key: "two",
    part: Part::Product,
    standing: Some(Standing::Beyond),
    title: || say!(analysis::two::title),
    text: |_| sections!(analysis::two),
    knobs: &[SLOT],
    takes: LATENCY.takes,
    prepare: LATENCY.prepare,
    ..BLANK
};
