//! The controls under a step's picture, and what they do.

use crate::app::route::navigate;
use crate::app::store::{Lab, adopted};
use crate::app::ui::{Slider, choice, switch};
use crate::course::analysis::{Bench, Control, Knob, Opening, Step};
use crate::document::link::Route;
use crate::document::{Cursor, Document};
use crate::film::Subject;
use crate::prose::Prose;
use crate::rounding::{KernelName, Member};
use std::rc::Rc;
use yew::prelude::*;

/// Applied to the bench as it is then, since on a slow device presses outrun rendering.
pub type Change = Box<dyn FnOnce(&mut Bench)>;

pub fn turning(step: &'static Step, change: &Callback<Change>) -> Callback<(Knob, f64)> {
    change.reform(move |(knob, value)| Box::new(move |bench| step.turn(bench, knob, value)))
}

pub fn actions(step: &Step, change: &Callback<Change>) -> Html {
    step.actions.iter().map(|&(label, act)| button(label, change.reform(move |_| Box::new(act)))).collect()
}

pub fn knob(knob: Knob, bench: &Bench, onturn: &Callback<(Knob, f64)>) -> Html {
    let value = bench.raw(knob);
    match knob.control {
        Control::Handle => Html::default(),
        Control::Slider => html! {
            <Slider label={Prose::from(knob.label)} {value} range={(knob.least, knob.most, knob.step)}
                shown={knob.shown(value)} oninput={onturn.reform(move |value| (knob, value))}/>
        },
        Control::Switch => {
            switch(knob.label, value > 0.0, onturn.reform(move |is_on| (knob, f64::from(is_on))))
        }
        Control::Choice(options) => {
            let onpick = onturn.reform(move |index| (knob, index as f64));
            choice(knob.label, options.iter().copied().enumerate(), bench.whole(knob), onpick)
        }
    }
}

pub fn button(label: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {onclick}>{label}</button> }
}

/// The button that takes what the step shows to the Lab.
pub fn door(lab: &Lab, step: &'static Step, bench: Rc<Bench>) -> Html {
    let Some((label, opening)) = step.door else { return Html::default() };
    let onclick = lab.on(move |lab, _| match opening(&bench) {
        Some(opening) => open(lab, opening),
        None => lab.tell("That is too large for the Lab. Choose a smaller one."),
    });
    button(label, onclick)
}

fn open(lab: &Lab, Opening { document, kernel, edge }: Opening) {
    match (document, kernel) {
        (Some(document), _) => lab.open(adopted(with_kernel(&document, kernel)), Some(Cursor::default())),
        (None, Some(_)) => lab.change(with_kernel(lab.document(), kernel), None),
        (None, None) => {}
    }
    if let Some(e) = edge {
        lab.pin(Some(Subject::Edge(e)));
    }
    navigate(Route::Lab);
}

fn with_kernel(document: &Document, kernel: Option<Member>) -> Document {
    document.with_settings(|settings| {
        if let Some(Member { beta, decay }) = kernel {
            settings.kernel = Some(KernelName::Power);
            settings.beta = Some(beta);
            settings.decay = Some(decay);
        }
    })
}
