//! The line under the main picture: the stage's own controls, or the value of what is pointed at.

use super::gestures::set_alpha;
use super::settings;
use crate::app::store::{Lab, LabProps, Same, use_still};
use crate::app::ui::{Copyable, Icon, Slider, icon_button, prose};
use crate::document::{Cursor, Stage};
use crate::film::inspect::describe;
use crate::film::{Rung, Subject};
use crate::prose::say;
use crate::state::{EditAction, PlayAction, PointAction};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct FooterProps {
    pub lab: Lab,
    pub has_controls: bool,
    /// The stage whose sheet is open.
    pub sheet: Option<Stage>,
    pub onsheet: Callback<Option<Stage>>,
    pub children: Html,
}

#[component]
pub fn Footer(FooterProps { lab, has_controls, sheet, onsheet, children }: &FooterProps) -> Html {
    let still = use_still(lab);
    let stage = lab.player.cursor.stage;
    let has_order = lab.film.as_ref().is_some_and(|film| lab.step() >= film.index(Cursor::FINAL_ORDER));
    let controls = use_memo((still, stage, has_order, *sheet), |(lab, ..)| {
        let opener = |name: &str| {
            let is_open = sheet.is_some();
            let finishes = lab.does(PlayAction::Go(Cursor::end_of(stage)));
            let onclick = onsheet.reform(move |_| {
                // The handles are on the finished tails.
                if stage == Stage::Z && !is_open {
                    finishes.emit(());
                }
                (!is_open).then_some(stage)
            });
            html! { <button type="button" aria-expanded={is_open.to_string()} {onclick}>{name}</button> }
        };
        match (lab.pointer.shown, stage) {
            (Some(rung), _) => html! {
                <>{named_list(lab, rung)}<button type="button" onclick={lab.does(PointAction::Show(None))}>{"Back"}</button></>
            },
            (_, Stage::Instance) if lab.document().trial.is_empty() => invitation(lab),
            (_, Stage::Instance) => named_list(lab, Rung::Yours),
            (_, Stage::X) => html! { <>{opener("Show the LP")}<span class="gap"/></> },
            (_, Stage::Z) => {
                html! { <>{opener("Design a kernel")}{settings::beta(lab)}<span class="gap"/></> }
            }
            (_, Stage::Sigma) if has_order => {
                html! { <>{settings::dice(lab)}{named_list(lab, Rung::Sigma)}</> }
            }
            (_, Stage::Tau | Stage::Sigma) => html! { <>{settings::dice(lab)}<span class="gap"/></> },
        }
    });
    html! {
        <div class="footer row">
            if *has_controls { {(*controls).clone()} } else { <span class="gap"/> }
            {children.clone()}
            <Readout lab={lab.clone()}/>
        </div>
    }
}

fn invitation(lab: &Lab) -> Html {
    let is_file = lab.files.source_of(lab.document()).is_some();
    html! {
        <>
            if is_file && lab.solver.is_solved() {
                <button type="button" onclick={lab.does(PointAction::Show(Some(Rung::Best)))}>{"Show the best order"}</button>
            }
            <span class="note gap">
                if lab.document().graph.n() > 1 { {"Drag a name to another slot."} }
            </span>
        </>
    }
}

fn named_list(lab: &Lab, rung: Rung) -> Html {
    let quoted = |name: &str| {
        if name.contains([',', '"']) { format!("\"{}\"", name.replace('"', "\"\"")) } else { name.to_owned() }
    };
    let names = lab.lineup(rung).map(|lineup| lineup.names().map(quoted).collect::<Vec<_>>().join(", "));
    html! { <Copyable name="Order" text={names.unwrap_or_default()}/> }
}

#[component]
fn Readout(LabProps { lab }: &LabProps) -> Html {
    let subject = lab.pointer.subject().filter(|subject| subject.exists_in(&lab.document().graph));
    let sources =
        (lab.film.clone().map(Same), Same(lab.trial.clone()), lab.pointer.shown, lab.player.cursor.stage);
    let text = use_memo((subject, sources), |_| {
        let shot =
            lab.shot(lab.step() as f64).filter(|shot| Rc::ptr_eq(shot.graph(), &lab.document().graph))?;
        Some(prose(&describe(shot, subject?)))
    });
    let Some(text) = (*text).clone() else { return html! {} };
    let is_pinned = lab.pointer.pinned == subject;
    let has_alpha =
        is_pinned && lab.player.cursor.stage >= Stage::Tau && !lab.document().settings.derandomize;
    let alpha = subject.and_then(Subject::vertex).zip(lab.own_film()).filter(|_| has_alpha).map(|(v, film)| {
        let value = film.draw.dice.alpha[v];
        html! {
            <Slider label={say!(lab::design::alpha)} {value} shown={format!("{value:.2}")} range={(0.01, 1.0, 0.01)}
                oninput={lab.on(move |lab, alpha| set_alpha(lab, v, alpha))} onrelease={lab.does(EditAction::EndGesture)}/>
        }
    });
    html! {
        <div class={classes!("readout", is_pinned.then_some("pinned"))}>
            <p role="status">{text}</p>
            {alpha}
            if is_pinned {
                {icon_button(Icon::Close, "Stop inspecting", true, lab.does(PointAction::Clear))}
            }
        </div>
    }
}
