//! Greedy step by step, its dual solution, and ℓ_p norms.

use super::{Standing, block, claim, figure, open_button, picks, slider, text, use_solved, values, waiting};
use crate::app::store::{LabProps, Same};
use crate::app::ui::{Picture, choice};
use crate::document::edit::Edit;
use crate::document::examples::Example;
use crate::document::{Document, Stage};
use crate::drawing::analysis::instance::{dual, greedy_by_p, norms};
use crate::drawing::graph;
use crate::film::Shot;
use crate::film::prose::name;
use crate::film::{Act, Film, Look, Moment, Subject};
use crate::model::cost::power;
use crate::model::number::{count, rounded, short};
use crate::search::scores;
use crate::solve::Settings;
use crate::theory::greedy_dual::GreedyDual;
use crate::theory::guarantee::delta;
use std::rc::Rc;
use yew::prelude::*;

#[component]
pub fn View(LabProps { lab }: &LabProps) -> Html {
    let (source, p, slot) = (use_state(|| Some(Example::Patience)), use_state(|| 1.0), use_state(|| 1.0));
    let base = use_memo((*source, Same(lab.document().clone())), |(source, own)| {
        source.map_or_else(
            || own.edited(Edit::EveryKOne).map(|edited| edited.0).unwrap_or_default(),
            Example::document,
        )
    });
    // β = p + 1 is the harmonic kernel's own choice for p > 1, and is spelled out for graphs at p = 1.
    let document = use_memo((Same(base.clone()), *p), |(base, p)| Document {
        settings: Settings { p: *p, beta: Some(p + 1.0), ..Settings::default() },
        ..Document::clone(base)
    });
    let solver = use_solved(document.clone());
    let curve = use_memo(Same(base), |base| greedy_by_p(&base.graph));
    let film = use_memo(solver.own_film().map(|film| Same(film.solved.clone())), |solved| {
        let solved = solved.as_ref().filter(|solved| !solved.graph.edges().is_empty())?;
        let trial = solved
            .run
            .groundwork
            .greedy
            .vertices
            .iter()
            .map(|&v| solved.graph.vertices()[v].clone())
            .collect();
        Some(Same(Rc::new(Film::new(solved.0.clone(), &Document { trial, ..Document::default() }))))
    });
    let sources = [
        (Some(Example::Patience), "Patience"),
        (Some(Example::GreedyLoses), "Greedy loses"),
        (None, "The Lab's, with k = 1"),
    ];
    let picker = choice("Instance", sources, *source, picks(&source));
    let Some(film) = (*film).clone() else {
        let is_empty = document.graph.edges().is_empty();
        let reason = if is_empty { text("The Lab's instance has no edges yet.") } else { waiting() };
        return html! { <>{picker}{reason}</> };
    };

    let (graph, run, exponent) = (film.graph(), film.run(), film.run().settings.p);
    let (order, finish) = (&run.groundwork.greedy, film.solved.greedy.curve.len());
    let t = (*slot as usize).min(finish);
    let scores = scores(graph, &Vec::from_iter(film.trial.slots.iter().map(|&own| own < t)));
    let mut ranked: Vec<usize> = order.vertices[t - 1..].to_vec();
    ranked.sort_by(|&u, &v| scores[v].total_cmp(&scores[u]));
    let solution = GreedyDual::new(graph, order, exponent);
    let (opened, drawn, shown, next) =
        (document.clone(), solver.document().clone(), film.clone(), order.vertices[t - 1]);
    let score = |&v: &usize| {
        let remark = if v == next { ", which goes next" } else { "" };
        (format!("Score of {}{remark}", name(film.name(v))), short(scores[v]))
    };
    let check = match solution.is_feasible() {
        true => format!("All {} vertices pass that check in all {} slots.", count(graph.n()), count(finish)),
        false => "The check fails here.".to_owned(),
    };
    let words = html! {
        <>
            {text("When every $k$ is 1, greedy places the vertex that covers the most waiting weight. It \
                never looks at $p$, and yet it is within $δ_p = (p + 1)^{1 + 1/p}$ of the best $ℓ_p$ \
                norm for every $p$ at once.")}
            {picker}
            {slider("Slot", &slot, (1.0, finish as f64, 1.0))}
            {values(ranked.iter().take(5).map(score))}
            {text("Its run is also a dual solution. Each uncovered edge offers its weight to its members, \
                and a slot's price is the weight that greedy covers in it, both times $p t^{p−1}$. That \
                is feasible if no vertex is offered more than the price.")}
            {claim(Standing::Observed, &check)}
            {claim(Standing::Proved, &format!("The dual's value, {}, is at least greedy's cost {} over $p \
                + 1$. Its slots come $p + 1$ times as slowly, so no order costs less than that value \
                over $(p + 1)^p$, which is {}.",
                short(solution.value), short(order.cost), short(solution.lower_bound())))}
        </>
    };
    let draw = move |size| {
        let moment = Moment { stage: Stage::Instance, act: Act::Opening, share: 1.0, time: t as f64 - 1.0 };
        graph::fitted(drawn.points(), Look::of(Shot::Film(&shown, moment), Some(Subject::Vertex(next))), size)
    };
    let figures = html! {
        <><div class="panel"><b>{"Greedy's picks so far, with the next one ringed"}</b>
            <Picture name="Greedy's picks so far" {draw}/></div>
            {figure("The dual solution", dual(&solution, t))}</>
    };

    let norm = |cost: f64| libm::pow(cost, 1.0 / exponent);
    let longest = film.solved.best.curve.len();
    let last_share =
        film.solved.best.uncovered_after(longest - 1) * power(longest as f64, exponent) / run.best_cost();
    let best = if run.optimum().is_some() { "Optimum" } else { "Best found" };
    let norm_words = html! {
        <>
            <h3>{"A larger p"}</h3>
            {text("The norm is the $p$-th root of the cost. As $p$ grows, the edge that waits longest \
                outweighs all others, and the best order changes to finish sooner.")}
            {slider("$p$", &p, (1.0, 8.0, 0.25))}
            {values([
                (format!("{best}, norm"), rounded(norm(run.best_cost()), 3)),
                ("Greedy".to_owned(), rounded(norm(order.cost), 3)),
                ("Rounding with $β = p + 1$, on average".to_owned(), rounded(norm(run.expected_cost()), 3)),
                ("$δ_p$".to_owned(), rounded(delta(exponent), 3)),
            ])}
            {claim(Standing::Observed, &format!("The best order begins with {} and finishes in slot \
                {longest}; greedy finishes in slot {finish}. The edges covered last pay {:.0}% of the \
                best order's cost.", name(film.name(run.best()[0])), 100.0 * last_share))}
            {open_button(lab, "Open in the Lab", Some(move || Ok(Document::clone(&opened))))}
        </>
    };
    let ratios = norms((*curve).clone(), exponent, norm(run.expected_cost() / run.best_cost()));
    html! { <>{block(words, figures)}{block(norm_words, figure("Ratios of norms", ratios))}</> }
}
