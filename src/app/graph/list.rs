//! A summary, and a searchable list of vertices and edges that shows a page at a time.

use crate::app::browser::{lower_case, value_of};
use crate::app::store::{LabProps, Same};
use crate::app::ui::{Icon, choice, icon_button};
use crate::film::Subject;
use crate::model::Hypergraph;
use crate::model::number::{count, counted, short};
use crate::model::sorting::Sorting;
use crate::prose::shortened;
use crate::state::PointAction;
use yew::prelude::*;

const PAGE: usize = 40;

#[component]
pub fn ListView(LabProps { lab }: &LabProps) -> Html {
    let query = use_state(String::new);
    let lists_edges = use_state(|| false);
    let page = use_state(|| 0);
    let graph = Same(lab.document().graph.clone());
    let (summary, degrees) = &*use_memo(graph.clone(), |graph| summarise(graph));
    let found = use_memo((graph.clone(), lower_case(&query), *lists_edges), |(graph, query, lists_edges)| {
        let matches = |(_, name): &(usize, &String)| query.is_empty() || lower_case(name).contains(query);
        let names: Vec<&String> = if *lists_edges {
            graph.edges().iter().map(|edge| &edge.name).collect()
        } else {
            graph.vertices().iter().collect()
        };
        let mut found: Vec<(usize, &String)> = names.into_iter().enumerate().filter(matches).collect();
        found.order_by_key(|(_, name)| !name.eq_ignore_ascii_case(query));
        found.into_iter().map(|(index, _)| index).collect::<Vec<_>>()
    });
    let first = (*page).min(found.len().saturating_sub(1) / PAGE) * PAGE;
    let item = |&index: &usize| {
        let (subject, name, detail) = match graph.edges().get(index).filter(|_| *lists_edges) {
            Some(edge) => (
                Subject::Edge(index),
                &edge.name,
                format!("{} of {}, weight {}", edge.k, edge.members.len(), short(edge.weight)),
            ),
            None => (
                Subject::Vertex(index),
                &graph.vertices()[index],
                format!("in {}", counted(degrees[index], "edge", "edges")),
            ),
        };
        let is_pinned = lab.pointer.pinned == Some(subject);
        html! {
            <li>
                <button type="button" aria-pressed={is_pinned.to_string()}
                    onclick={lab.does(PointAction::Pin(subject))}
                    onpointerenter={lab.does(PointAction::Hover(Some(subject)))}
                        onpointerleave={lab.does(PointAction::Hover(None))}>
                    <b title={name.clone()}>{shortened(name)}</b>{" "}<span class="note">{detail}</span>
                </button>
            </li>
        }
    };
    let turn = |icon, name, to: Option<usize>| {
        let page = page.setter();
        icon_button(icon, name, to.is_some(), Callback::from(move |_| page.set(to.unwrap_or(0) / PAGE)))
    };
    let search = query.setter();
    let set_kind = lists_edges.setter();
    let rewind = page.setter();
    let oninput = move |event: InputEvent| {
        search.set(value_of(&event));
        rewind.set(0);
    };
    let last = found.len().min(first + PAGE);
    let range = match found.len() {
        0 => "Nothing found".to_owned(),
        all => format!("{}–{} of {}", count(first + 1), count(last), count(all)),
    };
    html! {
        <div class="list">
            <p class="note">{summary}</p>
            <div class="row">
                {choice("List of", [(false, "Vertices"), (true, "Edges")], *lists_edges,
                    Callback::from(move |kind| set_kind.set(kind)))}
                <input type="search" aria-label="Search by name" placeholder="Search" value={(*query).clone()}
                    {oninput}/>
            </div>
            <ul>{for found[first..last].iter().map(item)}</ul>
            <div class="row">
                <span class="note gap">{range}</span>
                {turn(Icon::Back, "Previous page", first.checked_sub(PAGE))}
                {turn(Icon::Forward, "Next page", (last < found.len()).then_some(last))}
            </div>
        </div>
    }
}

/// A sentence on the whole, and each vertex's number of edges.
fn summarise(graph: &Hypergraph) -> (String, Vec<usize>) {
    let mut degrees = vec![0; graph.n()];
    for &v in graph.edges().iter().flat_map(|edge| &edge.members) {
        degrees[v] += 1;
    }
    let range =
        |values: Vec<usize>| match (values.iter().min().unwrap_or(&0), values.iter().max().unwrap_or(&0)) {
            (least, most) if least == most => count(*least),
            (least, most) => format!("{} to {}", count(*least), count(*most)),
        };
    let sizes = range(graph.edges().iter().map(|edge| edge.members.len()).collect());
    let needs = range(graph.edges().iter().map(|edge| edge.k).collect());
    (
        format!(
            "{}. Edge size {sizes}, k {needs}, edges per vertex {}.",
            graph.size(),
            range(degrees.clone())
        ),
        degrees,
    )
}
