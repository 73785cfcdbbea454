//! The drawing. Its geometry is worked out once for each camera; only its colours follow the animation.

use super::Camera;
use super::geometry::is_inside;
use super::labels::Board;
use super::outline::{Outline, levels};
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Anchor, Mark, Rect, Role, Scene, Size, fit_text, text_width};
use crate::drawing::token::{Token, tag_size, tags};
use crate::film::{Look, Subject};
use crate::model::number::short;
use crate::model::{Edge, Hypergraph, Point, default_edge_name};

const TEXT: f64 = 11.0;
const MOST_BADGES: usize = 30;

pub struct Picture {
    pub size: Size,
    pub radius: f64,
    pub centers: Vec<Point>,
    pub outlines: Vec<Outline>,
    pub badges: Vec<Option<Rect>>,
    pub names: Vec<Option<Rect>>,
    tags: Vec<String>,
}

/// "B", and "2 of 4 ×2".
fn badge_text(edge: &Edge, index: usize) -> (String, String) {
    let name =
        if edge.name == default_edge_name(index) { String::new() } else { fit_text(&edge.name, TEXT, 62.0) };
    let is_plain = name.is_empty() && edge.k == 1 && edge.members.len() <= 2;
    let need = (!is_plain).then(|| format!("{} of {}", edge.k, edge.members.len()));
    let weight = (edge.weight != 1.0).then(|| format!("×{}", short(edge.weight)));
    (name, [need, weight].into_iter().flatten().collect::<Vec<_>>().join(" "))
}

fn badge_size((name, rest): &(String, String)) -> Size {
    Size::new(
        text_width(name, TEXT) + text_width(rest, TEXT) + if name.is_empty() { 10.0 } else { 15.0 },
        18.0,
    )
}

impl Picture {
    pub fn new(graph: &Hypergraph, positions: &[Point], camera: Camera, size: Size) -> Self {
        let centers: Vec<Point> = positions.iter().map(|&point| camera.to_screen(point, size)).collect();
        let nearest = |v: usize| {
            (0..centers.len())
                .filter(|&u| u != v)
                .map(|u| centers[u].distance(centers[v]))
                .fold(f64::INFINITY, f64::min)
        };
        let mut gaps: Vec<f64> = (0..centers.len()).map(nearest).collect();
        gaps.sort_by(f64::total_cmp);
        let radius = (gaps.get(gaps.len() / 2).map_or(13.0, |gap| gap * 0.32)).clamp(3.0, 13.0).round();

        let edges = graph.edges();
        // Among hyperedges, a few pairs look better as outlines too.
        let pairs_are_belts =
            edges.len() <= 12 && edges.iter().any(|edge| edge.members.len() > 2 || edge.k > 1);
        let is_link = |edge: &Edge| edge.members.len() == 2 && !pairs_are_belts;
        let belts: Vec<&[usize]> =
            edges.iter().map(|edge| if is_link(edge) { &[][..] } else { &edge.members[..] }).collect();
        let levels = levels(&belts, if edges.len() <= 16 { 3 } else { 0 });
        let spacing =
            (radius * 0.27).min(26.0 / levels.iter().max().map_or(1.0, |&level| level as f64 + 1.0));
        let outline = |(e, edge): (usize, &Edge)| match edge.members[..] {
            [u, v] if is_link(edge) => {
                let repeat = edges[..e]
                    .iter()
                    .filter(|other| other.members == [u, v] || other.members == [v, u])
                    .count();
                Outline::link(&centers, [u, v], repeat, radius)
            }
            _ => Outline::belt(
                &centers,
                &edge.members,
                radius * 1.3 + 1.0 + spacing * levels[e] as f64,
                radius,
            ),
        };
        let outlines: Vec<Outline> = edges.iter().enumerate().map(outline).collect();

        let (tags, mut board) = (tags(graph), Board::new(size, &centers, radius));
        let name = |(v, name): (usize, &String)| {
            let size = Size::new(text_width(&fit_text(name, TEXT, 84.0), TEXT), 13.0);
            (*name != tags[v] || tag_size(name, radius).is_none())
                .then(|| board.beside_vertex(centers[v], size))?
        };
        let names = graph.vertices().iter().enumerate().map(name).collect();
        let badge = |(e, edge): (usize, &Edge)| {
            let text = badge_text(edge, e);
            let is_wanted = edges.len() <= MOST_BADGES && !text.1.is_empty();
            let mut place =
                |text| board.on_edge(&outlines[e], middle(edge, &centers), &outlines, badge_size(text));
            // k and the weight matter more than the name.
            let nameless = (String::new(), text.1.clone());
            is_wanted.then(|| place(&text).or_else(|| place(&nameless)))?
        };
        let badges = edges.iter().enumerate().map(badge).collect();
        Self { size, radius, centers, outlines, badges, names, tags }
    }

    pub fn vertex_at(&self, point: Point) -> Option<usize> {
        let distance = |&v: &usize| self.centers[v].distance(point);
        (0..self.centers.len())
            .filter(|v| distance(v) <= self.radius + 5.0)
            .min_by_key(|v| distance(v).to_bits())
    }

    /// A vertex, else a badge, else the nearest outline, else the smallest edge round the point.
    pub fn subject_at(&self, point: Point) -> Option<Subject> {
        let edges = || 0..self.outlines.len();
        let gap = |&e: &usize| self.outlines[e].distance(point);
        let nearest = |edges: &mut dyn Iterator<Item = usize>| edges.min_by_key(|e| gap(e).to_bits());
        self.vertex_at(point).map(Subject::Vertex).or_else(|| {
            let on_badge = edges().find(|&e| self.badges[e].is_some_and(|badge| badge.contains(point)));
            let around =
                || {
                    nearest(&mut edges().filter(|&e| {
                        self.outlines[e].is_closed && is_inside(point, &self.outlines[e].points)
                    }))
                };
            on_badge
                .or_else(|| nearest(&mut edges().filter(|e| gap(e) < 5.0)))
                .or_else(around)
                .map(Subject::Edge)
        })
    }

    /// `picked` are the selected vertices, and `selected` is the selected edge.
    pub fn scene(&self, look: Look, picked: &[usize], selected: Option<usize>) -> Scene {
        let (mut scene, edges, ink) =
            (Scene::new(self.size), look.graph.edges(), Ink::of_stage(look.stage()));
        let fills: Vec<f64> = (0..edges.len()).map(|e| look.edge_fill(e)).collect();
        let is_lit = |e: usize| look.is_edge_lit(e) || selected == Some(e);
        let is_any_lit = (0..edges.len()).any(is_lit);
        let thinness = (8.0 / edges.len().max(8) as f64).sqrt();
        let mut order: Vec<usize> = (0..edges.len()).collect();
        // Lines that pass no stranger go on top, so that the holes round strangers cut only the others.
        let is_clear = |e: usize| !self.outlines[e].is_closed && self.outlines[e].strangers.is_empty();
        order.sort_by_key(|&e| (is_clear(e), std::cmp::Reverse(edges[e].members.len())));
        let (under, over) = order.split_at(order.partition_point(|&e| !is_clear(e)));
        let outline = |&e: &usize| {
            let (outline, fill) = (&self.outlines[e], fills[e]);
            let emphasis = if is_any_lit && !is_lit(e) { 0.3 } else { 1.0 };
            let width = if is_lit(e) { 2.4 } else { (1.0 + 0.6 * fill) * thinness.max(0.6) };
            if outline.is_closed {
                let shade = if is_lit(e) { 0.24 } else { (0.08 + 0.2 * fill) * thinness };
                Mark::polygon(outline.points.clone())
                    .fill(Ink::of_edge(e).at(shade))
                    .stroke(Ink::of_edge(e).at(0.85), width)
                    .faded(emphasis)
            } else {
                let paint = if fill > 0.0 {
                    ink.at(0.4 + 0.55 * fill)
                } else {
                    Ink::Muted.at(if is_lit(e) { 1.0 } else { 0.5 })
                };
                Mark::line(outline.points.clone())
                    .stroke(paint, width + (0.4 + 1.6 * fill) * thinness)
                    .faded(emphasis)
            }
        };
        scene.marks.extend(under.iter().map(outline));
        self.strangers(&mut scene, &is_lit, is_any_lit);
        scene.marks.extend(over.iter().map(outline));
        for (v, &center) in self.centers.iter().enumerate() {
            let is_picked = picked.contains(&v);
            let is_lit = look.is_vertex_lit(v) || is_picked;
            Token { center, radius: self.radius, tag: &self.tags[v], ink, fill: look.vertex_fill(v), is_lit }
                .draw(&mut scene);
            let name = &look.graph.vertices()[v];
            if let Some(rect) = self.names[v] {
                scene.add(Mark::rect(rect, 4.0).fill(Ink::Paper.at(0.7)));
                scene.add(Mark::text(rect.center(), fit_text(name, TEXT, 84.0), TEXT, Anchor::Middle));
            }
            scene.add(Mark::circle(center, self.radius + 2.0).handle(
                Subject::Vertex(v),
                format!("Vertex {name}"),
                Role::Button { is_pressed: is_picked },
            ));
        }
        for (e, edge) in edges.iter().enumerate() {
            let is_pointed = look.subject == Some(Subject::Edge(e)) || selected == Some(e);
            let text = badge_text(edge, e);
            let size = badge_size(&text);
            let spare = Rect::around(middle(edge, &self.centers), size.width, size.height);
            if let Some(rect) = self.badges[e].or((is_pointed && !text.1.is_empty()).then_some(spare)) {
                let name = if rect.width < size.width { String::new() } else { text.0 };
                badge(&mut scene, rect, (name, text.1), Ink::of_edge(e), fills[e], is_lit(e));
            }
            if edges.len() <= 2 * MOST_BADGES {
                let role = Role::Button { is_pressed: selected == Some(e) };
                scene.add(Mark::rect(self.badges[e].unwrap_or(spare), 9.0).handle(
                    Subject::Edge(e),
                    format!("Edge {}", edge.name),
                    role,
                ));
            }
        }
        scene
    }

    /// A dashed hole round each vertex that lies in an edge without being a member.
    fn strangers(&self, scene: &mut Scene, is_lit: &dyn Fn(usize) -> bool, is_any_lit: bool) {
        let mut marked = vec![false; self.centers.len()];
        for (e, outline) in self.outlines.iter().enumerate().filter(|&(e, _)| is_lit(e) || !is_any_lit) {
            for &v in outline.strangers.iter().filter(|&&v| !std::mem::replace(&mut marked[v], true)) {
                let hole = Mark::circle(self.centers[v], self.radius * 1.3 + 1.0).fill(Ink::Paper);
                scene.add(if outline.is_closed { hole.stroke(Ink::of_edge(e), 1.2).dashed() } else { hole });
            }
        }
    }
}

fn middle(edge: &Edge, centers: &[Point]) -> Point {
    Point::centroid(edge.members.iter().map(|&v| centers[v]))
}

/// It fills from the left as its edge is covered.
fn badge(scene: &mut Scene, rect: Rect, (name, rest): (String, String), ink: Ink, fill: f64, is_lit: bool) {
    scene.add(Mark::rect(rect, 9.0).fill(Ink::Paper));
    scene.add(Mark::rect(Rect { width: rect.width * fill, ..rect }, 9.0).fill(ink.at(if fill > 0.0 {
        0.35
    } else {
        0.0
    })));
    scene.add(Mark::rect(rect, 9.0).stroke(ink, if is_lit { 2.2 } else { 1.1 }));
    let y = rect.center().y;
    if name.is_empty() {
        return scene.add(Mark::text(rect.center(), rest, TEXT, Anchor::Middle));
    }
    scene.add(Mark::text(Point::new(rect.x + 7.0, y), name, TEXT, Anchor::Start).bold());
    scene.add(Mark::text(Point::new(rect.right() - 6.0, y), rest, TEXT, Anchor::End));
}
