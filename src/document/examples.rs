//! The instances under "Examples". A test checks what each one says to watch.

use super::Document;
use super::generate::{Family, Recipe, Rule};
use crate::formats::parse_text;
use crate::rounding::KernelName;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Example {
    Worked,
    Search,
    VertexCover,
    Fano,
    Latency,
    GreedyLoses,
    PlainRounding,
    KnapsackCover,
    Patience,
    Large,
}

/// The title, what to watch, and the instance, in the order of the enum.
const EXAMPLES: [(Example, &str, &str, &str); 10] = [
    (
        Example::Worked,
        "Worked example",
        "General requirements. The LP splits vertices and gets below every real order.",
        "vertices: a b c d e f g\nA: a d w=2\nB: a b c g k=2 w=2\nC: a f g k=3\nD: e f w=3\nE: c d k=2 w=3\nF: f g w=3\n\
         # positions: 140,130 125,0 250,60 245,200 125,285 20,210 15,65",
    ),
    (
        Example::Search,
        "Search results for “jaguar”",
        "Each group of users reads on until it has k useful results. The best order mixes the meanings.",
        "vertices: wiki photos zoo dealer review prices team\nPupils: wiki photos zoo k=2 w=4\n\
         Buyers: dealer review prices k=2 w=5\nOwners: dealer review w=3\nFans: team w=4\nCurious: wiki review w=2\n\
         # positions: 40,140 0,0 220,0 0,370 280,220 340,370 350,70",
    ),
    (
        Example::VertexCover,
        "Vertex cover: two cliques",
        "Half of each end covers an edge, so the LP finishes a clique in half the time. The cubic kernel \
            suits that.",
        "vertices: a b c d e f g h\na b\na c\na d\na e\nb c\nb d\nb e\nc d\nc e\nd e\nf g\nf h\ng h\n\
         # positions: 100,0 195,69 159,181 41,181 5,69 100,240 165,330 35,330",
    ),
    (
        Example::Fano,
        "Set cover: the Fano plane",
        "One member is enough. The LP covers every line with a third of each point, and β = 2 spreads that.",
        "vertices: a b c d e f g\nA: a d b\nB: b e c\nC: c f a\nD: a g e\nE: b g f\nF: c g d\nG: d e f\n\
         # positions: 150,0 0,260 300,260 75,130 150,260 225,130 150,173",
    ),
    (
        Example::Latency,
        "Min latency: shared parts",
        "Every product needs all its parts. The LP serves them side by side, and β = 1 is enough.",
        "vertices: a b c d e f\nLamp: a b k=2 w=3\nFan: b c d k=3 w=4\nClock: d e k=2 w=2\nRadio: a e f k=3 w=2\n\
         # positions: 40,90 150,0 290,40 250,170 140,250 0,230",
    ),
    (
        Example::GreedyLoses,
        "Greedy loses",
        "Each of a, b, c, d looks a little better than p or q, but p and q alone cover everything.",
        "vertices: p q a b c d\np a w=9\nq a w=9\np b w=5\nq b w=5\np c w=2\nq c w=2\np d\nq d\n\
         # positions: 0,150 280,150 140,0 140,100 140,200 140,300",
    ),
    (
        Example::PlainRounding,
        "Plain rounding does badly",
        "With z = x, a heavy edge misses its halves one time in four and waits to the end. Switch the kernel.",
        "vertices: a b c d e f g h i j\na b w=20\na c w=20\na d w=20\nb c w=20\nb d w=20\nc d w=20\ne\nf\ng\nh\ni\nj\n\
         # positions: 110,0 220,170 0,170 110,110 10,250 110,250 210,250 10,320 110,320 210,320",
    ),
    (
        Example::KnapsackCover,
        "Knapsack cover matters",
        "Switch knapsack cover off: the LP counts a shared vertex four times, and its bound halves.",
        "vertices: a b c 1 2 3 4 5 6\na b c 1 k=4\na b c 2 k=4\na b c 3 k=4\na b c 4 k=4\na b c 5 k=4\na b c 6 k=4\n\
         # positions: 150,125 175,168 125,168 150,0 283,77 283,230 150,307 17,230 17,77",
    ),
    (
        Example::Patience,
        "Large p protects the last edge",
        "At p = 1 the best order starts with the heavy vertex a. Raise p and it drops a, to finish sooner.",
        "vertices: a b c\nA: a b w=6\nB: a c w=6\nC: b\nD: c\n# positions: 100,0 0,150 200,150",
    ),
    (
        Example::Large,
        "400 vertices",
        "Bars become a heat map, and steps take runs of slots. Zoom in, or search the list.",
        "",
    ),
];

impl Example {
    pub fn all() -> impl Iterator<Item = Self> {
        EXAMPLES.into_iter().map(|(example, ..)| example)
    }

    pub fn titled(title: &str) -> Option<Self> {
        Self::all().find(|example| example.title() == title)
    }

    pub fn title(self) -> &'static str {
        EXAMPLES[self as usize].1
    }

    pub fn watch(self) -> &'static str {
        EXAMPLES[self as usize].2
    }

    pub fn document(self) -> Document {
        let (graph, positions) = match self {
            Self::Large => {
                Recipe { sizes: vec![400, 1_200, 4], rule: Rule::Random, ..Recipe::new(Family::Hypergraph) }
                    .build()
            }
            _ => parse_text(EXAMPLES[self as usize].3)
                .map(|read| (read.hypergraph, read.positions))
                .unwrap_or_default(),
        };
        let mut document =
            Document { positions: positions.map(Rc::new), ..Document::new(self.title(), graph) };
        document.settings.kernel = (self == Self::PlainRounding).then_some(KernelName::Identity);
        document
    }
}
