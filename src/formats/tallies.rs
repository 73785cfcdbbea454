//! Decisions that several formats report.

use super::draft::Tally;

pub const VERTEX_WEIGHTS: Tally = ("vertex weight", "vertex weights", "ignored");
pub const INCIDENCE_WEIGHTS: Tally = ("incidence weight", "incidence weights", "ignored");
pub const DIRECTIONS: Tally = ("direction", "directions", "ignored");
pub const DIAGONAL: Tally = ("diagonal entry", "diagonal entries", "ignored");
pub const FURTHER_COLUMNS: Tally = ("further column", "further columns", "ignored");
pub const MISSING: Tally =
    ("cell with no value, such as NA", "cells with no value, such as NA", "read as empty");
pub const UNDECLARED: Tally = ("vertex that only an edge names", "vertices that only edges name", "added");
