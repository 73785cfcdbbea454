//! A question, and how an answer to it is marked.

use crate::prose::Prose;

#[derive(Clone, Debug, PartialEq)]
pub enum Answer {
    /// Right to two decimals is right.
    Number(f64),
    /// Options, each marked as right or wrong. If `several`, all the right ones must be ticked.
    Choice { options: Vec<(String, bool)>, several: bool },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub prompt: Prose,
    pub answer: Answer,
    pub solution: Prose,
}

impl Answer {
    /// Whether the typed number, or the ticked options, are right. An error says why it cannot be marked.
    pub fn mark(&self, typed: &str, ticked: &[usize]) -> Result<bool, &'static str> {
        match self {
            Self::Number(value) => {
                let given = parse_number(typed).ok_or("Type a number, such as 3, 0.75 or 3/4.")?;
                Ok((given - value).abs() <= if value.fract() == 0.0 { 1e-9 } else { 0.005 + 1e-9 })
            }
            Self::Choice { .. } if ticked.is_empty() => Err("Choose an answer first."),
            Self::Choice { options, .. } => {
                Ok(options.iter().enumerate().all(|(index, option)| option.1 == ticked.contains(&index)))
            }
        }
    }
}

/// A decimal with a point or a comma, or a fraction of two.
pub fn parse_number(text: &str) -> Option<f64> {
    let decimal = |part: &str| part.trim().replace(',', ".").parse::<f64>().ok();
    let (top, bottom) = text.split_once('/').unwrap_or((text, "1"));
    Some(decimal(top)? / decimal(bottom)?).filter(|value| value.is_finite())
}
