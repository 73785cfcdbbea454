//! Work about one solved instance that is too slow for the page's own thread.

use super::chain::{Link, Setting};
use super::crowding::{loads, sure_slot};
use crate::lp::Fractional;
use crate::model::{Hypergraph, Kind};
use crate::rounding::expectation::expected_cost;
use crate::rounding::{Kernel, Sample, Spread};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Every kernel gets the same draws, so that their means differ by the kernel and little by luck.
pub const DRAWS: usize = 24;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Study {
    pub graph: Rc<Hypergraph>,
    pub x: Rc<Fractional>,
    pub task: Task,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Task {
    /// Every edge through the proof of `kind`.
    Edges { kernel: Kernel, p: f64, knapsack_cover: bool, kind: Option<Kind> },
    /// The expected cost of σ under each kernel, for p = 1.
    Expectations(Vec<Kernel>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finding {
    Edges(Edges),
    Expectations(Vec<Expectation>),
}

/// Nothing in it is sampled.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edges {
    /// An expectation that is too dear to work out for all edges is NaN.
    pub links: Vec<Link>,
    /// If so, these loads let one edge be worked out at a time. They are empty where that cannot be done.
    pub loads: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Expectation {
    pub kernel: Kernel,
    pub cost: f64,
    /// If not, it is the mean of [`DRAWS`] draws.
    pub is_exact: bool,
}

impl Study {
    pub fn carry_out(&self) -> Finding {
        match self.task {
            Task::Edges { kernel, p, knapsack_cover, kind } => {
                let z = Spread::new(&self.x, kernel);
                Finding::Edges(self.edges(&Setting { x: &self.x, z: &z, p, knapsack_cover, kind }))
            }
            Task::Expectations(ref kernels) => {
                Finding::Expectations(kernels.iter().map(|&kernel| self.expectation(kernel)).collect())
            }
        }
    }

    fn edges(&self, setting: &Setting) -> Edges {
        let links = setting.exact_links(&self.graph);
        let needs_loads = setting.p == 1.0 && links.iter().any(|link| link.sigma.is_nan());
        let slots = || self.graph.edges().iter().map(|edge| sure_slot(edge, setting.z)).max().unwrap_or(0);
        let loads = if needs_loads { loads(setting.z, self.graph.n(), slots()) } else { None };
        Edges { links, loads: loads.unwrap_or_default() }
    }

    fn expectation(&self, kernel: Kernel) -> Expectation {
        let z = Spread::new(&self.x, kernel);
        let exact = expected_cost(&self.graph, &z);
        let cost = exact.unwrap_or_else(|| Sample::draw(&self.graph, &z, 1.0, 0, DRAWS, 0).0.mean());
        Expectation { kernel, cost, is_exact: exact.is_some() }
    }
}
