//! A step's question. A wrong choice gets its own hint, and only the right one the solution.

use super::map::section;
use crate::app::ui::prose;
use crate::course::analysis::quiz::{Choice, choices};
use crate::prose::Sections;
use yew::prelude::*;

pub fn quiz(text: &Sections, chosen: &UseStateHandle<Option<usize>>, onright: &Callback<()>) -> Html {
    let choices = choices(text);
    if choices.is_empty() {
        return Html::default();
    }
    let verdict = |choice: &Choice| if choice.is_right { "right" } else { "wrong" };
    let button = |(index, choice): (usize, &Choice)| {
        let is_chosen = **chosen == Some(index);
        let choose = chosen.setter();
        let onright = if choice.is_right { onright.clone() } else { Callback::noop() };
        let onclick = move |_| {
            choose.set(Some(index));
            onright.emit(());
        };
        html! {
            <button type="button" class={is_chosen.then(|| verdict(choice))} aria-pressed={is_chosen.to_string()}
                aria-label={choice.label.is_formula().then(|| choice.label.plain())} {onclick}><span>{prose(&choice.label)}</span></button>
        }
    };
    let reply = |choice: &Choice| {
        let word = if choice.is_right { "Right. " } else { "Not yet. " };
        html! { <><b class={verdict(choice)}>{word}</b>{prose(&choice.reply)}</> }
    };
    html! {
        <div class="quiz">
            <p><b>{"Your turn. "}</b>{section(text, "question")}</p>
            <div class="choices">{for choices.iter().enumerate().map(button)}</div>
            <p class="reply" role="status">{chosen.and_then(|index| choices.get(index)).map(reply)}</p>
        </div>
    }
}
