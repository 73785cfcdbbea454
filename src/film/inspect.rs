//! The value and the sum behind whatever the viewer points at.

use super::caption::within;
use super::prose::{amount, list, name};
use super::{Film, Subject};
use crate::document::Stage;
use crate::model::cost::NEVER;
use crate::model::number::{count, short};

/// `subject` must exist in the film's instance.
pub fn describe(film: &Film, stage: Stage, subject: Subject) -> String {
    match subject {
        Subject::Vertex(v) | Subject::Token(v) | Subject::Alpha(v) => vertex(film, v),
        Subject::Edge(e) | Subject::Incidence(_, e) => edge(film, e),
        Subject::Cell(v, t) if t > film.solved.slots || stage == Stage::Instance => vertex(film, v),
        Subject::Cell(v, t) => cell(film, stage, v, t),
        Subject::Slot(t) => slot(film, stage, t),
    }
}

fn time(slot: usize) -> String {
    if slot == NEVER { "never".to_owned() } else { count(slot) }
}

fn vertex(film: &Film, v: usize) -> String {
    let edges = film.graph().edges().iter().filter(|edge| edge.members.contains(&v));
    let edges = list(edges.map(|edge| name(&edge.name)));
    format!(
        "{} is in {}. Its $α$ is {:.2}. Its slot is {} in $τ$, {} in $σ$ and {} in your order.",
        name(film.name(v)),
        if edges.is_empty() { "no edge" } else { &edges },
        film.draw.dice.alpha[v],
        time(film.tau.slots[v]),
        time(film.sigma.slots[v]),
        time(film.trial.slots[v])
    )
}

fn edge(film: &Film, e: usize) -> String {
    let edge = &film.graph().edges()[e];
    format!(
        "{} needs {} of {}, and has weight {}. Its cover time is {} in $x$, {} in $τ$, {} in $σ$ and {} in \
         your order.",
        name(&edge.name),
        count(edge.k),
        list(edge.members.iter().map(|&v| name(film.name(v)))),
        short(edge.weight),
        short(film.run().setting(&film.solved.z).c_x(edge)),
        time(film.tau.times[e]),
        time(film.sigma.times[e]),
        time(film.trial.times[e])
    )
}

fn cell(film: &Film, stage: Stage, v: usize, t: usize) -> String {
    let (x, z, who) = (film.x(), &film.solved.z, name(film.name(v)));
    if stage == Stage::X {
        let filler = x.piece(v, t).map_or(0.0, |piece| piece.filler);
        let note = if filler > 0.0 {
            format!(", of which {} only completes $x$", amount(filler))
        } else {
            String::new()
        };
        return format!(
            "{who} has $x$ = {} in slot {}{note}; up to there it has {} in all.",
            amount(x.mass(v, t)),
            count(t),
            amount(x.total(v, t))
        );
    }
    format!(
        "{who} has $z$ = {} in slot {}; its running total there is {}.",
        z_sum(film, v, t),
        count(t),
        short(z.total(v, t))
    )
}

/// z[v,t] as the sum that gives it.
pub fn z_sum(film: &Film, v: usize, t: usize) -> String {
    let value = short(film.solved.z.mass(v, t));
    match film.run().kernel.written_sum(&film.x().rows[v], t) {
        Some(sum) => format!("{sum} = {value}"),
        None => value,
    }
}

fn slot(film: &Film, stage: Stage, t: usize) -> String {
    let vertices = 0..film.graph().n();
    let is_later = t > film.solved.slots;
    let place = if is_later {
        format!("After slot {}", count(film.solved.slots))
    } else {
        format!("In slot {}", count(t))
    };
    let Some(schedule) = film.schedule(stage) else {
        let (x, z) =
            vertices.fold((0.0, 0.0), |(x, z), v| (x + film.x().mass(v, t), z + film.solved.z.mass(v, t)));
        let waiting = film.run().groundwork.lp.uncovered.get(t - 1).copied().unwrap_or(0.0);
        return format!(
            "In slot {} the load is {} in $x$ and {} in $z$, and $x$ has weight {} waiting.",
            count(t),
            short(x),
            short(z),
            short(waiting)
        );
    };
    let last = if is_later { NEVER } else { t };
    let placed = list(within(&schedule.slots, t - 1, last).into_iter().map(|v| name(film.name(v))));
    let covered =
        list(within(&schedule.times, t - 1, last).into_iter().map(|e| name(&film.graph().edges()[e].name)));
    let or_none = |names: String| if names.is_empty() { "none".to_owned() } else { names };
    format!(
        "{place}, weight {} is waiting. Placed: {}. Covered: {}.",
        short(schedule.uncovered_after(t - 1)),
        or_none(placed),
        or_none(covered)
    )
}
