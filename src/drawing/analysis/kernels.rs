//! Charts about kernels and tail bounds.

use super::sampled;
use crate::drawing::chart::{Axis, Chart, Scale, Series, Style};
use crate::drawing::ink::Ink;
use crate::lp::Fractional;
use crate::model::Kind;
use crate::model::number::rounded;
use crate::rounding::expectation::fewer_than;
use crate::rounding::{Kernel, Spread};
use crate::theory::guarantee::Proof;
use crate::theory::tail::{self, Tail};

pub const SLOTS: usize = 12;
const SHOWN: usize = 24;

fn slots(last: usize) -> Axis {
    Axis::new("slot", 0.5, last as f64 + 0.5, Scale::Whole)
}

fn by_slot(last: usize, value: impl Fn(usize) -> f64) -> Vec<(f64, f64)> {
    (1..=last).map(|t| (t as f64, value(t))).collect()
}

fn spread_from(slot: usize, mass: f64, kernel: Kernel) -> Spread {
    Spread::new(&Fractional::from_dense(&[[vec![0.0; slot - 1], vec![mass]].concat()]), kernel)
}

/// What becomes of one unit of mass in `slot`.
pub fn unit_spread(kernel: Kernel, slot: usize) -> Chart {
    let z = spread_from(slot, 1.0, kernel);
    let series = vec![
        Series::new("z", Ink::Z, Style::Bars(0.8), by_slot(SHOWN, |t| z.mass(0, t))),
        Series::new("running total", Ink::Text, Style::Line, by_slot(SHOWN, |t| z.total(0, t))),
        Series::new("sure to have landed", Ink::Tau, Style::Dashed, [(0.5, 1.0), (SHOWN as f64 + 0.5, 1.0)]),
    ];
    Chart::new(slots(SHOWN), Axis::new("", 0.0, z.mass(0, slot).max(2.0) * 1.05, Scale::Plain), series)
}

/// The load of z when x fills the first `SLOTS` slots.
pub fn load(kernel: Kernel) -> Chart {
    let cap = kernel.load_cap();
    let series = vec![
        Series::new("load", Ink::Z, Style::Bars(0.8), by_slot(SHOWN, |t| kernel.load(t, SLOTS))),
        Series::new("cap", Ink::Text, Style::Dashed, [(0.5, cap), (SHOWN as f64 + 0.5, cap)]),
    ];
    Chart::new(slots(SHOWN), Axis::new("", 0.0, cap * 1.2, Scale::Plain), series)
}

pub fn shape(masses: &[f64]) -> Chart {
    let bars = Series::new(
        "mass, before scaling to a sum of 1",
        Ink::X,
        Style::Bars(0.85),
        by_slot(SLOTS, |t| masses[t - 1]),
    );
    Chart::new(slots(SLOTS), Axis::new("", 0.0, 1.0, Scale::Plain), vec![bars])
}

/// The proved ratio of each kind against β, and `observed` ratios on one instance.
pub fn trade_off(observed: Vec<(f64, f64)>) -> Chart {
    let kinds =
        [(Kind::Gmssc, "any k", Ink::Tau), (Kind::Mssc, "k = 1", Ink::X), (Kind::Latency, "k = all", Ink::Z)];
    let ratio = |kind: Kind| move |beta: f64| Proof::of(kind, beta).ratio();
    let mut series = Vec::from(kinds.map(|(kind, name, ink)| {
        let (beta, least) = tail::minimum(ratio(kind), 1.0, 4.0);
        Series::new(
            format!("{name}: {} at β = {}", rounded(least, 3), rounded(beta, 2)),
            ink,
            Style::Line,
            sampled(1.0, 4.0, 120, ratio(kind)),
        )
    }));
    series.push(Series::new(
        "minimum",
        Ink::Text,
        Style::Dots,
        kinds.map(|(kind, ..)| tail::minimum(ratio(kind), 1.0, 4.0)),
    ));
    series.extend(
        (!observed.is_empty())
            .then(|| Series::new("observed on the Lab's instance", Ink::Sigma, Style::Dashed, observed)),
    );
    Chart::new(Axis::new("β", 1.0, 4.0, Scale::Plain), Axis::new("÷ LP", 0.0, 7.0, Scale::Plain), series)
}

/// The chance that τ has not covered an edge whose `size` members share one unit of x in `slot`.
pub fn survival(size: usize, slot: usize) -> Chart {
    let kernels = [
        ("plain", Kernel::Identity { beta: 1.0 }, Ink::Danger),
        ("harmonic, β = 2", Kernel::Harmonic { beta: 2.0 }, Ink::Z),
        ("cubic", Kernel::Cubic, Ink::Tau),
    ];
    let series = kernels.map(|(name, kernel, ink)| {
        let z = spread_from(slot, 1.0 / size as f64, kernel);
        Series::new(
            name,
            ink,
            Style::Line,
            by_slot(SHOWN, |t| libm::pow(1.0 - z.total(0, t).min(1.0), size as f64)),
        )
    });
    Chart::new(slots(SHOWN), Axis::new("chance", 0.0, 1.0, Scale::Plain), series.into())
}

/// The coins of the tail bound's chart.
#[derive(Clone, Copy, PartialEq)]
pub struct Coins {
    pub k: usize,
    /// For each unit of k.
    pub count: usize,
    pub spread: f64,
}

impl Coins {
    pub fn exact(self, gamma: f64) -> f64 {
        let chances = tail::coins(self.count * self.k, gamma * self.k as f64, self.spread);
        fewer_than(self.k, chances.into_iter(), &mut Vec::new())
    }

    /// Each curve's name, ink and style, and its value at `gamma`.
    pub fn curves(self, gamma: f64) -> [(&'static str, Ink, Style, f64); 7] {
        [
            ("these coins", Ink::Sigma, Style::Area, self.exact(gamma)),
            ("Poisson limit", Ink::Sigma, Style::Dashed, tail::poisson(self.k, gamma)),
            ("Chernoff", Ink::Danger, Style::Thin, tail::chernoff(self.k, gamma)),
            ("weak bound", Ink::Z, Style::Thin, Tail::Weak.at(gamma)),
            ("theorem", Ink::X, Style::Line, Tail::Theorem.at(gamma)),
            ("conjecture", Ink::Tau, Style::Dashed, Tail::Conjecture.at(gamma)),
            ("exp(−γ)", Ink::Muted, Style::Dashed, Tail::Floor.at(gamma)),
        ]
    }

    pub fn chart(self, gamma: f64) -> Chart {
        let gammas: Vec<f64> = (0..=50).map(|step| 1.0 + f64::from(step) * 0.04).collect();
        let values: Vec<_> = gammas.iter().map(|&gamma| self.curves(gamma)).collect();
        let series = values[0].iter().enumerate().map(|(index, &(name, ink, style, _))| {
            Series::new(
                name,
                ink,
                style,
                gammas.iter().zip(&values).map(|(&gamma, curves)| (gamma, curves[index].3)),
            )
        });
        let chart = Chart::new(
            Axis::new("γ", 1.0, 3.0, Scale::Plain),
            Axis::new("", 0.0, 0.8, Scale::Plain),
            series.collect(),
        );
        chart.rule(gamma, format!("γ = {gamma:.2}"), Ink::Text)
    }
}

/// β · r(β) for one choice of P.
pub fn tail_ratio(tail: Tail) -> Chart {
    let (beta, least) = tail.best();
    let series =
        vec![Series::new("β · r(β)", Ink::X, Style::Line, sampled(1.4, 3.4, 60, |beta| beta * tail.r(beta)))];
    Chart::new(Axis::new("β", 1.4, 3.4, Scale::Plain), Axis::new("", 4.0, 6.5, Scale::Plain), series).rule(
        beta,
        format!("{least:.4} at β = {beta:.4}"),
        Ink::X,
    )
}
