use super::graph::incidence::Table;
use super::graph::{Camera, Picture};
use super::ink::{Ink, Theme};
use super::scene::{Scene, Shape, Size};
use super::stage::{Grid, Heat, Window};
use super::*;
use crate::document::examples::Example;
use crate::document::{Document, Stage};
use crate::film::{Film, Look, Subject};
use crate::model::Point;
use crate::model::random::Random;
use crate::testing::*;

const SIZE: Size = Size::new(620.0, 420.0);

fn stage_scene(film: &Film, position: f64, size: Size, window: Window) -> Scene {
    let grid = Grid::new(&film.solved, size, window);
    stage::scene(
        film,
        film.moment(position),
        Some(Subject::Edge(0)),
        &grid,
        Heat::new(&film.solved, &grid).as_ref(),
    )
}

#[test]
fn the_style_sheet_has_the_same_colours() {
    let css = include_str!("../../www/theme.css");
    for ink in Ink::all() {
        let declaration =
            format!("--{}: light-dark({}, {});", ink.name(), ink.hex(Theme::Light), ink.hex(Theme::Dark));
        assert!(css.contains(&declaration), "{declaration}");
    }
}

#[test]
fn every_moment_of_every_example_has_a_picture_at_any_size() {
    let mut random = Random::new(41);
    for document in Example::all().map(Example::document).chain([Document::default()]) {
        let film = film(&document);
        for step in 0..=film.last_step() {
            let size = [SIZE, Size::new(340.0, 380.0), Size::new(1.0, 1.0)][step % 3];
            let window = Window {
                row: random.unit() * 500.0,
                slot: random.unit() * 500.0,
                zoom: 1.0 + random.unit() * 60.0,
            };
            let position = step as f64 - random.unit();
            let charts =
                [cost::uncovered(&film, film.moment(position), Some(2)), cost::histogram(film.run())];
            for scene in charts
                .map(|chart| chart.scene(size))
                .into_iter()
                .chain([stage_scene(&film, position, size, window)])
            {
                assert!(
                    !scene.marks.is_empty() && !format!("{:?}", scene.marks).contains("NaN"),
                    "{} at {position}",
                    document.title
                );
            }
        }
    }
}

#[test]
fn marks_move_smoothly_within_a_step() {
    let film = film(&Example::Worked.document());
    let token_of_f = |position: f64| {
        let scene = stage_scene(&film, position, SIZE, Window::WHOLE);
        scene.marks.iter().rev().find_map(|mark| match &mark.shape {
            Shape::Text { at, text, .. } if text == "f" => Some(*at),
            _ => None,
        })
    };
    let start = film.steps_of(Stage::Sigma).start as f64;
    let path: Vec<Point> = (0..=20).filter_map(|frame| token_of_f(start + f64::from(frame) / 20.0)).collect();
    assert!(path[0].distance(path[20]) > 20.0 && path.windows(2).all(|pair| pair[0].distance(pair[1]) < 8.0));
}

#[test]
fn the_area_under_the_chart_is_the_cost() {
    let film = film(&Example::Worked.document());
    let chart = cost::uncovered(&film, film.moment(f64::MAX), None);
    let area = |name: &str| {
        chart
            .series
            .iter()
            .find(|series| series.name == name)
            .unwrap()
            .points
            .iter()
            .map(|point| point.1)
            .sum::<f64>()
    };
    for (name, cost) in
        [("LP", 179.0 / 6.0), ("Greedy", 33.0), ("Optimum", 32.0), ("σ", film.draw.sigma.cost)]
    {
        assert_close(area(name), cost, 1e-9);
    }
    assert_eq!(cost::histogram(film.run()).series[0].points.iter().map(|bar| bar.1).sum::<f64>(), 50.0);
}

#[test]
fn hostile_names_stay_text_in_svg_and_tikz() {
    let mut random = Random::new(42);
    for _ in 0..100 {
        let (graph, positions) = hostile_graph(&mut random);
        let look = Look::still(&graph, None);
        let drawing =
            Picture::new(&graph, &positions, Camera::fit(&positions, SIZE), SIZE).scene(look, &[], None);
        let table = Table::new(&graph, SIZE, (0, 0), None).scene(look, &Vec::from_iter(0..graph.n()), (0, 0));
        for scene in [drawing, table] {
            let file = svg::document(&scene, &hostile_name(&mut random), Some(b"</style>"));
            let tags = ["", "svg", "title", "style", "g", "rect", "circle", "path", "text"];
            assert!(
                roxmltree::Document::parse(&file)
                    .unwrap()
                    .descendants()
                    .all(|node| tags.contains(&node.tag_name().name()))
            );
            let latex = tikz::document(&scene)
                .replace("\\{", "")
                .replace("\\}", "")
                .replace("\\%", "")
                .replace("\\#", "");
            assert!(
                latex.matches('{').count() == latex.matches('}').count()
                    && !latex.contains(['%', '#'])
                    && !latex.contains("\\u0")
            );
        }
    }
}

#[test]
fn shortened_names_fit_and_keep_both_ends() {
    let name = "parser_handles_empty_input_17";
    assert_eq!(scene::fit_text(name, 11.0, 500.0), name);
    assert_eq!(scene::fit_text(name, 11.0, 1.0), "p…");
    for width in (60..170).map(f64::from) {
        let short = scene::fit_text(name, 11.0, width);
        assert!(short.starts_with("par") && short.ends_with("17"), "{short}");
        assert!(scene::text_width(&short, 11.0) <= width + 1e-9, "{short}");
    }
    assert_eq!(crate::film::prose::shortened(name), "parser_handles_e…input_17");
}

#[test]
fn the_tokens_of_a_crowded_slot_do_not_overlap() {
    let everyone_early = (0..7).fold(Example::Fano.document(), |document, v| document.with_alpha(v, 0.01));
    for document in (0..20).map(|seed| Example::Worked.document().with_seed(seed)).chain([everyone_early]) {
        let film = film(&document);
        for size in [SIZE, Size::new(340.0, 380.0)] {
            let lane = Grid::new(&film.solved, size, Window::WHOLE).lane;
            let scene = stage::fitted(&film, film.moment(f64::MAX), None, size);
            let disc = |mark: &scene::Mark| match mark.shape {
                Shape::Circle { center, radius } if lane.contains(center) => Some((center, radius)),
                _ => None,
            };
            let discs: Vec<(Point, f64)> = scene.marks.iter().filter_map(disc).collect();
            assert_eq!(discs.len(), 7);
            for (index, (center, radius)) in discs.iter().enumerate() {
                assert!(discs[..index].iter().all(|other| other.0.distance(*center) >= other.1 + radius));
            }
        }
    }
}
