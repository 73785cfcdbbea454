//! The left panel: the hypergraph as a drawing, a table or a list, with its editor and its text.

mod drawing;
mod incidence;
mod inspector;
mod list;
mod text;

use super::browser::scroll_to;
use super::store::{Lab, Same};
use super::ui::{Icon, Menu, choice, icon_button};
use crate::document::Document;
use crate::document::edit::Edit;
use crate::drawing::graph::layout::placed;
use crate::drawing::graph::{is_crowded, is_drawable};
use crate::state::EditAction;
use drawing::{Command, DrawingView};
use incidence::IncidenceView;
use inspector::Inspector;
use list::ListView;
use text::TextBox;
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum View {
    Drawing,
    Incidence,
    List,
}

#[derive(Properties, PartialEq)]
pub struct GraphProps {
    pub lab: Lab,
    pub position: f64,
    #[prop_or_default]
    pub is_editable: bool,
    /// Where the stage's rows begin, from the top of its panel, and their height.
    #[prop_or_default]
    pub stage_rows: Option<(f64, f64)>,
}

#[component]
pub fn GraphPanel(&GraphProps { ref lab, position, is_editable, stage_rows }: &GraphProps) -> Html {
    let (document, graph) = (lab.document(), &lab.document().graph);
    let (can_draw, is_crowded) =
        *use_memo(Same(graph.clone()), |graph| (is_drawable(graph), is_crowded(graph)));
    let can_draw = can_draw && document.positions.is_some();
    // The view is chosen when an instance is opened, and does not change under the hand that edits it.
    let suited = *use_memo(document.id, |_| {
        if can_draw && !is_crowded {
            View::Drawing
        } else if graph.n() <= 200 {
            View::Incidence
        } else {
            View::List
        }
    });
    let chosen = use_state(|| None::<(u64, View)>);
    let view = chosen.filter(|&(id, _)| id == document.id).map_or(suited, |(_, view)| view);
    let view = if view == View::Drawing && !can_draw { View::List } else { view };
    let is_panning = use_state(|| false);
    let command = use_state(|| (0, Command::Fit));
    let is_wide = use_state(|| false);
    // On a phone, a blank canvas would be out of sight below the empty stage.
    let is_blank = graph.n() == 0;
    use_effect_with(document.id, move |_| {
        if is_blank && is_editable {
            scroll_to(".graph");
        }
    });

    let set_view = chosen.setter();
    let id = document.id;
    let commander = command.clone();
    let oncommand = Callback::from(move |next| commander.set((commander.0 + 1, next)));
    let views = [(View::Drawing, "Drawing"), (View::Incidence, "Incidence"), (View::List, "List")]
        .into_iter()
        .skip(usize::from(!can_draw));
    let tool = |icon: Icon, name: &'static str, pans: bool| {
        let setter = is_panning.setter();
        html! {
            <button type="button" class="square" aria-label={name} title={name}
                aria-pressed={(*is_panning == pans).to_string()} onclick={move |_| setter.set(pans)}>
                {icon.view()}</button>
        }
    };
    let commands = |icon, name, command| icon_button(icon, name, true, oncommand.reform(move |_| command));
    let (toggled, refit) = (is_wide.clone(), oncommand.clone());
    let widen = move |_| {
        toggled.set(!*toggled);
        refit.emit(Command::Fit);
    };
    html! {
        <section class={classes!("panel", "graph", is_wide.then_some("wide"))} aria-label="Hypergraph">
            <div class="row spread">
                {choice("View", views, view, Callback::from(move |view| set_view.set(Some((id, view)))))}
                if is_editable {
                    <div class="zoom">
                        if view == View::Drawing {
                            {commands(Icon::Plus, "Zoom in", Command::Zoom(1.4))}
                                {commands(Icon::Minus, "Zoom out", Command::Zoom(1.0 / 1.4))}
                                {commands(Icon::Fit, "Fit", Command::Fit)}
                        }
                        <button type="button" class="square widen" aria-label="Enlarge this panel"
                            title="Enlarge this panel" aria-pressed={is_wide.to_string()} onclick={widen}>
                            {Icon::Widen.view()}</button>
                    </div>
                }
            </div>
            if is_editable && view != View::Incidence {
                <div class="row tools">
                    if view == View::Drawing {
                        <div class="choice" role="group" aria-label="Tool">{tool(Icon::Pen, "Draw", false)}
                            {tool(Icon::Hand, "Pan", true)}</div>
                        <button type="button" aria-label="Add vertex"
                            onclick={oncommand.reform(|_| Command::AddVertex)}>{Icon::Plus.view()}
                            {"Vertex"}</button>
                    }
                    {history_tools(lab, can_draw, &oncommand)}
                </div>
            }
            {match view {
                View::Drawing => html! {
                    <DrawingView key={id} lab={lab.clone()} {position} draws={is_editable && !*is_panning}
                        {is_editable}
                        command={*command}/>
                },
                View::Incidence => html! {
                    <IncidenceView key={id} lab={lab.clone()} {position} {is_editable} {stage_rows}/>
                },
                View::List => html! { <ListView key={id} lab={lab.clone()}/> },
            }}
            if is_editable && view == View::Incidence {
                <div class="row tools"><span class="note">{"Click a cell to toggle it."}</span>
                    {history_tools(lab, can_draw, &oncommand)}</div>
            }
            if is_editable {
                <div class="editor">
                    <TextBox lab={lab.clone()}/>
                    <Inspector lab={lab.clone()} edits_pinned_vertex={view != View::Drawing}/>
                </div>
            }
        </section>
    }
}

fn history_tools(lab: &Lab, can_draw: bool, oncommand: &Callback<Command>) -> Html {
    let (owner, fit) = (lab.clone(), oncommand.clone());
    let content = Callback::from(move |()| {
        let fit = fit.clone();
        let arrange = owner.on(move |lab, _| {
            lab.change(placed(Document { positions: None, ..Document::clone(lab.document()) }), None);
            fit.emit(Command::Fit);
        });
        html! {
            <>
                <button type="button" disabled={!can_draw} onclick={arrange}>{"Automatic layout"}</button>
                <button type="button" onclick={owner.does(Edit::EveryKOne)}>{"Set every k to 1"}</button>
                <button type="button" onclick={owner.does(Edit::EveryKAll)}>{"Set every k to all"}</button>
            </>
        }
    });
    html! {
        <>
            <span class="gap"/>
            {icon_button(Icon::Undo, "Undo", lab.editor.history.can_undo(), lab.does(EditAction::Undo))}
            {icon_button(Icon::Redo, "Redo", lab.editor.history.can_redo(), lab.does(EditAction::Redo))}
            <Menu name="Edit" {content}/>
        </>
    }
}
