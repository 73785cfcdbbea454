//! Sliders, fields, switches and choices.

use super::prose;
use super::sift::Sift;
use crate::app::browser::value_of;
use crate::document::link::Panels;
use crate::prose::Prose;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct SliderProps {
    pub label: Prose,
    pub value: f64,
    /// The least value, the most, and the step.
    pub range: (f64, f64, f64),
    pub oninput: Callback<f64>,
    #[prop_or_default]
    pub onrelease: Callback<()>,
    /// What to show in place of the value.
    #[prop_or_default]
    pub shown: Option<AttrValue>,
    /// Makes the shown value a field that takes any number.
    #[prop_or_default]
    pub ontype: Option<Callback<String>>,
    #[prop_or_default]
    pub disabled: bool,
}

#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let (least, most, step) = props.range;
    let oninput = props.oninput.sift(|event: InputEvent| value_of(&event).parse().ok());
    let name = props.label.plain();
    let shown = props.shown.clone().unwrap_or_else(|| crate::model::number::rounded(props.value, 4).into());
    html! {
        <div class="slider">
            <span aria-hidden="true">{prose(&props.label)}</span>
            <input type="range" aria-label={name.clone()} aria-valuetext={&shown} disabled={props.disabled}
                min={least.to_string()} max={most.to_string()} step={step.to_string()}
                    value={props.value.to_string()}
                {oninput} onchange={props.onrelease.reform(drop)}/>
            if let Some(oncommit) = props.ontype.clone() {
                <Field name={format!("Value of {name}")} value={shown} {oncommit} is_number=true
                    disabled={props.disabled}/>
            } else {
                <span class="value" aria-hidden="true">{shown}</span>
            }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct FieldProps {
    pub name: AttrValue,
    pub value: AttrValue,
    pub oncommit: Callback<String>,
    #[prop_or_default]
    pub is_number: bool,
    #[prop_or_default]
    pub disabled: bool,
}

/// A text field that reports on Enter and on leaving it, and is left alone while the user types.
#[component]
pub fn Field(props: &FieldProps) -> Html {
    let draft = use_state(|| None::<String>);
    let oninput = draft.setter();
    let reset = draft.setter();
    let commit = props.oncommit.clone();
    let onchange = move |event: Event| {
        commit.emit(value_of(&event).trim().to_owned());
        reset.set(None);
    };
    html! {
        <input type="text" class={props.is_number.then_some("number")} aria-label={&props.name}
            disabled={props.disabled}
            inputmode={props.is_number.then_some("decimal")} autocomplete="off" spellcheck="false"
            value={(*draft).clone().map_or_else(|| props.value.clone(), AttrValue::from)}
            oninput={move |event: InputEvent| oninput.set(Some(value_of(&event)))} {onchange}/>
    }
}

pub fn switch(label: &str, is_on: bool, onchange: Callback<bool>) -> Html {
    html! {
        <label class="switch">
            <input type="checkbox" checked={is_on} onchange={onchange.reform(move |_| !is_on)}/>
            {label}
        </label>
    }
}

/// A switch for each panel of the Lab. The stage comes back when the last one would go.
pub fn panel_switches(panels: Panels, onchange: Callback<Panels>) -> Html {
    let toggle = |label, field: fn(&mut Panels) -> &mut bool| {
        let mut changed = panels;
        let is_on = *field(&mut changed);
        *field(&mut changed) = !is_on;
        changed.stage |= !(changed.graph || changed.cost);
        switch(label, is_on, onchange.reform(move |_| changed))
    };
    html! {
        <div class="row wrap">
            {toggle("Hypergraph", |panels| &mut panels.graph)}
            {toggle("Stage", |panels| &mut panels.stage)}
            {toggle("Cost", |panels| &mut panels.cost)}
        </div>
    }
}

/// Buttons side by side, of which one is pressed.
pub fn choice<T: Copy + PartialEq + 'static>(
    name: &str,
    options: impl IntoIterator<Item = (T, &'static str)>,
    chosen: T,
    onpick: Callback<T>,
) -> Html {
    let button = |(value, label): (T, &'static str)| {
        html! {
            <button type="button" aria-pressed={(value == chosen).to_string()}
                onclick={onpick.reform(move |_| value)}>{label}</button>
        }
    };
    html! {
        <div class="choice" role="group" aria-label={name.to_owned()}>
            {for options.into_iter().map(button)}</div>
    }
}

/// A drop-down list that reports the index of what is picked.
pub fn select(
    name: &str,
    labels: impl IntoIterator<Item = String>,
    chosen: usize,
    onpick: Callback<usize>,
) -> Html {
    let option = |(index, label): (usize, String)| {
        html! {
            <option value={index.to_string()} selected={index == chosen}>{label}</option>
        }
    };
    let onchange = onpick.sift(|event: Event| value_of(&event).parse().ok());
    html! {
        <Select name={name.to_owned()} {chosen} {onchange}>
            {for labels.into_iter().enumerate().map(option)}</Select>
    }
}

#[derive(Properties, PartialEq)]
struct SelectProps {
    name: AttrValue,
    chosen: usize,
    onchange: Callback<Event>,
    children: Html,
}

/// Once the user has picked, browsers ignore the `selected` attribute, so the choice is set after each render.
#[component]
fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    let chosen = props.chosen as i32;
    let element = node.clone();
    use_effect(move || {
        let select = element.cast::<web_sys::HtmlSelectElement>();
        if let Some(select) = select.filter(|select| select.selected_index() != chosen) {
            select.set_selected_index(chosen);
        }
    });
    html! {
        <select ref={node} aria-label={&props.name} onchange={&props.onchange}>
            {props.children.clone()}</select>
    }
}
