//! The LP up to a horizon, with the covering rows found so far, and its dual, in minilp's terms.

use super::guard::IsWanted;
use super::solution::{Dual, VIOLATED};
use crate::lp::clock::Clock;
use crate::lp::coverage::covered;
use crate::lp::{Cut, Options};
use crate::model::sorting::Sorting;
use crate::model::{Edge, Hypergraph};
use minilp::{ComparisonOp, OptimizationDirection, Problem, Solution, Variable};

/// A row with less slack than this may have a price.
const TIGHT: f64 = 1e-6;
/// The largest cost that minilp is given. Beyond it rounding errors pass its tolerance; a lower one loses light edges.
const DEAREST: f64 = 1e6;
const UNBOUNDED: (f64, f64) = (0.0, f64::INFINITY);

/// The members outside `ignored` must supply (k − |ignored|) times the fraction covered after `slot`.
struct Row {
    edge: usize,
    slot: usize,
    ignored: Vec<usize>,
}

/// Always solved.
pub struct Program<'a> {
    graph: &'a Hypergraph,
    p: f64,
    rows: Vec<Row>,
    /// minilp's tolerances are absolute, so costs are given to it in this unit.
    unit: f64,
    /// g(t) for each slot up to the horizon, in `unit`s.
    costs: Vec<f64>,
    /// Slot by slot: the running total of each vertex, and the uncovered fraction of each edge.
    y: Vec<Vec<Variable>>,
    u: Vec<Vec<Variable>>,
    solution: Solution,
}

pub struct Primal {
    pub value: f64,
    /// y, slot by slot.
    pub totals: Vec<Vec<f64>>,
    /// The covered fraction of each edge, slot by slot.
    pub claimed: Vec<Vec<f64>>,
}

impl Row {
    /// The members that count, with their places in the edge, and how much they must supply.
    fn terms<'a>(&'a self, graph: &'a Hypergraph) -> (impl Iterator<Item = (usize, usize)> + 'a, f64) {
        let edge = &graph.edges()[self.edge];
        let counted = edge.members.iter().copied().enumerate().filter(|(_, v)| !self.ignored.contains(v));
        (counted, (edge.k - self.ignored.len()) as f64)
    }

    /// Its left side, which must be at least the number returned with it.
    fn constraint(
        &self,
        graph: &Hypergraph,
        y: &[Vec<Variable>],
        u: &[Vec<Variable>],
    ) -> (Vec<(Variable, f64)>, f64) {
        let (counted, need) = self.terms(graph);
        let supply = counted.map(|(_, v)| (y[self.slot - 1][v], 1.0));
        (supply.chain([(u[self.slot - 1][self.edge], need)]).collect(), need)
    }
}

impl<'a> Program<'a> {
    pub fn new(graph: &'a Hypergraph, options: &Options, horizon: usize) -> Option<Self> {
        Self::solved(graph, options.p, horizon, Vec::new())
    }

    pub fn extended_to(self, horizon: usize) -> Option<Self> {
        Self::solved(self.graph, self.p, horizon, self.rows)
    }

    /// Adds the plain rows of the slots that `rows` does not reach. Nothing is charged after slot n − 1.
    fn solved(graph: &'a Hypergraph, p: f64, horizon: usize, mut rows: Vec<Row>) -> Option<Self> {
        let n = graph.n();
        let edges = graph.edges();
        let horizon = horizon.min(n - 1);
        let reached = rows.iter().map(|row| row.slot).max().unwrap_or(0);
        for slot in reached + 1..=horizon {
            rows.extend((0..edges.len()).map(|edge| Row { edge, slot, ignored: Vec::new() }));
        }
        let clock = Clock::new(p, n, horizon);
        let weights = edges.iter().map(|edge| edge.weight);
        let dearest = weights.clone().fold(0.0, f64::max) * clock.weight(0, horizon);
        let unit = weights.fold(f64::INFINITY, f64::min).max(dearest / DEAREST);
        let costs: Vec<f64> = (0..horizon).map(|t| clock.weight(t, t + 1) / unit).collect();

        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mut y: Vec<Vec<Variable>> = Vec::new();
        let mut u: Vec<Vec<Variable>> = Vec::new();
        for (t, g) in costs.iter().enumerate() {
            y.push((0..n).map(|_| problem.add_var(0.0, UNBOUNDED)).collect());
            u.push(edges.iter().map(|edge| problem.add_var(edge.weight * g, UNBOUNDED)).collect());
            problem.add_constraint(y[t].iter().map(|&y| (y, 1.0)), ComparisonOp::Le, (t + 1) as f64);
            for v in (0..n).filter(|_| t > 0) {
                problem.add_constraint([(y[t - 1][v], -1.0), (y[t][v], 1.0)], ComparisonOp::Ge, 0.0);
            }
        }
        for (terms, need) in rows.iter().map(|row| row.constraint(graph, &y, &u)) {
            problem.add_constraint(terms, ComparisonOp::Ge, need);
        }
        Some(Self { graph, p, rows, unit, costs, y, u, solution: problem.solve().ok()? })
    }

    /// The row of this edge and slot that the solution violates most, if it violates any.
    fn violated_row(&self, edge: usize, slot: usize) -> Option<Cut> {
        let Edge { members, k, .. } = &self.graph.edges()[edge];
        let total = |v: usize| self.solution[self.y[slot - 1][v]];
        let (allowed, size) = covered(&mut Vec::from_iter(members.iter().map(|&v| total(v))), *k, true);
        let claimed = 1.0 - self.solution[self.u[slot - 1][edge]];
        (claimed > allowed + VIOLATED).then(|| {
            let mut ignored = members.clone();
            ignored.order_by(|&u, &v| total(v).total_cmp(&total(u)));
            ignored.truncate(size);
            Cut { edge, slot, ignored, claimed, allowed }
        })
    }

    fn places(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let edges = self.graph.edges().len();
        (1..=self.costs.len()).flat_map(move |slot| (0..edges).map(move |edge| (edge, slot)))
    }

    pub fn violated_rows(&self) -> Vec<Cut> {
        self.places().filter_map(|(edge, slot)| self.violated_row(edge, slot)).collect()
    }

    /// One round: from the first slot on, adds what is violated by then, and goes on from the present basis.
    pub fn tightened(mut self, is_wanted: IsWanted) -> Option<Self> {
        for (edge, slot) in self.places() {
            if let Some(Cut { ignored, .. }) = self.violated_row(edge, slot) {
                is_wanted().then_some(())?;
                let row = Row { edge, slot, ignored };
                let (terms, need) = row.constraint(self.graph, &self.y, &self.u);
                self.solution = self.solution.add_constraint(terms, ComparisonOp::Ge, need).ok()?;
                self.rows.push(row);
            }
        }
        Some(self)
    }

    /// The first round at one go, solved anew. An edge that needs all members gets the row of each, which imply its others.
    pub fn restarted_with(self, cuts: &[Cut]) -> Option<Self> {
        let edges = self.graph.edges();
        let needs_all = |edge: usize| edges[edge].k == edges[edge].members.len();
        let mut rows = Vec::new();
        for row in self.rows {
            if needs_all(row.edge) {
                let members = &edges[row.edge].members;
                let all_but = |v: &usize| members.iter().copied().filter(|u| u != v).collect();
                rows.extend(members.iter().map(|v| Row { ignored: all_but(v), ..row }));
            } else {
                rows.push(row);
            }
        }
        let violated = cuts.iter().filter(|cut| !needs_all(cut.edge));
        rows.extend(violated.map(|cut| Row { edge: cut.edge, slot: cut.slot, ignored: cut.ignored.clone() }));
        Self::solved(self.graph, self.p, self.costs.len(), rows)
    }

    pub fn primal(&self) -> Primal {
        let read = |table: &[Vec<Variable>], value: fn(f64) -> f64| {
            table
                .iter()
                .map(|slot| slot.iter().map(|&variable| value(self.solution[variable])).collect())
                .collect()
        };
        let value = self.graph.total_weight() + self.solution.objective() * self.unit;
        Primal { value, totals: read(&self.y, |y| y), claimed: read(&self.u, |u| 1.0 - u) }
    }

    /// minilp does not give dual values, and the lower bound needs them. Only tight rows can have a price.
    pub fn solve_dual(&self, Primal { totals, claimed, .. }: &Primal) -> Option<Dual> {
        let graph = self.graph;
        let costs = &self.costs;
        let horizon = costs.len();
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let mu: Vec<_> = (1..=horizon).map(|t| problem.add_var(-(t as f64), UNBOUNDED)).collect();
        let mut by_edge = vec![Vec::new(); graph.edges().len() * horizon];
        let mut by_vertex: Vec<_> =
            (0..graph.n() * horizon).map(|at| vec![(mu[at % horizon], -1.0)]).collect();
        let mut priced = Vec::new();
        for row in &self.rows {
            let t = row.slot - 1;
            let (counted, need) = row.terms(graph);
            let supply: f64 = row.terms(graph).0.map(|(_, v)| totals[t][v]).sum();
            if supply < need * claimed[t][row.edge] + TIGHT {
                let price = problem.add_var(need, UNBOUNDED);
                by_edge[row.edge * horizon + t].push((price, need));
                for (_, v) in counted {
                    by_vertex[v * horizon + t].push((price, 1.0));
                }
                priced.push((row, price));
            }
        }
        for (v, t) in (0..graph.n()).flat_map(|v| (1..horizon).map(move |t| (v, t))) {
            if totals[t][v] < totals[t - 1][v] + TIGHT {
                let price = problem.add_var(0.0, UNBOUNDED);
                by_vertex[v * horizon + t - 1].push((price, -1.0));
                by_vertex[v * horizon + t].push((price, 1.0));
            }
        }
        for (at, terms) in by_edge.into_iter().enumerate().filter(|(_, terms)| !terms.is_empty()) {
            problem.add_constraint(
                terms,
                ComparisonOp::Le,
                graph.edges()[at / horizon].weight * costs[at % horizon],
            );
        }
        for terms in by_vertex {
            problem.add_constraint(terms, ComparisonOp::Le, 0.0);
        }
        let solution = problem.solve().ok()?;

        let mut edge_prices: Vec<_> =
            graph.edges().iter().map(|edge| vec![0.0; edge.members.len() * horizon]).collect();
        for (row, price) in priced {
            let t = row.slot - 1;
            for (place, _) in row.terms(graph).0 {
                edge_prices[row.edge][place * horizon + t] += solution[price] / costs[t];
            }
        }
        let slot_prices = mu.iter().zip(costs).map(|(&price, cost)| solution[price] / cost).collect();
        Some(Dual { ends: (0..=horizon).collect(), slot_prices, edge_prices })
    }
}
