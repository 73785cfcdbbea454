//! The two results that rest on weighted copies of a hard hypergraph.

use super::{
    Standing, block, claim, digits_slider, figure, open_button, slider, text, titled, values, whole_power,
};
use crate::app::store::{Lab, LabProps};
use crate::drawing::analysis::families::{COPY_DIGITS, copy_curve, copy_curves, copy_ratios};
use crate::model::cost::power;
use crate::model::number::rounded;
use crate::theory::copies::Copies;
use yew::prelude::*;

fn stand_in(lab: &Lab, copies: Copies) -> Html {
    let make = move || {
        titled("Weighted copies", copies.graph())
            .map(|document| document.with_settings(|settings| settings.p = copies.p))
    };
    html! {
        <>
            <p class="note">{"The real hypergraphs are far too large to draw. The Lab can show the same \
                weights on copies of a four-vertex clique."}</p>
            {open_button(lab, "Open a stand-in in the Lab", (copies.count <= 1_000.0).then_some(make))}
        </>
    }
}

#[component]
pub fn Hardness(LabProps { lab }: &LabProps) -> Html {
    let (digits, p) = (use_state(|| 0.7), use_state(|| 1.0));
    let copies = Copies { count: whole_power(*digits), p: *p };
    let curve = use_memo(*p, |&p| copy_curve(p, Copies::easy_cost));
    let (easy, hard, limit) = (copies.easy_cost(), copies.hard_cost(), power(*p + 1.0, *p + 1.0));
    let words = html! {
        <>
            {text("There are hypergraphs for which it is NP-hard to tell two cases apart. In the easy \
                case, $r$ vertices cover every edge exactly once. In the hard case, any $tr$ vertices \
                leave about $e^{−t}$ of the edges, as random ones would.")}
            {text("Take disjoint copies, and give the $i$-th the weight $1/i^{p+1}$. The easy case \
                finishes them one by one. The hard case has to keep wearing down all the early copies, \
                and gets to each later one about $p + 1$ times as late. The curves are for large $r$.")}
            {digits_slider("Copies", &digits, 0.0, COPY_DIGITS)}
            {slider("$p$", &p, (1.0, 4.0, 0.25))}
            {values([
                ("Cost of the easy case", rounded(easy, 3)),
                ("Cost of the hard case", rounded(hard, 3)),
                ("Ratio", rounded(hard / easy, 3)),
                ("Its limit, $(p + 1)^{p+1}$", rounded(limit, 3)),
            ])}
            {claim(Standing::Proved, "The ratio tends to $(p + 1)^{p+1}$, whose $p$-th root is $δ_p$. An \
                algorithm that beat $δ_p$ would tell the cases apart, so there is none unless P = NP.")}
            {stand_in(lab, copies)}
        </>
    };
    let curves = copy_curves(copies, ["easy case", "hard case"], Copies::easy_curve);
    block(
        words,
        html! {
            <>{figure("Coverage in the two cases", curves)}
                {figure("As the copies grow", copy_ratios((*curve).clone(), (copies.count, hard / easy), limit, None))}</>
        },
    )
}

#[component]
pub fn Preemption(LabProps { lab }: &LabProps) -> Html {
    let digits = use_state(|| 0.7);
    let copies = Copies { count: whole_power(*digits), p: 1.0 };
    let curve = use_memo((), |()| copy_curve(1.0, Copies::preemptive_cost));
    let ratio = |copies: Copies| copies.hard_cost() / copies.preemptive_cost();
    let first_above =
        (1..100).map(f64::from).find(|&count| ratio(Copies { count, ..copies }) > 2.0).unwrap_or(f64::NAN);
    let words = html! {
        <>
            {text("A preemptive schedule may split vertices, and covers an edge once its members' mass \
                reaches $k$. Unlike the LP, it gets no credit for covering a part.")}
            {claim(Standing::Refuted, "Im, Sviridenko and van der Zwaan conjectured that some real order \
                always costs at most twice as much.")}
            {text("Take copies of a hypergraph in which each edge holds $1/r$ of the vertices, but any \
                $tr$ vertices leave about $e^{−t}$ of the edges. Give the $i$-th the weight $1/i^2$. \
                Serving a copy evenly covers all of it in time $r$, which no real order can match. The \
                curves are for large $r$.")}
            {digits_slider("Copies", &digits, 0.0, COPY_DIGITS)}
            {values([
                ("Preemptive schedule", rounded(copies.preemptive_cost(), 3)),
                ("Best real order", rounded(copies.hard_cost(), 3)),
                ("Ratio", rounded(ratio(copies), 3)),
            ])}
            {claim(Standing::Observed, &format!("The ratio passes 2 at {first_above} copies."))}
            {claim(Standing::Proved, "It tends to 4. Their method loses another factor 2 on the way to a \
                preemptive schedule, so it cannot get below 8.")}
            {stand_in(lab, copies)}
        </>
    };
    let curves = copy_curves(copies, ["preemptive", "best real order"], Copies::preemptive_curve);
    let ratios = copy_ratios((*curve).clone(), (copies.count, ratio(copies)), 4.0, Some(2.0));
    block(words, html! { <>{figure("The two schedules", curves)}{figure("As the copies grow", ratios)}</> })
}
