//! What the user chooses about a run.

use crate::lp::{self, Engine};
use crate::model::Hypergraph;
use crate::model::number::count;
use crate::rounding::{Kernel, KernelChoice, KernelName};
use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::RangeInclusive;

/// Below 0.1 the harmonic kernel lands vertices beyond any slot that can be counted.
const BETAS: RangeInclusive<f64> = 0.1..=1000.0;
/// At 20 a tail is all but gone after a quarter more slots. Far above that, t^a overflows in late slots.
const DECAYS: RangeInclusive<f64> = 0.0..=20.0;
const MAX_DRAWS: usize = 1_000_000;
/// The largest cost, as a power of ten, that leaves room for τ's later slots and for sums of draws.
const MAX_COST_DIGITS: f64 = 200.0;
/// The default sample looks at about this many members in all. More gives a smoother histogram, later.
const SAMPLE_WORK: usize = 8_000_000;
/// Landing and sorting a vertex takes as long as looking at this many members.
const WORK_PER_VERTEX: usize = 20;
const DEFAULT_DRAWS: RangeInclusive<usize> = 30..=1000;

/// How to solve and round. Start from `Settings::default()`; a `None` is chosen to suit the instance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// The cost is Σ weight · (cover time)^p, for p ≥ 1.
    pub p: f64,
    /// The kernel that spreads x.
    pub kernel: Option<KernelName>,
    /// The kernel's β, from 0.1 to 1000. Without `kernel` and `decay`, it selects the harmonic one.
    pub beta: Option<f64>,
    /// The power kernel's decay a, from 0 to 20. Without `kernel`, it selects that one.
    pub decay: Option<f64>,
    /// Decides every random choice.
    pub seed: u64,
    /// How many draws to sample: by default 1,000, and fewer on large instances.
    pub draws: Option<usize>,
    /// The relative gap at which the first-order engine stops: by default 0.001, and 0.01 on large instances.
    pub gap: Option<f64>,
    /// Whether the LP has its knapsack-cover rows.
    pub knapsack_cover: bool,
    /// The LP engine to try first.
    pub engine: Option<Engine>,
    /// Whether to round without dice as well. See [`Run::derandomized`](crate::Run::derandomized).
    pub derandomize: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            p: 1.0,
            kernel: None,
            beta: None,
            decay: None,
            seed: 0,
            draws: None,
            gap: None,
            knapsack_cover: true,
            engine: None,
            derandomize: false,
        }
    }
}

/// A setting that is out of range.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SettingsError(String);

impl fmt::Display for SettingsError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for SettingsError {}

impl Settings {
    pub(crate) fn check(&self, graph: &Hypergraph) -> Result<(), SettingsError> {
        let fail = |message: String| Err(SettingsError(message));
        let p = self.p;
        if !(p >= 1.0 && p.is_finite()) {
            return fail(format!("p is {p}, but must be a number that is at least 1"));
        }
        let spare_digits = MAX_COST_DIGITS - libm::log10(graph.total_weight().max(1.0));
        let largest_p = (spare_digits / libm::log10(graph.n() as f64 + 2.0)).floor();
        if p > largest_p {
            return fail(format!("p is {p}, but this instance's costs overflow above p = {largest_p}"));
        }
        let kernel = self.kernel_for(graph);
        let parameters =
            [("β", self.beta, kernel.beta(), BETAS), ("decay", self.decay, kernel.decay(), DECAYS)];
        for (name, given, used, range) in parameters {
            let Some(value) = given else { continue };
            if used.is_none() {
                let kernel = kernel.name().as_str();
                return fail(format!(
                    "the {kernel} kernel has no {name}; leave {name} out or choose another kernel"
                ));
            }
            if !range.contains(&value) {
                return fail(format!(
                    "{name} is {value}, but must be from {} to {}",
                    range.start(),
                    range.end()
                ));
            }
        }
        if let Some(draws) = self.draws.filter(|draws| !(1..=MAX_DRAWS).contains(draws)) {
            return fail(format!("draws is {draws}, but must be from 1 to {}", count(MAX_DRAWS)));
        }
        match self.gap {
            Some(gap) if !(gap > 0.0 && gap <= 1.0) => {
                fail(format!("the gap is {gap}, but must be above 0 and at most 1 (0.01 is 1%)"))
            }
            _ => Ok(()),
        }
    }

    /// The settings that the LP depends on. While these stay, x can be rounded again without solving.
    pub(crate) fn lp_options(&self) -> lp::Options {
        lp::Options { p: self.p, knapsack_cover: self.knapsack_cover, gap: self.gap, engine: self.engine }
    }

    pub(crate) fn kernel_for(&self, graph: &Hypergraph) -> Kernel {
        Kernel::choose(graph, self.p, KernelChoice { name: self.kernel, beta: self.beta, decay: self.decay })
    }

    pub(crate) fn draws_for(&self, graph: &Hypergraph) -> usize {
        let work_per_draw = 1 + graph.incidences() + WORK_PER_VERTEX * graph.n();
        let in_tens = SAMPLE_WORK / work_per_draw / 10 * 10;
        self.draws.unwrap_or(in_tens.clamp(*DEFAULT_DRAWS.start(), *DEFAULT_DRAWS.end()))
    }
}
