//! What the user typed into the text box, kept as it was typed.

use crate::formats::parse_text;
use crate::model::Hypergraph;

#[derive(Clone, Debug, PartialEq)]
pub struct Typed {
    pub text: String,
    /// Why the text is not the instance. Such text is a draft, and only the user removes it.
    pub error: Option<String>,
    pub notices: Vec<String>,
}

impl Typed {
    /// The text, and the hypergraph that it stands for unless it has an error.
    pub fn read(text: String) -> (Self, Option<Hypergraph>) {
        match parse_text(&text) {
            Ok(reading) => (Self { text, error: None, notices: reading.notices }, Some(reading.hypergraph)),
            Err(error) => (Self { text, error: Some(format!("{error}.")), notices: Vec::new() }, None),
        }
    }

    /// Text that was stored beside `graph`. A link can pair any two, so they are compared.
    pub fn stored_with(text: String, graph: &Hypergraph) -> Self {
        match Self::read(text) {
            (typed, Some(other)) if other != *graph => Self {
                error: Some("This text is not the instance that is shown. Type in it to use it.".to_owned()),
                ..typed
            },
            (typed, _) => typed,
        }
    }

    pub fn is_draft(&self) -> bool {
        self.error.is_some()
    }
}
