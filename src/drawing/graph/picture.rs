//! The drawing. Its geometry is worked out once for each camera; only its colours follow the animation.

use super::badge::Badge;
use super::camera::Camera;
use super::geometry::is_inside;
use super::labels::Board;
use super::outline::{Outline, levels};
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark, Rect, Role, Scene, Size, fit_text, text_width};
use crate::drawing::sizes::*;
use crate::drawing::token::{Token, fits, natural_width};
use crate::film::{Look, Subject};
use crate::model::sorting::Sorting;
use crate::model::{Edge, Hypergraph, Point};

const MOST_BADGES: usize = 30;
/// Lines cross, and it is then hard to tell whose badge is whose.
const MOST_BADGES_ON_LINES: usize = 18;
/// Edges take the keyboard up to this many.
const MOST_HANDLES: usize = 60;
const WIDEST_NAME: f64 = 84.0;
/// A vertex's radius as a share of the usual distance between neighbours, and its least size.
const RADIUS_SHARE: f64 = 0.34;
const LEAST_RADIUS: f64 = 3.0;
/// Up to this many edges, pairs among hyperedges look better as outlines too.
const MOST_BELTED_PAIRS: usize = 12;
/// How far from a mark the pointer still hits it.
const REACH: f64 = 5.0;

pub struct Picture {
    pub size: Size,
    pub radius: f64,
    pub centers: Vec<Point>,
    pub tokens: Vec<Rect>,
    pub outlines: Vec<Outline>,
    pub badges: Vec<Option<(Badge, Rect)>>,
    /// Beside each vertex whose token has no room for its name.
    pub names: Vec<Option<Rect>>,
}

impl Picture {
    pub fn new(graph: &Hypergraph, positions: &[Point], camera: Camera, size: Size) -> Self {
        let centers: Vec<Point> = positions.iter().map(|&point| camera.to_screen(point, size)).collect();
        let radius = radius_for(&centers);
        let tokens = tokens(graph, &centers, radius, size);
        let outlines = outlines(graph, &centers, radius);
        let mut board = Board::new(size, &tokens);
        let name = |(v, name): (usize, &String)| {
            let size =
                Size::new(text_width(&fit_text(name, SMALL_TEXT, WIDEST_NAME), SMALL_TEXT), SMALL_TEXT + 1.0);
            (!fits(name, tokens[v])).then(|| board.beside_vertex(tokens[v], size))?
        };
        let names = graph.vertices().iter().enumerate().map(name).collect();
        let badge = |(e, edge): (usize, &Edge)| {
            let wordings = Badge::wordings(edge, e).into_iter();
            let most = if edge.members.len() == 2 { MOST_BADGES_ON_LINES } else { MOST_BADGES };
            wordings.take_while(|_| outlines.len() <= most).find_map(|badge| {
                let rect = board.on_edge(&outlines[e], middle(edge, &centers), &outlines, badge.size())?;
                Some((badge, rect))
            })
        };
        let badges = graph.edges().iter().enumerate().map(badge).collect();
        Self { size, radius, centers, tokens, outlines, badges, names }
    }

    pub fn vertex_at(&self, point: Point) -> Option<usize> {
        let near = (0..self.centers.len()).filter(|&v| self.tokens[v].grown(REACH).contains(point));
        near.min_by_key(|&v| self.centers[v].distance(point).to_bits())
    }

    /// A vertex, else a badge, else the nearest outline, else the smallest edge round the point.
    pub fn subject_at(&self, point: Point) -> Option<Subject> {
        if let Some(v) = self.vertex_at(point) {
            return Some(Subject::Vertex(v));
        }
        let edges = 0..self.outlines.len();
        let gap = |e: usize| self.outlines[e].distance(point);
        let is_hit = |&e: &usize| {
            gap(e) < REACH || (self.outlines[e].is_closed && is_inside(point, &self.outlines[e].points))
        };
        let on_badge =
            edges.clone().find(|&e| self.badges[e].as_ref().is_some_and(|(_, rect)| rect.contains(point)));
        on_badge.or_else(|| edges.filter(is_hit).min_by_key(|&e| gap(e).to_bits())).map(Subject::Edge)
    }

    /// `picked` are the selected vertices, and `selected` is the selected edge.
    pub fn scene(&self, look: Look, picked: &[usize], selected: Option<usize>) -> Scene {
        let mut scene = Scene::new(self.size);
        let edges = look.graph.edges();
        let fills: Vec<f64> = (0..edges.len()).map(|e| look.edge_fill(e)).collect();
        let lit: Vec<bool> = (0..edges.len()).map(|e| look.is_edge_lit(e) || selected == Some(e)).collect();
        self.draw_edges(look, &fills, &lit, &mut scene);
        for (v, &rect) in self.tokens.iter().enumerate() {
            let is_picked = picked.contains(&v);
            let name = look.graph.vertices()[v].as_str();
            let is_lit = look.is_vertex_lit(v) || is_picked;
            let inside = if fits(name, rect) { name } else { "" };
            Token { rect, name: inside, ink: Ink::of_stage(look.stage()), fill: look.vertex_fill(v), is_lit }
                .draw(&mut scene);
            if let Some(rect) = self.names[v] {
                scene.add(Mark::rect(rect, GAP / 2.0).fill(Ink::Paper.at(0.7)));
                scene.add(Mark::text(
                    rect.center(),
                    fit_text(name, SMALL_TEXT, WIDEST_NAME),
                    SMALL_TEXT,
                    Anchor::Middle,
                ));
            }
            let role = Role::Button { is_pressed: is_picked };
            scene.add(Mark::rect(rect.grown(2.0), self.radius + 2.0).handle(
                Subject::Vertex(v),
                format!("Vertex {name}"),
                role,
            ));
        }
        for (e, edge) in edges.iter().enumerate() {
            let is_pointed = look.subject == Some(Subject::Edge(e)) || selected == Some(e);
            let center = middle(edge, &self.centers);
            let spare = || {
                let badge = Badge::wordings(edge, e).into_iter().next()?;
                let Size { width, height } = badge.size();
                Some((badge, Rect::around(center, width, height)))
            };
            if let Some((badge, rect)) = self.badges[e].clone().or_else(|| is_pointed.then(spare)?) {
                badge.draw(rect, Ink::of_edge(e), fills[e], lit[e], &mut scene);
            }
            if edges.len() <= MOST_HANDLES {
                let rect = self.badges[e]
                    .as_ref()
                    .map_or(Rect::around(center, 3.0 * GAP, 3.0 * GAP), |(_, rect)| *rect);
                let role = Role::Button { is_pressed: selected == Some(e) };
                scene.add(Mark::rect(rect, BOX_RADIUS).handle(
                    Subject::Edge(e),
                    format!("Edge {}", edge.name),
                    role,
                ));
            }
        }
        scene
    }

    fn draw_edges(&self, look: Look, fills: &[f64], lit: &[bool], scene: &mut Scene) {
        const ROOMY_EDGES: usize = 8;
        let edges = look.graph.edges();
        let is_any_lit = lit.contains(&true);
        let thinness = (ROOMY_EDGES as f64 / edges.len().max(ROOMY_EDGES) as f64).sqrt();
        let [lightest, heaviest] =
            [f64::min, f64::max].map(|pick| edges.iter().map(|edge| edge.weight).reduce(pick));
        let outline = |&e: &usize| {
            let outline = &self.outlines[e];
            let heaviness =
                if lightest == heaviest { 0.25 } else { edges[e].weight / heaviest.unwrap_or(1.0) };
            let emphasis = if is_any_lit && !lit[e] { 0.3 } else { 1.0 };
            let width = if lit[e] { HAIRLINE } else { 0.0 } + (0.5 + 2.0 * heaviness) * thinness.max(0.6);
            let mark = if outline.is_closed {
                let shade = if lit[e] { 0.35 } else { (0.17 + 0.25 * fills[e]) * thinness };
                Mark::polygon(outline.points.clone())
                    .fill(Ink::of_edge(e).at(shade))
                    .stroke(Ink::of_edge(e).at(0.7), width)
            } else if edges.len() <= MOST_COLOURED {
                Mark::line(outline.points.clone())
                    .stroke(Ink::of_edge(e).at(0.55 + 0.45 * fills[e]), 2.5 * width + fills[e])
            } else {
                let ink = if fills[e] > 0.0 { Ink::of_stage(look.stage()) } else { Ink::Muted };
                Mark::line(outline.points.clone())
                    .stroke(ink.at(0.45 + 0.5 * fills[e]), 1.6 * width + fills[e] * thinness)
            };
            mark.faded(emphasis)
        };
        // Lines that pass no stranger go on top, so that the holes round strangers cut only the others.
        let is_clear = |e: usize| !self.outlines[e].is_closed && self.outlines[e].strangers.is_empty();
        let mut order: Vec<usize> = (0..edges.len()).collect();
        order.order_by_key(|&e| (is_clear(e), std::cmp::Reverse(edges[e].members.len())));
        let (under, over) = order.split_at(order.partition_point(|&e| !is_clear(e)));
        scene.marks.extend(under.iter().map(outline));
        let mut marked = vec![false; self.centers.len()];
        for (e, outline) in self.outlines.iter().enumerate().filter(|&(e, _)| lit[e] || !is_any_lit) {
            for &v in outline.strangers.iter().filter(|&&v| !std::mem::replace(&mut marked[v], true)) {
                let margin = self.radius * 0.3 + 1.0;
                let hole = Mark::rect(self.tokens[v].grown(margin), self.radius + margin).fill(Ink::Paper);
                scene.add(if outline.is_closed { hole.stroke(Ink::of_edge(e), 1.2).dashed() } else { hole });
            }
        }
        scene.marks.extend(over.iter().map(outline));
    }
}

fn middle(edge: &Edge, centers: &[Point]) -> Point {
    Point::centroid(edge.members.iter().map(|&v| centers[v]))
}

fn radius_for(centers: &[Point]) -> f64 {
    let nearest = |v: usize| {
        let others = (0..centers.len()).filter(|&u| u != v);
        others.map(|u| centers[u].distance(centers[v])).fold(f64::INFINITY, f64::min)
    };
    let mut gaps: Vec<f64> = (0..centers.len()).map(nearest).collect();
    gaps.order_by(f64::total_cmp);
    let usual = gaps.get(gaps.len() / 2).copied().unwrap_or(f64::INFINITY);
    (usual * RADIUS_SHARE).clamp(LEAST_RADIUS, TOKEN_HEIGHT / 2.0).round()
}

/// A pill round the name where that touches no other token and stays in the picture, and otherwise a disc.
fn tokens(graph: &Hypergraph, centers: &[Point], radius: f64, size: Size) -> Vec<Rect> {
    let height = 2.0 * radius;
    let mut tokens: Vec<Rect> = centers.iter().map(|&center| Rect::around(center, height, height)).collect();
    for (v, name) in graph.vertices().iter().enumerate() {
        let pill = Rect::around(centers[v], natural_width(name) - (TOKEN_HEIGHT - height), height);
        let is_cut = |rect: Rect| rect.x < 0.0 || rect.right() > size.width;
        let touches = |u: usize| u != v && tokens[u].grown(2.0).overlap(&pill) > 0.0;
        if name.chars().count() > 2
            && fits(name, pill)
            && is_cut(pill) == is_cut(tokens[v])
            && !(0..tokens.len()).any(touches)
        {
            tokens[v] = pill;
        }
    }
    tokens
}

fn outlines(graph: &Hypergraph, centers: &[Point], radius: f64) -> Vec<Outline> {
    const MOST_NESTED: usize = 16;
    const DEEPEST_LEVEL: usize = 3;
    let edges = graph.edges();
    let pairs_are_belts =
        edges.len() <= MOST_BELTED_PAIRS && edges.iter().any(|edge| edge.members.len() > 2 || edge.k > 1);
    let is_link = |edge: &Edge| edge.members.len() == 2 && !pairs_are_belts;
    let belts: Vec<&[usize]> =
        edges.iter().map(|edge| if is_link(edge) { &[][..] } else { &edge.members[..] }).collect();
    let levels = levels(&belts, if edges.len() <= MOST_NESTED { DEEPEST_LEVEL } else { 0 });
    let spacing =
        (radius * 0.27).min(TOKEN_HEIGHT / levels.iter().max().map_or(1.0, |&level| level as f64 + 1.0));
    let outline = |(e, edge): (usize, &Edge)| match edge.members[..] {
        [u, v] if is_link(edge) => {
            let repeat =
                edges[..e].iter().filter(|other| other.members == [u, v] || other.members == [v, u]).count();
            Outline::link(centers, [u, v], repeat, radius)
        }
        _ => Outline::belt(centers, &edge.members, radius * 1.3 + 1.0 + spacing * levels[e] as f64, radius),
    };
    edges.iter().enumerate().map(outline).collect()
}
