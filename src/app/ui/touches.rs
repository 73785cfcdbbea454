//! What the user does to a picture, and how pointers turn into that.

use crate::film::Subject;
use crate::model::Point;

/// A press that moves less than this is a click.
const CLICK_RADIUS: f64 = 6.0;
/// The wheel zooms by the factor e for this many pixels.
pub const WHEEL_PIXELS: f64 = 400.0;

/// Points are in the scene's own pixels.
#[derive(Clone)]
pub enum Input {
    Hover(Option<Point>),
    Press(Point),
    Drag {
        from: Point,
        to: Point,
    },
    Click(Point),
    /// The end of a drag; `None` if it was called off.
    Release(Option<Point>),
    /// Two fingers, the wheel or the middle button: what is under `from` should go under `to`.
    Transform {
        from: Point,
        to: Point,
        factor: f64,
    },
    Focus(Option<Subject>),
    /// An arrow key on a control, as a step of length 1.
    Nudge(Subject, Point),
    Activate(Subject),
    Remove(Subject),
}

/// The pointers that are down, and where the first one went down unless it has left there.
#[derive(Default)]
pub struct Touches {
    pointers: Vec<(i32, Point)>,
    click: Option<Point>,
    is_transform: bool,
}

impl Touches {
    pub fn down(&mut self, id: i32, point: Point, is_middle: bool) -> Input {
        self.pointers.retain(|&(known, _)| known != id);
        self.pointers.push((id, point));
        self.is_transform = is_middle || self.pointers.len() > 1;
        self.click = (!self.is_transform).then_some(point);
        if self.is_transform { Input::Release(None) } else { Input::Press(point) }
    }

    pub fn moved(&mut self, id: i32, to: Point) -> Option<Input> {
        let Some(index) = self.pointers.iter().position(|&(known, _)| known == id) else {
            return Some(Input::Hover(Some(to)));
        };
        if self.click.is_some_and(|start| start.distance(to) < CLICK_RADIUS) {
            return None;
        }
        self.click = None;
        let from = std::mem::replace(&mut self.pointers[index].1, to);
        Some(match self.pointers.iter().find(|&&(other, _)| other != id) {
            Some(&(_, other)) => {
                let factor = to.distance(other).max(1.0) / from.distance(other).max(1.0);
                Input::Transform { from: from.towards(other, 0.5), to: to.towards(other, 0.5), factor }
            }
            None if self.is_transform => Input::Transform { from, to, factor: 1.0 },
            None => Input::Drag { from, to },
        })
    }

    pub fn up(&mut self, id: i32, point: Option<Point>) -> Option<Input> {
        self.pointers.remove(self.pointers.iter().position(|&(known, _)| known == id)?);
        Some(match self.click.take().filter(|_| point.is_some()) {
            Some(start) => Input::Click(start),
            None => Input::Release(point.filter(|_| !self.is_transform)),
        })
    }
}
