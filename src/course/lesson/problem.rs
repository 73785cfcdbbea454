//! The first chapters: the problem, greedy, the LP, and why plain rounding fails.

use super::{BLANK, Chapter, Reaction, Seen, ratio, reaction};
use crate::document::examples::Example;
use crate::document::{Cursor, Stage};
use crate::film::prose::{amount, marked_up};
use crate::film::question::{Answer, Question};
use crate::model::number::{counted, short};

fn trial_reaction(seen: &Seen, goal: f64, praise: &str) -> Reaction {
    let cost = seen.film.trial.order.cost;
    let waiting = format!("Your order costs {}. Get it down to {}.", short(cost), short(goal));
    reaction(cost <= goal, format!("Your order costs {}. {praise}", short(cost)), waiting)
}

pub const ORDER: Chapter = Chapter {
    key: "order",
    title: "Order these yourself",
    example: Example::Search,
    text: |film| {
        vec![
            format!(
                "A search engine has {} results for “jaguar” and must put one in each *slot*. Each \
            outline is an *edge*: a group of users, with the results that are of use to them.",
                film.graph().n()
            ),
            "A group reads from the top until it has $k$ useful results. That slot is its *cover time*. An \
         order costs the sum of the cover times, each multiplied by the group's weight $w$."
                .to_owned(),
            "The chart shows the weight that is still waiting in each slot, so the cost is the area under \
         it."
            .to_owned(),
        ]
    },
    task: "Drag the round tokens in the bottom row into a cheaper order.",
    react: |seen| {
        trial_reaction(
            seen,
            seen.film.run().best_cost() + 4.0,
            "That is close to the best there is. Finding the very best order is NP-hard, so we want a \
             method that always comes close.",
        )
    },
    ..BLANK
};

pub const GREEDY: Chapter = Chapter {
    key: "greedy",
    title: "Greedy, and where it fails",
    example: Example::GreedyLoses,
    prepare: |document| document.trial = ["a", "b", "c", "d"].map(String::from).into(),
    text: |film| {
        vec![
            "For a while, let every edge need just one member. The obvious method is *greedy*: always \
             place the vertex that covers the most waiting weight."
                .to_owned(),
            format!(
                "Here it picks a, b, c and d, each a little better than p or q at the time, and pays \
                 {}. With $k = 1$ greedy is never more than 4 times too dear. With larger $k$ it has no \
                 such promise.",
                short(film.run().groundwork.greedy.cost)
            ),
        ]
    },
    task: "The bottom row is greedy's order. Beat it.",
    react: |seen| {
        trial_reaction(
            seen,
            seen.film.run().groundwork.greedy.cost - 1.0,
            "Looking ahead wins. A linear program can look ahead for us.",
        )
    },
    ..BLANK
};

pub const FRACTIONS: Chapter = Chapter {
    key: "fractions",
    title: "Fractions are cheaper",
    cursor: Cursor { stage: Stage::X, step: 0 },
    text: |film| {
        vec![
            "Let a slot be shared. $x_{v,t}$ is the fraction of vertex $v$ in slot $t$, and each slot \
             holds one unit. An edge counts as covered as far as its members' fractions add up."
                .to_owned(),
            format!(
                "The cheapest such $x$ solves a linear program. Every real order is also an $x$, so no \
                 order beats it. Here the best order costs {}.",
                short(film.run().best_cost())
            ),
        ]
    },
    task: "Step forward with ▶ or the right arrow key until the LP has covered everything.",
    react: |seen| {
        let (film, lp) = (seen.film, &seen.film.run().groundwork.lp);
        let slots = film.index(seen.cursor).saturating_sub(film.steps_of(Stage::X).start);
        reaction(
            slots >= lp.uncovered.len(),
            format!(
                "The LP pays only {}. That is a floor under every order, but it is no order. We have \
                 to round it.",
                short(lp.upper)
            ),
            format!(
                "After {}, weight {} is uncovered.",
                counted(slots, "slot", "slots"),
                short(lp.uncovered.get(slots).copied().unwrap_or(0.0))
            ),
        )
    },
    ..BLANK
};

pub const PLAIN: Chapter = Chapter {
    key: "plain",
    title: "Plain rounding fails",
    example: Example::PlainRounding,
    cursor: Cursor::end_of(Stage::X),
    text: |film| {
        vec![
            format!(
                "The simplest rounding reads each row of $x$ as the chances of that vertex's slot. The \
                 LP covers the heavy edges with half of each end, and then has no use for the other \
                 halves: they come last. It pays {}.",
                short(film.run().fractional_cost())
            ),
            "Each vertex is rounded on its own. If both ends of an edge miss their early half, the edge \
             waits for all the light vertices. With more of those and \
             heavier edges, the loss has no limit."
                .to_owned(),
        ]
    },
    task: "Work out how often that happens.",
    question: Some(|film| {
        let misses = [0, 1].map(|v| 1.0 - film.x().total(v, 2));
        Question {
            prompt: marked_up("What is the chance that neither *a* nor *b* gets one of the first two slots?"),
            answer: Answer::Number(misses[0] * misses[1]),
            solution: format!(
                "They miss independently: {} · {} = {}.",
                amount(misses[0]),
                amount(misses[1]),
                amount(misses[0] * misses[1])
            )
            .into(),
        }
    }),
    react: |seen| {
        reaction(
            seen.is_answered,
            format!(
                "So the average rounded order costs {} times the LP here. An edge that was unlucky \
                 needs further chances, and soon.",
                ratio(seen.film)
            ),
            String::new(),
        )
    },
    ..BLANK
};
