//! The Analysis tab: a view for each result of the paper.

mod chain;
mod cliques;
mod copies;
mod greedy;
mod kernels;
mod knapsack;
mod known;
mod tail;

use super::route::{href, navigate};
use super::store::{Lab, Same, adopted, use_lab};
use super::ui::{ChartView, Slider};
use crate::document::link::Route;
use crate::document::{Cursor, Document};
use crate::drawing::chart::Chart;
use crate::film::prose::marked_up;
use crate::model::number::short;
use crate::model::{Hypergraph, ModelError};
use crate::state::{EditAction, State};
use std::rc::Rc;
use yew::prelude::*;

type View = fn(Lab) -> Html;

/// Each view's name in links, its title, and the view.
const VIEWS: [(&str, &str, View); 9] = [
    ("chain", "One edge through the proof", |lab| html! { <chain::View {lab}/> }),
    ("knapsack", "Knapsack cover", |lab| html! { <knapsack::View {lab}/> }),
    ("kernels", "Kernels", |lab| html! { <kernels::View {lab}/> }),
    ("tail", "The tail bound", |_| html! { <tail::View/> }),
    ("greedy", "Greedy and $ℓ_p$", |lab| html! { <greedy::View {lab}/> }),
    ("gap", "The 16/9 gap", |lab| html! { <cliques::View {lab}/> }),
    ("hardness", "Why no better than $δ_p$", |lab| html! { <copies::Hardness {lab}/> }),
    ("preemption", "Preemption", |lab| html! { <copies::Preemption {lab}/> }),
    ("known", "What is known", |_| known::view()),
];

#[derive(Properties, PartialEq)]
pub struct AnalysisProps {
    pub lab: Lab,
    pub view: AttrValue,
}

#[component]
pub fn Analysis(AnalysisProps { lab, view }: &AnalysisProps) -> Html {
    let (current, title, content) = VIEWS.into_iter().find(|(key, ..)| view == key).unwrap_or(VIEWS[0]);
    let link = |(key, title, _): (&'static str, &'static str, _)| {
        html! {
            <a href={href(Route::Analysis(key.to_owned()))} aria-current={(key == current).then_some("page")}>
                {prose(title)}</a>
        }
    };
    let page = use_node_ref();
    let scrolled = page.clone();
    use_effect_with(current, move |_| {
        _ = scrolled.cast::<web_sys::Element>().inspect(|page| page.set_scroll_top(0))
    });
    html! {
        <div class="page analysis" ref={page}>
            <nav aria-label="Results">{for VIEWS.map(link)}</nav>
            <article key={current}><h2>{prose(title)}</h2>{content(lab.clone())}</article>
        </div>
    }
}

/// How sure a statement is.
#[derive(Clone, Copy)]
enum Standing {
    Proved,
    Conjectured,
    Refuted,
    Observed,
}

fn claim(standing: Standing, text: &str) -> Html {
    let word = ["Proved", "Conjectured", "Refuted", "Observed"][standing as usize];
    html! {
        <p class="claim"><span class={classes!("standing", word.to_lowercase())}>{word}</span><span>
            {prose(text)}</span></p>
    }
}

fn prose(text: &str) -> Html {
    super::ui::prose(&marked_up(text))
}

fn text(text: &str) -> Html {
    html! { <p>{prose(text)}</p> }
}

/// Words and controls on the left, figures on the right.
fn block(words: Html, figures: Html) -> Html {
    html! { <div class="block"><div class="words">{words}</div><div class="figures-of">{figures}</div></div> }
}

fn figure(title: &'static str, chart: Chart) -> Html {
    html! { <div class="panel"><ChartView {title} chart={Rc::new(chart)}/></div> }
}

fn slider(label: &'static str, state: &UseStateHandle<f64>, range: (f64, f64, f64)) -> Html {
    let setter = state.setter();
    html! { <Slider label={marked_up(label)} value={**state} {range} oninput={move |value| setter.set(value)}/> }
}

/// A slider whose state is a power of ten.
fn digits_slider(label: &'static str, digits: &UseStateHandle<f64>, least: f64, most: f64) -> Html {
    let setter = digits.setter();
    html! {
        <Slider label={marked_up(label)} value={**digits} range={(least, most, 0.1)} shown={short(whole_power(**digits))}
            oninput={move |value| setter.set(value)}/>
    }
}

fn whole_power(digits: f64) -> f64 {
    libm::pow(10.0, digits).round()
}

fn picks<T: 'static>(state: &UseStateHandle<T>) -> Callback<T> {
    let setter = state.setter();
    Callback::from(move |value| setter.set(value))
}

/// A list of named values. Both are prose.
fn values(rows: impl IntoIterator<Item = (impl AsRef<str>, String)>) -> Html {
    let row = |name: &str, value: String| html! { <div><dt>{prose(name)}</dt><dd>{value}</dd></div> };
    html! { <dl class="figures">{for rows.into_iter().map(|(name, value)| row(name.as_ref(), value))}</dl> }
}

/// `make` is `None` while the instance is too large for the Lab.
fn open_button(
    lab: &Lab,
    label: &'static str,
    make: Option<impl Fn() -> Result<Document, ModelError> + 'static>,
) -> Html {
    let disabled = make.is_none();
    let onclick = lab.on(move |lab, _| {
        if let Some(Ok(document)) = make.as_ref().map(|make| make()) {
            lab.open(adopted(document), Some(Cursor::default()));
            navigate(Route::Lab);
        }
    });
    html! {
        <div class="row wrap"><button type="button" {disabled} {onclick}>
            {label}</button>if disabled { <span class="note">{"Too large for that."}</span> }</div>
    }
}

fn titled(title: &str, graph: Result<Hypergraph, ModelError>) -> Result<Document, ModelError> {
    Ok(Document::new(title, graph?))
}

/// A Lab of the view's own, which solves `document` and leaves the user's work alone.
#[hook]
fn use_solved(document: Rc<Document>) -> Lab {
    let lab = use_lab(|| State::new(Document::clone(&document), Cursor::default()));
    let opener = lab.clone();
    use_effect_with(Same(document), move |document| opener.send(EditAction::Open(document.0.clone())));
    lab
}

fn waiting() -> Html {
    html! { <p class="note" role="status">{"Solving…"}</p> }
}
