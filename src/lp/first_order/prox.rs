//! The exact step for the prices of a small edge with knapsack-cover rows. It needs no deficits, and about half as
//! many iterations as they do, but its work grows with the square of the edge's size.
//!
//! The members' totals z are raised towards a common level c, each by at most ℓ, and a price is what its member was
//! raised by. With s = |e| − k, c and ℓ follow from two conditions:
//! - the raised totals cover the edge to c: Σ (c − ℓ − z)₊ = s · c;
//! - the k smallest raises add up to `reach`, unless c stops at 0 or 1.
//!
//! If i members are raised, and j of them by all of ℓ, both are linear. Then c is the least over i of the greatest
//! over j of their solutions.

use wide::f32x4;

/// Edges of up to this many members take the exact step. Each further size adds code, and gains less.
pub const MOST_MEMBERS: usize = 6;

/// 1 / (i − 2s + s²/j), by s, i − 1 and j − 1.
static INVERSE_SLOPES: [[[f32; MOST_MEMBERS]; MOST_MEMBERS]; MOST_MEMBERS] = {
    let mut table = [[[0.0; MOST_MEMBERS]; MOST_MEMBERS]; MOST_MEMBERS];
    let mut at = 0;
    while at < MOST_MEMBERS.pow(3) {
        let spare = at / MOST_MEMBERS.pow(2);
        let i = at / MOST_MEMBERS % MOST_MEMBERS;
        let j = at % MOST_MEMBERS;
        let s = spare as f32;
        table[spare][i][j] = 1.0 / ((i + 1) as f32 - 2.0 * s + s * s / (j + 1) as f32);
        at += 1;
    }
    table
};

/// Sorts each lane, without a branch.
#[inline(always)]
pub fn sort(values: &mut [f32x4]) {
    for next in 1..values.len() {
        let mut carried = values[next];
        for value in &mut values[..next] {
            let low = value.fast_min(carried);
            carried = value.fast_max(carried);
            *value = low;
        }
        values[next] = carried;
    }
}

/// How far each of `totals` is raised. The edge needs all but `spare` of them.
#[inline(always)]
pub fn raises<const SIZE: usize>(totals: [f32x4; SIZE], spare: usize, reach: f32x4) -> [f32x4; SIZE] {
    let mut sums = totals;
    sort(&mut sums);
    let mut means = sums;
    for j in 1..SIZE {
        sums[j] += sums[j - 1];
        means[j] = sums[j] * (1.0 / (j + 1) as f32);
    }
    let s = f32x4::splat(spare as f32);
    let slopes = &INVERSE_SLOPES[spare];
    let mut level = f32x4::ONE;
    for i in 0..SIZE {
        if i >= spare {
            let mut greatest = f32x4::ZERO;
            for j in 0..=i {
                greatest = greatest.fast_max((reach + sums[i] - s * means[j]) * slopes[i][j]);
            }
            level = level.fast_min(greatest);
        }
    }
    let mut most = f32x4::ZERO;
    for (j, &mean) in means.iter().enumerate() {
        most = most.fast_max(level - mean - s * level * (1.0 / (j + 1) as f32));
    }
    let mut raises = totals;
    for raise in &mut raises {
        *raise = (level - *raise).fast_max(f32x4::ZERO).fast_min(most);
    }
    raises
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lp::coverage::covered;
    use crate::model::random::Random;

    /// The step minimises ½ · Σ raise² − `reach` · (the covered fraction), so no other raises may do better.
    #[test]
    fn no_nearby_raises_do_better() {
        let mut random = Random::new(2);
        for round in 0..400 {
            let k = 2 + round % 4;
            let reach = random.unit();
            let totals: [f64; 5] = std::array::from_fn(|_| random.unit() * 1.2);
            let found =
                raises(totals.map(|total| f32x4::splat(total as f32)), 5 - k, f32x4::splat(reach as f32));
            let found = found.map(|raise| f64::from(raise.to_array()[0]));
            let objective = |raises: [f64; 5]| {
                let mut raised: Vec<f64> =
                    totals.iter().zip(raises).map(|(total, raise)| total + raise).collect();
                raises.iter().map(|raise| raise * raise / 2.0).sum::<f64>()
                    - reach * covered(&mut raised, k, true).0
            };
            for _ in 0..200 {
                let nearby = found.map(|raise| (raise + 0.01 * (random.below(3) as f64 - 1.0)).max(0.0));
                assert!(objective(found) <= objective(nearby) + 1e-6, "round {round}");
            }
        }
    }
}
