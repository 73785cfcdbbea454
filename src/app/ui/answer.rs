//! Asks a question, and marks the answer.

use super::prose;
use crate::app::browser::value_of;
use crate::film::question::{Answer, Question, Verdict};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct AnswerProps {
    pub question: Rc<Question>,
    /// Once the solution shows, gets whether the reader found it.
    #[prop_or_default]
    pub onsettled: Callback<bool>,
    /// Shows the solution without waiting for an answer.
    #[prop_or_default]
    pub shows_solution: bool,
    /// The reader has solved it before, so the solution is on offer from the start.
    #[prop_or_default]
    pub is_known: bool,
    /// Further buttons.
    #[prop_or_default]
    pub children: Html,
}

#[derive(Clone, Default)]
struct Attempt {
    typed: String,
    ticked: Vec<usize>,
    has_had_hint: bool,
    verdict: Option<Verdict>,
}

#[component]
pub fn AnswerForm(
    AnswerProps { question, onsettled, shows_solution, is_known, children }: &AnswerProps,
) -> Html {
    let attempt = use_mut_ref(Attempt::default);
    let redraw = use_force_update();
    let reply = use_node_ref();
    let mut now = attempt.borrow().clone();
    if *shows_solution && now.verdict != Some(Verdict::Right) {
        now.verdict = Some(Verdict::Wrong);
    }
    let is_settled = matches!(now.verdict, Some(Verdict::Right | Verdict::Wrong));
    use_effect_with((now.verdict.clone(), reply.clone()), |(verdict, reply)| {
        if verdict.is_some() {
            crate::app::browser::bring_into_view(reply);
        }
    });

    let conclude = {
        let attempt = attempt.clone();
        let redraw = redraw.clone();
        let onsettled = onsettled.clone();
        Callback::from(move |verdict: Verdict| {
            attempt.borrow_mut().has_had_hint |= matches!(verdict, Verdict::Hint(_));
            attempt.borrow_mut().verdict = Some(verdict.clone());
            redraw.force_update();
            if matches!(verdict, Verdict::Right | Verdict::Wrong) {
                onsettled.emit(verdict == Verdict::Right);
            }
        })
    };
    let onsubmit = {
        let question = question.clone();
        let attempt = attempt.clone();
        let conclude = conclude.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            let Attempt { typed, ticked, has_had_hint, .. } = attempt.borrow().clone();
            if !is_settled {
                conclude.emit(question.mark(&typed, &ticked, has_had_hint));
            }
        }
    };
    let inputs = match &question.answer {
        Answer::Number(_) if is_settled && now.typed.is_empty() => html! {},
        Answer::Number(_) => html! {
            <input type="text" class="number" aria-label="Your answer" autocomplete="off" readonly={is_settled}
                value={now.typed} oninput={move |event: InputEvent| attempt.borrow_mut().typed = value_of(&event)}/>
        },
        &Answer::Choice { ref options, several } => {
            let option = |(index, (label, _)): (usize, &(String, bool))| {
                let checked = now.ticked.contains(&index);
                let attempt = attempt.clone();
                let redraw = redraw.clone();
                let onchange = move |_| {
                    tick(&mut attempt.borrow_mut().ticked, index, several);
                    redraw.force_update();
                };
                html! {
                    <label class="option"><input type={if several { "checkbox" } else { "radio" }}
                        name="option" {checked} disabled={is_settled} {onchange}/>{label}</label>
                }
            };
            html! { <div class="row wrap options">{for options.iter().enumerate().map(option)}</div> }
        }
    };
    let (class, heading, words) = match &now.verdict {
        None => ("", "", html! {}),
        Some(Verdict::Unreadable(cause)) => ("", "", html! { {*cause} }),
        Some(Verdict::Hint(hint)) => ("wrong", "Not yet. ", prose(hint)),
        Some(Verdict::Right) => ("right", "Right. ", prose(&question.solution)),
        Some(Verdict::Wrong) => ("", "The solution: ", prose(&question.solution)),
    };
    html! {
        <form class="answer" {onsubmit}>
            <p class="prompt">{prose(&question.prompt)}</p>
            <div class="row wrap">
                {inputs}
                if !is_settled { <button class="primary">{"Check"}</button> }
                if (now.has_had_hint || *is_known) && !is_settled {
                    <button type="button" onclick={conclude.reform(|_| Verdict::Wrong)}>{"Show the solution"}</button>
                }
                {children.clone()}
            </div>
            <div class="verdict" role="status" ref={reply}>
                if !heading.is_empty() { <b {class}>{heading}</b> }
                {words}
            </div>
        </form>
    }
}

fn tick(ticked: &mut Vec<usize>, index: usize, several: bool) {
    let is_taken_back = several && ticked.contains(&index);
    ticked.retain(|&other| several && other != index);
    if !is_taken_back {
        ticked.push(index);
    }
}
