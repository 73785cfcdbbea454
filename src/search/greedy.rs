//! Greedy: the vertex with the largest Σ w / (remaining requirement) goes next, the earliest on ties.

use crate::model::{Hypergraph, Order};

/// Scores this close, as a share, differ only by rounding.
const TIE: f64 = 1e-9;
/// Scores are worked out anew once the top one falls below this share of its peak, as subtracting heavy edges leaves
/// noise that would drown the light ones. A higher share recounts more often.
const RECOUNT_BELOW: f64 = 1e-4;
/// Vertices that share a remembered maximum. With more, a change costs more; with fewer, finding the top does.
const CHUNK: usize = 128;

/// The score of each vertex once those marked in `placed` have gone.
pub fn scores(graph: &Hypergraph, placed: &[bool]) -> Vec<f64> {
    let mut scores = vec![0.0; graph.n()];
    for edge in graph.edges() {
        let remaining = edge.k.saturating_sub(edge.members.iter().filter(|&&v| placed[v]).count());
        for &v in edge.members.iter().filter(|&&v| remaining > 0 && !placed[v]) {
            scores[v] += edge.weight / remaining as f64;
        }
    }
    scores
}

pub fn greedy(graph: &Hypergraph, p: f64) -> Order {
    let edges_by_vertex = graph.edges_by_vertex();
    let mut remaining: Vec<usize> = graph.edges().iter().map(|edge| edge.k).collect();
    let mut uncovered = remaining.len();
    let mut placed = vec![false; graph.n()];
    let mut order = Vec::with_capacity(graph.n());
    let mut board = Board::new(scores(graph, &placed));
    while uncovered > 0 {
        if board.top() < board.peak * RECOUNT_BELOW {
            board = Board::new(scores(graph, &placed));
        }
        let v = board.leader();
        placed[v] = true;
        order.push(v);
        board.add(v, f64::NEG_INFINITY);
        for &index in &edges_by_vertex[v] {
            let edge = &graph.edges()[index];
            let before = remaining[index];
            if before > 0 {
                let share = |left: usize| if left == 0 { 0.0 } else { edge.weight / left as f64 };
                let change = share(before - 1) - share(before);
                for &u in &edge.members {
                    board.add(u, change);
                }
                remaining[index] -= 1;
                uncovered -= usize::from(before == 1);
            }
        }
    }
    order.extend((0..graph.n()).filter(|&v| !placed[v]));
    Order::new(graph, order, p)
}

/// Scores, with the maximum of each chunk remembered until the score that holds it changes.
struct Board {
    scores: Vec<f64>,
    maxima: Vec<Option<f64>>,
    peak: f64,
}

impl Board {
    fn new(scores: Vec<f64>) -> Self {
        Self { maxima: vec![None; scores.len().div_ceil(CHUNK)], scores, peak: 0.0 }
    }

    fn add(&mut self, v: usize, change: f64) {
        let before = self.scores[v];
        self.scores[v] += change;
        let known = &mut self.maxima[v / CHUNK];
        *known = known.filter(|&top| before < top).map(|top| top.max(self.scores[v]));
    }

    fn top(&mut self) -> f64 {
        let chunks = self.maxima.iter_mut().zip(self.scores.chunks(CHUNK));
        let maxima = chunks
            .map(|(known, chunk)| *known.get_or_insert_with(|| chunk.iter().copied().fold(0.0, f64::max)));
        let top = maxima.fold(0.0, f64::max);
        self.peak = self.peak.max(top);
        top
    }

    fn leader(&mut self) -> usize {
        let enough = self.top() * (1.0 - TIE);
        let start = CHUNK * self.maxima.iter().position(|&top| top >= Some(enough)).unwrap_or(0);
        start + self.scores[start..].iter().position(|&score| score >= enough).unwrap_or(0)
    }
}
