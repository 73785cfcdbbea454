//! Exercises on the LP's rows and the steps of the proofs.

use super::instance::{VERTICES, row_of_x};
use crate::course::analysis::any_k::{NEEDS, WATER_LINE};
use crate::course::analysis::one_member::{BETA, SLOT};
use crate::course::task::{Clip, Demonstration, Task};
use crate::document::{Cursor, Stage};
use crate::film::question::Answer;
use crate::film::{Film, Subject};
use crate::lp::coverage::covered;
use crate::model::Kind;
use crate::model::number::{counted, short};
use crate::model::random::Random;
use crate::prose::{Prose, amount, list, name, say, sections};
use crate::theory::guarantee::Proof;
use crate::theory::spreading::{Unit, all_miss};

/// Differences below this are rounding.
const NOISE: f64 = 1e-6;

fn after_slot(slot: usize) -> Cursor {
    Cursor { stage: Stage::X, step: slot as u16 }
}

fn totals_of(film: &Film, e: usize, slot: usize) -> Vec<f64> {
    film.graph().edges()[e].members.iter().map(|&v| film.x().total(v, slot)).collect()
}

pub fn lp_row(film: &Film, random: &mut Random) -> Option<Task> {
    let e = random.below(film.graph().edges().len());
    let slot = random.between(2, 4);
    let edge = &film.graph().edges()[e];
    let totals = totals_of(film, e, slot - 1);
    let mass: f64 = totals.iter().sum();
    if edge.k > 1 || totals.iter().filter(|&&total| total > 0.0).count() < 2 || mass > 1.0 - NOISE {
        return None;
    }
    let row = |&v: &usize| say!(exercises::pieces::row, masses = row_of_x(film, v), who = name(film.name(v)));
    let text = sections!(
        exercises::lp_row,
        edge = name(&edge.name),
        rows = Prose::join(&Vec::from_iter(edge.members.iter().map(row)), "; "),
        slot,
        terms = Vec::from_iter(totals.iter().map(|&total| amount(total))).join(" + "),
        covered = amount(mass),
        waiting = amount(1.0 - mass),
    );
    let slips = [
        ("own slot", (1.0 - totals_of(film, e, slot).iter().sum::<f64>()).max(0.0)),
        ("covered", mass),
        ("multiplies", all_miss(&totals)),
    ];
    let clip = Clip::new(Cursor::end_of(Stage::X), after_slot(slot - 1)).lighting(Subject::Edge(e));
    Task::number(text, 1.0 - mass, &slips, clip.with_hypergraph())
}

pub fn violated_row(film: &Film, random: &mut Random) -> Option<Task> {
    let e = random.below(film.graph().edges().len());
    let slot = random.between(1, VERTICES - 1);
    let edge = &film.graph().edges()[e];
    let totals = totals_of(film, e, slot);
    let claimed = covered(&mut totals.clone(), edge.k, false).0;
    let sum: f64 = totals.iter().sum();
    let violated: Vec<usize> =
        (0..totals.len()).filter(|&place| sum - totals[place] < claimed - NOISE).collect();
    let (&[place], 2) = (&violated[..], edge.k) else { return None };
    let culprit = edge.members[place];
    let mass = |(&v, &total)| say!(exercises::pieces::mass, amount = amount(total), who = name(film.name(v)));
    let text = sections!(
        exercises::violated_row,
        edge = name(&edge.name),
        slot,
        masses = list(edge.members.iter().zip(&totals).map(mass)),
        claimed = amount(claimed),
        who = name(film.name(culprit)),
        rest = amount(sum - totals[place]),
    );
    let options = edge.members.iter().map(|&v| (format!("S = {{{}}}", film.name(v)), v == culprit)).collect();
    let clip = Clip::new(after_slot(slot), after_slot(slot)).lighting(Subject::Edge(e)).with_hypergraph();
    Some(Task::new(text, Answer::Choice { options, several: false }, &[], clip.into()))
}

pub fn box_and_tail(_: &Film, random: &mut Random) -> Option<Task> {
    const BETAS: [f64; 5] = [1.25, 1.5, 2.5, 3.0, 4.0];
    let beta = BETAS[random.below(BETAS.len())];
    let slot = random.between(2, 9) as f64;
    let tail = Unit { slot, beta }.tail();
    if tail.fract() != 0.0 {
        return None;
    }
    let proof = Proof::of(Kind::Mssc, beta);
    let spreading = amount(proof.spreading);
    let text = sections!(exercises::r#box, slot, tail, beta, spreading, ratio = proof.ratio());
    let picture = Demonstration::of("box", &[])?.with(SLOT, slot).with(BETA, beta);
    Task::number(text, proof.ratio(), &[("spreading alone", proof.spreading), ("beta", beta)], picture)
}

pub fn water_line(_: &Film, random: &mut Random) -> Option<Task> {
    /// Each mistake gives a line that is this far from the right one at least.
    const MARGIN: f64 = 0.04;
    let k = random.between(2, 3);
    let levels: Vec<f64> = [10, 4, 10, 3, 3].map(|most| random.between(1, most) as f64 / 10.0).into();
    let mut falling = levels.clone();
    let (line, aside) = covered(&mut falling, k, true);
    let plain = covered(&mut falling, k, false).0;
    let ranked = falling[k - 1];
    if aside == 0 || falling[aside - 1] < line + MARGIN || plain < line + MARGIN || line < ranked + MARGIN {
        return None;
    }
    let text = sections!(
        exercises::water,
        k,
        levels = Vec::from_iter(levels.iter().map(|&level| short(level))).join(", "),
        aside = counted(aside, "glass", "glasses"),
        rest = falling[aside..].iter().sum::<f64>(),
        needed = k - aside,
        line,
    );
    let mut picture =
        Demonstration::of("water", &[])?.with(NEEDS, k as f64).with(WATER_LINE, 1.0).then(WATER_LINE, line);
    picture.before.cells.clone_from(&levels);
    picture.after.cells = levels;
    Task::number(text, line, &[("plain", plain), ("ranked", ranked)], picture)
}
