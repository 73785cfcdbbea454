//! The lesson's own instances.

use super::chapter::ROUNDS;
use crate::document::Document;
use crate::formats::parse_text;
use crate::rounding::KernelName;
use std::rc::Rc;

// The vertices of `grove`. They have words as names, since the formulas beside them need the letters.
pub const ASH: usize = 0;
pub const ELM: usize = 1;
pub const FIR: usize = 2;
pub const OAK: usize = 3;
pub const IVY: usize = 4;
pub const YEW: usize = 5;

// Some of its edges.
pub const ASH_FIR: usize = 1;
pub const ELM_OAK: usize = 4;
pub const FIR_OAK: usize = 5;
pub const IVY_EDGE: usize = 6;

/// The β of the chapters on the algorithm.
pub const STRENGTH: f64 = 2.0;

pub fn written(text: &str) -> Document {
    let (graph, positions) =
        parse_text(text).map(|read| (read.hypergraph, read.positions)).unwrap_or_default();
    Document { positions: positions.map(Rc::new), ..Document::new("", graph) }
}

/// For a chapter whose picture needs no instance.
pub fn none(_: usize) -> Document {
    Document::default()
}

/// A heavy clique of four, and three light vertices. The weights leave the LP only one best x: halves of ash and elm,
/// halves of fir and oak, and then the light ones.
pub fn grove(round: usize) -> Document {
    const WEIGHTS: [usize; ROUNDS] = [20, 12, 18];
    /// In their draws, a slot after the first is crowded.
    const SEEDS: [u64; ROUNDS] = [4, 10, 1];
    let heavy = WEIGHTS[round];
    let heaviest = heavy * 3 / 2;
    let mut document = written(&format!(
        "vertices: ash elm fir oak ivy yew bay\n\
         ash–elm: ash elm w={heaviest}\nash–fir: ash fir w={heavy}\nash–oak: ash oak w={heavy}\n\
         elm–fir: elm fir w={heavy}\nelm–oak: elm oak w={heavy}\nfir–oak: fir oak w={heavy}\n\
         only ivy: ivy w=3\nonly yew: yew w=2\nonly bay: bay\n\
         # positions: 110,0 110,200 0,320 220,320 0,450 110,450 220,450"
    ));
    document.settings.beta = Some(STRENGTH);
    document.settings.seed = SEEDS[round];
    document
}

/// The grove, rounded as it stands.
pub fn plain_grove(round: usize) -> Document {
    grove(round).with_settings(|settings| {
        settings.kernel = Some(KernelName::Identity);
        settings.beta = None;
    })
}

/// With thresholds that both ends of one edge miss with their early half.
pub fn unlucky(document: Document) -> Document {
    document.with_alpha(ASH, 0.3).with_alpha(ELM, 0.4).with_alpha(FIR, 0.7).with_alpha(OAK, 0.9)
}
