//! The pictures about greedy.

use super::figure::{Figure, Pen};
use super::grip::Track;
use super::plot::{Values, or_zero, plain, time, unit, whole};
use super::sizes::*;
use crate::course::analysis::Bench;
use crate::course::analysis::greedy::*;
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark, Rect};
use crate::model::cost::{cover_times, uncovered_curve};
use crate::model::number::{rounded, short};
use crate::model::{Hypergraph, Order, Point};
use crate::search::optimum;
use crate::solve::Run;
use crate::theory::greedy_dual::GreedyDual;
use crate::theory::guarantee::delta;
use crate::theory::trap::Trap;

pub fn dual(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let solved = bench.solved.as_ref()?;
    let order = &solved.run.groundwork.greedy;
    let dual = Some(GreedyDual::new(&solved.graph, order, 1.0)).filter(GreedyDual::is_feasible)?;
    let speed = bench.get(SPEED);
    let room = figure.results(&[
        ("greedy's cost g", short(order.cost), Ink::Greedy),
        ("left waiting", short(dual.value(speed)), Ink::X),
        ("× s: a floor", short(dual.lower_bound(speed)), Ink::Sigma),
    ]);
    let [left, right] = figure.beside(room, 0.6);
    let keys = [
        ("a rival may cover", Ink::Greedy, Pen::Area),
        ("left", Ink::X, Pen::Area),
        ("floor", Ink::Sigma, Pen::Area),
    ];
    let prices = &dual.slot_prices;
    let mut top: f64 = prices.iter().sum();
    let plot = figure.plot(left, time(prices.len() as f64), plain("Weight waiting", 0.0, top), &keys);
    let mut outlines: [Values; 3] = Default::default();
    let stride = prices.len().div_ceil(SAMPLES as usize);
    for (index, some) in prices.chunks(stride).enumerate() {
        let t = index * stride + some.len();
        let bottom = top - some.iter().sum::<f64>();
        let kept = dual.kept(t, speed);
        for (outline, width) in outlines.iter_mut().zip([t as f64, kept, speed * kept]) {
            outline.extend([(width, top), (width, bottom)]);
        }
        top = bottom;
    }
    let mut inner = vec![(0.0, plot.y.to), (0.0, 0.0)];
    for (outline, (_, ink, _)) in outlines.into_iter().zip(keys).rev() {
        let ring = outline.iter().chain(inner.iter().rev()).map(|&(x, y)| plot.at(x, y));
        figure.add(Mark::polygon(ring).fill(ink.at(SOLID / 2.0)));
        figure.curve(&plot, &outline, ink, Pen::Thin);
        inner = outline;
    }

    let keys = [("here", Ink::Sigma, Pen::Line), ("s(1 − s)", Ink::Text, Pen::Dashed)];
    let share = |speed: f64| dual.lower_bound(speed) / order.cost;
    let plot = figure.plot(right, unit("share s"), plain("Floor ÷ g", 0.0, 0.55), &keys);
    figure.curve(&plot, &plot.graph(0.0, &|speed| speed * (1.0 - speed)), Ink::Text, Pen::Dashed);
    figure.curve(&plot, &plot.graph(0.0, &share), Ink::Sigma, Pen::Line);
    figure.curve(&plot, &[(speed, 0.0), (speed, share(speed))], Ink::Muted, Pen::Dashed);
    figure.dot(plot.at(speed, speed * (1.0 - speed)), Ink::Text);
    figure.handle(plot.at(speed, share(speed)), Ink::Sigma, Track::across(&plot, SPEED));
    figure.label_under(&plot, speed, &format!("s = {}", short(speed)), Ink::Text);
    Some(())
}

fn waiting_weight(graph: &Hypergraph, order: &Order) -> Vec<f64> {
    uncovered_curve(graph, &cover_times(graph, &order.slots()), graph.n())
}

pub fn norms(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let solved = bench.solved.as_ref()?;
    let graph = &*solved.graph;
    let p = bench.get(POWER);
    let greedy = |p: f64| Order::new(graph, solved.run.groundwork.greedy.vertices.clone(), p);
    let norm = |order: &Order, p: f64| libm::pow(order.cost, 1.0 / p);
    let best = optimum(graph, p)?;
    let room = figure.results(&[
        ("greedy's norm", rounded(norm(&greedy(p), p), 3), Ink::Greedy),
        ("the best norm", rounded(norm(&best, p), 3), Ink::Sigma),
        ("proved ratio", rounded(delta(p), 3), Ink::Text),
    ]);
    let [left, right] = figure.beside(room, 0.5);
    let curves = [waiting_weight(graph, &greedy(p)), waiting_weight(graph, &best)];
    let keys = [("greedy", Ink::Greedy, Pen::Area), ("best", Ink::Sigma, Pen::Line)];
    let end = curves[0].len().max(curves[1].len()) + 1;
    let plot =
        figure.plot(left, time(end as f64), plain("Weight waiting", 0.0, or_zero(&curves[0], 0)), &keys);
    for (curve, (_, ink, pen)) in curves.iter().zip(keys) {
        figure.curve(&plot, &plot.stairs(&|t| or_zero(curve, t)), ink, pen);
    }

    let ratio = |p: f64| Some((p, norm(&greedy(p), p) / norm(&optimum(graph, p)?, p)));
    let ratios: Values = POWER.settings().filter_map(ratio).collect();
    let highest = ratios.iter().map(|point| point.1).fold(1.1, f64::max);
    let plot = figure.plot(
        right,
        whole("p", POWER.least, POWER.most),
        plain("Greedy ÷ best", 1.0, highest * 1.02),
        &[],
    );
    figure.curve(&plot, &ratios, Ink::Greedy, Pen::Line);
    figure.handle(plot.at(p, ratio(p)?.1), Ink::Greedy, Track::across(&plot, POWER));
    Some(())
}

pub fn hubs_and_leaves(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let trap = trap(bench);
    let ratios = |cost: fn(&Run) -> f64| {
        let runs = bench.examples.iter().map(|solved| cost(&solved.run) / solved.run.best_cost());
        Values::from_iter(HUBS.settings().zip(runs))
    };
    let curves = [ratios(|run| run.groundwork.greedy.cost), ratios(Run::expected_cost)];
    let now = |curve: &Values| curve.iter().find(|point| point.0 == trap.hubs as f64).map(|point| point.1);
    let shown = |curve: &Values| now(curve).map_or("…".to_owned(), |ratio| rounded(ratio, 3));
    let room = figure.results(&[
        ("hubs and leaves", format!("{} and {}", trap.hubs, trap.leaves), Ink::Text),
        ("greedy ÷ best", shown(&curves[0]), Ink::Greedy),
        ("rounding ÷ best", shown(&curves[1]), Ink::Sigma),
    ]);
    let [left, right] = figure.beside(room, 0.48);
    construction(figure, left, trap);

    let keys = [("greedy", Ink::Greedy, Pen::Line), ("rounding, on average", Ink::Sigma, Pen::Line)];
    let x = whole("hubs", HUBS.least, HUBS.most);
    let plot = figure.plot(right, x, plain("Cost ÷ best order found", 0.9, 1.9), &keys);
    for (curve, (_, ink, pen)) in curves.iter().zip(keys) {
        figure.curve(&plot, curve, ink, pen);
        for &(hubs, ratio) in curve {
            figure.dot(plot.at(hubs, ratio), ink);
        }
    }
    let at = plot.at(trap.hubs as f64, now(&curves[0]).unwrap_or(1.0));
    figure.handle(at, Ink::Greedy, Track::across(&plot, HUBS));
    Some(())
}

fn construction(figure: &mut Figure, room: Rect, trap: Trap) {
    const THICKEST: f64 = 4.0;
    let room = figure.heading(room, "The best order takes the hubs", &[]);
    let place = |index: usize, count: usize, y: f64| {
        Point::new(room.x + GAP + (room.width - 2.0 * GAP) * (index as f64 + 0.5) / count as f64, y)
    };
    let hub = |index: usize| place(index, trap.hubs, room.y + LINE);
    let leaf = |index: usize| place(index, trap.leaves, room.bottom() - 2.0 * LINE);
    for index in 0..trap.leaves {
        let weight = trap.weight(index);
        for other in 0..trap.hubs {
            let line = Mark::line([hub(other), leaf(index)]);
            figure.add(line.stroke(Ink::Muted.at(TINT + weight * TINT), (THICKEST * weight).max(HAIR / 2.0)));
        }
    }
    for index in 0..trap.hubs {
        figure.add(Mark::circle(hub(index), HANDLE).fill(Ink::Sigma));
    }
    let radius = (room.width / trap.leaves as f64 * BAR_SHARE / 2.0).min(GAP);
    for index in 0..trap.leaves {
        figure.add(Mark::circle(leaf(index), radius).fill(Ink::Greedy));
    }
    let at = Point::new(room.x, room.bottom() - LINE / 2.0);
    figure.label(at, "Greedy takes the leaves, heaviest first", Ink::Text, Anchor::Start);
}
