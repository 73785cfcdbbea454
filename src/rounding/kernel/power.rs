//! The power family, which is not from the paper: K(t, t′) = β · A(t′) / (t · A(t+1)), where A(1) = 1 and
//! A(s+1) = A(s) · (1 + a/s), so that A(s) grows like s^a.
//!
//! Running totals use m(s) = (A(s) − 1)/a. That has a recurrence of its own, so nothing is divided by a small a,
//! and at a = 0 it is the harmonic number H(s − 1).

use super::definition::{Definition, FIRST_LEAP, Member, Totals};
use crate::model::number::{rounded, short};

pub struct Power(pub Member);

impl Power {
    /// ln(A(to) / A(from)) / a, by Stirling's series. From `FIRST_LEAP` on it is exact to 13 digits.
    fn log_growth(&self, from: usize, to: usize) -> f64 {
        let a = self.0.decay;
        let square = a * a;
        let centre = |s: usize| s as f64 + (a - 1.0) / 2.0;
        let correction = |s: usize| {
            let small = 1.0 / (centre(s) * centre(s));
            let second = (3.0 * square - 7.0) / 960.0;
            let third = (3.0 * square * square - 18.0 * square + 31.0) / 8064.0;
            (1.0 - square) * small * (1.0 / 24.0 + small * (second + small * third))
        };
        libm::log(centre(to) / centre(from)) + correction(to) - correction(from)
    }

    /// A(from) / A(to), for `from` ≤ `to`.
    fn shrinkage(&self, from: usize, to: usize) -> f64 {
        let a = self.0.decay;
        let early: f64 = (from..to.min(FIRST_LEAP)).map(|s| s as f64 / (s as f64 + a)).product();
        early * libm::exp(-a * self.log_growth(from.max(FIRST_LEAP), to.max(FIRST_LEAP)))
    }

    /// (A(t+1) / A(after+1) − 1) / a.
    fn relative_growth(&self, after: usize, t: usize) -> f64 {
        if t == after + 1 {
            return 1.0 / t as f64;
        }
        let log_growth = self.log_growth(after + 1, t.saturating_add(1));
        let exponent = self.0.decay * log_growth;
        if exponent == 0.0 { log_growth } else { log_growth * (libm::expm1(exponent) / exponent) }
    }
}

impl Definition for Power {
    fn entry(&self, t: usize, from: usize) -> f64 {
        self.0.beta / (t as f64 + self.0.decay) * self.shrinkage(from, t)
    }

    fn load(&self, t: usize, last: usize) -> f64 {
        self.load_cap() * (last as f64 / t as f64) * self.shrinkage(last + 1, t + 1)
    }

    fn load_cap(&self) -> f64 {
        self.0.beta / (self.0.decay + 1.0)
    }

    fn totals(&self, t: usize, earlier: &Totals) -> Totals {
        let Member { beta, decay } = self.0;
        let lead = earlier.lead + (1.0 + decay * earlier.lead) * self.relative_growth(earlier.slot, t);
        Totals {
            slot: t,
            scale: beta / (1.0 + decay * lead),
            lead,
            moment_sum: t as f64 * (lead - 1.0) / (decay + 1.0),
        }
    }

    fn member(&self) -> Option<Member> {
        Some(self.0)
    }

    fn formula(&self) -> String {
        let beta = rounded(self.0.beta, 4);
        let decay = self.0.decay;
        if decay == 0.0 {
            format!("K(t, t′) = {beta}/t")
        } else if decay == 1.0 {
            format!("K(t, t′) = {beta}t′/(t(t+1))")
        } else if decay == 2.0 {
            format!("K(t, t′) = {beta}t′(t′+1)/(t(t+1)(t+2))")
        } else {
            format!(
                "K(t, t′) = {beta}Γ(t′+{})Γ(t)/(Γ(t′)Γ(t+{}))",
                rounded(decay, 4),
                rounded(decay + 1.0, 4)
            )
        }
    }

    fn common_factor(&self, t: usize) -> Option<String> {
        (self.0.decay == 0.0).then(|| format!("({}/{t})", short(self.0.beta)))
    }
}
