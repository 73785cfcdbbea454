//! What the Lab asks before a step, when "Predict" is on.

use super::caption::{caption, kernel_formula, within};
use super::inspect::z_sum;
use super::prose::{amount, marked_up, name};
use super::question::{Answer, Question};
use super::{Act, Film, Step};
use crate::document::Stage;
use crate::model::number::{count, short};

/// Only steps that the picture before them gives away have a question.
pub fn question(film: &Film, step: Step) -> Option<Question> {
    let Act::Slots { after, last } = step.act else { return None };
    let asked = |prompt: String, value: f64| Question {
        prompt: marked_up(&prompt),
        answer: Answer::Number(value),
        solution: marked_up(&caption(film, step)),
    };
    let is_open = film.schedule(step.stage).is_none_or(|schedule| schedule.uncovered_after(after) > 0.0);
    if last > after + 1 || last > film.solved.slots || !is_open || film.graph().edges().is_empty() {
        return None;
    }
    match step.stage {
        Stage::X => None,
        Stage::Z => {
            let v = (0..film.graph().n()).find(|&v| film.x().mass(v, last) > 0.0)?;
            let (who, total) = (name(film.name(v)), amount(film.x().total(v, last)));
            let formula = kernel_formula(film.run().kernel);
            let prompt = format!(
                "{who} has $x$ = {} in slot {last}, and {total} so far. With ${formula}$, what is its $z$ \
                 there?",
                amount(film.x().mass(v, last))
            );
            Some(Question {
                solution: marked_up(&format!("$z$ = {}.", z_sum(film, v, last))),
                ..asked(prompt, film.solved.z.mass(v, last))
            })
        }
        Stage::Tau => {
            let landed = within(&film.tau.slots, after, last).len();
            Some(asked(format!("How many vertices will land in slot {}?", count(last)), landed as f64))
        }
        Stage::Instance | Stage::Sigma => {
            let schedule = film.schedule(step.stage)?;
            let v = *within(&schedule.slots, after, last).first()?;
            let waiting = short(schedule.uncovered_after(after));
            let prompt = format!(
                "Weight {waiting} is waiting, and {} takes slot {last}. What weight is left after that?",
                name(film.name(v))
            );
            Some(asked(prompt, schedule.uncovered_after(last)))
        }
    }
}
