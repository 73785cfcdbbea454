//! Captions for whole orders.

use super::words::{Caption, at_least, span};
use crate::document::Document;
use crate::document::examples::Example;
use crate::film::{Film, Lineup, MOST_BY_HAND, Rung, within};
use crate::model::number::{counted, percent_at_most};
use crate::prose::{Prose, list, name, say};

/// Costs that differ by less than this share are the same.
const TOLERANCE: f64 = 1e-9;

fn is_below(cost: f64, other: f64) -> bool {
    cost < other * (1.0 - TOLERANCE)
}

fn best_cost(film: &Film) -> f64 {
    film.run().best_cost().min(film.sigma.order.cost)
}

/// The first screen. `film` is `None` until there is something to compare with.
pub fn trying(document: &Document, trial: &Lineup, film: Option<&Film>) -> Caption {
    let graph = &document.graph;
    if graph.edges().is_empty() {
        return Caption::new(say!(lab::order::empty), say!(lab::order::empty_detail));
    }
    let cost = trial.order.cost;
    if !document.trial.is_empty() {
        let verdict = film.map(|film| verdict(film, cost)).unwrap_or_default();
        return Caption::new(say!(lab::order::tried, cost, verdict), cost_rule(trial));
    }
    let challenge = film.map(|film| challenge(film, cost)).unwrap_or_default();
    let headline = say!(
        lab::order::start,
        vertices = counted(graph.n(), "vertex", "vertices"),
        edges = counted(graph.edges().len(), "edge is", "edges are"),
    );
    match document.example {
        Some(Example::Search) => Caption::new(
            say!(lab::order::search, count = graph.n()),
            say!(lab::order::search_detail, challenge),
        ),
        Some(example) => Caption::new(headline, example.line().into()),
        None if graph.n() > MOST_BY_HAND => {
            Caption::new(headline, say!(lab::order::long_detail, kind = graph.kind().title(), challenge))
        }
        None => {
            Caption::new(headline, say!(lab::order::start_detail, kind = graph.kind().title(), challenge))
        }
    }
}

fn cost_rule(lineup: &Lineup) -> Prose {
    if lineup.p == 1.0 {
        say!(lab::order::tried_detail)
    } else {
        say!(lab::order::power_detail, p = lineup.p)
    }
}

fn challenge(film: &Film, cost: f64) -> Prose {
    let best = best_cost(film);
    let greedy = film.solved.greedy.order.cost;
    if film.run().optimum().is_none() {
        say!(lab::order::bounded, best, lower = at_least(film.run().lower_bound()))
    } else if film.graph().n() > MOST_BY_HAND {
        say!(lab::order::proved, best, greedy)
    } else if !is_below(best, cost) {
        say!(lab::order::as_good_as_any)
    } else if is_below(best, greedy) {
        say!(lab::order::challenge, cost = greedy.min(cost))
    } else {
        say!(lab::order::reach, cost = best)
    }
}

fn verdict(film: &Film, cost: f64) -> Prose {
    let best = best_cost(film);
    let greedy = film.solved.greedy.order.cost;
    match film.run().optimum() {
        Some(_) if !is_below(best, cost) => say!(lab::order::as_good_as_any),
        None if !is_below(best, cost) => say!(lab::order::at_best_found),
        _ if is_below(cost, greedy) => say!(lab::order::below_greedy, greedy, best),
        _ if is_below(greedy, cost) => say!(lab::order::above_greedy, greedy),
        _ => say!(lab::order::at_greedy, best),
    }
}

/// For the order of a rung of the ladder.
pub fn chosen(rung: Rung, lineup: &Lineup, film: Option<&Film>) -> Caption {
    let cost = lineup.order.cost;
    match (rung, film.map(Film::run).filter(|run| run.optimum().is_none())) {
        (Rung::Best, None) => Caption::new(say!(lab::order::best, cost), say!(lab::order::best_detail)),
        (Rung::Best, Some(run)) => {
            let lower = run.lower_bound();
            let excess = percent_at_most(cost / lower - 1.0);
            Caption::new(
                say!(lab::order::best_found, cost),
                say!(lab::order::best_found_detail, lower = at_least(lower), excess),
            )
        }
        (Rung::Greedy, _) => Caption::new(say!(lab::order::greedy, cost), say!(lab::order::greedy_detail)),
        (Rung::Yours, _) => Caption::new(say!(lab::order::yours, cost), cost_rule(lineup)),
        (Rung::Sigma, _) if film.is_some_and(|film| film.without_dice().is_some()) => {
            Caption::new(say!(lab::choose::order, cost), say!(lab::choose::done_detail))
        }
        (Rung::Sigma, _) => Caption::new(say!(lab::order::sigma, cost), say!(lab::order::sigma_detail)),
    }
}

pub fn placing(lineup: &Lineup, after: usize, last: usize) -> Caption {
    let graph = &lineup.graph;
    let covered = within(&lineup.times, after, last);
    let span = span(after, last);
    let headline = match lineup.order.vertices[after..last] {
        _ if after >= lineup.curve.len() => say!(lab::order::rest_placed),
        [v] if covered.is_empty() => say!(lab::order::placed_in_vain, who = name(&graph.vertices()[v]), span),
        [v] => {
            let edges = list(covered.iter().map(|&e| name(&graph.edges()[e].name)));
            say!(lab::order::placed, who = name(&graph.vertices()[v]), span, edges)
        }
        _ => say!(
            lab::order::several_placed,
            count = last - after,
            span,
            edges = counted(covered.len(), "edge", "edges")
        ),
    };
    let detail = match lineup.curve.get(last) {
        Some(left) => say!(lab::order::waiting_detail, left),
        None if lineup.p == 1.0 => say!(lab::order::covered_detail, cost = lineup.order.cost),
        None => cost_rule(lineup),
    };
    Caption::new(headline, detail)
}
