//! The instance of an exercise. Its x is a mix of random orders, so that no solver has a say.

use crate::document::Document;
use crate::document::generate::{Family, Recipe};
use crate::document::names::letter_name;
use crate::film::{Film, Solved};
use crate::lp::{Fractional, Relaxation};
use crate::model::Hypergraph;
use crate::model::random::Random;
use crate::prose::amount;
use crate::search::greedy;
use crate::solve::{Groundwork, round};
use std::rc::Rc;

pub const VERTICES: usize = 5;
pub const BETA: f64 = 2.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Variant {
    Usual,
    /// The order being tried is greedy's.
    GreedyOrder,
    WithoutDice,
}

pub fn random_film(random: &mut Random, variant: Variant) -> Film {
    let recipe =
        Recipe { sizes: vec![VERTICES, 4, 4], seed: random.bits(), ..Recipe::new(Family::Hypergraph) };
    let (names, mut edges) = recipe.build().0.into_parts();
    for edge in &mut edges {
        edge.weight = random.between(1, 4) as f64;
    }
    let graph = Hypergraph::new(names, edges).unwrap_or_default();

    let mut rows = vec![vec![0.0; VERTICES]; VERTICES];
    let mut order = Vec::from_iter(0..VERTICES);
    let parts = random.between(2, 4);
    for _ in 0..parts {
        random.shuffle(&mut order);
        for (t, &v) in order.iter().enumerate() {
            rows[v][t] += 1.0 / parts as f64;
        }
    }
    let greedy = greedy(&graph, 1.0);
    let trial = if variant == Variant::GreedyOrder { &greedy.vertices } else { &order };
    let mut document = Document::new("", graph).with_trial(trial);
    for v in 0..VERTICES {
        document.alphas.insert(letter_name(v, b'a'), random.between(2, 19) as f64 / 20.0);
    }
    document.settings.beta = Some(BETA);
    document.settings.draws = Some(1);
    document.settings.seed = random.bits();
    document.settings.derandomize = variant == Variant::WithoutDice;
    let lp = Relaxation::unproved(&document.graph, Fractional::from_dense(&rows));
    // Greedy stands in for the optimum, which no exercise shows, to spare the search for it.
    let groundwork = Groundwork { lp, optimum: Some(greedy.clone()), greedy };
    let run = round(&document.graph, &document.settings, groundwork);
    Film::new(Rc::new(Solved::new(document.graph.clone(), run)), &document)
}

pub fn spelled(film: &Film, vertices: &[usize]) -> String {
    vertices.iter().map(|&v| film.name(v)).collect::<Vec<_>>().join(" ")
}

pub fn row_of_x(film: &Film, v: usize) -> String {
    (1..=VERTICES).map(|t| amount(film.x().mass(v, t))).collect::<Vec<_>>().join(", ")
}
