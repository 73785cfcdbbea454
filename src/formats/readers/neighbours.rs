//! Named lists whose names are also members may be a graph's lists of neighbours.

use crate::formats::draft::Draft;
use crate::formats::proposal::Fit;
use crate::formats::tokens::is_digits;
use std::collections::HashSet;

/// How well the named edges of `draft` fit that reading.
pub fn fit(draft: &Draft) -> Fit {
    let edges = draft.edges();
    let names: HashSet<&str> = edges.iter().filter_map(|edge| edge.name.as_deref()).collect();
    let listed = draft.names().iter().filter(|name| names.contains(name.as_str())).count();
    if edges.len() < 2 || names.len() < edges.len() || 2 * listed < draft.n() || listed == 0 {
        return Fit::OnRequest;
    }
    let owners = edges.iter().map(|edge| edge.name.as_deref().and_then(|name| draft.find(name)));
    let links: HashSet<(Option<usize>, Option<usize>)> = owners
        .zip(edges)
        .flat_map(|(owner, edge)| edge.members.iter().map(move |&v| (owner, Some(v))))
        .collect();
    let has_loops = links.iter().any(|(owner, member)| owner == member);
    let is_mutual = links.iter().all(|&(owner, member)| links.contains(&(member, owner)));
    // Edges and vertices that are both numbered share names by chance.
    let is_numbered = names.iter().all(|name| is_digits(name));
    Fit::first_of([
        (has_loops, Fit::OnRequest),
        (is_mutual || !is_numbered, Fit::Likely),
        (listed == draft.n(), Fit::Likely),
        (true, Fit::Possible),
    ])
}
