//! Graphs, larger requirements, and when the algorithm is worth using.

use super::chapter::Chapter;
use super::instances::none;
use super::losses::Contest;
use crate::course::analysis::any_k::{AFTER, COUNTING, GAMMA, SHARED, STRENGTH, UNEVENNESS, coins};
use crate::course::analysis::one_member::SLOT;
use crate::course::analysis::special::DECAY;
use crate::course::analysis::{best_beta, best_proof};
use crate::course::task::{Clip, Demonstration, Task};
use crate::document::examples::Example;
use crate::document::{Cursor, Document, Stage};
use crate::film::Film;
use crate::model::Kind;
use crate::model::number::{rounded, to_decimals};
use crate::prose::{amount, say, sections};
use crate::search::greedy;
use crate::theory::guarantee::Proof;
use crate::theory::knapsack::{Rows, Sunflower};
use crate::theory::spreading::Doubling;
use crate::theory::tail::{Tail, too_few};

pub const CHAPTERS: &[Chapter] = &[
    Chapter { key: "graphs", title: || say!(lesson::graphs::title), instance: none, pose: graphs },
    Chapter { key: "knapsack", title: || say!(lesson::knapsack::title), instance: none, pose: knapsack },
    Chapter { key: "coins", title: || say!(lesson::coins::title), instance: none, pose: coin_flips },
    Chapter {
        key: "theorem",
        title: || say!(lesson::theorem::title, theorem = best_ratio()),
        instance: none,
        pose: theorem,
    },
    Chapter {
        key: "open",
        title: || say!(lesson::open::title),
        instance: in_greedy_order,
        pose: against_greedy,
    },
];

fn graphs(_: Option<&Film>, round: usize) -> Option<Task> {
    let contest = Contest([[1.0, 2.0, 4.0], [1.0, 3.0, 6.0], [1.0, 4.0, 6.0]][round]);
    let kernel = Doubling { decay: contest.winner() };
    let text = sections!(
        lesson::graphs,
        candidates = contest.listed(),
        decay = kernel.decay,
        spreading = amount(kernel.spreading()),
        crowding = amount(kernel.load()),
        ratio = rounded(kernel.ratio(), 3),
    );
    let slips = contest.slips(|decay| Doubling { decay }.ratio());
    Task::number(text, kernel.ratio(), &slips, Demonstration::of("cube", &[])?.then(DECAY, kernel.decay))
}

fn knapsack(_: Option<&Film>, round: usize) -> Option<Task> {
    let shared = [3, 4, 2][round];
    let family = Sunflower { shared };
    let credit = family.covered(Rows::Capped, shared);
    let text = sections!(
        lesson::knapsack,
        edges = family.edges(),
        k = shared + 1,
        shared,
        best = family.optimum(),
        plain = family.lp(Rows::Plain),
        credit = amount(credit),
        capped = family.lp(Rows::Capped),
        full = family.lp(Rows::KnapsackCover),
    );
    let slips = [("as an order", 0.0), ("waiting", 1.0 - credit), ("all", 1.0)];
    let picture = Demonstration::of("cap", &[COUNTING, SHARED])?
        .with(SHARED, shared as f64)
        .with(AFTER, shared as f64 + 1.0)
        .then(AFTER, shared as f64)
        .then(COUNTING, Rows::Capped as u8 as f64);
    Task::number(text, credit, &slips, picture)
}

fn coin_flips(_: Option<&Film>, round: usize) -> Option<Task> {
    let gamma = [1.5, 1.0, 1.2][round];
    let picture = Demonstration::of("coins", &[])?.with(GAMMA, gamma).then(UNEVENNESS, 0.0);
    let equal = coins(&picture.after, gamma);
    let none = too_few(1, &equal);
    let fails = too_few(2, &equal);
    let text = sections!(
        lesson::coins,
        count = equal.len(),
        gamma,
        chance = amount(equal[0]),
        none = rounded(none, 4),
        one = rounded(fails - none, 4),
        fails = rounded(fails, 4),
        uneven = rounded(too_few(2, &coins(&picture.before, gamma)), 4),
    );
    Task::number(text, fails, &[("none", none), ("one", fails - none), ("enough", 1.0 - fails)], picture)
}

fn best_ratio() -> String {
    rounded(best_proof(Kind::Gmssc).ratio(), 3)
}

fn theorem(_: Option<&Film>, round: usize) -> Option<Task> {
    let (beta, slot) = [(3.0, 4.0), (1.5, 3.0), (2.5, 5.0)][round];
    let area = to_decimals(Tail::Theorem.r(beta) * slot, 2);
    let ratio = area / slot * beta;
    let text = sections!(
        lesson::theorem,
        theorem = best_ratio(),
        beta,
        slot,
        area,
        ratio,
        best_beta = best_beta(Kind::Gmssc),
    );
    let slips = [
        ("spreading alone", area / slot),
        ("undivided", area * beta),
        ("one member", Proof::of(Kind::Mssc, beta).ratio()),
    ];
    Task::number(
        text,
        ratio,
        &slips,
        Demonstration::of("area", &[STRENGTH])?.with(SLOT, slot).with(STRENGTH, beta),
    )
}

fn in_greedy_order(round: usize) -> Document {
    let document = [Example::Worked, Example::VertexCover, Example::Fano][round].document();
    document.with_trial(&greedy(&document.graph, 1.0).vertices)
}

fn against_greedy(film: Option<&Film>, _: usize) -> Option<Task> {
    let run = film?.run();
    let greedy = run.groundwork.greedy.cost;
    let lower = to_decimals(run.lower_bound(), 2);
    let factor = greedy / lower;
    let text = sections!(lesson::open, greedy, lower, factor, expected = run.expected_cost());
    let slips = [
        ("general", best_proof(Kind::Mssc).ratio()),
        ("difference", greedy - lower),
        ("inverse", 1.0 / factor),
    ];
    let draws = [Cursor::FINAL_ORDER, Cursor::end_of(Stage::Sigma)];
    Task::number(text, factor, &slips, Clip { plays: draws, ..Clip::default() })
}
