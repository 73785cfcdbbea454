//! The pictures of spreading and crowding for edges that need one member.

use super::figure::{Figure, Pen, stacked};
use super::grip::Track;
use super::plot::{Plot, Values, columns, plain, time, unit, whole};
use super::sizes::*;
use super::vessels::{bar, glass, label_foot, name_column, shelf, slot_bars};
use crate::course::analysis::one_member::*;
use crate::course::analysis::{Bench, best_beta, best_kernel, best_proof};
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Rect, text_width};
use crate::lp::Fractional;
use crate::model::number::{rounded, short};
use crate::model::{Kind, Point};
use crate::rounding::{Kernel, Spread};
use crate::theory::crowding::{Ties, crowds, loads, most_in_sigma, sure_slot, wait_in_sigma, wait_in_tau};
use crate::theory::guarantee::Proof;
use crate::theory::lone_edge::{Costs, LoneEdge, one_slot, two_slots};
use crate::theory::spreading::{all_miss, miss_bound};

/// Where the pictures of a box and its tail end.
pub const BOX_TIME: f64 = 20.0;

pub fn kernels(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let beta = bench.get(BETA);
    let target = bench.whole(TARGET);
    let x = Fractional::from_dense(std::slice::from_ref(&bench.cells));
    let z = Spread::new(&x, Kernel::Harmonic { beta });
    let room = figure.results(&[
        (&format!("x up to slot {target}"), short(x.total(0, target)), Ink::X),
        ("× β/t", format!("{}/{target}", short(beta)), Ink::Text),
        (&format!("= z in slot {target}"), rounded(z.mass(0, target), 3), Ink::Z),
    ]);
    let [upper, lower] = stacked(room, 0.42);
    let sources = slot_bars(figure, upper, "x", bench, target);
    let highest = (1..=SOURCE_SLOTS).map(|t| z.mass(0, t)).fold(0.6, f64::max);
    let y = plain("z, with a layer for each mass of x", 0.0, highest * 1.1);
    let plot = figure.plot(lower, columns("slot", SOURCE_SLOTS), y, &[]);
    figure.handle(plot.at(target as f64, z.mass(0, target)), Ink::Z, Track::across(&plot, TARGET));
    for t in 1..=SOURCE_SLOTS {
        for source in 1..=t {
            let layer = bar(&plot, t - 1, [source - 1, source].map(|last| z.mass_from(0, t, last)));
            let apart = Rect { height: layer.height - HAIR, ..layer };
            figure.fill(apart, Ink::Z, if t == target { SOLID } else { SOLID / 2.0 });
        }
        for (pane, value) in [(&sources, bench.cells[t - 1]), (&plot, z.mass(0, t))] {
            if value > 0.0 && !figure.is_narrow() {
                figure.label_above(pane.at(t as f64, value), &short(value), Ink::Text);
            }
        }
    }
    Some(())
}

pub fn misses(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let totals = member_totals(bench);
    let sum = bench.get(TOTAL);
    let room = figure.results(&[
        ("members", totals.len().to_string(), Ink::Text),
        ("all miss", rounded(all_miss(&totals), 3), Ink::Tau),
        ("exp(−sum)", rounded(miss_bound(sum), 3), Ink::Z),
    ]);
    let [upper, lower] = stacked(room, 0.38);
    let glasses = shelf(figure, upper, totals.len(), unit("Each member's chance to have landed"));
    for (index, &total) in totals.iter().enumerate() {
        glass(figure, &glasses, index, total, Ink::Z, SOLID);
        label_foot(figure, &glasses, index, total, &short(total.min(1.0)));
        if bench.cells.len() == totals.len() {
            name_column(figure, &glasses, index, &bench.member_name(index));
        }
    }

    let most = MEMBERS.most as usize;
    let y = plain("Chance that all miss", 0.0, miss_bound(sum) * 1.15);
    let plot = figure.plot(lower, columns("members", most), y, &[("with equal shares", Ink::Tau, Pen::Thin)]);
    let even = |members: usize| (members as f64, all_miss(&vec![sum / members as f64; members]));
    let values: Values = (1..=most).map(even).collect();
    figure.curve(&plot, &plot.level(miss_bound(sum)), Ink::Z, Pen::Line);
    figure.curve(&plot, &values, Ink::Tau, Pen::Thin);
    for &(members, chance) in &values {
        figure.dot(plot.at(members, chance), Ink::Tau);
    }
    figure.handle(plot.at(totals.len() as f64, all_miss(&totals)), Ink::Tau, Track::across(&plot, MEMBERS));
    figure.label_above(plot.at(plot.x.to, miss_bound(sum)), "the bound", Ink::Z);
    Some(())
}

/// The LP's box for a unit in `slot`, with the handle on its corner.
pub fn lp_box(figure: &mut Figure, plot: &Plot, slot: f64) {
    let rect = plot.span([0.0, slot], [0.0, 1.0]);
    figure.block(rect, Ink::X);
    figure.handle(plot.at(slot, 1.0), Ink::X, Track::across(plot, SLOT));
    figure.label_under(plot, slot, &format!("T = {slot}"), Ink::X);
    figure.name_area(rect.center(), rect.width, ["box", &format!("T = {slot}")], Ink::X);
}

pub fn box_and_tail(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let mass = unit_mass(bench, BETA);
    let slot = mass.slot;
    let tail = mass.tail();
    let room = figure.results(&[
        ("box", short(slot), Ink::X),
        ("tail", short(tail), Ink::Z),
        ("both ÷ box", short((slot + tail) / slot), Ink::Text),
    ]);
    let plot = figure.plot(room, time(BOX_TIME), unit(""), &[]);
    figure.curve(&plot, &plot.graph(slot, &|t| mass.waiting(t)), Ink::Z, Pen::Area);
    lp_box(figure, &plot, slot);
    if bench.whole(EXACT) == 1 {
        let lone = LoneEdge::shaped(Kind::Mssc, &one_slot(slot as usize));
        let z = Spread::new(&lone.x, Kernel::Harmonic { beta: mass.beta });
        figure.curve(&plot, &plot.stairs(&|t| miss_bound(z.total(0, t))), Ink::Text, Pen::Thin);
    }
    name_tail(figure, &plot, slot, &|t| mass.waiting(t), &format!("T/(β − 1) = {}", short(tail)));
    Some(())
}

/// Names the tail that starts at `start`: inside it if there is room, and otherwise above it.
pub fn name_tail(figure: &mut Figure, plot: &Plot, start: f64, height: &dyn Fn(f64) -> f64, remark: &str) {
    let width = text_width(remark, if figure.is_narrow() { LABEL_TYPE } else { LARGE_TYPE });
    let left = plot.at(start, 0.0) + Point::new(GAP, 0.0);
    let time_at = |x: f64| plot.x.value((x - plot.rect.x) / plot.rect.width);
    let top_at = |x: f64| plot.at(start, height(time_at(x))).y;
    let is_roomy = left.y - top_at(left.x + width) > 2.0 * LINE && left.x + width < plot.rect.right();
    let at = if is_roomy {
        left + Point::new(width / 2.0, -GUTTER - CORNER)
    } else {
        let x = (left.x + GUTTER).min(plot.rect.right() - width);
        Point::new(x + width / 2.0, top_at(x.max(left.x)) - GUTTER)
    };
    figure.name_area(at, width, ["tail", remark], Ink::Z);
}

pub fn worst(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let kind = CONVEX_KINDS[bench.whole(CONVEX_KIND)];
    let slots = [bench.whole(EARLY), bench.whole(LATE)];
    let share = bench.get(SHARE);
    let costs_at =
        |share: f64| LoneEdge::shaped(kind, &two_slots(slots, share)).costs(kind, best_kernel(kind));
    let now = costs_at(share);
    let room = figure.results(&[
        ("LP cost", short(now.c_x), Ink::X),
        ("the bound", short(now.c_z), Ink::Z),
        ("bound ÷ LP cost", short(now.ratio()), Ink::Text),
    ]);
    let [upper, lower] = stacked(room, 0.24);
    let masses =
        figure.plot(upper, columns("", LATE.most as usize), whole("The edge's mass, by slot", 0.0, 1.0), &[]);
    for (slot, mass) in slots.into_iter().zip([1.0 - share, share]) {
        figure.fill(bar(&masses, slot - 1, [0.0, mass]), Ink::X, SOLID);
        label_foot(figure, &masses, slot - 1, mass, &short(mass));
    }

    let all: Vec<(f64, Costs)> = SHARE.settings().map(|at| (at, costs_at(at))).collect();
    let curve =
        |value: fn(Costs) -> f64| Values::from_iter(all.iter().map(|&(at, costs)| (at, value(costs))));
    let bounds = curve(|costs| costs.c_z);
    let ends = [*bounds.first()?, *bounds.last()?];
    let keys = [
        ("the bound", Ink::Z, Pen::Line),
        ("its chord", Ink::Z, Pen::Dashed),
        ("LP cost", Ink::X, Pen::Line),
    ];
    let y = plain("", 0.0, best_proof(kind).spreading * slots[1] as f64 * 1.05);
    let plot = figure.plot(lower, unit("share of the mass in the late slot"), y, &keys);
    figure.curve(&plot, &curve(|costs| costs.c_x), Ink::X, Pen::Line);
    figure.curve(&plot, &ends, Ink::Z, Pen::Dashed);
    figure.curve(&plot, &bounds, Ink::Z, Pen::Line);
    figure.curve(&plot, &[(share, 0.0), (share, now.c_z)], Ink::Muted, Pen::Dashed);
    figure.dot(plot.at(share, now.c_x), Ink::X);
    figure.handle(plot.at(share, now.c_z), Ink::Z, Track::across(&plot, SHARE));
    for (&(at, costs), anchor) in [(all.first()?, Anchor::Start), (all.last()?, Anchor::End)] {
        let end = plot.at(at, costs.c_z);
        figure.dot(end, Ink::Z);
        let offset =
            if anchor == Anchor::Start { Point::new(0.0, -GUTTER) } else { Point::new(-GUTTER, -GAP) };
        figure.label(end + offset, &format!("ratio {}", short(costs.ratio())), Ink::Text, anchor);
    }
    Some(())
}

pub fn crowding(figure: &mut Figure, bench: &Bench) -> Option<()> {
    let (solved, edge) = bench.followed()?;
    let x = &solved.run.groundwork.lp.x;
    let beta = bench.get(LOAD);
    let kernel = Kernel::Harmonic { beta };
    let z = Spread::new(x, kernel);
    let crowds = crowds(edge, &z, &loads(&z, x.n(), sure_slot(edge, &z))?)?;
    let ties = if bench.whole(LOSES_TIES) == 1 { Ties::Lost } else { Ties::Random };
    let room = figure.results(&[
        ("wait in τ", short(wait_in_tau(&crowds)), Ink::Tau),
        ("wait in σ", short(wait_in_sigma(edge, &crowds, ties)), Ink::Sigma),
        ("at most", short(most_in_sigma(edge, &crowds, beta, ties)), Ink::Z),
    ]);
    let [top, rest] = stacked(room, 0.28);
    let [middle, bottom] = stacked(rest, 0.46);
    let slots = crowds.len() + 1;
    let mut pane = |room: Rect, last: &str, y, ink: Ink, value: &dyn Fn(usize) -> f64| {
        let plot = figure.plot(room, columns(last, slots), y, &[]);
        for index in 0..crowds.len() {
            figure.fill(bar(&plot, index, [0.0, value(index)]), ink, SOLID * BAR_SHARE);
            label_foot(figure, &plot, index, value(index), &rounded(value(index), 2));
        }
        plot
    };
    let y = whole("Chance that the edge still waits", 0.0, 1.0);
    pane(top, "", y, Ink::Tau, &|index| crowds[index].waiting_before);
    let load = pane(middle, "", whole("× others expected to land", 0.0, LOAD.most), Ink::Z, &|index| {
        crowds[index].others
    });
    let title = if ties == Ties::Lost {
        "= others ahead of it"
    } else {
        "− ties that it wins = others ahead of it"
    };
    let y = whole(title, 0.0, LOAD.most);
    let ahead = pane(bottom, "slot of τ", y, Ink::Sigma, &|index| crowds[index].ahead(ties));
    for (index, crowd) in crowds.iter().enumerate() {
        // What losing ties adds.

        figure.fill(
            bar(&ahead, index, [Ties::Random, ties].map(|rule| crowd.ahead(rule))),
            Ink::Danger,
            SOLID,
        );
    }
    figure.curve(&load, &load.level(beta), Ink::Z, Pen::Dashed);
    let at = load.at(load.x.to, beta);
    figure.handle(at, Ink::Z, Track::up(&load, LOAD));
    figure.label(
        at - Point::new(GUTTER, HANDLE + HAIR),
        &format!("β = {}", short(beta)),
        Ink::Z,
        Anchor::End,
    );
    Some(())
}

pub fn balance(figure: &mut Figure, bench: &Bench) -> Option<()> {
    const TALLEST: f64 = 4.5;
    let kind = KINDS[bench.whole(KIND)];
    let beta = bench.get(WIDTH);
    let proof = Proof::of(kind, beta);
    let area = proof.ratio();
    let room = figure.results(&[
        ("spreading", rounded(proof.spreading, 3), Ink::Z),
        ("× crowding", rounded(proof.crowding, 3), Ink::Sigma),
        ("= ratio", rounded(area, 3), Ink::Text),
    ]);
    let side = (room.height - 2.0 * LINE - GUTTER - GAP).min(room.width - LEFT_MARGIN - RIGHT_MARGIN);
    let room =
        Rect::around(room.center(), side + LEFT_MARGIN + RIGHT_MARGIN, side + 2.0 * LINE + GUTTER + GAP);
    let plot = figure.plot(
        room,
        whole("crowding loses β", 0.0, TALLEST),
        whole("Spreading loses", 0.0, TALLEST),
        &[],
    );
    let rect = plot.span([0.0, beta], [0.0, proof.spreading]);
    figure.fill(rect, Ink::Text, WASH);
    figure.curve(
        &plot,
        &[(0.0, proof.spreading.min(TALLEST)), (beta, proof.spreading.min(TALLEST))],
        Ink::Sigma,
        Pen::Line,
    );
    figure.curve(&plot, &[(beta, 0.0), (beta, proof.spreading.min(TALLEST))], Ink::Z, Pen::Line);
    figure.curve(&plot, &plot.graph(1.0, &|beta| Proof::of(kind, beta).spreading), Ink::Text, Pen::Thin);
    figure.curve(&plot, &plot.graph(area / TALLEST, &|beta| area / beta), Ink::Muted, Pen::Dashed);
    figure.handle(plot.at(beta, proof.spreading), Ink::Text, Track::across(&plot, WIDTH));
    let is_least = (beta - best_beta(kind)).abs() < WIDTH.step / 2.0;
    figure.label(
        Point::new(rect.center().x, rect.y + LINE * BAR_SHARE),
        &short(beta),
        Ink::Sigma,
        Anchor::Middle,
    );
    figure.label(
        Point::new(rect.right() + GAP, rect.center().y),
        &short(proof.spreading),
        Ink::Z,
        Anchor::Start,
    );
    let name = format!("area {}", rounded(area, 3));
    figure.name_area(rect.center(), rect.width, [&name, if is_least { "the least" } else { "" }], Ink::Text);
    Some(())
}
