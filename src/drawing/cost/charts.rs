//! The histogram of draws, and the bounds of a solve under way.

use crate::drawing::chart::{Axis, Chart, Scale, Series, Style};
use crate::drawing::ink::Ink;
use crate::film::Film;
use crate::model::number::{rounded, short, tick};
use crate::solve::Run;

const BINS: usize = 24;
/// Room on either side of the bars, as a share of their range.
const MARGIN: f64 = 0.08;

/// The costs of the first `shown` draws, against the LP, the best order, the expectation and the guarantee.
pub fn histogram(film: &Film, shown: usize) -> Chart {
    let run = film.run();
    let costs = &run.sample.costs;
    let least = run.lower_bound();
    let most = costs.iter().copied().fold(run.expected_cost(), f64::max);
    let range = (most - least).max(most * 0.05).max(1e-30);
    // Whole costs get bins of a whole width, or the bars would form a comb.
    let are_whole = costs.iter().all(|cost| cost.fract() == 0.0);
    let width = if are_whole { (range / BINS as f64).ceil() } else { range / BINS as f64 };
    let start = if are_whole { least.floor() - 0.5 } else { least };
    let counts = |costs: &[f64]| {
        let mut counts = [0.0; BINS + 3];
        for cost in costs {
            counts[(((cost - start) / width) as usize).min(BINS + 2)] += 1.0;
        }
        counts
    };
    let filled = counts(&costs[..shown]).into_iter().enumerate().filter(|&(_, count)| count > 0.0);
    let bars = filled.map(|(bin, count)| (start + (bin as f64 + 0.5) * width, count));

    let scale = if are_whole && range >= 2.0 { Scale::Whole } else { Scale::Plain };
    let x = Axis::new(
        "cost of σ",
        least - range * MARGIN - width / 2.0,
        least + range * (1.0 + MARGIN) + width,
        scale,
    );
    // The axis grows with the draws, so that the first ones can be seen.
    let tallest = counts(&costs[..shown]).into_iter().fold(8.0, f64::max);
    let y = Axis::new("draws", 0.0, tallest * 1.05, Scale::Whole);
    let rule = |name: &str, cost: f64, ink: Ink| {
        (cost, format!("{name} {}{}", tidy(cost), if cost > x.to { " →" } else { "" }), ink)
    };
    let limit = run.guarantee().map(|ratio| {
        let name = format!("guarantee {} × {} =", rounded(ratio, 3), tidy(run.fractional_cost()));
        rule(&name, ratio * run.fractional_cost(), Ink::Text)
    });
    let greedy = rule("greedy", run.groundwork.greedy.cost, Ink::Greedy);
    let series = vec![Series::new("Draws", Ink::Sigma, Style::Bars(width * 0.84), bars)];
    let mut chart = Chart { has_legend: false, ..Chart::new(x, y, series) }
        .rule(least, format!("LP {}", tidy(least)), Ink::X)
        .rule(run.best_cost(), format!("best {}", tidy(run.best_cost())), Ink::Muted)
        .rule(
            run.expected_cost(),
            format!("{} {}", expectation_name(run), tidy(run.expected_cost())),
            Ink::Sigma,
        );
    chart.rules.push(greedy);
    chart.rules.extend(limit);
    chart
}

fn tidy(cost: f64) -> String {
    if cost >= 1e5 { tick(cost, cost / 100.0, cost) } else { short(cost) }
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

/// Only an exact figure is called the expectation.
pub fn expectation_name(run: &Run) -> &'static str {
    if run.exact_expectation.is_some() { "expected" } else { "mean" }
}
