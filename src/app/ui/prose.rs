//! Sentences as HTML and MathML.

use crate::course::lesson::GLOSSARY;
use crate::film::prose::{Math, Span, parse};
use yew::prelude::*;

pub fn prose(text: &str) -> Html {
    render(text, false)
}

/// Each formula that has known symbols explains them on hover and focus.
pub fn explained(text: &str) -> Html {
    render(text, true)
}

fn render(text: &str, explains: bool) -> Html {
    let spans = parse(text);
    let display = (spans.len() == 1 && text.contains(['=', '≥'])).then_some("block");
    let mut spans = spans.into_iter().peekable();
    let mut parts = Vec::new();
    while let Some(span) = spans.next() {
        parts.push(match span {
            Span::Text(text) => html! { {text} },
            Span::Bold(text) => html! { <b>{text}</b> },
            Span::Formula(math) => {
                let formula = formula(&math, display, explains);
                // A line may break after any formula, which would leave its comma to start the next.
                match spans.peek_mut() {
                    Some(Span::Text(text)) if !text.starts_with(' ') => {
                        let attached: String = text.drain(..text.find(' ').unwrap_or(text.len())).collect();
                        html! { <span class="unbroken">{formula}{attached}</span> }
                    }
                    _ => formula,
                }
            }
        });
    }
    parts.into_iter().collect()
}

fn formula(math: &Math, display: Option<&'static str>, explains: bool) -> Html {
    let formula = html! { <math {display}>{element(math)}</math> };
    let meanings = GLOSSARY.iter().filter(|(symbol, _)| explains && mentions(math, symbol));
    match meanings.map(|(_, meaning)| *meaning).collect::<Vec<_>>().join(" ") {
        meaning if meaning.is_empty() => formula,
        meaning => {
            html! { <span class="term" tabindex="0">{formula}<span role="tooltip">{meaning}</span></span> }
        }
    }
}

fn mentions(math: &Math, symbol: &str) -> bool {
    match math {
        Math::Leaf(tag, text) => *tag == "mi" && text == symbol,
        Math::Branch(_, parts) => parts.iter().any(|part| mentions(part, symbol)),
    }
}

fn element(math: &Math) -> Html {
    match math {
        Math::Leaf(tag, text) => {
            let class = match (*tag, text.as_str()) {
                ("mi", "x") => Some("x"),
                ("mi", "z") => Some("z"),
                ("mi", "τ" | "α") => Some("tau"),
                ("mi", "σ") => Some("sigma"),
                _ => None,
            };
            html! { <@{*tag} {class} stretchy={(*tag == "mo").then_some("false")}>{text}</@> }
        }
        Math::Branch(tag, parts) => html! { <@{*tag}>{for parts.iter().map(element)}</@> },
    }
}
