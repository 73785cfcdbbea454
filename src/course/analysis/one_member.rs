//! Why 4: the LP, the kernel, and the proof for edges that need one member.

use super::bench::Bench;
use super::knob::Knob;
use super::step::{BLANK, Part, Step, Takes, Topic, has_usual_lp, make_room, titled};
use crate::document::Document;
use crate::film::Solved;
use crate::formats::parse_text;
use crate::model::{Edge, Kind};
use crate::prose::{Prose, amount, name, say, sections};
use crate::rounding::{Kernel, Spread};
use crate::theory::by_hand;
use crate::theory::cliques::Cliques;
use crate::theory::spreading::Unit;

pub const STEPS: &[Step] = &[LP, KERNELS, MISSES, BOX, WORST, CROWDING, BALANCE];

pub const BETA: Knob = Knob::slider(0, "β", [1.2, 4.0, 0.05], 2.0);

/// The most vertices, and the most edges, whose LP is drawn in full.
pub const MOST_IN_GRID: usize = 8;
/// Halves and thirds can be made of it.
pub const MASS_STEP: f64 = 1.0 / 6.0;

const LP: Step = Step {
    topic: Topic::Lp,
    key: "lp",
    part: Part::Lp,
    title: || say!(analysis::lp::title),
    text: |bench| sections!(analysis::lp, row = written_row(bench).unwrap_or_default()),
    panes: 2,
    actions: &[("Start from an order", start_from_order), ("Show the LP's x", copy_solution)],
    takes: Takes::Instance(|solved| {
        has_usual_lp(solved) && solved.graph.n().max(solved.graph.edges().len()) <= MOST_IN_GRID
    }),
    examples: || {
        let text = "ab: a b\nac: a c\nad: a d\nbc: b c\nbd: b d\ncd: c d";
        vec![Document::new("Four vertices", parse_text(text).map(|read| read.hypergraph).unwrap_or_default())]
    },
    prepare: start_from_order,
    settle: |bench| {
        let n = bench.cells.len().isqrt();
        make_room(bench, &Vec::from_iter((0..n).map(|v| v * n + bench.last_cell % n)));
    },
    ..BLANK
};

fn fill_grid(bench: &mut Bench, mass: fn(&Solved, usize, usize) -> f64) {
    if let Some(solved) = &bench.solved {
        let n = solved.graph.n();
        bench.cells = (0..n * n).map(|cell| mass(solved, cell / n, cell % n + 1)).collect();
    }
}

fn start_from_order(bench: &mut Bench) {
    fill_grid(bench, |_, v, t| f64::from(v + 1 == t));
}

fn copy_solution(bench: &mut Bench) {
    fill_grid(bench, |solved, v, t| solved.run.groundwork.lp.x.mass(v, t));
}

/// The edge and the slot of a row that the last changed cell stands in.
pub fn row_in_view(bench: &Bench) -> Option<(usize, usize)> {
    let graph = &bench.solved.as_ref()?.graph;
    let v = bench.last_cell / graph.n();
    let e = graph.edges().iter().position(|edge| edge.members.contains(&v))?;
    Some((e, (bench.last_cell % graph.n() + 2).min(graph.n())))
}

fn written_row(bench: &Bench) -> Option<Prose> {
    let graph = &bench.solved.as_ref()?.graph;
    let (e, slot) = row_in_view(bench)?;
    let edge = &graph.edges()[e];
    let total = |&v: &usize| amount(bench.cells[v * graph.n()..][..slot - 1].iter().sum());
    let totals: Vec<String> = edge.members.iter().map(total).collect();
    let u = amount(by_hand::waiting(graph, &bench.cells)[slot - 1][e]);
    let who = name(&edge.name);
    Some(if edge.k == 1 {
        say!(analysis::readings::row_for_one, who, slot, totals = totals.join(" + "), u)
    } else {
        say!(analysis::readings::row_for_more, who, slot, k = edge.k, totals = totals.join(", "), u)
    })
}

pub const SOURCE_SLOTS: usize = 10;
pub const TARGET: Knob = Knob::handle(1, "Slot of z", [1.0, SOURCE_SLOTS as f64, 1.0], 5.0);

const KERNELS: Step = Step {
    topic: Topic::Kernels,
    key: "kernels",
    part: Part::Spreading,
    title: || say!(analysis::kernels::title),
    text: |_| sections!(analysis::kernels),
    panes: 2,
    knobs: &[BETA, TARGET],
    prepare: |bench| bench.cells = vec![0.0, 0.5, 0.0, 0.25, 0.0, 0.0, 0.25, 0.0, 0.0, 0.0],
    settle: |bench| make_room(bench, &Vec::from_iter(0..SOURCE_SLOTS)),
    ..BLANK
};

pub const MEMBERS: Knob = Knob::handle(0, "Members", [1.0, 16.0, 1.0], 2.0);
pub const TOTAL: Knob = Knob::slider(1, "Sum of the running totals", [0.2, 2.0, 0.05], 1.0);

const MISSES: Step = Step {
    topic: Topic::Misses,
    key: "misses",
    part: Part::Spreading,
    title: || say!(analysis::misses::title),
    text: |_| sections!(analysis::misses),
    panes: 2,
    knobs: &[MEMBERS, TOTAL],
    takes: Takes::Edge(|solved, edge| needs_one(solved, edge) && edge.members.len() as f64 <= MEMBERS.most),
    // The cells are the running totals of the user's edge when the LP has covered half of it.
    prepare: |bench| {
        let Some(lone) = bench.own_edge() else { return };
        let z = Spread::new(&lone.x, Kernel::Harmonic { beta: BETA.start });
        bench.cells = (0..lone.x.n()).map(|v| z.total(v, lone.halfway())).collect();
        bench.put(MEMBERS, lone.x.n() as f64);
        bench.put(TOTAL, bench.cells.iter().sum());
    },
    ..BLANK
};

pub fn needs_one(solved: &Solved, edge: &Edge) -> bool {
    has_usual_lp(solved) && edge.k == 1
}

/// The members' running totals: even, or in the proportions of the user's edge while their number is its own.
pub fn member_totals(bench: &Bench) -> Vec<f64> {
    let members = bench.whole(MEMBERS);
    let shares = if bench.cells.len() == members { bench.cells.clone() } else { vec![1.0; members] };
    let sum: f64 = shares.iter().sum();
    shares.iter().map(|share| share / sum * bench.get(TOTAL)).collect()
}

pub const SLOT: Knob = Knob::handle(1, "Slot T", [1.0, 10.0, 1.0], 4.0);
pub const EXACT: Knob = Knob::switch(2, "Whole slots");

const BOX: Step = Step {
    topic: Topic::Box,
    key: "box",
    part: Part::Spreading,
    title: || say!(analysis::r#box::title),
    text: |_| sections!(analysis::r#box),
    knobs: &[BETA, SLOT, EXACT],
    ..BLANK
};

pub fn unit_mass(bench: &Bench, beta: Knob) -> Unit {
    Unit { slot: bench.get(SLOT), beta: bench.get(beta) }
}

pub const SHARE: Knob = Knob::handle(0, "Share in the late slot", [0.0, 1.0, 0.05], 0.4);
pub const EARLY: Knob = Knob::slider(1, "Early slot", [1.0, 5.0, 1.0], 2.0);
pub const LATE: Knob = Knob::slider(2, "Late slot", [6.0, 16.0, 1.0], 12.0);
pub const CONVEX_KIND: Knob = Knob::choice(3, "Kind", &["every k = 1", "graphs"]);
pub const CONVEX_KINDS: [Kind; 2] = [Kind::Mssc, Kind::Msvc];

const WORST: Step = Step {
    topic: Topic::Worst,
    key: "worst",
    part: Part::Spreading,
    title: || say!(analysis::worst::title),
    text: |_| sections!(analysis::worst),
    panes: 2,
    knobs: &[SHARE, EARLY, LATE, CONVEX_KIND],
    ..BLANK
};

pub const LOAD: Knob = Knob::handle(0, "β", [1.2, 3.0, 0.05], 2.0);
pub const LOSES_TIES: Knob = Knob::switch(1, "This edge loses every tie");

const CROWDING: Step = Step {
    topic: Topic::Crowding,
    key: "crowding",
    part: Part::Crowding,
    title: || say!(analysis::crowding::title),
    text: |_| sections!(analysis::crowding),
    panes: 3,
    knobs: &[LOAD, LOSES_TIES],
    takes: Takes::Edge(|solved, edge| {
        /// Up to these sizes the picture follows the handle without a wait.
        const MOST_VERTICES: usize = 400;
        const MOST_MEMBERS: usize = 20;
        has_usual_lp(solved) && solved.graph.n() <= MOST_VERTICES && edge.members.len() <= MOST_MEMBERS
    }),
    examples: || vec![titled("Three cliques", Cliques(vec![6, 4, 3]).graph())],
    prepare: |bench| {
        if let Some(solved) = bench.solved.as_ref().filter(|_| !bench.is_own) {
            bench.edge = solved.graph.edges().len() - 1;
        }
    },
    ..BLANK
};

pub const WIDTH: Knob = Knob::handle(0, "β", [1.0, 4.5, 0.05], 3.6);
pub const KIND: Knob = Knob::choice(1, "Kind", &["every k = 1", "every k = all", "any k"]);
pub const KINDS: [Kind; 3] = [Kind::Mssc, Kind::Latency, Kind::Gmssc];

const BALANCE: Step = Step {
    topic: Topic::Balance,
    key: "balance",
    part: Part::Product,
    title: || say!(analysis::balance::title),
    text: |_| sections!(analysis::balance),
    knobs: &[WIDTH, KIND],
    ..BLANK
};
