use super::*;
use crate::lp::{Fractional, Piece};
use crate::model::cost::NEVER;
use crate::model::{Edge, Hypergraph};
use crate::testing::*;

const HARMONIC: Kernel = Kernel::Harmonic { beta: 2.0715 };

#[test]
fn the_worked_example_rounds_as_published() {
    let graph = worked_example();
    let z = Spread::new(&worked_x(), HARMONIC);
    for (t, mass) in (1..).zip([0.0, 0.3452, 0.2302, 0.2589, 0.4143, 0.3452]) {
        assert_close(z.mass(0, t), mass, 1e-4);
    }
    let alpha = vec![0.52, 0.80, 0.25, 0.71, 0.45, 0.63, 0.40];
    let draw = Draw::new(&graph, &z, Dice { alpha, tie: vec![0.9, 0.1, 0.5, 0.2, 0.6, 0.5, 0.5] }, 1.0);
    assert_eq!(draw.tau, [3, 8, 2, 3, 8, 1, 4]);
    assert_eq!((draw.sigma.vertices, draw.sigma.cost), (vec![5, 2, 3, 0, 6, 1, 4], 34.0));

    let times = expectation::expected_times(&graph, &z, 1.0).unwrap();
    let published =
        [(2.5112, 2.419), (3.3974, 3.6882), (4.5561, 4.8631), (1.0, 1.0), (3.2318, 3.7255), (1.0, 1.0)];
    for (found, wanted) in times.into_iter().zip(published) {
        assert_close(found.0, wanted.0, 1e-4);
        assert_close(found.1, wanted.1, 1e-4);
    }
    assert_close(expectation::expected_cost(&graph, &z).unwrap(), 34.254, 1e-4);
}

#[test]
fn closed_forms_equal_the_matrix_product_also_past_slot_n() {
    let run = |first, last, mass| Piece { first, last, mass, filler: 0.0 };
    let x = Fractional { rows: vec![vec![run(2, 5, 0.1), run(9, 9, 0.2), run(10, 29, 0.02)]] };
    let powers = [1e-12, 0.4, 1.0, 6.5].map(|decay| Kernel::Power { beta: 2.5, decay });
    let others = [HARMONIC, Kernel::Harmonic { beta: 0.3 }, Kernel::Cubic, Kernel::Identity { beta: 1.5 }];
    for kernel in powers.into_iter().chain(others) {
        let z = Spread::new(&x, kernel);
        let mut total = 0.0;
        for t in 1..400 {
            let mass: f64 = (1..=t).map(|from| kernel.entry(t, from) * x.mass(0, from)).sum();
            assert_close(z.mass(0, t), mass, 1e-12);
            if mass > 1e-6 {
                assert_eq!(z.landing(0, total + mass / 2.0), t);
            }
            total += mass;
            assert_close(kernel.load(t, 7), (1..=7).map(|from| kernel.entry(t, from)).sum(), 1e-12);
            assert_close(z.total(0, t), total, 1e-11);
        }
    }
}

#[test]
fn the_exact_expectation_is_the_mean_of_many_draws() {
    let plain = [1.0, 0.5].map(|beta| Kernel::Identity { beta });
    // These land vertices very late, or never.
    let weak =
        [(0.1, 0.0), (0.4, 0.0), (1.0, 1.0), (1.0, 2.0)].map(|(beta, decay)| Kernel::Power { beta, decay });
    for kernel in [HARMONIC, Kernel::Cubic].into_iter().chain(plain).chain(weak) {
        let z = Spread::new(&worked_x(), kernel);
        let (sample, _) = Sample::draw(&worked_example(), &z, 1.0, 5, 20_000, 0);
        let exact = expectation::expected_cost(&worked_example(), &z).unwrap();
        assert_close(sample.mean(), exact, 4.0 * sample.standard_error());
    }
}

#[test]
fn a_vertex_that_never_lands_goes_last() {
    let z = Spread::new(&worked_x(), Kernel::Identity { beta: 0.5 });
    let alpha = vec![0.1, 0.1, 0.1, 0.1, 0.1, 0.9, 0.1];
    let draw = Draw::new(&worked_example(), &z, Dice { alpha, tie: vec![0.5; 7] }, 1.0);
    assert_eq!((draw.tau[5], draw.sigma.vertices[6], draw.tau_cost), (NEVER, 5, f64::INFINITY));
}

#[test]
fn an_edit_leaves_the_other_vertices_their_dice() {
    let before = Dice::roll(&worked_example(), 7);
    let edited =
        Hypergraph::new(vec!["new".into(), "c".into()], vec![Edge::new("A", vec![0], 1, 1.0)]).unwrap();
    let after = Dice::roll(&edited, 7);
    assert_eq!((after.alpha[1], after.tie[1]), (before.alpha[2], before.tie[2]));
}

#[test]
fn a_renamed_vertex_keeps_its_dice_under_its_old_name() {
    let dice = Dice::roll_named(["a", "b", "c", "d", "e", "f", "g"], 7);
    assert_eq!(dice, Dice::roll(&worked_example(), 7));
    // The order that the first release draws for this seed.
    let draw = Draw::new(&worked_example(), &Spread::new(&worked_x(), HARMONIC), dice, 1.0);
    assert_eq!(draw.sigma.vertices, [5, 0, 6, 3, 2, 4, 1]);
}
