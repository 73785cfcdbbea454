//! Any requirements: knapsack cover, coins, and the ratio that they give.

use super::bench::Bench;
use super::knob::Knob;
use super::one_member::{MOST_IN_GRID, SLOT};
use super::step::{
    BLANK, Part, Step, Takes, Topic, best_beta, best_kernel, best_proof, has_usual_lp, opens, titled,
};
use crate::document::examples::Example;
use crate::film::Solved;
use crate::lp::{Cut, Fractional, Round};
use crate::model::number::rounded;
use crate::model::{Edge, Kind};
use crate::prose::{Prose, amount, list, name, say, sections};
use crate::theory::glasses::Filling;
use crate::theory::knapsack::{Rows, Sunflower};
use crate::theory::lone_edge::LoneEdge;
use crate::theory::tail::{self, Tail};

pub const STEPS: &[Step] = &[CAP, WATER, CUTS, ROWS, COINS, AREA];

pub const COUNTING: Knob = Knob::choice(0, "Constraints", &["plain", "capped at 1", "knapsack cover"]);
pub const SHARED: Knob = Knob::slider(1, "Shared vertices", [2.0, 8.0, 1.0], 3.0);
pub const AFTER: Knob = Knob::handle(2, "After slot", [0.0, 64.0, 1.0], 3.0);

const CAP: Step = Step {
    topic: Topic::Cap,
    key: "cap",
    part: Part::Lp,
    title: || say!(analysis::cap::title),
    text: |bench| {
        let family = sunflower(bench);
        sections!(
            analysis::cap,
            shared = family.shared,
            edges = family.edges(),
            k = family.shared + 1,
            plain = family.lp(Rows::Plain),
            capped = family.lp(Rows::Capped),
            full = family.lp(Rows::KnapsackCover),
            best = family.optimum(),
            credit = amount(family.covered(Rows::Capped, family.shared)),
        )
    },
    panes: 2,
    knobs: &[COUNTING, SHARED, AFTER],
    door: Some(("Open in the Lab", |bench| opens(titled("Shared vertices", sunflower(bench).graph())))),
    ..BLANK
};

pub fn sunflower(bench: &Bench) -> Sunflower {
    Sunflower { shared: bench.whole(SHARED) }
}

pub const WATER_LINE: Knob = Knob::handle(0, "Water line c", [0.0, 1.0, 0.01], 0.2);
pub const NEEDS: Knob = Knob::slider(1, "Requirement k", [1.0, MOST_IN_GRID as f64, 1.0], 3.0);

fn has_few_members(solved: &Solved, edge: &Edge) -> bool {
    has_usual_lp(solved) && edge.members.len() <= MOST_IN_GRID
}

const WATER: Step = Step {
    topic: Topic::Water,
    key: "water",
    part: Part::Lp,
    title: || say!(analysis::water::title),
    text: |_| sections!(analysis::water),
    knobs: &[WATER_LINE, NEEDS],
    takes: Takes::Edge(has_few_members),
    prepare: |bench| match bench.own_edge() {
        Some(lone) => {
            bench.cells = lone.levels(lone.halfway());
            bench.put(NEEDS, lone.edge.k as f64);
        }
        None => bench.cells = vec![1.0, 0.8, 0.3, 0.15, 0.1],
    },
    ..BLANK
};

pub const ROUND: Knob = Knob::handle(0, "Round", [1.0, 100.0, 1.0], 1.0);

const CUTS: Step = Step {
    topic: Topic::Cuts,
    key: "cuts",
    part: Part::Lp,
    title: || say!(analysis::cuts::title),
    text: |bench| sections!(analysis::cuts, verdict = verdict(bench).unwrap_or_default()),
    panes: 2,
    knobs: &[ROUND],
    takes: Takes::Instance(|solved| {
        solved.run.groundwork.lp.rounds.len() > 1 && solved.graph.n() <= MOST_IN_GRID
    }),
    examples: || vec![Example::Worked.document()],
    ..BLANK
};

pub fn round_in_view(bench: &Bench) -> Option<&Round> {
    let rounds = &bench.solved.as_ref()?.run.groundwork.lp.rounds;
    rounds.get(bench.whole(ROUND) - 1).or(rounds.last())
}

fn verdict(bench: &Bench) -> Option<Prose> {
    let graph = &bench.solved.as_ref()?.graph;
    let Some(Cut { edge, slot, ignored, claimed, allowed }) = round_in_view(bench)?.cuts.first() else {
        return Some(say!(analysis::readings::no_cut));
    };
    let edge = &graph.edges()[*edge];
    let names = |vertices: &[usize]| list(vertices.iter().map(|&v| name(&graph.vertices()[v])));
    Some(say!(
        analysis::readings::cut,
        slot,
        k = edge.k,
        members = names(&edge.members),
        claimed = amount(*claimed),
        set = names(ignored),
        allowed = amount(*allowed),
    ))
}

pub const MOMENT: Knob = Knob::handle(0, "After slot", [1.0, 1e9, 1.0], 1.0);

const ROWS: Step = Step {
    topic: Topic::Rows,
    key: "rows",
    part: Part::Spreading,
    title: || say!(analysis::rows::title),
    text: |_| sections!(analysis::rows),
    panes: 2,
    knobs: &[MOMENT],
    takes: Takes::Edge(has_few_members),
    prepare: |bench| bench.put(MOMENT, filling(bench).t_e() as f64),
    ..BLANK
};

/// The user's edge, or one that needs three members: one comes early, and the LP spreads the others thin.
pub fn filling(bench: &Bench) -> Filling {
    let example = || {
        let thin =
            |first: usize, slots: usize| [vec![0.0; first - 1], vec![1.0 / slots as f64; slots]].concat();
        let rows = [thin(1, 2), thin(3, 6), thin(3, 8), thin(3, 10), thin(3, 12), thin(3, 16)];
        LoneEdge::new(Fractional::from_dense(&rows), 3)
    };
    Filling::new(&bench.own_edge().unwrap_or_else(example), best_kernel(Kind::Gmssc))
}

pub const GAMMA: Knob = Knob::handle(0, "γ", [1.0, 2.5, 0.01], 1.3);
pub const HEADS: Knob = Knob::slider(1, "Heads needed", [1.0, 4.0, 1.0], 2.0);
pub const UNEVENNESS: Knob = Knob::handle(2, "", [0.0, 1.0, 1.0], 1.0);
const SPLITS: Knob = Knob::handle(3, "", [0.0, 4.0, 1.0], 0.0);

const COINS: Step = Step {
    topic: Topic::Coins,
    key: "coins",
    part: Part::Spreading,
    title: || say!(analysis::coins::title),
    text: |_| sections!(analysis::coins),
    panes: 2,
    knobs: &[GAMMA, HEADS, UNEVENNESS, SPLITS],
    actions: &[
        ("Make the coins equal", |bench| bench.put(UNEVENNESS, 0.0)),
        ("Split each coin in two", |bench| bench.put(SPLITS, bench.get(SPLITS) + 1.0)),
        ("Start again", |bench| {
            bench.put(UNEVENNESS, UNEVENNESS.start);
            bench.put(SPLITS, SPLITS.start);
        }),
    ],
    ..BLANK
};

/// The reader's coins, if their mean were `gamma` times the heads that are needed.
pub fn coins(bench: &Bench, gamma: f64) -> Vec<f64> {
    /// Enough to hold the largest mean.
    const COINS_PER_HEAD: usize = 3;
    let k = bench.whole(HEADS);
    let whole = tail::coins(COINS_PER_HEAD * k, gamma * k as f64, bench.get(UNEVENNESS));
    tail::split(&whole, 1 << bench.whole(SPLITS))
}

pub const STRENGTH: Knob = Knob::slider(0, "β", [1.4, 3.4, 0.01], 2.6);
pub const BOUND: Knob = Knob::choice(2, "Bound P", &["the theorem's P", "a weaker P", "the ideal P"]);
pub const BOUNDS: [Tail; 3] = [Tail::Theorem, Tail::Weak, Tail::Floor];

const AREA: Step = Step {
    topic: Topic::Area,
    key: "area",
    part: Part::Product,
    title: || say!(analysis::area::title, ratio = rounded(best_proof(Kind::Gmssc).ratio(), 3)),
    text: |_| {
        let [weak, ideal] = [Tail::Weak, Tail::Floor].map(|tail| rounded(tail.best().1, 3));
        let proof = best_proof(Kind::Gmssc);
        sections!(
            analysis::area,
            ratio = rounded(proof.ratio(), 3),
            spreading = rounded(proof.spreading, 3),
            beta = best_beta(Kind::Gmssc),
            weak,
            ideal,
        )
    },
    knobs: &[STRENGTH, SLOT, BOUND],
    ..BLANK
};
