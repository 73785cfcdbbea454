//! The lesson. A chapter asks for a prediction, and then its picture shows what happens.

mod chapter;
mod further;
mod instances;
mod losses;
mod problem;
mod rounding;
#[cfg(test)]
mod tests;

pub use chapter::Chapter;

/// The names are sections of `parts.md`.
pub static PARTS: [(&str, &[Chapter]); 4] = [
    ("problem", problem::CHAPTERS),
    ("algorithm", rounding::CHAPTERS),
    ("proof", losses::CHAPTERS),
    ("further", further::CHAPTERS),
];

pub fn chapters() -> impl Iterator<Item = &'static Chapter> {
    PARTS.iter().flat_map(|part| part.1)
}

pub fn place_of(key: &str) -> Option<usize> {
    chapters().position(|chapter| chapter.key == key)
}
