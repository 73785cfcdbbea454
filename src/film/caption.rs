//! A sentence for each step, with the instance's own numbers, and the pseudocode that the steps follow.

use super::prose::{amount, escape, list, name};
use super::{Act, Film, Schedule, Step};
use crate::document::Stage;
use crate::model::cost::NEVER;
use crate::model::number::{count, counted, rounded, short};
use crate::rounding::Kernel;

pub const PSEUDOCODE: [&str; 6] = [
    r"Given edges $e$, each with $k_e$ and $w_e$",
    r"$x$ ← a solution of the LP",
    r"$z_v$ ← $Kx_v$, for each vertex $v$",
    r"$α_v$ ← uniform in $(0, 1]$",
    r"$τ(v)$ ← first $t$ with $z_{v,1} + ⋯ + z_{v,t} ≥ α_v$",
    r"$σ$ ← sort by $τ$, ties at random",
];

pub fn pseudocode_line(Step { stage, act }: Step) -> usize {
    stage as usize + usize::from(stage > Stage::Tau || (stage == Stage::Tau && act != Act::Opening))
}

pub fn heading(stage: Stage) -> &'static str {
    [
        "An order puts one vertex in each slot",
        "The LP may split each slot between vertices",
        "The kernel spreads each mass over later slots",
        "A vertex lands where its running total reaches α",
        "Ties are broken, and the vertices close ranks",
    ][stage as usize]
}

pub fn kernel_formula(kernel: Kernel) -> String {
    kernel.formula()
}

pub fn caption(film: &Film, Step { stage, act }: Step) -> String {
    if film.graph().edges().is_empty() {
        return "There is no edge to cover yet, so every order costs 0.".to_owned();
    }
    match (stage, act) {
        (_, Act::Opening) => opening(film, stage),
        (_, Act::Closing) => closing(film),
        (Stage::Instance, Act::Slots { after, last }) => {
            placing(film, &film.trial, film.trial.order.cost, after, last)
        }
        (Stage::X, Act::Slots { after, last }) => pouring(film, after, last),
        (Stage::Z, Act::Slots { after, last }) => spreading(film, after, last),
        (Stage::Tau, Act::Slots { after, last }) => landing(film, after, last),
        (Stage::Sigma, Act::Slots { after, last }) => {
            placing(film, &film.sigma, film.draw.sigma.cost, after, last)
        }
    }
}

fn opening(film: &Film, stage: Stage) -> String {
    let (graph, run) = (film.graph(), film.run());
    match stage {
        Stage::Instance => format!(
            "Order the {} so that the {} early: an edge pays its weight {} until $k$ of its members are \
             placed.",
            counted(graph.n(), "vertex", "vertices"),
            counted(graph.edges().len(), "edge is covered", "edges are covered"),
            if run.settings.p == 1.0 { "in every slot" } else { "times the $p$-th power of the wait" },
        ),
        Stage::X => format!(
            "The LP may split vertices over slots; its solution $x$ costs {} ({}), and no order costs less \
             than {}.",
            short(run.fractional_cost()),
            run.groundwork.lp.accuracy(),
            short(run.lower_bound())
        ),
        Stage::Z if !run.kernel.has_tail() => {
            format!(
                "Plain rounding spreads nothing: ${}$, so each slot keeps a load of {}.",
                kernel_formula(run.kernel),
                short(run.kernel.load_cap())
            )
        }
        Stage::Z => format!(
            "The kernel ${}$ gives each mass a tail to the right, and no slot a load above {}.",
            kernel_formula(run.kernel),
            amount(run.kernel.load_cap())
        ),
        Stage::Tau => {
            let draws = film
                .solved
                .rows
                .iter()
                .map(|&v| format!("{} has {:.2}", name(film.name(v)), film.draw.dice.alpha[v]));
            format!("Each vertex gets its own threshold $α$ between 0 and 1: {}.", list(draws))
        }
        Stage::Sigma => {
            let slots: Vec<usize> = film.draw.sigma.vertices.iter().map(|&v| film.draw.tau[v]).collect();
            let crowded: Vec<usize> =
                slots.chunk_by(|a, b| a == b).filter(|run| run.len() > 1).map(|run| run[0]).collect();
            let label = |&slot: &usize| if slot == NEVER { "“never”".to_owned() } else { count(slot) };
            match crowded.len() {
                0 => "No two vertices share a slot of $τ$, so there is no tie to break.".to_owned(),
                1 => format!(
                    "Slot {} of $τ$ is crowded, so its vertices are shuffled at random.",
                    label(&crowded[0])
                ),
                _ => format!(
                    "Slots {} of $τ$ are crowded, so each is shuffled at random.",
                    list(crowded.iter().map(label))
                ),
            }
        }
    }
}

fn closing(film: &Film) -> String {
    let run = film.run();
    let proof = run.guarantee().map_or("no ratio is proved for these settings".to_owned(), |ratio| {
        format!("the theorem allows {} times", rounded(ratio, 3))
    });
    format!(
        "This draw of $σ$ costs *{}*, and the average draw {}{}, which is {:.2} times the cost of $x$; \
         {proof}.",
        short(film.draw.sigma.cost),
        if run.exact_expectation.is_some() { "" } else { "about " },
        short(run.expected_cost()),
        run.expected_cost() / run.fractional_cost()
    )
}

fn span(after: usize, last: usize) -> String {
    if last == after + 1 {
        format!("slot {}", count(last))
    } else {
        format!("slots {} to {}", count(after + 1), count(last))
    }
}

/// The indices whose slots are in the span.
pub fn within(slots: &[usize], after: usize, last: usize) -> Vec<usize> {
    (0..slots.len()).filter(|&index| slots[index] > after && slots[index] <= last).collect()
}

fn placing(film: &Film, schedule: &Schedule, cost: f64, after: usize, last: usize) -> String {
    let (placed, covered) = (within(&schedule.slots, after, last), within(&schedule.times, after, last));
    let who = match placed[..] {
        [v] => format!("{} takes {}", name(film.name(v)), span(after, last)),
        _ => format!("{} vertices take {}", count(placed.len()), span(after, last)),
    };
    let edges = list(covered.iter().map(|&e| name(&film.graph().edges()[e].name)));
    let verb = if placed.len() == 1 { "covers" } else { "cover" };
    match (covered.is_empty(), schedule.uncovered_after(last)) {
        (true, 0.0) => format!("{who}; everything is covered already, so the cost stays {}.", short(cost)),
        (true, left) => format!("{who} and {verb} no edge yet, so weight {} goes on waiting.", short(left)),
        (false, 0.0) => {
            format!("{who} and {verb} {edges}; nothing is left, and the order costs *{}*.", short(cost))
        }
        (false, left) => format!("{who} and {verb} {edges}, which leaves weight {} waiting.", short(left)),
    }
}

/// Each vertex's mass of x in the span, the largest first.
fn masses(film: &Film, after: usize, last: usize) -> Vec<(usize, f64)> {
    let mass = |v| (v, film.x().total(v, last) - film.x().total(v, after));
    let mut masses: Vec<_> = (0..film.graph().n()).map(mass).filter(|&(_, mass)| mass > 1e-9).collect();
    masses.sort_by_key(|&(_, mass)| -(mass * 1e9).round() as i64);
    masses
}

fn pouring(film: &Film, after: usize, last: usize) -> String {
    let masses = masses(film, after, last);
    let shares = match masses[..] {
        [(v, _)] if last == after + 1 => format!("all to {}", name(film.name(v))),
        _ if last == after + 1 => {
            list(masses.iter().map(|&(v, mass)| format!("{} to {}", amount(mass), name(film.name(v)))))
        }
        _ => format!("mass to {}", counted(masses.len(), "vertex", "vertices")),
    };
    let uncovered = &film.run().groundwork.lp.uncovered;
    match uncovered.get(last) {
        _ if after >= uncovered.len() => format!(
            "Nothing is left to pay for, so $x$ is only completed in {}: it gives {shares}.",
            span(after, last)
        ),
        Some(&left) => format!(
            "In {}, $x$ gives {shares}, which leaves weight {} uncovered.",
            span(after, last),
            short(left)
        ),
        None => format!(
            "In {}, $x$ gives {shares}, and its cost stops at *{}*.",
            span(after, last),
            short(film.run().fractional_cost())
        ),
    }
}

fn spreading(film: &Film, after: usize, last: usize) -> String {
    let (masses, kernel) = (masses(film, after, last), film.run().kernel);
    let load: f64 = (0..film.graph().n()).map(|v| film.solved.z.mass(v, last)).sum();
    match masses.first() {
        Some(&(v, mass)) if last == after + 1 => {
            let tail: Vec<String> = (last..last + 3).map(|t| short(mass * kernel.entry(t, last))).collect();
            format!(
                "The mass {} that {} has in slot {last} becomes {}, … from that slot on, where the load of $z$ is {}.",
                amount(mass),
                name(film.name(v)),
                tail.join(", "),
                short(load)
            )
        }
        _ => format!(
            "The mass that {} in {} spreads out, and the load of $z$ in slot {} is {}.",
            counted(masses.len(), "vertex has", "vertices have"),
            span(after, last),
            count(last),
            short(load)
        ),
    }
}

fn landing(film: &Film, after: usize, last: usize) -> String {
    let (tau, z) = (&film.draw.tau, &film.solved.z);
    let is_later = last > film.solved.slots;
    let landed = within(tau, after, if is_later { NEVER } else { last });
    let names = || list(landed.iter().map(|&v| name(film.name(v))));
    let ending = match last == film.solved.columns() {
        true if film.draw.tau_cost.is_finite() => format!("; $τ$ costs *{}*.", short(film.draw.tau_cost)),
        true => "; $τ$ leaves an edge uncovered for ever.".to_owned(),
        false => ".".to_owned(),
    };
    let sentence = match landed[..] {
        [] if tau.iter().all(|&slot| slot <= after) => {
            format!("Every vertex has landed by slot {}", count(tau.iter().copied().max().unwrap_or(0)))
        }
        [] => format!("In {} no running total reaches its $α$, so nothing lands", span(after, last)),
        _ if is_later => {
            let place = |&v: &usize| match tau[v] {
                NEVER => format!("{} never", name(film.name(v))),
                slot => format!("{} in slot {}", name(film.name(v)), count(slot)),
            };
            format!("The rest land later: {}", list(landed.iter().map(place)))
        }
        [v] if last == after + 1 => format!(
            "In slot {last} the running total of {} reaches ${:.2} + {:.2} ≥ α = {:.2}$, so \
             $τ(\\text{{{}}}) = {last}$",
            name(film.name(v)),
            z.total(v, after),
            z.mass(v, last),
            film.draw.dice.alpha[v],
            escape(film.name(v))
        ),
        _ if last == after + 1 => format!(
            "In slot {last} the running totals of {} reach their $α$, so they share the slot",
            names()
        ),
        _ => format!(
            "In {}, {} their $α$",
            span(after, last),
            counted(landed.len(), "running total reaches", "running totals reach")
        ),
    };
    sentence + &ending
}
