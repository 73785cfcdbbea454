//! z = βx: plain randomized rounding, which spreads nothing.

use super::definition::{Definition, Member, Totals};
use crate::model::number::{rounded, short};

pub struct Identity {
    pub beta: f64,
}

impl Definition for Identity {
    fn entry(&self, t: usize, from: usize) -> f64 {
        if from == t { self.beta } else { 0.0 }
    }

    fn load(&self, t: usize, last: usize) -> f64 {
        self.entry(t, last)
    }

    fn load_cap(&self) -> f64 {
        self.beta
    }

    fn totals(&self, t: usize, _: &Totals) -> Totals {
        Totals { slot: t, scale: self.beta, lead: 1.0, moment_sum: 0.0 }
    }

    fn member(&self) -> Option<Member> {
        None
    }

    fn formula(&self) -> String {
        if self.beta == 1.0 { "z = x".to_owned() } else { format!("z = {}x", rounded(self.beta, 4)) }
    }

    fn common_factor(&self, _: usize) -> Option<String> {
        Some(short(self.beta))
    }
}
