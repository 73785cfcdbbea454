//! The rounds of cuts, and the family on which the plain LP fails.

use super::{
    Standing, block, claim, figure, open_button, picks, slider, text, titled, use_solved, values, waiting,
};
use crate::app::store::{Lab, LabProps, Same};
use crate::app::ui::{Picture, choice};
use crate::document::Document;
use crate::document::examples::Example;
use crate::drawing::analysis::families::{MOST_SHARED, sunflower_gap};
use crate::drawing::analysis::{instance, matrix};
use crate::drawing::graph::{self, Camera};
use crate::drawing::ink::Ink;
use crate::film::prose::{amount, list, name};
use crate::film::{Look, Solved};
use crate::model::number::{counted, short};
use crate::theory::knapsack::Sunflower;
use yew::prelude::*;

#[component]
pub fn View(LabProps { lab }: &LabProps) -> Html {
    let has_cuts = lab.own_film().is_some_and(|film| film.run().groundwork.lp.rounds.len() > 1)
        && lab.document().positions.is_some();
    let (source, shared) = (use_state(|| None::<Option<Example>>), use_state(|| 3.0));
    let chosen = source
        .filter(|source| source.is_some() || has_cuts)
        .unwrap_or((!has_cuts).then_some(Example::Worked));
    let document = use_memo((chosen, Same(lab.document().clone())), |(chosen, own)| {
        chosen.map_or_else(|| Document::clone(own), Example::document)
    });
    let solver = use_solved(document);
    let sources = [
        (None, "The Lab's"),
        (Some(Example::Worked), "Worked example"),
        (Some(Example::KnapsackCover), "Shared vertices"),
    ];
    let picker = choice(
        "Instance",
        sources.into_iter().skip(usize::from(!has_cuts)),
        chosen,
        picks(&source).reform(Some),
    );

    let family = Sunflower { shared: *shared as usize };
    let words = html! {
        <>
            <h3>{"A gap without limit"}</h3>
            {text("Let every edge need all of $s$ shared vertices and one of its own, and take $s(s − 1)$ \
                such edges. The plain LP serves one shared vertex $s + 1$ times and calls everything \
                covered. A real order has to visit every vertex.")}
            {slider("Shared vertices", &shared, (2.0, MOST_SHARED as f64, 1.0))}
            {values([
                ("Plain LP", short(family.plain_lp())),
                ("With knapsack cover", short(family.lp())),
                ("Optimum", short(family.optimum())),
            ])}
            {claim(Standing::Proved, &format!("The plain LP's gap is {:.2} here and grows like $s$. With \
                the rows it is {:.2}.", family.optimum() / family.plain_lp(), family.optimum() / family.lp()))}
            {open_button(lab, "Open in the Lab", Some(move || titled("Shared vertices", family.graph())))}
        </>
    };
    let rounds = solver.own_film().map(|film| {
        html! {
            <Rounds key={format!("{chosen:?}")} lab={lab.clone()} solved={Same(film.solved.clone())}
                document={Same(solver.document().clone())} {picker}/>
        }
    });
    html! {
        <>{rounds.unwrap_or_else(waiting)}{block(words, figure("The gap", sunflower_gap(family.shared)))}</>
    }
}

#[derive(Properties, PartialEq)]
struct RoundsProps {
    lab: Lab,
    solved: Same<Solved>,
    document: Same<Document>,
    picker: Html,
}

#[component]
fn Rounds(RoundsProps { lab, solved, document, picker }: &RoundsProps) -> Html {
    let (round_number, cut_number) = (use_state(|| 1.0), use_state(|| 1.0));
    let (graph, rounds) = (&solved.graph, &solved.run.groundwork.lp.rounds);
    let index = (*round_number as usize).min(rounds.len()).saturating_sub(1);
    let Some(round) = rounds.get(index) else {
        return html! { <>{picker.clone()}{text("This instance was solved without rounds.")}</> };
    };
    let cut = round.cuts.get((*cut_number as usize).min(round.cuts.len()).saturating_sub(1)).cloned();
    let verdict = cut.as_ref().map_or("No row is violated any more, so this $x$ solves the full LP.".to_owned(), |cut| {
        let edge = &graph.edges()[cut.edge];
        format!(
            "After slot {}, the LP counts {} as {} covered. Set aside $S$ = {{{}}}, ringed in the drawing. \
             The other members must supply {} × the covered fraction, but have only {}, which \
             allows {}.",
            cut.slot,
            name(&edge.name),
            amount(cut.claimed),
            list(cut.ignored.iter().map(|&v| name(&graph.vertices()[v]))).replace(" and ", ", "),
            edge.k - cut.ignored.len(),
            amount(cut.allowed * (edge.k - cut.ignored.len()) as f64),
            amount(cut.allowed)
        )
    });
    let (opened, drawn, lit) = (document.clone(), document.clone(), cut.clone());
    let words = html! {
        <>
            {text("The plain LP lets one member stand in for many. So for each set $S$ of members, a row \
                makes the others supply the rest. With $y_v$ the mass of $v$ so far and $c$ the covered \
                fraction:")}
            {text("$∑_{v ∈ e, v ∉ S} y_v ≥ (k − |S|) c$")}
            {text("There are too many rows to list. The solver starts without them, adds those that are \
                violated most, and solves again.")}
            {picker.clone()}
            {slider("Round", &round_number, (1.0, rounds.len() as f64, 1.0))}
            if round.cuts.len() > 1 {
                {slider("Violated row", &cut_number, (1.0, round.cuts.len() as f64, 1.0))}
            }
            {text(&format!("In round {} the LP's value is *{}*, with {}. {verdict}",
                index + 1, short(round.value), counted(round.cuts.len(), "violated row", "violated rows")))}
            {open_button(lab, "Open in the Lab", Some(move || Ok(Document::clone(&opened))))}
        </>
    };
    let slots = rounds.iter().map(|round| round.x.slots()).max().unwrap_or(1);
    let rows: Vec<_> = graph
        .vertices()
        .iter()
        .enumerate()
        .map(|(v, name)| (name.clone(), Vec::from_iter((1..=slots).map(|t| round.x.mass(v, t)))))
        .collect();
    let draw = move |size| {
        let points = drawn.points().unwrap_or_default();
        let picture = graph::Picture::new(&drawn.graph, points, Camera::fit(points, size), size);
        picture.scene(
            Look::still(&drawn.graph, None),
            lit.as_ref().map_or(&[], |cut| &cut.ignored),
            lit.as_ref().map(|cut| cut.edge),
        )
    };
    let figures = html! {
        <>
            <div class="panel half"><b>{"x in this round, by slot"}</b><Picture name="x in this round"
                draw={move |size| matrix(&rows, Ink::X, cut.as_ref().map(|cut| cut.slot), size)}/></div>
            <div class="panel half"><b>{"The edge, and its set S"}</b><Picture
                name="The violated row on the hypergraph" {draw}/></div>
            {figure("The bound rises", instance::rounds(rounds, index, solved.run.best_cost()))}
        </>
    };
    block(words, figures)
}
