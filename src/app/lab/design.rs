//! The family of kernels beside stage 3, with what each member costs.

use super::settings::{set_member, sets};
use crate::app::store::{Lab, LabProps};
use crate::app::ui::{Slider, prose};
use crate::film::design::STEEPEST_DECAY;
use crate::model::Kind;
use crate::model::number::{rounded, short};
use crate::prose::{amount, say};
use crate::rounding::Member;
use crate::state::EditAction;
use yew::prelude::*;

/// Where the slider from the harmonic kernel to the cubic one begins.
const HARMONIC: Member = Member { beta: 2.0, decay: 0.0 };

fn blend(share: f64) -> Member {
    Member {
        beta: HARMONIC.beta + share * (Member::CUBIC.beta - HARMONIC.beta),
        decay: share * Member::CUBIC.decay,
    }
}

#[component]
pub fn DesignSheet(LabProps { lab }: &LabProps) -> Html {
    let Some(run) = lab.finished_film().map(|film| film.run()) else { return html! {} };
    let member_of =
        |lab: &Lab| lab.document().settings.kernel_for(&lab.document().graph).member().unwrap_or(HARMONIC);
    let member = member_of(lab);
    let changes = |change: fn(Member, f64) -> Member| {
        lab.on(move |lab, value| set_member(lab, change(member_of(lab), value)))
    };
    let onrelease = lab.does(EditAction::EndGesture);
    let reset = sets(lab, None, |settings, _: MouseEvent| {
        settings.kernel = None;
        settings.beta = None;
        settings.decay = None;
    });
    let share = (member.decay / Member::CUBIC.decay).min(1.0);
    let figure = |name: &str, value: String| html! { <div><dt>{name}</dt><dd>{value}</dd></div> };
    html! {
        <div class="side" role="group" aria-label="Design a kernel">
            <h2>{"Design a kernel"}</h2>
            <p>{prose(&say!(lab::design::intro))}</p>
            <Slider label={say!(lab::design::strength)} value={member.beta} range={(0.5, 8.0, 0.05)}
                oninput={changes(|member, beta| Member { beta, ..member })} onrelease={&onrelease}/>
            <Slider label={say!(lab::design::decay)} value={member.decay} range={(0.0, STEEPEST_DECAY, 0.05)}
                oninput={changes(|member, decay| Member { decay, ..member })} onrelease={&onrelease}/>
            <Slider label={say!(lab::design::blend)} value={share} range={(0.0, 1.0, 0.025)}
                shown={if member == blend(share) { format!("{:.0}%", share * 100.0) } else { "–".to_owned() }}
                oninput={changes(|_, share| blend(share))} {onrelease}/>
            <dl class="figures">
                {figure("Load", amount(run.kernel.load_cap()))}
                {figure(if run.exact_expectation.is_some() { "Expected cost, exactly" } else { "Mean cost of the draws" }, short(run.expected_cost()))}
                {figure("Proved ratio", run.guarantee().map_or("none".to_owned(), |ratio| rounded(ratio, 3)))}
            </dl>
            if lab.document().graph.kind() == Kind::Latency && run.settings.p == 1.0 {
                <p>{prose(&say!(lab::design::latency))}{" "}
                    <button type="button" class="link" onclick={lab.on(|lab, _| set_member(lab, Member::LATENCY))}>{"Use it"}</button></p>
            }
            <div class="row wrap">
                <button type="button" onclick={reset}>{"The paper's kernel"}</button>
                <span>{prose(&say!(lab::design::map))}</span>
            </div>
        </div>
    }
}
