//! The drawing, and the gestures that edit it.

use crate::app::store::{Lab, Same};
use crate::app::ui::{Canvas, Icon, Input, icon_button, use_size};
use crate::document::edit::Edit;
use crate::drawing::graph::{Camera, Picture, is_inside};
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Mark, Rect, Scene, Size};
use crate::film::Subject;
use crate::model::Point;
use crate::state::{EditAction, PointAction};
use std::rc::Rc;
use yew::prelude::*;

const ZOOM_STEP: f64 = 1.4;
const HINT: [&str; 4] = [
    "Click or tap to add a vertex.",
    "Drag one onto another to join them.",
    "Draw a loop round several",
    "to make a hyperedge.",
];

/// A drag under way.
#[derive(Clone, Default, PartialEq)]
enum Stroke {
    #[default]
    None,
    /// A vertex, where it was grabbed, and where the pointer is.
    Carry(usize, Point, Point),
    Lasso(Vec<Point>),
}

#[derive(Properties, PartialEq)]
pub struct DrawingProps {
    pub lab: Lab,
    pub position: f64,
    pub is_editable: bool,
    /// Zoom and pan have buttons, and vertices and edges take the keyboard.
    pub has_tools: bool,
}

/// Everything that a gesture reads or changes.
struct Board {
    lab: Lab,
    is_editable: bool,
    /// Otherwise a drag on the background pans.
    draws: bool,
    picture: Rc<Picture>,
    camera: Camera,
    set_camera: UseStateSetter<Option<Camera>>,
}

#[component]
pub fn DrawingView(props: &DrawingProps) -> Html {
    let lab = &props.lab;
    let node = use_node_ref();
    let size = use_size(&node);
    let redraw = use_force_update();
    let own_camera = use_state_eq(|| None::<Camera>);
    let stroke = use_mut_ref(Stroke::default);
    let is_panning = use_state(|| false);
    let draws = props.is_editable && !*is_panning;
    let graph = Same(lab.document().graph.clone());
    let positions = Same(lab.document().positions.clone().unwrap_or_default());
    let camera = own_camera.unwrap_or_else(|| Camera::fit(&positions, size));
    let resting =
        use_memo((graph.clone(), positions.clone(), camera, size), |(graph, positions, camera, size)| {
            Picture::new(graph, positions, *camera, *size)
        });
    let board = Rc::new(Board {
        lab: lab.clone(),
        is_editable: props.is_editable,
        draws,
        picture: resting.clone(),
        camera,
        set_camera: own_camera.setter(),
    });

    // Typing may add a vertex out of sight.
    let refit = own_camera.setter();
    let is_in_sight = |center: &Point| Rect::new(0.0, 0.0, size.width, size.height).contains(*center);
    let is_all_seen = resting.centers.last().is_none_or(is_in_sight);
    use_effect_with(graph.n(), move |_| {
        if !is_all_seen {
            refit.set(None)
        }
    });

    let selected = lab.pointer.pinned.and_then(Subject::edge).filter(|&e| e < graph.edges().len());
    let draw = |picture: &Picture| picture.scene(lab.look(props.position), &lab.pointer.picked, selected);
    let mut scene = match *stroke.borrow() {
        _ if graph.n() == 0 => Scene::note(size, if props.is_editable { &HINT } else { &[] }),
        Stroke::Carry(v, from, to) if v < graph.n() && from != to && board.partner(v, to).is_none() => {
            let mut moved = Vec::clone(&positions);
            moved[v] = moved[v] + (to - from) * (1.0 / camera.scale);
            draw(&Picture::new(&graph, &moved, camera, size))
        }
        _ => draw(&resting),
    };
    board.preview(&stroke.borrow(), &mut scene);
    if props.is_editable && !props.has_tools {
        scene.marks.retain(|mark| mark.handle.is_none());
    }
    let middle = Point::new(size.width, size.height) * 0.5;
    let zoom = |icon, name, factor: f64| {
        let board = board.clone();
        icon_button(icon, name, true, Callback::from(move |_| board.transform(middle, middle, factor)))
    };
    let refit = own_camera.setter();
    let pans = is_panning.clone();
    let buttons = props.has_tools.then(|| {
        html! {
            <div class="zoom">
                <button type="button" class="square" aria-label="Pan" title="Pan" aria-pressed={is_panning.to_string()}
                    onclick={move |_| pans.set(!*pans)}>{Icon::Hand.view()}</button>
                {zoom(Icon::Plus, "Zoom in", ZOOM_STEP)}
                {zoom(Icon::Minus, "Zoom out", 1.0 / ZOOM_STEP)}
                {icon_button(Icon::Fit, "Fit", true, Callback::from(move |_| refit.set(None)))}
            </div>
        }
    });
    let oninput = Callback::from(move |input| {
        let before = stroke.take();
        let after = board.respond(before.clone(), input);
        stroke.replace(after.clone());
        if before != after {
            redraw.force_update();
        }
    });

    html! {
        <Canvas {node} scene={Same(Rc::new(scene))} name="Drawing of the hypergraph" {oninput}
            is_movable={props.is_editable} class={classes!(draws.then_some("draws"))}>{buttons}</Canvas>
    }
}

impl Board {
    fn size(&self) -> Size {
        self.picture.size
    }

    /// Edits hold the camera still, or the picture would jump under the pointer.
    fn edit(&self, edit: Edit) {
        self.set_camera.set(Some(self.camera));
        self.lab.send(edit);
    }

    fn transform(&self, from: Point, to: Point, factor: f64) {
        self.set_camera.set(Some(self.camera.moved(from, to, factor, self.size())));
    }

    /// The vertex that `v` would be joined to if it were dropped at `point`.
    fn partner(&self, v: usize, point: Point) -> Option<usize> {
        self.picture.vertex_at(point).filter(|&other| other != v && self.draws)
    }

    fn lassoed(&self, path: &[Point]) -> Vec<usize> {
        (0..self.picture.centers.len()).filter(|&v| is_inside(self.picture.centers[v], path)).collect()
    }

    /// Shows what letting go would make.
    fn preview(&self, stroke: &Stroke, scene: &mut Scene) {
        let (members, shape) = match stroke {
            Stroke::Lasso(path) => (self.lassoed(path), Mark::polygon(path.clone()).fill(Ink::X.at(0.08))),
            &Stroke::Carry(v, _, to) => {
                let Some(other) = self.partner(v, to).filter(|_| v < self.picture.centers.len()) else {
                    return;
                };
                (vec![v, other], Mark::line([v, other].map(|end| self.picture.centers[end])))
            }
            Stroke::None => return,
        };
        scene.add(shape.stroke(Ink::X, 2.0).dashed());
        for v in members {
            let halo = self.picture.tokens[v].grown(3.5);
            scene.add(Mark::rect(halo, halo.height / 2.0).stroke(Ink::X, 2.5));
        }
    }

    fn respond(&self, stroke: Stroke, input: Input) -> Stroke {
        let Self { is_editable, draws, .. } = self;
        let lab = self.lab.newest();
        match (input, stroke) {
            (Input::Hover(point), stroke) => {
                lab.point(point.and_then(|point| self.picture.subject_at(point)));
                return stroke;
            }
            (Input::Focus(subject), stroke) => {
                lab.point(subject);
                lab.send(EditAction::EndGesture);
                return stroke;
            }
            (Input::Click(point), _) => self.activate(self.picture.subject_at(point), Some(point)),
            (Input::Activate(subject), _) => self.activate(Some(subject), None),
            _ if !is_editable => {}
            (Input::Press(point), _) => match self.picture.vertex_at(point) {
                Some(v) => return Stroke::Carry(v, point, point),
                None if *draws => return Stroke::Lasso(vec![point]),
                None => {}
            },
            (Input::Drag { to, .. }, Stroke::Carry(v, from, _)) => return Stroke::Carry(v, from, to),
            (Input::Drag { to, .. }, Stroke::Lasso(path)) => return Stroke::Lasso([path, vec![to]].concat()),
            (Input::Drag { from, to }, Stroke::None) => self.transform(from, to, 1.0),
            (Input::Transform { from, to, factor }, _) => self.transform(from, to, factor),
            (Input::Release(Some(to)), Stroke::Carry(v, from, _)) => {
                match self.partner(v, to) {
                    Some(other) => self.edit(Edit::AddEdge(vec![v, other])),
                    None => self.shift(v, to - from),
                }
                lab.send(EditAction::EndGesture);
            }
            (Input::Release(Some(_)), Stroke::Lasso(path)) => {
                if let members @ [_, ..] = &self.lassoed(&path)[..] {
                    self.edit(Edit::AddEdge(members.to_vec()));
                }
            }
            (Input::Nudge(Subject::Vertex(v), by), _) => self.shift(v, by * 10.0),
            (Input::Remove(Subject::Vertex(v)), _) => self.edit(Edit::DeleteVertices(vec![v])),
            (Input::Remove(Subject::Edge(e)), _) => self.edit(Edit::DeleteEdge(e)),
            _ => {}
        }
        Stroke::None
    }

    fn shift(&self, v: usize, by: Point) {
        if let Some(&center) = self.picture.centers.get(v) {
            self.edit(Edit::MoveVertex(v, self.camera.to_plane(center + by, self.size())));
        }
    }

    /// A click or Enter on `subject`, or a click on the background at `point`.
    fn activate(&self, subject: Option<Subject>, point: Option<Point>) {
        let Self { is_editable, draws, .. } = self;
        let lab = self.lab.newest();
        match (subject, point) {
            (Some(Subject::Vertex(v)), _) if *is_editable => {
                lab.send(PointAction::Pick(v));
            }
            (None, Some(point))
                if *draws
                    && lab.pointer.picked.is_empty()
                    && lab.pointer.pinned.and_then(Subject::edge).is_none() =>
            {
                self.edit(Edit::AddVertex(self.camera.to_plane(point, self.size())));
            }
            _ => {
                lab.pin(subject);
            }
        }
    }
}
