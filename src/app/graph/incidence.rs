//! The incidence table, whose cells toggle membership.

use crate::app::store::{Lab, Same};
use crate::app::ui::{Canvas, Input, WHEEL_PIXELS, use_size};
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
}

#[component]
pub fn IncidenceView(&IncidenceProps { ref lab, position, is_editable }: &IncidenceProps) -> Html {
    let node = use_node_ref();
    let size = use_size(&node);
    let scroll = use_state(Point::default);
    let focus = use_state(|| (0, 0));
    let graph = &lab.document().graph;
    let order = use_memo(graph.n(), |&n| Vec::from_iter(0..n));
    let table = Table::new(graph, size, (scroll.x as usize, scroll.y as usize));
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
            Input::Transform { from, to, factor } => scroll_to(
                *scroll + table.cells_in(from - to + Point::new(0.0, -WHEEL_PIXELS * libm::log(factor))),
            ),
            Input::Nudge(Subject::Incidence(v, e), by) => {
                let row = order.iter().position(|&other| other == v).unwrap_or(0);
                let last_edge = lab.document().graph.edges().len().saturating_sub(1);
                let row = ((row as f64 + by.y) as usize).min(order.len() - 1);
                let e = ((e as f64 + by.x) as usize).min(last_edge);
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
