use super::layout::{arrange, placed, replaced};
use super::outline::Outline;
use super::*;
use crate::document::Document;
use crate::document::examples::Example;
use crate::drawing::scene::{Rect, Size};
use crate::model::random::Random;
use crate::model::{Kind, Point};
use crate::testing::*;

const SIZE: Size = Size::new(330.0, 320.0);

fn picture(document: &Document) -> Picture {
    let positions = document.positions.as_ref().unwrap();
    Picture::new(&document.graph, positions, Camera::fit(positions, SIZE), SIZE)
}

#[test]
fn outlines_hold_their_members_and_mark_every_other_vertex_inside() {
    let mut random = Random::new(31);
    let random_ones = (0..60).map(|round| {
        placed(Document::new("", random_graph(&mut random, Kind::Gmssc, 4 + round % 12, 2 + round % 9)))
    });
    for document in Example::all()
        .map(Example::document)
        .filter(|document| document.positions.is_some())
        .chain(random_ones)
    {
        let picture = picture(&document);
        for (edge, outline) in
            document.graph.edges().iter().zip(&picture.outlines).filter(|(_, outline)| outline.is_closed)
        {
            for (v, &center) in picture.centers.iter().enumerate() {
                assert_eq!(
                    is_inside(center, &outline.points),
                    edge.members.contains(&v) || outline.strangers.contains(&v)
                );
            }
        }
        let labels: Vec<Rect> = picture
            .badges
            .iter()
            .flatten()
            .map(|badge| badge.1)
            .chain(picture.names.iter().flatten().copied())
            .collect();
        for (index, label) in labels.iter().enumerate() {
            assert!(labels[..index].iter().all(|other| other.overlap(label) == 0.0));
            assert!(picture.centers.iter().all(|&center| !label.contains(center)));
        }
    }
}

#[test]
fn a_belt_bends_round_a_stranger_and_a_line_swerves() {
    let centers = [(0.0, 0.0), (200.0, 0.0), (100.0, 200.0), (100.0, 25.0), (100.0, 0.0)]
        .map(|(x, y)| Point::new(x, y));
    let belt = Outline::belt(&centers[..4], &[0, 1, 2], 18.0, 12.0);
    assert!(
        belt.strangers.is_empty()
            && !is_inside(centers[3], &belt.points)
            && is_inside(Point::new(100.0, 90.0), &belt.points)
    );
    assert!(Outline::link(&centers, [0, 1], 0, 12.0).distance(centers[4]) > 12.0);
}

#[test]
fn nested_and_equal_edges_get_outlines_of_their_own() {
    let picture = picture(&placed(Document::new("", graph("A: a b c\nB: a b c\nC: a b\nD: a b c d"))));
    let gaps: Vec<f64> =
        picture.outlines.iter().map(|outline| outline.distance(picture.centers[0])).collect();
    assert!(gaps[2] + 2.0 < gaps[0] && gaps[0] + 2.0 < gaps[1] && gaps[1] + 2.0 < gaps[3], "{gaps:?}");
}

#[test]
fn the_layout_is_repeatable_and_keeps_strangers_out_of_the_worked_example() {
    let document = placed(Document::new("", worked_example()));
    assert_eq!(**document.positions.as_ref().unwrap(), arrange(&worked_example(), &[None; 7]));
    assert!(picture(&document).outlines.iter().all(|outline| outline.strangers.is_empty()));
}

#[test]
fn typing_keeps_positions_also_through_a_rename() {
    let before = placed(Document::new("", graph("A: a b\nB: b c")));
    let old = before.positions.as_ref().unwrap();
    assert_eq!(replaced(&before, graph("A: a bb\nB: bb c")).positions.as_ref(), Some(old));
    let grown = replaced(&before, graph("vertices: d c b a\nB: b c d")).positions.unwrap();
    assert!(
        grown[1..] == [old[2], old[1], old[0]] && old.iter().all(|point| point.distance(grown[0]) > 40.0)
    );
}

#[test]
fn the_opening_example_has_every_name_and_requirement_in_words() {
    let document = Example::Search.document();
    let size = Size::new(300.0, 360.0);
    let points = document.points().unwrap();
    let picture = Picture::new(&document.graph, points, Camera::fit(points, size), size);
    assert!(picture.badges.iter().all(|badge| badge.as_ref().is_some_and(|badge| badge.1.width > 60.0)));
}
