//! The sizes and tints of the proofs' pictures, in CSS pixels.

pub const TICK_TYPE: f64 = 12.0;
pub const LABEL_TYPE: f64 = 13.0;
/// For the names of areas.
pub const LARGE_TYPE: f64 = 16.0;
pub const RESULT_TYPE: f64 = 22.0;
pub const NARROW_RESULT_TYPE: f64 = 17.0;
/// From one line of labels to the next.
pub const LINE: f64 = 18.0;
pub const GAP: f64 = 8.0;
/// Between panes.
pub const GUTTER: f64 = 22.0;
/// Under this width, panes stand on top of each other.
pub const NARROW: f64 = 520.0;

/// The band of results on top, and the most width that one of them takes.
pub const RESULTS_HEIGHT: f64 = 58.0;
pub const RESULT_WIDTH: f64 = 190.0;

/// Room for the ticks left of a plot, and for its last tick and a handle on the right.
pub const LEFT_MARGIN: f64 = 36.0;
pub const RIGHT_MARGIN: f64 = 14.0;
/// The least room for a tick.
pub const TICK_WIDTH: f64 = 52.0;
pub const TICK_HEIGHT: f64 = 44.0;
pub const SWATCH: f64 = 16.0;

pub const CURVE: f64 = 2.4;
pub const THIN: f64 = 1.4;
pub const HAIR: f64 = 1.0;
pub const CORNER: f64 = 3.0;
pub const DOT: f64 = 4.0;
/// A bar's share of the room that it stands in.
pub const BAR_SHARE: f64 = 0.74;
pub const WIDEST_GLASS: f64 = 84.0;

pub const HANDLE: f64 = 9.0;
pub const SMALL_HANDLE: f64 = 5.0;
pub const HANDLE_RIM: f64 = 3.0;
/// The side of the square in which a finger finds a handle.
pub const HANDLE_REACH: f64 = 44.0;

/// Opacities: of a backdrop, of an area, and of a bar.
pub const WASH: f64 = 0.07;
pub const TINT: f64 = 0.2;
pub const SOLID: f64 = 0.55;
/// The bars' ink of z is paler than the other inks.
pub const Z_TINT_FACTOR: f64 = 1.6;

/// The straight pieces of a curve.
pub const SAMPLES: u32 = 100;
