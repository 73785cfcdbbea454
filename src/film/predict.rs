//! What the Lab asks before a step, when "Predict" is on.

use super::caption::caption;
use super::inspect::z_sum;
use super::question::{Answer, Question};
use super::{Act, Film, Step, within};
use crate::document::Stage;
use crate::prose::{amount, name, say};

/// Only steps that the picture before them gives away have a question.
pub fn question(film: &Film, step: Step) -> Option<Question> {
    let slot = match step.act {
        Act::OneMass => 1,
        Act::Slots { after, last } if last == after + 1 && last <= film.solved.slots => last,
        _ => return None,
    };
    let (prompt, value, solution) = match step.stage {
        Stage::X => return None,
        Stage::Z if slot == 1 && step.act != Act::OneMass => return None,
        Stage::Z => {
            let v = film.solved.featured(slot)?;
            let mass = amount(film.x().mass(v, slot));
            let total = amount(film.x().total(v, slot));
            let formula = film.run().kernel.formula();
            let prompt = say!(lab::predict::z, who = name(film.name(v)), mass, slot, total, formula);
            (prompt, film.solved.z.mass(v, slot), say!(lab::predict::z_solution, sum = z_sum(film, v, slot)))
        }
        Stage::Tau => {
            let landed = within(&film.tau.slots, slot - 1, slot).len();
            (say!(lab::predict::landings, slot), landed as f64, caption(film, step).headline)
        }
        Stage::Instance | Stage::Sigma => {
            let schedule = film.schedule(step.stage)?;
            let waiting = *schedule.curve.get(slot - 1)?;
            let who = name(film.name(*within(&schedule.slots, slot - 1, slot).first()?));
            let left = schedule.uncovered_after(slot);
            let solution = say!(lab::predict::waiting_solution, step = caption(film, step).headline, left);
            (say!(lab::predict::waiting, waiting, who, slot), left, solution)
        }
    };
    let hint = match step.stage {
        Stage::Z => say!(lab::predict::z_hint),
        Stage::Tau => say!(lab::predict::landings_hint),
        _ => say!(lab::predict::waiting_hint),
    };
    Some(Question { prompt, answer: Answer::Number(value), slips: Vec::new(), hint, solution })
}
