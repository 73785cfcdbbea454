use super::*;
use crate::model::random::Random;
use crate::model::{Edge, Kind, Order};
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
        let best = polish(&case.graph, std::slice::from_ref(&start), case.p, 0.0);
        assert!(best.cost <= start.cost && best.cost >= case.optimum * (1.0 - 1e-6));
        best.cost <= case.optimum * (1.0 + 1e-6)
    });
    let found = found.count();
    println!("local search found {found} of 200 optima");
    assert!(found >= 196);
}

#[test]
fn the_subset_program_matches_brute_force_across_its_blocks() {
    let mut random = Random::new(5);
    let all = orders(8);
    for (round, edge_count) in [3, 12, 30, 700].into_iter().enumerate() {
        let graph = random_graph(&mut random, KINDS[round], 8, edge_count);
        let costs = all.iter().map(|order| Order::new(&graph, order.clone(), 1.0).cost);
        assert_eq!(optimum(&graph, 1.0).unwrap().cost, costs.fold(f64::MAX, f64::min));
    }
}

#[test]
fn the_layered_search_agrees_with_the_subset_program() {
    let mut random = Random::new(6);
    let mut improved = 0;
    for round in 0..300 {
        let n = 1 + round % 14;
        let plain = random_graph(&mut random, [Kind::Msvc, Kind::Mssc][round / 14 % 2], n, round % 41);
        let graph = if round % 3 == 0 { with_wild_weights(&mut random, plain) } else { plain };
        let p = [1.0, 1.0, 1.5, 2.0, 6.0][round % 5];
        let least = optimum(&graph, p).unwrap().cost;
        for known in [Order::new(&graph, (0..n).collect(), p), greedy(&graph, p)] {
            let found = layers::optimum(&graph, &known, p).unwrap();
            assert_close(found.cost, least, 1e-10 * least);
            assert_eq!(found, Order::new(&graph, found.vertices.clone(), p));
            improved += usize::from(found.cost < known.cost);
        }
    }
    assert!(improved > 200, "the search had something to find only {improved} times");
}

/// Mycielski's construction, from one edge.
fn mycielski(steps: usize) -> Hypergraph {
    let mut n = 2;
    let mut pairs = vec![[0, 1]];
    for _ in 0..steps {
        let shadows: Vec<_> = pairs.iter().flat_map(|&[u, v]| [[u, n + v], [v, n + u]]).collect();
        pairs.extend(shadows);
        pairs.extend((0..n).map(|v| [n + v, 2 * n]));
        n = 2 * n + 1;
    }
    let edges = pairs.into_iter().map(|pair| Edge::new("", pair.to_vec(), 1, 1.0)).collect();
    Hypergraph::new((0..n).map(|v| v.to_string()).collect(), edges).unwrap()
}

#[test]
fn a_run_proves_1985_for_myciel5_where_the_lp_cannot() {
    let graph = mycielski(4);
    assert_eq!((graph.n(), graph.edges().len()), (47, 236));
    let run = crate::solve(&graph, &Default::default()).unwrap();
    assert_eq!(run.optimum(), Some(1985.0));
    assert!(run.lower_bound() < 1984.0);
}

#[test]
fn the_layered_search_gives_up_on_a_clique_of_forty() {
    let graph = crate::theory::cliques::Cliques(vec![40]).graph().unwrap();
    assert_eq!(proved_optimum(&graph, &greedy(&graph, 1.0), 1.0, 0.0), None);
}
