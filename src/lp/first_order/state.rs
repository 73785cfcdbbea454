//! The variables of the saddle problem, each a row of vectors that runs along the blocks.
//!
//! Per block, an edge of weight w adds to the Lagrangian
//! - if a plain sum covers it: w·(1 + a·(Σ y/k − 1)), with a in 0..=1;
//! - if it is small: w·(Σ a_v·y_v + 1 − the k smallest a), with a kept where those add up to at most 1 (see `prox`);
//! - otherwise: w·(c + Σ a_v·(y_v + d_v − c) + λ·((|e| − k)·c − Σ d_v)). The deficits d_v ≥ c − y_v may
//!   add up to (|e| − k)·c, which says the same as all its knapsack-cover rows. For k = |e| they vanish.

use super::blocks::{Blocks, LANES, pack, unpack};
use super::prox::MOST_MEMBERS;
use crate::lp::Options;
use crate::lp::lower::Prices;
use crate::model::cost::{cover_times, uncovered_curve};
use crate::model::{Hypergraph, Order};
use wide::f32x4;

/// Keeps products of weights inside the range of `f32`. The bounds use the true weights.
pub const LIGHTEST: f64 = 1e-9;

/// Greedy's rate of covering is taken over at least one such part of the time so far. Longer is smoother, and vaguer.
const SHORTEST_SPAN_PARTS: usize = 8;

/// Four blocks of one variable, and their values at the last restart.
#[derive(Clone, Copy, Default)]
pub struct Variable {
    pub now: f32x4,
    pub anchor: f32x4,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// One row: a.
    Sum,
    /// Rows: a for each member.
    Small,
    /// Rows: c, then a for each member.
    All,
    /// Rows: c, a for each member, λ, then d for each member.
    Some,
}

pub struct Term {
    pub form: Form,
    pub k: f32,
    pub weight: f32,
    pub members: std::ops::Range<usize>,
    pub rows: std::ops::Range<usize>,
}

pub struct State<'a> {
    graph: &'a Hypergraph,
    pub blocks: Blocks,
    pub terms: Vec<Term>,
    pub members: Vec<u32>,
    /// The weight that counts as 1.
    pub unit: f64,
    pub cap: f32,
    pub y: Vec<Variable>,
    pub mu: Vec<Variable>,
    pub edge_rows: Vec<Variable>,
    /// The weight that the starting order leaves uncovered over time, in `unit`s.
    start_curve: Vec<f64>,
}

impl Term {
    /// Which of its rows is the first to hold a price.
    pub fn first_price(&self) -> usize {
        match self.form {
            Form::Sum | Form::Small => 0,
            Form::All | Form::Some => 1,
        }
    }
}

/// How many rows the edges' variables take.
pub fn row_count(terms: &[Term]) -> usize {
    terms.last().map_or(0, |term| term.rows.end)
}

impl<'a> State<'a> {
    /// Starts from the order `start`.
    pub fn new(graph: &'a Hypergraph, options: &Options, start: &Order, blocks: Blocks) -> Self {
        let unit = graph.edges().iter().map(|edge| edge.weight).fold(0.0, f64::max);
        let mut terms = Vec::new();
        let mut members = Vec::new();
        for edge in graph.edges() {
            let size = edge.members.len();
            let (form, rows) = match edge.k {
                k if k == 1 || !options.knapsack_cover => (Form::Sum, 1),
                _ if size <= MOST_MEMBERS => (Form::Small, size),
                k if k == size => (Form::All, 1 + size),
                _ => (Form::Some, 2 + 2 * size),
            };
            terms.push(Term {
                form,
                k: edge.k as f32,
                weight: (edge.weight / unit).max(LIGHTEST) as f32,
                members: members.len()..members.len() + size,
                rows: row_count(&terms)..row_count(&terms) + rows,
            });
            members.extend(edge.members.iter().map(|&v| v as u32));
        }
        let slots = start.slots();
        let times = cover_times(graph, &slots);
        let start_curve: Vec<f64> =
            uncovered_curve(graph, &times, graph.n()).iter().map(|w| w / unit).collect();
        let mut state = Self {
            graph,
            blocks,
            terms,
            members,
            unit,
            cap: options.vertex_cap(graph) as f32,
            y: Vec::new(),
            mu: Vec::new(),
            edge_rows: Vec::new(),
            start_curve,
        };
        state.warm_start(&slots, &times);
        state
    }

    fn warm_start(&mut self, slots: &[usize], times: &[usize]) {
        let budgets = pack(self.blocks.budgets.iter().copied());
        let placed = |slot: usize| {
            budgets.iter().map(move |&t| (t - (slot - 1) as f32).fast_max(f32x4::ZERO).fast_min(f32x4::ONE))
        };
        self.y = slots.iter().flat_map(|&slot| placed(slot)).map(Variable::at).collect();
        self.mu = pack(self.price_scales()).into_iter().map(Variable::at).collect();
        self.edge_rows.reserve_exact(row_count(&self.terms) * budgets.len());
        for (term, &time) in self.terms.iter().zip(times) {
            let price = if term.form == Form::Sum { 1.0 } else { 1.0 / term.k };
            for row in 0..term.rows.len() {
                self.edge_rows.extend(placed(time).map(|covered| {
                    Variable::at(match row {
                        0 if row < term.first_price() => covered,
                        _ if row <= term.members.len() + 1 => (1.0 - covered) * price,
                        _ => f32x4::ZERO,
                    })
                }));
            }
        }
    }

    /// Roughly what a slot is worth in each block: the best rate at which the starting order goes on to cover.
    pub fn price_scales(&self) -> Vec<f64> {
        let left = |t: usize| self.start_curve.get(t).copied().unwrap_or(0.0);
        let end = self.start_curve.len();
        let rate = |&budget: &f64| {
            let t = (budget as usize).min(end.saturating_sub(1));
            let spans = (0..)
                .map(|doubling| (2 + t / SHORTEST_SPAN_PARTS) << doubling)
                .take_while(|&span| span <= 2 * end + 2);
            spans.map(|span| (left(t) - left(t + span)) / span as f64).fold(LIGHTEST, f64::max)
        };
        self.blocks.budgets.iter().map(rate).collect()
    }

    /// Carries every variable over to other blocks.
    pub fn move_to(&mut self, blocks: Blocks) {
        let places = self.blocks.locate(&blocks);
        let vectors = self.blocks.vectors();
        for table in [&mut self.y, &mut self.mu, &mut self.edge_rows] {
            let mut moved = Vec::with_capacity(table.len() / vectors * blocks.vectors());
            for row in table.chunks(vectors) {
                let old = |b: usize| row[b / LANES].now.as_array()[b % LANES];
                let between = |(b, share): (usize, f32)| old(b) + (old(b + 1) - old(b)) * share;
                let groups = places.as_chunks::<LANES>().0.iter();
                moved.extend(groups.map(|group| Variable::at(f32x4::from_array(group.map(between)))));
            }
            *table = moved;
        }
        self.blocks = blocks;
    }

    /// y of every vertex in block `b`.
    pub fn totals(&self, b: usize) -> impl Iterator<Item = f64> {
        let rows = self.y.chunks(self.blocks.vectors());
        rows.map(move |row| f64::from(row[b / LANES].now.as_array()[b % LANES]))
    }

    pub fn rows_of(&self, term: &Term) -> &[Variable] {
        &self.edge_rows[term.rows.start * self.blocks.vectors()..term.rows.end * self.blocks.vectors()]
    }
}

impl Variable {
    pub fn at(value: f32x4) -> Self {
        Self { now: value, anchor: value }
    }
}

impl Prices for State<'_> {
    fn ends(&self) -> &[usize] {
        &self.blocks.ends
    }

    fn slot_prices(&self) -> Vec<f64> {
        unpack(self.mu.iter().map(|mu| mu.now)).map(|mu| mu * self.unit).collect()
    }

    fn edge_prices(&self, edge: usize, prices: &mut Vec<f64>) {
        let term = &self.terms[edge];
        let weight = self.graph.edges()[edge].weight;
        let vectors = self.blocks.vectors();
        let rows = &self.rows_of(term)[term.first_price() * vectors..];
        let (rows, scale) = match term.form {
            Form::Sum => (rows, weight / f64::from(term.k)),
            Form::Small | Form::All | Form::Some => (&rows[..term.members.len() * vectors], weight),
        };
        for a in rows {
            prices.extend(a.now.to_array().map(|a| f64::from(a) * scale));
        }
    }
}
