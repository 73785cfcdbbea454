//! Exercises on orders and greedy.

use super::instance::{VERTICES, spelled};
use crate::course::task::{Clip, Task};
use crate::document::{Cursor, Stage};
use crate::film::question::Answer;
use crate::film::{Film, Subject};
use crate::model::number::short;
use crate::model::random::Random;
use crate::prose::{amount, list, name, say, sections};
use crate::search::scores;

fn after_slot(slot: usize) -> Cursor {
    Cursor { stage: Stage::Instance, step: slot as u16 }
}

fn member_slots(film: &Film, e: usize) -> Vec<usize> {
    (1..=VERTICES)
        .filter(|&slot| film.graph().edges()[e].members.contains(&film.trial.order.vertices[slot - 1]))
        .collect()
}

pub fn cover_time(film: &Film, random: &mut Random) -> Option<Task> {
    let e = random.below(film.graph().edges().len());
    let edge = &film.graph().edges()[e];
    let time = film.trial.times[e];
    let slots = member_slots(film, e);
    let text = sections!(
        exercises::cover_time,
        order = spelled(film, &film.trial.order.vertices),
        edge = name(&edge.name),
        slots = list(slots.iter().map(|slot| slot.to_string().into())),
        k = edge.k,
        time,
    );
    let slips = [
        ("first", *slots.first()? as f64),
        ("last", *slots.last()? as f64),
        ("cost", edge.weight * time as f64),
    ];
    let clip = Clip::new(Cursor::default(), after_slot(time)).lighting(Subject::Edge(e));
    Task::number(text, time as f64, &slips, clip.with_hypergraph())
}

pub fn cost(film: &Film, _: &mut Random) -> Option<Task> {
    let edges = film.graph().edges();
    let times = &film.trial.times;
    let cost = film.trial.order.cost;
    let terms = edges.iter().zip(times).map(|(edge, time)| format!("{} · {time}", short(edge.weight)));
    let order = spelled(film, &film.trial.order.vertices);
    let text = sections!(exercises::cost, order, terms = Vec::from_iter(terms).join(" + "), cost);
    let slips = [
        ("unweighted", times.iter().sum::<usize>() as f64),
        ("first", (0..edges.len()).map(|e| edges[e].weight * member_slots(film, e)[0] as f64).sum()),
        ("one less", cost - film.graph().total_weight()),
    ];
    Task::number(text, cost, &slips, Clip::default().with_hypergraph())
}

pub fn greedy_pick(film: &Film, _: &mut Random) -> Option<Task> {
    let first = film.trial.order.vertices[0];
    let next = film.trial.order.vertices[1];
    let stale = scores(film.graph(), &[false; VERTICES]);
    let scores = scores(film.graph(), &Vec::from_iter((0..VERTICES).map(|v| v == first)));
    let others: Vec<usize> = (0..VERTICES).filter(|&v| v != first).collect();
    if others.iter().any(|&v| v != next && scores[v] >= scores[next] - 1e-6) {
        return None;
    }
    let score = |&v: &usize| say!(exercises::pieces::score, amount = amount(scores[v]), who = film.name(v));
    let text = sections!(
        exercises::greedy,
        first = name(film.name(first)),
        scores = list(others.iter().map(score)),
        next = name(film.name(next)),
    );
    let runner_up = others.iter().position(|&v| others.iter().all(|&other| stale[other] <= stale[v]))?;
    let options = others.iter().map(|&v| (film.name(v).to_owned(), v == next)).collect();
    let clip = Clip::new(after_slot(1), after_slot(2)).with_hypergraph();
    Some(Task::new(
        text,
        Answer::Choice { options, several: false },
        &[("stale", runner_up as f64)],
        clip.into(),
    ))
}
