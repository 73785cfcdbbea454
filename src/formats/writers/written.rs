//! What a writer hands back.

use serde::{Deserialize, Serialize};

/// A file, and a sentence on each thing that it cannot hold.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Written {
    pub text: String,
    pub losses: Vec<String>,
}

impl Written {
    pub fn whole(text: String) -> Self {
        Self { text, losses: Vec::new() }
    }
}
