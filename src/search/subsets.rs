//! The true optimum, by a program over subsets of the vertices: the cost still to come after a set is what its
//! uncovered weight pays for one slot, plus the least cost to come after one more vertex.
//!
//! The sets that differ only in the first `LOW` vertices form a block, which is worked on with vector instructions.

use crate::model::cost::power;
use crate::model::sorting::Sorting;
use crate::model::{Hypergraph, Order};
use std::array::from_fn;

pub const MAX_VERTICES: usize = 20;
/// More makes longer vectors, and a table that grows fourfold with each.
const LOW: usize = 6;
const BLOCK: usize = 1 << LOW;
/// Equal edges are merged when there are more than this many for each set. Merging takes a sort.
const CROWDED: usize = 2;

type Block = [f64; BLOCK];

/// An edge whose fate the vertices decided so far leave open.
#[derive(Clone, Copy)]
struct Open {
    members: u32,
    need: u32,
    weight: f64,
}

struct Program {
    /// By the low members of an edge and its need less 1: 1 for each set of a block that leaves it uncovered.
    falls_short: Vec<[Block; LOW]>,
    /// By the number of high vertices placed: what a unit of weight pays for the next slot.
    waits: Vec<Block>,
    /// The cost still to come.
    blocks: Vec<Block>,
    /// A stack, with the open edges of each level of the descent.
    open: Vec<Open>,
}

/// `None` above 20 vertices.
pub fn optimum(graph: &Hypergraph, p: f64) -> Option<Order> {
    let n = graph.n();
    if n > MAX_VERTICES {
        return None;
    }
    // Vertices in no edge make up a whole block.
    let high = n.saturating_sub(LOW);
    let size = |set: usize| set.count_ones() as usize;
    let wait: Vec<f64> = (0..=n).map(|t| power(t as f64 + 1.0, p) - power(t as f64, p)).collect();
    let bits = bits_of(graph);
    let open = graph.edges().iter().map(|edge| Open {
        members: edge.members.iter().map(|&v| bits[v] as u32).sum(),
        need: edge.k as u32,
        weight: edge.weight,
    });
    let falls_short =
        |members: usize| from_fn(|spare| from_fn(|set| f64::from(size(set & members) <= spare)));
    let mut program = Program {
        falls_short: (0..BLOCK).map(falls_short).collect(),
        waits: (0..=high).map(|placed| from_fn(|set| wait[n.min(placed + size(set))])).collect(),
        blocks: vec![[0.0; BLOCK]; 1 << high],
        open: open.collect(),
    };
    program.descend(0, high, 0, &[0.0; BLOCK]);

    let to_come = program.blocks.as_flattened();
    let mut placed = 0;
    let mut order = Vec::with_capacity(n);
    while let Some(v) = (0..n)
        .filter(|v| placed & bits[*v] == 0)
        .min_by(|&u, &v| to_come[placed | bits[u]].total_cmp(&to_come[placed | bits[v]]))
    {
        placed |= bits[v];
        order.push(v);
    }
    Some(Order::new(graph, order, p))
}

/// Each vertex's bit in a set. The lowest high vertices are decided most often, so they are those in the fewest edges.
fn bits_of(graph: &Hypergraph) -> Vec<usize> {
    let n = graph.n();
    let degrees: Vec<usize> = graph.edges_by_vertex().iter().map(Vec::len).collect();
    let rank = |v: usize| (0..n).filter(|&u| (degrees[u], u) < (degrees[v], v)).count();
    (0..n).map(|v| 1 << ((rank(v) + LOW) % n)).collect()
}

impl Program {
    /// Fills the blocks from `first` on that differ in the lowest `undecided` high vertices, last block first.
    /// `open[from..]` are the edges that `uncovered` does not count yet. Weights are only ever added, so light edges
    /// survive beside heavy ones.
    fn descend(&mut self, first: usize, undecided: usize, from: usize, uncovered: &Block) {
        if self.open.len() - from > CROWDED * (BLOCK << undecided) {
            self.merge_equal(from);
        }
        let end = self.open.len();
        let mut uncovered = *uncovered;
        let mut lost = 0.0;
        for index in from..end {
            let edge = self.open[index];
            if edge.need > edge.members.count_ones() {
                lost += edge.weight;
            } else if edge.members < BLOCK as u32 {
                let falls_short = &self.falls_short[edge.members as usize][edge.need as usize - 1];
                for (sum, short) in uncovered.iter_mut().zip(falls_short) {
                    *sum += edge.weight * short;
                }
            }
        }
        if lost > 0.0 {
            for sum in &mut uncovered {
                *sum += lost;
            }
        }
        let Some(undecided) = undecided.checked_sub(1) else { return self.fill(first, &uncovered) };
        let bit = (BLOCK as u32) << undecided;
        for is_placed in [true, false] {
            for index in from..end {
                let Open { members, need, weight } = self.open[index];
                let is_open = members >= BLOCK as u32 && need <= members.count_ones();
                let need = need - u32::from(is_placed && members & bit != 0);
                if is_open && need > 0 {
                    self.open.push(Open { members: members & !bit, need, weight });
                }
            }
            self.descend(first | usize::from(is_placed) << undecided, undecided, end, &uncovered);
            self.open.truncate(end);
        }
    }

    fn merge_equal(&mut self, from: usize) {
        let mut edges = self.open.split_off(from);
        edges.order_by_key(|edge| (edge.members, edge.need));
        for run in edges.chunk_by(|a, b| a.members == b.members && a.need == b.need) {
            self.open.push(Open { weight: run.iter().map(|edge| edge.weight).sum(), ..run[0] });
        }
    }

    /// Every later block is filled.
    fn fill(&mut self, index: usize, uncovered: &Block) {
        if uncovered[0] == 0.0 {
            return;
        }
        // Until a set has its cost, this holds the least cost after one more vertex that has been seen.
        let mut costs = [f64::INFINITY; BLOCK];
        let mut missing = (self.blocks.len() - 1) & !index;
        if missing == 0 {
            costs[BLOCK - 1] = 0.0;
        }
        while missing != 0 {
            lower_to(&mut costs, &self.blocks[index | 1 << missing.trailing_zeros()]);
            missing &= missing - 1;
        }
        let waits = &self.waits[index.count_ones() as usize];
        for first in (0..BLOCK).step_by(4).rev() {
            let paid = |set: usize| uncovered[first + set] * waits[first + set];
            let both = paid(3) + costs[first + 3];
            let second = paid(2) + least(costs[first + 2], both);
            let only_first = paid(1) + least(costs[first + 1], both);
            let neither = paid(0) + least(costs[first], least(only_first, second));
            costs[first..first + 4].copy_from_slice(&[neither, only_first, second, both]);
            // These sets end a run that has some vertex, and the run before it is the same without that vertex.
            if first > 0 {
                let run = 1 << first.trailing_zeros();
                let (earlier, later) = costs.split_at_mut(first);
                lower_to(&mut earlier[first - run..], later);
            }
        }
        self.blocks[index] = costs;
    }
}

/// Unlike `f64::min`, this is one instruction.
#[inline(always)]
fn least(one: f64, other: f64) -> f64 {
    if one < other { one } else { other }
}

#[inline(always)]
fn lower_to(costs: &mut [f64], others: &[f64]) {
    for (cost, &other) in costs.iter_mut().zip(others) {
        *cost = least(*cost, other);
    }
}
