//! Exercises on the steps of the rounding.

use super::instance::{BETA, VERTICES, row_of_x, spelled};
use crate::course::task::{Clip, Task};
use crate::document::{Cursor, Stage};
use crate::film::inspect::z_sum;
use crate::film::question::Answer;
use crate::film::{Film, Subject};
use crate::model::number::{short, to_decimals};
use crate::model::random::Random;
use crate::prose::{Prose, amount, list, name, say, sections};
use crate::rounding::derandomize::SlotOption;

fn from_picture_of(before: Stage, after: Stage) -> Clip {
    Clip::new(Cursor::picture_of(before), Cursor::picture_of(after))
}

pub fn z_entry(film: &Film, random: &mut Random) -> Option<Task> {
    let v = random.below(VERTICES);
    let slot = random.between(2, VERTICES + 1);
    let earlier = film.x().total(v, slot - 1);
    if earlier <= 0.0 || slot > film.solved.slots {
        return None;
    }
    let text = sections!(
        exercises::z_entry,
        who = name(film.name(v)),
        masses = row_of_x(film, v),
        slot,
        share = say!(exercises::pieces::fraction, top = BETA, bottom = slot),
        sum = z_sum(film, v, slot),
    );
    let share = BETA / slot as f64;
    let slips = [
        ("own slot", share * film.x().mass(v, slot)),
        ("earlier only", share * earlier),
        ("running total", film.solved.z.total(v, slot)),
    ];
    let clip = from_picture_of(Stage::X, Stage::Z).lighting(Subject::Cell(v, slot));
    Task::number(text, film.solved.z.mass(v, slot), &slips, clip)
}

pub fn landing(film: &Film, random: &mut Random) -> Option<Task> {
    /// Sums of the rounded entries stay this close to the true totals.
    const MARGIN: f64 = 0.03;
    let v = random.below(VERTICES);
    let z = &film.solved.z;
    let alpha = film.draw.dice.alpha[v];
    let slot = film.tau.slots[v];
    let is_clear = |t: usize| (z.total(v, t) - alpha).abs() > MARGIN;
    if !((2..=VERTICES).contains(&slot) && is_clear(slot) && is_clear(slot - 1)) {
        return None;
    }
    let text = sections!(
        exercises::landing,
        who = name(film.name(v)),
        masses = Vec::from_iter((1..=VERTICES + 1).map(|t| short(z.mass(v, t)))).join(", "),
        alpha,
        before = z.total(v, slot - 1),
        previous = slot - 1,
        after = z.total(v, slot),
        slot,
    );
    let slip = |other: usize| (if other < slot { "too early" } else { "too late" }, other as f64);
    let slips: Vec<_> = (1..=VERTICES + 1).map(slip).collect();
    Task::number(
        text,
        slot as f64,
        &slips,
        from_picture_of(Stage::Z, Stage::Tau).lighting(Subject::Vertex(v)),
    )
}

pub fn possible_orders(film: &Film, random: &mut Random) -> Option<Task> {
    const OPTIONS: usize = 4;
    let tau = &film.tau.slots;
    let mut orders = vec![film.draw.sigma.vertices.clone(); VERTICES];
    for (place, order) in orders.iter_mut().enumerate().skip(1) {
        order.swap(place - 1, place);
    }
    random.shuffle(&mut orders);
    let option = |order: &Vec<usize>| (spelled(film, order), order.is_sorted_by_key(|&v| tau[v]));
    let options: Vec<(String, bool)> = orders[..OPTIONS].iter().map(option).collect();
    let right: Vec<Prose> = options.iter().filter(|option| option.1).map(|option| name(&option.0)).collect();
    if !(2..OPTIONS).contains(&right.len()) || tau.iter().any(|&slot| slot > film.solved.slots) {
        return None;
    }
    let landed = |v: usize| say!(exercises::pieces::landed, who = name(film.name(v)), slot = tau[v]);
    let slots = Prose::join(&Vec::from_iter((0..VERTICES).map(landed)), ", ");
    let text = sections!(exercises::orders, slots, orders = list(right));
    let slips: Vec<_> = (0..OPTIONS).map(|index| ("overtakes", index as f64)).collect();
    let clip = from_picture_of(Stage::Tau, Stage::Sigma);
    Some(Task::new(text, Answer::Choice { options, several: true }, &slips, clip.into()))
}

pub fn without_dice(film: &Film, random: &mut Random) -> Option<Task> {
    /// The values differ by this much at least, so that no choice hangs on rounding.
    const MARGIN: f64 = 0.05;
    let trace = film.without_dice()?;
    let turn = random.below(VERTICES);
    let choice = &trace.slot_choices[turn];
    let before = if turn == 0 { trace.expected } else { trace.slot_choices[turn - 1].expected };
    let options = &choice.options;
    let likeliest =
        options.iter().find(|option| options.iter().all(|other| other.chance <= option.chance))?;
    let is_clear =
        |option: &SlotOption| option.slot == choice.slot || option.expected > choice.expected + MARGIN;
    let is_drawn = options.last()?.slot <= film.solved.slots;
    if options.len() != 3 || likeliest.slot == choice.slot || !options.iter().all(is_clear) || !is_drawn {
        return None;
    }
    let option = |option: &SlotOption| {
        say!(
            exercises::pieces::option,
            slot = option.slot,
            chance = amount(option.chance),
            expected = option.expected
        )
    };
    let text = sections!(
        exercises::without_dice,
        who = name(film.name(choice.vertex)),
        before,
        options = Prose::join(&Vec::from_iter(options.iter().map(option)), "; "),
        slot = choice.slot,
        after = choice.expected,
    );
    let slips = [("likeliest", likeliest.expected), ("unchanged", before)];
    let [from, to] = [turn, turn + 1].map(|step| Cursor { stage: Stage::Tau, step: step as u16 });
    let clip = Clip::new(from, to).lighting(Subject::Vertex(choice.vertex));
    Task::number(text, to_decimals(choice.expected, 2), &slips, clip)
}
