//! Disjoint cliques, and the gap of 16/9.

use super::{
    Standing, block, claim, digits_slider, figure, open_button, slider, text, titled, use_solved, values,
    whole_power,
};
use crate::app::store::LabProps;
use crate::document::Document;
use crate::drawing::analysis::families::{CLIQUE_DIGITS, clique_curve, clique_ratios, clique_schedules};
use crate::model::number::{count, rounded, short};
use crate::theory::cliques::{Cliques, cost};
use yew::prelude::*;

/// The most edges that the view hands to the solver, and to the Lab.
const CHECKED_EDGES: f64 = 500.0;
const OPENED_EDGES: f64 = 60_000.0;

#[component]
pub fn View(LabProps { lab }: &LabProps) -> Html {
    let (size_digits, count_digits, epsilon) = (use_state(|| 1.0), use_state(|| 0.6), use_state(|| 0.01));
    let (largest, number, slope) =
        (whole_power(*size_digits) as usize, whole_power(*count_digits) as usize, *epsilon);
    let cliques = Cliques::family(largest, number, slope);
    let curve = use_memo(slope, |&slope| clique_curve(slope));
    let is_small = cliques.edges() <= CHECKED_EDGES;
    let checked = use_memo(is_small.then(|| cliques.0.clone()), |sizes| {
        Document::new("", Cliques(sizes.clone().unwrap_or_default()).graph().unwrap_or_default())
    });
    let solver = use_solved(checked);
    let (fractional, integral) = (cost(&cliques.fractional()), cost(&cliques.integral()));
    let check = match solver.own_film().map(|film| film.run()) {
        _ if !is_small => {
            "This member is too large to check as you drag. Small ones are handed to the solver.".to_owned()
        }
        None => "The solver is checking this member…".to_owned(),
        Some(run) => format!(
            "The solver puts the LP between {} and {}, and its best order costs {}.",
            short(run.lower_bound()),
            short(run.fractional_cost()),
            short(run.best_cost())
        ),
    };
    let make = move || titled("Disjoint cliques", Cliques::family(largest, number, slope).graph());
    let words = html! {
        <>
            {text("Take $k$ disjoint cliques, the $i$-th with $⌊N i^{−(2/3 + ε)}⌋$ vertices. The LP \
                finishes one clique after another with half of each vertex. A real order needs all \
                vertices but one, and does best by always taking from the largest clique left.")}
            {digits_slider("$N$", &size_digits, 1.0, CLIQUE_DIGITS)}
            {digits_slider("$k$", &count_digits, 0.0, CLIQUE_DIGITS - 1.0)}
            {slider("$ε$", &epsilon, (0.01, 0.3, 0.01))}
            {values([
                ("Vertices", count(cliques.vertices())),
                ("The LP's schedule", short(fractional)),
                ("The best order", short(integral)),
                ("Ratio", rounded(integral / fractional, 4)),
            ])}
            {claim(Standing::Proved, "As $N$ and $k$ grow and $ε$ shrinks, the ratio tends to 16/9. So no \
                rounding of this LP can promise less than the cubic kernel does.")}
            {claim(Standing::Observed, &check)}
            {open_button(lab, "Open in the Lab", (cliques.edges() <= OPENED_EDGES).then_some(make))}
        </>
    };
    let ratios = clique_ratios((*curve).clone(), (largest as f64, integral / fractional));
    block(
        words,
        html! {
            <>{figure("The two schedules", clique_schedules(&cliques))}
                {figure("The ratio climbs slowly", ratios)}</>
        },
    )
}
