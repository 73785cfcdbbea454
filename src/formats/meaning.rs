//! What a reader took the file's lines, rows and columns for, in words for the user.

#[derive(Clone, Default)]
pub struct Meaning {
    as_read: String,
    transposed: String,
    tests: Option<Side>,
}

/// One side of the instance, before any transposing.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Vertices,
    Edges,
}

impl Meaning {
    pub fn plain(words: impl Into<String>) -> Self {
        let as_read = words.into();
        Self { transposed: format!("{as_read}, and then vertices and edges swap"), as_read, tests: None }
    }

    /// Each `unit` (a line, a set, a column) lists the members of an edge.
    pub fn lists(unit: &str) -> Self {
        Self {
            as_read: format!("each {unit} is an edge"),
            transposed: format!("each {unit} is a vertex and lists the edges that it covers"),
            tests: None,
        }
    }

    pub fn adjacency() -> Self {
        Self::plain("rows and columns are vertices, and each entry is an edge")
    }

    /// `vertices` and `edges` say where each is found, in the plural.
    pub fn sides(vertices: &str, edges: &str) -> Self {
        Self {
            as_read: format!("{vertices} are vertices, {edges} are edges"),
            transposed: format!("{vertices} are edges, {edges} are vertices"),
            tests: None,
        }
    }

    /// Notes which side the file shows to be tests.
    pub fn with_tests(self, tests: Option<Side>) -> Self {
        Self { tests, ..self }
    }

    /// As `with_tests`, and says `words` whenever the tests end up as the vertices.
    pub fn naming_tests(mut self, tests: Option<Side>, words: impl FnOnce(Side) -> String) -> Self {
        match tests {
            Some(Side::Vertices) => self.as_read = words(Side::Vertices),
            Some(Side::Edges) => self.transposed = words(Side::Edges),
            None => {}
        }
        self.with_tests(tests)
    }

    pub fn words(&self, transpose: bool) -> String {
        match (transpose, self.as_read.is_empty()) {
            (false, _) => self.as_read.clone(),
            (true, false) => self.transposed.clone(),
            (true, true) => "vertices and edges swap".to_owned(),
        }
    }

    pub fn vertices_are_tests(&self, transpose: bool) -> bool {
        self.tests == Some(if transpose { Side::Edges } else { Side::Vertices })
    }
}
