//! The LP in symbols, and its rows for one slot with the instance's numbers.

use super::Film;
use super::solved::NO_MASS;
use crate::lp::coverage::covered;
use crate::model::number::count;
use crate::model::sorting::Sorting;
use crate::prose::{Prose, amount, list, name, say};

const MOST_TERMS: usize = 5;

/// The objective and the kinds of row.
pub fn rules(film: &Film) -> Vec<Prose> {
    let settings = &film.run().settings;
    let objective = if settings.p == 1.0 {
        say!(lab::program::objective)
    } else {
        say!(lab::program::objective_with_power)
    };
    let mut rules = vec![objective, say!(lab::program::slot_rule), say!(lab::program::edge_rule)];
    if settings.knapsack_cover && !film.graph().every_k_is_one() {
        rules.push(say!(lab::program::knapsack_rule));
    }
    rules
}

pub fn slot_row(film: &Film, slot: usize) -> Prose {
    let masses = film.solved.rows.iter().map(|&v| film.x().mass(v, slot)).filter(|&mass| mass > NO_MASS);
    say!(lab::program::slot_row, slot, terms = sum(&masses.collect::<Vec<_>>()))
}

/// The row of edge `e` that decides how much of it waits after `slot`.
pub fn edge_row(film: &Film, e: usize, slot: usize) -> Prose {
    let edge = &film.graph().edges()[e];
    let total = |v: usize| film.x().total(v, slot);
    let mut members = edge.members.clone();
    members.order_by(|&a, &b| total(b).total_cmp(&total(a)));
    let totals: Vec<f64> = members.iter().map(|&v| total(v)).collect();
    let (mut share, mut aside) = covered(&mut totals.clone(), edge.k, film.run().settings.knapsack_cover);
    let (plain_share, _) = covered(&mut totals.clone(), edge.k, false);
    if plain_share <= share + NO_MASS {
        share = plain_share;
        aside = 0;
    }
    let needed = edge.k - aside;
    let factor = if needed == 1 { String::new() } else { count(needed) };
    let waiting = amount((1.0 - share).max(0.0));
    let row = say!(
        lab::program::edge_row,
        who = name(&edge.name),
        factor,
        terms = sum(&totals[aside..]),
        needed,
        waiting
    );
    if aside == 0 {
        return row;
    }
    say!(lab::program::set_aside, row, who = list(members[..aside].iter().map(|&v| name(film.name(v)))))
}

fn sum(terms: &[f64]) -> String {
    if terms.len() > MOST_TERMS {
        return amount(terms.iter().sum());
    }
    terms.iter().map(|&term| amount(term)).collect::<Vec<_>>().join(" + ")
}
