//! A set of exercises, one at a time or as a sheet.

use super::sheet::{pictures, sheets};
use crate::app::browser::{address_with, fresh_seed, window};
use crate::app::route::{href, navigate};
use crate::app::store::Same;
use crate::app::ui::{AnswerForm, Copyable, prose, select, switch};
use crate::course::exercises::{Exercise, exercise, kinds_in};
use crate::document::link::{ExerciseSet, Route};
use crate::prose::say;
use std::rc::Rc;
use yew::prelude::*;

/// The sizes on offer have each kind once, twice, and so on up to this many times.
const MOST_TURNS: usize = 4;

#[derive(Properties, PartialEq)]
pub struct ExercisesProps {
    pub set: ExerciseSet,
}

#[component]
pub fn Exercises(&ExercisesProps { set }: &ExercisesProps) -> Html {
    let index = use_state(|| 0);
    let marks = use_state(|| vec![None; set.count]);
    let shows_sheet = use_state(|| false);
    let all =
        use_memo((), |()| Vec::from_iter((0..set.count).map(|index| Same(Rc::new(exercise(set, index))))));
    let at = *index;
    let dot = |other: usize| {
        let go = index.setter();
        let verdict = marks[other].map(|is_right| if is_right { "right" } else { "wrong" });
        let remark = verdict.map(|verdict| format!(" ({verdict})")).unwrap_or_default();
        html! {
            <button type="button" class={verdict} aria-label={format!("Exercise {}{remark}", other + 1)}
                aria-current={(other == at).then_some("step")} onclick={move |_| go.set(other)}>{other + 1}</button>
        }
    };
    let recorded = marks.clone();
    let onsettled = move |is_right| {
        let mut marks = Vec::clone(&recorded);
        marks[at] = Some(is_right);
        recorded.set(marks);
    };
    let new_set = Callback::from(move |_| {
        let count =
            if set.edition == ExerciseSet::FIRST.edition { set.count } else { ExerciseSet::FIRST.count };
        navigate(Route::Exercises(ExerciseSet { seed: fresh_seed(), count, ..ExerciseSet::FIRST }));
    });
    let is_last = at + 1 == set.count;
    let go = index.setter();
    let onnext = if is_last { new_set.clone() } else { Callback::from(move |_| go.set(at + 1)) };
    let show_sheet = shows_sheet.setter();
    let link = address_with(&href(Route::Exercises(set))[1..]);
    html! {
        <div class="page exercises">
            <div class="row wrap unprinted">
                <h2 class="gap">{prose(&say!(exercises::sheet::heading, seed = set.seed.to_string()))}</h2>
                {size_picker(set)}
                <button type="button" onclick={new_set}>{"New set"}</button>
                {switch("Sheet for printing", *shows_sheet, Callback::from(move |is_on| show_sheet.set(is_on)))}
            </div>
            if *shows_sheet {
                <div class="panel unprinted">
                    <p>{prose(&say!(exercises::sheet::about))}</p>
                    <Copyable name="Link to this set" text={link.clone()}/>
                    <div class="row"><button type="button" class="primary"
                        onclick={|_| drop(window().print())}>{"Print"}</button></div>
                </div>
                {sheets(set, &link, &all)}
            } else {
                <div class="dots" role="group" aria-label="Exercises">{for (0..set.count).map(dot)}</div>
                <Card key={at} exercise={all[at].clone()} {onsettled} {onnext} {is_last}/>
            }
        </div>
    }
}

fn size_picker(set: ExerciseSet) -> Html {
    let mut counts: Vec<usize> = (1..=MOST_TURNS).map(|turns| turns * kinds_in(set)).collect();
    if !counts.contains(&set.count) {
        counts.push(set.count);
    }
    let labels = Vec::from_iter(counts.iter().map(|count| format!("{count} exercises")));
    let chosen = counts.iter().position(|&count| count == set.count).unwrap_or(0);
    let resize = move |index: usize| navigate(Route::Exercises(ExerciseSet { count: counts[index], ..set }));
    select("Size of the set", labels, chosen, resize.into())
}

#[derive(Properties, PartialEq)]
struct CardProps {
    exercise: Same<Exercise>,
    onsettled: Callback<bool>,
    onnext: Callback<MouseEvent>,
    is_last: bool,
}

#[component]
fn Card(CardProps { exercise, onsettled, onnext, is_last }: &CardProps) -> Html {
    let is_shown = use_state(|| false);
    let show = is_shown.setter();
    let onsettled = onsettled.reform(move |is_right| {
        show.set(true);
        is_right
    });
    html! {
        <div class="card">
            <section class="panel" aria-label="Question">
                <h3>{prose(&exercise.task.section("title"))}</h3>
                <AnswerForm question={Rc::new(exercise.task.question.clone())} {onsettled}>
                    <button type="button" onclick={onnext}>{if *is_last { "New set" } else { "Next" }}</button>
                </AnswerForm>
            </section>
            <section class="panel" aria-label="Picture">{pictures(exercise, *is_shown)}</section>
        </div>
    }
}
