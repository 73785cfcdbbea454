//! Captions for stages 4 and 5 without dice.

use super::words::Caption;
use crate::document::Stage;
use crate::film::{Act, Film, Step};
use crate::model::cost::NEVER;
use crate::model::number::rounded;
use crate::prose::{list, name, say};
use crate::rounding::derandomize::{Derandomized, TieOption};

/// `None` for the steps that are the same as with dice.
pub fn choosing(film: &Film, trace: &Derandomized, step: Step) -> Option<Caption> {
    let expected = film.expectation(step);
    let earlier = |after| film.expectation(Step { act: Act::Choices { after: 0, last: after }, ..step });
    Some(match (step.stage, step.act) {
        (Stage::Tau, Act::Opening) => {
            Caption::new(say!(lab::choose::opening), say!(lab::choose::opening_detail, expected))
        }
        (Stage::Tau, Act::Choices { after, last }) => {
            let choice = &trace.slot_choices[after];
            let who = name(film.name(choice.vertex));
            let slot = choice.slot;
            let headline = match choice.options.len() {
                _ if last > after + 1 => say!(lab::choose::several, count = last - after, expected),
                _ if slot == NEVER => say!(lab::choose::last, who, expected),
                0 => say!(lab::choose::one, who, slot, expected),
                1 => say!(lab::choose::only, who, slot, expected),
                count => say!(lab::choose::cheapest, count, who, slot, expected),
            };
            Caption::new(headline, say!(lab::choose::detail, before = earlier(after)))
        }
        (Stage::Tau, _) => Caption::new(
            say!(lab::choose::closing, before = trace.expected, expected),
            say!(lab::choose::closing_detail),
        ),
        (Stage::Sigma, Act::Opening) => {
            Caption::new(say!(lab::choose::ties_opening), say!(lab::choose::ties_opening_detail, expected))
        }
        (Stage::Sigma, Act::Choices { after, last }) => {
            let choice = &trace.tie_choices[after];
            let option = |option: &TieOption| {
                say!(
                    lab::choose::tie_option,
                    who = name(film.name(option.vertex)),
                    expected = option.expected
                )
            };
            let is_one = last == after + 1;
            let headline = if is_one {
                say!(lab::choose::tie, who = name(film.name(choice.vertex)), expected)
            } else {
                say!(lab::choose::ties, count = last - after, expected)
            };
            let detail = if is_one && !choice.options.is_empty() {
                say!(lab::choose::tie_detail, options = list(choice.options.iter().map(option)))
            } else {
                say!(lab::choose::ties_detail, before = earlier(after))
            };
            Caption::new(headline, detail)
        }
        (Stage::Sigma, Act::Closing) => {
            let detail = match film.run().guarantee() {
                Some(ratio) => say!(lab::choose::done_proved_detail, ratio = rounded(ratio, 3)),
                None => say!(lab::choose::done_detail),
            };
            Caption::new(say!(lab::choose::done, cost = trace.order.cost, expected = trace.expected), detail)
        }
        _ => return None,
    })
}
