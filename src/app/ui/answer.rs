//! Asks a question, and marks the answer.

use super::prose;
use crate::app::browser::value_of;
use crate::film::question::{Answer, Question};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct AnswerProps {
    pub question: Rc<Question>,
    /// Gets whether the answer was right.
    #[prop_or_default]
    pub onmarked: Callback<bool>,
    /// Further buttons.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn AnswerForm(props: &AnswerProps) -> Html {
    let (typed, ticked) = (use_state(String::new), use_state(Vec::<usize>::new));
    let verdict = use_state(|| None::<Result<bool, &'static str>>);
    let onsubmit = {
        let (question, typed, ticked, verdict, onmarked) =
            (props.question.clone(), typed.clone(), ticked.clone(), verdict.setter(), props.onmarked.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            let mark = question.answer.mark(&typed, &ticked);
            verdict.set(Some(mark));
            mark.into_iter().for_each(|is_right| onmarked.emit(is_right));
        }
    };
    let inputs = match &props.question.answer {
        Answer::Number(_) => {
            let setter = typed.setter();
            html! {
                <input type="text" class="number" aria-label="Your answer" autocomplete="off"
                    value={(*typed).clone()} oninput={move |event: InputEvent| setter.set(value_of(&event))}/>
            }
        }
        &Answer::Choice { ref options, several } => {
            let option = |(index, (label, _)): (usize, &(String, bool))| {
                let (checked, ticked) = (ticked.contains(&index), ticked.clone());
                let onchange = move |_| {
                    let kept = ticked.iter().copied().filter(|&other| several && other != index);
                    ticked.set(kept.chain((!checked || !several).then_some(index)).collect());
                };
                html! {
                    <label class="option"><input type={if several { "checkbox" } else { "radio" }}
                        name="option" {checked} {onchange}/>{label}</label>
                }
            };
            html! { <div class="row wrap options">{for options.iter().enumerate().map(option)}</div> }
        }
    };
    html! {
        <form class="answer" {onsubmit}>
            <p class="prompt">{prose(&props.question.prompt)}</p>
            <div class="row wrap">{inputs}<button class="primary">{"Check"}</button>
                {props.children.clone()}</div>
            <p class="verdict" role="status">{match *verdict {
                None => html! {},
                Some(Err(hint)) => html! { {hint} },
                Some(Ok(true)) => html! {
                    <><b class="right">{"Right. "}</b>{prose(&props.question.solution)}</>
                },
                Some(Ok(false)) => html! {
                    <><b class="wrong">{"Not quite. "}</b>{prose(&props.question.solution)}</>
                },
            }}</p>
        </form>
    }
}
