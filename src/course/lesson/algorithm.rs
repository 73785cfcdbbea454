//! The middle chapters: the steps of the rounding.

use super::{BLANK, Chapter, Control, ratio, reaction};
use crate::document::examples::Example;
use crate::document::{Cursor, Stage};
use crate::film::Subject;
use crate::film::prose::{list, name};
use crate::film::question::{Answer, Question};
use crate::model::number::{counted, short};
use crate::rounding::KernelName;

pub const SPREAD: Chapter = Chapter {
    key: "spread",
    title: "Spreading",
    example: Example::PlainRounding,
    prepare: |document| {
        (document.settings.kernel, document.settings.beta) = (Some(KernelName::Harmonic), Some(0.6))
    },
    cursor: Cursor::end_of(Stage::Z),
    control: Control::Beta,
    text: |_| {
        vec![
            "So give each mass a tail. A *kernel* $K$ turns $x$ into a new table $z$, with a strength $β$:"
                .to_owned(),
            r"$z_{v,t} = \frac{β}{t} (x_{v,1} + ⋯ + x_{v,t})$".to_owned(),
            "The sum of $1/t$ grows without end, so even a sliver of a vertex adds up to 1 in time. The \
         price is *load*: a slot now holds up to $β$."
                .to_owned(),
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
    ..BLANK
};

pub const ALPHA: Chapter =
    Chapter {
        key: "alpha",
        title: "α-points",
        prepare: |document| *document = document.with_alpha(0, 0.95),
        cursor: Cursor::end_of(Stage::Tau),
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
                format!("With $α = {:.2}$, *a* lands in slot {slot}.", film.draw.dice.alpha[0]),
            )
        },
        ..BLANK
    };

pub const TIES: Chapter = Chapter {
    key: "ties",
    title: "Ties and crowding",
    prepare: |document| {
        document.alphas = document.graph.vertices().iter().map(|name| (name.clone(), 0.15)).collect()
    },
    cursor: Cursor::end_of(Stage::Sigma),
    text: |film| {
        vec![
            "$τ$ is not an order yet: some slots are crowded and others empty. Sort by $τ$ and break ties \
         at random. That is the final order $σ$."
                .to_owned(),
            format!(
                "Crowding pushes vertices back. But a slot expects at most $β = {}$ of them, and the \
            proof turns that into a loss of at most a factor $β$.",
                short(film.run().kernel.load_cap())
            ),
        ]
    },
    task: "Click a crowded box in the row of $τ$, or pick its slot below.",
    question: Some(|film| {
        let crowd = |t: usize| film.tau.slots.iter().filter(|&&slot| slot == t).count();
        let slots = 1..=film.solved.slots.min(5);
        let most = slots.clone().map(crowd).max().unwrap_or(0);
        Question {
            prompt: "Which of these slots is the first with the largest crowd?".into(),
            answer: Answer::Choice {
                options: slots
                    .clone()
                    .map(|t| (t.to_string(), slots.clone().find(|&s| crowd(s) == most) == Some(t)))
                    .collect(),
                several: false,
            },
            solution: format!("It holds {}.", counted(most, "vertex", "vertices")).into(),
        }
    }),
    react: |seen| {
        let (film, slot) = (seen.film, seen.pinned.and_then(Subject::slot));
        let crowd: Vec<usize> =
            film.draw.sigma.vertices.iter().copied().filter(|&v| Some(film.tau.slots[v]) == slot).collect();
        let places =
            list(crowd.iter().map(|&v| format!("{} to slot {}", name(film.name(v)), film.sigma.slots[v])));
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
    ..BLANK
};

pub const EXPECTATION: Chapter =
    Chapter {
        key: "expectation",
        title: "One draw against the expectation",
        cursor: Cursor::end_of(Stage::Sigma),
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
        ..BLANK
    };
