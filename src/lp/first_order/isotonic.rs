//! Projection onto non-decreasing sequences, four at a time and without a branch.
//!
//! The projection is constant on pools of neighbours, at their weighted mean. A pass takes a guess at the pools, and
//! mends it: two neighbours belong together if the pool's mean up to the first is at least the mean at the second.
//! This active-set method ends at the exact answer, and the pools of the last iteration are nearly right already.

use wide::f32x4;

/// One place of four sequences.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub value: f32x4,
    pub weight: f32x4,
    /// The projection.
    pub fitted: f32x4,
}

/// Fits `places` for the pools in `joined`, which marks each place that shares its pool with the one before, and mends
/// those. Returns the largest fault that it found.
pub fn fit(places: &mut [Place], joined: &mut [f32x4]) -> f32x4 {
    let mut sum = f32x4::ZERO;
    let mut weight = f32x4::ZERO;
    for (place, &is_joined) in places.iter_mut().zip(&*joined) {
        sum = (sum & is_joined) + place.value * place.weight;
        weight = (weight & is_joined) + place.weight;
        place.fitted = sum / weight;
    }
    let mut fault = f32x4::ZERO;
    let Some((last, earlier)) = places.split_last_mut() else { return fault };
    let mut mean = last.fitted;
    for (place, is_joined) in earlier.iter_mut().zip(&mut joined[1..]).rev() {
        let so_far = place.fitted;
        let belongs = so_far.simd_ge(mean);
        fault = fault.fast_max((so_far - mean).abs() & (belongs ^ *is_joined));
        mean = is_joined.select(mean, so_far);
        place.fitted = mean;
        *is_joined = belongs;
    }
    fault
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::random::Random;

    #[test]
    fn ends_at_the_max_min_formula_from_any_pools() {
        let mut random = Random::new(1);
        let mut joined = [f32x4::ZERO; 8];
        for _ in 0..500 {
            let values: Vec<f32> = (0..8).map(|_| random.unit() as f32 * 2.0 - 0.5).collect();
            let weights: Vec<f32> = (0..8).map(|_| random.between(1, 5) as f32).collect();
            let mean = |s: usize, t: usize| {
                (s..=t).map(|i| values[i] * weights[i]).sum::<f32>() / weights[s..=t].iter().sum::<f32>()
            };
            let place =
                |i: usize| Place { value: values[i].into(), weight: weights[i].into(), ..Place::default() };
            let mut places: Vec<Place> = (0..8).map(place).collect();
            assert!((0..12).any(|_| fit(&mut places, &mut joined) == f32x4::ZERO));
            for (i, place) in places.iter().enumerate() {
                let exact =
                    (0..=i).map(|s| (i..8).map(|t| mean(s, t)).fold(9.0, f32::min)).fold(-9.0, f32::max);
                assert!((place.fitted.to_array()[0] - exact).abs() < 1e-5);
            }
        }
    }
}
