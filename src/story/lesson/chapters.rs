//! The chapters. Their numbers come from the film or from `theory`.

use super::{Chapter, Control, Reaction, Seen};
use crate::model::Kind;
use crate::model::number::{counted, rounded, short};
use crate::rounding::{Kernel, KernelName};
use crate::story::examples::Example;
use crate::story::prose::{amount, list, name};
use crate::story::question::{Answer, Question};
use crate::story::{Cursor, Film, Stage, Subject};
use crate::theory::guarantee::Proof;
use crate::theory::tail::Tail;

const fn end(stage: Stage) -> Cursor {
    Cursor { stage, step: u16::MAX }
}

fn reaction(is_done: bool, done: String, waiting: String) -> Reaction {
    Reaction { is_done, text: if is_done { done } else { waiting } }
}

fn ratio(film: &Film) -> String {
    format!("{:.2}", film.run().expected_cost() / film.run().fractional_cost())
}

fn trial_reaction(seen: &Seen, goal: f64, praise: &str) -> Reaction {
    let cost = seen.film.trial_order.cost;
    let waiting = format!("Your order costs {}. Get it down to {}.", short(cost), short(goal));
    reaction(cost <= goal, format!("Your order costs {}. {praise}", short(cost)), waiting)
}

const PLAIN: Chapter = Chapter {
    key: "",
    title: "",
    example: Example::Fano,
    prepare: |_| {},
    cursor: end(Stage::Instance),
    control: Control::None,
    text: |_| Vec::new(),
    task: "",
    question: None,
    react: |seen| reaction(seen.is_answered, String::new(), String::new()),
};

pub const CHAPTERS: [Chapter; 11] = [
    Chapter {
        key: "order",
        title: "Order these yourself",
        example: Example::Search,
        text: |film| {
            vec![
            format!("A search engine has {} results for “jaguar” and must put one in each *slot*. Each \
                outline is an *edge*: a group of users, with the results that are of use to them.", film.graph().n()),
            "A group reads from the top until it has $k$ useful results. That slot is its *cover time*. An \
             order costs the sum of the cover times, each multiplied by the group's weight $w$.".to_owned(),
            "The chart shows the weight that is still waiting in each slot, so the cost is the area under \
             it.".to_owned(),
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
        ..PLAIN
    },
    Chapter {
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
                    short(film.run().basis.greedy.cost)
                ),
            ]
        },
        task: "The bottom row is greedy's order. Beat it.",
        react: |seen| {
            trial_reaction(
                seen,
                seen.film.run().basis.greedy.cost - 1.0,
                "Looking ahead wins. A linear program can look ahead for us.",
            )
        },
        ..PLAIN
    },
    Chapter {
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
            let (film, lp) = (seen.film, &seen.film.run().basis.lp);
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
        ..PLAIN
    },
    Chapter {
        key: "plain",
        title: "Plain rounding fails",
        example: Example::PlainRounding,
        cursor: end(Stage::X),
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
                prompt: "What is the chance that neither *a* nor *b* gets one of the first two slots?"
                    .to_owned(),
                answer: Answer::Number(misses[0] * misses[1]),
                solution: format!(
                    "They miss independently: {} · {} = {}.",
                    amount(misses[0]),
                    amount(misses[1]),
                    amount(misses[0] * misses[1])
                ),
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
        ..PLAIN
    },
    Chapter {
        key: "spread",
        title: "Spreading",
        example: Example::PlainRounding,
        prepare: |document| {
            (document.settings.kernel, document.settings.beta) = (Some(KernelName::Harmonic), Some(0.6))
        },
        cursor: end(Stage::Z),
        control: Control::Beta,
        text: |_| {
            vec![
            "So give each mass a tail. A *kernel* $K$ turns $x$ into a new table $z$, with a strength $β$:".to_owned(),
            r"$z_{v,t} = \frac{β}{t} (x_{v,1} + ⋯ + x_{v,t})$".to_owned(),
            "The sum of $1/t$ grows without end, so even a sliver of a vertex adds up to 1 in time. The \
             price is *load*: a slot now holds up to $β$.".to_owned(),
        ]
        },
        task: "Raise $β$ until the row of *a* adds up to 1 by slot 4.",
        react: |seen| {
            let (total, load) = (seen.film.solved.z.total(0, 4), short(seen.film.run().kernel.load_cap()));
            reaction(
                total >= 1.0,
                format!(
                    "By slot 4 it has {}, at a load of {load}. Certainty and load pull against each other, \
                     and $β$ strikes the balance.",
                    short(total)
                ),
                format!("By slot 4 it has {}, at a load of {load}.", short(total)),
            )
        },
        ..PLAIN
    },
    Chapter {
        key: "alpha",
        title: "α-points",
        prepare: |document| *document = document.with_alpha(0, 0.95),
        cursor: end(Stage::Tau),
        text: |_| {
            vec![
            "Now each vertex draws one number $α$ between 0 and 1, and walks along its row of $z$, adding \
             up. It *lands* in the first slot where the total reaches $α$. These slots are the \
             tentative schedule $τ$.".to_owned(),
            "So the chance of having landed by slot $t$ is the running total, up to 1, and vertices land \
             independently.".to_owned(),
        ]
        },
        task: "Drag the $α$ of *a*, at the right of its row, so that *a* lands as early as it can.",
        react: |seen| {
            let (film, slot) = (seen.film, seen.film.tau.slots[0]);
            let chance = short(film.solved.z.total(0, slot));
            reaction(
                film.solved.z.total(0, slot - 1) == 0.0,
                format!(
                    "Any $α$ up to {chance} does it, so {chance} is the chance that *a* lands in slot {slot}."
                ),
                format!("With $α$ = {:.2}, *a* lands in slot {slot}.", film.draw.dice.alpha[0]),
            )
        },
        ..PLAIN
    },
    Chapter {
        key: "ties",
        title: "Ties and crowding",
        prepare: |document| {
            document.alphas = document.graph.vertices().iter().map(|name| (name.clone(), 0.15)).collect()
        },
        cursor: end(Stage::Sigma),
        text: |film| {
            vec![
            "$τ$ is not an order yet: some slots are crowded and others empty. Sort by $τ$ and break ties \
             at random. That is the final order $σ$.".to_owned(),
            format!("Crowding pushes vertices back. But a slot expects at most $β$ = {} of them, and the \
                proof turns that into a loss of at most a factor $β$.", short(film.run().kernel.load_cap())),
        ]
        },
        task: "Click a crowded box in the row of $τ$, or pick its slot below.",
        question: Some(|film| {
            let crowd = |t: usize| film.tau.slots.iter().filter(|&&slot| slot == t).count();
            let slots = 1..=film.solved.slots.min(5);
            let most = slots.clone().map(crowd).max().unwrap_or(0);
            Question {
                prompt: "Which of these slots is the first with the largest crowd?".to_owned(),
                answer: Answer::Choice {
                    options: slots
                        .clone()
                        .map(|t| (t.to_string(), slots.clone().find(|&s| crowd(s) == most) == Some(t)))
                        .collect(),
                    several: false,
                },
                solution: format!("It holds {}.", counted(most, "vertex", "vertices")),
            }
        }),
        react: |seen| {
            let (film, slot) = (seen.film, seen.pinned.and_then(Subject::slot));
            let crowd: Vec<usize> = film
                .draw
                .sigma
                .vertices
                .iter()
                .copied()
                .filter(|&v| Some(film.tau.slots[v]) == slot)
                .collect();
            let places = list(
                crowd.iter().map(|&v| format!("{} to slot {}", name(film.name(v)), film.sigma.slots[v])),
            );
            let done = if crowd.len() > 1 {
                format!("The shuffle sends {places}.")
            } else {
                "Its vertices take the next slots of $σ$, in random order.".to_owned()
            };
            reaction(
                crowd.len() > 1 || seen.is_answered,
                done,
                slot.map(|t| format!("Slot {t} is not crowded.")).unwrap_or_default(),
            )
        },
        ..PLAIN
    },
    Chapter {
        key: "expectation",
        title: "One draw against the expectation",
        cursor: end(Stage::Sigma),
        control: Control::NewAlpha,
        text: |film| {
            vec![
            format!("One draw can be lucky or not. The theorem is about the average, which here is exactly \
                {}, or {} times the LP.", short(film.run().expected_cost()), ratio(film)),
            "With $k = 1$, spreading loses at most a factor $\\frac{β}{β − 1}$ and crowding at most $β$. \
             Their product is least at $β = 2$, where it is 4.".to_owned(),
        ]
        },
        task: "Draw new $α$ values five times.",
        react: |seen| {
            let mean = short(seen.draws.iter().sum::<f64>() / seen.draws.len().max(1) as f64);
            let so_far =
                format!("{}, with a mean cost of {mean}.", counted(seen.draws.len(), "draw", "draws"));
            reaction(
                seen.draws.len() > 5,
                format!("{so_far} The histogram shows where many more of them fall."),
                so_far,
            )
        },
        ..PLAIN
    },
    Chapter {
        key: "knapsack",
        title: "Larger k, and knapsack cover",
        example: Example::KnapsackCover,
        prepare: |document| document.settings.knapsack_cover = false,
        cursor: end(Stage::X),
        control: Control::KnapsackCover,
        text: |_| {
            vec![
            "Now edges need $k$ members. If the LP only asks for $k$ units of mass, it cheats: it serves a \
             shared vertex again and again.".to_owned(),
            "Let $y_v$ be the mass of $v$ so far, and $c$ the fraction of the edge that counts as covered. \
             A *knapsack-cover row* sets aside any set $S$ of members, and makes the others supply \
             the rest:".to_owned(),
            "$∑_{v ∉ S} y_v ≥ (k − |S|) c$".to_owned(),
            format!("With these rows and a sharp bound on sums of coin flips, $β$ = {} gives the theorem: \
                *{} times the LP*, for any requirements.", rounded(Tail::Theorem.best().0, 2), rounded(Tail::Theorem.best().1, 3)),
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
        ..PLAIN
    },
    Chapter {
        key: "graphs",
        title: "Graphs and their kernel",
        example: Example::VertexCover,
        prepare: |document| document.settings.kernel = Some(KernelName::Harmonic),
        cursor: end(Stage::Z),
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
        ..PLAIN
    },
    Chapter {
        key: "open",
        title: "What is still open",
        example: Example::Worked,
        cursor: end(Stage::Sigma),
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
                     and Zhang have since proved 4.509. Beating 4 is NP-hard, even when every $k$ is \
                     1.",
                    rounded(Tail::Floor.best().1, 3)
                ),
            ]
        },
        task: "One last question.",
        question: Some(|_| Question {
            prompt: "Which of these is still open?".to_owned(),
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
            solution: "Both the others are theorems that you have just seen.".to_owned(),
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
        ..PLAIN
    },
];
