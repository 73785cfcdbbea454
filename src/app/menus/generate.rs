//! The dialog that makes instances from a family and a seed.

use crate::app::browser::fresh_seed;
use crate::app::store::{DialogProps, adopted};
use crate::app::ui::{Dialog, Field, Picture, Slider, choice, select};
use crate::document::Document;
use crate::document::generate::{Family, Knob, Recipe, Rule};
use crate::drawing::graph::still;
use crate::prose::Prose;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn GenerateDialog(DialogProps { lab, onclose }: &DialogProps) -> Html {
    let recipe = use_state(|| Recipe::new(Family::Hypergraph));
    let document = use_memo((*recipe).clone(), |recipe| {
        let (graph, positions) = recipe.build();
        adopted(Document { positions: positions.map(Rc::new), ..Document::new(recipe.family.title(), graph) })
    });
    fn changes<T>(recipe: &UseStateHandle<Recipe>, change: impl Fn(&mut Recipe, T) + 'static) -> Callback<T> {
        let recipe = recipe.clone();
        Callback::from(move |value| {
            let mut changed = (*recipe).clone();
            change(&mut changed, value);
            recipe.set(changed);
        })
    }
    let slider = |(index, knob): (usize, &Knob)| {
        let oninput = changes(&recipe, move |recipe, value: f64| recipe.sizes[index] = value as usize);
        html! {
            <Slider key={knob.name} label={Prose::from(knob.name)} value={recipe.sizes[index] as f64}
                range={(knob.least as f64, knob.most as f64, 1.0)} {oninput}/>
        }
    };
    let set_seed = changes(&recipe, |recipe, text: String| recipe.seed = text.parse().unwrap_or(recipe.seed));
    let shown = document.clone();
    let made = document.clone();
    let close = onclose.clone();
    let open = lab.on(move |lab, _| {
        lab.open(Document::clone(&made), None);
        close.emit(());
    });
    html! {
        <Dialog title="Generate" onclose={onclose}>
            <div class="row wrap spread">
                {select("Family", Family::ALL.map(|family| family.title().to_owned()), recipe.family as usize,
                    changes(&recipe, |recipe, index: usize| *recipe = Recipe::new(Family::ALL[index])))}
                if recipe.family.has_rule() {
                    <div class="row">{"k"}
                        {choice("Rule for k", Rule::ALL.map(|rule| (rule, rule.title())), recipe.rule,
                            changes(&recipe, |recipe, rule| recipe.rule = rule))}</div>
                }
            </div>
            <div class="knobs">{for recipe.family.knobs().iter().enumerate().map(slider)}</div>
            <Picture class="preview" name="Preview" draw={move |size| still(&shown, None, size)}/>
            <p class="note centered">{document.graph.size()}</p>
            <div class="row wrap">
                if recipe.family.has_seed(recipe.rule) {
                    {"Seed"}
                    <Field name="Seed" is_number=true value={recipe.seed.to_string()} oncommit={set_seed}/>
                    <button type="button" onclick={changes(&recipe, |recipe, _| recipe.seed = fresh_seed())}>
                        {"Another"}</button>
                }
                <span class="gap"/>
                <button type="button" class="primary" onclick={open}>{"Open in the Lab"}</button>
            </div>
        </Dialog>
    }
}
