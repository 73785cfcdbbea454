//! The incidence table, whose cells toggle membership.

use crate::app::store::{Lab, Same};
use crate::app::ui::{Canvas, Input, use_size};
use crate::document::edit::Edit;
use crate::drawing::graph::incidence::Table;
use crate::film::Subject;
use crate::model::Point;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct IncidenceProps {
    pub lab: Lab,
    pub position: f64,
    pub is_editable: bool,
    pub stage_rows: Option<(f64, f64)>,
}

#[component]
pub fn IncidenceView(
    &IncidenceProps { ref lab, position, is_editable, stage_rows }: &IncidenceProps,
) -> Html {
    let (node, scroll, focus) = (use_node_ref(), use_state(Point::default), use_state(|| (0, 0)));
    let (size, graph) = (use_size(&node), &lab.document().graph);
    // The rows keep the stage's order while an edit is being solved, so that they do not jump twice.
    let solved = lab
        .film
        .as_ref()
        .map(|film| Same(film.solved.clone()))
        .filter(|solved| solved.rows.len() == graph.n());
    let order = use_memo((solved, graph.n()), |(solved, n)| {
        solved.as_ref().map_or_else(|| Vec::from_iter(0..*n), |solved| solved.rows.clone())
    });
    let top = node.cast::<web_sys::HtmlElement>().map_or(0.0, |canvas| f64::from(canvas.offset_top()));
    let table = Table::new(
        graph,
        size,
        (scroll.x as usize, scroll.y as usize),
        stage_rows.map(|(first, height)| (first - top, height)),
    );
    let scene = Same(Rc::new(table.scene(lab.look(position), &order, *focus)));

    let limit =
        Point::new((graph.edges().len() - table.columns.len()) as f64, (graph.n() - table.rows.len()) as f64);
    let oninput = lab.on(move |lab, input| {
        let scroll_to =
            |to: Point| scroll.set(Point::new(to.x.clamp(0.0, limit.x), to.y.clamp(0.0, limit.y)));
        let activate = |subject: Option<Subject>| match subject {
            Some(Subject::Incidence(vertex, edge)) if is_editable => {
                lab.send(Edit::ToggleMember { vertex, edge })
            }
            _ => lab.pin(subject),
        };
        match input {
            Input::Hover(point) => lab.point(point.and_then(|point| table.subject_at(&order, point))),
            Input::Focus(subject) => lab.point(subject),
            Input::Click(point) => activate(table.subject_at(&order, point)),
            Input::Activate(subject) => activate(Some(subject)),
            Input::Drag { from, to } => scroll_to(*scroll + table.cells_in(from - to)),
            Input::Transform { from, to, factor } => {
                scroll_to(*scroll + table.cells_in(from - to + Point::new(0.0, -400.0 * libm::log(factor))))
            }
            Input::Nudge(Subject::Incidence(v, e), by) => {
                let row = order.iter().position(|&other| other == v).unwrap_or(0);
                let last_edge = lab.document().graph.edges().len().saturating_sub(1);
                let (row, e) = (
                    ((row as f64 + by.y) as usize).min(order.len() - 1),
                    ((e as f64 + by.x) as usize).min(last_edge),
                );
                if !table.rows.contains(&row) || !table.columns.contains(&e) {
                    scroll_to(*scroll + by);
                }
                focus.set((row, e));
                lab.point(Some(Subject::Incidence(order[row], e)));
            }
            _ => {}
        }
    });
    html! { <Canvas {node} {scene} name="Incidence table" {oninput} is_movable={limit != Point::default()}/> }
}
