//! The controls for the kernel, β, p, knapsack cover and the dice.

use crate::app::browser::fresh_seed;
use crate::app::store::Lab;
use crate::app::ui::{Slider, select, switch};
use crate::film::design::STEEPEST_DECAY;
use crate::film::question::parse_number;
use crate::prose::say;
use crate::rounding::{Kernel, KernelName, Member};
use crate::solve::Settings;
use crate::state::EditAction;
use yew::prelude::*;

/// A handler that changes the settings, unless that puts one out of range.
pub fn sets<T>(
    lab: &Lab,
    gesture: Option<&'static str>,
    change: impl Fn(&mut Settings, T) + 'static,
) -> Callback<T> {
    lab.on(move |lab, value| {
        let document = lab.document().with_settings(|settings| change(settings, value));
        match document.settings.check(&document.graph) {
            Ok(()) => lab.change(document, gesture),
            Err(error) => lab.fail(format!("Not changed: {error}.")),
        }
    })
}

pub fn set_member(lab: &Lab, member: Member) {
    let set = sets(lab, Some("kernel"), |settings, member: Member| {
        settings.kernel = Some(KernelName::Power);
        settings.beta = Some(member.beta);
        settings.decay = Some(member.decay);
    });
    set.emit(member);
}

/// Passes a typed number on, and an empty field as `None`.
fn typed(lab: &Lab, set: Callback<Option<f64>>) -> Callback<String> {
    lab.on(move |lab, text: String| match parse_number(&text) {
        None if !text.is_empty() => lab.fail(format!("“{text}” is not a number.")),
        number => set.emit(number),
    })
}

fn chosen_kernel(lab: &Lab) -> Kernel {
    lab.document().settings.kernel_for(&lab.document().graph)
}

pub fn kernel(lab: &Lab) -> Html {
    let settings = &lab.document().settings;
    let papers = Settings { kernel: None, beta: None, decay: None, ..settings.clone() };
    let suited = papers.kernel_for(&lab.document().graph).name();
    let label = |name: KernelName| {
        format!("{}{}", name.as_str(), if name == KernelName::Power { " (not in the paper)" } else { "" })
    };
    let labels = [format!("auto: {}", suited.as_str())].into_iter().chain(KernelName::ALL.map(label));
    let place = KernelName::ALL.iter().position(|&name| name == chosen_kernel(lab).name());
    let chosen = place.filter(|_| *settings != papers).map_or(0, |place| place + 1);
    let onpick = sets(lab, None, |settings, index: usize| {
        settings.kernel = KernelName::ALL.get(index.wrapping_sub(1)).copied();
        settings.beta = None;
        settings.decay = None;
    });
    html! { <div class="row"><span aria-hidden="true">{"Kernel"}</span>{select("Kernel", labels, chosen, onpick)}</div> }
}

fn slider(
    lab: &Lab,
    label: crate::prose::Prose,
    value: Option<f64>,
    range: (f64, f64, f64),
    change: fn(&mut Settings, Option<f64>),
) -> Html {
    let Some(value) = value else { return html! {} };
    html! {
        <Slider {label} {value} {range} oninput={sets(lab, Some("slider"), change).reform(Some)}
            onrelease={lab.does(EditAction::EndGesture)} ontype={typed(lab, sets(lab, None, change))}/>
    }
}

/// Nothing, for a kernel that has no β.
pub fn beta(lab: &Lab) -> Html {
    slider(lab, say!(lab::design::beta), chosen_kernel(lab).beta(), (0.5, 6.0, 0.05), |settings, beta| {
        settings.beta = beta
    })
}

pub fn decay(lab: &Lab) -> Html {
    let range = (0.0, STEEPEST_DECAY, 0.05);
    slider(lab, say!(lab::design::a), chosen_kernel(lab).decay(), range, |settings, decay| {
        settings.decay = decay
    })
}

pub fn exponent(lab: &Lab) -> Html {
    let p = lab.document().settings.p;
    slider(lab, say!(lab::design::p), Some(p), (1.0, 8.0, 0.25), |settings, p| settings.p = p.unwrap_or(1.0))
}

pub fn knapsack_cover(lab: &Lab) -> Html {
    let is_on = lab.document().settings.knapsack_cover;
    switch("Knapsack cover", is_on, sets(lab, None, |settings, is_on| settings.knapsack_cover = is_on))
}

pub fn new_alpha(lab: &Lab) -> Html {
    let onclick = lab.on(|lab, _| lab.change(lab.document().with_seed(fresh_seed()), None));
    let title = format!("Draw again. The seed is {}.", lab.document().settings.seed);
    html! { <button type="button" {title} disabled={lab.own_film().is_some_and(|film| film.without_dice().is_some())} {onclick}>{"New α"}</button> }
}

pub fn dice(lab: &Lab) -> Html {
    let is_on = lab.document().settings.derandomize;
    let declined = lab.own_film().and_then(|film| film.run().without_dice.as_ref()?.as_ref().err());
    html! {
        <>
            {new_alpha(lab)}
            {switch("Without dice", is_on, sets(lab, None, |settings, is_on| settings.derandomize = is_on))}
            if let Some(declined) = declined {
                <p class="note declined" role="status">{declined.to_string()}</p>
            }
        </>
    }
}
