//! One edge of the Lab's instance through the proof, and a table of all its edges.

use super::prose;
use super::{Standing, block, claim, figure, text, values, waiting};
use crate::app::route::navigate;
use crate::app::store::{LabProps, Same};
use crate::document::link::Route;
use crate::drawing::analysis::instance::edge_chances;
use crate::film::prose::{name, shortened};
use crate::film::{Solved, Subject};
use crate::jobs::{Job, Reply};
use crate::model::Kind;
use crate::model::number::{count, rounded};
use crate::theory::chain::{Chain, Link};
use std::rc::Rc;
use yew::prelude::*;

const ROWS: usize = 30;
type Column = (&'static str, fn(&Link) -> f64);
const COLUMNS: [Column; 5] = [
    ("$c_x$", |link| link.c_x),
    (r"$\text{E}[\text{Cov}_τ]$", |link| link.tau),
    ("$c_z$", |link| link.c_z.unwrap_or(f64::NAN)),
    (r"$\text{E}[\text{Cov}_σ]$", |link| link.sigma),
    (r"$\text{E}[\text{Cov}_σ] / c_x$", |link| link.sigma / link.c_x),
];

#[component]
pub fn View(LabProps { lab }: &LabProps) -> Html {
    let solution = lab.solver.solution.clone().filter(|_| lab.is_solved());
    let (chain, clerk) = (use_state(|| None::<(Same<Solved>, Same<Chain>)>), lab.background().clone());
    let set_chain = chain.setter();
    use_effect_with(solution.clone().map(Same), move |solution| {
        let Some(solution) = solution else { return };
        let solved = Same(solution.solved.clone());
        clerk.submit(
            Job::Chain(solved.graph.clone(), solution.problem.settings.clone()),
            Some(solution.groundwork.clone()),
            move |reply, _| {
                if let Reply::Chain(chain) = reply {
                    set_chain.set(Some((solved.clone(), Same(Rc::new(chain)))));
                }
            },
        );
    });
    let chain = (*chain)
        .clone()
        .filter(|(solved, _)| solution.is_some_and(|solution| Rc::ptr_eq(&solved.0, &solution.solved)));
    let (sorting, shown, picked) = (
        use_state(|| (COLUMNS.len() - 1, true)),
        use_state(|| ROWS),
        use_state(|| lab.pointer.pinned.and_then(Subject::edge)),
    );
    let order = use_memo((chain.clone(), *sorting), |(chain, (column, descends))| {
        let links = chain.as_ref().map_or(&[][..], |(_, chain)| &chain.links);
        let mut order = Vec::from_iter(0..links.len());
        let key = |e: usize| COLUMNS[*column].1(&links[e]) * if *descends { -1.0 } else { 1.0 };
        order.sort_by(|&a, &b| key(a).total_cmp(&key(b)));
        order
    });
    let Some((solved, chain)) = chain else { return waiting() };
    let Some(e) = picked.filter(|&e| e < order.len()).or(order.first().copied()) else {
        return text("The Lab's instance has no edges yet. Draw one there, or pick an example.");
    };

    let heading = |(index, (label, _)): (usize, Column)| {
        let (sorting, direction) = (
            sorting.clone(),
            (sorting.0 == index).then_some(if sorting.1 { "descending" } else { "ascending" }),
        );
        html! {
            <th scope="col" aria-sort={direction}><button type="button"
                onclick={move |_| sorting.set((index, *sorting != (index, true)))}><span class="unseen">
                {"Sort by "}</span>{prose(label)}</button></th>
        }
    };
    let cell = |value: f64| if value.is_nan() { "none".to_owned() } else { format!("{value:.4}") };
    let row = |&edge: &usize| {
        let (pick, link) = (picked.setter(), &chain.links[edge]);
        let label = format!("Edge {}", shortened(&solved.graph.edges()[edge].name));
        html! {
            <tr class={(edge == e).then_some("chosen")}>
                <th scope="row"><button type="button" aria-pressed={(edge == e).to_string()}
                    onclick={move |_| pick.set(Some(edge))}>{label}</button></th>
                {for COLUMNS.map(|(_, value)| html! { <td>{cell(value(link))}</td> })}
            </tr>
        }
    };
    let more = shown.clone();
    let open = lab.on(move |lab, _| {
        lab.pin(None);
        lab.pin(Some(Subject::Edge(e)));
        navigate(Route::Lab);
    });
    let words = html! {
        <>
            {text(&format!("The proof never looks at the whole instance. It follows one edge, here {} of \
                the Lab's instance, from what it costs the LP, $c_x$, to a bound $c_z$ on its expected \
                cover time in $τ$, and on to $σ$. Adding up with the weights gives the ratio.",
                name(&solved.graph.edges()[e].name)))}
            {inequalities(&solved, &chain.links[e])}
            if !chain.is_exact {
                {claim(Standing::Observed, "Expectations that are too dear to work out exactly are means \
                    of draws here.")}
            }
            <div class="row"><button type="button" onclick={open}>{"Open in the Lab"}</button></div>
        </>
    };
    html! {
        <>
            {block(words, figure("Still uncovered when the slot begins", edge_chances(&solved, e)))}
            <p class="note">{"All edges, at first with the tightest on top. Pick one to follow it, or a \
                heading to sort."}</p>
            <div class="panel scrolls" tabindex="0" role="group" aria-label="All edges">
                <table>
                    <thead><tr><th scope="col">{"Edge"}</th>
                        {for COLUMNS.into_iter().enumerate().map(heading)}</tr></thead>
                    <tbody>{for order.iter().take(*shown).map(row)}</tbody>
                </table>
                if order.len() > *shown {
                    <div class="row"><button type="button" onclick={move |_| more.set(*more + ROWS)}>
                        {format!("Show more of the {}", count(order.len()))}</button></div>
                }
            </div>
        </>
    }
}

fn inequalities(solved: &Solved, link: &Link) -> Html {
    let listed = values(
        COLUMNS[..4]
            .iter()
            .filter(|(_, value)| !value(link).is_nan())
            .map(|(label, value)| (*label, rounded(value(link), 4))),
    );
    let (Some(proof), Some(c_z)) = (solved.run.proof, link.c_z) else {
        return html! {
            <>{listed}
                {claim(Standing::Observed, "No theorem covers the Lab's present settings, so there is no $c_z$.")}</>
        };
    };
    let definition = match proof.kind {
        Kind::Msvc => r"For vertex cover, $c_z$ is $\text{E}[\text{Cov}_τ]$ itself.",
        Kind::Latency => {
            "For min latency, $c_z$ is the slot $t_e$ by which every member is sure to have landed."
        }
        Kind::Mssc if solved.run.settings.p > 1.0 => {
            "For $k = 1$, $c_z$ adds up $(t^p − (t−1)^p) \\text{exp}(−∑_v z_{v,<t})$. Cover times are \
             $p$-th powers here."
        }
        Kind::Mssc => r"For $k = 1$, $c_z$ adds up $\text{exp}(−∑_v z_{v,<t})$ over the slots.",
        Kind::Gmssc => {
            "For any $k$, $c_z = t_e + ∑_{t > t_e} P(z_{e,<t})$, where $z_e$ is the edge's own coverage \
             after spreading, $t_e$ the slot in which it reaches 1, and $P$ the tail bound."
        }
    };
    let step = |cause: &str, left: &str, factor: f64, right: &str, value: f64, base: f64| {
        let (limit, factor) = (factor * base, rounded(factor, 4));
        claim(
            Standing::Proved,
            &format!(
                "{cause}: ${left} ≤ {factor} {right}$. Here {} ≤ {}, with {:.0}% to spare.",
                rounded(value, 3),
                rounded(limit, 3),
                100.0 * (1.0 - value / limit)
            ),
        )
    };
    html! {
        <>
            {listed}
            {text(definition)}
            {step("Spreading", "c_z", proof.spreading, "c_x", c_z, link.c_x)}
            {step("Crowding", r"\text{E}[\text{Cov}_σ]", proof.crowding, "c_z", link.sigma, c_z)}
        </>
    }
}
