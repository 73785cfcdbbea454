//! The parts that every view is built from.

mod answer;
mod canvas;
mod chart;
mod controls;
mod copyable;
mod icon;
mod keys;
mod overlay;
mod painter;
mod prose;
mod sift;
mod size;
mod touches;

pub use answer::AnswerForm;
pub use canvas::{Canvas, Picture};
pub use chart::{ChartView, table};
pub use controls::{Field, Slider, choice, panel_switches, select, switch};
pub use copyable::Copyable;
pub use icon::{Icon, icon_button};
pub use keys::KeysDialog;
pub use overlay::{Dialog, Menu};
pub use prose::{explained, prose};
pub use size::{use_size, view_box, visibility};
pub use touches::{Input, WHEEL_PIXELS};
