//! Edits the selected edge or vertices in place.

use crate::app::store::Lab;
use crate::app::ui::{Field, Icon, icon_button, select};
use crate::document::edit::Edit;
use crate::film::Subject;
use crate::film::question::parse_number;
use crate::model::number::counted;
use crate::prose::shortened;
use crate::state::PointAction;
use yew::prelude::*;

/// How many members are shown, and how many other vertices are offered.
const MOST_LISTED: usize = 200;

#[derive(Properties, PartialEq)]
pub struct InspectorProps {
    pub lab: Lab,
    /// Outside the drawing there is no selection, and the inspected vertex stands in for it.
    pub edits_pinned_vertex: bool,
}

#[component]
pub fn Inspector(InspectorProps { lab, edits_pinned_vertex }: &InspectorProps) -> Html {
    let close = lab.does(PointAction::Clear);
    let picked = &lab.pointer.picked;
    let content = match lab.pointer.pinned.filter(|subject| subject.exists_in(&lab.document().graph)) {
        Some(Subject::Edge(e)) => edge(lab, e, close),
        Some(Subject::Vertex(v)) if *edits_pinned_vertex => vertices(lab, &[v], close),
        _ if !picked.is_empty() && !edits_pinned_vertex => vertices(lab, picked, close),
        _ => return html! {},
    };
    html! { <div class="inspector" role="group" aria-label="Selection">{content}</div> }
}

fn vertices(lab: &Lab, picked: &[usize], close: Callback<MouseEvent>) -> Html {
    let with_selection = |edit: fn(Vec<usize>) -> Edit| {
        let shown = picked.to_vec();
        lab.on(move |lab, _| {
            let newest = &lab.pointer.picked;
            lab.send(edit(if newest.is_empty() { &shown } else { newest }.clone()));
        })
    };
    html! {
        <>
            <div class="row">
                if let [v] = *picked {
                    <Field key={v} name="Vertex name" value={lab.document().graph.vertices()[v].clone()}
                        oncommit={lab.on(move |lab, name| lab.send(Edit::RenameVertex(v, name)))}/>
                } else {
                    <b class="gap">{counted(picked.len(), "vertex", "vertices")}{" selected"}</b>
                }
                {icon_button(Icon::Close, "Deselect", true, close)}
            </div>
            <div class="row">
                <button type="button" class="primary" onclick={with_selection(Edit::AddEdge)}>
                    {"Make edge"}</button>
                <button type="button" onclick={with_selection(Edit::DeleteVertices)}>
                    {"Delete"}</button>
            </div>
            <p class="note">{"In the drawing, click more vertices to select them too."}</p>
        </>
    }
}

fn edge(lab: &Lab, e: usize, close: Callback<MouseEvent>) -> Html {
    let graph = &lab.document().graph;
    let edge = &graph.edges()[e];
    let size = graph.edges()[e].members.len();
    let number = |make: fn(usize, f64) -> Option<Edit>, wanted: &'static str| {
        lab.on(move |lab, text: String| {
            let value =
                if text.eq_ignore_ascii_case("all") { Some(size as f64) } else { parse_number(&text) };
            value
                .and_then(|value| make(e, value))
                .map_or_else(|| lab.fail(format!("“{text}” is not {wanted}.")), |edit| lab.send(edit));
        })
    };
    let member = |&vertex: &usize| {
        let name = &graph.vertices()[vertex];
        html! {
            <button type="button" class="chip" aria-label={format!("Remove {name}")}
                onclick={lab.does(Edit::ToggleMember { vertex, edge: e })}><span>{name}</span>
                {Icon::Close.view()}</button>
        }
    };
    let others: Vec<usize> = (0..graph.n()).filter(|v| !edge.members.contains(v)).take(MOST_LISTED).collect();
    let labels: Vec<String> = ["Add…".to_owned()]
        .into_iter()
        .chain(others.iter().map(|&v| shortened(&graph.vertices()[v])))
        .collect();
    let add = lab.on(move |lab, index: usize| {
        if let Some(&vertex) = others.get(index.wrapping_sub(1)) {
            lab.send(Edit::ToggleMember { vertex, edge: e });
        }
    });
    html! {
        <>
            <div class="row">
                <Field key={e} name="Edge name" value={edge.name.clone()}
                    oncommit={lab.on(move |lab, name| lab.send(Edit::RenameEdge(e, name)))}/>
                <button type="button" onclick={lab.does(Edit::DeleteEdge(e))}>{"Delete"}</button>
                {icon_button(Icon::Close, "Deselect", true, close)}
            </div>
            <div class="row">
                <span aria-hidden="true">{"k"}</span>
                {icon_button(Icon::Minus, "Lower k", edge.k > 1, lab.does(Edit::StepK { edge: e, is_up: false }))}
                <Field name="Requirement k" is_number=true value={edge.k.to_string()}
                    oncommit={number(|e, k| (k.fract() == 0.0).then_some(Edit::SetK(e, k as usize)), "a whole number")}/>
                {icon_button(Icon::Plus, "Raise k", edge.k < size, lab.does(Edit::StepK { edge: e, is_up: true }))}
                <span class="gap"/>
                <span aria-hidden="true">{"weight"}</span>
                <Field name="Weight" is_number=true value={edge.weight.to_string()}
                    oncommit={number(|e, weight| Some(Edit::SetWeight(e, weight)), "a number")}/>
            </div>
            <div class="row wrap">
                {for edge.members.iter().take(MOST_LISTED).map(member)}
                if labels.len() > 1 {
                    {select("Add a member", labels, 0, add)}
                }
            </div>
        </>
    }
}
