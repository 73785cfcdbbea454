use super::edit::Edit;
use super::examples::Example;
use super::generate::{Family, Recipe, Rule};
use super::link::{Link, Panels, Route, pack, unpack};
use super::*;
use crate::model::Point;
use crate::model::random::Random;
use crate::testing::*;
use std::rc::Rc;

#[test]
fn links_hold_everything_and_survive_mail() {
    let mut random = Random::new(23);
    for round in 0..200 {
        let document = hostile_document(&mut random);
        let route = [Route::Lab, Route::Analysis("tail".into()), Route::FIRST_EXERCISES][round % 3].clone();
        let embed = (round % 2 == 0).then_some(Panels { graph: false, ..Panels::ALL });
        let link = Link {
            route,
            embed,
            cursor: Cursor { stage: Stage::Tau, step: [3, u16::MAX][round % 2] },
            packed: pack(&document),
            saved: None,
        };
        let mut mailed = format!("#{}).", link.write().replace('&', "&amp;"));
        mailed.insert_str(120, "%0D%0A");
        assert_eq!(Link::read(&mailed).as_ref(), Ok(&link));
        let packed = link.packed.unwrap();
        assert_eq!(unpack(&packed), Ok(document));
        assert!(unpack(&packed[..random.below(packed.len() - 1)]).unwrap_err().contains("cut off"));
    }
}

#[test]
fn newer_and_oversized_links_say_so() {
    assert!(Link::read("v=2&data=abc").unwrap_err().contains("newer"));
    assert!(Link::read(&"a".repeat(200_000)).unwrap_err().contains("too large"));
    assert_eq!(stored::read(r#"{"version":3}"#), Err(stored::Unreadable::Newer));
    assert_eq!(pack(&Example::Large.document()), None);
}

#[test]
fn a_link_and_a_stored_document_of_version_1_still_open() {
    let link = Link::read(include_str!("../../tests/data/frozen/link-1.txt")).unwrap();
    let mut expected = Example::Worked.document().with_seed(7).with_alpha(0, 0.52).with_trial_move(5, 1);
    (expected.settings.beta, expected.settings.p) = (Some(2.5), 1.5);
    expected.positions =
        Some(Rc::new((0..7).map(|v| Point::new(f64::from(v * 50), f64::from(v % 2 * 90))).collect()));
    assert_eq!(
        (link.cursor, unpack(&link.packed.unwrap())),
        (Cursor { stage: Stage::Tau, step: 4 }, Ok(expected.clone()))
    );
    assert_eq!(stored::read(include_str!("../../tests/data/frozen/document-1.json")), Ok(expected));
}

#[test]
fn a_stored_document_of_version_2_still_opens() {
    let document = stored::read(include_str!("../../tests/data/frozen/document-2.json")).unwrap();
    assert_eq!(*document.graph, graph("A: first b k=2 w=1.5"));
    assert_eq!(document.dice_names(), ["a", "b"]);
    assert_eq!(document.draft().unwrap().text, "A: first b k=3");
    assert_eq!((document.settings.beta, document.settings.decay), (Some(2.0), Some(1.0)));
    assert_eq!(document.trial_order(&document.graph), [1, 0]);
    assert!(document.is_test_table && document.settings.derandomize && document.alphas["b"] == 0.52);
}

#[test]
fn undo_and_redo_retrace_random_edits() {
    let mut random = Random::new(24);
    for _ in 0..60 {
        let mut history = History::new(hostile_document(&mut random));
        let mut versions = vec![history.present().clone()];
        for _ in 0..40 {
            let (v, e, point) = (random.below(8), random.below(6), Point::new(random.unit() * 99.0, 5.0));
            let edits = [
                Edit::AddVertex(point),
                Edit::MoveVertex(v, point),
                Edit::RenameVertex(v, hostile_name(&mut random)),
                Edit::DeleteVertices(vec![v, e]),
                Edit::AddEdge(vec![v, e]),
                Edit::RenameEdge(e, hostile_name(&mut random)),
                Edit::SetK(e, v),
                Edit::SetWeight(e, v as f64),
                Edit::ToggleMember { vertex: v, edge: e },
                Edit::DeleteEdge(e),
                Edit::EveryKOne,
                Edit::EveryKAll,
            ];
            if let Ok((document, _)) = history.present().edited(edits[random.below(edits.len())].clone()) {
                assert_eq!(stored::read(&stored::write(&document)).as_ref(), Ok(&document));
                history.change(document, None);
                versions.push(history.present().clone());
            }
        }
        versions.dedup();
        for version in versions.iter().rev().skip(1) {
            history.undo();
            assert_eq!(history.present(), version);
        }
        assert!(!history.can_undo());
        versions.iter().for_each(|_| history.redo());
        assert_eq!((Some(history.present()), history.can_redo()), (versions.last(), false));
    }
}

#[test]
fn a_drag_is_one_step_and_a_removed_member_lowers_k() {
    let start = Example::Worked.document();
    let mut history = History::new(start.clone());
    [0.2, 0.3, 0.4].into_iter().for_each(|alpha| history.change(start.with_alpha(0, alpha), Some("drag")));
    history.undo();
    assert!(**history.present() == start && !history.can_undo());

    let (document, notice) = start.edited(Edit::ToggleMember { vertex: 0, edge: 2 }).unwrap();
    assert_eq!((document.graph.edges()[2].k, notice.unwrap().contains("k of C was lowered to 2")), (2, true));
    assert!(Rc::ptr_eq(&start.edited(Edit::MoveVertex(0, Point::default())).unwrap().0.graph, &start.graph));
}

#[test]
fn generators_give_the_families_they_name() {
    let size = |family, sizes: &[usize]| {
        let (graph, positions) = Recipe { sizes: sizes.to_vec(), ..Recipe::new(family) }.build();
        assert!(positions.is_none_or(|points| points.len() == graph.n()));
        (graph.n(), graph.edges().len())
    };
    assert_eq!(size(Family::Hypergraph, &[30, 50, 5]), (30, 50));
    assert_eq!(size(Family::Graph, &[4, 600]), (4, 6));
    assert_eq!(size(Family::Stars, &[2, 5]), (11, 9));
    assert_eq!(size(Family::Cliques, &[2, 5]), (9, 16));
    assert_eq!(size(Family::Bipartite, &[3, 4, 100]), (7, 12));
    assert_eq!(size(Family::Grid, &[3, 4]), (12, 17));
    assert_eq!(size(Family::Trap, &[4, 12]), (16, 48));
    for family in Family::ALL {
        let least = size(family, &Vec::from_iter(family.knobs().iter().map(|knob| knob.least)));
        assert!(
            least.0 >= 2
                && least < size(family, &Vec::from_iter(family.knobs().iter().map(|knob| knob.most)))
        );
    }
    let build = |seed, rule| Recipe { seed, rule, ..Recipe::new(Family::Hypergraph) }.build().0;
    assert!(
        build(1, Rule::All).every_k_is_all()
            && build(1, Rule::Half) == build(1, Rule::Half)
            && build(1, Rule::One) != build(2, Rule::One)
    );
}

#[test]
fn the_example_of_judgments_is_what_its_file_reads_as() {
    let reading = crate::read(super::examples::JUDGMENTS.as_bytes(), &Default::default()).unwrap();
    assert!(reading.is_sure() && reading.format == crate::Format::Qrels);
    let example = Example::Judgments.document().graph;
    assert_eq!(reading.hypergraph.vertices(), example.vertices());
    let members = |edge: &crate::Edge| edge.members.clone();
    assert!(reading.hypergraph.edges().iter().map(members).eq(example.edges().iter().map(members)));
}
