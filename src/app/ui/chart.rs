//! A chart, with its numbers as a table a click away.

use super::{Canvas, Icon, Input, use_size};
use crate::app::store::Same;
use crate::drawing::chart::Chart;
use crate::model::Point;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct ChartProps {
    pub title: AttrValue,
    #[prop_or_default]
    pub note: AttrValue,
    pub chart: Rc<Chart>,
    /// Gets the x under the pointer.
    #[prop_or_default]
    pub onhover: Option<Callback<Option<f64>>>,
    /// Gets the x and y that are clicked or dragged over.
    #[prop_or_default]
    pub onpaint: Option<Callback<(f64, f64)>>,
}

#[component]
pub fn ChartView(props: &ChartProps) -> Html {
    let (node, shows_table) = (use_node_ref(), use_state(|| false));
    let size = use_size(&node);
    let scene = use_memo((props.chart.clone(), size), |(chart, size)| chart.scene(*size));
    let (chart, onhover, onpaint) = (props.chart.clone(), props.onhover.clone(), props.onpaint.clone());
    let oninput = (onhover.is_some() || onpaint.is_some()).then(|| {
        Callback::from(move |input| {
            let plot = chart.plot(size);
            let value = |point: Point| {
                let (across, up) = ((point.x - plot.x) / plot.width, (plot.bottom() - point.y) / plot.height);
                (
                    chart.x.from + across * (chart.x.to - chart.x.from),
                    chart.y.from + up * (chart.y.to - chart.y.from),
                )
            };
            match (input, &onhover, &onpaint) {
                (Input::Hover(point), Some(onhover), _) => {
                    onhover.emit(point.filter(|&point| plot.contains(point)).map(|point| value(point).0))
                }
                (Input::Press(point) | Input::Drag { to: point, .. }, _, Some(onpaint)) => {
                    onpaint.emit(value(point))
                }
                _ => {}
            }
        })
    });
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
            <Canvas {node} scene={Same(scene)} name={&props.title} {oninput}
                class={classes!(props.onpaint.is_some().then_some("paintable"))}>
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
