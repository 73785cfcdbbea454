//! Sentences as HTML and MathML.

use crate::story::lesson::GLOSSARY;
use crate::story::prose::{Math, Span, parse};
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
    let span = |span: Span| match span {
        Span::Text(text) => html! { {text} },
        Span::Bold(text) => html! { <b>{text}</b> },
        Span::Formula(math) => {
            let formula = html! { <math {display}>{element(&math)}</math> };
            let meanings = GLOSSARY.iter().filter(|(symbol, _)| explains && mentions(&math, symbol));
            match meanings.map(|(_, meaning)| *meaning).collect::<Vec<_>>().join(" ") {
                meaning if meaning.is_empty() => formula,
                meaning => {
                    html! {
                        <span class="term" tabindex="0">{formula}<span role="tooltip">{meaning}</span></span>
                    }
                }
            }
        }
    };
    spans.into_iter().map(span).collect()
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
