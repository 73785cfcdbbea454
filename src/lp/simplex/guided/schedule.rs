//! The LP with a variable for each class of equal totals, and the rows that the guide finds nearly tight. Most edges then
//! have one row in a slot, which goes into the objective, or none.

use super::classes::{CONSTANTS, Classes, EMPTY, WHOLE, classes};
use super::faces::{allowed, tight_rows};
use crate::lp::coverage::covered;
use crate::lp::simplex::guard::IsWanted;
use crate::lp::simplex::solution::VIOLATED;
use crate::model::Hypergraph;
use minilp::{ComparisonOp, OptimizationDirection, Problem};

/// A row with less slack in the guide is kept. A higher limit adds rows, and spares solving again.
const NEARLY_TIGHT: f64 = 0.05;
/// How often it is solved again with the rows that it violated.
const MOST_SOLVES: usize = 12;
/// Coefficients are sums of a few small fractions, so closer ones differ only by rounding.
const SAME: f64 = 1e-9;

/// A linear function of the classes' values, as a coefficient for each.
type Linear = Vec<f64>;

/// What an edge pays for as long as its members stay in these classes.
struct Term {
    k: usize,
    classes: Vec<usize>,
    cost: f64,
    /// The covered fraction is at most each of these.
    bounds: Vec<Linear>,
}

impl Term {
    /// Adds the bounds that `totals` of the members meet within `tolerance`. There are `count` classes.
    fn add_bounds(&mut self, totals: &[f64], tolerance: f64, count: usize) {
        let (level, rows) = tight_rows(totals, self.k, tolerance, |place| self.classes[place] == EMPTY);
        let cap = (rows.is_empty() || level > 1.0 - tolerance).then(|| linear([(WHOLE, 1.0)], count));
        let rows = rows.into_iter().map(|shares| linear(self.classes.iter().copied().zip(shares), count));
        for bound in cap.into_iter().chain(rows) {
            // No value is negative, so a bound with no smaller coefficient than another says nothing more.
            let implies =
                |one: &Linear, other: &Linear| one.iter().zip(other).all(|(one, other)| *one <= other + SAME);
            if !self.bounds.iter().any(|known| implies(known, &bound)) {
                self.bounds.retain(|known| !implies(&bound, known));
                self.bounds.push(bound);
            }
        }
    }
}

fn linear(parts: impl IntoIterator<Item = (usize, f64)>, count: usize) -> Linear {
    let mut coefficients = vec![0.0; count];
    for (class, coefficient) in parts.into_iter().filter(|&(class, _)| class != EMPTY) {
        coefficients[class] += coefficient;
    }
    coefficients
}

/// What minilp may still be given, as variables × (variables + rows) summed over its solves. On a symmetric instance
/// the guide finds few totals equal, and this runs out.
#[derive(Clone, Copy)]
pub struct Budget(pub usize);

impl Budget {
    fn spend(&mut self, variables: usize, rows: usize) -> Option<()> {
        self.0 = self.0.saturating_sub(variables.saturating_mul(variables + rows));
        (!self.is_spent()).then_some(())
    }

    pub fn is_spent(self) -> bool {
        self.0 == 0
    }
}

/// y slot by slot, optimal among those with the equalities that `rough` has within `tolerance`. `waits` is g(t).
pub fn solve(
    graph: &Hypergraph,
    waits: &[f64],
    rough: &[Vec<f64>],
    tolerance: f64,
    budget: &mut Budget,
    is_wanted: IsWanted,
) -> Option<Vec<Vec<f64>>> {
    let classes = classes(graph, rough, tolerance);
    budget.spend(classes.count, 0)?;
    let mut terms = terms(graph, waits, rough, &classes);
    for _ in 0..MOST_SOLVES {
        is_wanted().then_some(())?;
        budget.spend(classes.count, terms.iter().map(|term| term.bounds.len() - 1).sum())?;
        let values = solve_once(&classes, &terms)?;
        let mut is_violated = false;
        for term in &mut terms {
            let totals: Vec<f64> = term.classes.iter().map(|&class| values[class]).collect();
            let claimed =
                term.bounds.iter().map(|bound| allowed(bound, &values)).fold(f64::INFINITY, f64::min);
            if claimed > covered(&mut totals.clone(), term.k, true).0 + VIOLATED {
                is_violated = true;
                term.add_bounds(&totals, VIOLATED / 2.0, classes.count);
            }
        }
        if !is_violated {
            return Some(
                classes.of.iter().map(|slot| slot.iter().map(|&class| values[class]).collect()).collect(),
            );
        }
    }
    None
}

fn terms(graph: &Hypergraph, waits: &[f64], rough: &[Vec<f64>], classes: &Classes) -> Vec<Term> {
    let heaviest = graph.edges().iter().map(|edge| edge.weight).fold(0.0, f64::max);
    let mut terms: Vec<Term> = Vec::new();
    for edge in graph.edges() {
        for (slot, wait) in waits.iter().enumerate() {
            let cost = edge.weight / heaviest * wait;
            let own: Vec<usize> = edge.members.iter().map(|&v| classes.of[slot][v]).collect();
            match terms.last_mut() {
                Some(last) if slot > 0 && last.classes == own => last.cost += cost,
                _ => {
                    let mut term = Term { k: edge.k, classes: own, cost, bounds: Vec::new() };
                    let totals: Vec<f64> = edge.members.iter().map(|&v| rough[slot][v]).collect();
                    term.add_bounds(&totals, NEARLY_TIGHT, classes.count);
                    terms.push(term);
                }
            }
        }
    }
    terms
}

/// The value of each class. A term's covered fraction is its first bound, less a loss that its other bounds force.
fn solve_once(classes: &Classes, terms: &[Term]) -> Option<Vec<f64>> {
    let count = classes.count;
    let gain = |class: usize| terms.iter().map(|term| term.cost * term.bounds[0][class]).sum::<f64>();
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let variables: Vec<_> =
        (CONSTANTS..count).map(|class| problem.add_var(-gain(class), (0.0, 1.0))).collect();
    let varying = |row: &[f64]| -> Vec<_> {
        let pairs = variables.iter().copied().zip(row[CONSTANTS..].iter().copied());
        pairs.filter(|(_, coefficient)| coefficient.abs() > SAME).collect()
    };
    let mut rises = Vec::new();
    for (slot, now) in classes.of.iter().enumerate() {
        let served = linear(now.iter().map(|&class| (class, 1.0)), count);
        problem.add_constraint(varying(&served), ComparisonOp::Le, (slot + 1) as f64 - served[WHOLE]);
        for (&before, &after) in classes.of[slot.saturating_sub(1)].iter().zip(now) {
            if before != after && before != EMPTY && after != WHOLE && !rises.contains(&(before, after)) {
                rises.push((before, after));
                let rise = linear([(before, -1.0), (after, 1.0)], count);
                problem.add_constraint(varying(&rise), ComparisonOp::Ge, -rise[WHOLE]);
            }
        }
    }
    for term in terms.iter().filter(|term| term.bounds.len() > 1) {
        let loss = problem.add_var(term.cost, (0.0, f64::INFINITY));
        for bound in &term.bounds[1..] {
            let beyond: Linear =
                bound.iter().zip(&term.bounds[0]).map(|(bound, first)| bound - first).collect();
            let mut row = varying(&beyond);
            row.push((loss, 1.0));
            problem.add_constraint(row, ComparisonOp::Ge, -beyond[WHOLE]);
        }
    }
    let solution = problem.solve().ok()?;
    Some([0.0, 1.0].into_iter().chain(variables.iter().map(|&variable| solution[variable])).collect())
}
