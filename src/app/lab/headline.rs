//! The sentence about this step, and under it the formula in use.

use crate::app::store::{Lab, LabProps, Same};
use crate::app::ui::{Menu, prose};
use crate::document::Stage;
use crate::film::caption::{Caption, caption, chosen, trying};
use crate::film::{Act, Shot};
use crate::prose::sections;
use yew::prelude::*;

/// A headline with more letters than this is set in smaller type, so that it keeps its room.
const LONG_HEADLINE: usize = 104;

fn caption_of(lab: &Lab) -> Caption {
    let solved = lab.own_film().filter(|_| lab.solver.is_solved());
    if let Some((rung, lineup)) = lab.pointer.shown.and_then(|rung| Some((rung, lab.lineup(rung)?))) {
        return chosen(rung, lineup, solved);
    }
    match lab.shot(lab.step() as f64) {
        Some(Shot::Film(film, moment)) if moment.stage != Stage::Instance || moment.act != Act::Opening => {
            caption(film, film.steps[lab.step()])
        }
        Some(_) => trying(lab.document(), &lab.trial, solved),
        None => Caption::default(),
    }
}

#[component]
pub fn Headline(LabProps { lab }: &LabProps) -> Html {
    let sources = (lab.film.clone().map(Same), Same(lab.document().clone()), lab.solver.is_solved());
    let (is_long, headline, detail) = &*use_memo((sources, lab.step(), lab.pointer.shown), |_| {
        let Caption { headline, detail } = caption_of(lab);
        (headline.plain().chars().count() > LONG_HEADLINE, prose(&headline), prose(&detail))
    });
    let stage = lab.player.cursor.stage;
    let is_in_algorithm = stage != Stage::Instance && lab.pointer.shown.is_none();
    let is_stale = is_in_algorithm && !lab.has_final_pictures();
    let algorithm = use_callback(stage, |(), &stage| algorithm(stage));
    html! {
        <section class={classes!("headline", is_stale.then_some("stale"))} aria-label="This step">
            <p class={classes!("sentence", is_long.then_some("long"))} aria-live="polite" aria-atomic="true">
                {headline.clone()}</p>
            <div class="detail">
                <span>{detail.clone()}</span>
                if is_in_algorithm {
                    <Menu name="whole algorithm" content={algorithm}/>
                }
            </div>
        </section>
    }
}

fn algorithm(current: Stage) -> Html {
    let lines = sections!(lab::algorithm);
    let line = |((_, text), stage): ((&str, _), Stage)| {
        html! { <li class={stage.key()} aria-current={(stage == current).then_some("step")}>{prose(text)}</li> }
    };
    html! { <ol class="pseudocode" aria-label="Pseudocode">{for lines.iter().zip(Stage::ALL).map(line)}</ol> }
}
