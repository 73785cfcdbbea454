//! A run as JSON. Programs rely on these keys: add to them, and never change one.

use super::Run;
use crate::lp::Status;
use crate::model::Hypergraph;
use crate::model::cost::{NEVER, apfd};
use crate::rounding::Spread;
use crate::theory::chain::Chain;
use serde_json::{Value, json};

const VERSION: u64 = 1;
/// The trace holds x as n rows of n numbers.
pub const MAX_TRACED_VERTICES: usize = 3_000;

pub fn chain(graph: &Hypergraph, run: &Run) -> Chain {
    run.setting(&Spread::new(&run.groundwork.lp.x, run.kernel)).chain(graph)
}

/// Infinite costs, and slots that never come, are `null`.
pub fn json(graph: &Hypergraph, run: &Run, trace: bool) -> Value {
    let lp = &run.groundwork.lp;
    let p = run.settings.p;
    let status = match lp.status {
        Status::Exact => "exact",
        Status::WithinGap => "within-gap",
        Status::Stopped => "stopped",
    };
    let apfds = run.orders().into_iter().map(|(name, order)| Some((name, apfd(graph, order.cost, p)?)));
    let mut report = json!({
        "version": VERSION,
        "seed": run.settings.seed,
        "p": p,
        "vertices": graph.vertices(),
        "edges": graph.edges(),
        "kind": graph.kind(),
        "kernel": {"name": run.kernel.name(), "beta": run.kernel.beta()},
        "guarantee": run.guarantee(),
        "lp": {
            "lower": lp.lower,
            "upper": lp.upper,
            "engine": lp.engine,
            "status": status,
            "iterations": lp.iterations,
            "knapsack_cover": run.settings.knapsack_cover,
        },
        "alpha": run.draw.dice.alpha,
        "tau": run.draw.tau.iter().map(|&slot| (slot != NEVER).then_some(slot)).collect::<Vec<_>>(),
        "sigma": run.sigma(),
        "best": run.best(),
        "greedy": run.groundwork.greedy.vertices,
        "cost": {
            "tau": run.draw.tau_cost,
            "sigma": run.sigma_cost(),
            "expected": run.expected_cost(),
            "greedy": run.groundwork.greedy.cost,
            "best": run.best_cost(),
            "optimum": run.optimum(),
        },
        "expected_is_exact": run.exact_expectation.is_some(),
        "draws": {
            "count": run.sample.costs.len(),
            "mean": run.sample.mean(),
            "standard_error": run.sample.standard_error(),
        },
        "apfd": apfds.collect::<Option<Value>>(),
    });
    if let Some(decay) = run.kernel.decay() {
        report["kernel"]["decay"] = json!(decay);
    }
    if run.without_dice.is_some() {
        report["derandomized"] = json!(run.derandomized());
        report["cost"]["derandomized"] = json!(run.derandomized_cost());
    }
    if trace {
        let slots = lp.x.slots();
        let chain = chain(graph, run);
        report["lp"]["x"] =
            (0..graph.n()).map(|v| (1..=slots).map(|t| lp.x.mass(v, t)).collect::<Value>()).collect();
        let rounds = crate::lp::rounds(graph, &run.groundwork.greedy, &run.settings.lp_options(), lp);
        report["lp"]["rounds"] =
            rounds.iter().map(|round| json!({"value": round.value, "cuts": round.cuts})).collect();
        report["per_edge"] = json!(chain.links);
        report["per_edge_is_exact"] = json!(chain.is_exact);
    }
    report
}
