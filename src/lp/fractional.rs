//! A fractional schedule x, stored as runs of slots so that it never needs an n × n array.

use serde::{Deserialize, Serialize};

/// Slots `first..=last` of one vertex, each with the same mass.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Piece {
    pub first: usize,
    pub last: usize,
    /// x[v,t] for each slot of the piece.
    pub mass: f64,
    /// The part of `mass` that completion added and the LP did not ask for.
    pub filler: f64,
}

impl Piece {
    /// How many of its slots are at or before `t`.
    pub fn slots_by(&self, t: usize) -> usize {
        (self.last.min(t) + 1).saturating_sub(self.first)
    }
}

/// For each vertex, its pieces: in slot order, disjoint, and with positive mass.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Fractional {
    pub rows: Vec<Vec<Piece>>,
}

impl Fractional {
    /// From `rows[v][t - 1]`.
    pub fn from_dense(rows: &[Vec<f64>]) -> Self {
        let pieces = |row: &Vec<f64>| {
            let used = (1..).zip(row).filter(|&(_, &mass)| mass > 0.0);
            used.map(|(t, &mass)| Piece { first: t, last: t, mass, filler: 0.0 }).collect()
        };
        Self { rows: rows.iter().map(pieces).collect() }
    }

    pub fn n(&self) -> usize {
        self.rows.len()
    }

    /// The last slot that holds mass.
    pub fn slots(&self) -> usize {
        self.rows.iter().filter_map(|row| row.last()).map(|piece| piece.last).max().unwrap_or(0)
    }

    pub fn piece(&self, v: usize, t: usize) -> Option<&Piece> {
        let row = &self.rows[v];
        row.get(row.partition_point(|piece| piece.last < t)).filter(|piece| piece.first <= t)
    }

    /// x[v,t].
    pub fn mass(&self, v: usize, t: usize) -> f64 {
        self.piece(v, t).map_or(0.0, |piece| piece.mass)
    }

    /// y[v,t] = x[v,1] + … + x[v,t].
    pub fn total(&self, v: usize, t: usize) -> f64 {
        let begun = self.rows[v].iter().take_while(|piece| piece.first <= t);
        begun.fold(0.0, |sum, piece| sum + piece.mass * piece.slots_by(t) as f64)
    }
}
