//! A picture as plain data. The page, the SVG export and the TikZ export all draw from it.

use super::ink::Ink;
use crate::model::Point;
use crate::story::Subject;

/// In CSS pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

impl Rect {
    pub fn new(x: f64, y: f64, width: f64, height: f64) -> Self {
        Self { x, y, width, height }
    }

    pub fn around(center: Point, width: f64, height: f64) -> Self {
        Self::new(center.x - width / 2.0, center.y - height / 2.0, width, height)
    }

    pub fn right(&self) -> f64 {
        self.x + self.width
    }

    pub fn bottom(&self) -> f64 {
        self.y + self.height
    }

    pub fn center(&self) -> Point {
        Point::new(self.x + self.width / 2.0, self.y + self.height / 2.0)
    }

    pub fn contains(&self, point: Point) -> bool {
        (self.x..=self.right()).contains(&point.x) && (self.y..=self.bottom()).contains(&point.y)
    }

    /// The area that the two share.
    pub fn overlap(&self, other: &Self) -> f64 {
        let width = self.right().min(other.right()) - self.x.max(other.x);
        let height = self.bottom().min(other.bottom()) - self.y.max(other.y);
        width.max(0.0) * height.max(0.0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(Point),
    Line(Point),
    /// A cubic Bézier curve: two control points, then the end.
    Curve(Point, Point, Point),
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    Rect {
        rect: Rect,
        radius: f64,
    },
    Circle {
        center: Point,
        radius: f64,
    },
    /// Filled by the even-odd rule, and stroked with round joins.
    Path(Vec<Segment>),
    /// `at.y` is the middle of the line.
    Text {
        at: Point,
        text: String,
        size: f64,
        anchor: Anchor,
        bold: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint {
    pub ink: Ink,
    pub opacity: f64,
}

impl From<Ink> for Paint {
    fn from(ink: Ink) -> Self {
        ink.at(1.0)
    }
}

impl Ink {
    pub fn at(self, opacity: f64) -> Paint {
        Paint { ink: self, opacity }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub paint: Paint,
    pub width: f64,
    pub dashed: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub shape: Shape,
    pub fill: Option<Paint>,
    pub stroke: Option<Stroke>,
    /// Only marks with a subject take the pointer.
    pub subject: Option<Subject>,
    /// For the page alone: roles, names, classes and `tabindex`.
    pub attributes: Vec<(&'static str, String)>,
}

impl Mark {
    fn new(shape: Shape) -> Self {
        Self { shape, fill: None, stroke: None, subject: None, attributes: Vec::new() }
    }

    pub fn rect(rect: Rect, radius: f64) -> Self {
        Self::new(Shape::Rect { rect, radius })
    }

    pub fn circle(center: Point, radius: f64) -> Self {
        Self::new(Shape::Circle { center, radius })
    }

    pub fn path(segments: Vec<Segment>) -> Self {
        Self::new(Shape::Path(segments))
    }

    pub fn line(points: impl IntoIterator<Item = Point>) -> Self {
        let segment = |(index, point)| if index == 0 { Segment::Move(point) } else { Segment::Line(point) };
        Self::path(points.into_iter().enumerate().map(segment).collect())
    }

    pub fn text(at: Point, text: impl Into<String>, size: f64, anchor: Anchor) -> Self {
        Self::new(Shape::Text { at, text: text.into(), size, anchor, bold: false }).fill(Ink::Text)
    }

    pub fn bold(mut self) -> Self {
        if let Shape::Text { bold, .. } = &mut self.shape {
            *bold = true;
        }
        self
    }

    pub fn fill(self, paint: impl Into<Paint>) -> Self {
        Self { fill: Some(paint.into()), ..self }
    }

    pub fn stroke(self, paint: impl Into<Paint>, width: f64) -> Self {
        Self { stroke: Some(Stroke { paint: paint.into(), width, dashed: false }), ..self }
    }

    pub fn dashed(self) -> Self {
        Self { stroke: self.stroke.map(|stroke| Stroke { dashed: true, ..stroke }), ..self }
    }

    pub fn faded(mut self, opacity: f64) -> Self {
        for paint in self.fill.iter_mut().chain(self.stroke.iter_mut().map(|stroke| &mut stroke.paint)) {
            paint.opacity *= opacity;
        }
        self
    }

    pub fn about(self, subject: Subject) -> Self {
        Self { subject: Some(subject), ..self }
    }

    pub fn attribute(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.attributes.push((name, value.into()));
        self
    }
}

/// A grid of tinted cells, for pictures with too many marks. It lies under the marks.
#[derive(Clone, Debug, PartialEq)]
pub struct Raster {
    pub rect: Rect,
    pub columns: usize,
    /// Row by row: an ink and its opacity out of 255.
    pub cells: Vec<(Ink, u8)>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub size: Size,
    pub raster: Option<Raster>,
    /// From back to front.
    pub marks: Vec<Mark>,
}

impl Scene {
    pub fn new(size: Size) -> Self {
        Self { size, raster: None, marks: Vec::new() }
    }

    pub fn add(&mut self, mark: Mark) {
        self.marks.push(mark);
    }
}

/// An estimate that errs on the wide side, so that no scene has to ask the browser.
pub fn text_width(text: &str, size: f64) -> f64 {
    let em = |character: char| match character {
        'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | '\'' | ' ' | '|' => 0.3,
        'f' | 'r' | 't' | '1' | '(' | ')' | '-' | '/' => 0.44,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '…' => 0.96,
        'A'..='Z' => 0.72,
        '\u{1100}'..='\u{1fff}' | '\u{2600}'.. => 1.1,
        _ => 0.62,
    };
    text.chars().map(em).sum::<f64>() * size
}

/// `text`, cut with an ellipsis if it is wider than `width`.
pub fn fit_text(text: &str, size: f64, width: f64) -> String {
    let mut used = 0.0;
    let mut fits_with_ellipsis = 0;
    for (index, character) in text.char_indices() {
        let end = index + character.len_utf8();
        used += text_width(&text[index..end], size);
        if used > width && index > 0 {
            return format!("{}…", &text[..fits_with_ellipsis]);
        }
        if index == 0 || used + text_width("…", size) <= width {
            fits_with_ellipsis = end;
        }
    }
    text.to_owned()
}
