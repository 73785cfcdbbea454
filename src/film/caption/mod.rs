//! A headline for each step, with the instance's own numbers. The words are in `www/course/lab/`.

mod choices;
mod order;
mod rounding;
mod words;

pub use order::{chosen, trying};
pub use words::Caption;

use super::{Act, Film, Step};
use crate::document::Stage;
use crate::prose::say;

/// The first step's caption is [`trying`], which needs no film.
pub fn caption(film: &Film, Step { stage, act }: Step) -> Caption {
    if film.graph().edges().is_empty() {
        return Caption::new(say!(lab::order::empty), say!(lab::order::empty_detail));
    }
    if let Some(caption) =
        film.without_dice().and_then(|trace| choices::choosing(film, trace, Step { stage, act }))
    {
        return caption;
    }
    match (stage, act) {
        (Stage::Instance, Act::Slots { after, last }) => order::placing(&film.trial, after, last),
        (Stage::Instance, _) => trying(film.document(), &film.trial, Some(film)),
        (Stage::X, _) => rounding::splitting(film, act),
        (Stage::Z, _) => rounding::spreading(film, act),
        (Stage::Tau, _) => rounding::landing(film, act),
        (Stage::Sigma, Act::Slots { after, last }) => order::placing(&film.sigma, after, last),
        (Stage::Sigma, _) => rounding::closing_ranks(film, act),
    }
}
