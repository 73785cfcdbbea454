//! Charts of the families behind the gaps and the hardness.

use super::sampled;
use crate::drawing::chart::{Axis, Chart, Scale, Series, Style};
use crate::drawing::ink::Ink;
use crate::model::number::rounded;
use crate::theory::cliques::{Cliques, Corners};
use crate::theory::copies::Copies;
use crate::theory::knapsack::Sunflower;

pub const MOST_SHARED: usize = 30;
/// The largest N and the most copies, as powers of ten.
pub const CLIQUE_DIGITS: f64 = 5.0;
pub const COPY_DIGITS: f64 = 12.0;

fn level(name: &str, value: f64, axis: &Axis, ink: Ink) -> Series {
    Series::new(name, ink, Style::Dashed, [(axis.from, value), (axis.to, value)])
}

pub fn sunflower_gap(shared: usize) -> Chart {
    let gaps = |bound: fn(Sunflower) -> f64| {
        (2..=MOST_SHARED)
            .map(move |shared| (shared as f64, Sunflower { shared }.optimum() / bound(Sunflower { shared })))
    };
    let series = vec![
        Series::new("plain LP", Ink::Danger, Style::Line, gaps(Sunflower::plain_lp)),
        Series::new("with knapsack cover", Ink::X, Style::Line, gaps(Sunflower::lp)),
    ];
    let chart = Chart::new(
        Axis::new("shared vertices", 2.0, MOST_SHARED as f64, Scale::Whole),
        Axis::new("optimum ÷ LP", 0.0, MOST_SHARED as f64, Scale::Plain),
        series,
    );
    chart.rule(shared as f64, shared.to_string(), Ink::Text)
}

pub fn clique_schedules(cliques: &Cliques) -> Chart {
    let integral = cliques.integral();
    let end = integral.last().map_or(1.0, |corner| corner.0);
    // Corners crowd at the start, so they are thinned out by their place in the picture.
    let thinned = |corners: Corners| {
        let mut kept = corners;
        kept.dedup_by(|next, last| {
            next.1 > 0.0 && (next.0 - last.0) / end + (last.1 - next.1) / cliques.edges() < 0.01
        });
        kept
    };
    let series = vec![
        Series::new("LP", Ink::X, Style::Area, thinned(cliques.fractional())),
        Series::new("best order", Ink::Sigma, Style::Line, thinned(integral)),
    ];
    Chart::new(
        Axis::new("slot", 0.0, end, Scale::Whole),
        Axis::new("edges uncovered", 0.0, cliques.edges(), Scale::Plain),
        series,
    )
}

/// The ratio as N grows, with N/10 cliques.
pub fn clique_curve(epsilon: f64) -> Vec<(f64, f64)> {
    let sizes = sampled(1.0, CLIQUE_DIGITS, 8, |digits| libm::pow(10.0, digits).round());
    sizes
        .into_iter()
        .map(|(_, size)| (size, Cliques::family(size as usize, size as usize / 10, epsilon).ratio()))
        .collect()
}

pub fn clique_ratios(curve: Vec<(f64, f64)>, chosen: (f64, f64)) -> Chart {
    let x = Axis::new("N", 10.0, libm::pow(10.0, CLIQUE_DIGITS), Scale::Log);
    let series = vec![
        Series::new("k = N/10", Ink::Sigma, Style::Line, curve),
        Series::new("your choice", Ink::Text, Style::Dots, [chosen]),
        level("16/9", 16.0 / 9.0, &x, Ink::Danger),
    ];
    Chart::new(x, Axis::new("optimum ÷ LP", 1.0, 1.85, Scale::Plain), series)
}

/// The hard case's curve, and that of `other`, which is the easy case or the preemptive schedule.
pub fn copy_curves(copies: Copies, names: [&str; 2], other: fn(Copies, f64) -> f64) -> Chart {
    let end = (copies.p + 1.0) * (copies.count.min(12.0) + 2.0);
    let (top, floor) = (copies.hard_curve(0.0) * 1.1, copies.hard_curve(end));
    let curve = |uncovered: fn(Copies, f64) -> f64| {
        sampled(0.0, end, 140, |time| uncovered(copies, time).max(floor / 10.0))
    };
    let series = vec![
        Series::new(names[0], Ink::X, Style::Line, curve(other)),
        Series::new(names[1], Ink::Danger, Style::Line, curve(Copies::hard_curve)),
    ];
    Chart::new(
        Axis::new("time, in units of r", 0.0, end, Scale::Plain),
        Axis::new("weight uncovered", floor / 2.0, top, Scale::Log),
        series,
    )
}

/// The hard case's cost over `other`, as the copies grow.
pub fn copy_curve(p: f64, other: fn(Copies) -> f64) -> Vec<(f64, f64)> {
    let counts = [1.0, 2.0, 4.0]
        .into_iter()
        .chain((1..=COPY_DIGITS as i32).map(|digits| libm::pow(10.0, f64::from(digits))));
    counts.map(|count| (count, Copies { count, p }.hard_cost() / other(Copies { count, p }))).collect()
}

pub fn copy_ratios(
    curve: Vec<(f64, f64)>,
    chosen: (f64, f64),
    limit: f64,
    conjectured: Option<f64>,
) -> Chart {
    let x = Axis::new("copies", 1.0, libm::pow(10.0, COPY_DIGITS), Scale::Log);
    let mut series = vec![
        Series::new("ratio of the costs", Ink::Sigma, Style::Line, curve),
        Series::new("your choice", Ink::Text, Style::Dots, [chosen]),
        level(&format!("limit, {}", rounded(limit, 2)), limit, &x, Ink::Danger),
    ];
    series.extend(conjectured.map(|ratio| level("conjectured most", ratio, &x, Ink::Tau)));
    Chart::new(x, Axis::new("", 0.0, limit * 1.08, Scale::Plain), series)
}
