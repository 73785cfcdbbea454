use super::*;
use crate::model::random::Random;
use crate::model::{Kind, Order};
use crate::testing::*;

#[test]
fn the_worked_example_has_greedy_33_and_optimum_32() {
    assert_eq!(greedy(&worked_example(), 1.0).cost, 33.0);
    assert_eq!(optimum(&worked_example(), 1.0).unwrap().cost, 32.0);
}

#[test]
fn the_subset_program_matches_the_reference() {
    for case in reference_cases() {
        assert_close(optimum(&case.graph, case.p).unwrap().cost, case.optimum, 1e-6 * case.optimum);
    }
}

#[test]
fn the_subset_program_matches_brute_force_with_many_edges_and_wild_weights() {
    let mut random = Random::new(3);
    for edge_count in [1, 5, 40, 600] {
        let plain = random_graph(&mut random, Kind::Gmssc, 6, edge_count);
        let graph = with_wild_weights(&mut random, plain);
        let brute =
            orders(6).into_iter().map(|order| Order::new(&graph, order, 2.0).cost).fold(f64::MAX, f64::min);
        assert_close(optimum(&graph, 2.0).unwrap().cost, brute, 1e-12 * brute);
    }
}

#[test]
fn greedy_always_takes_the_earliest_top_score() {
    let mut random = Random::new(4);
    for round in 0..40 {
        let plain = random_graph(&mut random, KINDS[round % 4], 10 + 5 * round, 300);
        let graph = if round % 3 == 0 { with_wild_weights(&mut random, plain) } else { plain };
        let mut placed = vec![false; graph.n()];
        for v in greedy(&graph, 1.0).vertices {
            let scores = scores(&graph, &placed);
            let top = scores.iter().copied().fold(0.0, f64::max);
            assert_eq!(Some(v), (0..graph.n()).find(|&u| !placed[u] && scores[u] >= top * (1.0 - 1e-9)));
            placed[v] = true;
        }
    }
}

#[test]
fn local_search_alone_finds_98_percent_of_the_reference_optima() {
    let found = reference_cases().into_iter().filter(|case| {
        let start = greedy(&case.graph, case.p);
        let best = polish(&case.graph, std::slice::from_ref(&start), case.p);
        assert!(best.cost <= start.cost && best.cost >= case.optimum * (1.0 - 1e-6));
        best.cost <= case.optimum * (1.0 + 1e-6)
    });
    let found = found.count();
    println!("local search found {found} of 200 optima");
    assert!(found >= 196);
}
