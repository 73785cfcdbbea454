//! One chapter: its words and question beside its picture. It has a Lab of its own, and leaves the reader's alone.

use super::exhibit::ExhibitView;
use crate::app::browser::{document, focus};
use crate::app::route::{href, navigate};
use crate::app::store::{Same, use_lab, use_page_hooks};
use crate::app::ui::{AnswerForm, explained, prose};
use crate::course::lesson::{Chapter, chapters};
use crate::course::task::Task;
use crate::document::Cursor;
use crate::document::link::Route;
use crate::state::{SolveAction, State};
use gloo_events::{EventListener, EventListenerOptions};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct ChapterProps {
    pub chapter: &'static Chapter,
    pub place: usize,
    /// How often the reader has asked for fresh numbers.
    pub round: usize,
    pub is_done: bool,
    pub is_presenting: bool,
    pub ondone: Callback<()>,
    pub onagain: Callback<()>,
}

/// The proofs come after the last chapter.
pub fn route_to(place: usize) -> Route {
    chapters()
        .nth(place)
        .map_or(Route::Analysis(String::new()), |chapter| Route::Lesson(chapter.key.to_owned()))
}

#[component]
pub fn ChapterView(props: &ChapterProps) -> Html {
    let &ChapterProps { chapter, place, round, is_done, is_presenting, .. } = props;
    let lab = use_lab(|| State::new(chapter.document(round), Cursor::default()));
    use_page_hooks(&lab, true);
    // The words are about the chapter as it opens, whatever is dragged later.
    let posed = use_mut_ref(|| None::<Same<Task>>);
    if posed.borrow().is_none() {
        let film = lab.own_film().filter(|_| lab.is_solved());
        posed.replace(chapter.task(film, round).map(|task| Same(Rc::new(task))));
    }
    let task = posed.borrow().clone();
    // A solved chapter opens on its conclusion, except before a class.
    let shows_solution = use_state_eq(|| is_done && round == 0 && !is_presenting);
    use_effect_with(task.is_some(), move |_| focus(if round == 0 { "#claim" } else { ".answer input" }));
    use_clicker(is_presenting, place, &shows_solution);

    let onsettled = {
        let show = shows_solution.setter();
        let ondone = props.ondone.clone();
        move |is_right| {
            show.set(true);
            if is_right {
                ondone.emit(());
            }
        }
    };
    let is_shown = *shows_solution;
    let is_last = place + 1 == chapters().count();
    html! {
        <div class="step" data-chapter={chapter.key}>
            <article class="panel claim" aria-label="Lesson">
                <div class="telling">
                    <div class="told">
                        <h2 id="claim" tabindex="-1">{prose(&(chapter.title)())}</h2>
                        {task.as_ref().map(|task| explained(&task.section("text")))}
                    </div>
                    if let Some(task) = &task {
                        <div class="quiz">
                            <AnswerForm question={Rc::new(task.question.clone())} {onsettled} shows_solution={is_shown}
                                is_known={is_done}>
                                if !is_shown { <span class="note">{"Two decimals, or a fraction"}</span> }
                            </AnswerForm>
                        </div>
                    }
                </div>
                <div class="row onward">
                    if place > 0 { <a class="button" href={href(route_to(place - 1))}>{"Back"}</a> }
                    <span class="gap"/>
                    if is_shown {
                        <button type="button" class={(!is_done).then_some("primary")}
                            onclick={props.onagain.reform(drop)}>{"Fresh numbers"}</button>
                    }
                    <a class={classes!("button", is_done.then_some("primary"))}
                        href={href(route_to(place + 1))}>{if is_last { "On to the proofs" } else { "Next" }}</a>
                </div>
            </article>
            <section class="panel exhibit" aria-label="Picture">
                if let Some(task) = task {
                    <ExhibitView {lab} {task} {is_shown}/>
                } else if let Some(refusal) = &lab.solver.refusal {
                    <p role="alert">{refusal.to_string()}{" "}
                        <button type="button" onclick={lab.does(SolveAction::Resume)}>{"Try again"}</button></p>
                } else {
                    <p class="note excuse" role="status">{"Working it out…"}</p>
                }
            </section>
        </div>
    }
}

/// A presenter's remote sends Page Down, which shows the solution and then goes on, and Page Up.
#[hook]
fn use_clicker(is_presenting: bool, place: usize, shows_solution: &UseStateHandle<bool>) {
    let show = shows_solution.setter();
    // A second press may come before an effect has run again.
    let is_shown = use_mut_ref(bool::default);
    is_shown.replace(**shows_solution);
    use_effect_with(is_presenting, move |&is_presenting| {
        let onkeydown = move |event: &Event| {
            match event.dyn_ref::<KeyboardEvent>().map(KeyboardEvent::key).as_deref() {
                Some("PageDown") if *is_shown.borrow() => navigate(route_to(place + 1)),
                Some("PageDown") => show.set(true),
                Some("PageUp") => navigate(route_to(place.saturating_sub(1))),
                _ => return,
            }
            event.prevent_default();
        };
        let options = EventListenerOptions::enable_prevent_default();
        let listener = is_presenting
            .then(|| EventListener::new_with_options(&document(), "keydown", options, onkeydown));
        move || drop(listener)
    });
}
