//! A banded, positive semidefinite system, solved by Cholesky's method.

/// A pivot that elimination has shrunk to this share of its entry is rounding noise, and its unknown is left at 0.
const NOISE: f64 = 1e-14;

/// The lower half of a symmetric matrix with no entry further than `band` from the diagonal.
pub struct Banded {
    band: usize,
    /// Row after row, each ending at the diagonal.
    entries: Vec<f64>,
}

impl Banded {
    pub fn new(size: usize, band: usize) -> Self {
        Self { band, entries: vec![0.0; size * (band + 1)] }
    }

    fn at(&self, row: usize, column: usize) -> usize {
        (row + 1) * self.band + column
    }

    /// An entry above the diagonal is left to its mirror image.
    pub fn add(&mut self, row: usize, column: usize, value: f64) {
        if column <= row {
            let at = self.at(row, column);
            self.entries[at] += value;
        }
    }

    /// Turns `values` from the right side into the solution.
    pub fn solve(mut self, values: &mut [f64]) {
        // The diagonal of the factor is kept inverted.
        for row in 0..values.len() {
            let first = row.saturating_sub(self.band);
            for column in first..=row {
                let own = &self.entries[self.at(row, first)..self.at(row, column)];
                let other = &self.entries[self.at(column, first)..self.at(column, column)];
                let at = self.at(row, column);
                let rest = self.entries[at] - dot(own, other);
                self.entries[at] = match rest {
                    _ if column < row => rest * self.entries[self.at(column, column)],
                    _ if rest > NOISE * self.entries[at] => 1.0 / rest.sqrt(),
                    _ => 0.0,
                };
            }
            let own = &self.entries[self.at(row, first)..self.at(row, row)];
            values[row] = (values[row] - dot(own, &values[first..row])) * self.entries[self.at(row, row)];
        }
        for row in (0..values.len()).rev() {
            values[row] *= self.entries[self.at(row, row)];
            for column in row.saturating_sub(self.band)..row {
                values[column] -= self.entries[self.at(row, column)] * values[row];
            }
        }
    }
}

fn dot(one: &[f64], other: &[f64]) -> f64 {
    one.iter().zip(other).map(|(one, other)| one * other).sum()
}
