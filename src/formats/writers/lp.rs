//! The LP in CPLEX's format, in the compact form that has every knapsack-cover row without listing them.

use crate::model::Hypergraph;
use crate::model::cost::power;
use crate::model::number::count;

/// The most coefficients to write, about 100 MB of text.
const MAX_TERMS: usize = 7_000_000;
/// Some readers limit the length of a line.
const TERMS_PER_LINE: usize = 8;

const PREAMBLE: &str =
    "\\ The LP relaxation of generalized min sum set cover, written by minsum (LP layout 1).
\\ Vertices and edges are numbered from 1, in the order of the instance.
\\ y<v>_<t>: the mass of vertex v in slots 1..t. u<e>_<t>: the fraction of edge e uncovered after slot t.
\\ d<e>_<v>_<t>: how far member v is behind the covered fraction of e.
";

pub fn write(graph: &Hypergraph, p: f64) -> Result<String, String> {
    let (n, edges) = (graph.n(), graph.edges());
    let terms = (3 * n + 2 * edges.len() + 4 * graph.incidences()).saturating_mul(n);
    if terms > MAX_TERMS {
        let limit = count(MAX_TERMS);
        return Err(format!(
            "This LP would have more than {limit} coefficients, as it has a row for each edge and slot. \
                Export the instance instead"
        ));
    }
    let mut objective = vec![format!("+ {} one", graph.total_weight())];
    let (mut rows, mut bounds) = (String::from(" fixed: one = 1\n"), String::new());
    for t in 1..n {
        let y = |v: usize| format!("y{}_{t}", v + 1);
        rows += &row(&format!("slots{t}"), (0..n).map(|v| format!("+ {}", y(v))), &format!("<= {t}"));
        for v in 0..n {
            bounds += &format!(" {} <= 1\n", y(v));
            rows.extend((t > 1).then(|| format!(" rise{0}_{t}: {1} - y{0}_{2} >= 0\n", v + 1, y(v), t - 1)));
        }
        for (e, edge) in (1..).zip(edges) {
            let (u, spare) = (format!("u{e}_{t}"), edge.members.len() - edge.k);
            objective
                .push(format!("+ {} {u}", edge.weight * (power(t as f64 + 1.0, p) - power(t as f64, p))));
            let (name, members) = (format!("cover{e}_{t}"), edge.members.iter().copied());
            if edge.k == 1 {
                rows += &row(&name, members.map(|v| format!("+ {}", y(v))).chain([format!("+ {u}")]), ">= 1");
                continue;
            }
            let deficit = |v: usize| if spare > 0 { format!("+ d{e}_{}_{t}", v + 1) } else { String::new() };
            rows.extend(
                members
                    .clone()
                    .map(|v| format!(" member{e}_{}_{t}: {} + {u} {} >= 1\n", v + 1, y(v), deficit(v))),
            );
            if spare > 0 {
                rows += &row(
                    &name,
                    members.map(deficit).chain([format!("+ {spare} {u}")]),
                    &format!("<= {spare}"),
                );
            }
        }
    }
    Ok(format!(
        "{PREAMBLE}Minimize\n{}Subject To\n{rows}Bounds\n{bounds}End\n",
        row("cost", objective.into_iter(), "")
    ))
}

fn row(name: &str, terms: impl Iterator<Item = String>, bound: &str) -> String {
    let terms: Vec<String> = terms.collect();
    let lines: Vec<String> = terms.chunks(TERMS_PER_LINE).map(|line| line.join(" ")).collect();
    format!(" {name}: {} {bound}\n", lines.join("\n  "))
}
