//! The lesson's frame: which chapter is open, which are done, and the way to each.

use super::chapter::{ChapterView, route_to};
use crate::app::route::href;
use crate::app::storage::{lesson_progress, note_lesson};
use crate::app::ui::prose;
use crate::course::lesson::{Chapter, PARTS, chapters, place_of};
use crate::prose::sections;
use std::cell::Cell;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct LessonProps {
    /// A chapter's key. Anything else resumes.
    pub chapter: AttrValue,
    pub is_presenting: bool,
}

#[component]
pub fn Lesson(&LessonProps { ref chapter, is_presenting }: &LessonProps) -> Html {
    let done = use_state_eq(|| lesson_progress().unwrap_or_default().done);
    let place = *use_memo(chapter.clone(), |key| {
        place_of(key).or_else(|| place_of(&lesson_progress()?.last)).unwrap_or(0)
    });
    let round = use_memo(place, |_| Cell::new(0));
    let redraw = use_force_update();
    let chapter = chapters().nth(place).unwrap_or(&PARTS[0].1[0]);
    use_effect_with(chapter.key, |key| note_lesson(key, None));
    let finished = done.clone();
    let ondone = move |()| {
        note_lesson(chapter.key, Some(chapter.key));
        finished.set([&finished[..], &[chapter.key.to_owned()]].concat());
    };
    let counter = round.clone();
    let onagain = move |()| {
        counter.set(counter.get() + 1);
        redraw.force_update();
    };
    let view = html! {
        <ChapterView key={format!("{place} {}", round.get())} {chapter} {place} round={round.get()} {is_presenting}
            is_done={done.iter().any(|key| key == chapter.key)} {ondone} {onagain}/>
    };
    // A key only counts among keyed siblings.
    html! { <div class="proof lesson">{contents(chapter, &done)}<>{for [view]}</></div> }
}

fn contents(current: &Chapter, done: &[String]) -> Html {
    let names = sections!(lesson::parts);
    let dot = |chapter: &Chapter| {
        let place = place_of(chapter.key).unwrap_or(0);
        let is_done = done.iter().any(|key| key == chapter.key);
        let name =
            format!("{}. {}{}", place + 1, (chapter.title)().plain(), if is_done { " (done)" } else { "" });
        html! {
            <a href={href(route_to(place))} class={is_done.then_some("done")} aria-label={name.clone()} title={name}
                aria-current={(chapter == current).then_some("step")}>{place + 1}</a>
        }
    };
    let part = |&(name, chapters): &(&str, &[Chapter])| {
        html! {
            <div class={classes!("part", chapters.contains(current).then_some("current"))}>
                <span>{names.get(name).map(prose)}</span>
                <div class="dots">{for chapters.iter().map(dot)}</div>
            </div>
        }
    };
    html! { <nav class="contents" aria-label="Chapters">{for PARTS.iter().map(part)}</nav> }
}
