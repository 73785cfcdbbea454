//! How well a file fits a layout that opens with counts: it is read, and the counts must come out exactly.

use crate::formats::ReadError;
use crate::formats::draft::Draft;
use crate::formats::numbered::{data_lines, header};
use crate::formats::proposal::{Fit, Proposal};
use crate::formats::source::Source;

/// Under counts this small, a plain list may fit by chance.
const CHANCE_COUNT: u64 = 3;

/// A file that has one of the format's `endings` and does not fit is damaged, and no plain list.
pub fn proposal<'a>(
    source: &'a Source,
    endings: &[&str],
    read: fn(&str, &mut Draft) -> Result<(), ReadError>,
) -> Proposal<'a> {
    let Ok((_, counts)) = header(&mut data_lines(source.text, "#%"), 4, "") else {
        return Proposal::new(Fit::OnRequest, move |draft| read(source.text, draft));
    };
    let mut draft = source.draft();
    let outcome = read(source.text, &mut draft);
    let is_called_so = source.ends_in(endings);
    let members = || draft.edges().iter().flat_map(|edge| &edge.members);
    let uses_last_vertex = members().any(|&v| v + 1 == draft.n());
    let is_plain_graph = draft.is_graph && draft.edges().iter().all(|edge| edge.weight.is_none());
    let [first, second, code, _] = counts;
    let is_small = first.max(second) <= CHANCE_COUNT && code == 0;
    let has_comment = source.text.trim_start().starts_with('%');
    let fit = Fit::first_of([
        (outcome.is_err() && is_called_so, Fit::Likely),
        (outcome.is_err() || source.hints.header.is_some(), Fit::OnRequest),
        (is_called_so, Fit::Strong),
        (source.is_called_edge_list() && !draft.is_graph, Fit::Possible),
        ((uses_last_vertex || is_plain_graph || has_comment) && !is_small, Fit::Strong),
        (true, Fit::Plausible),
    ]);
    Proposal::made(fit, outcome.map(|()| draft)).preferred_if(is_called_so)
}
