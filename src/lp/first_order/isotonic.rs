//! Projection onto non-decreasing sequences, by pooling adjacent violators.

#[derive(Clone, Copy, Default)]
pub struct Pool {
    sum: f32,
    weight: f32,
    start: usize,
}

/// Makes `values` non-decreasing wherever that matters after clipping to 0..=`cap`. `pools` is scratch space.
pub fn make_rising(values: &mut [f32], weights: &[f32], cap: f32, pools: &mut [Pool]) {
    // A head at or below 0 and a tail at or above the cap are clipped whatever they pool with.
    let Some(first) = values.iter().position(|&value| value > 0.0) else { return };
    let Some(last) = values.iter().rposition(|&value| value < cap).filter(|&last| last > first) else {
        return;
    };
    let (values, weights) = (&mut values[first..=last], &weights[first..=last]);
    let mut top = Pool { sum: values[0] * weights[0], weight: weights[0], start: 0 };
    let mut depth = 0;
    for (start, (&value, &weight)) in values.iter().zip(weights).enumerate().skip(1) {
        if top.sum < value * top.weight {
            pools[depth] = top;
            depth += 1;
            top = Pool { sum: value * weight, weight, start };
            continue;
        }
        top.sum += value * weight;
        top.weight += weight;
        while let Some(below) =
            pools[..depth].last().filter(|low| low.sum * top.weight >= top.sum * low.weight)
        {
            top = Pool { sum: below.sum + top.sum, weight: below.weight + top.weight, start: below.start };
            depth -= 1;
        }
    }
    pools[depth] = top;
    let mut end = values.len();
    for pool in pools[..=depth].iter().rev() {
        values[pool.start..end].fill(pool.sum / pool.weight);
        end = pool.start;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::random::Random;

    #[test]
    fn agrees_with_the_max_min_formula() {
        let mut random = Random::new(1);
        for _ in 0..500 {
            let values: Vec<f32> = (0..8).map(|_| random.unit() as f32 * 2.0 - 0.5).collect();
            let weights: Vec<f32> = (0..8).map(|_| random.between(1, 5) as f32).collect();
            let mean = |s: usize, t: usize| {
                (s..=t).map(|i| values[i] * weights[i]).sum::<f32>() / weights[s..=t].iter().sum::<f32>()
            };
            let mut projected = values.clone();
            make_rising(&mut projected, &weights, 1.0, &mut [Pool::default(); 8]);
            for (i, value) in projected.iter().enumerate() {
                let exact =
                    (0..=i).map(|s| (i..8).map(|t| mean(s, t)).fold(9.0, f32::min)).fold(-9.0, f32::max);
                assert!((value.clamp(0.0, 1.0) - exact.clamp(0.0, 1.0)).abs() < 1e-5);
            }
        }
    }
}
