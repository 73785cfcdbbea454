//! The label of an edge in the drawing.

use crate::drawing::ink::Ink;
use crate::drawing::label::needs;
use crate::drawing::scene::{Anchor, Mark, Rect, Scene, Size, fit_text, text_width};
use crate::drawing::sizes::{BOLD_LINE, BOX_RADIUS, GAP, HAIRLINE, LINE_HEIGHT, SMALL_TEXT};
use crate::model::number::short;
use crate::model::{Edge, Point, default_edge_name};

const WIDEST_NAME: f64 = 84.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Badge {
    /// The name and the weight, in bold, and under them the requirement. Either may be empty.
    lines: [String; 2],
}

impl Badge {
    /// From the fullest wording to the shortest. A plain edge of a graph has none.
    pub fn wordings(edge: &Edge, index: usize) -> Vec<Self> {
        let name =
            (edge.name != default_edge_name(index)).then(|| fit_text(&edge.name, SMALL_TEXT, WIDEST_NAME));
        let weight = (edge.weight != 1.0).then(|| format!("×{}", short(edge.weight)));
        let is_plain = name.is_none() && edge.k == 1 && edge.members.len() <= 2;
        let title = [name, weight.clone()].into_iter().flatten().collect::<Vec<_>>().join(" ");
        if is_plain {
            return weight.map(|weight| Self { lines: [weight, String::new()] }).into_iter().collect();
        }
        let counted = format!("{} of {}", edge.k, edge.members.len());
        // k and the weight matter more than the name.
        let shortest = [Some(counted.clone()), weight].into_iter().flatten().collect::<Vec<_>>().join(" ");
        [[title.clone(), needs(edge)], [title, counted], [String::new(), shortest]]
            .map(|lines| Self { lines })
            .into()
    }

    pub fn size(&self) -> Size {
        let width = self.lines.iter().map(|line| text_width(line, SMALL_TEXT)).fold(0.0, f64::max);
        let lines = self.lines.iter().filter(|line| !line.is_empty()).count();
        Size::new(width + GAP, lines as f64 * (LINE_HEIGHT - 1.0) + GAP / 2.0)
    }

    /// It fills from the left as its edge is covered.
    pub fn draw(&self, rect: Rect, ink: Ink, fill: f64, is_lit: bool, scene: &mut Scene) {
        scene.add(Mark::rect(rect, BOX_RADIUS).fill(Ink::Paper.at(0.92)));
        if fill > 0.0 {
            scene.add(Mark::rect(Rect { width: rect.width * fill, ..rect }, BOX_RADIUS).fill(ink.at(0.3)));
        }
        scene.add(Mark::rect(rect, BOX_RADIUS).stroke(ink, if is_lit { BOLD_LINE } else { HAIRLINE }));
        let mut y = rect.y + GAP / 4.0 + (LINE_HEIGHT - 1.0) / 2.0;
        for (index, line) in self.lines.iter().enumerate().filter(|(_, line)| !line.is_empty()) {
            let text = Mark::text(Point::new(rect.center().x, y), line, SMALL_TEXT, Anchor::Middle);
            scene.add(if index == 0 { text.bold() } else { text });
            y += LINE_HEIGHT - 1.0;
        }
    }
}
