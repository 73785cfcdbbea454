//! When and where to split blocks. A block that is not split keeps its values, so little progress is lost.

use super::blocks::{Blocks, LANES};
use super::estimate::Estimate;
use crate::lp::best::Best;
use crate::lp::clock::Clock;

/// Blocks are split once they cause this much gap for each unit that the iterations cause. Splitting sooner makes
/// every iteration dearer; later, iterations are spent on the wrong problem.
const SPLIT_AT: f64 = 0.2;
/// They are left alone while they take less than this share of the gap that is allowed.
const TOLERATED_SHARE: f64 = 0.4;
/// Splitting aims at this share of it. A lower aim needs more blocks, and leaves the iterations more room.
const AIMED_SHARE: f64 = 0.2;
/// The number of blocks grows by at most this factor at once. More skips cheap iterations on the way.
const MOST_GROWTH: f64 = 2.8;
/// The horizon grows by this share. More overshoots, and less has to be repeated.
const HORIZON_GROWTH: f64 = 0.125;
/// The share of the bend that is taken to be even over time, as the estimates of it are noisy.
const EVEN_BEND: f64 = 0.1;

/// Fewer blocks make the first iterations cheaper, and leave more to do after splitting.
const FIRST_BLOCKS: usize = 2 * LANES;

/// A block, how many parts it is to have, and the gap that it causes while it is whole.
struct Split {
    after: usize,
    width: usize,
    parts: usize,
    error: f64,
}

impl Split {
    /// The error goes with the square of the width, and is 0 for single slots.
    fn error_with(&self, parts: usize) -> f64 {
        let width = self.width as f64;
        let part = width / parts as f64;
        if parts >= self.width { 0.0 } else { self.error * (part * part - 1.0) / (width * width - 1.0) }
    }

    fn gain(&self) -> f64 {
        self.error_with(self.parts) - self.error_with(self.parts + 1)
    }
}

/// Halves the block that hides the most of `curve`, the weight that the starting order leaves uncovered, until there
/// are enough.
pub fn first_blocks(curve: &[f64], p: f64, n: usize) -> Blocks {
    let horizon = curve.len().min(n.saturating_sub(1)).max(1);
    let clock = Clock::new(p, n, horizon);
    let left = |t: usize| curve.get(t).copied().unwrap_or(0.0);
    let hidden = |after: usize, last: usize| {
        let slope = (left(after) - left(last)) / (last - after) as f64;
        slope * (last - after - 1) as f64 * clock.weight(after, last)
    };
    let mut ends = vec![0, horizon];
    while ends.len() <= FIRST_BLOCKS.min(horizon) {
        let wide = (1..ends.len()).filter(|&b| ends[b] > ends[b - 1] + 1);
        let worst =
            wide.max_by(|&a, &b| hidden(ends[a - 1], ends[a]).total_cmp(&hidden(ends[b - 1], ends[b])));
        let Some(b) = worst else { break };
        ends.insert(b, usize::midpoint(ends[b - 1], ends[b]));
    }
    Blocks::ending_at(ends, p, n)
}

/// More blocks or a later horizon, if those limit the gap more than the iterations do.
pub fn finer_blocks(blocks: &Blocks, guess: &Estimate, gap: f64, most: usize, best: &Best) -> Option<Blocks> {
    let allowed = gap * guess.upper;
    let from_blocks = guess.coarseness + guess.tail;
    let from_iterations = guess.upper - guess.lower - from_blocks;
    if from_blocks <= (from_iterations * SPLIT_AT).max(allowed * TOLERATED_SHARE) {
        return None;
    }
    let mut splits = unsplit(blocks, guess);
    let horizon = blocks.horizon();
    let room = best.graph.n().saturating_sub(horizon + 1);
    if guess.tail > guess.coarseness && room > 0 {
        let width = room.min(1 + (horizon as f64 * HORIZON_GROWTH) as usize);
        splits.push(Split { after: horizon, width, parts: 1, error: guess.tail });
    }
    let most = most.min((blocks.count() as f64 * MOST_GROWTH) as usize).max(splits.len());
    let mut count = splits.len();
    loop {
        let error: f64 = splits.iter().map(|split| split.error_with(split.parts)).sum();
        let is_enough = count >= most || (count > blocks.count() && error <= allowed * AIMED_SHARE);
        let open = splits.iter_mut().filter(|split| split.parts < split.width);
        match open.max_by(|a, b| a.gain().total_cmp(&b.gain())) {
            Some(split) if !is_enough || !count.is_multiple_of(LANES) => split.parts += 1,
            _ => break,
        }
        count += 1;
    }
    let mut ends = vec![0];
    for &Split { after, width, parts, .. } in &splits {
        ends.extend((1..=parts).map(|part| after + width * part / parts));
    }
    (count > blocks.count()).then(|| Blocks::ending_at(ends, best.options.p, best.graph.n()))
}

/// Shares the error out by how much the curve of uncovered weight bends in each block.
fn unsplit(blocks: &Blocks, guess: &Estimate) -> Vec<Split> {
    let last = blocks.count() - 1;
    let even = guess.slopes[0] / blocks.horizon() as f64 * EVEN_BEND;
    let split = |b: usize| {
        let width = blocks.ends[b + 1] - blocks.ends[b];
        let bend = (guess.slopes[b] - guess.slopes[b + 1]).abs() / width as f64 + even;
        let error = blocks.weights[b] * bend * (width * width - 1) as f64;
        Split { after: blocks.ends[b], width, parts: 1, error }
    };
    let mut splits: Vec<Split> = (0..=last).map(split).collect();
    let total: f64 = splits.iter().map(|split| split.error).sum();
    for split in splits.iter_mut().filter(|split| split.error > 0.0) {
        split.error *= guess.coarseness.max(0.0) / total;
    }
    splits[last].error += guess.tail;
    splits
}
