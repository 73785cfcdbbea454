//! The problem, greedy and the LP.

use super::chapter::{Chapter, ROUNDS};
use super::instances::{ASH_FIR, ELM_OAK, FIR_OAK, grove, written};
use crate::course::task::{Clip, Task};
use crate::document::examples::Example;
use crate::document::{Cursor, Document, Stage};
use crate::film::{Film, Lineup, Subject};
use crate::model::Order;
use crate::prose::{amount, list, name, say, sections};

pub const CHAPTERS: &[Chapter] = &[
    Chapter {
        key: "order",
        title: || say!(lesson::order::title),
        instance: |_| Example::Search.document(),
        pose: order,
    },
    Chapter { key: "greedy", title: || say!(lesson::greedy::title), instance: lures, pose: greedy },
    Chapter { key: "fractions", title: || say!(lesson::fractions::title), instance: grove, pose: fractions },
    Chapter { key: "filler", title: || say!(lesson::filler::title), instance: grove, pose: filler },
];

/// Shows another order at once.
fn reordering(order: Vec<usize>) -> Clip {
    Clip { order: Some(order), has_hypergraph: true, ..Clip::default() }
}

fn order(film: Option<&Film>, round: usize) -> Option<Task> {
    /// An edge, and the member that moves to the front.
    const MOVES: [(usize, usize); ROUNDS] = [(0, 5), (3, 2), (0, 3)];
    let film = film?;
    let (e, v) = MOVES[round];
    let edge = &film.graph().edges()[e];
    let moved = Lineup::trial(&film.document().with_trial_move(v, 1));
    let time = moved.times[e] as f64;
    let other = *edge.members.iter().find(|&&other| other != v)?;
    let text = sections!(
        lesson::order,
        count = film.graph().n(),
        edge = name(&edge.name),
        k = edge.k,
        members = list(edge.members.iter().map(|&v| name(film.name(v)))),
        who = name(film.name(v)),
        time,
        weight = edge.weight,
        best = film.run().best_cost(),
    );
    let slips = [("first", 1.0), ("unmoved", film.trial.slots[other] as f64), ("cost", edge.weight * time)];
    Task::number(text, time, &slips, reordering(moved.order.vertices).lighting(Subject::Edge(e)))
}

/// The vertices a to d, which greedy takes, come before p and q, which cover everything.
const LURES: usize = 4;

fn lures(round: usize) -> Document {
    /// Each is more than all later ones together.
    const WEIGHTS: [[usize; LURES]; ROUNDS] = [[9, 5, 2, 1], [11, 6, 2, 1], [12, 6, 3, 2]];
    let mut text = "vertices: a b c d p q\n".to_owned();
    for (lure, weight) in "abcd".chars().zip(WEIGHTS[round]) {
        // Edges without names get small labels, which leave their lines in sight.
        text += &format!("p {lure} w={weight}\nq {lure} w={weight}\n");
    }
    written(&(text + "# positions: 140,0 140,100 140,200 140,300 0,150 280,150"))
}

fn greedy(film: Option<&Film>, _: usize) -> Option<Task> {
    let film = film?;
    let greedy = &film.run().groundwork.greedy;
    let half = film.graph().total_weight() / 2.0;
    let better = Order::new(film.graph(), [LURES, LURES + 1].into_iter().chain(0..LURES).collect(), 1.0);
    let text = sections!(
        lesson::greedy,
        picks = list(greedy.vertices[..LURES].iter().map(|&v| name(film.name(v)))),
        greedy = greedy.cost,
        half,
        cost = better.cost,
    );
    let slips = [("one slot", 2.0 * half), ("two slots", 4.0 * half), ("unweighted", 3.0 * LURES as f64)];
    Task::number(text, better.cost, &slips, reordering(better.vertices))
}

fn after_slot(slot: usize) -> Cursor {
    Cursor { stage: Stage::X, step: slot as u16 }
}

fn fractions(film: Option<&Film>, round: usize) -> Option<Task> {
    let film = film?;
    let e = [ASH_FIR, FIR_OAK, ELM_OAK][round];
    let edge = &film.graph().edges()[e];
    let second = 1.0 - edge.members.iter().map(|&v| film.x().total(v, 1)).sum::<f64>();
    let pays = edge.weight * (1.0 + second);
    let text = sections!(
        lesson::fractions,
        one = name(film.name(edge.members[0])),
        other = name(film.name(edge.members[1])),
        weight = edge.weight,
        second = amount(second),
        pays,
        lower = film.run().fractional_cost(),
        best = film.run().best_cost(),
    );
    let slips = [
        ("skips the first", edge.weight * second),
        ("unweighted", 1.0 + second),
        ("whole slots", 2.0 * edge.weight),
    ];
    let clip = Clip::new(after_slot(2), after_slot(film.solved.horizon));
    Task::number(text, pays, &slips, clip.lighting(Subject::Edge(e)).with_hypergraph())
}

fn filler(film: Option<&Film>, _: usize) -> Option<Task> {
    let film = film?;
    let horizon = film.solved.horizon;
    let n = film.graph().n();
    let lower = film.run().fractional_cost();
    let halved = (0..n).filter(|&v| film.solved.asked[v] < 0.75).map(|v| name(film.name(v)));
    let filler = (n - horizon) as f64;
    let text = sections!(lesson::filler, horizon, lower, halved = list(halved), filler, next = horizon + 1);
    let slips = [
        ("added cost", 0.0),
        ("mass costs", lower + filler),
        ("mass costs", lower + (horizon + 1..=n).sum::<usize>() as f64),
    ];
    Task::number(
        text,
        lower,
        &slips,
        Clip::new(after_slot(horizon), Cursor::end_of(Stage::X)).with_hypergraph(),
    )
}
