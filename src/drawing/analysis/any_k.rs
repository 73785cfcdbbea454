//! The pictures of knapsack cover and of coins.

use super::figure::{Figure, Pen};
use super::grip::Track;
use super::one_member::{lp_box, name_tail};
use super::plot::{Values, plain, time, unit, whole};
use super::sizes::*;
use super::vessels::{bar, bar_handle, glass, label_foot, name_column, shelf};
use crate::course::analysis::Bench;
use crate::course::analysis::any_k::*;
use crate::course::analysis::one_member::unit_mass;
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Rect};
use crate::model::Point;
use crate::model::number::{rounded, short};
use crate::prose::amount;
use crate::theory::glasses::{highest_line, under_line};
use crate::theory::knapsack::Rows;
use crate::theory::tail::{Tail, poisson, too_few};

pub fn cap(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let family = sunflower(bench);
    let rows = Rows::ALL[bench.whole(COUNTING)];
    let knob = AFTER.up_to(family.vertices() as f64);
    let t = bench.whole(knob);
    let room = figure.results(&[
        ("this LP", short(family.lp(rows)), Ink::X),
        ("best order", short(family.optimum()), Ink::Sigma),
        ("gap", short(family.optimum() / family.lp(rows)), Ink::Text),
    ]);
    let [left, right] = figure.beside(room, 0.44);

    let levels = family.levels(rows, t);
    let top = if rows == Rows::Plain { levels.len() as f64 } else { 1.0 };
    let glasses =
        shelf(figure, left, levels.len(), whole(&format!("One edge's members after slot {t}"), 0.0, top));
    for (index, &level) in levels.iter().enumerate() {
        glass(figure, &glasses, index, level, Ink::X, SOLID * BAR_SHARE);
        label_foot(figure, &glasses, index, level, &amount(level));
    }
    name_column(figure, &glasses, family.shared, "own");
    let middle =
        glasses.at(f64::midpoint(1.0, family.shared as f64), 0.0) + Point::new(0.0, LINE / 2.0 + CORNER);
    figure.write(middle, "shared", TICK_TYPE, Anchor::Middle, Ink::Text, false);

    let keys = [("this LP", Ink::X, Pen::Area), ("best order", Ink::Sigma, Pen::Line)];
    let plot = figure.plot(right, time(knob.most), unit("Still waiting"), &keys);
    let in_order = |t: usize| family.waiting_in_order(t) as f64 / family.edges() as f64;
    figure.curve(&plot, &plot.stairs(&|t| 1.0 - family.covered(rows, t)), Ink::X, Pen::Area);
    figure.curve(&plot, &plot.stairs(&in_order), Ink::Sigma, Pen::Line);
    figure.curve(&plot, &plot.upright(t as f64), Ink::Muted, Pen::Dashed);
    let covered = family.covered(rows, t);
    let at = plot.at(t as f64, 1.0 - covered);
    figure.handle(at, Ink::X, Track::across(&plot, knob));
    let remark = format!("counted as {} covered", amount(covered));
    figure.label(at + Point::new(GAP, -LINE), &remark, Ink::X, Anchor::Start);
    Some(())
}

pub fn water(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let levels = &bench.cells;
    let k = bench.whole(NEEDS).min(levels.len());
    let line = bench.get(WATER_LINE);
    let held = under_line(levels, line);
    let needed = k as f64 * line;
    let (verdict, ink) = match highest_line(levels, k) - line {
        room if room < -1e-9 => ("too high", Ink::Danger),
        room if room < WATER_LINE.step - 1e-9 => ("highest", Ink::Sigma),
        _ => ("can rise", Ink::Text),
    };
    let room = figure.results(&[
        ("under the line", short(held), Ink::X),
        (&format!("needed: {k} × c"), short(needed), Ink::Text),
        ("the line", verdict.to_owned(), ink),
    ]);
    let width = room.width * 0.7;
    let glasses = shelf(figure, Rect { width, ..room }, levels.len(), unit("Each member's mass so far"));
    let at = glasses.at(glasses.x.to, line);
    figure.handle(at, ink, Track::up(&glasses, WATER_LINE));
    for (index, &level) in levels.iter().enumerate() {
        glass(figure, &glasses, index, level, Ink::X, TINT / 2.0);
        figure.fill(bar(&glasses, index, [0.0, level.min(line)]), Ink::X, SOLID * BAR_SHARE);
        bar_handle(figure, &glasses, bench, index, format!("Mass of {}", bench.member_name(index)));
        name_column(figure, &glasses, index, &bench.member_name(index));
        if level > line + 1e-9 {
            // The first that fits takes the place.
            for text in [format!("{}, in S", short(level)), short(level)] {
                figure.label_inside(bar(&glasses, index, [line, level]), &text, Ink::X);
            }
            label_foot(figure, &glasses, index, line, &format!("counts {}", short(line)));
        } else {
            label_foot(figure, &glasses, index, level, &short(level));
        }
    }
    figure.curve(&glasses, &glasses.level(line), ink, Pen::Line);
    figure.label(
        at - Point::new(HANDLE + GAP, HANDLE + CORNER),
        &format!("c = {}", short(line)),
        ink,
        Anchor::End,
    );

    let highest = levels.iter().sum::<f64>().max(k as f64);
    let sums =
        shelf(figure, Rect { x: width, width: room.width - width, ..room }, 2, whole("In all", 0.0, highest));
    let mut below = 0.0;
    for level in levels {
        let layer = bar(&sums, 0, [below, below + level.min(line)]);
        figure.fill(Rect { height: layer.height - HAIR, ..layer }, Ink::X, SOLID * BAR_SHARE);
        below += level.min(line);
    }
    for copy in 0..k {
        let layer = bar(&sums, 1, [copy, copy + 1].map(|copies| copies as f64 * line));
        figure.fill(Rect { height: layer.height - HAIR, ..layer }, ink, SOLID / 2.0);
    }
    name_column(figure, &sums, 0, "has");
    name_column(figure, &sums, 1, "k·c");
    Some(())
}

pub fn rows(figure: &mut Figure, bench: &Bench) -> Option<()> {
    const HIGHEST: f64 = 3.0;
    let filling = filling(bench);
    let t_e = filling.t_e();
    let knob = MOMENT.up_to((2 * t_e).max(6) as f64);
    let t = bench.whole(knob);
    let coins = filling.after(t);
    let room = figure.results(&[
        ("heads needed", coins.needed.to_string(), Ink::Tau),
        ("the coins' mean", short(coins.mean), Ink::Z),
        (&format!("≥ γ × {}", coins.needed), short(coins.promised()), Ink::X),
    ]);
    let [left, right] = figure.beside(room, 0.5);
    let glasses =
        shelf(figure, left, coins.levels.len(), unit(&format!("Running totals of z after slot {t}")));
    for (index, &level) in coins.levels.iter().enumerate() {
        let is_full = level >= 1.0;
        glass(figure, &glasses, index, level, if is_full { Ink::Tau } else { Ink::Z }, SOLID * BAR_SHARE);
        label_foot(
            figure,
            &glasses,
            index,
            level,
            &if is_full { "in S".to_owned() } else { rounded(level, 2) },
        );
        name_column(figure, &glasses, index, &bench.member_name(index));
    }

    let keys = [("mean ÷ heads needed", Ink::Z, Pen::Line), ("γ", Ink::X, Pen::Area)];
    let plot = figure.plot(right, whole("after slot", 0.0, knob.most), plain("", 0.0, HIGHEST), &keys);
    let slots = (0..=knob.most as usize).step_by((knob.most as usize).div_ceil(SAMPLES as usize));
    let all = Vec::from_iter(slots.map(|t| (t as f64, filling.after(t))));
    let gammas: Values = all.iter().map(|(t, coins)| (*t, coins.gamma)).collect();
    let open = all.iter().filter(|(_, coins)| coins.needed > 0);
    let mut means: Values = open.map(|(t, coins)| (*t, coins.mean / coins.needed as f64)).collect();
    means.retain(|point| point.1 <= HIGHEST);
    figure.curve(&plot, &gammas, Ink::X, Pen::Area);
    figure.curve(&plot, &means, Ink::Z, Pen::Line);
    figure.curve(&plot, &plot.level(1.0), Ink::Muted, Pen::Dashed);
    figure.curve(&plot, &plot.upright(t as f64), Ink::Muted, Pen::Dashed);
    figure.handle(plot.at(t as f64, coins.gamma), Ink::X, Track::across(&plot, knob));
    figure.label_under(&plot, t_e as f64, &format!("tₑ = {t_e}"), Ink::X);
    Some(())
}

pub fn coin_flips(figure: &mut Figure, bench: &Bench) -> Option<()> {
    const HIGHEST: f64 = 0.55;
    let k = bench.whole(HEADS);
    let gamma = bench.get(GAMMA);
    let chances = coins(bench, gamma);
    let chance = too_few(k, &chances);
    // The lesson names the two bounds only with its solution.
    let shown = if bench.is_asking { 1 } else { 3 };
    let room = figure.results(
        &[
            ("these coins fail", rounded(chance, 3), Ink::Tau),
            ("≤ Poisson", rounded(poisson(k, gamma), 3), Ink::Text),
            ("≤ P(γ)", rounded(Tail::Theorem.at(gamma), 3), Ink::Z),
        ][..shown],
    );
    let [left, right] = figure.beside(room, 0.38);
    let title = format!("{} coins with the mean {}", chances.len(), short(gamma * k as f64));
    let row = shelf(figure, left, chances.len(), unit(&title));
    for (index, &chance) in chances.iter().enumerate() {
        figure.fill(bar(&row, index, [0.0, chance]), Ink::Tau, SOLID * BAR_SHARE);
        label_foot(figure, &row, index, chance, &rounded(chance, 2));
    }

    let keys = [
        ("these coins", Ink::Tau, Pen::Area),
        ("Poisson", Ink::Text, Pen::Dashed),
        ("P(γ)", Ink::Z, Pen::Line),
    ];
    let x = plain("γ: mean ÷ heads needed", GAMMA.least, GAMMA.most);
    let plot = figure.plot(right, x, plain("Too few heads", 0.0, HIGHEST), &keys[..shown]);
    figure.curve(&plot, &plot.graph(1.0, &|gamma| too_few(k, &coins(bench, gamma))), Ink::Tau, Pen::Area);
    if bench.is_asking {
        return Some(());
    }
    figure.curve(&plot, &plot.graph(1.0, &|gamma| poisson(k, gamma)), Ink::Text, Pen::Dashed);
    figure.curve(&plot, &plot.graph(1.0, &|gamma| Tail::Theorem.at(gamma)), Ink::Z, Pen::Line);
    figure.curve(&plot, &[(gamma, 0.0), (gamma, Tail::Theorem.at(gamma))], Ink::Muted, Pen::Dashed);
    figure.dot(plot.at(gamma, Tail::Theorem.at(gamma)), Ink::Z);
    figure.handle(plot.at(gamma, chance), Ink::Tau, Track::across(&plot, GAMMA));
    Some(())
}

pub fn area(figure: &mut Figure, bench: &Bench) -> Option<()> {
    const SHOWN_TIME: f64 = 24.0;
    let ramp = unit_mass(bench, STRENGTH);
    let bound = BOUNDS[bench.whole(BOUND)];
    let spreading = bound.r(ramp.beta);
    let room = figure.results(&[
        ("area ÷ T = r(β)", rounded(spreading, 3), Ink::Z),
        ("× crowding", rounded(ramp.beta, 3), Ink::Sigma),
        ("= ratio", rounded(ramp.beta * spreading, 3), Ink::Text),
    ]);
    let plot = figure.plot(room, time(SHOWN_TIME), unit(""), &[]);
    let sure = ramp.sure_time();
    let height = |t: f64| bound.at(ramp.total(t).max(1.0));
    let outline = [vec![(ramp.slot, 1.0), (sure, 1.0)], plot.graph(sure, &height)].concat();
    figure.curve(&plot, &outline, Ink::Z, Pen::Area);
    figure.curve(&plot, &[(sure, 0.0), (sure, height(sure))], Ink::Z, Pen::Dashed);
    lp_box(figure, &plot, ramp.slot);
    let wider = plot.span([ramp.slot, sure], [0.0, 1.0]);
    figure.name_area(wider.center(), wider.width, ["γ < 1", &short(sure - ramp.slot)], Ink::Z);
    figure.label_under(&plot, sure, &short(sure), Ink::Z);
    name_tail(figure, &plot, sure, &height, &format!("P(γ), area {}", short(spreading * ramp.slot - sure)));
    Some(())
}
