//! The sizes that the Lab's pictures share, in CSS pixels.

/// The smallest type: notes, axis numbers, and numbers on marks.
pub const SMALL_TEXT: f64 = 12.0;
/// Names of edges, and sums.
pub const TEXT: f64 = 13.5;
/// The letter of a stage beside its lane, and a total.
pub const LARGE_TEXT: f64 = 20.0;
/// From one line of small text to the next.
pub const LINE_HEIGHT: f64 = 15.0;

/// Between things that belong together.
pub const GAP: f64 = 6.0;
/// The rounding of a bar, and of a box that holds things.
pub const BAR_RADIUS: f64 = 2.5;
pub const BOX_RADIUS: f64 = 7.0;
/// Grid lines and outlines, and lines that carry a result.
pub const HAIRLINE: f64 = 1.0;
pub const BOLD_LINE: f64 = 2.2;

/// A vertex's token, at its largest.
pub const TOKEN_HEIGHT: f64 = 26.0;
pub const WIDEST_TOKEN: f64 = 112.0;
/// Beside a name inside a token, on both sides together: as it should be, and at the least.
pub const TOKEN_PADDING: f64 = 16.0;
pub const TIGHT_PADDING: f64 = 3.0;

/// The line of slot numbers above a stage.
pub const SLOT_NUMBERS: f64 = 24.0;
/// The strip that stands for what is folded away.
pub const FOLD_HEIGHT: f64 = 22.0;
/// A picture narrower than this is laid out for a phone.
pub const NARROW: f64 = 460.0;
/// The lowest row that can hold a name.
pub const LOWEST_ROW: f64 = 17.0;
/// With more edges than this, colours no longer tell them apart, and their bands merge.
pub const MOST_COLOURED: usize = 14;
