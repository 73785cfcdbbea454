//! Gauss–Legendre integration.

/// From the first guess at a node, this many reach the precision of `f64`.
const NEWTON_STEPS: usize = 6;

/// Nodes in 0..1 and their weights. They are exact for polynomials of degree below 2 · `count`.
pub fn gauss_legendre(count: usize) -> Vec<(f64, f64)> {
    let order = count as f64;
    // The Legendre polynomial and its derivative.
    let legendre = |x: f64| {
        let step = |(value, before): (f64, f64), j: f64| {
            (((2.0 * j + 1.0) * x * value - j * before) / (j + 1.0), value)
        };
        let (value, before) = (0..count).map(|j| j as f64).fold((1.0, 0.0), step);
        (value, order * (x * value - before) / (x * x - 1.0))
    };
    let node = |index: usize| {
        let mut x = libm::cos(std::f64::consts::PI * (index as f64 + 0.75) / (order + 0.5));
        for _ in 0..NEWTON_STEPS {
            let (value, slope) = legendre(x);
            x -= value / slope;
        }
        let slope = legendre(x).1;
        ((1.0 - x) / 2.0, 1.0 / ((1.0 - x * x) * slope * slope))
    };
    (0..count).map(node).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn integrates_the_highest_power_exactly() {
        for count in [1, 2, 7, 40] {
            let nodes = super::gauss_legendre(count);
            let integral: f64 = nodes.iter().map(|(x, weight)| weight * x.powi(2 * count as i32 - 1)).sum();
            crate::testing::assert_close(integral, 0.5 / count as f64, 1e-13);
        }
    }
}
