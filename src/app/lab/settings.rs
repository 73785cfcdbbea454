//! The controls for the kernel, β, p and knapsack cover.

use crate::app::browser::fresh_seed;
use crate::app::store::{Lab, LabProps};
use crate::app::ui::{Slider, select, switch};
use crate::film::prose::marked_up;
use crate::film::question::parse_number;
use crate::rounding::KernelName;
use crate::solve::Settings;
use crate::state::EditAction;
use yew::prelude::*;

#[component]
pub fn SettingsBar(LabProps { lab }: &LabProps) -> Html {
    html! { <div class="settings row wrap">{kernel(lab)}{beta(lab)}{exponent(lab)}{knapsack_cover(lab)}</div> }
}

/// A handler that changes the settings, unless that puts one out of range.
fn sets<T>(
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

/// Passes a typed number on, and an empty field as `None`.
fn typed(lab: &Lab, set: Callback<Option<f64>>) -> Callback<String> {
    lab.on(move |lab, text: String| match parse_number(&text) {
        None if !text.is_empty() => lab.fail(format!("“{text}” is not a number.")),
        number => set.emit(number),
    })
}

pub fn kernel(lab: &Lab) -> Html {
    let (document, settings) = (lab.document(), &lab.document().settings);
    let suited = Settings { kernel: None, beta: None, ..settings.clone() }.kernel_for(&document.graph).name();
    let labels = [format!("auto: {}", suited.as_str())]
        .into_iter()
        .chain(KernelName::ALL.map(|name| name.as_str().to_owned()));
    let is_chosen = settings.kernel.is_some() || settings.beta.is_some();
    let chosen = if is_chosen { settings.kernel_for(&document.graph).name() as usize + 1 } else { 0 };
    let onpick = sets(lab, None, |settings, index: usize| {
        (settings.kernel, settings.beta) = (KernelName::ALL.get(index.wrapping_sub(1)).copied(), None)
    });
    html! {
        <div class="row"><span aria-hidden="true">{"Kernel"}</span>
            {select("Kernel", labels, chosen, onpick)}</div>
    }
}

pub fn beta(lab: &Lab) -> Html {
    let beta = lab.document().settings.kernel_for(&lab.document().graph).beta();
    let set = |gesture| sets(lab, gesture, |settings, beta| settings.beta = beta);
    html! {
        <Slider label={marked_up("$β$")} value={beta.unwrap_or(1.0)} range={(0.5, 6.0, 0.05)} disabled={beta.is_none()}
            shown={beta.is_none().then_some("none")}
            oninput={set(Some("beta")).reform(Some)} onrelease={lab.does(EditAction::EndGesture)}
                ontype={typed(lab, set(None))}/>
    }
}

pub fn exponent(lab: &Lab) -> Html {
    let set = |gesture| sets(lab, gesture, |settings, p: Option<f64>| settings.p = p.unwrap_or(1.0));
    html! {
        <Slider label={marked_up("$p$")} value={lab.document().settings.p} range={(1.0, 8.0, 0.25)}
            oninput={set(Some("p")).reform(Some)} onrelease={lab.does(EditAction::EndGesture)}
                ontype={typed(lab, set(None))}/>
    }
}

pub fn knapsack_cover(lab: &Lab) -> Html {
    switch(
        "Knapsack cover",
        lab.document().settings.knapsack_cover,
        sets(lab, None, |settings, is_on| settings.knapsack_cover = is_on),
    )
}

pub fn new_alpha(lab: &Lab) -> Html {
    let onclick = lab.on(|lab, _| lab.change(lab.document().with_seed(fresh_seed()), None));
    html! {
        <button type="button" title={format!("Draw again. The seed is {}.", lab.document().settings.seed)}
            {onclick}>{"New α"}</button>
    }
}
