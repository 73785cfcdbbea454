//! Exercises from a seed. Lecturers link to sets of them, so a seed must keep giving the same ones:
//! x is a mix of random orders, and no solver has a say.

use crate::document::generate::{Family, Recipe};
use crate::document::names::letter_name;
use crate::document::{Cursor, Document, Stage};
use crate::film::inspect::z_sum;
use crate::film::prose::{amount, list, marked_up, name};
use crate::film::question::{Answer, Question};
use crate::film::{Film, Solved, Subject};
use crate::lp::coverage::covered;
use crate::lp::{Fractional, Relaxation};
use crate::model::number::short;
use crate::model::random::Random;
use crate::model::{Hypergraph, Order};
use crate::search::{greedy, scores};
use crate::solve::{Groundwork, round};
use std::rc::Rc;

const VERTICES: usize = 5;
type Maker = fn(&Film, &mut Random) -> Option<Posed>;

pub const KINDS: [(&str, Maker); 7] = [
    ("A cover time", cover_time),
    ("The cost of an order", cost),
    ("Greedy's next pick", greedy_pick),
    ("An entry of z", z_entry),
    ("Where a vertex lands", landing),
    ("Which orders σ can be", possible_orders),
    ("The violated knapsack-cover row", violated_row),
];

pub struct Exercise {
    pub title: &'static str,
    pub film: Film,
    pub posed: Posed,
}

pub struct Posed {
    pub question: Question,
    /// The picture beside the question, the one beside the solution, and what is lit in both.
    pub before: Cursor,
    pub after: Cursor,
    pub subject: Option<Subject>,
}

/// Exercise `index` of the set `seed`. The kinds take turns.
pub fn exercise(seed: u64, index: usize) -> Exercise {
    let (title, make) = KINDS[index % KINDS.len()];
    let mut random = Random::keyed(seed, index as u64);
    loop {
        let film = random_film(&mut random, index % KINDS.len() == 2);
        if let Some(posed) = make(&film, &mut random) {
            return Exercise { title, film, posed };
        }
    }
}

fn random_film(random: &mut Random, tries_greedy: bool) -> Film {
    let recipe =
        Recipe { sizes: vec![VERTICES, 4, 4], seed: random.bits(), ..Recipe::new(Family::Hypergraph) };
    let (names, mut edges) = recipe.build().0.into_parts();
    edges.iter_mut().for_each(|edge| edge.weight = random.between(1, 4) as f64);
    let graph = Hypergraph::new(names, edges).unwrap_or_default();

    let (mut rows, mut order, parts) =
        (vec![vec![0.0; VERTICES]; VERTICES], Vec::from_iter(0..VERTICES), random.between(2, 4));
    for _ in 0..parts {
        random.shuffle(&mut order);
        order.iter().enumerate().for_each(|(t, &v)| rows[v][t] += 1.0 / parts as f64);
    }
    let greedy = greedy(&graph, 1.0);
    let mut document = Document::new("", graph);
    document.trial =
        if tries_greedy { &greedy.vertices } else { &order }.iter().map(|&v| letter_name(v, b'a')).collect();
    document.alphas =
        (0..VERTICES).map(|v| (letter_name(v, b'a'), random.between(2, 19) as f64 / 20.0)).collect();
    (document.settings.beta, document.settings.draws, document.settings.seed) =
        (Some(2.0), Some(1), random.bits());
    let lp = Relaxation::unproved(&document.graph, Fractional::from_dense(&rows));
    // Greedy stands in for the optimum, which no exercise shows, to spare the search for it.
    let run =
        round(&document.graph, &document.settings, Groundwork { lp, optimum: Some(greedy.clone()), greedy });
    Film::new(Rc::new(Solved::new(document.graph.clone(), run)), &document)
}

fn spelled(film: &Film, vertices: &[usize]) -> String {
    vertices.iter().map(|&v| film.name(v)).collect::<Vec<_>>().join(" ")
}

fn posed(
    prompt: String,
    answer: Answer,
    solution: String,
    pictures: [Cursor; 2],
    subject: Option<Subject>,
) -> Option<Posed> {
    Some(Posed {
        question: Question { prompt: marked_up(&prompt), answer, solution: marked_up(&solution) },
        before: pictures[0],
        after: pictures[1],
        subject,
    })
}

fn cover_time(film: &Film, random: &mut Random) -> Option<Posed> {
    let e = random.below(film.graph().edges().len());
    let (edge, time) = (&film.graph().edges()[e], film.trial.times[e]);
    let mut slots: Vec<usize> = edge.members.iter().map(|&v| film.trial.slots[v]).collect();
    slots.sort_unstable();
    posed(
        format!(
            "In the order *{}*, what is the cover time of {}?",
            spelled(film, &film.trial.order.vertices),
            name(&edge.name)
        ),
        Answer::Number(time as f64),
        format!(
            "Its members take slots {}. It needs {} of them, so its cover time is *{time}*.",
            list(slots.iter().map(usize::to_string)),
            edge.k
        ),
        [Cursor::default(), Cursor { stage: Stage::Instance, step: time as u16 }],
        Some(Subject::Edge(e)),
    )
}

fn cost(film: &Film, _: &mut Random) -> Option<Posed> {
    let terms = film
        .graph()
        .edges()
        .iter()
        .zip(&film.trial.times)
        .map(|(edge, time)| format!("{} · {time}", edge.weight));
    let Order { vertices, cost } = &film.trial.order;
    posed(
        format!("What does the order *{}* cost?", spelled(film, vertices)),
        Answer::Number(*cost),
        format!(
            "Weight times cover time, edge by edge: {} = *{cost}*.",
            terms.collect::<Vec<_>>().join(" + ")
        ),
        [Cursor::default(), Cursor::end_of(Stage::Instance)],
        None,
    )
}

fn greedy_pick(film: &Film, _: &mut Random) -> Option<Posed> {
    let (first, next) = (film.trial.order.vertices[0], film.trial.order.vertices[1]);
    let scores = scores(film.graph(), &Vec::from_iter((0..VERTICES).map(|v| v == first)));
    let others = || (0..VERTICES).filter(|&v| v != first);
    others().all(|v| v == next || scores[v] < scores[next] - 1e-6).then_some(())?;
    posed(
        format!(
            "Greedy has placed {}. A vertex scores $w$ divided by the remaining requirement, summed over \
             its uncovered edges. Which goes next?",
            name(film.name(first))
        ),
        Answer::Choice {
            options: others().map(|v| (film.name(v).to_owned(), v == next)).collect(),
            several: false,
        },
        format!(
            "The scores are {}, so {} goes next.",
            list(others().map(|v| format!("{} for {}", amount(scores[v]), film.name(v)))),
            name(film.name(next))
        ),
        [1, 2].map(|step| Cursor { stage: Stage::Instance, step }),
        None,
    )
}

fn row_of(film: &Film, v: usize) -> String {
    (1..=VERTICES).map(|t| amount(film.x().mass(v, t))).collect::<Vec<_>>().join(", ")
}

fn z_entry(film: &Film, random: &mut Random) -> Option<Posed> {
    let (v, t) = (random.below(VERTICES), random.between(2, VERTICES + 1));
    (film.x().total(v, t - 1) > 0.0 && t <= film.solved.slots).then_some(())?;
    posed(
        format!(
            "In slots 1 to 5, {} has $x$ = {}. With the kernel $K(t, t′) = 2/t$, what is its $z$ in slot {t}?",
            name(film.name(v)),
            row_of(film, v)
        ),
        Answer::Number(film.solved.z.mass(v, t)),
        format!("Every mass up to slot {t} adds $2/{t}$ of itself: {}.", z_sum(film, v, t)),
        [Stage::X, Stage::Z].map(Cursor::end_of),
        Some(Subject::Cell(v, t)),
    )
}

fn landing(film: &Film, random: &mut Random) -> Option<Posed> {
    let v = random.below(VERTICES);
    let (z, alpha, slot) = (&film.solved.z, film.draw.dice.alpha[v], film.tau.slots[v]);
    let is_clear = |t: usize| (z.total(v, t) - alpha).abs() > 0.03;
    ((2..=VERTICES).contains(&slot) && is_clear(slot) && is_clear(slot - 1)).then_some(())?;
    let masses: Vec<String> = (1..=VERTICES + 1).map(|t| short(z.mass(v, t))).collect();
    posed(
        format!(
            "From slot 1 on, {} has $z$ = {}, …, and its $α$ is {alpha}. In which slot does it land?",
            name(film.name(v)),
            masses.join(", ")
        ),
        Answer::Number(slot as f64),
        format!(
            "Its running total is {} after slot {} and {} after slot {slot}, so it first reaches {alpha} \
             in slot *{slot}*.",
            short(z.total(v, slot - 1)),
            slot - 1,
            short(z.total(v, slot))
        ),
        [Stage::Z, Stage::Tau].map(Cursor::end_of),
        Some(Subject::Vertex(v)),
    )
}

fn possible_orders(film: &Film, random: &mut Random) -> Option<Posed> {
    let (tau, mut orders) = (&film.tau.slots, vec![film.draw.sigma.vertices.clone()]);
    let is_possible = |order: &Vec<usize>| order.is_sorted_by_key(|&v| tau[v]);
    for place in 1..VERTICES {
        orders.push(orders[0].clone());
        orders[place].swap(place - 1, place);
    }
    random.shuffle(&mut orders);
    orders.truncate(4);
    let right: Vec<String> =
        orders.iter().filter(|order| is_possible(order)).map(|order| name(&spelled(film, order))).collect();
    ((2..=3).contains(&right.len()) && tau.iter().all(|&slot| slot <= film.solved.slots)).then_some(())?;
    let slots: Vec<String> = (0..VERTICES).map(|v| format!("{} in {}", name(film.name(v)), tau[v])).collect();
    posed(
        format!("$τ$ puts {}. Tick every order that $σ$ can be.", slots.join(", ")),
        Answer::Choice {
            options: orders.iter().map(|order| (spelled(film, order), is_possible(order))).collect(),
            several: true,
        },
        format!("$σ$ keeps the order of $τ$ and may only swap vertices that share a slot: {}.", list(right)),
        [Stage::Tau, Stage::Sigma].map(Cursor::end_of),
        None,
    )
}

fn violated_row(film: &Film, random: &mut Random) -> Option<Posed> {
    let (e, t) = (random.below(film.graph().edges().len()), random.between(1, VERTICES - 1));
    let edge = &film.graph().edges()[e];
    let totals: Vec<f64> = edge.members.iter().map(|&v| film.x().total(v, t)).collect();
    let claimed = covered(&mut totals.clone(), edge.k, false).0;
    let sum: f64 = totals.iter().sum();
    let violated: Vec<usize> =
        (0..totals.len()).filter(|&place| sum - totals[place] < claimed - 1e-6).collect();
    let (&[place], 2) = (&violated[..], edge.k) else { return None };
    let masses = edge
        .members
        .iter()
        .zip(&totals)
        .map(|(&v, &total)| format!("{} of {}", amount(total), name(film.name(v))));
    posed(
        format!(
            "{} needs 2 members. After slot {t}, $x$ has placed {}, and the plain LP counts it as {} \
             covered. The row of a set $S$ says: the members outside $S$ supply $2 − |S|$ times the \
             covered fraction. Whose row is violated?",
            name(&edge.name),
            list(masses),
            amount(claimed)
        ),
        Answer::Choice {
            options: edge
                .members
                .iter()
                .map(|&v| (format!("S = {{{}}}", film.name(v)), v == edge.members[place]))
                .collect(),
            several: false,
        },
        format!(
            "Without {} the other members supply {}, which is less than {}.",
            name(film.name(edge.members[place])),
            amount(sum - totals[place]),
            amount(claimed)
        ),
        [Cursor { stage: Stage::X, step: t as u16 }; 2],
        Some(Subject::Edge(e)),
    )
}
