//! The best answer so far. Engines only propose an x or prices; the bounds are worked out here.

use super::complete::Server;
use super::lower::{Prices, lower_bound};
use super::{Engine, Options, Relaxation, Round, Status, upper};
use crate::model::cost::{cover_times, uncovered_curve};
use crate::model::{Hypergraph, Order};

/// Bounds this close, as a share of the value, differ only by rounding.
pub const EXACT: f64 = 1e-9;
/// An x that is dearer by no more than this share, which is rounding, replaces the one before.
const AS_GOOD: f64 = 1e-12;

pub struct Best<'a> {
    pub graph: &'a Hypergraph,
    pub start: &'a Order,
    pub options: &'a Options,
    answer: Relaxation,
}

impl<'a> Best<'a> {
    /// Begins with `start` as x, and with the bound that a slot covers at most 1/k of an edge.
    pub fn new(graph: &'a Hypergraph, start: &'a Order, options: &'a Options, engine: Engine) -> Self {
        let x = Server::new(graph.n(), 1.0).fill(&start.vertices);
        let soonest = |k: usize| (k + 1) as f64 / 2.0;
        let mut answer = Relaxation {
            lower: graph.edges().iter().fold(0.0, |sum, edge| sum + edge.weight * soonest(edge.k)),
            upper: start.cost,
            uncovered: Vec::new(),
            x,
            engine,
            status: Status::Stopped,
            iterations: 0,
            rounds: Vec::new(),
        };
        for piece in answer.x.rows.iter_mut().flatten() {
            piece.filler = 0.0;
        }
        if options.knapsack_cover {
            answer.uncovered = uncovered_curve(graph, &cover_times(graph, &start.slots()), graph.n());
        } else {
            (answer.upper, answer.uncovered) = upper::evaluate(graph, &answer.x, options);
        }
        Self { graph, start, options, answer }
    }

    pub fn answer(&self) -> &Relaxation {
        &self.answer
    }

    pub fn server(&self) -> Server {
        Server::new(self.graph.n(), self.options.vertex_cap(self.graph))
    }

    /// Completes what `server` has served, keeps it unless it is worse, and returns its cost.
    pub fn offer_x(&mut self, server: Server) -> f64 {
        let x = server.fill(&self.start.vertices);
        if !upper::is_complete(&x, self.options.vertex_cap(self.graph)) {
            return f64::INFINITY;
        }
        let (cost, uncovered) = upper::evaluate(self.graph, &x, self.options);
        if cost <= self.answer.upper * (1.0 + AS_GOOD) {
            self.answer.x = x;
            self.answer.upper = cost;
            self.answer.uncovered = uncovered;
        }
        cost
    }

    pub fn offer_prices(&mut self, prices: &impl Prices) {
        let bound = lower_bound(self.graph, self.options, prices);
        if bound.is_finite() {
            self.answer.lower = self.answer.lower.max(bound);
        }
    }

    pub fn record_work(&mut self, engine: Engine, iterations: usize) {
        self.answer.engine = engine;
        self.answer.iterations = iterations;
    }

    pub fn record_rounds(&mut self, rounds: Vec<Round>) {
        self.answer.rounds = rounds;
    }

    pub fn is_exact(&self) -> bool {
        self.answer.gap() <= EXACT
    }

    pub fn is_within(&self, gap: f64) -> bool {
        self.answer.gap() <= gap.max(EXACT)
    }

    pub fn finish(mut self) -> Relaxation {
        if self.is_exact() {
            self.answer.status = Status::Exact;
            self.answer.lower = self.answer.upper;
        } else if self.is_within(self.options.gap_for(self.graph)) {
            self.answer.status = Status::WithinGap;
        }
        self.answer
    }
}
