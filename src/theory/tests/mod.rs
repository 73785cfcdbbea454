use super::chain::Setting;
use super::cliques::{Cliques, cost};
use super::copies::Copies;
use super::greedy_dual::GreedyDual;
use super::guarantee::{Proof, delta};
use super::knapsack::{Rows, Sunflower};
use super::lone_edge::LoneEdge;
use super::tail::{self, Tail};
use crate::lp::{self, Fractional, Options};
use crate::model::random::Random;
use crate::model::{Hypergraph, Kind, Order};
use crate::rounding::expectation::{fewer_than, uncovered_chance};
use crate::rounding::{Kernel, KernelChoice, Spread};
use crate::search::{greedy, optimum};
use crate::testing::*;
use std::f64::consts::E;
use std::ops::ControlFlow;

mod pictures;

fn shaped_ratio(kind: Kind, kernel: Kernel, masses: &[f64]) -> f64 {
    LoneEdge::shaped(kind, masses).costs(kind, kernel).ratio()
}

fn relaxed(graph: &Hypergraph, options: Options) -> lp::Relaxation {
    let options = Options { gap: Some(1e-5), ..options };
    lp::relax(graph, &greedy(graph, options.p), &options, &mut |_| ControlFlow::Continue(()))
}

/// A mix of a few random orders: feasible, and far from optimal.
fn random_x(random: &mut Random, n: usize) -> Fractional {
    let mut rows = vec![vec![0.0; n]; n];
    let mut order = Vec::from_iter(0..n);
    let count = random.between(1, 4);
    for _ in 0..count {
        random.shuffle(&mut order);
        for (t, &v) in order.iter().enumerate() {
            rows[v][t] += 1.0 / count as f64;
        }
    }
    Fractional::from_dense(&rows)
}

#[test]
fn the_four_tail_bounds_give_the_published_ratios() {
    let published = [(2.1915, 4.9101), (2.0716, 4.6420), (2.0453, 4.5231), (2.0433, 4.5087)];
    for (tail, (beta, ratio)) in
        [Tail::Weak, Tail::Theorem, Tail::Conjecture, Tail::Floor].into_iter().zip(published)
    {
        assert_close(tail.best().0, beta, 1e-4);
        assert_close(tail.best().1, ratio, 1e-4);
    }
}

#[test]
fn proved_tail_bounds_hold_for_random_coins() {
    let mut random = Random::new(2);
    for _ in 0..2_000 {
        let k = random.between(1, 12);
        let gamma = 1.0 + 2.0 * random.unit() * random.unit();
        let coins = tail::coins(3 * k + random.below(60), gamma * k as f64, random.unit());
        assert_close(coins.iter().sum(), gamma * k as f64, 1e-9);
        let exact = fewer_than(k, coins.into_iter(), &mut Vec::new());
        let poisson = tail::poisson(k, gamma);
        assert!(exact <= poisson && poisson <= Tail::Theorem.at(gamma));
        assert!(Tail::Theorem.at(gamma) <= Tail::Weak.at(gamma));
    }
    assert_close(tail::poisson(1, 1.7), Tail::Floor.at(1.7), 1e-12);
}

#[test]
fn a_guarantee_is_given_only_where_one_is_proved() {
    let ratio = |text: &str, p: f64, name, beta, knapsack_cover| {
        let graph = graph(text);
        let proof = Proof::best(
            &graph,
            Kernel::choose(&graph, p, KernelChoice { name, beta, decay: None }),
            p,
            knapsack_cover,
        );
        proof.map(|proof| (proof.ratio() * 1e3).round() / 1e3)
    };
    use crate::KernelName::{Cubic, Identity};
    assert_eq!(ratio("a b", 1.0, None, None, true), Some(1.778));
    assert_eq!(ratio("a b", 1.0, None, Some(3.0), true), Some(4.5));
    assert_eq!(ratio("a b k=2", 1.0, None, None, true), Some((E * 1e3).round() / 1e3));
    assert_eq!(ratio("a b c", 1.0, None, None, false), Some(4.0));
    assert_eq!(ratio("a b c k=2", 1.0, None, None, true), Some(4.642));
    assert_eq!(ratio("a b c", 2.0, None, None, true), Some(27.0));
    for unproved in [
        ratio("a b c k=2", 2.0, None, None, true),
        ratio("a b c", 2.0, None, Some(2.0), true),
        ratio("a b c", 1.0, None, Some(1.0), true),
        ratio("a b k=2", 1.0, None, Some(0.9), true),
        ratio("a b c", 1.0, Some(Cubic), None, true),
        ratio("a b", 1.0, Some(Identity), None, true),
        ratio("a b c k=2", 1.0, None, None, false),
    ] {
        assert_eq!(unproved, None);
    }
    assert_close(delta(1.0), 4.0, 1e-12);
}

#[test]
fn every_theorem_holds_edge_by_edge_for_any_feasible_x() {
    let mut random = Random::new(6);
    for round in 0..240 {
        let graph = random_graph(&mut random, KINDS[round % 4], 3 + round % 9, 8);
        let p = if round % 5 == 0 && graph.every_k_is_one() { 2.0 } else { 1.0 };
        let beta = (round % 3 == 0 && p == 1.0).then(|| 1.1 + 3.0 * random.unit());
        let kernel = Kernel::choose(&graph, p, KernelChoice { beta, ..KernelChoice::default() });
        let proof = Proof::best(&graph, kernel, p, true).unwrap();
        let x =
            if round % 7 < 2 { relaxed(&graph, Options::new(p)).x } else { random_x(&mut random, graph.n()) };
        let setting =
            Setting { x: &x, z: &Spread::new(&x, kernel), p, knapsack_cover: true, kind: Some(proof.kind) };
        let chain = setting.chain(&graph);
        assert_eq!(chain.is_exact, p == 1.0);
        for (edge, link) in graph.edges().iter().zip(chain.links) {
            let c_z = link.c_z.unwrap() * (1.0 + 1e-6);
            assert!(link.tau <= c_z && link.sigma <= proof.crowding * c_z, "round {round}: {link:?}");
            assert!(c_z <= proof.spreading * link.c_x * (1.0 + 1e-5), "round {round}: {link:?}");
            let bound = setting.bound(edge).unwrap();
            assert!((0..30).all(|t| uncovered_chance(edge, setting.z, t) <= bound.at(t) + 1e-9));
        }
    }
}

#[test]
fn c_z_closes_its_infinite_sum() {
    // One unit in slot 1 gives Σ exp(−β·H(t)).
    let beta = 1.5;
    let mut harmonic = 0.0;
    let mut sum = 0.0;
    for t in 1..=4_000_000 {
        sum += f64::exp(-beta * harmonic);
        harmonic += 1.0 / f64::from(t);
    }
    sum += f64::exp(-beta * harmonic) * 4e6 / (beta - 1.0);
    assert_close(shaped_ratio(Kind::Mssc, Kernel::Harmonic { beta }, &[1.0]), sum, 1e-5);
}

#[test]
fn one_late_slot_beats_wide_shapes_and_nears_the_theorem() {
    let mut random = Random::new(8);
    for (kind, beta) in [(Kind::Msvc, 1.0), (Kind::Mssc, 2.0), (Kind::Latency, 1.0), (Kind::Gmssc, 2.0715)] {
        let kernel = if kind == Kind::Msvc { Kernel::Cubic } else { Kernel::Harmonic { beta } };
        let spike = |slot: usize| shaped_ratio(kind, kernel, &[vec![0.0; slot - 1], vec![1.0]].concat());
        assert_close(spike(2_000), Proof::of(kind, beta).spreading, 2e-3);
        for _ in 0..50 {
            let masses: Vec<f64> = (0..12).map(|_| random.unit()).collect();
            assert!(shaped_ratio(kind, kernel, &masses) < spike(12));
        }
    }
    assert_close(tail::minimum(|beta| Proof::of(Kind::Latency, beta).ratio(), 1.0, 4.0).1, E, 1e-6);
}

#[test]
fn the_sunflower_has_its_closed_forms() {
    for (shared, plain, full, best) in [(2, 4.0, 5.0, 7.0), (3, 15.0, 30.0, 39.0), (4, 36.0, 102.0, 126.0)] {
        let family = Sunflower { shared };
        let graph = family.graph().unwrap();
        assert_eq!(family.optimum(), best);
        assert_close(family.lp(Rows::Plain), plain, 1e-9);
        assert_close(family.lp(Rows::KnapsackCover), full, 1e-9);
        assert_close(
            relaxed(&graph, Options { knapsack_cover: false, ..Options::new(1.0) }).lower,
            plain,
            2e-3,
        );
        assert_close(relaxed(&graph, Options::new(1.0)).lower, full, 2e-3);
        assert_eq!(optimum(&graph, 1.0).unwrap().cost, best);
    }
}

#[test]
fn cliques_match_the_solver_and_the_published_ratios() {
    for (sizes, lp, best) in [(vec![6, 4, 3], 76.0, 97.0), (vec![8, 5, 4, 3], 205.0, 275.0)] {
        let cliques = Cliques(sizes);
        let graph = cliques.graph().unwrap();
        assert_close(cost(&cliques.fractional()), lp, 1e-9);
        assert_close(cost(&cliques.integral()), best, 1e-9);
        assert_close(relaxed(&graph, Options::new(1.0)).lower, lp, 3e-3);
        assert_eq!(optimum(&graph, 1.0).unwrap().cost, best);
    }
    for (largest, count, ratio) in [(100, 10, 1.5464), (1_000, 100, 1.6455), (100_000, 10_000, 1.7130)] {
        assert_close(Cliques::family(largest, count, 0.01).ratio(), ratio, 1e-4);
    }
}

#[test]
fn the_costs_of_copies_are_the_areas_under_their_curves() {
    for copies in
        [Copies { count: 1.0, p: 1.0 }, Copies { count: 7.0, p: 1.0 }, Copies { count: 4.0, p: 2.0 }]
    {
        let area = |curve: fn(Copies, f64) -> f64| {
            let times = (0..100_000).map(|step| (f64::from(step) + 0.5) / 500.0);
            times.map(|t| copies.p * t.powf(copies.p - 1.0) * curve(copies, t) / 500.0).sum::<f64>()
        };
        assert_close(area(Copies::easy_curve), copies.easy_cost(), 1e-4);
        assert_close(area(Copies::hard_curve), copies.hard_cost(), 1e-3);
        assert_close(area(Copies::preemptive_curve), copies.preemptive_cost(), 1e-4);
    }
}

#[test]
fn each_further_decade_of_copies_costs_the_limit_ratio() {
    for (p, limit) in [(1.0, 4.0), (2.0, 27.0)] {
        let few = Copies { count: 1e8, p };
        let many = Copies { count: 1e12, p };
        assert_close(
            (many.hard_cost() - few.hard_cost()) / (many.easy_cost() - few.easy_cost()),
            limit,
            1e-3,
        );
        assert!(many.hard_cost() / many.easy_cost() < limit);
    }
    let against_preemption =
        |count| Copies { count, p: 1.0 }.hard_cost() / Copies { count, p: 1.0 }.preemptive_cost();
    assert!(against_preemption(1.0) < 2.0 && (2.0..4.0).contains(&against_preemption(1e3)));
}

#[test]
fn greedys_dual_is_feasible_and_proves_its_ratio() {
    let mut random = Random::new(11);
    for round in 0..100 {
        let graph = random_graph(&mut random, Kind::Mssc, 8, 14);
        let p = [1.0, 1.5, 2.0, 4.0][round % 4];
        let order = greedy(&graph, p);
        let dual = GreedyDual::new(&graph, &order, p);
        assert!(dual.is_feasible() && dual.lower_bound(random.unit()) <= optimum(&graph, p).unwrap().cost);
        assert!(dual.value(1.0 / (p + 1.0)) >= order.cost / (p + 1.0));
    }
    let star = graph("a b\nb c\nb d");
    assert!(!GreedyDual::new(&star, &Order::new(&star, vec![0, 1, 2, 3], 1.0), 1.0).is_feasible());
}

#[test]
fn the_trap_catches_greedy() {
    for (hubs, leaves, ratio) in [(3, 8, 1.249), (4, 12, 1.368)] {
        let graph = super::trap::Trap { hubs, leaves }.graph().unwrap();
        assert_close(greedy(&graph, 1.0).cost / optimum(&graph, 1.0).unwrap().cost, ratio, 1e-3);
    }
}
