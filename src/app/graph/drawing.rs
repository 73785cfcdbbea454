//! The drawing, and the gestures that edit it.

use crate::app::store::{Lab, Same};
use crate::app::ui::{Canvas, Input, use_size};
use crate::document::edit::Edit;
use crate::drawing::graph::{Camera, Picture, is_inside};
use crate::drawing::ink::Ink;
use crate::drawing::scene::{Mark, Scene, Size};
use crate::film::Subject;
use crate::model::Point;
use crate::state::{EditAction, PointAction};
use std::rc::Rc;
use yew::prelude::*;

const HINT: [&str; 4] = [
    "Click or tap to add a vertex.",
    "Drag one onto another to join them.",
    "Draw a loop round several",
    "to make a hyperedge.",
];

/// What a button asks of the drawing.
#[derive(Clone, Copy, PartialEq)]
pub enum Command {
    Fit,
    Zoom(f64),
    AddVertex,
}

/// A drag under way.
#[derive(Clone, Default, PartialEq)]
enum Stroke {
    #[default]
    None,
    /// A vertex, where it was grabbed, and where the pointer is.
    Carry(usize, Point, Point),
    Lasso(Vec<Point>),
}

#[derive(Properties, PartialEq, Clone)]
pub struct DrawingProps {
    pub lab: Lab,
    pub position: f64,
    pub is_editable: bool,
    /// Otherwise a drag on the background pans.
    pub draws: bool,
    /// The latest command, with a number that tells it from the one before.
    pub command: (u32, Command),
}

/// Everything that a gesture reads or changes.
struct Board {
    props: DrawingProps,
    picture: Rc<Picture>,
    camera: Camera,
    set_camera: UseStateSetter<Option<Camera>>,
}

#[component]
pub fn DrawingView(props: &DrawingProps) -> Html {
    let (lab, node, redraw) = (&props.lab, use_node_ref(), use_force_update());
    let (own_camera, stroke) = (use_state_eq(|| None::<Camera>), use_mut_ref(Stroke::default));
    let (size, graph) = (use_size(&node), Same(lab.document().graph.clone()));
    let positions = Same(lab.document().positions.clone().unwrap_or_default());
    let camera = own_camera.unwrap_or_else(|| Camera::fit(&positions, size));
    let resting =
        use_memo((graph.clone(), positions.clone(), camera, size), |(graph, positions, camera, size)| {
            Picture::new(graph, positions, *camera, *size)
        });
    let board = Rc::new(Board {
        props: props.clone(),
        picture: resting.clone(),
        camera,
        set_camera: own_camera.setter(),
    });

    // Typing may add a vertex out of sight.
    let (refit, is_all_seen) = (
        own_camera.setter(),
        resting
            .centers
            .last()
            .is_none_or(|last| (0.0..size.width).contains(&last.x) && (0.0..size.height).contains(&last.y)),
    );
    use_effect_with(graph.n(), move |_| {
        if !is_all_seen {
            refit.set(None)
        }
    });
    let (commanded, done) = (board.clone(), use_mut_ref(|| props.command.0));
    use_effect_with(props.command, move |&(number, command)| {
        if done.replace(number) != number {
            commanded.obey(command)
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
            is_movable={props.is_editable} class={classes!(props.draws.then_some("draws"))}/>
    }
}

impl Board {
    fn size(&self) -> Size {
        self.picture.size
    }

    /// Edits hold the camera still, or the picture would jump under the pointer.
    fn edit(&self, edit: Edit) {
        self.set_camera.set(Some(self.camera));
        self.props.lab.send(edit);
    }

    fn transform(&self, from: Point, to: Point, factor: f64) {
        self.set_camera.set(Some(self.camera.moved(from, to, factor, self.size())));
    }

    fn obey(&self, command: Command) {
        let middle = Point::new(self.size().width, self.size().height) * 0.5;
        match command {
            Command::Fit => self.set_camera.set(None),
            Command::Zoom(factor) => self.transform(middle, middle, factor),
            Command::AddVertex => {
                let around = |step: u32| {
                    Point::new(libm::sin(f64::from(step) * 1.047), -libm::cos(f64::from(step) * 1.047))
                };
                let spots = (0..60).map(|step| {
                    middle + around(step) * (middle.x.min(middle.y) * (0.7 - 0.01 * f64::from(step / 6 * 6)))
                });
                let room = |spot: &Point| {
                    self.picture
                        .centers
                        .iter()
                        .map(|center| center.distance(*spot))
                        .fold(50.0, f64::min)
                        .to_bits()
                };
                let spot = spots.rev().max_by_key(room).unwrap_or(middle);
                self.edit(Edit::AddVertex(self.camera.to_plane(spot, self.size())));
            }
        }
    }

    /// The vertex that `v` would be joined to if it were dropped at `point`.
    fn partner(&self, v: usize, point: Point) -> Option<usize> {
        self.picture.vertex_at(point).filter(|&other| other != v && self.props.draws)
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
        members.into_iter().for_each(|v| {
            scene.add(Mark::circle(self.picture.centers[v], self.picture.radius + 3.5).stroke(Ink::X, 2.5))
        });
    }

    fn respond(&self, stroke: Stroke, input: Input) -> Stroke {
        let DrawingProps { lab, is_editable, draws, .. } = &self.props;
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
        let DrawingProps { lab, is_editable, draws, .. } = &self.props;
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
