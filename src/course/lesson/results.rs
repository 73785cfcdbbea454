//! The last chapters: the theorems, and what is open.

use super::{BLANK, Chapter, Control, ratio, reaction};
use crate::document::examples::Example;
use crate::document::{Cursor, Stage};
use crate::film::prose::amount;
use crate::film::question::{Answer, Question};
use crate::model::Kind;
use crate::model::number::{rounded, short};
use crate::rounding::{Kernel, KernelName};
use crate::theory::guarantee::Proof;
use crate::theory::tail::Tail;

pub const KNAPSACK: Chapter = Chapter {
    key: "knapsack",
    title: "Larger k, and knapsack cover",
    example: Example::KnapsackCover,
    prepare: |document| document.settings.knapsack_cover = false,
    cursor: Cursor::end_of(Stage::X),
    control: Control::KnapsackCover,
    text: |_| {
        vec![
            "Now edges need $k$ members. If the LP only asks for $k$ units of mass, it cheats: it serves a \
         shared vertex again and again."
                .to_owned(),
            "Let $y_v$ be the mass of $v$ so far, and $c$ the fraction of the edge that counts as covered. \
         A *knapsack-cover row* sets aside any set $S$ of members, and makes the others supply \
         the rest:"
                .to_owned(),
            "$∑_{v ∉ S} y_v ≥ (k − |S|) c$".to_owned(),
            format!(
                "With these rows and a sharp bound on sums of coin flips, $β = {}$ gives the theorem: \
            *{} times the LP*, for any requirements.",
                rounded(Tail::Theorem.best().0, 2),
                rounded(Tail::Theorem.best().1, 3)
            ),
        ]
    },
    task: "Switch the knapsack-cover rows on.",
    react: |seen| {
        let run = seen.film.run();
        let bound = format!(
            "The LP's bound is {}, and the best order costs {}.",
            short(run.lower_bound()),
            short(run.best_cost())
        );
        reaction(run.settings.knapsack_cover, format!("{bound} Now no vertex counts twice."), bound)
    },
    ..BLANK
};

pub const GRAPHS: Chapter = Chapter {
    key: "graphs",
    title: "Graphs and their kernel",
    example: Example::VertexCover,
    prepare: |document| document.settings.kernel = Some(KernelName::Harmonic),
    cursor: Cursor::end_of(Stage::Z),
    control: Control::Kernel,
    text: |_| {
        vec![
            "In a graph, one end of every edge gets at least half a unit. So a kernel need not grow \
             slivers; it only has to double a mass. A tail that falls like $1/t^3$ does that. For \
             mass in slot $t′$:"
                .to_owned(),
            r"$K(t, t′) = \frac{4t′(t′+1)}{t(t+1)(t+2)}$".to_owned(),
        ]
    },
    task: "Switch to the cubic kernel, and watch the load.",
    react: |seen| {
        let run = seen.film.run();
        let state = format!(
            "The load is at most {}, and the average order costs {} times the LP.",
            amount(run.kernel.load_cap()),
            ratio(seen.film)
        );
        reaction(
            run.kernel == Kernel::Cubic,
            format!(
                "{state} Spreading and crowding now lose 4/3 each, which proves {}. No rounding of \
                 this LP can promise less.",
                amount(Proof::of(Kind::Msvc, 1.0).ratio())
            ),
            state,
        )
    },
    ..BLANK
};

pub const OPEN: Chapter = Chapter {
    key: "open",
    title: "What is still open",
    example: Example::Worked,
    cursor: Cursor::end_of(Stage::Sigma),
    text: |film| {
        vec![
            format!(
                "That is the whole algorithm: solve, spread, land, break ties. Here it averages {} \
                 times the LP, and it can never average more than {}.",
                ratio(film),
                rounded(Tail::Theorem.best().1, 3)
            ),
            format!(
                "Even a perfect bound on the coin flips would bring this proof only to {}. Bhangale \
                 and Zhang have since published an algorithm with the ratio 4.509. Beating 4 is \
                 NP-hard, even when every $k$ is 1.",
                rounded(Tail::Floor.best().1, 3)
            ),
        ]
    },
    task: "One last question.",
    question: Some(|_| Question {
        prompt: "Which of these is still open?".into(),
        answer: Answer::Choice {
            options: [
                ("A ratio of 4 when every k is 1", false),
                ("A ratio of 4 for any k", true),
                ("A ratio below 5 for any k", false),
            ]
            .map(|(text, is_right)| (text.to_owned(), is_right))
            .into(),
            several: false,
        },
        solution: "The other two are theorems that you have just seen.".into(),
    }),
    react: |seen| {
        reaction(
            seen.is_answered,
            "That is the end. The Analysis tab has each step of the proofs to \
             play with, and the exercises let you practise."
                .to_owned(),
            String::new(),
        )
    },
    ..BLANK
};
