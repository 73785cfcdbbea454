//! The Analysis tab as data: chapters of steps. Each step's words are in `www/course/analysis/`.

pub mod any_k;
mod bench;
pub mod greedy;
mod knob;
pub mod limits;
pub mod one_member;
pub mod quiz;
pub mod special;
mod step;
#[cfg(test)]
pub mod tests;
pub mod yours;

pub use bench::Bench;
pub use knob::{Control, Knob};
pub use step::{Opening, Part, Standing, Step, Takes, Topic, best_beta, best_kernel, best_proof};

use crate::model::Kind;
use crate::model::number::rounded;
use crate::prose::{Sections, sections};

pub struct Chapter {
    /// Its sections in `map.md` begin with this.
    pub name: &'static str,
    pub steps: &'static [Step],
}

pub static CHAPTERS: [Chapter; 7] = [
    Chapter { name: "one member", steps: one_member::STEPS },
    Chapter { name: "graphs", steps: special::GRAPH_STEPS },
    Chapter { name: "latency", steps: special::LATENCY_STEPS },
    Chapter { name: "any k", steps: any_k::STEPS },
    Chapter { name: "greedy", steps: greedy::STEPS },
    Chapter { name: "yours", steps: yours::STEPS },
    Chapter { name: "limits", steps: limits::STEPS },
];

/// Keys that links may still have, and the steps that they open now.
const FORMER_KEYS: [(&str, &str); 1] = [("knapsack", "cap")];

pub fn steps() -> impl Iterator<Item = &'static Step> {
    CHAPTERS.iter().flat_map(|chapter| chapter.steps)
}

/// `None` stands for the map, which any other key opens.
pub fn find(key: &str) -> Option<&'static Step> {
    let key = FORMER_KEYS.iter().find(|former| former.0 == key).map_or(key, |former| former.1);
    steps().find(|step| step.key == key)
}

pub fn after(step: Option<&Step>) -> Option<&'static Step> {
    steps().nth(step.map_or(0, |step| place(step) + 1))
}

pub fn before(step: &Step) -> Option<&'static Step> {
    steps().nth(place(step).checked_sub(1)?)
}

fn place(step: &Step) -> usize {
    steps().position(|other| other == step).unwrap_or(0)
}

pub fn chapter_of(step: &Step) -> &'static Chapter {
    CHAPTERS.iter().find(|chapter| chapter.steps.contains(step)).unwrap_or(&CHAPTERS[0])
}

impl Chapter {
    /// Its first step about `part`. A chapter without one borrows from the first that has it.
    pub fn first_about(&self, part: Part) -> Option<&'static Step> {
        self.steps.iter().chain(steps()).find(|step| step.part == part)
    }
}

/// The words of the map and of its chapters.
pub fn map_text() -> Sections {
    let ratio = |kind| rounded(best_proof(kind).ratio(), 3);
    sections!(analysis::map, one_member = ratio(Kind::Mssc), any_k = ratio(Kind::Gmssc))
}
