use super::quiz::choices;
use super::*;
use crate::document::Document;
use crate::document::examples::Example;
use crate::film::Solved;
use crate::prose::{Node, Tag};
use crate::solve::Settings;
use crate::testing::{assert_close, worked_example, worked_x};
use crate::theory::study::{Finding, Study, Task};
use std::rc::Rc;

pub fn solved(document: &Document) -> Rc<Solved> {
    let settings = Settings { draws: Some(20), ..document.settings.clone() };
    Rc::new(Solved::new(document.graph.clone(), crate::solve(&document.graph, &settings).unwrap()))
}

fn with_findings(step: &Step, bench: Bench) -> Bench {
    let studies = bench.solved.as_ref().map(|solved| step.studies_of(solved)).unwrap_or_default();
    Bench { findings: studies.iter().map(|study| Rc::new(study.carry_out())).collect(), ..bench }
}

/// The bench as the page has it once the worker is done.
pub fn example_bench(step: &Step) -> Bench {
    let examples: Vec<_> = (step.examples)().iter().map(solved).collect();
    with_findings(step, Bench { examples: examples.clone(), ..step.bench(examples.first().cloned(), None) })
}

pub fn own_benches(step: &Step, own: &Rc<Solved>) -> Vec<Bench> {
    let bench = |e| with_findings(step, step.bench(Some(own.clone()), Some(e)));
    step.choices(own, None).into_iter().map(bench).collect()
}

fn addresses(nodes: &[Node], found: &mut Vec<String>) {
    for node in nodes {
        match node {
            Node::Element(Tag::Attribute, value) => found.push(value[0].plain()),
            Node::Element(_, children) => addresses(children, found),
            Node::Text(_) => {}
        }
    }
}

#[test]
fn each_step_has_its_words_one_right_answer_and_a_reply_to_each() {
    for step in steps() {
        let text = (step.text)(&example_bench(step));
        assert_eq!(text.get("title"), Some(&(step.title)()), "{}", step.key);
        assert!(text.get("text").is_some() && text.get("picture").is_some(), "{}", step.key);
        let choices = choices(&text);
        if step.topic != Topic::Known {
            assert_eq!(choices.iter().filter(|choice| choice.is_right).count(), 1, "{}", step.key);
            assert!(
                choices.len() >= 3 && choices.iter().all(|choice| !choice.reply.is_empty()),
                "{}",
                step.key
            );
        }
        let mut links = Vec::new();
        for (_, prose) in text.iter() {
            addresses(&prose.nodes(), &mut links);
        }
        for key in links.iter().filter_map(|link| link.strip_prefix("#analysis=")) {
            assert!(find(key).is_some(), "{} links to {key}", step.key);
        }
    }
}

#[test]
fn released_keys_open_a_step_and_next_visits_them_all() {
    for key in ["chain", "knapsack", "kernels", "tail", "greedy", "gap", "hardness", "preemption", "known"] {
        assert!(find(key).is_some(), "{key}");
    }
    let walked: Vec<&Step> = std::iter::successors(after(None), |step| after(Some(step))).collect();
    assert_eq!(walked.len(), steps().count());
    assert!(walked.iter().all(|step| find(step.key) == Some(step)));
    assert!(walked.windows(2).all(|pair| before(pair[1]) == Some(pair[0])));
}

#[test]
fn dragging_takes_mass_from_the_others_in_its_slot() {
    let step = find("lp").unwrap();
    let mut bench = example_bench(step);
    let row = |bench: &Bench| (step.text)(bench).get("reading").unwrap().plain();
    assert_eq!(row(&bench), "The constraint of ab in slot 2 reads u+1\u{a0}+\u{a0}0≥1, so u=0.");
    // Halves of a and b in slot 1, and of c and d in slot 2.
    for (cell, mass) in [(4, 0.52), (9, 1.0), (13, 0.45)] {
        step.turn(&mut bench, Knob::cell(cell, one_member::MASS_STEP), mass);
    }
    assert_eq!([0, 4, 5, 9, 13].map(|cell| bench.cells[cell]), [0.5, 0.5, 0.0, 0.5, 0.5]);
}

#[test]
fn an_edge_of_an_instance_too_large_for_all_expectations_is_still_exact() {
    let step = find("chain").unwrap();
    let own = solved(&Example::Worked.document());
    let whole = own_benches(step, &own).remove(0);
    let mut edges = whole.edges().unwrap().clone();
    for link in &mut edges.links {
        link.sigma = f64::NAN;
    }
    edges.loads = crate::theory::crowding::loads(&own.z, own.graph.n(), 50).unwrap();
    let mut partial = Bench { findings: vec![Rc::new(Finding::Edges(edges))], ..whole.clone() };
    for (e, link) in whole.edges().unwrap().links.iter().enumerate() {
        step.turn(&mut partial, yours::PICKED, e as f64 + 1.0);
        assert_close(yours::chosen_link(&partial).unwrap().1.sigma, link.sigma, 1e-9);
    }
}

#[test]
fn a_study_gives_the_worked_examples_published_waits() {
    let kernel = crate::rounding::Kernel::Harmonic { beta: 2.0715 };
    let study = |task| Study { graph: Rc::new(worked_example()), x: Rc::new(worked_x()), task }.carry_out();
    let Finding::Expectations(found) = study(Task::Expectations(vec![kernel])) else { panic!() };
    assert!(found[0].is_exact);
    assert_close(found[0].cost, 34.2540, 1e-4);
    let Finding::Edges(edges) = study(Task::Edges { kernel, p: 2.0, knapsack_cover: true, kind: None })
    else {
        panic!()
    };
    assert!(edges.links.iter().all(|link| link.sigma.is_nan()), "a sampled value stands in a proof");
}

#[test]
fn greedy_sinks_deeper_into_the_trap_while_the_rounding_stays_out() {
    let runs = example_bench(find("trap").unwrap()).examples;
    let greedy: Vec<f64> =
        runs.iter().map(|solved| solved.run.groundwork.greedy.cost / solved.run.best_cost()).collect();
    assert!(greedy.is_sorted(), "{greedy:?}");
    // Six hubs and 24 leaves.
    assert_close(greedy[4], 1.561, 1e-3);
    assert!(runs.iter().all(|solved| solved.run.expected_cost() < 1.05 * solved.run.best_cost()));
}
