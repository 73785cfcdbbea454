use super::chapter::ROUNDS;
use super::instances::grove;
use super::{chapters, place_of};
use crate::course::analysis;
use crate::course::task::{Exhibit, Task};
use crate::document::Stage;
use crate::film::Film;
use crate::film::question::{Answer, Verdict};
use crate::model::number::short;
use crate::prose::{Node, Tag};
use crate::testing::{film, orders};
use crate::theory::knapsack::Sunflower;

fn posed(key: &str, round: usize) -> (Film, Task) {
    let chapter = chapters().nth(place_of(key).unwrap()).unwrap();
    let film = film(&chapter.document(round));
    let task = chapter.task(Some(&film), round).unwrap();
    (film, task)
}

fn answer(task: &Task) -> f64 {
    let Answer::Number(value) = task.question.answer else { panic!("a choice can be guessed") };
    value
}

/// Box and tail over the box, with the tail integrated in ln t.
fn spreading(waiting: impl Fn(f64) -> f64, beta: f64) -> f64 {
    const STEP: f64 = 1e-4;
    let logs = (0..400_000).map(|index| (f64::from(index) + 0.5) * STEP);
    1.0 + logs.map(|log| waiting(beta * log) * log.exp() * STEP).sum::<f64>()
}

#[test]
fn answers_agree_with_sums_made_apart() {
    let lp = [20.0, 12.0, 18.0].map(|heavy| (1.5 + 4.0 * 1.5 + 2.0) * heavy + 3.0 * 3.0 + 2.0 * 4.0 + 5.0);
    let coins_fail = |gamma: f64| {
        if gamma < 1.0 { 1.0 } else { (-gamma).exp() * (std::f64::consts::E / 2.0).powf((1.0 - gamma).exp()) }
    };
    // Two halves in slot 2, and one unit in slot 3.
    let waits = [2.0 + 1.0 / 4.0 + 1.0 / 36.0, 3.0 + 1.0 / 3.0];
    let known = [
        ("order", [5.0, 3.0, 6.0]),
        ("greedy", [17.0 * 3.0, 20.0 * 3.0, 23.0 * 3.0]),
        ("fractions", [20.0 * 1.5, 12.0 * 2.0, 18.0 * 1.5]),
        ("filler", lp),
        ("alpha", [6.0, 2.0, 7.0]),
        ("plain", [1.0 / 4.0, 3.0 / 16.0, 2.0 / 9.0]),
        ("spread", [1.0 / 4.0, 1.0 / 3.0, 2.0 / 5.0]),
        ("landing", [1.0 / 2.0 + 1.0 / 3.0, 1.0, 1.0 / 2.0 + 2.0 / 5.0]),
        ("ties", [0, 1, 2].map(mean_place_over_all_shuffles)),
        ("box", [3.0, 1.5, 4.0].map(|beta| spreading(|total| (-total).exp(), beta))),
        ("crowding", [2.0 * waits[0], 2.0 * waits[0] + 1.0, 2.0 * waits[1]]),
        ("balance", [4.0, 4.5, 25.0 / 6.0]),
        ("expectation", lp.map(|lp| 4.0 * lp)),
        ("graphs", [16.0 / 9.0, 9.0 / 5.0, 64.0 / 35.0]),
        ("knapsack", [3.0 / 4.0, 4.0 / 5.0, 2.0 / 3.0]),
        ("coins", [0.5, 1.0 / 3.0, 0.4].map(|p: f64| (1.0 - p).powi(6) + 6.0 * p * (1.0 - p).powi(5))),
        ("theorem", [3.0, 1.5, 2.5].map(|beta| beta * spreading(coins_fail, beta))),
        ("open", [33.0 / (179.0 / 6.0), 35.0 / 29.0, 13.0 / 12.0]),
    ];
    assert!(known.iter().map(|known| known.0).eq(chapters().map(|chapter| chapter.key)));
    for (key, values) in known {
        for (round, value) in values.into_iter().enumerate() {
            // This one works with a number that the question gives to two decimals.
            let tolerance = if key == "theorem" { 0.016 } else { 1e-3 };
            let given = answer(&posed(key, round).1);
            assert!((given - value).abs() < tolerance, "{key} {round}: {given} against {value}");
        }
    }
}

fn mean_place_over_all_shuffles(round: usize) -> f64 {
    let (film, task) = posed("ties", round);
    let Exhibit::Film(clip) = task.exhibit else { panic!() };
    let v = clip.subject.unwrap().vertex().unwrap();
    let mut possible = orders(film.graph().n());
    possible.retain(|order| order.is_sorted_by_key(|&v| film.tau.slots[v]));
    let places = possible.iter().map(|order| order.iter().position(|&other| other == v).unwrap() + 1);
    assert!(places.clone().min() < places.clone().max(), "round {round} has no crowd");
    places.sum::<usize>() as f64 / possible.len() as f64
}

#[test]
fn a_mistake_gets_its_own_hint_then_the_solution_then_fresh_numbers() {
    for chapter in chapters() {
        let tasks: Vec<Task> = (0..=ROUNDS).map(|round| posed(chapter.key, round).1).collect();
        let mut hints = Vec::new();
        for pair in tasks.windows(2) {
            let question = &pair[0].question;
            let right = format!("{:.2}", answer(&pair[0]) + 1e-9);
            assert_eq!(question.mark(&right, &[], true), Verdict::Right, "{}", chapter.key);
            assert_eq!(question.mark("987", &[], false), Verdict::Hint(question.hint.clone()));
            assert_eq!(question.mark("987", &[], true), Verdict::Wrong);
            assert_ne!(pair[1].question.mark(&right, &[], false), Verdict::Right, "{}", chapter.key);
            for (value, _) in &question.slips {
                if let Verdict::Hint(hint) = question.mark(&value.to_string(), &[], false) {
                    assert!(!hint.is_empty() && hint != question.hint, "{}", chapter.key);
                    hints.push(pair[0].text.iter().find(|section| *section.1 == hint).unwrap().0.to_owned());
                }
            }
        }
        for (name, _) in tasks[0].text.iter().filter(|section| section.0.starts_with("if ")) {
            assert!(hints.iter().any(|hint| hint == name), "{}: no answer gets “{name}”", chapter.key);
        }
    }
}

#[test]
fn typical_mistakes_get_the_hint_that_names_them() {
    let cases = [
        ("order", "4", "pushes it back"),
        ("fractions", "10", "whole edge waits"),
        ("plain", "0", "chance does not"),
        ("spread", "1/2", "slot that receives"),
        ("landing", "2/3", "only one"),
        ("balance", "2", "itself"),
        ("knapsack", "0", "what an order gets"),
    ];
    for (key, typed, words) in cases {
        let Verdict::Hint(hint) = posed(key, 0).1.question.mark(typed, &[], false) else { panic!("{key}") };
        assert!(hint.plain().contains(words), "{key}: {hint:?}");
    }
}

#[test]
fn a_near_answer_is_asked_for_more_digits_and_costs_no_try() {
    for (key, typed) in [("open", "1.1"), ("graphs", "1.8"), ("landing", "0.82")] {
        let verdict = posed(key, 0).1.question.mark(typed, &[], true);
        assert!(matches!(verdict, Verdict::Unreadable(words) if words.contains("two decimals")), "{key}");
    }
    for (key, typed) in [("open", "1.2"), ("ties", "4"), ("balance", "4.01")] {
        assert_eq!(posed(key, 0).1.question.mark(typed, &[], true), Verdict::Wrong, "{key}");
    }
}

#[test]
fn what_the_words_claim_holds_in_every_round() {
    for round in 0..ROUNDS {
        let (lured, task) = posed("greedy", round);
        assert_eq!(lured.trial.order.vertices[..4], lured.run().groundwork.greedy.vertices[..4]);
        assert!(answer(&task) < lured.trial.order.cost);

        let spread = film(&grove(round));
        assert_eq!(spread.solved.horizon, 5);
        assert_eq!(spread.run().guarantee(), Some(4.0));
        assert!(spread.draw.tau_cost < spread.run().lower_bound());
        assert!(posed("plain", round).0.run().expected_cost() > spread.run().expected_cost());
        assert_eq!(["plain", "landing"].map(|key| posed(key, round).0.tau.times[5]), [7, 3]);

        let (open, _) = posed("open", round);
        assert!(open.trial.order.cost < open.run().expected_cost());

        let graph = Sunflower { shared: round + 2 }.graph().unwrap();
        let [plain, cut] = [false, true].map(|knapsack_cover| {
            let settings = crate::Settings { knapsack_cover, ..Default::default() };
            crate::solve(&graph, &settings).unwrap().expected_cost()
        });
        assert!(plain < cut, "{round}");
    }
}

#[test]
fn the_picture_of_a_proof_ends_on_the_answer() {
    for key in ["box", "crowding", "balance", "graphs", "coins", "theorem"] {
        for round in 0..ROUNDS {
            let task = posed(key, round).1;
            let Exhibit::Proof(shown) = &task.exhibit else { panic!() };
            let results = |bench| {
                let size = crate::drawing::scene::Size::new(700.0, 500.0);
                crate::drawing::analysis::picture(shown.step.topic, bench, size).unwrap().results
            };
            assert!(results(&shown.before).iter().all(|result| result.1 == "?"));
            let value: f64 = results(&shown.after)[if key == "coins" { 0 } else { 2 }].1.parse().unwrap();
            assert_eq!(short(value), short(answer(&task)), "{key} {round}");
        }
    }
}

#[test]
fn no_symbol_or_stage_comes_before_its_chapter() {
    let firsts = [
        ("α", "alpha"),
        ("τ", "alpha"),
        ("β", "spread"),
        ("kernel", "spread"),
        ("σ", "ties"),
        ("γ", "coins"),
    ];
    let stages = [(Stage::X, "fractions"), (Stage::Tau, "alpha"), (Stage::Sigma, "ties")];
    for (place, chapter) in chapters().enumerate() {
        let task = posed(chapter.key, 0).1;
        let words: String = task.text.iter().map(|section| section.1.plain()).collect();
        for (word, first) in firsts.into_iter().filter(|first| words.contains(first.0)) {
            assert!(place >= place_of(first).unwrap(), "{word} in {}", chapter.key);
        }
        let Exhibit::Film(clip) = task.exhibit else { continue };
        for (stage, first) in stages.into_iter().filter(|first| clip.plays[1].stage >= first.0) {
            assert!(place >= place_of(first).unwrap(), "{stage:?} in {}", chapter.key);
        }
    }
}

fn collect_links(nodes: &[Node], links: &mut Vec<String>) {
    for node in nodes {
        match node {
            Node::Element(Tag::Attribute, value) => links.extend(value.iter().map(Node::plain)),
            Node::Element(_, children) => collect_links(children, links),
            Node::Text(_) => {}
        }
    }
}

#[test]
fn links_lead_to_proof_steps_and_released_keys_to_chapters() {
    let mut links = Vec::new();
    for chapter in chapters() {
        for (_, section) in posed(chapter.key, 0).1.text.iter() {
            collect_links(&section.nodes(), &mut links);
        }
    }
    let keys: Vec<&str> = links.iter().filter_map(|link| Some(link.split_once("analysis=")?.1)).collect();
    assert!(keys.contains(&"box") && keys.iter().all(|key| analysis::find(key).is_some()), "{keys:?}");
    for key in "order greedy fractions plain spread alpha ties expectation knapsack graphs open".split(' ') {
        assert!(place_of(key).is_some(), "{key}");
    }
}
