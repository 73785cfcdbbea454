//! Captions for the stages from x to σ.

use super::words::{Caption, at_least, span};
use crate::film::solved::NO_MASS;
use crate::film::{Act, Film, MOST_BY_HAND, within};
use crate::lp::Status;
use crate::lp::coverage::covered_fractions;
use crate::model::cost::NEVER;
use crate::model::number::{counted, rounded, short};
use crate::model::sorting::Sorting;
use crate::prose::{Prose, amount, list, name, say};
use crate::rounding::{Kernel, Spread};

/// How many entries of a tail its headline gives.
const TAIL_TERMS: usize = 3;
/// Edges that are partly covered are named, if they are few and the part is not too small to see.
const MOST_PARTLY_COVERED: usize = 7;
const LEAST_COVERED: f64 = 0.005;
/// A vertex that spreading brings forward by fewer slots is no argument for it.
const LEAST_GAIN: usize = 3;

/// Each vertex's mass of x in the span, the largest first.
fn masses(film: &Film, after: usize, last: usize) -> Vec<(usize, f64)> {
    let mass = |&v: &usize| (v, film.x().total(v, last) - film.x().total(v, after));
    let mut masses: Vec<_> = film.solved.rows.iter().map(mass).filter(|&(_, mass)| mass > NO_MASS).collect();
    masses.order_by_key(|&(_, mass)| -(mass / NO_MASS).round() as i64);
    masses
}

pub fn splitting(film: &Film, act: Act) -> Caption {
    let run = film.run();
    let cost = run.fractional_cost();
    let (after, last) = match act {
        Act::Slots { after, .. } if after >= film.solved.horizon => {
            return Caption::new(say!(lab::split::filler), say!(lab::split::filler_detail));
        }
        Act::Slots { after, last } => (after, last),
        Act::Opening => return Caption::new(say!(lab::split::opening), say!(lab::split::opening_detail)),
        _ => {
            let is_whole =
                film.x().rows.iter().all(|row| matches!(row[..], [piece] if piece.first == piece.last));
            let is_exact = run.groundwork.lp.status == Status::Exact;
            let detail = match (is_whole, is_exact) {
                (true, true) => say!(lab::split::closing_whole_detail),
                (true, false) => say!(lab::split::closing_near_detail),
                (false, _) => say!(lab::split::closing_detail),
            };
            let headline = if is_exact {
                say!(lab::split::closing_exact, cost)
            } else {
                say!(lab::split::closing, cost, lower = at_least(run.lower_bound()))
            };
            return Caption::new(headline, detail);
        }
    };
    let masses = masses(film, after, last);
    let share =
        |&(v, mass): &(usize, f64)| say!(lab::split::share, amount = amount(mass), who = name(film.name(v)));
    let headline = match masses[..] {
        _ if last > after + 1 => {
            say!(
                lab::split::run,
                span = span(after, last),
                vertices = counted(masses.len(), "vertex", "vertices")
            )
        }
        [(v, _)] => say!(lab::split::whole, slot = last, who = name(film.name(v))),
        _ => say!(lab::split::shared, slot = last, shares = list(masses.iter().map(share))),
    };
    let detail = match run.groundwork.lp.uncovered.get(last) {
        Some(&left) => still_waiting(film, last, left),
        None => say!(lab::split::covered_detail, cost),
    };
    Caption::new(headline, detail)
}

/// After slot `last`, when the LP leaves the weight `left` waiting.
fn still_waiting(film: &Film, last: usize, left: f64) -> Prose {
    let graph = film.graph();
    let totals: Vec<f64> = (0..graph.n()).map(|v| film.x().total(v, last)).collect();
    let fractions = covered_fractions(graph, &totals, film.run().settings.knapsack_cover);
    let partly: Vec<usize> = (0..fractions.len())
        .filter(|&e| fractions[e] > LEAST_COVERED && fractions[e] < 1.0 - LEAST_COVERED)
        .collect();
    if partly.is_empty() || partly.len() > MOST_PARTLY_COVERED {
        return say!(lab::split::waiting_detail, left);
    }
    let part = |&e: &usize| {
        say!(lab::split::partly, amount = amount(fractions[e]), who = name(&graph.edges()[e].name))
    };
    say!(lab::split::partly_detail, edges = list(partly.iter().map(part)), left)
}

pub fn spreading(film: &Film, act: Act) -> Caption {
    let kernel = film.run().kernel;
    let formula = kernel.formula();
    let headline = match (act, film.solved.featured(1)) {
        (Act::Opening, _) if kernel.has_tail() => {
            return Caption::new(say!(lab::spread::opening), say!(lab::spread::opening_detail));
        }
        (Act::Closing, _) => return spread(film),
        (Act::OneMass, Some(v)) => {
            let slot: usize = 1;
            let mass = film.x().mass(v, slot);
            let who = name(film.name(v));
            let tail: Vec<String> =
                (slot..slot + TAIL_TERMS).map(|t| short(mass * kernel.entry(t, slot))).collect();
            if kernel.has_tail() {
                say!(lab::spread::one_mass, amount = amount(mass), who, slot, tail = tail.join(", "))
            } else {
                say!(lab::spread::plain_mass, amount = amount(mass), who, slot)
            }
        }
        (Act::Slots { after, last }, _) if last > after + 1 || !kernel.has_tail() => {
            say!(lab::spread::run, span = span(after, last))
        }
        (Act::Slots { after: 0, last }, _) => say!(lab::spread::rest_of_slot, slot = last),
        (Act::Slots { last, .. }, _) => say!(lab::spread::slot, slot = last),
        _ => say!(lab::spread::plain),
    };
    let detail = match act {
        _ if !kernel.has_tail() => say!(lab::spread::plain_detail, formula),
        Act::OneMass => say!(lab::spread::one_mass_detail, formula),
        Act::Slots { after, last } if last > after + 1 && kernel.entry(last, last) < 1.0 => {
            say!(lab::spread::late_detail)
        }
        _ => say!(lab::spread::detail, formula),
    };
    Caption::new(headline, detail)
}

fn spread(film: &Film) -> Caption {
    let kernel = film.run().kernel;
    let is_certain = (0..film.graph().n()).all(|v| film.solved.z.landing(v, 1.0) != NEVER);
    let headline = match (is_certain, kernel.has_tail()) {
        (false, _) => say!(lab::spread::closing_short),
        (true, true) => gain(film),
        (true, false) => say!(lab::spread::plain),
    };
    let cap = amount(kernel.load_cap());
    let is_heavy = kernel.load_cap() > 1.0;
    Caption::new(
        headline,
        if is_heavy {
            let balance = kernel.beta().map(|_| say!(lab::spread::balance)).unwrap_or_default();
            say!(lab::spread::closing_detail, cap, balance)
        } else {
            say!(lab::spread::closing_light_detail, cap)
        },
    )
}

/// What spreading has bought, for the vertex that gains most by it.
fn gain(film: &Film) -> Prose {
    let solved = &film.solved;
    let unspread = Spread::new(film.x(), Kernel::Identity { beta: 1.0 });
    let sure_slots = |v: usize| [solved.z.landing(v, 1.0), unspread.landing(v, 1.0)];
    let gain = |&v: &usize| {
        let [spread, plain] = sure_slots(v);
        plain.saturating_sub(spread)
    };
    let top = solved.rows.iter().take(solved.used.min(MOST_BY_HAND)).rev().copied();
    let Some(v) = top.max_by_key(gain).filter(|v| gain(v) >= LEAST_GAIN) else {
        return say!(lab::spread::closing);
    };
    let [spread, plain] = sure_slots(v);
    say!(lab::spread::closing_sooner, who = name(film.name(v)), spread, plain)
}

pub fn landing(film: &Film, act: Act) -> Caption {
    let (after, last) = match act {
        Act::Slots { after, last } => (after, last),
        Act::Opening => return Caption::new(say!(lab::land::opening), say!(lab::land::opening_detail)),
        _ => return landed(film),
    };
    let tau = &film.draw.tau;
    let is_later = last > film.solved.slots;
    let mut landed = within(tau, after, if is_later { NEVER } else { last });
    landed.order_by_key(|&v| film.solved.row_of[v]);
    let place = |&v: &usize| match tau[v] {
        NEVER => say!(lab::land::never, who = name(film.name(v))),
        slot => say!(lab::land::place, who = name(film.name(v)), slot),
    };
    let who = list(landed.iter().map(|&v| name(film.name(v))));
    let headline = match landed.len() {
        0 => say!(lab::land::none, span = span(after, last)),
        _ if is_later => say!(lab::land::later, places = list(landed.iter().map(place))),
        count if last > after + 1 => {
            let totals = counted(count, "running total reaches its", "running totals reach their");
            say!(lab::land::run, span = span(after, last), totals)
        }
        1 => say!(lab::land::one, slot = last, who),
        _ => say!(lab::land::several, slot = last, who),
    };
    Caption::new(headline, say!(lab::land::detail))
}

/// The slots of τ that hold a vertex, each once.
fn taken_slots(film: &Film) -> Vec<usize> {
    let mut slots: Vec<usize> = film.sigma.order.vertices.iter().map(|&v| film.draw.tau[v]).collect();
    slots.dedup();
    slots
}

fn landed(film: &Film) -> Caption {
    let taken = taken_slots(film);
    let is_crowded = taken.len() < film.graph().n();
    let has_gaps = taken.last().is_some_and(|&last| last > taken.len());
    let flawed = |flaw: Prose| say!(lab::land::closing, flaw);
    let headline = match (is_crowded, has_gaps) {
        _ if taken.last() == Some(&NEVER) => say!(lab::land::closing_endless),
        (true, true) => flawed(say!(lab::land::crowded_and_empty)),
        (true, false) => flawed(say!(lab::land::crowded)),
        (false, true) => flawed(say!(lab::land::empty)),
        (false, false) => say!(lab::land::closing_order),
    };
    let lower = film.run().lower_bound();
    let detail = match film.draw.tau_cost {
        cost if cost.is_infinite() => say!(lab::land::endless_detail),
        cost if cost < lower && is_crowded => say!(lab::land::below_detail, cost, lower),
        cost => say!(lab::land::closing_detail, cost),
    };
    Caption::new(headline, detail)
}

pub fn closing_ranks(film: &Film, act: Act) -> Caption {
    let run = film.run();
    match act {
        Act::Opening => {
            let is_crowded = taken_slots(film).len() < film.graph().n();
            let headline =
                if is_crowded { say!(lab::ranks::opening) } else { say!(lab::ranks::opening_calm) };
            Caption::new(headline, say!(lab::ranks::opening_detail))
        }
        Act::Draws => {
            let expected = run.expected_cost();
            let ratio = format!("{:.2}", expected / run.fractional_cost());
            let headline = match run.exact_expectation {
                _ if film.without_dice().is_some() => {
                    say!(lab::ranks::draws_beaten, expected, cost = film.sigma.order.cost)
                }
                Some(_) => say!(lab::ranks::draws, expected, ratio),
                None => say!(lab::ranks::draws_sampled, count = run.sample.costs.len(), expected, ratio),
            };
            let detail = match run.guarantee().map(|ratio| rounded(ratio, 3)) {
                Some(ratio) if run.settings.p > 1.0 => say!(lab::ranks::stated_detail, ratio),
                Some(ratio) => say!(lab::ranks::proved_detail, ratio),
                None => say!(lab::ranks::unproved_detail),
            };
            Caption::new(headline, detail)
        }
        _ => Caption::new(
            say!(lab::ranks::closing, cost = film.sigma.order.cost),
            say!(
                lab::ranks::closing_detail,
                lower = at_least(run.lower_bound()),
                greedy = film.solved.greedy.order.cost
            ),
        ),
    }
}
