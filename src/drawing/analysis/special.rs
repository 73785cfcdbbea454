//! The pictures for graphs and for min latency.

use super::figure::{Figure, Pen, stacked};
use super::grip::Track;
use super::plot::{Plot, or_zero, plain, time, unit, whole};
use super::sizes::*;
use super::vessels::slot_bars;
use crate::course::analysis::one_member::{EXACT, SLOT};
use crate::course::analysis::special::*;
use crate::course::analysis::{Bench, best_kernel, best_proof};
use crate::drawing::chart::{Axis, Scale};
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark, Rect};
use crate::model::number::{rounded, short};
use crate::model::{Kind, Point};
use crate::prose::shortened;
use crate::rounding::{Kernel, Member, Spread};
use crate::theory::guarantee::Proof;
use crate::theory::lone_edge::{LoneEdge, one_slot};
use crate::theory::spreading::{Doubling, TwoEnds, Unit, total_within_two};

pub fn graphs(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let slot = bench.whole(GRAPH_SLOT);
    let ends = TwoEnds { slot, share: bench.get(SPLIT) };
    let halves = TwoEnds { share: 0.5, ..ends };
    let t = slot + bench.whole(SLOTS_LATER);
    let room = figure.results(&[
        ("the ends have", format!("{} + {}", short(ends.share), short(1.0 - ends.share)), Ink::X),
        ("tail", rounded(ends.tail(), 3), Ink::Z),
        ("≤ T/3", rounded(ends.tail_bound(), 3), Ink::Text),
    ]);
    let [left, right] = figure.beside(room, 0.5);

    let left = figure.heading(left, &format!("Both ends have missed before slot {t}"), &[]);
    let around = Point::new(LEFT_MARGIN + RIGHT_MARGIN, HANDLE + CORNER + 3.0 * LINE);
    let side = (left.width - around.x).min(left.height - around.y).max(1.0);
    let left = Rect::around(left.center(), side + around.x, side + around.y);
    let axis = |end: usize| unit(&format!("{} misses", shortened(&bench.member_name(end))));
    let square = figure.plot(left, axis(0), axis(1), &[]);
    let corner = |share: f64| TwoEnds { share, ..ends }.misses(t);
    let [width, height] = corner(ends.share);
    let [even, _] = corner(halves.share);
    let rect = square.span([0.0, width], [0.0, height]);
    figure.block(rect, Ink::Z);
    figure.add(Mark::rect(square.span([0.0, even], [0.0, even]), 0.0).stroke(Ink::Text, THIN).dashed());
    let path = Vec::from_iter(SPLIT.settings().map(|share| corner(share).into()));
    figure.curve(&square, &path, Ink::Muted, Pen::Thin);
    let [from, to] = [0.0, 1.0].map(corner).map(|[x, y]| square.at(x, y));
    figure.handle(square.at(width, height), Ink::Z, Track { knob: SPLIT, from, to, axis: unit("") });
    figure.label_inside(rect, &rounded(ends.waiting(t), 3), Ink::Text);

    let end = slot as f64 + SLOTS_LATER.most;
    let plot =
        figure.plot(right, time(end), unit("Still waiting"), &[("with halves", Ink::Text, Pen::Dashed)]);
    let tail = |ends: TwoEnds| plot.stairs(&|before| ends.waiting(before + 1)).split_off(2 * slot);
    let rect = plot.span([0.0, slot as f64], [0.0, 1.0]);
    figure.block(rect, Ink::X);
    figure.curve(&plot, &tail(ends), Ink::Z, Pen::Area);
    figure.curve(&plot, &tail(halves), Ink::Text, Pen::Dashed);
    figure.name_area(rect.center(), rect.width, ["box", &format!("T = {slot}")], Ink::X);
    let axis = plain("", 0.5 - slot as f64, end + 0.5 - slot as f64);
    let track = Track { axis, ..Track::across(&plot, SLOTS_LATER) };
    figure.handle(plot.at(t as f64 - 0.5, ends.waiting(t)), Ink::Z, track);
    Some(())
}

pub fn cube(figure: &mut Figure, bench: &Bench) -> Option<()> {
    const TIMES_LATER: f64 = 4.0;
    const HIGHEST: f64 = 2.6;
    let kernel = Doubling { decay: bench.get(DECAY) };
    let room = figure.results(&[
        ("spreading", rounded(kernel.spreading(), 3), Ink::Z),
        ("× crowding", rounded(kernel.load(), 3), Ink::Sigma),
        ("= ratio", rounded(kernel.ratio(), 3), Ink::Text),
    ]);
    let [left, right] = figure.beside(room, 0.42);
    let keys = [("its running total", Ink::Tau, Pen::Line), ("both miss", Ink::Z, Pen::Area)];
    let half = figure.plot(left, whole("time ÷ T", 0.0, TIMES_LATER), unit("Half a unit:"), &keys);
    figure.block(half.span([0.0, 1.0], [0.0, 1.0]), Ink::X);
    figure.curve(&half, &half.graph(1.0, &|t| (1.0 - kernel.half_total(t)).powi(2)), Ink::Z, Pen::Area);
    figure.curve(&half, &half.graph(1.0, &|t| kernel.half_total(t)), Ink::Tau, Pen::Line);

    let keys = [
        ("ratio", Ink::Text, Pen::Line),
        ("spreading", Ink::Z, Pen::Line),
        ("crowding", Ink::Sigma, Pen::Line),
    ];
    let plot = figure.plot(right, whole("decay a", 0.0, DECAY.most), plain("", 0.5, HIGHEST), &keys);
    let losses: [fn(Doubling) -> f64; 3] = [Doubling::ratio, Doubling::spreading, Doubling::load];
    figure.curve(&plot, &plot.upright(kernel.decay), Ink::Muted, Pen::Dashed);
    for (loss, (_, ink, pen)) in losses.into_iter().zip(keys) {
        figure.curve(&plot, &plot.graph(DECAY.least, &|decay| loss(Doubling { decay })), ink, pen);
        figure.dot(plot.at(kernel.decay, loss(kernel)), ink);
    }
    let at = plot.at(kernel.decay, kernel.ratio());
    figure.handle(at, Ink::Text, Track::across(&plot, DECAY));
    figure.label_under(&plot, kernel.decay, &format!("a = {}", short(kernel.decay)), Ink::Text);
    if kernel.decay == Member::CUBIC.decay {
        figure.label_above(at - Point::new(0.0, GAP), "the least", Ink::Text);
    }
    Some(())
}

const RAMP_TIME: f64 = 30.0;
const RAMP_HEIGHT: f64 = 1.3;

/// The line that a running total must reach, and the handle at the foot of the ramp.
fn ramp_frame(figure: &mut Figure, plot: &Plot, slot: f64) {
    figure.curve(plot, &plot.level(1.0), Ink::Tau, Pen::Dashed);
    figure.handle(plot.at(slot, 0.0), Ink::X, Track::across(plot, SLOT));
    figure.label(
        plot.at(plot.x.from, 1.0) + Point::new(GAP, -HANDLE - HAIR),
        "landed for sure",
        Ink::Tau,
        Anchor::Start,
    );
    figure.label_under(plot, slot, &format!("T = {}", short(slot)), Ink::X);
}

fn mark_sure_time(figure: &mut Figure, plot: &Plot, time: f64, ink: Ink) {
    figure.curve(plot, &[(time, 0.0), (time, 1.0)], ink, Pen::Dashed);
    figure.dot(plot.at(time, 1.0), ink);
    figure.label_under(plot, time, &short(time), ink);
}

/// The exact running total of each member. Slot t ends at time t + 1, as it does for the ramp.
fn member_totals(figure: &mut Figure, plot: &Plot, lone: &LoneEdge, kernel: Kernel) {
    let z = Spread::new(&lone.x, kernel);
    for v in 0..lone.x.n() {
        let mut stairs = plot.stairs(&|t| z.total(v, t));
        stairs.retain(|corner| corner.1 <= plot.y.to);
        figure.curve(plot, &stairs, Ink::Text, Pen::Thin);
    }
}

const MEMBERS_KEY: (&str, Ink, Pen) = ("each member, exactly", Ink::Text, Pen::Thin);

pub fn latency(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let ramp = Unit { slot: bench.get(SLOT), beta: bench.get(SLOPE) };
    let proof = Proof::of(Kind::Latency, ramp.beta);
    let room = figure.results(&[
        ("spreading", rounded(proof.spreading, 3), Ink::Z),
        ("× crowding", rounded(proof.crowding, 3), Ink::Sigma),
        ("= ratio", rounded(proof.ratio(), 3), Ink::Text),
    ]);
    let in_one_slot = || LoneEdge::shaped(Kind::Latency, &one_slot(bench.whole(SLOT)));
    let exact = bench.own_edge().or_else(|| (bench.whole(EXACT) == 1).then(in_one_slot));
    let keys = [("β ln(t/T)", Ink::Z, Pen::Line), MEMBERS_KEY];
    let x = Axis::new("time, on a logarithmic axis", 1.0, RAMP_TIME, Scale::Log);
    let plot = figure.plot(room, x, plain("", 0.0, RAMP_HEIGHT), &keys[..1 + usize::from(exact.is_some())]);
    let sure = ramp.sure_time();
    figure.curve(&plot, &[(ramp.slot, 0.0), (sure, 1.0)], Ink::Z, Pen::Area);
    figure.curve(&plot, &plot.graph(sure, &|t| ramp.total(t)), Ink::Z, Pen::Thin);
    if let Some(lone) = exact {
        member_totals(figure, &plot, &lone, Kernel::Harmonic { beta: ramp.beta });
    }
    ramp_frame(figure, &plot, ramp.slot);
    mark_sure_time(figure, &plot, sure, Ink::Z);
    let foot = plot.span([ramp.slot, sure], [0.0, 0.0]);
    let factor = format!("× {}", short(proof.spreading));
    figure.label(Point::new(foot.right() - GAP, foot.y - LINE), &factor, Ink::Z, Anchor::End);
    for tick in [2.0, 5.0, 20.0] {
        figure.tick(plot.at(tick, 0.0) + Point::new(0.0, LINE / 2.0 + CORNER), short(tick), Anchor::Middle);
    }
    Some(())
}

pub fn two(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let slot = bench.get(SLOT);
    let paper = Unit { slot, beta: 1.0 };
    let sure = Proof::LATENCY_WITHIN_TWO.spreading * slot;
    let room = figure.results(&[
        ("LP cost", short(slot), Ink::X),
        ("sure by", short(sure), Ink::Z),
        ("the paper's: by", short(paper.sure_time()), Ink::Muted),
    ]);
    let own = bench.own_edge();
    let keys =
        [("2(1 − T/t)", Ink::Z, Pen::Line), ("the paper's ln(t/T)", Ink::Muted, Pen::Line), MEMBERS_KEY];
    let plot =
        figure.plot(room, time(RAMP_TIME), plain("", 0.0, 2.0), &keys[..2 + usize::from(own.is_some())]);
    figure.curve(&plot, &plot.graph(slot, &|t| paper.total(t)), Ink::Muted, Pen::Line);
    figure.curve(&plot, &plot.graph(slot, &|t| total_within_two(slot, t)), Ink::Z, Pen::Line);
    if let Some(lone) = own {
        let Member { beta, decay } = Member::LATENCY;
        member_totals(figure, &plot, &lone, Kernel::Power { beta, decay });
    }
    ramp_frame(figure, &plot, slot);
    mark_sure_time(figure, &plot, sure, Ink::Z);
    mark_sure_time(figure, &plot, paper.sure_time(), Ink::Muted);
    Some(())
}

pub fn shapes(figure: &mut Figure, bench: &Bench) -> Option<()> {
    const SHOWN_TIME: f64 = 40.0;
    let kind = SHAPE_KINDS[bench.whole(SHAPE_KIND)];
    let has_mass = bench.cells.iter().any(|&mass| mass > 0.0);
    let own = if has_mass { rounded(shape_ratio(kind, &bench.cells), 4) } else { "no mass".to_owned() };
    let room = figure.results(&[
        ("your shape", own, Ink::Z),
        ("worst one slot", rounded(worst_single_slot(kind), 4), Ink::Text),
        ("proved limit", rounded(best_proof(kind).spreading, 4), Ink::Text),
    ]);
    let [upper, lower] = stacked(room, 0.5);
    slot_bars(figure, upper, "Mass by slot, before it is scaled to 1", bench, SHAPE_SLOTS);
    let keys = [("in the LP", Ink::X, Pen::Area), ("the bound", Ink::Z, Pen::Area)];
    let plot = figure.plot(lower, time(SHOWN_TIME), unit("Still waiting"), &keys);
    if has_mass {
        let lone = LoneEdge::shaped(kind, &bench.cells);
        let z = Spread::new(&lone.x, best_kernel(kind));
        let setting = lone.setting(&z, kind);
        let bound = setting.bound(&lone.edge)?;
        let waiting = lone.waiting();
        figure.curve(&plot, &plot.stairs(&|t| bound.at(t)), Ink::Z, Pen::Area);
        figure.curve(&plot, &plot.stairs(&|t| or_zero(&waiting, t)), Ink::X, Pen::Area);
        if let Some(t_e) = bound.t_e {
            figure.label_under(&plot, t_e as f64, &format!("tₑ = {t_e}"), Ink::Z);
        }
    }
    Some(())
}
