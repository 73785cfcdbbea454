//! The table of all edges under "One edge through the proof".

use crate::app::store::Same;
use crate::app::ui::prose;
use crate::course::analysis::yours::{PICKED, chosen_link, tightness};
use crate::course::analysis::{Bench, Knob};
use crate::model::number::{count, rounded};
use crate::model::sorting::Sorting;
use crate::prose::{Prose, say, shortened};
use crate::theory::chain::Link;
use yew::prelude::*;

/// How many more rows each press shows.
const ROWS: usize = 30;

type Column = (fn() -> Prose, fn(&Link) -> f64);

const COLUMNS: [Column; 5] = [
    (|| say!(analysis::readings::c_x), |link| link.c_x),
    (|| say!(analysis::readings::tau), |link| link.tau),
    (|| say!(analysis::readings::c_z), |link| link.c_z.unwrap_or(f64::NAN)),
    (|| say!(analysis::readings::sigma), |link| link.sigma),
    (|| say!(analysis::readings::tightness), tightness),
];

#[derive(Clone, Copy, PartialEq)]
struct Ranked {
    column: usize,
    descends: bool,
}

#[derive(Properties, PartialEq)]
pub struct EdgeTableProps {
    pub bench: Same<Bench>,
    pub onturn: Callback<(Knob, f64)>,
}

#[component]
pub fn EdgeTable(EdgeTableProps { bench, onturn }: &EdgeTableProps) -> Html {
    let sorting = use_state(|| Ranked { column: COLUMNS.len() - 1, descends: true });
    let shown = use_state(|| ROWS);
    let (Some(solved), Some(edges)) = (&bench.solved, bench.edges()) else { return Html::default() };
    let links = &edges.links;
    let chosen = chosen_link(bench).map(|(e, _)| e);
    let sign = if sorting.descends { -1.0 } else { 1.0 };
    let key = |e: usize| sign * COLUMNS[sorting.column].1(&links[e]);
    let mut order = Vec::from_iter(0..links.len());
    order.order_by(|&a, &b| key(a).total_cmp(&key(b)));
    // A column that could not be worked out exactly is left out.
    let is_known = |&column: &usize| links.first().is_some_and(|link| !COLUMNS[column].1(link).is_nan());
    let columns = Vec::from_iter((0..COLUMNS.len()).filter(is_known));

    let heading = |&column: &usize| {
        let is_sorted = sorting.column == column;
        let direction = is_sorted.then_some(if sorting.descends { "descending" } else { "ascending" });
        let next = Ranked { column, descends: !(is_sorted && sorting.descends) };
        let sort = sorting.setter();
        html! {
            <th scope="col" aria-sort={direction}><button type="button" onclick={move |_| sort.set(next)}>
                <span class="unseen">{"Sort by "}</span><span>{prose(&COLUMNS[column].0())}</span></button></th>
        }
    };
    let row = |&e: &usize| {
        let cell = |&column: &usize| html! { <td>{rounded(COLUMNS[column].1(&links[e]), 4)}</td> };
        html! {
            <tr>
                <th scope="row"><button type="button" aria-pressed={(chosen == Some(e)).to_string()}
                    onclick={onturn.reform(move |_| (PICKED, e as f64 + 1.0))}>
                    {shortened(&solved.graph.edges()[e].name)}</button></th>
                {for columns.iter().map(cell)}
            </tr>
        }
    };
    let more = shown.clone();
    html! {
        <div class="edge-table" tabindex="0" role="group" aria-label="All edges">
            <table>
                <thead><tr><th scope="col">{"Edge"}</th>{for columns.iter().map(heading)}</tr></thead>
                <tbody>{for order.iter().take(*shown).map(row)}</tbody>
            </table>
            if order.len() > *shown {
                <button type="button" onclick={move |_| more.set(*more + ROWS)}>
                    {format!("Show more of the {}", count(order.len()))}</button>
            }
        </div>
    }
}
