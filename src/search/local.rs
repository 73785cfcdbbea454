//! Local search: move one vertex at a time to its best slot, and shake the result while effort remains.

use super::descent::Descent;
use crate::model::random::Random;
use crate::model::sorting::Sorting;
use crate::model::{Hypergraph, Order};

/// The search is bounded by the slots and members it looks at, not by the clock, so that it is repeatable. More finds
/// slightly better orders on large instances, and every run of those waits for it.
const EFFORT: usize = 10_000_000;
/// The same for small instances, on which it ends sooner: shakes in all, and shakes in a row that save nothing, per vertex.
const SHAKES: usize = 600;
const IDLE_SHAKES_PER_VERTEX: usize = 5;
/// A shake moves up to this many runs, of up to this many vertices. A harder one escapes deeper dips, and loses more.
const SHAKEN_RUNS: usize = 3;
const SHAKEN_LENGTH: usize = 4;

/// The best order that local search reaches from `starts`, of which there is at least one. It ends early at `floor`,
/// which no order can beat.
pub fn polish(graph: &Hypergraph, starts: &[Order], p: f64, floor: f64) -> Order {
    let mut descent = Descent::new(graph, p, EFFORT);
    let mut starts: Vec<&Order> = starts.iter().collect();
    starts.order_by(|a, b| a.cost.total_cmp(&b.cost));
    let mut best = starts[0].clone();
    let mut random = Random::new(0);
    let mut last_saving = starts.len();
    for attempt in 0..starts.len() + SHAKES {
        let is_idle = attempt > last_saving + IDLE_SHAKES_PER_VERTEX * graph.n();
        if descent.is_spent() || is_idle || best.cost <= floor || graph.edges().is_empty() {
            break;
        }
        let start = match starts.get(attempt) {
            Some(start) => start.vertices.clone(),
            None => shaken(&best, descent.finish(), &mut random),
        };
        let order = Order::new(graph, descent.run(start), p);
        if order.cost < best.cost {
            last_saving = last_saving.max(attempt);
        }
        if order.cost <= best.cost {
            best = order;
        }
    }
    best
}

/// `order` with a few vertices, or a run of them, moved to somewhere before slot `finish`.
fn shaken(order: &Order, finish: usize, random: &mut Random) -> Vec<usize> {
    let mut vertices = order.vertices.clone();
    for _ in 0..random.between(1, SHAKEN_RUNS) {
        let to = random.below(finish);
        let from = random.below(vertices.len());
        let span = &mut vertices[to.min(from)..=to.max(from)];
        span.rotate_right(random.between(1, span.len().min(SHAKEN_LENGTH)));
    }
    vertices
}
