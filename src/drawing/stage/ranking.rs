//! An order that is too long for a row of tokens, as a list. Beside each name is the weight that waits
//! in its slot, so the bars together are the cost.

use super::cast::{Cast, ease};
use super::view::View;
use super::waiting::{Telling, order_ink, order_title};
use crate::drawing::ink::Ink;
use crate::drawing::label::{first_fitting, note};
use crate::drawing::scene::{Anchor, Mark, Rect, Role, Scene, Size, text_width};
use crate::drawing::sizes::*;
use crate::drawing::token::Token;
use crate::film::{Lineup, Subject};
use crate::model::Point;
use crate::model::cost::NEVER;
use crate::model::number::{count, counted, short};
use crate::model::sorting::Sorting;
use std::ops::Range;

const TALLEST_ROW: f64 = 28.0;
/// The share of the width that names may take.
const NAME_SHARE: f64 = 0.36;

pub struct Ranking<'a> {
    lineup: &'a Lineup,
    size: Size,
    /// Places in the order, from 0.
    rows: Range<usize>,
    /// As far as the list can be scrolled.
    pub last_start: usize,
    pub row_height: f64,
}

impl<'a> Ranking<'a> {
    /// The list moves on once the animation has `passed` the slots that fit.
    pub fn new(lineup: &'a Lineup, view: &View, passed: usize) -> Self {
        let n = lineup.graph.n();
        let room = (view.size.height - SLOT_NUMBERS - FOLD_HEIGHT - GAP).max(LOWEST_ROW);
        let wanted = if view.is_unfolded || n as f64 * LOWEST_ROW <= room { n } else { lineup.curve.len() };
        let shown = wanted.clamp(1, (room / LOWEST_ROW) as usize).min(n);
        let followed = if passed >= shown && passed < wanted { passed } else { 0 };
        let last_start = wanted.saturating_sub(shown);
        let first = (view.window.row as usize + followed).min(last_start);
        Self {
            lineup,
            size: view.size,
            rows: first..first + shown,
            last_start,
            row_height: (room / shown as f64).min(TALLEST_ROW),
        }
    }

    pub fn is_whole(&self) -> bool {
        self.rows.len() == self.lineup.graph.n()
    }

    fn row(&self, place: usize) -> Rect {
        Rect::new(
            0.0,
            SLOT_NUMBERS + (place - self.rows.start) as f64 * self.row_height,
            self.size.width,
            self.row_height,
        )
    }

    pub fn slot_at(&self, point: Point) -> usize {
        (self.rows.start + ((point.y - SLOT_NUMBERS) / self.row_height) as usize + 1).min(self.rows.end)
    }

    pub fn subject_at(&self, point: Point) -> Option<Subject> {
        let is_on_row = point.y >= SLOT_NUMBERS && point.y < self.row(self.rows.end).y;
        let slot = self.slot_at(point);
        let v = *self.lineup.order.vertices.get(slot.wrapping_sub(1)).filter(|_| is_on_row)?;
        Some(if point.x < self.size.width * NAME_SHARE { Subject::Token(v) } else { Subject::Slot(slot) })
    }

    /// With `tau`, each row says where its vertex had landed.
    pub fn draw(&self, telling: &Telling, tau: Option<&[usize]>) -> Cast<'a> {
        let mut cast = Cast::new(self.size);
        let scene = &mut cast.back;
        let vertices = &self.lineup.order.vertices[self.rows.clone()];
        let name = |v: usize| self.lineup.graph.vertices()[v].as_str();
        let number_width = text_width(&count(self.rows.end), SMALL_TEXT).max(text_width("slot", SMALL_TEXT));
        let tau_width = if tau.is_some() { number_width + 3.0 * GAP } else { 0.0 };
        let names_at = tau_width + number_width + 2.0 * GAP;
        let title = order_title(self.lineup);
        let width_of =
            |v: usize| (text_width(name(v), SMALL_TEXT) + TOKEN_PADDING).max(TOKEN_HEIGHT + 2.0 * GAP);
        let widths = vertices.iter().map(|&v| width_of(v));
        let name_width = widths.fold(text_width(title, TEXT), f64::max).min(self.size.width * NAME_SHARE);
        let most = self.lineup.uncovered_after(0);
        let bars_at = names_at + name_width + GAP;
        let bar_width = self.size.width - bars_at - text_width(&short(most), SMALL_TEXT) - GAP;
        let ink = order_ink(self.lineup.rung);

        let heading = SLOT_NUMBERS / 2.0;
        scene.add(note(names_at - 2.0 * GAP, heading, "slot", Anchor::End));
        scene.add(Mark::text(Point::new(names_at, heading), title, TEXT, Anchor::Start).bold());
        let legends =
            ["weight still waiting; the dark part is covered here", "weight still waiting", "waiting"];
        scene.add(note(
            bars_at,
            heading,
            first_fitting(legends.map(str::to_owned), self.size.width - bars_at).unwrap_or_default(),
            Anchor::Start,
        ));
        if tau.is_some() {
            scene.add(note(number_width, heading, "τ", Anchor::End).bold().fill(Ink::Tau));
        }
        for (place, &v) in self.rows.clone().zip(vertices) {
            let row = self.row(place);
            let y = row.center().y;
            let shown = ease(telling.time - place as f64);
            if telling.look.is_vertex_lit(v) {
                scene.add(Mark::rect(row, BAR_RADIUS).fill(Ink::Text.at(0.08)));
            }
            if let Some(tau) = tau {
                let landed = if tau[v] == NEVER { "–".to_owned() } else { count(tau[v]) };
                scene.add(note(number_width, y, landed, Anchor::End).fill(Ink::Tau));
            }
            scene.add(note(names_at - 2.0 * GAP, y, count(place + 1), Anchor::End).faded(shown));
            let height = (row.height - 2.0).min(TOKEN_HEIGHT);
            let rect = Rect::new(names_at, y - height / 2.0, width_of(v).min(name_width), height);
            let is_placed = (telling.time.is_finite() || !telling.is_draggable) && shown > 0.5;
            cast.tokens
                .push((v, Token { rect, name: name(v), ink, fill: f64::from(is_placed), is_lit: false }));
            let [waiting, left] = [place, place + 1].map(|t| self.lineup.uncovered_after(t));
            if waiting > 0.0 {
                let bar = Rect::new(bars_at, row.y + 1.0, bar_width * waiting / most, row.height - 2.0);
                let covered = bar_width * (waiting - left) / most;
                scene.add(Mark::rect(bar, BAR_RADIUS).fill(ink.at(0.25 * shown)));
                scene.add(
                    Mark::rect(Rect { x: bar.right() - covered, width: covered, ..bar }, BAR_RADIUS)
                        .fill(ink.at(0.8 * shown)),
                );
                scene.add(note(bar.right() + GAP, y, short(waiting), Anchor::Start).faded(shown));
            }
        }
        self.fold(scene);
        if telling.is_draggable {
            self.handles(bars_at, &mut cast.front);
        }
        cast
    }

    fn fold(&self, scene: &mut Scene) {
        let covering = self.lineup.curve.len();
        let idle = self.lineup.graph.n() - covering.max(self.rows.end);
        let cost = format!("cost {}", short(self.lineup.order.cost));
        let room = self.size.width - text_width(&cost, TEXT) - 3.0 * GAP;
        let texts = match covering.saturating_sub(self.rows.end) {
            _ if self.is_whole() => Vec::new(),
            0 => vec![
                format!(
                    "All is covered by slot {}. The other {} not matter.",
                    count(covering),
                    counted(idle, "vertex does", "vertices do")
                ),
                format!("All is covered by slot {}", count(covering)),
            ],
            more => vec![
                format!(
                    "{} until all is covered, in slot {}. Scroll for them.",
                    counted(more, "more slot", "more slots"),
                    count(covering)
                ),
                format!("{} until all is covered", count(more) + " more"),
            ],
        };
        let strip = Rect::new(0.0, self.row(self.rows.end).y + GAP, self.size.width, FOLD_HEIGHT);
        scene.add(Mark::rect(strip, BOX_RADIUS).fill(Ink::Text.at(0.05)));
        scene.add(note(GAP, strip.center().y, first_fitting(texts, room).unwrap_or_default(), Anchor::Start));
        scene.add(
            Mark::text(Point::new(strip.right() - GAP, strip.center().y), cost, TEXT, Anchor::End).bold(),
        );
    }

    /// In the order of the vertices, so that a handle keeps the focus when its vertex moves.
    fn handles(&self, width: f64, scene: &mut Scene) {
        let mut vertices = self.lineup.order.vertices[self.rows.clone()].to_vec();
        vertices.order();
        for v in vertices {
            let slot = self.lineup.slots[v];
            let role = Role::Slider { value: slot as f64, least: 1.0, most: self.lineup.graph.n() as f64 };
            let name = format!("Slot of {}", self.lineup.graph.vertices()[v]);
            scene.add(Mark::rect(Rect { width, ..self.row(slot - 1) }, BAR_RADIUS).handle(
                Subject::Token(v),
                name,
                role,
            ));
        }
    }
}
