//! The value and the sum behind whatever the viewer points at. It tells nothing of a stage still to come.

use super::solved::NO_MASS;
use super::{Film, Shot, Subject, within};
use crate::document::Stage;
use crate::model::cost::{NEVER, power};
use crate::model::number::short;
use crate::prose::{Prose, amount, list, name, say};

/// `subject` must exist in the shot's instance.
pub fn describe(shot: Shot, subject: Subject) -> Prose {
    match (subject, shot) {
        (Subject::Cell(v, t), Shot::Film(film, moment))
            if moment.stage != Stage::Instance && t <= film.solved.slots =>
        {
            cell(film, moment.stage, v, t)
        }
        (Subject::Vertex(v) | Subject::Token(v) | Subject::Alpha(v) | Subject::Cell(v, _), _) => {
            vertex(shot, v)
        }
        (Subject::Edge(e) | Subject::Incidence(_, e), _) => edge(shot, e),
        (Subject::Slot(t), _) => slot(shot, t),
        (Subject::Head, _) => say!(lab::inspect::head),
        (Subject::Tail, _) => say!(lab::inspect::tail),
    }
}

fn vertex(shot: Shot, v: usize) -> Prose {
    let graph = shot.graph();
    let edges =
        list(graph.edges().iter().filter(|edge| edge.members.contains(&v)).map(|edge| name(&edge.name)));
    let edges = if edges.is_empty() { say!(lab::inspect::no_edge) } else { edges };
    let fate = match (shot, shot.schedule()) {
        (Shot::Film(film, moment), _) if moment.stage == Stage::Tau && film.without_dice().is_none() => {
            let alpha = format!("{:.2}", film.draw.dice.alpha[v]);
            match film.tau.slots[v] {
                NEVER => say!(lab::inspect::never_lands, alpha),
                slot => say!(lab::inspect::lands, alpha, slot),
            }
        }
        (_, Some(schedule)) => say!(lab::inspect::takes, slot = schedule.slots[v]),
        (Shot::Film(film, _), None) => say!(lab::inspect::asked, amount = amount(film.solved.asked[v])),
        (Shot::Order(_), None) => Prose::default(),
    };
    Prose::join(&[say!(lab::inspect::vertex, who = name(&graph.vertices()[v]), edges), fate], " ")
}

fn edge(shot: Shot, e: usize) -> Prose {
    let graph = shot.graph();
    let edge = &graph.edges()[e];
    let members = list(edge.members.iter().map(|&v| name(&graph.vertices()[v])));
    let fate = match (shot, shot.schedule().map(|schedule| schedule.times[e])) {
        (_, Some(NEVER)) => say!(lab::inspect::never_covered),
        (_, Some(slot)) => {
            say!(lab::inspect::covered, slot, cost = edge.weight * power(slot as f64, shot.p()))
        }
        (Shot::Film(film, _), None) => {
            say!(
                lab::inspect::covered_in_part,
                cost = edge.weight * film.run().setting(&film.solved.z).c_x(edge)
            )
        }
        (Shot::Order(_), None) => Prose::default(),
    };
    let needs = say!(lab::inspect::edge, who = name(&edge.name), k = edge.k, members, weight = edge.weight);
    Prose::join(&[needs, fate], " ")
}

fn cell(film: &Film, stage: Stage, v: usize, slot: usize) -> Prose {
    let who = name(film.name(v));
    if stage > Stage::X {
        return say!(
            lab::inspect::z,
            who,
            sum = z_sum(film, v, slot),
            slot,
            total = film.solved.z.total(v, slot)
        );
    }
    let mass = amount(film.x().mass(v, slot));
    let total = amount(film.x().total(v, slot));
    match film.x().piece(v, slot).filter(|piece| piece.filler > NO_MASS) {
        Some(piece) => {
            say!(lab::inspect::x_with_filler, who, mass, slot, filler = amount(piece.filler), total)
        }
        None => say!(lab::inspect::x, who, mass, slot, total),
    }
}

/// z[v,t] as the sum that gives it.
pub fn z_sum(film: &Film, v: usize, t: usize) -> String {
    let value = short(film.solved.z.mass(v, t));
    match film.run().kernel.written_sum(&film.x().rows[v], t) {
        Some(sum) => format!("{sum} = {value}"),
        None => value,
    }
}

fn slot(shot: Shot, slot: usize) -> Prose {
    let graph = shot.graph();
    let Some(schedule) = shot.schedule() else {
        let Shot::Film(film, moment) = shot else { return Prose::default() };
        if moment.stage == Stage::X {
            let waiting = film.run().groundwork.lp.uncovered.get(slot - 1).copied().unwrap_or(0.0);
            return say!(lab::inspect::slot_of_x, slot, waiting);
        }
        let x: f64 = (0..graph.n()).map(|v| film.x().mass(v, slot)).sum();
        return say!(lab::inspect::slot_of_z, slot, x, z = film.run().kernel.load(slot, film.x().slots()));
    };
    let is_later = shot.column(NEVER) == slot;
    let last = if is_later { NEVER } else { slot };
    let or_none = |names: Prose| if names.is_empty() { say!(lab::inspect::none) } else { names };
    let placed = or_none(list(
        within(&schedule.slots, slot - 1, last).into_iter().map(|v| name(&graph.vertices()[v])),
    ));
    let covered = or_none(list(
        within(&schedule.times, slot - 1, last).into_iter().map(|e| name(&graph.edges()[e].name)),
    ));
    let waiting = schedule.uncovered_after(slot - 1);
    if is_later {
        say!(lab::inspect::later, slot = slot - 1, waiting, placed, covered)
    } else {
        say!(lab::inspect::slot, slot, waiting, placed, covered)
    }
}
