//! The instances under "Examples". A test checks what each one's line promises.

use super::generate::{Family, Recipe};
use crate::formats::parse_text;
use crate::model::{Hypergraph, Point};

/// What `Example::Judgments` is made from. The pages and their grades are made up.
pub const JUDGMENTS: &str = "7 1 wiki 1\n7 1 myths 0\n7 1 nasa 1\n7 2 wiki 1\n7 2 myths 1\n7 2 health 1\n\
                             7 3 wiki 1\n7 3 myths 1\n7 3 shop 0\n7 4 nasa 1\n7 5 health 1\n7 6 queen 1\n";
pub const JUDGMENTS_FILE: &str = "mercury.qrels";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Example {
    Search,
    Worked,
    VertexCover,
    Fano,
    Latency,
    GreedyLoses,
    Trap,
    PlainRounding,
    KnapsackCover,
    Patience,
    Judgments,
    Large,
}

struct Definition {
    /// Its name in links and storage.
    key: &'static str,
    title: &'static str,
    /// What to watch.
    line: &'static str,
    source: Source,
}

enum Source {
    Text(&'static str),
    Made(fn() -> Recipe),
}

impl Example {
    pub fn all() -> impl Iterator<Item = Self> {
        [
            Self::Search,
            Self::Worked,
            Self::VertexCover,
            Self::Fano,
            Self::Latency,
            Self::GreedyLoses,
            Self::Trap,
            Self::PlainRounding,
            Self::KnapsackCover,
            Self::Patience,
            Self::Judgments,
            Self::Large,
        ]
        .into_iter()
    }

    fn definition(self) -> Definition {
        match self {
            Self::Search => Definition {
                key: "search",
                title: "Search results for “jaguar”",
                line: "Five groups of users wait for useful results. Greedy falls for wiki; the LP does not.",
                source: Source::Text(
                    "vertices: wiki zoo photos dealer video review\n\
                     Buyers: review dealer k=2 w=5\nCurious: wiki review w=5\nOwners: wiki dealer w=2\n\
                     Families: zoo photos k=2 w=3\nPupils: wiki photos video k=2\n\
                     # positions: 55,62 205,262 100,208 180,125 0,172 180,0",
                ),
            },
            Self::Worked => Definition {
                key: "worked",
                title: "Worked example",
                line: "General requirements. The LP splits vertices and gets below every real order.",
                source: Source::Text(
                    "vertices: a b c d e f g\nA: a d w=2\nB: a b c g k=2 w=2\nC: a f g k=3\nD: e f w=3\n\
                     E: c d k=2 w=3\nF: f g w=3\n\
                     # positions: 140,130 125,0 250,60 245,200 125,285 20,210 15,65",
                ),
            },
            Self::VertexCover => Definition {
                key: "cliques",
                title: "Vertex cover: two cliques",
                line: "Half of each end covers an edge, so the LP covers the larger clique by slot 3. An order needs 4.",
                source: Source::Text(
                    "vertices: a b c d e f g h\na b\na c\na d\na e\nb c\nb d\nb e\nc d\nc e\nd e\nf g\nf h\ng h\n\
                     # positions: 100,0 195,69 159,181 41,181 5,69 100,240 165,330 35,330",
                ),
            },
            Self::Fano => Definition {
                key: "fano",
                title: "Set cover: the Fano plane",
                line: "One point of a line is enough. With fractions of points, the LP is cheaper than any order.",
                source: Source::Text(
                    "vertices: a b c d e f g\nA: a d b\nB: b e c\nC: c f a\nD: a g e\nE: b g f\nF: c g d\nG: d e f\n\
                     # positions: 150,0 0,260 300,260 75,130 150,260 225,130 150,173",
                ),
            },
            Self::Latency => Definition {
                key: "latency",
                title: "Min latency: shared parts",
                line: "Every product needs all its parts. The LP serves the parts of one product side by side.",
                source: Source::Text(
                    "vertices: blade gear bulb dial motor cord\n\
                     Lamp: bulb cord k=2 w=5\nFan: cord motor blade k=3 w=4\nClock: motor gear dial k=3 w=2\n\
                     Timer: gear dial k=2\n\
                     # positions: 210,70 30,250 0,0 190,290 120,150 110,20",
                ),
            },
            Self::GreedyLoses => Definition {
                key: "greedy-loses",
                title: "Greedy loses",
                line: "This is greedy's order: each of a, b, c, d looks a little better than p or q. Can you beat it?",
                source: Source::Text(
                    "vertices: a b c d p q\np a w=9\nq a w=9\np b w=5\nq b w=5\np c w=2\nq c w=2\np d\nq d\n\
                     # positions: 140,0 140,100 140,200 140,300 0,150 280,150",
                ),
            },
            Self::Trap => Definition {
                key: "trap",
                title: "A trap for greedy",
                line: "Greedy takes leaf after leaf, and pays a quarter more than the best order. The LP takes the hubs H.",
                source: Source::Made(|| Recipe::new(Family::Trap)),
            },
            Self::PlainRounding => Definition {
                key: "plain",
                title: "Plain rounding does badly",
                line: "With z = x, a heavy edge misses its halves one time in four and waits to the end. Switch \
                       the kernel in Settings.",
                source: Source::Text(
                    "vertices: a b c d e f g h i j\na b w=20\na c w=20\na d w=20\nb c w=20\nb d w=20\nc d w=20\n\
                     e\nf\ng\nh\ni\nj\n\
                     # positions: 110,0 220,170 0,170 110,110 10,250 110,250 210,250 10,320 110,320 210,320",
                ),
            },
            Self::KnapsackCover => Definition {
                key: "knapsack",
                title: "Knapsack cover matters",
                line: "Switch knapsack cover off in Settings: shared vertices earn credit for every edge, and the \
                       LP's bound halves.",
                source: Source::Text(
                    "vertices: a b c 1 2 3 4 5 6\na b c 1 k=4\na b c 2 k=4\na b c 3 k=4\na b c 4 k=4\n\
                     a b c 5 k=4\na b c 6 k=4\n\
                     # positions: 150,125 175,168 125,168 150,0 283,77 283,230 150,307 17,230 17,77",
                ),
            },
            Self::Patience => Definition {
                key: "patience",
                title: "Large p protects the last edge",
                line: "At p = 1 the best order starts with a. Raise p to 5 in Settings, and a goes last, so that \
                       no edge waits long.",
                source: Source::Text(
                    "vertices: a b c\nA: a b w=6\nB: a c w=6\nC: b\nD: c\n# positions: 100,0 0,150 200,150",
                ),
            },
            Self::Judgments => Definition {
                key: "judgments",
                title: "Judgments for “mercury”",
                line: "Each meaning of a query waits for its first relevant page. myths serves two, but after wiki \
                       it adds nothing.",
                source: Source::Text(
                    "vertices: wiki myths nasa health shop queen\nPlanet: wiki nasa\nMetal: wiki myths health\n\
                     God: wiki myths\nProbes: nasa\nPoison: health\nSinger: queen\n\
                     # positions: 140,130 250,190 20,50 70,250 250,0 240,340",
                ),
            },
            Self::Large => Definition {
                key: "large",
                title: "400 vertices",
                line: "Rows become a heat map, and steps take runs of slots. Zoom in, or search the list.",
                source: Source::Made(|| Recipe {
                    sizes: vec![400, 1_200, 4],
                    ..Recipe::new(Family::Hypergraph)
                }),
            },
        }
    }

    pub fn key(self) -> &'static str {
        self.definition().key
    }

    pub fn title(self) -> &'static str {
        self.definition().title
    }

    pub fn line(self) -> &'static str {
        self.definition().line
    }

    /// The instance, with positions where it has a shape of its own.
    pub fn instance(self) -> (Hypergraph, Option<Vec<Point>>) {
        match self.definition().source {
            Source::Made(recipe) => recipe().build(),
            Source::Text(text) => {
                parse_text(text).map(|reading| (reading.hypergraph, reading.positions)).unwrap_or_default()
            }
        }
    }
}
