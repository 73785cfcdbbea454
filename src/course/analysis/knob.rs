//! What a reader can turn in a step.

use crate::model::number::{rounded, short};

/// The most dials that a step has.
pub const DIALS: usize = 4;

/// Where a knob's value is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Dial(usize),
    /// One of a row of like values, such as the masses in slots.
    Cell(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Control {
    /// The picture has a handle for it.
    Handle,
    Slider,
    Switch,
    /// The value is the index of an option.
    Choice(&'static [&'static str]),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Knob {
    pub place: Place,
    pub label: &'static str,
    pub control: Control,
    pub least: f64,
    pub most: f64,
    pub step: f64,
    pub start: f64,
    /// The value is an exponent, and stands for that power of ten.
    pub is_exponent: bool,
}

impl Knob {
    pub const fn slider(dial: usize, label: &'static str, [least, most, step]: [f64; 3], start: f64) -> Self {
        let place = Place::Dial(dial);
        Self { place, label, control: Control::Slider, least, most, step, start, is_exponent: false }
    }

    pub const fn handle(dial: usize, label: &'static str, range: [f64; 3], start: f64) -> Self {
        Self { control: Control::Handle, ..Self::slider(dial, label, range, start) }
    }

    pub const fn switch(dial: usize, label: &'static str) -> Self {
        Self { control: Control::Switch, ..Self::slider(dial, label, [0.0, 1.0, 1.0], 0.0) }
    }

    pub const fn choice(dial: usize, label: &'static str, options: &'static [&'static str]) -> Self {
        let range = [0.0, options.len() as f64 - 1.0, 1.0];
        Self { control: Control::Choice(options), ..Self::slider(dial, label, range, 0.0) }
    }

    /// A share between 0 and 1.
    pub const fn cell(index: usize, step: f64) -> Self {
        Self { place: Place::Cell(index), ..Self::handle(0, "", [0.0, 1.0, step], 0.0) }
    }

    pub const fn exponent(self) -> Self {
        Self { is_exponent: true, ..self }
    }

    /// The same knob, with an end that depends on what is shown.
    pub fn up_to(self, most: f64) -> Self {
        Self { most: most.min(self.most), ..self }
    }

    /// The nearest value that it can take.
    pub fn snapped(self, value: f64) -> f64 {
        /// Takes off the dust of binary fractions, so that 2 is 2.
        const PRECISION: f64 = 1e12;
        let stepped = ((value / self.step).round() * self.step * PRECISION).round() / PRECISION;
        stepped.max(self.least).min(self.most)
    }

    /// Every value that it can take.
    pub fn settings(self) -> impl Iterator<Item = f64> {
        let steps = ((self.most - self.least) / self.step).round() as u32;
        (0..=steps).map(move |step| self.snapped(self.least + f64::from(step) * self.step))
    }

    /// What `value` stands for.
    pub fn meaning(self, value: f64) -> f64 {
        if self.is_exponent { libm::pow(10.0, value).round() } else { value }
    }

    pub fn shown(self, value: f64) -> String {
        if self.is_exponent { short(self.meaning(value)) } else { rounded(value, 3) }
    }
}
