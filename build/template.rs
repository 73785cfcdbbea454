//! A section's text on its way to the form of `markup`.

use crate::markup::{CLOSE, FIRST_CODE, OPEN, PLACEHOLDER, Tag};

/// Placeholders pass through the parsers as characters for private use, from this one on.
const FIRST_STAND_IN: u32 = 0xe000;
/// An index must fit one ASCII character.
const MOST_IN_A_TEMPLATE: usize = (127 - FIRST_CODE) as usize;

pub fn is_stand_in(character: char) -> bool {
    ('\u{e000}'..='\u{f8ff}').contains(&character)
}

/// The names of a file's placeholders.
#[derive(Debug, Default)]
pub struct Placeholders(Vec<String>);

impl Placeholders {
    /// Replaces each `{{name}}` by one character.
    pub fn hide(&mut self, source: &str) -> String {
        let mut hidden = String::new();
        let mut rest = source;
        while let Some(next) = rest.chars().next() {
            let inside = rest.strip_prefix("{{").and_then(|after| after.split_once("}}"));
            match inside.filter(|(name, _)| is_placeholder_name(name)) {
                Some((name, after)) => {
                    hidden.push(self.stand_in(name));
                    rest = after;
                }
                None => {
                    hidden.push(next);
                    rest = &rest[next.len_utf8()..];
                }
            }
        }
        hidden
    }

    fn stand_in(&mut self, name: &str) -> char {
        let index = index_in(&mut self.0, name);
        char::from_u32(FIRST_STAND_IN + index as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    /// Numbers the placeholders that `text` uses.
    pub fn template(&self, text: &str) -> Result<Template, String> {
        let mut template = Template::default();
        for character in text.chars() {
            if !is_stand_in(character) {
                template.text.push(character);
                continue;
            }
            let name = self.0.get((u32::from(character) - FIRST_STAND_IN) as usize);
            let index = index_in(&mut template.fields, name.ok_or("a character for private use")?);
            if index >= MOST_IN_A_TEMPLATE {
                return Err(format!("more than {MOST_IN_A_TEMPLATE} placeholders; split the file"));
            }
            template.text.extend([PLACEHOLDER, char::from(FIRST_CODE + index as u8)]);
        }
        Ok(template)
    }
}

#[derive(Debug, Default)]
pub struct Template {
    pub text: String,
    pub fields: Vec<String>,
}

fn is_placeholder_name(name: &str) -> bool {
    let is_allowed = |character| matches!(character, 'a'..='z' | '0'..='9' | '_');
    name.starts_with(|first: char| first.is_ascii_lowercase()) && name.chars().all(is_allowed)
}

/// Adds the name if it is new.
fn index_in(names: &mut Vec<String>, name: &str) -> usize {
    names.iter().position(|known| known == name).unwrap_or_else(|| {
        names.push(name.to_owned());
        names.len() - 1
    })
}

pub fn opening(tag: Tag) -> String {
    format!("{OPEN}{}", tag.code())
}

pub fn element(tag: Tag, content: &str) -> String {
    format!("{}{content}{CLOSE}", opening(tag))
}
