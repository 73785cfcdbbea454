//! The charts of the cost panel.

use super::chart::{Axis, Chart, Scale, Series, Style};
use super::ink::Ink;
use crate::document::Stage;
use crate::film::{Film, Moment};
use crate::model::number::{short, tick};
use crate::solve::Run;

const MOST_POINTS: usize = 120;
const BINS: f64 = 24.0;

/// The weight still uncovered in each slot, as far as the animation has come. `slot` is lit.
pub fn uncovered(film: &Film, moment: Moment, slot: Option<usize>) -> Chart {
    let (solved, lp) = (&film.solved, &film.run().groundwork.lp);
    let n = film.graph().n();
    let longest = [&lp.uncovered, &solved.greedy.curve, &solved.best.curve]
        .map(Vec::len)
        .into_iter()
        .max()
        .unwrap_or(0);
    let slots = (longest + longest / 3).max(n.min(12)).min(solved.slots).max(1);
    let stride = slots.div_ceil(MOST_POINTS);
    let series = |name: &str, ink, style, curve: &[f64], time: f64| {
        let shown = (0..slots).step_by(stride).take_while(|&t| t as f64 <= time && time > 0.0);
        let points = shown.map(|t| (t as f64 + 1.0, curve.get(t).copied().unwrap_or(0.0)));
        Series::new(name, ink, Style::Stairs(style, time.min(slots as f64) + 0.5), points)
    };
    let best = if film.run().optimum().is_some() { "Optimum" } else { "Best found" };
    let mut all = vec![
        series("LP", Ink::X, &Style::Area, &lp.uncovered, moment.time_in(Stage::X)),
        series("Greedy", Ink::Greedy, &Style::Dashed, &solved.greedy.curve, f64::INFINITY),
        series(best, Ink::Muted, &Style::Thin, &solved.best.curve, f64::INFINITY),
    ];
    if moment.stage == Stage::Instance {
        all.push(series("Your order", Ink::Text, &Style::Area, &film.trial.curve, moment.time));
    }
    all.push(series(
        "τ",
        Ink::Tau,
        if moment.stage == Stage::Tau { &Style::Line } else { &Style::Thin },
        &film.tau.curve,
        moment.time_in(Stage::Tau),
    ));
    all.push(series("σ", Ink::Sigma, &Style::Line, &film.sigma.curve, moment.time_in(Stage::Sigma)));
    all.retain(|series| !series.points.is_empty());
    let x = Axis::new("slot", 0.5, slots as f64 + 0.5, Scale::Whole);
    let y = Axis::new("", 0.0, film.graph().total_weight() * 1.04, Scale::Plain);
    Chart { band: slot.map(|t| (t as f64 - 0.5, t as f64 + 0.5)), has_legend: false, ..Chart::new(x, y, all) }
}

/// The costs of many draws, against the LP, the optimum, the expectation and the guarantee.
pub fn histogram(run: &Run) -> Chart {
    let costs = &run.sample.costs;
    let (least, most) = (run.lower_bound(), costs.iter().copied().fold(run.expected_cost(), f64::max));
    let range = (most - least).max(most * 0.05).max(1e-30);
    // Whole costs get bins of a whole width, or the bars would form a comb.
    let are_whole = costs.iter().all(|cost| cost.fract() == 0.0);
    let width = if are_whole { (range / BINS).ceil() } else { range / BINS };
    let start = if are_whole { least.floor() - 0.5 } else { least };
    let mut counts = vec![0.0; BINS as usize + 3];
    costs.iter().for_each(|cost| counts[(((cost - start) / width) as usize).min(BINS as usize + 2)] += 1.0);
    let bars = counts
        .iter()
        .enumerate()
        .filter(|&(_, &count)| count > 0.0)
        .map(|(bin, &count)| (start + (bin as f64 + 0.5) * width, count));

    let x = Axis::new(
        "",
        least - range * 0.08 - width / 2.0,
        least + range * 1.08 + width,
        if are_whole && range >= 2.0 { Scale::Whole } else { Scale::Plain },
    );
    let y = Axis::new("", 0.0, counts.iter().copied().fold(1.0, f64::max) * 1.05, Scale::Hidden);
    let limit = run.guarantee().map(|ratio| ratio * run.fractional_cost());
    let limit = limit.map(|cost| {
        (
            cost,
            if cost > x.to { format!("proved {} →", tidy(cost)) } else { "proved".to_owned() },
            Ink::Danger,
        )
    });
    let mut chart = Chart {
        has_legend: false,
        ..Chart::new(x, y, vec![Series::new("Draws", Ink::Sigma, Style::Bars(width * 0.84), bars)])
    }
    .rule(least, "LP", Ink::X)
    .rule(run.best_cost(), if run.optimum().is_some() { "optimum" } else { "best" }, Ink::Muted)
    .rule(run.expected_cost(), "expected", Ink::Sigma);
    chart.rules.extend(limit);
    chart
}

fn tidy(cost: f64) -> String {
    if cost >= 1e4 { tick(cost, cost / 10.0, cost) } else { short(cost) }
}

/// The two bounds closing in, from samples of (seconds, lower, upper).
pub fn bounds(samples: &[(f64, f64, f64)]) -> Chart {
    let (seconds, lower, upper) = samples.last().copied().unwrap_or_default();
    let top = samples.first().map_or(upper, |first| first.2);
    // The first lower bound is a crude one, and would flatten the rest.
    let earlier = samples.iter().take(samples.len().saturating_sub(1));
    let floor = earlier.map(|sample| sample.1).find(|&bound| bound > lower / 2.0).unwrap_or(0.0);
    let margin = (top - floor) * 0.08;
    let series = vec![
        Series::new(
            "cost of the best x",
            Ink::Text,
            Style::Line,
            samples.iter().map(|sample| (sample.0, sample.2)),
        ),
        Series::new(
            "proved lower bound",
            Ink::X,
            Style::Line,
            samples.iter().map(|sample| (sample.0, sample.1)).filter(|point| point.1 >= floor),
        ),
    ];
    Chart::new(
        Axis::new("seconds", 0.0, seconds.max(0.5), Scale::Plain),
        Axis::new("", (floor - margin).max(0.0), top + margin, Scale::Plain),
        series,
    )
}
