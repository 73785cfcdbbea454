//! What the viewer has chosen about the main picture.

use crate::drawing::scene::Size;
use crate::film::Subject;
use crate::model::Point;

/// The part of a large picture that is shown: its first row and slot, from 0, and how many times it is enlarged.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub row: f64,
    pub slot: f64,
    pub zoom: f64,
}

impl Window {
    pub const WHOLE: Self = Self { row: 0.0, slot: 0.0, zoom: 1.0 };
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    pub size: Size,
    pub window: Window,
    /// Shows all rows and slots, filler too.
    pub is_unfolded: bool,
    pub subject: Option<Subject>,
    /// A vertex that is being dragged, and where the pointer is.
    pub carried: Option<(usize, Point)>,
    /// The kernel's tail has handles, and the landings show while it is dragged.
    pub designs: bool,
    /// Stage 3 opens with the made-up edge that shows why x is spread.
    pub tells_bad_luck: bool,
}

impl View {
    pub fn new(size: Size) -> Self {
        Self {
            size,
            window: Window::WHOLE,
            is_unfolded: false,
            subject: None,
            carried: None,
            designs: false,
            tells_bad_luck: true,
        }
    }
}
