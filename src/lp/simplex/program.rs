//! The LP up to a horizon, with the covering rows found so far, and its dual, in minilp's terms.

use crate::lp::Options;
use crate::lp::clock::Clock;
use crate::lp::lower::Prices;
use crate::model::{Edge, Hypergraph};
use minilp::{ComparisonOp, OptimizationDirection, Problem, Variable};

const UNBOUNDED: (f64, f64) = (0.0, f64::INFINITY);

/// The members outside `ignored` must supply (k − |ignored|) times the fraction covered after `slot`.
#[derive(Clone)]
pub struct Row {
    pub edge: usize,
    pub slot: usize,
    pub ignored: Vec<usize>,
}

#[derive(Clone)]
pub struct Program {
    n: usize,
    edges: Vec<Edge>,
    p: f64,
    horizon: usize,
    rows: Vec<Row>,
    /// minilp's tolerances are absolute, so costs are given to it in this unit.
    unit: f64,
}

pub struct Primal {
    pub value: f64,
    /// y, slot by slot.
    pub totals: Vec<Vec<f64>>,
    /// The covered fraction of each edge, slot by slot.
    pub claimed: Vec<Vec<f64>>,
}

pub struct Dual {
    ends: Vec<usize>,
    slot_prices: Vec<f64>,
    edge_prices: Vec<Vec<f64>>,
}

impl Program {
    pub fn new(graph: &Hypergraph, options: &Options, horizon: usize) -> Self {
        let (n, edges) = (graph.n(), graph.edges().to_vec());
        let weights = || edges.iter().map(|edge| edge.weight);
        let dearest = weights().fold(0.0, f64::max) * Clock::new(options.p, n, horizon).weight(0, horizon);
        let unit = weights().fold(f64::INFINITY, f64::min).max(dearest / 1e6);
        let mut program = Self { n, edges, p: options.p, horizon: 0, rows: Vec::new(), unit };
        program.extend_to(horizon);
        program
    }

    /// Nothing is charged after slot n − 1, so the horizon stops there.
    pub fn extend_to(&mut self, horizon: usize) {
        let horizon = horizon.min(self.n - 1);
        for slot in self.horizon + 1..=horizon {
            self.add((0..self.edges.len()).map(|edge| Row { edge, slot, ignored: Vec::new() }));
        }
        self.horizon = horizon;
    }

    pub fn add(&mut self, rows: impl Iterator<Item = Row>) {
        self.rows.extend(rows);
    }

    /// The members that count in `row`, with their places in the edge, and how much they must supply.
    fn terms<'a>(&'a self, row: &'a Row) -> (impl Iterator<Item = (usize, usize)> + 'a, f64) {
        let edge = &self.edges[row.edge];
        let counted = edge.members.iter().copied().enumerate().filter(|(_, v)| !row.ignored.contains(v));
        (counted, (edge.k - row.ignored.len()) as f64)
    }

    /// g(t) for each slot, in `unit`s.
    fn waiting_costs(&self) -> Vec<f64> {
        let clock = Clock::new(self.p, self.n, self.horizon);
        (0..self.horizon).map(|t| clock.weight(t, t + 1) / self.unit).collect()
    }

    pub fn solve_primal(&self) -> Option<Primal> {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let (mut y, mut u): (Vec<Vec<Variable>>, Vec<Vec<Variable>>) = Default::default();
        for (t, g) in self.waiting_costs().into_iter().enumerate() {
            y.push((0..self.n).map(|_| problem.add_var(0.0, UNBOUNDED)).collect());
            u.push(self.edges.iter().map(|edge| problem.add_var(edge.weight * g, UNBOUNDED)).collect());
            problem.add_constraint(y[t].iter().map(|&y| (y, 1.0)), ComparisonOp::Le, (t + 1) as f64);
            for v in (0..self.n).filter(|_| t > 0) {
                problem.add_constraint([(y[t - 1][v], -1.0), (y[t][v], 1.0)], ComparisonOp::Ge, 0.0);
            }
        }
        for row in &self.rows {
            let (counted, need) = self.terms(row);
            let supply = counted.map(|(_, v)| (y[row.slot - 1][v], 1.0));
            problem.add_constraint(supply.chain([(u[row.slot - 1][row.edge], need)]), ComparisonOp::Ge, need);
        }
        let solution = problem.solve().ok()?;
        let read = |table: &[Vec<Variable>], value: fn(f64) -> f64| {
            table
                .iter()
                .map(|slot| slot.iter().map(|&variable| value(solution[variable])).collect())
                .collect()
        };
        let first_slot: f64 = self.edges.iter().map(|edge| edge.weight).sum();
        let value = first_slot + solution.objective() * self.unit;
        Some(Primal { value, totals: read(&y, |y| y), claimed: read(&u, |u| 1.0 - u) })
    }

    /// minilp does not give dual values, and the lower bound needs them.
    pub fn solve_dual(&self) -> Option<Dual> {
        let (horizon, costs) = (self.horizon, self.waiting_costs());
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let mu: Vec<_> = (1..=horizon).map(|t| problem.add_var(-(t as f64), UNBOUNDED)).collect();
        let mut by_edge = vec![Vec::new(); self.edges.len() * horizon];
        let mut by_vertex: Vec<_> = (0..self.n * horizon).map(|at| vec![(mu[at % horizon], -1.0)]).collect();
        let mut row_prices = Vec::new();
        for row in &self.rows {
            let (counted, need) = self.terms(row);
            let price = problem.add_var(need, UNBOUNDED);
            by_edge[row.edge * horizon + row.slot - 1].push((price, need));
            counted.for_each(|(_, v)| by_vertex[v * horizon + row.slot - 1].push((price, 1.0)));
            row_prices.push(price);
        }
        for at in (0..by_vertex.len()).filter(|at| at % horizon > 0) {
            let order_price = problem.add_var(0.0, UNBOUNDED);
            by_vertex[at - 1].push((order_price, -1.0));
            by_vertex[at].push((order_price, 1.0));
        }
        for (at, terms) in by_edge.into_iter().enumerate() {
            let cost = self.edges[at / horizon].weight * costs[at % horizon];
            problem.add_constraint(terms, ComparisonOp::Le, cost);
        }
        by_vertex.into_iter().for_each(|terms| problem.add_constraint(terms, ComparisonOp::Le, 0.0));
        let solution = problem.solve().ok()?;

        let mut edge_prices: Vec<_> =
            self.edges.iter().map(|edge| vec![0.0; edge.members.len() * horizon]).collect();
        for (row, &price) in self.rows.iter().zip(&row_prices) {
            let t = row.slot - 1;
            for (place, _) in self.terms(row).0 {
                edge_prices[row.edge][place * horizon + t] += solution[price] / costs[t];
            }
        }
        let slot_prices = mu.iter().zip(&costs).map(|(&price, cost)| solution[price] / cost).collect();
        Some(Dual { ends: (0..=horizon).collect(), slot_prices, edge_prices })
    }
}

impl Prices for Dual {
    fn ends(&self) -> &[usize] {
        &self.ends
    }

    fn slot_prices(&self) -> Vec<f64> {
        self.slot_prices.clone()
    }

    fn edge_prices(&self, edge: usize, prices: &mut Vec<f64>) {
        prices.extend(&self.edge_prices[edge]);
    }
}
