//! Every inequality that a step of the Analysis tab draws, and the figures that it quotes.

use super::{random_x, shaped_ratio};
use crate::lp::Fractional;
use crate::model::random::Random;
use crate::model::{Kind, Order};
use crate::rounding::expectation::{expected_times, uncovered_chance};
use crate::rounding::{Dice, Draw, Kernel, Spread};
use crate::search::{greedy, optimum};
use crate::testing::*;
use crate::theory::by_hand;
use crate::theory::copies::Copies;
use crate::theory::crowding::{Ties, crowds, loads, sure_slot, wait_in_sigma};
use crate::theory::glasses::{Filling, highest_line, under_line};
use crate::theory::greedy_dual::GreedyDual;
use crate::theory::guarantee::{Proof, delta};
use crate::theory::knapsack::{Rows, Sunflower};
use crate::theory::lone_edge::{LoneEdge, one_slot, two_slots};
use crate::theory::spreading::*;
use crate::theory::tail::{self, Tail};

const SLACK: f64 = 1e-9;

fn between(random: &mut Random, least: f64, most: f64) -> f64 {
    least + (most - least) * random.unit()
}

fn unit_in(slot: usize, kernel: Kernel) -> Spread {
    Spread::new(&Fractional::from_dense(&[one_slot(slot)]), kernel)
}

#[test]
fn no_x_made_by_hand_beats_the_lp_and_an_order_costs_what_it_should() {
    let mut random = Random::new(1);
    for case in reference_cases().iter().filter(|case| case.p == 1.0) {
        let n = case.graph.n();
        let cost = |cells: &[f64]| by_hand::cost(&case.graph, &by_hand::waiting(&case.graph, cells));
        let mut cells = vec![0.0; n * n];
        for sixth in 0..6 * n {
            cells[random.below(n) * n + sixth / 6] += 1.0 / 6.0;
        }
        assert!(cost(&cells) >= case.lp * (1.0 - 1e-6));
        let listed = Vec::from_iter((0..n * n).map(|cell| f64::from(cell / n == cell % n)));
        let expected = Order::new(&case.graph, (0..n).collect(), 1.0).cost;
        assert_close(cost(&listed), expected, expected * SLACK);
    }
}

#[test]
fn misses_climb_to_their_bound_as_the_mass_is_split() {
    let mut random = Random::new(2);
    for _ in 0..500 {
        let totals = Vec::from_iter((0..random.between(1, 16)).map(|_| random.unit() * random.unit()));
        let sum: f64 = totals.iter().sum();
        let even = |members: usize| all_miss(&vec![sum / members as f64; members]);
        assert!(all_miss(&totals) <= even(totals.len()) + SLACK);
        assert!(even(totals.len()) <= even(totals.len() + 1) && even(totals.len() + 1) <= miss_bound(sum));
    }
}

#[test]
fn the_ramp_lies_under_the_exact_total_and_the_tail_has_its_area() {
    let mut random = Random::new(3);
    for _ in 0..100 {
        let slot = random.between(1, 10);
        let unit = Unit { slot: slot as f64, beta: between(&mut random, 1.2, 4.0) };
        let z = unit_in(slot, Kernel::Harmonic { beta: unit.beta });
        // The total after slot t holds until time t + 1.
        assert!((0..60).all(|t| unit.total(t as f64 + 1.0) <= z.total(0, t) + SLACK));
        assert!(z.landing(0, 1.0) as f64 <= unit.sure_time());
        let times = (0..20_000).map(|step| unit.slot * f64::exp((f64::from(step) + 0.5) / 200.0));
        assert_close(times.map(|t| unit.waiting(t) * t / 200.0).sum(), unit.tail(), 1e-3);
    }
}

#[test]
fn the_bound_for_one_member_sags_under_its_chord() {
    let mut random = Random::new(4);
    for (kind, kernel) in [(Kind::Mssc, Kernel::Harmonic { beta: 2.0 }), (Kind::Msvc, Kernel::Cubic)] {
        for _ in 0..100 {
            let slots = [random.between(1, 5), random.between(6, 16)];
            let share = random.unit();
            let [early, mixed, late] =
                [0.0, share, 1.0].map(|at| LoneEdge::shaped(kind, &two_slots(slots, at)).costs(kind, kernel));
            assert_close(mixed.c_x, early.c_x + share * (late.c_x - early.c_x), SLACK);
            assert!(mixed.c_z <= early.c_z + share * (late.c_z - early.c_z) + 1e-6);
            assert!(mixed.ratio() <= early.ratio().max(late.ratio()) + 1e-6);
        }
    }
}

#[test]
fn two_slots_can_beat_every_single_one_but_never_the_limit() {
    let paper = Kernel::Harmonic { beta: 1.0 };
    let single = (1..=12).map(|slot| shaped_ratio(Kind::Latency, paper, &one_slot(slot))).fold(0.0, f64::max);
    assert_close(single, 2.6364, 1e-4);
    assert_close(shaped_ratio(Kind::Latency, paper, &two_slots([11, 12], 1.0 / 1.35)), 2.6404, 1e-4);
    let mut random = Random::new(5);
    for (kind, beta) in [(Kind::Latency, 1.0), (Kind::Gmssc, 2.0715), (Kind::Mssc, 2.0)] {
        for _ in 0..200 {
            let masses = two_slots([random.between(1, 12), random.between(1, 12)], random.unit());
            assert!(
                shaped_ratio(kind, Kernel::Harmonic { beta }, &masses) <= Proof::of(kind, beta).spreading
            );
        }
    }
}

#[test]
fn crowding_is_exact_and_within_beta_of_the_bound_under_both_rules_for_ties() {
    let mut random = Random::new(6);
    for round in 0..120 {
        let graph = random_graph(&mut random, KINDS[round % 4], 3 + round % 7, 5);
        let x = random_x(&mut random, graph.n());
        let beta = between(&mut random, 1.2, 3.0);
        let kernel = Kernel::Harmonic { beta };
        let z = Spread::new(&x, kernel);
        for (edge, (_, expected)) in graph.edges().iter().zip(expected_times(&graph, &z, 1.0).unwrap()) {
            let crowds = crowds(edge, &z, &loads(&z, graph.n(), sure_slot(edge, &z)).unwrap()).unwrap();
            let [fair, lost] = [Ties::Random, Ties::Lost].map(|ties| wait_in_sigma(edge, &crowds, ties));
            let c_z =
                LoneEdge::of(edge, &x).costs(if edge.k == 1 { Kind::Mssc } else { Kind::Gmssc }, kernel).c_z;
            assert_close(fair, expected, 1e-8);
            assert!(fair <= lost + SLACK && lost <= beta * c_z * (1.0 + 1e-6), "{fair} {lost} {c_z}");
            assert!(crowds.iter().all(|crowd| crowd.others <= beta + SLACK));
        }
    }
}

#[test]
fn losing_every_tie_matches_draws_in_which_the_edge_goes_last() {
    const DRAWS: u64 = 20_000;
    let graph = worked_example();
    let z = Spread::new(&worked_x(), Kernel::Harmonic { beta: 2.0 });
    let edge = &graph.edges()[0];
    let wait = |seed| {
        let tau = Draw::new(&graph, &z, Dice::roll(&graph, seed), 1.0).tau;
        let covered = edge.members.iter().map(|&v| tau[v]).min().unwrap();
        1 + (0..graph.n()).filter(|v| !edge.members.contains(v) && tau[*v] <= covered).count()
    };
    let crowds = crowds(edge, &z, &loads(&z, graph.n(), 40).unwrap()).unwrap();
    let mean = (0..DRAWS).map(wait).sum::<usize>() as f64 / DRAWS as f64;
    assert_close(wait_in_sigma(edge, &crowds, Ties::Lost), mean, 0.03);
}

#[test]
fn each_balance_is_least_where_the_paper_says() {
    for (kind, beta, ratio) in
        [(Kind::Mssc, 2.0, 4.0), (Kind::Latency, 1.0, 1f64.exp()), (Kind::Gmssc, 2.0716, 4.642)]
    {
        let (found, least) = tail::minimum(|beta| Proof::of(kind, beta).ratio(), 1.0, 4.5);
        assert_close(found, beta, 1e-3);
        assert_close(least, ratio, 1e-3);
    }
}

#[test]
fn halves_are_the_worst_for_a_graph_and_their_tail_is_under_a_third() {
    let mut random = Random::new(7);
    for _ in 0..100 {
        let ends = TwoEnds { slot: random.between(1, 8), share: random.unit() };
        let halves = TwoEnds { share: 0.5, ..ends };
        let row = |share: f64| one_slot(ends.slot).iter().map(|mass| mass * share).collect();
        let lone = LoneEdge::new(Fractional::from_dense(&[row(ends.share), row(1.0 - ends.share)]), 1);
        let z = Spread::new(&lone.x, Kernel::Cubic);
        for t in 1..30 {
            assert_close(ends.waiting(t), uncovered_chance(&lone.edge, &z, t - 1), SLACK);
            assert!(ends.waiting(t) <= halves.waiting(t) + SLACK);
        }
        assert!(halves.tail() <= halves.tail_bound());
    }
}

#[test]
fn the_cube_is_the_best_of_the_kernels_that_double() {
    let (decay, ratio) = tail::minimum(|decay| Doubling { decay }.ratio(), 0.7, 6.0);
    assert_close(decay, 2.0, 1e-3);
    assert_close(ratio, 16.0 / 9.0, SLACK);
    for decay in [1.0, 2.0, 4.5] {
        let kernel = Kernel::Power { beta: 2.0 * decay, decay };
        assert_close(kernel.load_cap(), Doubling { decay }.load(), SLACK);
        assert_close(unit_in(1_000, kernel).total(0, 2_000) / 2.0, Doubling { decay }.half_total(2.0), 2e-3);
        assert_close(
            shaped_ratio(Kind::Msvc, kernel, &one_slot(1_000)),
            Doubling { decay }.spreading(),
            2e-2,
        );
    }
}

#[test]
fn each_member_of_an_edge_that_needs_all_is_above_the_line_that_proves_two() {
    let mut random = Random::new(8);
    for _ in 0..200 {
        let graph = random_graph(&mut random, Kind::Latency, 9, 1);
        let lone = LoneEdge::of(&graph.edges()[0], &random_x(&mut random, 9));
        let kernel = Kernel::Power { beta: 2.0, decay: 1.0 };
        let z = Spread::new(&lone.x, kernel);
        for (v, t) in (0..lone.x.n()).flat_map(|v| (1..30).map(move |t| (v, t))) {
            assert!(z.total(v, t - 1) >= total_within_two(lone.c_x(), t as f64) - SLACK);
        }
        assert!(lone.costs(Kind::Latency, kernel).ratio() < 2.0);
    }
}

#[test]
fn a_cap_alone_leaves_a_gap_without_limit() {
    assert_eq!(
        Rows::ALL.map(|rows| (Sunflower { shared: 3 }.lp(rows) * 1e6).round() / 1e6),
        [15.0, 18.75, 30.0]
    );
    for shared in 2..30 {
        let family = Sunflower { shared };
        let [plain, capped, full] = Rows::ALL.map(|rows| family.lp(rows));
        assert!(plain <= capped && capped <= full && family.optimum() < 2.0 * full);
        assert!(family.optimum() / capped > shared as f64 / 2.0);
        let waits = (0..family.vertices()).map(|t| family.waiting_in_order(t));
        assert_eq!(waits.sum::<usize>() as f64, family.optimum());
        for (rows, t) in Rows::ALL.into_iter().flat_map(|rows| (0..family.vertices()).map(move |t| (rows, t)))
        {
            let levels = family.levels(rows, t);
            let used = levels[..shared].iter().sum::<f64>() + levels[shared] * family.edges() as f64;
            assert!(used <= t as f64 + SLACK);
        }
    }
}

#[test]
fn the_water_line_is_all_the_rows_at_once() {
    let mut random = Random::new(9);
    for _ in 0..1_000 {
        let levels = Vec::from_iter((0..random.between(1, 6)).map(|_| random.unit()));
        let k = random.between(1, levels.len());
        let line = random.unit();
        let row_holds = |set: u32| {
            let others = (0..levels.len()).filter(|v| set >> v & 1 == 0).map(|v| levels[v]);
            others.sum::<f64>() >= (k as f64 - f64::from(set.count_ones())) * line - SLACK
        };
        let all_hold = (0..1 << levels.len()).all(row_holds);
        assert_eq!(under_line(&levels, line) >= k as f64 * line - SLACK, all_hold);
        assert_eq!(line <= highest_line(&levels, k), all_hold);
    }
}

#[test]
fn the_coins_have_the_mean_that_the_row_promises() {
    let mut random = Random::new(10);
    for _ in 0..300 {
        let graph = random_graph(&mut random, Kind::Gmssc, 10, 1);
        let lone = LoneEdge::of(&graph.edges()[0], &random_x(&mut random, 10));
        let filling = Filling::new(&lone, Kernel::Harmonic { beta: 2.0715 });
        for t in 0..25 {
            let coins = filling.after(t);
            assert!(coins.mean >= coins.promised() - SLACK);
            assert_eq!(coins.gamma >= 1.0, t >= filling.t_e());
        }
    }
}

#[test]
fn evening_and_splitting_coins_only_raise_the_chance_of_too_few() {
    let mut random = Random::new(11);
    for _ in 0..500 {
        let k = random.between(1, 4);
        let gamma = between(&mut random, 1.0, 2.5);
        let parts = 1 << random.below(4);
        let chance = |spread, parts| {
            tail::too_few(k, &tail::split(&tail::coins(3 * k, gamma * k as f64, spread), parts))
        };
        let spread = random.unit();
        assert!(chance(spread, parts) <= chance(0.0, parts) + SLACK);
        assert!(chance(spread, parts) <= chance(spread, 2 * parts) + SLACK);
        assert!(chance(0.0, 2 * parts) <= tail::poisson(k, gamma));
    }
}

#[test]
fn the_wider_box_and_its_tail_have_the_area_r() {
    for (bound, beta) in [(Tail::Theorem, 2.0715), (Tail::Weak, 1.5), (Tail::Floor, 3.4)] {
        let unit = Unit { slot: 3.0, beta };
        let times = (0..20_000).map(|step| unit.sure_time() * f64::exp((f64::from(step) + 0.5) / 400.0));
        let tail: f64 = times.map(|t| bound.at(unit.total(t)) * t / 400.0).sum();
        assert_close(unit.sure_time() + tail, unit.slot * bound.r(beta), 1e-4);
    }
}

#[test]
fn the_conjectured_bound_fails_at_two_heads() {
    assert_close(Tail::Conjecture.at(1.18), 0.31601, 1e-5);
    assert_close(tail::poisson(2, 1.18), 0.31725, 1e-5);
    assert_close(tail::too_few(2, &tail::coins(1_000, 2.36, 0.0)), 0.31689, 1e-5);
    assert_close(tail::largest_speed(2), 12.569, 1e-3);
    // The step's question has one right answer.
    assert!((1..=59).filter(|&k| k != 2).all(|k| tail::largest_speed(k) > tail::largest_speed(2)));
    assert!([1, 4].iter().all(|&k| tail::largest_speed(k) > tail::CONJECTURED_SPEED));
}

#[test]
fn greedys_floor_lies_between_the_formula_and_the_optimum() {
    let mut random = Random::new(12);
    for _ in 0..200 {
        let graph = random_graph(&mut random, Kind::Mssc, 8, 12);
        let order = greedy(&graph, 1.0);
        let speed = random.unit();
        let floor = GreedyDual::new(&graph, &order, 1.0).lower_bound(speed);
        assert!(speed * (1.0 - speed) * order.cost <= floor && floor <= optimum(&graph, 1.0).unwrap().cost);
        let p = between(&mut random, 1.0, 8.0);
        let ratio = Order::new(&graph, order.vertices, p).cost / optimum(&graph, p).unwrap().cost;
        assert!(ratio.powf(1.0 / p) <= delta(p));
    }
}

#[test]
fn the_copies_shares_add_up_to_their_curves() {
    let mut random = Random::new(13);
    for _ in 0..200 {
        let copies = Copies { count: random.between(1, 30) as f64, p: between(&mut random, 1.0, 4.0) };
        let time = 16.0 * random.unit();
        let left = |share: fn(Copies, f64, f64) -> f64| {
            (1..=copies.count as u32)
                .map(f64::from)
                .map(|i| copies.weight(i) * share(copies, i, time))
                .sum::<f64>()
        };
        assert_close(left(Copies::easy_share), copies.easy_curve(time), SLACK);
        assert_close(left(Copies::hard_share), copies.hard_curve(time), SLACK);
        assert_close(left(Copies::preemptive_share), copies.preemptive_curve(time), SLACK);
    }
}
