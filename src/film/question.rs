//! A question, and how an answer to it is marked: a wrong one gets a hint first, and the solution only after that.

use crate::model::number::{rounded, short};
use crate::prose::{Prose, Sections, amount};

/// Right to two decimals is right.
const TOLERANCE: f64 = 0.005 + EXACTLY;
const NEARLY: f64 = 0.015;
const EXACTLY: f64 = 1e-9;

#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    Number(f64),
    /// Options, each marked as right or wrong. If `several`, all the right ones must be ticked.
    Choice {
        options: Vec<(String, bool)>,
        several: bool,
    },
}

/// A mistake's name, and the number that it gives. For a choice, that is the index of an option.
pub type Slip = (&'static str, f64);

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub prompt: Prose,
    pub answer: Answer,
    /// What known mistakes give, each with its hint.
    pub slips: Vec<(f64, Prose)>,
    /// For any other wrong answer.
    pub hint: Prose,
    pub solution: Prose,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    /// Why the answer cannot be marked. It does not count as a try.
    Unreadable(&'static str),
    Hint(Prose),
    Right,
    /// Wrong in spite of a hint.
    Wrong,
}

impl Question {
    /// From the sections "question", "hint" and "solution", and "if NAME" for each slip.
    pub fn from_text(text: &Sections, answer: Answer, slips: &[Slip]) -> Self {
        let section = |name: &str| text.get(name).cloned().unwrap_or_default();
        let slip = |&(name, value): &Slip| (value, section(&format!("if {name}")));
        Self {
            prompt: section("question"),
            answer,
            slips: slips.iter().map(slip).collect(),
            hint: section("hint"),
            solution: section("solution"),
        }
    }

    pub fn mark(&self, typed: &str, ticked: &[usize], has_had_hint: bool) -> Verdict {
        let mistake = match &self.answer {
            Answer::Number(value) => match parse_number(typed) {
                None => return Verdict::Unreadable("Type a number, such as 3, 0.75 or 3/4."),
                Some(given) if agrees(given, *value) => return Verdict::Right,
                Some(given) if is_near(given, *value) && self.slip(given).is_none() => {
                    return Verdict::Unreadable(
                        "Close. Give two decimals or a fraction, and round only at the end.",
                    );
                }
                given => given,
            },
            Answer::Choice { .. } if ticked.is_empty() => {
                return Verdict::Unreadable("Choose an answer first.");
            }
            Answer::Choice { options, .. } => {
                if options.iter().enumerate().all(|(index, option)| option.1 == ticked.contains(&index)) {
                    return Verdict::Right;
                }
                let is_wrong = |&index: &usize| options.get(index).is_some_and(|option| !option.1);
                ticked.iter().copied().find(is_wrong).map(|index| index as f64)
            }
        };
        if has_had_hint {
            return Verdict::Wrong;
        }
        Verdict::Hint(mistake.and_then(|given| self.slip(given)).unwrap_or(&self.hint).clone())
    }

    fn slip(&self, given: f64) -> Option<&Prose> {
        self.slips.iter().find(|slip| agrees(given, slip.0)).map(|slip| &slip.1)
    }
}

impl Answer {
    /// As an answer sheet gives it.
    pub fn stated(&self) -> String {
        match self {
            Self::Number(value) if amount(*value) == short(*value) => short(*value),
            Self::Number(value) => format!("{}, or {}", amount(*value), rounded(*value, 3)),
            Self::Choice { options, .. } => {
                let right = options.iter().filter(|option| option.1).map(|option| option.0.as_str());
                right.collect::<Vec<_>>().join("; ")
            }
        }
    }
}

/// A whole number must be met exactly.
fn agrees(given: f64, value: f64) -> bool {
    (given - value).abs() <= if value.fract() == 0.0 { EXACTLY } else { TOLERANCE }
}

/// Right to one decimal, or off by one in the second.
fn is_near(given: f64, value: f64) -> bool {
    let tenths = (value * 10.0).round() / 10.0;
    value.fract() != 0.0
        && given != 0.0
        && ((given - tenths).abs() <= EXACTLY || (given - value).abs() <= NEARLY)
}

/// A decimal with a point or a comma, or a fraction of two.
pub fn parse_number(text: &str) -> Option<f64> {
    let decimal = |part: &str| part.trim().replace(',', ".").parse::<f64>().ok();
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    Some(decimal(top)? / decimal(bottom)?).filter(|value| value.is_finite())
}
