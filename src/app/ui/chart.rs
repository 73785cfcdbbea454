//! A chart, with its numbers as a table a click away.

use super::{Canvas, Icon, use_size};
use crate::app::store::Same;
use crate::drawing::chart::Chart;

use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct ChartProps {
    pub title: AttrValue,
    #[prop_or_default]
    pub note: AttrValue,
    pub chart: Rc<Chart>,
}

#[component]
pub fn ChartView(props: &ChartProps) -> Html {
    let node = use_node_ref();
    let shows_table = use_state(|| false);
    let size = use_size(&node);
    let scene = use_memo((props.chart.clone(), size), |(chart, size)| chart.scene(*size));
    let toggle = shows_table.clone();
    html! {
        <figure class="chart">
            <figcaption class="row">
                <b>{&props.title}</b>
                <span class="note">{&props.note}</span>
                <button type="button" class="square quiet" aria-pressed={shows_table.to_string()}
                    title="Show as a table"
                    aria-label={format!("{} as a table", props.title)}
                        onclick={move |_| toggle.set(!*toggle)}>{Icon::Table.view()}</button>
            </figcaption>
            <Canvas {node} scene={Same(scene)} name={&props.title} >
                if *shows_table {
                    <div class="table-cover" tabindex="0" role="group"
                        aria-label={format!("Table of {}", props.title)}>{table(&props.chart.table())}</div>
                }
            </Canvas>
        </figure>
    }
}

pub fn table(rows: &[Vec<String>]) -> Html {
    let heading =
        |text: &String| html! { <th scope="col">{if text.is_empty() { "value" } else { text }}</th> };
    let row =
        |cells: &Vec<String>| html! { <tr>{for cells.iter().map(|text| html! { <td>{text}</td> })}</tr> };
    html! {
        <table><thead><tr>{for rows[0].iter().map(heading)}</tr></thead><tbody>
            {for rows[1..].iter().map(row)}</tbody></table>
    }
}
