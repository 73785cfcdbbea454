//! The algorithm: thresholds, why x cannot be rounded as it stands, spreading, and ties.

use super::chapter::{Chapter, ROUNDS};
use super::instances::{ASH, FIR, FIR_OAK, IVY, OAK, STRENGTH, YEW, grove, plain_grove, unlucky};
use crate::course::task::{Clip, Task};
use crate::document::{Cursor, Stage};
use crate::film::inspect::z_sum;
use crate::film::{Film, Subject};
use crate::prose::{amount, list, name, say, sections};

pub const CHAPTERS: &[Chapter] = &[
    Chapter {
        key: "alpha",
        title: || say!(lesson::alpha::title),
        instance: |round| plain_grove(round).with_alpha(THRESHOLDS[round].0, THRESHOLDS[round].1),
        pose: alpha,
    },
    Chapter {
        key: "plain",
        title: || say!(lesson::plain::title),
        instance: |round| unlucky(plain_grove(round)),
        pose: plain,
    },
    Chapter { key: "spread", title: || say!(lesson::spread::title), instance: grove, pose: spread },
    Chapter {
        key: "landing",
        title: || say!(lesson::landing::title),
        instance: |round| unlucky(grove(round)),
        pose: landing,
    },
    Chapter { key: "ties", title: || say!(lesson::ties::title), instance: grove, pose: ties },
];

/// A vertex and its α.
const THRESHOLDS: [(usize, f64); ROUNDS] = [(ASH, 0.65), (OAK, 0.35), (FIR, 0.55)];

fn landings() -> Clip {
    Clip::new(Cursor::start_of(Stage::Tau), Cursor::end_of(Stage::Tau))
}

fn alpha(film: Option<&Film>, round: usize) -> Option<Task> {
    let film = film?;
    let (v, alpha) = THRESHOLDS[round];
    let x = film.x();
    let slots: Vec<usize> = (1..=x.slots()).filter(|&slot| x.mass(v, slot) > 0.0).collect();
    let mass = |&slot: &usize| say!(lesson::pieces::mass, amount = amount(x.mass(v, slot)), slot);
    let slot = film.tau.slots[v];
    let text = sections!(
        lesson::alpha,
        who = name(film.name(v)),
        masses = list(slots.iter().map(mass)),
        alpha,
        slot
    );
    let slip = |other: usize| (if other < slot { "too early" } else { "too late" }, other as f64);
    let slips: Vec<_> = (1..=x.slots()).map(slip).collect();
    Task::number(text, slot as f64, &slips, landings().lighting(Subject::Vertex(v)))
}

fn plain(film: Option<&Film>, round: usize) -> Option<Task> {
    let film = film?;
    let early = film.x().total(FIR, film.solved.horizon);
    let first = [early, 0.25, 1.0 / 3.0][round];
    let second = 1.0 - first;
    let misses = [1.0 - first, 1.0 - second];
    let chance = misses[0] * misses[1];
    let text = sections!(
        lesson::plain,
        one = name(film.name(FIR)),
        other = name(film.name(OAK)),
        first = amount(first),
        second = amount(second),
        miss = amount(misses[0]),
        other_miss = amount(misses[1]),
        chance = amount(chance),
        time = film.tau.times[FIR_OAK],
    );
    let slips = [("adds", 0.0), ("one end", misses[0]), ("one end", misses[1]), ("opposite", 1.0 - chance)];
    let clip = Clip { before: Cursor::end_of(Stage::X), ..landings() };
    let mut task =
        Task::number(text, chance, &slips, clip.lighting(Subject::Edge(FIR_OAK)).with_hypergraph())?;
    if round > 0 {
        task.question.prompt = task.section("again");
    }
    Some(task)
}

fn spread(film: Option<&Film>, round: usize) -> Option<Task> {
    let film = film?;
    let (v, slot) = [(FIR, 4), (ASH, 3), (IVY, 5)][round];
    let z = film.solved.z.mass(v, slot);
    let source = film.x().rows[v].first()?;
    let text = sections!(lesson::spread, who = name(film.name(v)), slot, sum = z_sum(film, v, slot));
    let slips = [
        ("own slot", 0.0),
        ("source slot", STRENGTH / source.first as f64 * source.mass),
        ("no beta", z / STRENGTH),
    ];
    let clip = Clip::new(Cursor::end_of(Stage::X), Cursor::end_of(Stage::Z));
    Task::number(text, z, &slips, clip.lighting(Subject::Cell(v, slot)))
}

fn landing(film: Option<&Film>, round: usize) -> Option<Task> {
    let film = film?;
    let (v, slot) = [(FIR, 3), (OAK, 4), (YEW, 5)][round];
    let z = &film.solved.z;
    let total = z.total(v, slot);
    let chance = total.min(1.0);
    let text = sections!(
        lesson::landing,
        one = name(film.name(FIR)),
        other = name(film.name(OAK)),
        who = name(film.name(v)),
        masses = Vec::from_iter((1..=slot + 1).map(|t| amount(z.mass(v, t)))).join(", "),
        slot,
        total = amount(total),
        chance = amount(chance),
        time = film.tau.times[FIR_OAK],
    );
    let all_miss: f64 = (1..=slot).map(|t| 1.0 - z.mass(v, t)).product();
    let slips = [("one slot", z.mass(v, slot)), ("fresh dice", 1.0 - all_miss), ("over one", total)];
    Task::number(text, chance, &slips, landings().lighting(Subject::Edge(FIR_OAK)))
}

fn ties(film: Option<&Film>, _: usize) -> Option<Task> {
    let film = film?;
    let tau = &film.tau.slots;
    let crowd = |v: usize| tau.iter().filter(|&&slot| slot == tau[v]).count();
    let v = (0..tau.len()).filter(|&v| tau[v] > 1).max_by_key(|&v| crowd(v))?;
    let earlier = tau.iter().filter(|&&slot| slot < tau[v]).count() as f64;
    let others = crowd(v) as f64 - 1.0;
    let place = earlier + others / 2.0 + 1.0;
    let text = sections!(
        lesson::ties,
        tau = film.draw.tau_cost,
        lower = film.run().fractional_cost(),
        who = name(film.name(v)),
        slot = tau[v],
        earlier,
        others,
        place,
        drawn = film.sigma.slots[v],
    );
    let slips = [("wins", earlier + 1.0), ("loses", earlier + others + 1.0), ("stays", tau[v] as f64)];
    let clip = Clip::new(Cursor::end_of(Stage::Tau), Cursor::FINAL_ORDER);
    Task::number(text, place, &slips, clip.lighting(Subject::Vertex(v)))
}
