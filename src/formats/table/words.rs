//! The words by which a header says what its columns hold.

/// A heading is looked for among this many columns.
const SEARCHED_COLUMNS: usize = 50;

pub const TESTS: &[&str] =
    &["test", "testcase", "tc", "killingtest", "failingtest", "coveringtest", "detectedby", "killedby"];
pub const FAULTS: &[&str] =
    &["fault", "mutant", "mutation", "bug", "defect", "faultsdetected", "detectedfault", "killedmutant"];
const VERTICES: &[&str] = &[
    "vertex",
    "vertice",
    "node",
    "member",
    "element",
    "item",
    "person",
    "people",
    "student",
    "author",
    "actor",
    "user",
    "player",
    "gene",
    "protein",
    "document",
    "doc",
    "product",
    "participant",
    "attendee",
    "employee",
    "senator",
    "director",
    "character",
];
const EDGES: &[&str] = &[
    "edge",
    "hyperedge",
    "group",
    "set",
    "subset",
    "club",
    "committee",
    "team",
    "paper",
    "course",
    "event",
    "meeting",
    "movie",
    "film",
    "project",
    "pathway",
    "topic",
    "subtopic",
    "intent",
    "requirement",
    "basket",
    "transaction",
    "order",
    "board",
    "scene",
    "line",
    "statement",
    "branch",
    "function",
    "method",
];
pub const SOURCES: &[&str] = &[
    "source",
    "from",
    "src",
    "node1",
    "vertex1",
    "fromnode",
    "sourcenode",
    "nodefrom",
    "tail",
    "origin",
    "sender",
];
pub const TARGETS: &[&str] = &[
    "target",
    "to",
    "dst",
    "dest",
    "tgt",
    "destination",
    "node2",
    "vertex2",
    "tonode",
    "targetnode",
    "nodeto",
    "head",
    "receiver",
    "recipient",
];
pub const WEIGHTS: &[&str] = &["weight", "edgeweight"];
pub const LIKE_WEIGHTS: &[&str] = &[
    "w",
    "wt",
    "value",
    "count",
    "score",
    "combinedscore",
    "strength",
    "freq",
    "frequency",
    "severity",
    "importance",
];
pub const NEEDS: &[&str] = &["k", "need", "quorum", "threshold"];
pub const NAMES: &[&str] = &["name", "label", "id", "title", "key"];
pub const ROW_NUMBERS: &[&str] = &["", "index", "unnamed0", "no", "nr", "row", "x"];
pub const VERDICTS: &[&str] = &[
    "detected",
    "detect",
    "killed",
    "kill",
    "covered",
    "cover",
    "status",
    "result",
    "outcome",
    "verdict",
    "failed",
    "fail",
    "found",
    "hit",
    "ismember",
    "member",
    "present",
    "attended",
    "relevant",
    "relevance",
    "connected",
    "linked",
    "included",
    "exist",
];
/// Columns whose 1 says that a test found nothing.
pub const REVERSED_VERDICTS: &[&str] = &["passed", "pass", "survived", "alive"];
pub const TOTALS: &[&str] = &["total", "grandtotal", "sum", "all", "rowtotal"];
pub const ATTRIBUTES: &[&str] = &[
    "second",
    "sec",
    "ms",
    "time",
    "runtime",
    "duration",
    "executiontime",
    "cost",
    "priority",
    "year",
    "date",
    "timestamp",
    "age",
    "id",
    "index",
    "weight",
    "count",
    "size",
    "loc",
];

/// `heading` in lower case, without what is neither letter nor digit, and without a unit in brackets.
pub fn plain(heading: &str) -> String {
    let words = heading.split(['(', '[']).next().unwrap_or_default();
    words.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether `heading` is one of `names`, also in the plural or followed by "id" or "name".
pub fn says(heading: &str, names: &[&str]) -> bool {
    let plain = plain(heading);
    let endings = ["", "s", "es", "id", "ids", "name", "names"];
    endings.into_iter().filter_map(|ending| plain.strip_suffix(ending)).any(|stem| {
        // A short word with an ending is too often another word.
        names.contains(&stem) && (stem.len() > 1 || stem.len() == plain.len())
    })
}

pub fn names_vertices(heading: &str) -> bool {
    says(heading, TESTS) || says(heading, VERTICES)
}

pub fn names_edges(heading: &str) -> bool {
    says(heading, FAULTS) || says(heading, EDGES)
}

pub fn column(header: &[String], names: &[&str]) -> Option<usize> {
    header.iter().take(SEARCHED_COLUMNS).position(|heading| says(heading, names))
}

/// The columns of an edge's two ends: Source and Target, or such as person1 and person2.
pub fn ends(header: &[String]) -> Option<(usize, usize)> {
    let named = column(header, SOURCES).zip(column(header, TARGETS));
    named.or_else(|| {
        (0..header.len().saturating_sub(1).min(SEARCHED_COLUMNS))
            .find(|&at| are_twins(header, at))
            .map(|at| (at, at + 1))
    })
}

/// Whether columns `at` and `at + 1`, and no third, are the first and the second of one kind.
fn are_twins(header: &[String], at: usize) -> bool {
    const SHORTEST_STEM: usize = 2;
    let heading = |offset: usize| header.get(at + offset).map(|heading| plain(heading)).unwrap_or_default();
    let is_pair = |first: &str, second: &str, third: &str| {
        let stem = heading(0).replacen(first, "", 1);
        let is = |offset, word| {
            let heading = heading(offset);
            heading.strip_suffix(word).or(heading.strip_prefix(word)) == Some(stem.as_str())
        };
        let suffixed = heading(0).strip_suffix(first).map(str::to_owned);
        let has_suffixes = suffixed.is_some_and(|stem| {
            stem.len() >= SHORTEST_STEM
                && !names_edges(&stem)
                && heading(1) == format!("{stem}{second}")
                && heading(2) != format!("{stem}{third}")
        });
        has_suffixes || (first.len() > 1 && is(0, first) && is(1, second))
    };
    let orders = [
        ("1", "2", "3"),
        ("a", "b", "c"),
        ("from", "to", "?"),
        ("source", "target", "?"),
        ("first", "second", "third"),
    ];
    orders.into_iter().any(|(first, second, third)| is_pair(first, second, third))
}

/// The columns of a vertex and of an edge that holds it.
pub fn sides(header: &[String]) -> Option<(usize, usize)> {
    let find =
        |test: fn(&str) -> bool| header.iter().take(SEARCHED_COLUMNS).position(|heading| test(heading));
    let vertices = column(header, TESTS).or_else(|| find(names_vertices))?;
    Some((vertices, column(header, FAULTS).or_else(|| find(names_edges))?))
}

/// `name` without the number at its end.
pub fn stem(name: &str) -> &str {
    name.trim_end_matches(|last: char| last.is_ascii_digit() || " _-.#".contains(last))
}

/// Whether `heading` is such as member1 or V3.
pub fn is_numbered_member(heading: &str) -> bool {
    let stem = stem(heading);
    stem.len() < heading.len() && (names_vertices(stem) || says(stem, &["v", "x", "col", "column"]))
}

/// Whether a row's or column's label is such as t7, TC_12 or test_login.
pub fn is_test_label(label: &str) -> bool {
    let lower = label.to_ascii_lowercase();
    let is_numbered = stem(&lower).len() < lower.len() && ["t", "tc"].contains(&stem(&lower));
    is_numbered
        || lower.starts_with("test")
        || ["::test", ".test", "/test", "#test"].iter().any(|part| lower.contains(part))
        || label.contains("Test")
}

/// Whether a label is such as f3, M12 or bug-7.
pub fn is_fault_label(label: &str) -> bool {
    let stem = stem(label);
    stem.len() < label.len() && (says(stem, FAULTS) || says(stem, &["f", "m", "mut"]))
}
