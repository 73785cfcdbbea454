//! The knapsack-cover rows of one edge that are tight, or nearly so.

use crate::lp::coverage::covered;

/// With more tied members than this, only runs of neighbours among them are ignored, and not every subset.
const MOST_TIED: usize = 6;

/// A row, as each member's share in the covered fraction: 0 in S, and otherwise 1/(k − |S|).
pub type Shares = Vec<f64>;

pub fn allowed(shares: &[f64], totals: &[f64]) -> f64 {
    shares.iter().zip(totals).map(|(share, total)| share * total).sum()
}

/// The covered fraction, and the rows that allow at most `tolerance` more. A member that `is_absent` stays out of S.
pub fn tight_rows(
    totals: &[f64],
    k: usize,
    tolerance: f64,
    is_absent: impl Fn(usize) -> bool,
) -> (f64, Vec<Shares>) {
    let size = totals.len();
    let level = covered(&mut totals.to_vec(), k, true).0;
    let above: Vec<usize> = (0..size).filter(|&place| totals[place] > level + tolerance).collect();
    let is_tied = |&place: &usize| (totals[place] - level).abs() <= tolerance && !is_absent(place);
    let tied: Vec<usize> = (0..size).filter(is_tied).collect();
    let room = (k - 1).saturating_sub(above.len());

    let mut rows = Vec::new();
    let mut consider = |ignored: &mut dyn Iterator<Item = usize>| {
        let mut shares = vec![1.0; size];
        let mut need = k as f64;
        for place in above.iter().copied().chain(ignored) {
            shares[place] = 0.0;
            need -= 1.0;
        }
        for share in &mut shares {
            *share /= need;
        }
        if need >= 1.0 && allowed(&shares, totals) <= level + tolerance {
            rows.push(shares);
        }
    };
    if k == size && tied.len() > room {
        // The rows of single members imply the others.
        for &kept in &tied {
            consider(&mut tied.iter().copied().filter(|&place| place != kept));
        }
    } else if tied.len() <= MOST_TIED {
        for subset in (0..1_u32 << tied.len()).filter(|subset| subset.count_ones() as usize <= room) {
            consider(&mut (0..tied.len()).filter(|bit| subset >> bit & 1 == 1).map(|bit| tied[bit]));
        }
    } else {
        consider(&mut std::iter::empty());
        for length in 1..=room.min(tied.len()) {
            for start in 0..tied.len() {
                consider(&mut tied.iter().copied().cycle().skip(start).take(length));
            }
        }
    }
    (level, rows)
}
