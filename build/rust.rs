//! The Rust items for a file. Placeholders are fields, so the compiler names any that is unknown or missing.

use crate::markdown::File;
use crate::template::Template;

/// A struct for each section that has a name of its own, and `All` for the whole file.
pub fn structs(file: &File) -> String {
    let mut code = filler("All", &file.whole, "Sections");
    for (name, template) in &file.sections {
        let is_unique = file.sections.iter().filter(|other| other.0 == *name).count() == 1;
        if let Some(name) = identifier(name).filter(|_| is_unique) {
            code += &filler(&name, template, "Prose");
        }
    }
    code
}

pub fn identifier(name: &str) -> Option<String> {
    let name = name.replace([' ', '-'], "_");
    let is_allowed = |character| matches!(character, 'a'..='z' | '0'..='9' | '_');
    let is_valid = name.starts_with(|first: char| first.is_ascii_lowercase()) && name.chars().all(is_allowed);
    is_valid.then(|| format!("r#{name}"))
}

fn filler(name: &str, Template { text, fields }: &Template, result: &str) -> String {
    let lifetime = if fields.is_empty() { "" } else { "<'a>" };
    let elided = if fields.is_empty() { "" } else { "<'_>" };
    let declared: Vec<_> =
        fields.iter().map(|field| format!("pub r#{field}: &'a dyn crate::prose::Fill")).collect();
    let values: Vec<_> = fields.iter().map(|field| format!("self.r#{field}")).collect();
    format!(
        "pub struct {name}{lifetime} {{ {} }}\n\
         impl {name}{elided} {{\n\
         #[inline(always)]\n\
         pub fn fill(self) -> crate::prose::{result} {{ crate::prose::{result}::filled({text:?}, &[{}]) }}\n\
         }}\n",
        declared.join(", "),
        values.join(", ")
    )
}
