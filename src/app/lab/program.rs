//! The LP beside stage 2: in symbols, and with the numbers of one slot.

use crate::app::store::LabProps;
use crate::app::ui::prose;
use crate::film::program::{edge_row, rules, slot_row};
use crate::film::{Act, Subject};
use crate::model::sorting::Sorting;
use crate::prose::say;
use yew::prelude::*;

const MOST_ROWS: usize = 12;

#[component]
pub fn ProgramSheet(LabProps { lab }: &LabProps) -> Html {
    let Some(film) = lab.own_film() else { return html! {} };
    let look = lab.look(lab.step() as f64);
    let played = if let Act::Slots { last, .. } = film.steps[lab.step()].act { last } else { 1 };
    let pointed = look.subject.and_then(Subject::slot);
    let slot = pointed.unwrap_or(played).clamp(1, film.x().slots().max(1));
    let mut edges: Vec<usize> = (0..film.graph().edges().len()).collect();
    if edges.len() > MOST_ROWS {
        edges.order_by_key(|&e| !look.is_edge_lit(e));
        edges.truncate(MOST_ROWS);
    }
    let row = |&e: &usize| html! { <li class={look.is_edge_lit(e).then_some("lit")}>{prose(&edge_row(film, e, slot))}</li> };
    html! {
        <div class="side" tabindex="0" role="group" aria-label="The LP">
            <h2>{"The LP"}</h2>
            {for rules(film).iter().map(|rule| html! { <p>{prose(rule)}</p> })}
            <h3>{prose(&say!(lab::program::after, slot))}</h3>
            <ul>
                <li class={pointed.map(|_| "lit")}>{prose(&slot_row(film, slot))}</li>
                {for edges.iter().map(row)}
            </ul>
            <p class="note">{"Point at a fraction to light the rows that it stands in."}</p>
        </div>
    }
}
