//! Greedy: the vertex with the largest Σ w / (remaining requirement) goes next, the earliest on ties.

use crate::model::{Hypergraph, Order};

/// Scores this close, as a share, differ only by rounding.
const TIE: f64 = 1e-9;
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
        // Subtracting heavy edges leaves noise that would drown the light ones.
        if board.top() < board.peak * 1e-4 {
            board = Board::new(scores(graph, &placed));
        }
        let v = board.leader();
        placed[v] = true;
        order.push(v);
        board.add(v, f64::NEG_INFINITY);
        for &index in &edges_by_vertex[v] {
            let (edge, before) = (&graph.edges()[index], remaining[index]);
            if before > 0 {
                let share = |left: usize| if left == 0 { 0.0 } else { edge.weight / left as f64 };
                edge.members.iter().for_each(|&u| board.add(u, share(before - 1) - share(before)));
                remaining[index] -= 1;
                uncovered -= usize::from(before == 1);
            }
        }
    }
    order.extend((0..graph.n()).filter(|&v| !placed[v]));
    Order::new(graph, order, p)
}

/// Scores, with the maximum of each chunk remembered until the chunk changes.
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
        self.scores[v] += change;
        self.maxima[v / CHUNK] = None;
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
