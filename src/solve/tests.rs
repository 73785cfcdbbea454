use super::*;
use crate::model::random::Random;
use crate::model::{Edge, Kind};
use crate::testing::*;
use crate::{Engine, KernelName};

fn power(beta: f64, decay: f64) -> Settings {
    Settings { beta: Some(beta), decay: Some(decay), draws: Some(1), ..Settings::default() }
}

#[test]
fn the_power_family_has_a_guarantee_only_where_one_is_proved() {
    let ratio = |text: &str, settings: Settings| solve(&graph(text), &settings).unwrap().guarantee();
    assert_eq!(ratio("a b", power(4.0, 2.0)), Some(16.0 / 9.0));
    assert_eq!(ratio("a b k=2", power(2.0, 1.0)), Some(2.0));
    assert_eq!(ratio("a b c", power(3.0, 0.0)), Some(4.5));
    assert_eq!(ratio("a b c", Settings { p: 2.0, ..power(3.0, 0.0) }), Some(27.0));
    for (text, settings) in [
        ("a b c", power(4.0, 2.0)),
        ("a b c", power(3.0, 1.0)),
        ("a b c", power(2.0, 1e-9)),
        ("a b", power(2.0, 1.0)),
        ("a b", power(4.1, 2.0)),
        ("a b c k=2", power(2.0, 1.0)),
        ("a b k=2", Settings { p: 2.0, ..power(2.0, 1.0) }),
        ("a b k=2", Settings { knapsack_cover: false, ..power(2.0, 1.0) }),
    ] {
        assert_eq!(ratio(text, settings.clone()), None, "{text}: {settings:?}");
    }
}

#[test]
fn every_edge_of_every_min_latency_reference_case_is_within_two() {
    let mut cases = reference_cases();
    cases.retain(|case| case.p == 1.0 && case.graph.every_k_is_all());
    assert_eq!(cases.len(), 45, "42 of that kind, and 3 whose edges all have one member");
    for case in cases {
        let chain = report::chain(&case.graph, &solve(&case.graph, &power(2.0, 1.0)).unwrap());
        assert!(chain.is_exact);
        for link in chain.links {
            let t_e = link.c_z.unwrap();
            assert!(link.sigma <= t_e + 1e-9 && t_e <= 2.0 * link.c_x, "{link:?}");
        }
    }
}

#[test]
fn a_kernel_parameter_out_of_range_is_named() {
    let error = |settings: Settings| solve(&worked_example(), &settings).unwrap_err().to_string();
    assert_eq!(error(power(2.0, -0.5)), "decay is -0.5, but must be from 0 to 20");
    assert_eq!(error(power(2.0, 21.0)), "decay is 21, but must be from 0 to 20");
    assert_eq!(error(power(2.0, f64::NAN)), "decay is NaN, but must be from 0 to 20");
    assert_eq!(error(power(0.0, 1.0)), "β is 0, but must be from 0.1 to 1000");
    let harmonic = Settings { kernel: Some(KernelName::Harmonic), ..power(2.0, 1.0) };
    assert!(error(harmonic).starts_with("the harmonic kernel has no decay"));
}

#[test]
fn the_corners_of_the_power_family_give_finite_costs() {
    for (beta, decay) in [(0.1, 0.0), (0.1, 20.0), (1000.0, 0.0), (1000.0, 20.0), (1.0, 1.0), (20.0, 20.0)] {
        let run = solve(&worked_example(), &power(beta, decay)).unwrap();
        assert!((32.0..100.0).contains(&run.expected_cost()), "β = {beta}, a = {decay}");
    }
}

#[test]
fn the_order_without_dice_keeps_the_ratio_and_is_a_start_for_local_search() {
    let mut random = Random::new(14);
    for kind in KINDS {
        let graph = random_graph(&mut random, kind, 40, 90);
        let run =
            solve(&graph, &Settings { derandomize: true, draws: Some(1), ..Settings::default() }).unwrap();
        let cost = run.derandomized_cost().unwrap();
        assert!(run.best_cost() <= cost && cost <= run.expected_cost());
        assert!(cost <= run.guarantee().unwrap() * run.fractional_cost());
    }
}

/// `graph` with weights times `scale`, and with enough idle vertices to be beyond every search for the optimum.
fn padded(graph: &Hypergraph, scale: f64) -> Hypergraph {
    let edges = graph.edges().iter().map(|edge| Edge { weight: edge.weight * scale, ..edge.clone() });
    Hypergraph::new((0..70).map(|v| v.to_string()).collect(), edges.collect()).unwrap()
}

#[test]
fn the_rounded_up_bound_proves_true_optima_and_only_for_whole_costs() {
    let mut rounded_up = 0;
    for case in reference_cases() {
        let settings =
            Settings { p: case.p, draws: Some(5), engine: Some(Engine::FirstOrder), ..Settings::default() };
        let Some(optimum) = solve(&padded(&case.graph, 1.0), &settings).unwrap().optimum() else { continue };
        assert_close(optimum, case.optimum, 1e-6 * optimum);
        if case.lp < optimum - 0.01 {
            rounded_up += 1;
            assert_eq!(solve(&padded(&case.graph, 0.999), &settings).unwrap().optimum(), None);
        }
    }
    assert!(rounded_up >= 5, "only {rounded_up} optima were above the LP");
}

#[test]
fn drawing_on_changes_nothing_that_the_first_draw_shows() {
    let graph = random_graph(&mut Random::new(15), Kind::Gmssc, 40, 90);
    let whole = solve(&graph, &Settings::default()).unwrap();
    let first = Run::first_draw(&graph, &Settings::default(), whole.groundwork.clone());
    assert_eq!(
        (&first.groundwork, &first.draw, first.kernel),
        (&whole.groundwork, &whole.draw, whole.kernel)
    );
    assert!(first.best_cost() > whole.best_cost() && first.expected_cost() == first.sigma_cost());
}
