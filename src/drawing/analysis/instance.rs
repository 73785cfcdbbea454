//! Charts about one instance.

use crate::drawing::chart::{Axis, Chart, Scale, Series, Style};
use crate::drawing::ink::Ink;
use crate::film::Solved;
use crate::lp::Round;
use crate::lp::upper::edge_curve;
use crate::model::{Hypergraph, Order};
use crate::rounding::expectation::{expected_cost, uncovered_chance};
use crate::rounding::{Kernel, Sample, Spread};
use crate::search::{greedy, optimum};
use crate::theory::greedy_dual::GreedyDual;
use crate::theory::guarantee::delta;

/// The most vertices and members for which a whole curve is worked out on the page's own thread.
const EXACT_SIZE: usize = 200;
const SAMPLED_SIZE: usize = 8_000;

/// The chance that τ has not covered edge `e` when each slot begins, against the theorem's bound and the LP.
pub fn edge_chances(solved: &Solved, e: usize) -> Chart {
    let (edge, setting) = (&solved.graph.edges()[e], solved.run.setting(&solved.z));
    let (lp, bound) = (edge_curve(edge, setting.x, setting.knapsack_cover), setting.bound(edge));
    let last = (2 * lp.len()).max(8);
    let stairs = |name: &str, ink, style, value: &dyn Fn(usize) -> f64| {
        Series::new(
            name,
            ink,
            Style::Stairs(style, last as f64 + 0.5),
            (0..last).step_by(last.div_ceil(60)).map(|t| (t as f64 + 1.0, value(t))),
        )
    };
    let mut series = vec![
        stairs("LP", Ink::X, &Style::Area, &|t| lp.get(t).copied().unwrap_or(0.0)),
        stairs("exact chance in τ", Ink::Tau, &Style::Line, &|t| uncovered_chance(edge, &solved.z, t)),
    ];
    series.extend(
        bound.as_ref().map(|bound| stairs("the proof's bound", Ink::Z, &Style::Dashed, &|t| bound.at(t))),
    );
    let mut chart = Chart::new(
        Axis::new("slot", 0.5, last as f64 + 0.5, Scale::Whole),
        Axis::new("", 0.0, 1.05, Scale::Plain),
        series,
    );
    chart
        .rules
        .extend(bound.and_then(|bound| bound.t_e).map(|slot| (slot as f64, format!("tₑ = {slot}"), Ink::Z)));
    chart
}

/// The LP's value in each round up to `shown`, under the cost of the best order.
pub fn rounds(rounds: &[Round], shown: usize, best: f64) -> Chart {
    let values =
        || rounds.iter().zip(1..).take(shown + 1).map(|(round, number)| (f64::from(number), round.value));
    let (low, end) = (rounds.first().map_or(0.0, |round| round.value), rounds.len() as f64 + 0.5);
    let series = vec![
        Series::new("LP value", Ink::X, Style::Line, values()),
        Series::new("rounds", Ink::X, Style::Dots, values()),
        Series::new("best order", Ink::Muted, Style::Dashed, [(0.5, best), (end, best)]),
    ];
    let margin = (best - low) * 0.15;
    Chart::new(
        Axis::new("round", 0.5, end, Scale::Whole),
        Axis::new("", low - margin, best + margin, Scale::Plain),
        series,
    )
}

/// Expected cost over LP cost for a range of β, and whether it is exact. Empty for a large instance or p > 1.
pub fn ratios_by_beta(solved: &Solved) -> (Vec<(f64, f64)>, bool) {
    let (graph, lp) = (&*solved.graph, &solved.run.groundwork.lp);
    let size = graph.n() + graph.incidences();
    let mut is_exact = true;
    let ratio = |beta: f64| {
        let z = Spread::new(&lp.x, Kernel::Harmonic { beta });
        let exact = (size <= EXACT_SIZE).then(|| expected_cost(graph, &z)).flatten();
        is_exact &= exact.is_some();
        (beta, exact.unwrap_or_else(|| Sample::draw(graph, &z, 1.0, 0, 12, 0).0.mean()) / lp.upper)
    };
    let is_feasible = size <= SAMPLED_SIZE && solved.run.settings.p == 1.0 && lp.upper > 0.0;
    (
        (0..if is_feasible { 13 } else { 0 }).map(|step| 1.0 + f64::from(step) / 4.0).map(ratio).collect(),
        is_exact,
    )
}

/// Each slot's price against the most that any vertex is offered. `slot` is lit.
pub fn dual(dual: &GreedyDual, slot: usize) -> Chart {
    let points =
        |values: &[f64]| Vec::from_iter((1..).zip(values).take(80).map(|(t, &value)| (f64::from(t), value)));
    let series = vec![
        Series::new("price of the slot", Ink::Greedy, Style::Bars(0.8), points(&dual.slot_prices)),
        Series::new("best offer to a vertex", Ink::X, Style::Dots, points(&dual.top_offers)),
    ];
    let x = Axis::new("slot", 0.5, dual.slot_prices.len().min(80) as f64 + 0.5, Scale::Whole);
    let y = Axis::new("", 0.0, dual.top_offers.first().map_or(1.0, |top| top * 1.1), Scale::Plain);
    Chart { band: Some((slot as f64 - 0.5, slot as f64 + 0.5)), ..Chart::new(x, y, series) }
}

/// Greedy's norm over the optimum's for a range of p, for a small instance.
pub fn greedy_by_p(graph: &Hypergraph) -> Vec<(f64, f64)> {
    let order = greedy(graph, 1.0).vertices;
    let ratio = |p: f64| {
        Some((p, libm::pow(Order::new(graph, order.clone(), p).cost / optimum(graph, p)?.cost, 1.0 / p)))
    };
    (0..if graph.n() <= 12 { 15 } else { 0 }).filter_map(|step| ratio(1.0 + f64::from(step) / 2.0)).collect()
}

/// δ_p, over `greedy` and the rounding's ratio at the chosen p.
pub fn norms(greedy: Vec<(f64, f64)>, p: f64, rounding: f64) -> Chart {
    let mut series = vec![
        Series::new("δₚ, proved", Ink::Danger, Style::Line, super::sampled(1.0, 8.0, 28, delta)),
        Series::new("rounding", Ink::Sigma, Style::Dots, [(p, rounding)]),
    ];
    series.extend((!greedy.is_empty()).then(|| Series::new("greedy", Ink::Greedy, Style::Line, greedy)));
    Chart::new(
        Axis::new("p", 1.0, 8.0, Scale::Whole),
        Axis::new("÷ best norm", 0.0, 13.0, Scale::Plain),
        series,
    )
}
