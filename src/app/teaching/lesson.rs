//! A chapter's text beside a Lab of its own, so that the lesson leaves the reader's work alone.

use crate::app::graph::GraphPanel;
use crate::app::lab::{CostPanel, Headline, StagePanel, Transport, settings};
use crate::app::route::href;
use crate::app::storage::{lesson_progress, note_lesson};
use crate::app::store::{Lab, Same, use_lab, use_page_hooks, use_position};
use crate::app::toast::Toast;
use crate::app::ui::{AnswerForm, Icon, explained, prose};
use crate::course::lesson::{CHAPTERS, Control, Seen};
use crate::document::link::Route;
use crate::film::prose::marked_up;
use crate::state::State;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct LessonProps {
    /// A chapter's key. Anything else resumes.
    pub chapter: AttrValue,
}

#[component]
pub fn Lesson(LessonProps { chapter }: &LessonProps) -> Html {
    let done = use_state_eq(|| lesson_progress().unwrap_or_default().done);
    let find = |key: &str| CHAPTERS.iter().position(|chapter| chapter.key == key);
    let index =
        *use_memo(chapter.clone(), |key| find(key).or_else(|| find(&lesson_progress()?.last)).unwrap_or(0));
    let key = CHAPTERS[index].key;
    use_effect_with(key, |key| note_lesson(key, None));
    let finished = done.clone();
    let ondone = Callback::from(move |()| {
        note_lesson(key, Some(key));
        finished
            .set(finished.iter().filter(|known| *known != key).cloned().chain([key.to_owned()]).collect());
    });
    html! { <ChapterView {key} {index} done={(*done).clone()} {ondone}/> }
}

#[derive(Properties, PartialEq)]
struct ChapterProps {
    index: usize,
    done: Vec<String>,
    ondone: Callback<()>,
}

#[component]
fn ChapterView(ChapterProps { index, done, ondone }: &ChapterProps) -> Html {
    let chapter = &CHAPTERS[*index];
    let lab = use_lab(|| State::new(chapter.document(), chapter.cursor));
    use_page_hooks(&lab, true);
    let position = use_position(&lab);
    html! {
        <div class="lab lesson">
            <Headline lab={lab.clone()}/>
            <div class="panels">
                <Reader lab={lab.clone()} index={*index} done={done.clone()} {ondone}/>
                <StagePanel lab={lab.clone()} {position}/>
                <div class="aside"><GraphPanel lab={lab.clone()} {position}/><CostPanel lab={lab.clone()}
                    {position}/></div>
            </div>
            <Transport lab={lab.clone()} {position}/>
            <Toast {lab}/>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct ReaderProps {
    lab: Lab,
    index: usize,
    done: Vec<String>,
    ondone: Callback<()>,
}

#[component]
fn Reader(&ReaderProps { ref lab, index, ref done, ref ondone }: &ReaderProps) -> Html {
    let chapter = &CHAPTERS[index];
    let (is_answered, draws) = (use_state(|| false), use_mut_ref(|| (None, Vec::new())));
    // The text and the question are about the chapter as it opens.
    let opening = use_memo(lab.film.is_some(), |_| lab.film.clone().map(Same));
    let text = use_memo((*opening).clone(), |film| {
        let paragraphs = film.iter().flat_map(|film| (chapter.text)(film));
        let question = film.as_ref().zip(chapter.question).map(|(film, ask)| Rc::new(ask(film)));
        (
            paragraphs
                .map(|paragraph| html! { <p>{explained(&marked_up(&paragraph))}</p> })
                .collect::<Html>(),
            question,
        )
    });
    let reaction = lab.film.as_ref().map(|film| {
        let (seed, costs) = &mut *draws.borrow_mut();
        if seed.replace(lab.document().settings.seed) != *seed {
            costs.push(film.draw.sigma.cost);
        }
        (chapter.react)(&Seen {
            film,
            cursor: lab.player.cursor,
            pinned: lab.pointer.pinned,
            draws: costs,
            is_answered: *is_answered,
        })
    });
    let (is_done, ondone) = (reaction.as_ref().is_some_and(|reaction| reaction.is_done), ondone.clone());
    use_effect_with(is_done, move |&is_done| {
        if is_done {
            ondone.emit(())
        }
    });

    let link = |index: usize| href(Route::Lesson(CHAPTERS[index].key.to_owned()));
    let dot = |other: usize| {
        let is_done = done.iter().any(|key| key == CHAPTERS[other].key);
        let name =
            format!("{}. {}{}", other + 1, CHAPTERS[other].title, if is_done { " (done)" } else { "" });
        html! {
            <a href={link(other)} class={is_done.then_some("done")}
                aria-current={(other == index).then_some("step")} aria-label={name.clone()} title={name}>
                {other + 1}</a>
        }
    };
    let answered = is_answered.setter();
    let (next, onward) = if index + 1 < CHAPTERS.len() {
        (link(index + 1), "Next")
    } else {
        (href(Route::FIRST_EXERCISES), "To the exercises")
    };
    html! {
        <section class="panel reader" aria-label="Lesson">
            <nav class="dots" aria-label="Chapters">{for (0..CHAPTERS.len()).map(dot)}</nav>
            <div class="reading" tabindex="0" role="group" aria-label="Chapter">
                <h2>{chapter.title}</h2>
                {text.0.clone()}
                <div class={classes!("task", is_done.then_some("done"))}>
                    <p><b>{"Your turn. "}</b>{explained(&marked_up(chapter.task))}</p>
                    {match chapter.control {
                        Control::None => html! {},
                        Control::Kernel => settings::kernel(lab),
                        Control::Beta => settings::beta(lab),
                        Control::NewAlpha => settings::new_alpha(lab),
                        Control::KnapsackCover => settings::knapsack_cover(lab),
                    }}
                    if let Some(question) = text.1.clone() {
                        <AnswerForm {question} onmarked={move |is_right| answered.set(is_right)}/>
                    }
                    <p class="reaction" role="status">
                        if is_done { {Icon::Check.view()}<b>{"Done. "}</b> }
                        {reaction.as_ref().map(|reaction| explained(&marked_up(&reaction.text)))}
                    </p>
                </div>
            </div>
            <div class="row">
                if index > 0 {
                    <a class="button" href={link(index - 1)}>{"Back"}</a>
                }
                <span class="gap"/>
                <a class={classes!("button", is_done.then_some("primary"))} href={next.clone()}>{onward}</a>
            </div>
            // On a small screen, a task that is done in the picture is done out of sight of its text.
            if let Some(reaction) = reaction.filter(|_| is_done && !*is_answered && chapter.control == Control::None) {
                <div class="toast echo">
                    <p><b>{"Done. "}</b>{prose(&marked_up(&reaction.text))}</p><a class="button primary" href={next}>{onward}</a>
                </div>
            }
        </section>
    }
}
