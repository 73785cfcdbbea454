//! A set of exercises: one at a time on screen, and all of them on paper with a separate answer sheet.

use crate::app::browser::{address_with, fresh_seed, window};
use crate::app::route::{href, navigate};
use crate::app::store::Same;
use crate::app::ui::Copyable;
use crate::app::ui::{AnswerForm, Picture, prose, select, switch};
use crate::course::exercises::{Exercise, exercise};
use crate::document::Stage;
use crate::document::link::Route;
use crate::drawing::graph::{self, layout::arrange};
use crate::drawing::scene::Scene;
use crate::drawing::stage;
use crate::film::Look;
use crate::film::Shot;
use crate::film::question::Answer;
use crate::formats::writers;
use crate::model::number::short;
use crate::model::{Edge, Hypergraph};
use std::rc::Rc;
use yew::prelude::*;

const COUNTS: [usize; 4] = [7, 14, 21, 28];

#[derive(Properties, PartialEq)]
pub struct ExercisesProps {
    pub seed: u64,
    pub count: usize,
}

#[component]
pub fn Exercises(&ExercisesProps { seed, count }: &ExercisesProps) -> Html {
    let (index, marks, shows_sheet) = (use_state(|| 0), use_state(|| vec![None; count]), use_state(|| false));
    let set = use_memo((), |()| Vec::from_iter((0..count).map(|index| Same(Rc::new(exercise(seed, index))))));
    let dot = |other: usize| {
        let (setter, verdict) =
            (index.setter(), marks[other].map(|is_right| if is_right { "right" } else { "wrong" }));
        let name = format!(
            "Exercise {}{}",
            other + 1,
            verdict.map(|verdict| format!(" ({verdict})")).unwrap_or_default()
        );
        html! {
            <button type="button" class={verdict} aria-label={name}
                aria-current={(other == *index).then_some("step")} onclick={move |_| setter.set(other)}>
                {other + 1}</button>
        }
    };
    let (recorded, at) = (marks.clone(), *index);
    let onmarked = Callback::from(move |is_right| {
        recorded.set(
            recorded
                .iter()
                .enumerate()
                .map(|(other, &mark)| if other == at { Some(is_right) } else { mark })
                .collect(),
        )
    });
    let (advance, sheet) = (index.setter(), shows_sheet.setter());
    let new_set = Callback::from(move |_| navigate(Route::Exercises { seed: fresh_seed(), count }));
    let onnext = if at + 1 < count { Callback::from(move |_| advance.set(at + 1)) } else { new_set.clone() };
    let counts = COUNTS.into_iter().chain((!COUNTS.contains(&count)).then_some(count)).collect::<Vec<_>>();
    let (labels, chosen) = (
        Vec::from_iter(counts.iter().map(|count| format!("{count} exercises"))),
        counts.iter().position(|&known| known == count),
    );
    let resize =
        Callback::from(move |index: usize| navigate(Route::Exercises { seed, count: counts[index] }));
    html! {
        <div class="page exercises">
            <div class="row wrap unprinted">
                <h2 class="gap">{format!("Exercises, set {seed}")}</h2>
                {select("Size of the set", labels, chosen.unwrap_or(0), resize)}
                <button type="button" onclick={new_set}>{"New set"}</button>
                {switch("Sheet for printing", *shows_sheet, Callback::from(move |is_on| sheet.set(is_on)))}
            </div>
            if *shows_sheet {
                <div class="panel unprinted">
                    <p>{"This link always gives the same set. The answers print on a page of their own."}</p>
                    <Copyable name="Link to this set"
                        text={address_with(&href(Route::Exercises { seed, count })[1..])}/>
                    <div class="row"><button type="button" class="primary"
                        onclick={|_| drop(window().print())}>{"Print"}</button></div>
                </div>
                {sheets(seed, &set)}
            } else {
                <div class="dots" role="group" aria-label="Exercises">{for (0..count).map(dot)}</div>
                <Card key={at} exercise={set[at].clone()} {onmarked} {onnext} is_last={at + 1 == count}/>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct CardProps {
    exercise: Same<Exercise>,
    onmarked: Callback<bool>,
    onnext: Callback<MouseEvent>,
    is_last: bool,
}

#[component]
fn Card(CardProps { exercise, onmarked, onnext, is_last }: &CardProps) -> Html {
    let is_marked = use_state(|| false);
    let positions = use_memo((), |()| arrange(exercise.film.graph(), &vec![None; exercise.film.graph().n()]));
    let posed = &exercise.posed;
    let (moment, subject) = (
        exercise.film.moment(exercise.film.index(if *is_marked { posed.after } else { posed.before }) as f64),
        posed.subject,
    );
    let (for_graph, for_stage, reveal) = (exercise.clone(), exercise.clone(), is_marked.setter());
    let onmarked = onmarked.reform(move |is_right| {
        reveal.set(true);
        is_right
    });
    let draw_graph = move |size| {
        graph::fitted(Some(&positions), Look::of(Shot::Film(&for_graph.film, moment), subject), size)
    };
    // Greedy's whole order would give its next pick away.
    let is_choice = matches!(posed.question.answer, Answer::Choice { .. });
    let hides_order = is_choice && moment.stage == Stage::Instance && moment.time < 2.0;
    let draw_schedule = move |size| match hides_order {
        true => Scene::note(size, &["The order shows once you have answered."]),
        false => stage::fitted(&for_stage.film, moment, subject, size),
    };
    html! {
        <div class="card">
            <section class="panel" aria-label="Question">
                <h3>{exercise.title}</h3>
                <AnswerForm question={Rc::new(posed.question.clone())} {onmarked}>
                    <button type="button" onclick={onnext}>{if *is_last { "New set" } else { "Next" }}</button>
                </AnswerForm>
                if posed.before.stage == Stage::Instance { {edge_table(exercise.film.graph())} }
            </section>
            <div class="panel"><Picture name="The hypergraph" draw={draw_graph}/></div>
            <div class="panel"><Picture name="The schedule" draw={draw_schedule}/></div>
        </div>
    }
}

/// Overlapping outlines are no safe thing to calculate from.
fn edge_table(graph: &Hypergraph) -> Html {
    let row = |edge: &Edge| {
        let members = Vec::from_iter(edge.members.iter().map(|&v| graph.vertices()[v].as_str())).join(" ");
        html! {
            <tr><th scope="row">{&edge.name}</th>
                <td>{members}</td><td>{edge.k}</td><td>{short(edge.weight)}</td></tr>
        }
    };
    let heading = |text| html! { <th scope="col">{text}</th> };
    html! {
        <table>
            <thead><tr>{for ["Edge", "Members", "Needs", "Weight"].map(heading)}</tr></thead>
            <tbody>{for graph.edges().iter().map(row)}</tbody>
        </table>
    }
}

fn sheets(seed: u64, set: &[Same<Exercise>]) -> Html {
    let question = |exercise: &Same<Exercise>| {
        let Exercise { title, film, posed } = &**exercise;
        let blank = match &posed.question.answer {
            Answer::Number(_) => html! { {"Answer:"} },
            Answer::Choice { options, .. } => {
                options.iter().map(|(label, _)| html! { <span class="box">{label}</span> }).collect()
            }
        };
        html! {
            <li>
                <b>{title}{". "}</b>{prose(&posed.question.prompt)}
                if posed.before.stage == Stage::Instance {
                    <pre>{writers::text::write(film.graph())}</pre>
                }
                <p class="blank">{blank}</p>
            </li>
        }
    };
    html! {
        <>
            <section class="panel sheet" aria-label="Questions">
                <h3>{format!("Generalized min sum set cover: exercises, set {seed}")}</h3>
                <p class="note">{"Each line of an instance is an edge with its members. Where k or w is \
                    not given, it is 1."}</p>
                <ol>{for set.iter().map(question)}</ol>
            </section>
            <section class="panel sheet answers" aria-label="Answers">
                <h3>{format!("Answers to set {seed}")}</h3>
                <ol>
                    {for set.iter().map(|exercise| html! { <li>{prose(&exercise.posed.question.solution)}</li> })}</ol>
            </section>
        </>
    }
}
