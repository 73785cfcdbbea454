//! Why it works for k = 1: the two losses, their balance, and what the product promises.

use super::chapter::Chapter;
use super::instances::{FIR_OAK, IVY_EDGE, STRENGTH, grove, none};
use crate::course::analysis::one_member::{BETA, LOAD, LOSES_TIES, SLOT, WIDTH};
use crate::course::analysis::{self, Bench};
use crate::course::task::{Clip, Demonstration, Task};
use crate::document::{Cursor, Stage};
use crate::film::Film;
use crate::film::question::Slip;
use crate::model::Kind;
use crate::model::number::short;
use crate::prose::{Prose, amount, list, name, say, sections};
use crate::rounding::expectation::expected_cost;
use crate::rounding::{Kernel, Spread};
use crate::theory::crowding::{Ties, crowds, loads, most_in_sigma, sure_slot, wait_in_sigma, wait_in_tau};
use crate::theory::guarantee::Proof;
use crate::theory::spreading::Unit;

pub const CHAPTERS: &[Chapter] = &[
    Chapter { key: "box", title: || say!(lesson::r#box::title), instance: none, pose: box_and_tail },
    Chapter { key: "crowding", title: || say!(lesson::crowding::title), instance: grove, pose: crowding },
    Chapter { key: "balance", title: || say!(lesson::balance::title), instance: none, pose: balance },
    Chapter {
        key: "expectation",
        title: || say!(lesson::expectation::title),
        instance: grove,
        pose: expectation,
    },
];

fn box_and_tail(_: Option<&Film>, round: usize) -> Option<Task> {
    let (beta, slot) = [(3.0, 4.0), (1.5, 3.0), (4.0, 6.0)][round];
    let tail = Unit { slot, beta }.tail();
    let factor = (slot + tail) / slot;
    let text = sections!(lesson::r#box, beta, slot, tail, factor = amount(factor));
    let slips = [
        ("area", slot + tail),
        ("tail alone", tail / slot),
        ("unchanged", Proof::of(Kind::Mssc, BETA.start).spreading),
    ];
    Task::number(text, factor, &slips, Demonstration::of("box", &[BETA])?.with(SLOT, slot).then(BETA, beta))
}

fn crowding(film: Option<&Film>, round: usize) -> Option<Task> {
    let film = film?;
    let (e, ties) = [(FIR_OAK, Ties::Random), (FIR_OAK, Ties::Lost), (IVY_EDGE, Ties::Random)][round];
    let edge = &film.graph().edges()[e];
    let z = &film.solved.z;
    let crowds = crowds(edge, z, &loads(z, film.graph().n(), sure_slot(edge, z))?)?;
    let is_lost = ties == Ties::Lost;
    let most = most_in_sigma(edge, &crowds, STRENGTH, ties);
    let real = wait_in_sigma(edge, &crowds, ties);
    let text = sections!(
        lesson::crowding,
        edge = name(&edge.name),
        wait = amount(wait_in_tau(&crowds)),
        rule = if is_lost { say!(lesson::pieces::lost_ties) } else { say!(lesson::pieces::random_ties) },
        crowd = if is_lost { STRENGTH } else { STRENGTH / 2.0 },
        most,
        real,
    );
    let other_ties = if is_lost { Ties::Random } else { Ties::Lost };
    let slips = [
        ("real loads", real),
        ("real loads", real - 1.0),
        ("other ties", most_in_sigma(edge, &crowds, STRENGTH, other_ties)),
        ("no member", most - 1.0),
    ];
    let step = analysis::find("crowding")?;
    let bench = Bench { edge: e, ..step.bench(Some(film.solved.clone()), None) };
    let picture = Demonstration::on(step, bench, &[LOSES_TIES]).with(LOAD, STRENGTH);
    Task::number(text, most, &slips, picture.with(LOSES_TIES, f64::from(is_lost)))
}

/// Three rising settings, of which the middle one has the least ratio.
pub struct Contest(pub [f64; 3]);

impl Contest {
    pub fn winner(&self) -> f64 {
        self.0[1]
    }

    pub fn listed(&self) -> Prose {
        list(self.0.map(|setting| short(setting).into()))
    }

    pub fn slips(&self, ratio: fn(f64) -> f64) -> [Slip; 3] {
        [("setting", self.winner()), ("weakest", ratio(self.0[0])), ("strongest", ratio(self.0[2]))]
    }
}

fn balance(_: Option<&Film>, round: usize) -> Option<Task> {
    let contest = Contest([[1.25, 2.0, 4.0], [1.2, 1.5, 4.0], [1.25, 2.5, 3.5]][round]);
    let beta = contest.winner();
    let proof = Proof::of(Kind::Mssc, beta);
    let text = sections!(
        lesson::balance,
        candidates = contest.listed(),
        beta,
        spreading = amount(proof.spreading),
        ratio = proof.ratio(),
    );
    let slips = contest.slips(|beta| Proof::of(Kind::Mssc, beta).ratio());
    Task::number(text, proof.ratio(), &slips, Demonstration::of("balance", &[])?.then(WIDTH, beta))
}

fn expectation(film: Option<&Film>, _: usize) -> Option<Task> {
    let film = film?;
    let run = film.run();
    let cost = film.sigma.order.cost;
    let lower = run.fractional_cost();
    let promise = Proof::of(Kind::Mssc, STRENGTH).ratio();
    let text = sections!(
        lesson::expectation,
        cost,
        lower,
        draws = run.sample.costs.len(),
        bound = promise * lower,
        expected = run.expected_cost(),
        ratio = run.expected_cost() / lower,
        plain = expected_cost(film.graph(), &Spread::new(film.x(), Kernel::Identity { beta: 1.0 }))?,
    );
    let slips = [("this draw", promise * cost), ("one loss", STRENGTH * lower), ("ratio", promise)];
    Task::number(text, promise * lower, &slips, Clip::new(Cursor::FINAL_ORDER, Cursor::end_of(Stage::Sigma)))
}
