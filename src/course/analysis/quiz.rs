//! A step's question, as its Markdown file has it: each `wrong` option is followed by its `hint`, and the `right`
//! one by the `solution`.

use crate::prose::{Prose, Sections};

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub label: Prose,
    pub is_right: bool,
    /// What the reader is told on choosing it.
    pub reply: Prose,
}

pub fn choices(text: &Sections) -> Vec<Choice> {
    let mut choices: Vec<Choice> = Vec::new();
    for (name, prose) in text.iter() {
        match (name, choices.last_mut()) {
            ("right" | "wrong", _) => {
                choices.push(Choice {
                    label: prose.clone(),
                    is_right: name == "right",
                    reply: Prose::default(),
                });
            }
            ("hint" | "solution", Some(choice)) => choice.reply = prose.clone(),
            _ => {}
        }
    }
    choices
}
