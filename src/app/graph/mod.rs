//! The left panel: the hypergraph as a drawing, a table or a list, with its editor and its text.

mod drawing;
mod incidence;
mod inspector;
mod list;
mod pasted;
mod text;
mod tools;

use super::store::{Lab, Same, use_still};
use super::ui::select;
use crate::drawing::graph::{is_crowded, is_drawable};
use drawing::DrawingView;
use incidence::IncidenceView;
use inspector::Inspector;
use list::ListView;
use text::TextBox;
use tools::Tools;
use yew::prelude::*;

/// With more rows or columns than this, a table says less than a list that can be searched.
const MOST_TABULATED: usize = 100;

#[derive(Clone, Copy, PartialEq)]
enum View {
    Drawing,
    Incidence,
    List,
}

const VIEWS: [(View, &str); 3] =
    [(View::Drawing, "Drawing"), (View::Incidence, "Incidence"), (View::List, "List")];

#[derive(Properties, PartialEq)]
pub struct GraphProps {
    pub lab: Lab,
    pub position: f64,
    #[prop_or_default]
    pub is_editable: bool,
}

#[component]
pub fn GraphPanel(&GraphProps { ref lab, position, is_editable }: &GraphProps) -> Html {
    let still = use_still(lab);
    let document = lab.document();
    let id = document.id;
    let can_draw =
        *use_memo(Same(document.graph.clone()), |graph| is_drawable(graph)) && document.positions.is_some();
    // The view is chosen when an instance is opened, and does not change under the hand that edits it.
    let suited = *use_memo(id, |_| match document.graph.n().max(document.graph.edges().len()) {
        _ if can_draw && !is_crowded(&document.graph) => View::Drawing,
        n if n <= MOST_TABULATED => View::Incidence,
        _ => View::List,
    });
    let chosen = use_state(|| None::<(u64, View)>);
    let layouts = use_state(|| 0);
    let is_drawing = is_editable && lab.pointer.is_drawing;
    let set_view = chosen.setter();
    use_effect_with(is_drawing, move |&is_drawing| {
        if is_drawing {
            set_view.set(Some((id, View::Drawing)));
        }
    });
    let view = chosen.filter(|&(of, _)| of == id).map_or(suited, |(_, view)| view);
    let view = if view == View::Drawing && !can_draw { View::List } else { view };
    let views = &VIEWS[usize::from(!can_draw)..];
    let set_view = chosen.setter();
    let onpick = Callback::from(move |index: usize| set_view.set(Some((id, views[index].0))));
    let has_selection = lab.pointer.pinned.is_some() || !lab.pointer.picked.is_empty();
    let has_tools = is_editable
        && (is_drawing || has_selection || document.example.is_none() || lab.editor.history.can_redo());
    let onlayout = use_callback(layouts.clone(), |(), layouts| layouts.set(**layouts + 1));
    let picker = use_memo((id, view, can_draw), |_| {
        let place = views.iter().position(|known| known.0 == view).unwrap_or(0);
        select("View", views.iter().map(|known| known.1.to_owned()), place, onpick)
    });
    html! {
        <section class={classes!("panel", "graph", is_drawing.then_some("wide"))} aria-label="Hypergraph">
            <div class="row heading">
                if has_tools {
                    <Tools lab={still.clone()} {can_draw} {onlayout}/>
                } else {
                    <h2>{"Hypergraph"}</h2>
                }
                {(*picker).clone()}
            </div>
            if is_drawing {
                {tools::hint(&still)}
            }
            {match view {
                View::Drawing => html! {
                    <DrawingView key={format!("{id} {} {is_drawing}", *layouts)} lab={lab.clone()} {position} {is_editable} {has_tools}/>
                },
                View::Incidence => html! { <IncidenceView key={id} lab={lab.clone()} {position} {is_editable}/> },
                View::List => html! { <ListView key={id} lab={still.clone()}/> },
            }}
            if is_editable {
                <div class="editor">
                    <TextBox lab={still.clone()}/>
                    <Inspector lab={still} edits_pinned_vertex={view != View::Drawing}/>
                </div>
            }
        </section>
    }
}
