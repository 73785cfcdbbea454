//! The pictures about the user's own instance.

use super::figure::{Figure, Pen};
use super::grip::{Grip, Track};
use super::plot::{or_zero, plain, time, unit};
use super::sizes::*;
use crate::course::analysis::Bench;
use crate::course::analysis::yours::*;
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark};
use crate::lp::upper::edge_curve;
use crate::model::Point;
use crate::model::number::rounded;
use crate::rounding::expectation::uncovered_chance;
use crate::theory::study::Expectation;

pub fn chain(figure: &mut Figure, bench: &Bench) -> Option<()> {
    /// The most multiplications for one point of the exact curve.
    const MOST_WORK: usize = 200_000;
    let solved = bench.solved.as_ref()?;
    let (e, link) = chosen_link(bench)?;
    let edge = &solved.graph.edges()[e];
    let shown = |value: f64| if value.is_nan() { "none".to_owned() } else { rounded(value, 3) };
    let mut results = vec![
        ("LP cost", shown(link.c_x), Ink::X),
        ("the bound", shown(link.c_z.unwrap_or(f64::NAN)), Ink::Z),
        ("wait in σ", shown(link.sigma), Ink::Sigma),
    ];
    results.truncate(if link.sigma.is_nan() { 2 } else { 3 });
    let room = figure.results(&results);
    let setting = solved.run.setting(&solved.z);
    let waiting = edge_curve(edge, setting.x, setting.knapsack_cover);
    let keys =
        [("in the LP", Ink::X, Pen::Area), ("in τ", Ink::Tau, Pen::Line), ("the bound", Ink::Z, Pen::Dashed)];
    let plot = figure.plot(room, time((2 * waiting.len()).max(8) as f64), unit(""), &keys);
    figure.curve(&plot, &plot.stairs(&|t| or_zero(&waiting, t)), Ink::X, Pen::Area);
    if edge.members.len().saturating_mul(edge.k) <= MOST_WORK {
        figure.curve(&plot, &plot.stairs(&|t| uncovered_chance(edge, &solved.z, t)), Ink::Tau, Pen::Line);
    }
    if let Some(bound) = setting.bound(edge) {
        figure.curve(&plot, &plot.stairs(&|t| bound.at(t)), Ink::Z, Pen::Dashed);
        if let Some(t_e) = bound.t_e.filter(|&t_e| t_e as f64 <= plot.x.to) {
            figure.label_under(&plot, t_e as f64, &format!("tₑ = {t_e}"), Ink::Z);
        }
    }
    Some(())
}

pub fn design(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let lp = bench.solved.as_ref()?.run.fractional_cost();
    let all = bench.expectations();
    let (paper, squares) = all.split_first()?;
    let best = cheapest(&all)?;
    let chosen = member(bench);
    let own = squares.iter().find(|square| square.kernel.member() == Some(chosen));
    let ratio = |found: &Expectation| rounded(found.cost / lp, 3);
    let missing = if always_lands(chosen) { "…" } else { "none" };
    let room = figure.results(&[
        (
            &format!("a = {}, β = {}", chosen.decay, chosen.beta),
            own.map_or(missing.to_owned(), ratio),
            Ink::Text,
        ),
        (&format!("paper's, β = {}", rounded(paper.kernel.member()?.beta, 2)), ratio(paper), Ink::Z),
        ("the best here", ratio(best), Ink::Sigma),
    ]);
    let [across, up] = [DECAY, STRENGTH].map(|knob| knob.step / 2.0);
    let x = plain("decay a", DECAY.least - across, DECAY.most + across);
    let y = plain("Strength β", STRENGTH.least - up, STRENGTH.most + up);
    let keys = [
        ("cheaper", Ink::X, Pen::Area),
        ("the paper's", Ink::Z, Pen::Line),
        ("the best", Ink::Sigma, Pen::Line),
    ];
    let plot = figure.plot(room, x, y, &keys);
    let square_at =
        |decay: f64, beta: f64| plot.span([decay - across, decay + across], [beta - up, beta + up]);
    let handle = square_at(chosen.decay, chosen.beta);
    let tracks = vec![Track::across(&plot, DECAY), Track::up(&plot, STRENGTH)];
    let at = Point::new(handle.right(), handle.y);
    figure.grip(
        Grip { name: "Decay a and strength β".to_owned(), at, reach: plot.rect, tracks },
        Ink::Text,
        GAP,
    );
    for square in squares {
        let member = square.kernel.member()?;
        let rect = square_at(member.decay, member.beta).grown(-HAIR);
        // By rank, so that a few very dear kernels do not wash out the rest.
        let dearer = squares.iter().filter(|other| other.cost >= square.cost * (1.0 - 1e-9)).count();
        let rank = dearer as f64 / squares.len() as f64;
        figure.fill(rect, Ink::Paper, 1.0);
        figure.fill(rect, Ink::X, WASH + (SOLID - WASH) * rank * rank * BAR_SHARE);
        figure.label_inside(rect.grown(-CORNER), &format!("{:.3}", square.cost / lp), Ink::Text);
    }
    for (found, ink, inset) in [(paper, Ink::Z, 0.0), (best, Ink::Sigma, HAIR)] {
        let member = found.kernel.member()?;
        let rect = square_at(member.decay, member.beta).grown(-inset);
        // Between two squares, a frame would claim the number of one of them.
        let mark = if STRENGTH.snapped(member.beta) == member.beta {
            Mark::rect(rect, CORNER)
        } else {
            Mark::line([-DOT, DOT].map(|reach| Point::new(rect.x + reach, rect.center().y)))
        };
        figure.add(mark.stroke(ink, HANDLE_RIM));
    }
    let empty = plot.at(DECAY.most, STRENGTH.least + up);
    figure.label(empty, "no slot is sure", Ink::Muted, Anchor::End);
    figure.add(Mark::rect(handle, CORNER).stroke(Ink::Text, THIN));
    Some(())
}
