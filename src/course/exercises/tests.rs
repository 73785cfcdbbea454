use super::{Exercise, exercise, kinds_in};
use crate::document::link::{ExerciseSet, Link, Route};
use crate::film::question::{Answer, Verdict};
use crate::testing::assert_close;

fn set_of(link: &str) -> ExerciseSet {
    let Route::Exercises(set) = Link::read(link).unwrap().route else { panic!("{link}") };
    set
}

fn written(link: &str) -> String {
    let set = set_of(link);
    let entry = |index| {
        let question = exercise(set, index).task.question;
        format!("{}\n{}\n\n", question.prompt.plain(), question.solution.plain())
    };
    (0..set.count).map(entry).collect()
}

#[test]
fn a_link_keeps_its_questions() {
    let frozen = [
        ("v=1&exercises=1&count=7", include_str!("../../../tests/data/frozen/exercises-1.txt")),
        ("v=1&exercises=90210&count=28", include_str!("../../../tests/data/frozen/exercises-1-long.txt")),
        ("v=1&exercises=1&count=22&edition=2", include_str!("../../../tests/data/frozen/exercises-2.txt")),
    ];
    for (link, text) in frozen {
        assert_eq!(written(link), text, "{link}");
    }
    assert!(Link::read("v=1&exercises=1&edition=3").is_err());
}

/// The exercise with this index in each of many sets.
fn many(index: usize) -> impl Iterator<Item = Exercise> {
    (0..20).map(move |seed| exercise(ExerciseSet { seed, ..ExerciseSet::FIRST }, index))
}

#[test]
fn the_stated_answer_is_right_and_each_mistake_has_a_hint() {
    assert_eq!(kinds_in(ExerciseSet::FIRST), ExerciseSet::FIRST.count);
    for Exercise { task, .. } in (0..ExerciseSet::FIRST.count).flat_map(many) {
        let question = task.question;
        let stated = question.answer.stated();
        match &question.answer {
            Answer::Number(_) => {
                assert!(
                    stated.split(", or ").all(|typed| question.mark(typed, &[], false) == Verdict::Right)
                );
            }
            Answer::Choice { options, several } => {
                let is_stated = |&index: &usize| stated.split("; ").any(|label| label == options[index].0);
                let ticked: Vec<usize> = (0..options.len()).filter(is_stated).collect();
                assert_eq!(question.mark("", &ticked, false), Verdict::Right);
                assert!(ticked.len() < options.len() && (ticked.len() > 1) == *several);
            }
        }
        assert!(!question.hint.is_empty() && question.slips.iter().all(|slip| !slip.1.is_empty()));
    }
}

/// The answer, and the numbers in the question between `from` and `to`. Each test works from those, as a student must.
fn read(exercise: &Exercise, from: &str, to: &str) -> (f64, Vec<f64>) {
    let Answer::Number(answer) = exercise.task.question.answer else { panic!() };
    let prompt = exercise.task.question.prompt.plain();
    let part = prompt.split_once(from).unwrap().1.split_once(to).unwrap().0;
    let words = part.split([' ', '=', ';']).map(|word| word.trim_end_matches([',', '.']));
    (answer, words.filter_map(crate::film::question::parse_number).collect())
}

#[test]
fn an_lp_row_follows_from_its_question() {
    for exercise in many(3) {
        let (answer, masses) = read(&exercise, "has", "What");
        let slot = read(&exercise, "allows for", "where").1[0] as usize;
        let before: f64 = masses.chunks(5).flat_map(|row| &row[..slot - 1]).sum();
        assert_close(answer, 1.0 - before, 1e-9);
    }
}

#[test]
fn box_and_tail_follow_from_their_question() {
    for exercise in many(7) {
        let (answer, numbers) = read(&exercise, "at once", "What");
        let [slot, tail] = numbers[..] else { panic!("{numbers:?}") };
        assert_close(answer, (1.0 + tail / slot) * (1.0 + slot / tail), 1e-9);
    }
}

#[test]
fn the_water_line_is_the_highest_that_holds() {
    for exercise in many(9) {
        let (answer, numbers) = read(&exercise, "needs", "of them");
        let holds =
            |line: &f64| numbers[1..].iter().map(|y| y.min(*line)).sum::<f64>() >= numbers[0] * line - 1e-9;
        assert_close(answer, (0..=1000).map(|step| f64::from(step) / 1e3).rfind(holds).unwrap(), 1e-3);
    }
}

#[test]
fn without_dice_the_cheapest_slot_is_taken_and_the_values_have_the_stated_mean() {
    for exercise in many(10) {
        let (answer, numbers) = read(&exercise, "expected cost is", "What");
        let options = numbers[1..].chunks(3);
        assert_close(answer, options.clone().map(|option| option[2]).fold(f64::MAX, f64::min), 1e-9);
        assert_close(options.map(|option| option[1] * (option[2] - numbers[0])).sum(), 0.0, 0.05);
    }
}
