//! The constructions behind the gaps and the hardness, and the refuted tail bound.

use super::figure::{Figure, Pen, stacked};
use super::grip::Track;
use super::plot::{Plot, Values, plain, time};
use super::sizes::*;
use crate::course::analysis::limits::*;
use crate::course::analysis::{Bench, Knob, best_proof};
use crate::drawing::chart::{Axis, Scale};
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark, Rect};
use crate::model::cost::power;
use crate::model::number::{count, rounded, short};
use crate::model::{Kind, Point};
use crate::theory::cliques::{Cliques, Corners, cost};
use crate::theory::copies::Copies;
use crate::theory::tail::{coins, fading_bound, poisson, too_few};

/// The construction's share of the height.
const STRIP_SHARE: f64 = 0.3;

/// A logarithmic axis for a knob whose values are exponents.
fn powers(title: &str, knob: Knob) -> Axis {
    Axis::new(title, knob.meaning(knob.least), knob.meaning(knob.most), Scale::Log)
}

fn limit_line(figure: &mut Figure, plot: &Plot, value: f64, name: &str, ink: Ink) {
    figure.curve(plot, &plot.level(value), ink, Pen::Dashed);
    figure.label(plot.at(plot.x.to, value) - Point::new(0.0, HANDLE + HAIR), name, ink, Anchor::End);
}

pub fn gap(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let cliques = cliques(bench);
    let schedules = [cliques.fractional(), cliques.integral()];
    let [lp, best] = schedules.each_ref().map(cost);
    let room = figure.results(&[
        ("the LP", short(lp), Ink::X),
        ("best order", short(best), Ink::Sigma),
        ("ratio", rounded(best / lp, 4), Ink::Text),
    ]);
    let [strip, rest] = stacked(room, STRIP_SHARE * if figure.is_narrow() { SOLID } else { 1.0 });
    clique_row(figure, strip, &cliques);
    let [left, right] = figure.beside(rest, 0.5);

    let end = schedules[1].last()?.0;
    let keys = [("LP", Ink::X, Pen::Area), ("best order", Ink::Sigma, Pen::Line)];
    let plot = figure.plot(left, time(end), plain("Edges waiting", 0.0, cliques.edges()), &keys);
    for (corners, (_, ink, pen)) in schedules.into_iter().zip(keys) {
        figure.curve(&plot, &thinned(&plot, corners), ink, pen);
    }

    let keys = [("this many cliques", Ink::Text, Pen::Line), ("N/10", Ink::Muted, Pen::Thin)];
    let plot = figure.plot(right, powers("largest clique N", LARGEST), plain("Ratio", 1.0, 1.9), &keys);
    let ratios = |knob: Knob, count: &dyn Fn(usize) -> usize| {
        let sizes = knob.settings().map(|exponent| knob.meaning(exponent) as usize);
        let ratio = |largest| Cliques::family(largest, count(largest), bench.get(EPSILON)).ratio();
        Values::from_iter(sizes.map(|largest| (largest as f64, ratio(largest))))
    };
    figure.curve(
        &plot,
        &ratios(Knob { step: 0.5, ..LARGEST }, &|largest| largest / 10),
        Ink::Muted,
        Pen::Thin,
    );
    figure.curve(&plot, &ratios(LARGEST, &|_| bench.whole(CLIQUES)), Ink::Text, Pen::Line);
    figure.handle(plot.at(bench.get(LARGEST), best / lp), Ink::Text, Track::across(&plot, LARGEST));
    limit_line(figure, &plot, best_proof(Kind::Msvc).ratio(), "16/9", Ink::Danger);
    Some(())
}

/// Without the corners that lie within a pixel or two of the one before.
fn thinned(plot: &Plot, mut corners: Corners) -> Values {
    corners.dedup_by(|next, last| {
        next.1 > 0.0 && plot.at(next.0, next.1).distance(plot.at(last.0, last.1)) < CORNER
    });
    corners
}

fn clique_row(figure: &mut Figure, room: Rect, cliques: &Cliques) {
    /// A clique with more vertices is drawn as a disc.
    const MOST_DRAWN: usize = 16;
    let largest = (room.height - LINE) / 2.0 - DOT;
    let mut left = room.x + LEFT_MARGIN / 2.0;
    for (index, &size) in cliques.0.iter().enumerate() {
        let radius = (largest * (size as f64 / cliques.0[0] as f64).sqrt()).max(GAP);
        let width = (2.0 * radius).max(LEFT_MARGIN) + LINE;
        if left + width > room.right() - RESULT_WIDTH / 2.0 {
            let at = Point::new(left, room.y + largest + DOT);
            return figure.label(
                at,
                &format!("and {} more", count(cliques.0.len() - index)),
                Ink::Muted,
                Anchor::Start,
            );
        }
        let center = Point::new(left + width / 2.0, room.y + largest + DOT);
        let ink = Ink::of_edge(index);
        if size > MOST_DRAWN {
            figure.add(Mark::circle(center, radius).fill(ink.at(TINT)).stroke(ink, THIN));
        } else {
            let vertex = |v: usize| {
                let angle = std::f64::consts::TAU * v as f64 / size as f64;
                center + Point::new(libm::sin(angle), -libm::cos(angle)) * radius
            };
            for (u, v) in (0..size).flat_map(|v| (0..v).map(move |u| (u, v))) {
                figure.add(Mark::line([vertex(u), vertex(v)]).stroke(ink.at(SOLID), HAIR));
            }
            for v in 0..size {
                figure.add(Mark::circle(vertex(v), CORNER).fill(ink));
            }
        }
        figure.tick(Point::new(center.x, room.bottom() - LINE / 2.0), count(size), Anchor::Middle);
        left += width;
    }
}

pub fn tail(figure: &mut Figure, bench: &Bench) -> Option<()> {
    const MANY_COINS: usize = 1_000;
    /// The margins that the magnified pane shows.
    const MARGINS: [f64; 2] = [-0.004, 0.012];
    let k = bench.whole(HEADS);
    let gamma = bench.get(GAMMA);
    let bound = |gamma: f64| fading_bound(gamma, bench.get(SPEED));
    let margin = |gamma: f64| bound(gamma) - poisson(k, gamma);
    let ink = if margin(gamma) < 0.0 { Ink::Danger } else { Ink::Text };
    let room = figure.results(&[
        ("the bound allows", rounded(bound(gamma), 5), Ink::Z),
        ("1,000 coins fail", rounded(too_few(k, &coins(MANY_COINS, gamma * k as f64, 0.0)), 5), ink),
        ("Poisson limit", rounded(poisson(k, gamma), 5), ink),
    ]);
    let [upper, lower] = stacked(room, 0.45);
    let keys = [("the bound", Ink::Z, Pen::Line), ("Poisson", Ink::Text, Pen::Dashed)];
    let whole =
        figure.plot(upper, plain("", GAMMA.least, GAMMA.most), plain("Too few heads", 0.1, 0.5), &keys);
    figure.curve(&whole, &whole.graph(1.0, &bound), Ink::Z, Pen::Line);
    let mut limit = whole.graph(1.0, &|gamma| poisson(k, gamma));
    limit.retain(|point| point.1 >= whole.y.from);
    figure.curve(&whole, &limit, Ink::Text, Pen::Dashed);
    figure.curve(&whole, &whole.upright(gamma), Ink::Muted, Pen::Dashed);

    const THOUSANDTHS: f64 = 1e3;
    let y = plain("Bound − Poisson, in thousandths", MARGINS[0] * THOUSANDTHS, MARGINS[1] * THOUSANDTHS);
    let plot = figure.plot(lower, plain("γ: mean ÷ heads needed", GAMMA.least, GAMMA.most), y, &[]);
    let margins = plot.graph(1.0, &|gamma| margin(gamma) * THOUSANDTHS);
    let under: Vec<Point> =
        margins.iter().filter(|point| point.1 < 0.0).map(|&(x, y)| plot.at(x, y)).collect();
    figure.fill(plot.span([plot.x.from, plot.x.to], [plot.y.from, 0.0]), Ink::Muted, WASH);
    if !under.is_empty() {
        figure.add(Mark::polygon(under).fill(Ink::Danger.at(SOLID)));
    }
    figure.curve(&plot, &plot.level(0.0), Ink::Text, Pen::Thin);
    figure.curve(&plot, &margins, Ink::Z, Pen::Line);
    figure.curve(&plot, &plot.upright(gamma), Ink::Muted, Pen::Dashed);
    figure.handle(plot.at(gamma, margin(gamma) * THOUSANDTHS), ink, Track::across(&plot, GAMMA));
    let at = plot.at(plot.x.to, plot.y.from / 2.0) - Point::new(GAP, 0.0);
    figure.label(at, "no bound down here", Ink::Muted, Anchor::End);
    Some(())
}

/// What the best order of the hard case is compared with.
pub struct Rival {
    /// Its name, and that of the hard case.
    names: [&'static str; 2],
    share: fn(Copies, f64, f64) -> f64,
    curve: fn(Copies, f64) -> f64,
    cost: fn(Copies) -> f64,
    conjectured: Option<f64>,
}

pub const EASY_CASE: Rival = Rival {
    names: ["easy case", "hard case"],
    share: Copies::easy_share,
    curve: Copies::easy_curve,
    cost: Copies::easy_cost,
    conjectured: None,
};

pub const PREEMPTIVE: Rival = Rival {
    names: ["preemptive", "real order"],
    share: Copies::preemptive_share,
    curve: Copies::preemptive_curve,
    cost: Copies::preemptive_cost,
    conjectured: Some(CONJECTURED_GAP),
};

pub fn weighted_copies(figure: &mut Figure, bench: &Bench, rival: &Rival) -> Option<()> {
    let copies = copies(bench);
    let now = bench.get(TIME);
    let ratio = |copies: Copies| copies.hard_cost() / (rival.cost)(copies);
    let room = figure.results(&[
        (rival.names[0], rounded((rival.cost)(copies), 3), Ink::X),
        (rival.names[1], rounded(copies.hard_cost(), 3), Ink::Sigma),
        ("ratio", rounded(ratio(copies), 3), Ink::Text),
    ]);
    let [strip, rest] = stacked(room, STRIP_SHARE * if figure.is_narrow() { BAR_SHARE } else { 1.0 });
    copy_rows(figure, strip, copies, now, rival);
    let [left, right] = figure.beside(rest, 0.5);

    let floor = copies.hard_curve(TIME.most) / 2.0;
    let y = Axis::new("Weight waiting", floor, copies.hard_curve(0.0) * 1.1, Scale::Log);
    let plot = figure.plot(left, plain("time", 0.0, TIME.most), y, &[]);
    let mut falling = plot.graph(0.0, &|t| (rival.curve)(copies, t));
    falling.truncate(falling.partition_point(|point| point.1 > floor) + 1);
    figure.curve(&plot, &falling, Ink::X, Pen::Line);
    figure.curve(&plot, &plot.graph(0.0, &|t| copies.hard_curve(t)), Ink::Sigma, Pen::Line);
    figure.curve(&plot, &plot.upright(now), Ink::Muted, Pen::Dashed);
    figure.handle(plot.at(now, copies.hard_curve(now)), Ink::Sigma, Track::across(&plot, TIME));

    let limit = power(copies.p + 1.0, copies.p + 1.0);
    let plot = figure.plot(right, powers("copies", COPIES), plain("Ratio", 0.0, limit * 1.15), &[]);
    let counts =
        [0.0, 0.3, 0.6, 1.0, 1.5, 2.0, 3.0, 5.0, 8.0, COPIES.most].map(|exponent| COPIES.meaning(exponent));
    figure.curve(
        &plot,
        &counts.map(|count| (count, ratio(Copies { count, ..copies }))),
        Ink::Text,
        Pen::Thin,
    );
    figure.handle(plot.at(copies.count, ratio(copies)), Ink::Text, Track::across(&plot, COPIES));
    limit_line(figure, &plot, limit, &format!("limit {}", short(limit)), Ink::Danger);
    if let Some(conjectured) = rival.conjectured {
        limit_line(figure, &plot, conjectured, "conjectured", Ink::Tau);
    }
    Some(())
}

/// The first copies as boxes that are filled as far as they still wait.
fn copy_rows(figure: &mut Figure, room: Rect, copies: Copies, now: f64, rival: &Rival) {
    let title = format!("Each copy's share left at time {}", short(now));
    let room = figure.heading(room, &title, &[]);
    let left = room.x + RESULT_WIDTH / 2.0 - GAP;
    let shown = ((room.right() - left) / TICK_WIDTH).floor().min(copies.count).max(1.0);
    let width = ((room.right() - left) / shown).min(WIDEST_GLASS);
    let height = (room.height - LINE) / 2.0;
    let rows = [(rival.share, Ink::X), (Copies::hard_share, Ink::Sigma)];
    for (row, (share, ink)) in rows.into_iter().enumerate() {
        let y = room.y + height * row as f64;
        figure.label(Point::new(left - GAP, y + height / 2.0), rival.names[row], ink, Anchor::End);
        for index in 0..shown as usize {
            let cell = Rect::new(left + width * index as f64, y, width, height).grown(-CORNER);
            let waiting = share(copies, index as f64 + 1.0, now);
            let filled =
                Rect { y: cell.bottom() - cell.height * waiting, height: cell.height * waiting, ..cell };
            figure.fill(filled, ink, SOLID * BAR_SHARE);
            figure.add(Mark::rect(cell, CORNER).stroke(ink.at(SOLID), HAIR));
            figure.label_inside(cell, &format!("{:.0}%", 100.0 * waiting), Ink::Text);
        }
    }
    let y = room.bottom() - LINE / 2.0;
    figure.tick(Point::new(left - GAP, y), "weight".to_owned(), Anchor::End);
    for index in 0..shown as usize {
        let inverse = 1.0 / copies.weight(index as f64 + 1.0);
        let weight = if index == 0 { "1".to_owned() } else { format!("1/{}", rounded(inverse, 1)) };
        figure.tick(Point::new(left + width * (index as f64 + 0.5), y), weight, Anchor::Middle);
    }
}
