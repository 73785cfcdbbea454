//! The true optimum, by a program over subsets of the vertices.

use crate::model::cost::power;
use crate::model::{Hypergraph, Order};

pub const MAX_VERTICES: usize = 20;

/// An edge whose fate the vertices decided so far leave open: members left, how many it needs, weight.
type Open = (u32, u32, f64);

/// `None` above 20 vertices.
pub fn optimum(graph: &Hypergraph, p: f64) -> Option<Order> {
    let n = graph.n();
    if n > MAX_VERTICES {
        return None;
    }
    let mask = |members: &[usize]| members.iter().map(|v| 1 << v).sum();
    let mut open: Vec<Open> =
        graph.edges().iter().map(|edge| (mask(&edge.members), edge.k as u32, edge.weight)).collect();
    let mut cost = vec![0.0; 1 << n];
    fill_uncovered(&mut cost, &mut open, 0, 0.0);

    // From the full set downwards, each entry turns from uncovered weight into the cost still to come.
    let waits: Vec<f64> = (0..=n).map(|t| power(t as f64 + 1.0, p) - power(t as f64, p)).collect();
    let full = cost.len() - 1;
    let best_next = |cost: &[f64], set: usize| {
        let (mut missing, mut best) = (full & !set, (f64::INFINITY, 0));
        while missing != 0 {
            let v = missing.trailing_zeros() as usize;
            best = if cost[set | 1 << v] < best.0 { (cost[set | 1 << v], v) } else { best };
            missing &= missing - 1;
        }
        best
    };
    for set in (0..full).rev() {
        if cost[set] > 0.0 {
            cost[set] = cost[set] * waits[set.count_ones() as usize] + best_next(&cost, set).0;
        }
    }
    let mut set = 0;
    let next = |_| {
        let v = best_next(&cost, set).1;
        set |= 1 << v;
        v
    };
    Some(Order::new(graph, (0..n).map(next).collect(), p))
}

/// Writes the uncovered weight of every subset, deciding the highest vertex first. It only ever adds
/// weights, so light edges survive beside heavy ones. `open[from..]` are the edges still undecided.
fn fill_uncovered(table: &mut [f64], open: &mut Vec<Open>, from: usize, lost: f64) {
    if open.len() == from {
        return table.fill(lost);
    }
    if open.len() - from > 4 * table.len() {
        merge_equal(open, from);
    }
    let (end, bit) = (open.len(), table.len() as u32 / 2);
    for (is_placed, half) in [false, true].into_iter().zip(table.chunks_mut(bit as usize)) {
        let mut lost = lost;
        for index in from..end {
            let (members, need, weight) = open[index];
            let (members, need) = (members & !bit, need - u32::from(is_placed && members & bit != 0));
            if need > members.count_ones() {
                lost += weight;
            } else if need > 0 {
                open.push((members, need, weight));
            }
        }
        fill_uncovered(half, open, end, lost);
        open.truncate(end);
    }
}

fn merge_equal(open: &mut Vec<Open>, from: usize) {
    let mut edges = open.split_off(from);
    edges.sort_by_key(|&(members, need, _)| (members, need));
    let runs = edges.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1));
    open.extend(runs.map(|run| (run[0].0, run[0].1, run.iter().map(|edge| edge.2).sum())));
}
