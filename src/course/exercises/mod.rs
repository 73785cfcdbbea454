//! Exercises from a seed. Lecturers link to sets of them, so a set must keep giving the same ones: an edition's
//! list of kinds never changes, and nor does the order in which a kind asks for random numbers.

mod instance;
mod orders;
mod proofs;
mod rounding;
#[cfg(test)]
mod tests;

use super::task::Task;
use crate::document::link::ExerciseSet;
use crate::film::Film;
use crate::model::random::Random;
use instance::{Variant, random_film};
use std::rc::Rc;

/// It gives `None` if the instance does not suit it, and is then offered another.
type Maker = fn(&Film, &mut Random) -> Option<Task>;
type Kind = (Maker, Variant);

const COVER_TIME: Kind = (orders::cover_time, Variant::Usual);
const COST: Kind = (orders::cost, Variant::Usual);
const GREEDY: Kind = (orders::greedy_pick, Variant::GreedyOrder);
const LP_ROW: Kind = (proofs::lp_row, Variant::Usual);
const Z_ENTRY: Kind = (rounding::z_entry, Variant::Usual);
const LANDING: Kind = (rounding::landing, Variant::Usual);
const ORDERS: Kind = (rounding::possible_orders, Variant::Usual);
const BOX: Kind = (proofs::box_and_tail, Variant::Usual);
const VIOLATED_ROW: Kind = (proofs::violated_row, Variant::Usual);
const WATER: Kind = (proofs::water_line, Variant::Usual);
const WITHOUT_DICE: Kind = (rounding::without_dice, Variant::WithoutDice);

const EDITIONS: [&[Kind]; ExerciseSet::FIRST.edition] = [
    &[COVER_TIME, COST, GREEDY, Z_ENTRY, LANDING, ORDERS, VIOLATED_ROW],
    &[COVER_TIME, COST, GREEDY, LP_ROW, Z_ENTRY, LANDING, ORDERS, BOX, VIOLATED_ROW, WATER, WITHOUT_DICE],
];

pub struct Exercise {
    pub film: Rc<Film>,
    pub task: Task,
}

pub fn kinds_in(set: ExerciseSet) -> usize {
    EDITIONS[set.edition - 1].len()
}

/// The kinds take turns.
pub fn exercise(set: ExerciseSet, index: usize) -> Exercise {
    let (make, variant) = EDITIONS[set.edition - 1][index % kinds_in(set)];
    let mut random = Random::keyed(set.seed, index as u64);
    loop {
        let film = random_film(&mut random, variant);
        if let Some(task) = make(&film, &mut random) {
            return Exercise { film: Rc::new(film), task };
        }
    }
}
