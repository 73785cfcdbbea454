//! A step as data: one claim, one picture with its knobs, one question.

use super::bench::Bench;
use super::knob::{Knob, Place};
use crate::document::Document;
use crate::film::Solved;
use crate::model::{Edge, Hypergraph, Kind, ModelError};
use crate::prose::{Prose, Sections};
use crate::rounding::{Kernel, Member};
use crate::theory::guarantee::Proof;
use crate::theory::study::{Study, Task};
use crate::theory::tail::Tail;
use std::rc::Rc;
use std::sync::LazyLock;

/// Names each step for `drawing`, which must have a picture for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Lp,
    Kernels,
    Misses,
    Box,
    Worst,
    Crowding,
    Balance,
    Graphs,
    Cube,
    Latency,
    Shapes,
    Two,
    Cap,
    Cuts,
    Water,
    Rows,
    Coins,
    Area,
    Greedy,
    Norms,
    Trap,
    Chain,
    Design,
    Gap,
    Tail,
    Hardness,
    Preemption,
    Known,
}

/// Where a step stands on the map of the argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Lp,
    Spreading,
    Crowding,
    Product,
    Aside,
}

/// What a reader must know about a claim that is not simply proved in the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Beyond,
    Refuted,
}

/// What of the user's a step can show in place of its example.
#[derive(Clone, Copy)]
pub enum Takes {
    Nothing,
    Edge(fn(&Solved, &Edge) -> bool),
    Instance(fn(&Solved) -> bool),
}

/// What a step sends to the Lab.
#[derive(Default)]
pub struct Opening {
    /// `None` keeps what is in the Lab.
    pub document: Option<Document>,
    pub kernel: Option<Member>,
    pub edge: Option<usize>,
}

/// A button's label, and what it does.
pub type Action = (&'static str, fn(&mut Bench));
/// A button's label, and what it opens, or `None` while that is too large.
pub type Door = (&'static str, fn(&Bench) -> Option<Opening>);

pub struct Step {
    pub topic: Topic,
    /// Its name in links.
    pub key: &'static str,
    pub part: Part,
    pub standing: Option<Standing>,
    pub title: fn() -> Prose,
    pub text: fn(&Bench) -> Sections,
    /// How many pictures it has, which stand on top of each other on a phone.
    pub panes: usize,
    pub knobs: &'static [Knob],
    pub actions: &'static [Action],
    pub door: Option<Door>,
    pub takes: Takes,
    /// Whether it opens on the user's instance, where that fits.
    pub starts_with_own: bool,
    /// Instances to solve for it.
    pub examples: fn() -> Vec<Document>,
    pub studies: fn(&Solved) -> Vec<Task>,
    /// Fills the cells, and turns the dials to suit the instance.
    pub prepare: fn(&mut Bench),
    /// Restores what must hold after a cell has changed.
    pub settle: fn(&mut Bench),
}

/// What a step has unless it says otherwise.
pub const BLANK: Step = Step {
    topic: Topic::Known,
    key: "",
    part: Part::Aside,
    standing: None,
    title: Prose::default,
    text: |_| Sections::default(),
    panes: 1,
    knobs: &[],
    actions: &[],
    door: None,
    takes: Takes::Nothing,
    starts_with_own: false,
    examples: Vec::new,
    studies: |_| Vec::new(),
    prepare: |_| {},
    settle: |_| {},
};

impl PartialEq for Step {
    fn eq(&self, other: &Self) -> bool {
        self.topic == other.topic
    }
}

impl Step {
    /// The bench before the reader touches it.
    pub fn bench(&self, solved: Option<Rc<Solved>>, own_edge: Option<usize>) -> Bench {
        let edge = own_edge.unwrap_or(0);
        let mut bench = Bench { solved, is_own: own_edge.is_some(), edge, ..Bench::default() };
        for &knob in self.knobs {
            bench.put(knob, knob.start);
        }
        (self.prepare)(&mut bench);
        bench
    }

    /// Gives a bench the example that it was waiting for. Knobs that were turned meanwhile stay.
    pub fn supply(&self, bench: &mut Bench, example: Rc<Solved>) {
        if bench.solved.is_none() {
            bench.solved = Some(example);
            (self.prepare)(bench);
        }
    }

    pub fn studies_of(&self, solved: &Solved) -> Vec<Study> {
        let tasks = (self.studies)(solved);
        if tasks.is_empty() {
            return Vec::new();
        }
        let x = Rc::new(solved.run.groundwork.lp.x.clone());
        tasks.into_iter().map(|task| Study { graph: solved.graph.clone(), x: x.clone(), task }).collect()
    }

    pub fn turn(&self, bench: &mut Bench, knob: Knob, value: f64) {
        bench.put(knob, knob.snapped(value));
        bench.is_touched = true;
        if matches!(knob.place, Place::Cell(_)) {
            (self.settle)(bench);
        }
    }

    /// The edges of the user's instance that it can follow, `first` before the others. For a step that takes a whole
    /// instance, the first edge stands for it.
    pub fn choices(&self, own: &Solved, first: Option<usize>) -> Vec<usize> {
        /// A list of more is of no use, and any edge can be had by pinning it in the Lab.
        const MOST_LOOKED_AT: usize = 200;
        let edges = own.graph.edges();
        match self.takes {
            Takes::Edge(fits) => {
                let others = (0..edges.len().min(MOST_LOOKED_AT)).filter(|&e| Some(e) != first);
                let all = first.filter(|&e| e < edges.len()).into_iter().chain(others);
                all.filter(|&e| fits(own, &edges[e])).collect()
            }
            Takes::Instance(fits) if !edges.is_empty() && fits(own) => vec![0],
            _ => Vec::new(),
        }
    }
}

/// Whether the LP is the one that the proofs for p = 1 speak of.
pub fn has_usual_lp(solved: &Solved) -> bool {
    let settings = &solved.run.settings;
    settings.p == 1.0 && (settings.knapsack_cover || solved.graph.every_k_is_one())
}

/// The β that makes the ratio of `kind` least.
pub fn best_beta(kind: Kind) -> f64 {
    static FOR_ANY_K: LazyLock<f64> = LazyLock::new(|| Tail::Theorem.best().0);
    match kind {
        Kind::Msvc | Kind::Mssc => 2.0,
        Kind::Latency => 1.0,
        Kind::Gmssc => *FOR_ANY_K,
    }
}

pub fn best_kernel(kind: Kind) -> Kernel {
    if kind == Kind::Msvc { Kernel::Cubic } else { Kernel::Harmonic { beta: best_beta(kind) } }
}

pub fn best_proof(kind: Kind) -> Proof {
    Proof::of(kind, best_beta(kind))
}

pub fn titled(title: &str, graph: Result<Hypergraph, ModelError>) -> Document {
    Document::new(title, graph.unwrap_or_default())
}

pub fn opens(document: Document) -> Option<Opening> {
    Some(Opening { document: Some(document), ..Opening::default() })
}

/// Takes from the other cells of `group`, the fullest first, until together they hold one unit at most.
pub fn make_room(bench: &mut Bench, group: &[usize]) {
    let mut excess = group.iter().map(|&cell| bench.cells[cell]).sum::<f64>() - 1.0;
    for _ in group {
        let others = group.iter().copied().filter(|&cell| cell != bench.last_cell);
        let Some(fullest) = others.max_by(|&a, &b| bench.cells[a].total_cmp(&bench.cells[b])) else { return };
        let taken = excess.clamp(0.0, bench.cells[fullest]);
        let left = bench.cells[fullest] - taken;
        bench.cells[fullest] = if left < 1e-9 { 0.0 } else { left };
        excess -= taken;
    }
}
