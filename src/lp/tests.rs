use super::*;
use crate::model::cost::power;
use crate::model::random::Random;
use crate::model::{Hypergraph, Kind};
use crate::search::greedy;
use crate::testing::*;

fn solved(graph: &Hypergraph, options: Options) -> Relaxation {
    stopped_after(graph, options, usize::MAX)
}

fn stopped_after(graph: &Hypergraph, options: Options, mut calls: usize) -> Relaxation {
    let mut watch = |_: &Relaxation| {
        calls = calls.saturating_sub(1);
        if calls == 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    relax(graph, &greedy(graph, options.p), &options, &mut watch)
}

fn forced(engine: Engine, p: f64) -> Options {
    Options { engine: Some(engine), ..Options::new(p) }
}

/// Checks x and its cost slot by slot, the slow way, and that the bounds enclose `value`.
#[track_caller]
fn assert_encloses(graph: &Hypergraph, options: Options, answer: &Relaxation, value: f64) {
    assert!(answer.lower <= value * (1.0 + 1e-7), "lower {} is above {value}", answer.lower);
    assert!(answer.upper >= value * (1.0 - 1e-7), "upper {} is below {value}", answer.upper);
    let totals_after = |t: usize| Vec::from_iter((0..graph.n()).map(|v| answer.x.total(v, t)));
    let mut cost = 0.0;
    for t in 0..graph.n() {
        let totals = totals_after(t);
        assert_close(totals.iter().sum(), t as f64, 1e-6);
        let covered = coverage::covered_fractions(graph, &totals, options.knapsack_cover);
        let uncovered: f64 = graph.edges().iter().zip(covered).map(|(edge, c)| edge.weight * (1.0 - c)).sum();
        assert_close(answer.uncovered.get(t).copied().unwrap_or(0.0), uncovered, 1e-8 * graph.total_weight());
        cost += uncovered * (power(t as f64 + 1.0, options.p) - power(t as f64, options.p));
    }
    assert_close(answer.upper, cost, 1e-7 * cost);
    for total in totals_after(answer.x.slots()) {
        assert_close(if options.knapsack_cover { total } else { total.min(1.0) }, 1.0, 1e-9);
    }
}

#[test]
fn simplex_is_exact_on_every_reference_case() {
    for case in reference_cases() {
        let answer = solved(&case.graph, Options::new(case.p));
        assert_eq!((answer.status, answer.engine), (Status::Exact, Engine::Simplex));
        assert_encloses(&case.graph, Options::new(case.p), &answer, case.lp);
        if let Some(plain) = case.lp_without_knapsack_cover {
            let options = Options { knapsack_cover: false, ..Options::new(case.p) };
            assert_encloses(&case.graph, options, &solved(&case.graph, options), plain);
            let rounds = rounds(&case.graph, &greedy(&case.graph, case.p), &Options::new(case.p), &answer);
            assert_close(rounds.first().map_or(answer.lower, |round| round.value), plain, 1e-6 * plain);
        }
    }
}

#[test]
fn rounds_rise_from_the_plain_lp_to_the_full_one() {
    let rounds = solved(&worked_example(), Options::new(1.0)).rounds;
    assert_close(rounds[0].value, 27.8333, 1e-4);
    assert_close(rounds[rounds.len() - 1].value, 29.8333, 1e-4);
    assert!(rounds.windows(2).all(|pair| pair[0].value <= pair[1].value + 1e-9 && !pair[0].cuts.is_empty()));
    assert!(rounds.iter().flat_map(|round| &round.cuts).all(|cut| cut.claimed > cut.allowed));
}

#[test]
fn a_crowded_first_round_still_ends_in_the_exact_value() {
    let mut random = Random::new(11);
    let mut crowded = 0;
    for round in 0..24 {
        let graph = random_graph(&mut random, [Kind::Gmssc, Kind::Latency][round % 2], 12, 20);
        let p = [1.0, 1.0, 2.5][round % 3];
        let simplex = solved(&graph, forced(Engine::Simplex, p));
        assert_eq!((simplex.status, simplex.engine), (Status::Exact, Engine::Simplex));
        crowded += usize::from(simplex.rounds[0].cuts.len() > simplex::FEW_ROWS);
        assert!(simplex.rounds.windows(2).all(|pair| pair[0].value <= pair[1].value * (1.0 + 1e-9)));
        let options = forced(Engine::FirstOrder, p);
        assert_encloses(&graph, options, &solved(&graph, options), simplex.upper);
    }
    assert!(crowded >= 20, "only {crowded} instances start over");
}

#[test]
fn the_worked_x_has_the_published_edge_costs() {
    let costs = [2.3333, 3.0, 4.1667, 1.0, 3.0, 1.0];
    for (edge, cost) in worked_example().edges().iter().zip(costs) {
        assert_close(upper::edge_curve(edge, &worked_x(), true).iter().sum(), cost, 1e-4);
    }
}

#[test]
fn an_overfull_slot_or_a_short_vertex_is_no_schedule() {
    assert!(upper::is_complete(&worked_x(), 1.0));
    assert!(!upper::is_complete(&Fractional::from_dense(&[vec![1.0, 0.0], vec![0.5, 0.5]]), 1.0));
    assert!(!upper::is_complete(&Fractional::from_dense(&[vec![1.0, 0.5], vec![0.0, 0.5]]), 1.0));
}

#[test]
fn first_order_encloses_every_reference_case_also_when_stopped() {
    for case in reference_cases() {
        let full = forced(Engine::FirstOrder, case.p);
        let plain = case.lp_without_knapsack_cover.map(|lp| (Options { knapsack_cover: false, ..full }, lp));
        for (options, value) in plain.into_iter().chain([(full, case.lp)]) {
            let answer = solved(&case.graph, options);
            assert!(answer.status != Status::Stopped && answer.gap() <= 0.001);
            assert_encloses(&case.graph, options, &answer, value);
            for calls in 1..=3 {
                assert_encloses(&case.graph, options, &stopped_after(&case.graph, options, calls), value);
            }
        }
    }
}

#[test]
fn first_order_encloses_the_medium_benchmarks_also_when_stopped() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/instances");
    let table = std::fs::read_to_string(format!("{folder}/expected.tsv")).unwrap();
    let known: Vec<_> = table.lines().filter_map(|line| line.split_once('\t')).collect();
    let known: Vec<(&str, f64)> =
        known.iter().filter_map(|(file, lp)| Some((*file, lp.parse().ok()?))).collect();
    assert_eq!(known.len(), 6);
    for (file, value) in known {
        let graph = graph(&std::fs::read_to_string(format!("{folder}/{file}")).unwrap());
        let options = forced(Engine::FirstOrder, 1.0);
        let answer = solved(&graph, options);
        assert!(answer.gap() <= 0.001, "{file}");
        assert_encloses(&graph, options, &answer, value);
        assert_encloses(&graph, options, &stopped_after(&graph, options, 4), value);
    }
}

#[test]
fn the_engines_agree_with_weights_from_a_thousandth_to_a_million() {
    let mut random = Random::new(9);
    for round in 0..80 {
        let plain = random_graph(&mut random, KINDS[round % 4], 4 + round % 7, 14);
        let graph = with_wild_weights(&mut random, plain);
        let p = [1.0, 1.0, 2.0, 3.5, 8.0][round % 5];
        let simplex = solved(&graph, forced(Engine::Simplex, p));
        let answer = solved(&graph, forced(Engine::FirstOrder, p));
        assert!(simplex.gap() <= 0.001 && answer.gap() <= 0.001, "round {round}");
        assert!(answer.lower <= simplex.upper * (1.0 + 1e-9) && simplex.lower <= answer.upper * (1.0 + 1e-9));
        assert_encloses(&graph, Options::new(p), &answer, answer.upper);
    }
}

#[test]
fn blocks_reach_the_gap_with_wild_weights_and_any_p() {
    let mut random = Random::new(10);
    for (round, p) in [1.0, 1.0, 1.0, 1.0, 1.5, 2.0, 3.0, 6.0].into_iter().enumerate() {
        let plain = random_graph(&mut random, KINDS[round % 4], 90, 200);
        let graph = with_wild_weights(&mut random, plain);
        let answer = solved(&graph, Options::new(p));
        assert!(answer.gap() <= 0.001, "round {round}: {}", answer.gap());
        assert_encloses(&graph, Options::new(p), &answer, answer.upper);
    }
}

#[test]
fn nothing_to_cover_costs_nothing() {
    for n in [0, 3] {
        let answer = solved(&random_graph(&mut Random::new(0), Kind::Mssc, n, 0), Options::new(1.0));
        assert_eq!(
            (answer.lower, answer.upper, answer.status, answer.x.slots()),
            (0.0, 0.0, Status::Exact, n)
        );
    }
}

#[test]
fn a_guided_solve_has_the_value_of_the_whole_lp() {
    let mut random = Random::new(16);
    let mut guided = 0;
    for round in 0..48 {
        let plain = random_graph(&mut random, KINDS[round % 4], 10 + round % 5, 20);
        let graph = if round % 3 == 0 { with_wild_weights(&mut random, plain) } else { plain };
        let options = Options::new([1.0, 1.0, 1.0, 2.0, 1.5][round % 5]);
        let answer = solved(&graph, options);
        if answer.engine == Engine::Simplex && answer.rounds.is_empty() && answer.iterations > 0 {
            guided += 1;
            assert_eq!(answer.status, Status::Exact);
            assert_encloses(
                &graph,
                options,
                &answer,
                solved(&graph, forced(Engine::Simplex, options.p)).upper,
            );
        }
    }
    assert!(guided >= 20, "only {guided} solves were guided");
}

#[test]
fn simplex_by_name_is_exact_beyond_its_rounds_and_can_be_stopped() {
    let graph = graph(include_str!("../../benches/instances/latency-50.txt"));
    let options = forced(Engine::Simplex, 1.0);
    let answer = solved(&graph, options);
    assert_eq!((answer.status, answer.engine, answer.rounds.len()), (Status::Exact, Engine::Simplex, 0));
    assert_encloses(&graph, options, &answer, 7147.0);
    let stopped = stopped_after(&graph, options, 3);
    assert_eq!(stopped.status, Status::Stopped);
    assert_encloses(&graph, options, &stopped, 7147.0);
}

#[test]
fn a_long_run_of_slots_costs_what_its_slots_do_one_by_one() {
    let mut random = Random::new(17);
    for kind in KINDS {
        let graph = random_graph(&mut random, kind, 150, 300);
        let mut server = complete::Server::new(graph.n(), 1.0);
        for _ in 0..3 {
            server.raise((0..graph.n()).map(|_| random.unit()));
        }
        let answer = Relaxation::unproved(&graph, server.fill(&Vec::from_iter(0..graph.n())));
        assert_encloses(&graph, Options::new(1.0), &answer, answer.upper);
    }
}

#[test]
fn a_ring_is_left_to_the_rounds() {
    let text: String =
        (0..14).map(|v| format!("{v} {} {} {} k=3\n", (v + 1) % 14, (v + 2) % 14, (v + 3) % 14)).collect();
    let answer = solved(&graph(&text), Options::new(1.0));
    assert!(answer.status == Status::Exact && !answer.rounds.is_empty());
}
