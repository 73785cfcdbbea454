//! The map of the argument: on top of each step, and whole as the tab's first page.

use crate::app::route::href;
use crate::app::ui::prose;
use crate::course::analysis::{CHAPTERS, Chapter, Part, Step, Topic, after, chapter_of};
use crate::document::link::Route;
use crate::prose::Sections;
use yew::prelude::*;

/// Without a step, the overview.
pub fn route(step: Option<&Step>) -> Route {
    Route::Analysis(step.map(|step| step.key.to_owned()).unwrap_or_default())
}

pub fn address(step: Option<&Step>) -> String {
    href(route(step))
}

pub fn section(words: &Sections, name: &str) -> Html {
    words.get(name).map(prose).unwrap_or_default()
}

fn chapter_word(words: &Sections, chapter: &Chapter, name: &str) -> Html {
    section(words, &format!("{} {name}", chapter.name))
}

fn is_proof(words: &Sections, chapter: &Chapter) -> bool {
    words.get(&format!("{} spreading", chapter.name)).is_some()
}

/// From the LP to σ, with the factors of `chapter`. Each part leads to its first step.
fn argument(words: &Sections, chapter: &Chapter, current: Option<&Step>) -> Html {
    let lit = current.map(|step| step.part);
    let link = |part: Part, class: &'static str, content: Html| {
        let class = classes!(class, (lit == Some(part)).then_some("lit"));
        html! { <a {class} href={address(chapter.first_about(part))}>{content}</a> }
    };
    let arrow = |part: Part, name: &'static str| {
        let own = current.and_then(|step| words.get(&format!("{} {name}", step.key)));
        let factor = own.map_or_else(|| chapter_word(words, chapter, name), prose);
        link(part, "arrow", html! { <><span>{name}</span><span>{"× "}{factor}</span></> })
    };
    html! {
        <div class="argument">
            {link(Part::Lp, "stop x", section(words, "lp"))}
            {arrow(Part::Spreading, "spreading")}
            <span class="stop z">{section(words, "tau")}</span>
            {arrow(Part::Crowding, "crowding")}
            {link(Part::Product, "stop sigma", section(words, "sigma"))}
        </div>
    }
}

/// The steps of a chapter. Where `current` is among them, CSS may show only their numbers.
fn step_list(chapter: &Chapter, current: Option<&Step>, answered: &[Topic]) -> Html {
    let item = |(number, step): (u32, &Step)| {
        let title = (step.title)();
        let is_answered = answered.contains(&step.topic);
        html! {
            <li><a data-number={number.to_string()} href={address(Some(step))} class={is_answered.then_some("answered")}
                title={current.map(|_| title.plain())} aria-current={(current == Some(step)).then_some("step")}>
                <span>{prose(&title)}</span>
                if is_answered { <span class="unseen">{" (answered)"}</span> }
            </a></li>
        }
    };
    html! { <ol class="step-list">{for (1..).zip(chapter.steps).map(item)}</ol> }
}

pub fn bar(words: &Sections, step: &Step, answered: &[Topic]) -> Html {
    let chapter = chapter_of(step);
    let is_proof = is_proof(words, chapter);
    html! {
        <nav class={classes!("panel", "proof-map", is_proof.then_some("numbered"))} aria-label="The argument">
            <a class="chapter-name" href={address(None)} title="All steps">
                <b>{chapter_word(words, chapter, "title")}</b>
                <span>{chapter_word(words, chapter, "kind")}{" · "}<u>{"all steps"}</u></span>
            </a>
            if is_proof { {argument(words, chapter, Some(step))} }
            {step_list(chapter, Some(step), answered)}
        </nav>
    }
}

pub fn overview(words: &Sections, answered: &[Topic]) -> Html {
    let card = |chapter: &Chapter| {
        let word = |name| chapter_word(words, chapter, name);
        html! {
            <section class="panel">
                <h3>{word("title")}{" "}<span class="note">{word("kind")}</span></h3>
                if is_proof(words, chapter) {
                    <p class="factors"><span class="inked z">{word("spreading")}</span>{" × "}
                        <span class="inked sigma">{word("crowding")}</span></p>
                }
                {step_list(chapter, None, answered)}
            </section>
        }
    };
    html! {
        <div class="proof overview">
            <section class="panel opening">
                <div><h2>{section(words, "title")}</h2><p>{section(words, "text")}</p></div>
                <a class="button primary" href={address(after(None))}>{"Start with the LP"}</a>
                {argument(words, &CHAPTERS[0], None)}
            </section>
            <div class="chapters">{for CHAPTERS.iter().map(card)}</div>
        </div>
    }
}
