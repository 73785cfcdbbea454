use super::*;
use crate::lp::{self, Fractional, Options};
use crate::model::cost::NEVER;
use crate::model::random::Random;
use crate::model::{Edge, Kind};
use crate::rounding::{Kernel, KernelChoice};
use crate::testing::*;
use std::ops::ControlFlow;

const ODD_KERNELS: [Kernel; 6] = [
    Kernel::Harmonic { beta: 0.1 },
    Kernel::Harmonic { beta: 1000.0 },
    Kernel::Identity { beta: 0.5 },
    Kernel::Identity { beta: 1.0 },
    Kernel::Power { beta: 1.0, decay: 2.0 },
    Kernel::Power { beta: 2.0, decay: 1.0 },
];

fn relaxed(graph: &Hypergraph) -> Fractional {
    let start = Order::new(graph, (0..graph.n()).collect(), 1.0);
    lp::relax(graph, &start, &Options::new(1.0), &mut |_| ControlFlow::Continue(())).x
}

fn unwatched(graph: &Hypergraph, z: &Spread) -> Derandomized {
    derandomize(graph, z, 1.0, &mut |_| ControlFlow::Continue(())).unwrap()
}

/// The steps' sums of differences must end at a cost that is worked out apart from them.
#[track_caller]
fn assert_steps_down(graph: &Hypergraph, z: &Spread) {
    let found = unwatched(graph, z);
    let noise = 1e-10 * found.expected;
    assert_close(found.expected, expectation::expected_cost(graph, z).unwrap(), noise);
    let slots = found.slot_choices.iter().map(|choice| choice.expected);
    let mut last = found.expected;
    for expected in slots.chain(found.tie_choices.iter().map(|choice| choice.expected)) {
        assert!(expected <= last + noise, "the expectation rose from {last} to {expected}");
        last = expected;
    }
    assert_close(last, found.order.cost, noise);
    assert!(!found.order.slots().contains(&NEVER));
    assert!(found.order.vertices.is_sorted_by_key(|&v| found.tau[v]));
    assert!(found.tie_choices.iter().all(|choice| found.order.vertices[choice.place - 1] == choice.vertex));
}

#[test]
fn on_every_reference_case_the_expectation_never_rises_and_ends_at_the_cost() {
    for case in reference_cases().into_iter().filter(|case| case.p == 1.0) {
        let kernel = Kernel::choose(&case.graph, 1.0, KernelChoice::default());
        assert_steps_down(&case.graph, &Spread::new(&relaxed(&case.graph), kernel));
    }
}

#[test]
fn it_steps_down_for_any_kernel_size_and_weights() {
    let mut random = Random::new(12);
    for (round, n) in [1, 2, 5, 9, 30, 70, 90, 100].into_iter().enumerate() {
        let plain = random_graph(&mut random, KINDS[round % 4], n, [2 * n, n / 4][round % 3 / 2]);
        let graph = if round % 2 == 0 { with_wild_weights(&mut random, plain) } else { plain };
        let x = relaxed(&graph);
        for kernel in ODD_KERNELS.into_iter().chain([Kernel::Cubic]) {
            assert_steps_down(&graph, &Spread::new(&x, kernel));
        }
    }
    assert_steps_down(&Hypergraph::default(), &Spread::new(&Fractional::default(), Kernel::Cubic));
}

/// The mean cost over every way to land, each with its chance, and over every order that fits it.
fn brute_force(graph: &Hypergraph, chances: &[Vec<(usize, f64)>], tau: &mut Vec<usize>) -> f64 {
    let Some(options) = chances.get(tau.len()) else {
        let fitting = orders(graph.n()).into_iter().filter(|order| order.is_sorted_by_key(|&v| tau[v]));
        let costs: Vec<f64> = fitting.map(|order| Order::new(graph, order, 1.0).cost).collect();
        return costs.iter().sum::<f64>() / costs.len() as f64;
    };
    let mut mean = 0.0;
    for &(slot, chance) in options {
        tau.push(slot);
        mean += chance * brute_force(graph, chances, tau);
        tau.pop();
    }
    mean
}

#[test]
fn every_option_costs_what_brute_force_says() {
    let mut random = Random::new(13);
    let rows = [[2, 1, 1, 0], [1, 2, 0, 1], [1, 0, 1, 2], [0, 1, 2, 1]];
    let x = Fractional::from_dense(&rows.map(|row| row.map(|quarters| f64::from(quarters) / 4.0).to_vec()));
    for kernel in [Kernel::Harmonic { beta: 2.0 }, Kernel::Cubic, Kernel::Identity { beta: 0.5 }] {
        let graph = random_graph(&mut random, Kind::Gmssc, 4, 7);
        let z = Spread::new(&x, kernel);
        let chances_of = |v: usize| {
            let landed = |t: usize| if t == NEVER { 1.0 } else { z.total(v, t).min(1.0) };
            let slots = (1..=12).chain([NEVER]).map(|t| (t, landed(t) - landed(t.min(13) - 1)));
            slots.filter(|&(_, chance)| chance > 1e-12).collect::<Vec<_>>()
        };
        let mut chances: Vec<_> = (0..4).map(chances_of).collect();
        let found = unwatched(&graph, &z);
        assert_close(found.expected, brute_force(&graph, &chances, &mut Vec::new()), 1e-9);
        for choice in found.slot_choices {
            let wanted = chances[choice.vertex].clone();
            assert_eq!(choice.options.len(), wanted.len());
            for (option, (slot, chance)) in choice.options.iter().zip(wanted) {
                chances[choice.vertex] = vec![(slot, 1.0)];
                assert_eq!(option.slot, slot);
                assert_close(option.chance, chance, 1e-9);
                assert_close(option.expected, brute_force(&graph, &chances, &mut Vec::new()), 1e-9);
                assert!(choice.expected <= option.expected + 1e-9);
            }
            chances[choice.vertex] = vec![(choice.slot, 1.0)];
        }
    }
}

#[test]
fn the_watcher_sees_every_vertex_and_can_stop_it() {
    let z = Spread::new(&worked_x(), Kernel::Cubic);
    let mut seen = Vec::new();
    let mut watch = |progress: Progress| {
        seen.push(progress.fixed);
        if progress.fixed == 3 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    assert_eq!(derandomize(&worked_example(), &z, 1.0, &mut watch), Err(Declined::Stopped));
    assert_eq!(seen, [0, 1, 2, 3]);
}

#[test]
fn it_is_declined_at_once_where_it_cannot_be_done() {
    let declined = |n: usize, k: usize, members: usize, p: f64| {
        let names = (0..n).map(|v| v.to_string()).collect();
        let graph = Hypergraph::new(names, vec![Edge::new("", (0..members).collect(), k, 1.0)]).unwrap();
        let even = lp::Piece { first: 1, last: n, mass: 1.0 / n as f64, filler: 0.0 };
        let z = Spread::new(&Fractional { rows: vec![vec![even]; n] }, Kernel::Cubic);
        derandomize(&graph, &z, p, &mut |_| panic!("it began")).unwrap_err().to_string()
    };
    assert!(declined(3, 1, 2, 2.0).contains("needs p = 1"));
    assert!(
        declined(6_000, 1, 2, 1.0).contains("million pairs of a vertex and a slot where the limit is 20.")
    );
    assert!(declined(400, 200, 400, 1.0).contains("billion operations where the limit is 30."));
}
