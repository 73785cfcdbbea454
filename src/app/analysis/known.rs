//! The known ratios and hardness results, with their sources.

use super::prose;
use super::text;
use yew::prelude::*;

const HEADINGS: [&str; 4] = ["Problem", "This rounding [1]", "By other means", "Limit"];

const ROWS: [[&str; 4]; 5] = [
    ["Min sum vertex cover", "16/9", "2 [2], then 1.999946 [3]", "This LP has a gap of 16/9 [1]"],
    ["Min sum set cover", "4", "4, by greedy [2]", "Below 4 is NP-hard [2]"],
    [
        "Min latency set cover",
        "$e$",
        "$e$ [4]; 2, as a scheduling problem [5]",
        "Below 2 is hard under a variant of the Unique Games Conjecture [6]",
    ],
    [
        "Generalized min sum set cover",
        "4.642",
        "485 [7], 28 [8], 12.4 [9]; since then 4.509 [10]",
        "Below 4 is NP-hard [2]",
    ],
    [
        "$ℓ_p$ norm, with every $k = 1$",
        "$δ_p = (p + 1)^{1 + 1/p}$",
        "$δ_p$, by greedy [1]",
        "Below $δ_p$ is NP-hard [1]",
    ],
];

const SOURCES: [&str; 10] = [
    "Bansal, Batra, Farhadi and Tetali: Improved Approximations for Min Sum Vertex Cover and Generalized \
     Min Sum Set Cover",
    "Feige, Lovász and Tetali, 2004",
    "Barenholz, Feige and Peleg, 2006",
    "Hassin and Levin, 2005",
    "Woeginger, 2003, for the reduction; Hall, Schulz, Shmoys and Wein, 1997, among others, for the ratio",
    "Bansal and Khot, 2009",
    "Bansal, Gupta and Krishnaswamy, 2010",
    "Skutella and Williamson, 2011",
    "Im, Sviridenko and van der Zwaan, 2014",
    "Bhangale and Zhang: A 4.509-Approximation Algorithm for Generalized Min Sum Set Cover, ICALP 2026",
];

pub fn view() -> Html {
    let row = |[problem, cells @ ..]: [&str; 4]| {
        let cell =
            |(text, heading): (&str, &&'static str)| html! { <td data-heading={*heading}>{prose(text)}</td> };
        html! { <tr><th scope="row">{prose(problem)}</th>
                {for cells.into_iter().zip(&HEADINGS[1..]).map(cell)}</tr>
        }
    };
    html! {
        <>
            {text("Everything in this table is proved. Whether 4 can be reached for any requirements is \
                open. Sources 2 to 9 are given as source 1 reports them.")}
            <div class="panel">
                <table class="wordy"><thead><tr>
                    {for HEADINGS.map(|heading| html! { <th scope="col">{heading}</th> })}</tr></thead><tbody>
                    {for ROWS.map(row)}</tbody></table>
            </div>
            <ol class="note sources" aria-label="Sources">
                {for SOURCES.map(|source| html! { <li>{source}</li> })}</ol>
        </>
    }
}
