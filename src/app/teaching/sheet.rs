//! Exercises on paper, and the pictures that they have there and on screen.

use super::stills;
use crate::app::store::Same;
use crate::app::ui::{Picture, prose};
use crate::course::exercises::Exercise;
use crate::course::task::Exhibit;
use crate::document::Stage;
use crate::document::link::ExerciseSet;
use crate::drawing::graph::{self, layout::arrange};
use crate::film::question::Answer;
use crate::film::{Look, Shot};
use crate::model::number::short;
use crate::model::{Edge, Hypergraph};
use crate::prose::say;
use yew::prelude::*;

/// `is_shown` is for beside the solution.
pub fn pictures(Same(exercise): &Same<Exercise>, is_shown: bool) -> Html {
    let clip = match &exercise.task.exhibit {
        Exhibit::Film(clip) => clip,
        Exhibit::Proof(shown) => {
            let bench = if is_shown { &shown.after } else { &shown.before };
            return html! { <div class="pictures">{stills::proof(shown.step, bench)}</div> };
        }
    };
    let film = exercise.film.clone();
    let cursor = if is_shown { clip.plays[1] } else { clip.before };
    let subject = clip.subject;
    let draw = move |size| {
        let positions = arrange(film.graph(), &vec![None; film.graph().n()]);
        let look = Look::of(Shot::Film(&film, stills::moment_at(&film, cursor)), subject);
        graph::fitted(Some(&positions), look, size)
    };
    html! {
        <div class="pictures">
            if clip.has_hypergraph {
                <div class="hypergraph"><Picture name="The hypergraph" {draw}/></div>
            }
            // The picture of an order has every cover time on it.
            if cursor.stage == Stage::Instance && !is_shown {
                {edge_table(exercise.film.graph())}
            } else {
                <div class="stage">{stills::schedule(exercise.film.clone(), cursor, subject)}</div>
            }
        </div>
    }
}

/// Overlapping outlines are no safe thing to calculate from.
fn edge_table(graph: &Hypergraph) -> Html {
    let row = |edge: &Edge| {
        let members = Vec::from_iter(edge.members.iter().map(|&v| graph.vertices()[v].as_str())).join(" ");
        html! {
            <tr><th scope="row">{&edge.name}</th><td>{members}</td><td>{edge.k}</td><td>{short(edge.weight)}</td></tr>
        }
    };
    let heading = |text| html! { <th scope="col">{text}</th> };
    html! {
        <div class="edges"><table>
            <thead><tr>{for ["Edge", "Members", "Needs", "Weight"].map(heading)}</tr></thead>
            <tbody>{for graph.edges().iter().map(row)}</tbody>
        </table></div>
    }
}

pub fn sheets(set: ExerciseSet, link: &str, all: &[Same<Exercise>]) -> Html {
    let question = |exercise: &Same<Exercise>| {
        let question = &exercise.task.question;
        let blank = match &question.answer {
            Answer::Number(_) => html! { <span class="ruled">{"Answer"}</span> },
            Answer::Choice { options, .. } => {
                options.iter().map(|(label, _)| html! { <span class="box">{label}</span> }).collect()
            }
        };
        html! {
            <li>
                <p><b>{prose(&exercise.task.section("title"))}{". "}</b>{prose(&question.prompt)}</p>
                {pictures(exercise, false)}
                <p class="blank">{blank}</p>
            </li>
        }
    };
    let answer = |exercise: &Same<Exercise>| {
        let question = &exercise.task.question;
        html! { <li><p><b>{"Answer: "}{question.answer.stated()}</b></p>{prose(&question.solution)}</li> }
    };
    let seed = set.seed.to_string();
    html! {
        <>
            <section class="panel sheet" aria-label="Questions">
                <h3>{prose(&say!(exercises::sheet::questions, seed))}</h3>
                <p class="note">{link}</p>
                <p class="name-line"><span class="ruled">{"Name"}</span><span class="ruled">{"Date"}</span></p>
                <ol>{for all.iter().map(question)}</ol>
            </section>
            <section class="panel sheet answers" aria-label="Answers">
                <h3>{prose(&say!(exercises::sheet::answers, seed))}</h3>
                <p class="note">{link}</p>
                <ol>{for all.iter().map(answer)}</ol>
            </section>
        </>
    }
}
