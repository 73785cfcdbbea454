//! An edge's `k=` and `w=`, in either notation.

use crate::formats::draft::{DraftEdge, Need};
use crate::formats::quoted;
use crate::formats::tokens::{self, is_one_of};

pub const OPTIONS: [&str; 3] = ["k", "w", "weight"];

/// `key` is one of `OPTIONS`.
pub fn set_option(key: &str, value: &str, edge: &mut DraftEdge) -> Result<(), String> {
    if value.is_empty() {
        return Err(lacks_value(key));
    }
    if key.eq_ignore_ascii_case("k") {
        edge.k = Need::parse(value)?;
    } else {
        edge.weight = Some(tokens::weight(value)?);
    }
    Ok(())
}

pub fn lacks_value(key: &str) -> String {
    if is_one_of(key, &OPTIONS) {
        format!("“{key}=” needs a value, such as {key}=2")
    } else {
        format!("{} has no set after it. Add one", quoted(key))
    }
}
