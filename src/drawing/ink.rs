//! Colours by meaning. The page resolves them through CSS variables; exports and the canvas use these values.

use crate::document::Stage;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    /// Grid lines and empty outlines.
    Line,
    /// The panel's background, and text on a filled mark.
    Paper,
    X,
    Z,
    /// The bars of z, light enough to carry their numbers.
    ZBar,
    Tau,
    Sigma,
    Greedy,
    Danger,
    /// One of [`Ink::HUES`] colours that tell edges apart and mean nothing else.
    Hue(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
}

/// The CSS variable, the light value and the dark value. `www/theme.css` repeats them; a test compares.
const PALETTE: [(&str, u32, u32); 19] = [
    ("text", 0x1f2430, 0xe8eaf0),
    ("muted", 0x5b6372, 0xa3abba),
    ("line", 0xdcdfe5, 0x39404e),
    ("paper", 0xffffff, 0x1b1f28),
    ("x", 0x0b68a8, 0x62b4f0),
    ("z", 0xa35a00, 0xf0a840),
    ("z-bar", 0xe8b066, 0x8a5c1c),
    ("tau", 0x9a3f94, 0xdd8fd8),
    ("sigma", 0x087a53, 0x4fcf9c),
    ("greedy", 0x7a6f5a, 0xbfb39a),
    ("danger", 0xb92d2d, 0xff8f8a),
    ("hue-0", 0xe8764f, 0xf0916f),
    ("hue-1", 0x4f93d8, 0x7aaef0),
    ("hue-2", 0xcfa12e, 0xd9b75c),
    ("hue-3", 0x3fae88, 0x4cc5a2),
    ("hue-4", 0x9480dc, 0xae98f2),
    ("hue-5", 0xd9608f, 0xee8bb1),
    ("hue-6", 0x7d8aa0, 0x9aa8bf),
    ("hue-7", 0x7aa633, 0x97c55e),
];

impl Ink {
    pub const HUES: usize = 8;
    const NAMED: [Self; 11] = [
        Self::Text,
        Self::Muted,
        Self::Line,
        Self::Paper,
        Self::X,
        Self::Z,
        Self::ZBar,
        Self::Tau,
        Self::Sigma,
        Self::Greedy,
        Self::Danger,
    ];

    pub fn of_stage(stage: Stage) -> Self {
        [Self::Muted, Self::X, Self::Z, Self::Tau, Self::Sigma][stage as usize]
    }

    pub fn of_edge(index: usize) -> Self {
        Self::Hue((index % Self::HUES) as u8)
    }

    pub fn index(self) -> usize {
        match self {
            Self::Hue(hue) => Self::NAMED.len() + usize::from(hue) % Self::HUES,
            named => Self::NAMED.iter().position(|&ink| ink == named).unwrap_or_default(),
        }
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..PALETTE.len()).map(Self::from_index)
    }

    pub fn from_index(index: usize) -> Self {
        Self::NAMED.get(index).copied().unwrap_or_else(|| Self::of_edge(index - Self::NAMED.len()))
    }

    /// The name of its CSS variable, without the dashes.
    pub fn name(self) -> &'static str {
        PALETTE[self.index()].0
    }

    pub fn rgb(self, theme: Theme) -> [u8; 3] {
        let (_, light, dark) = PALETTE[self.index()];
        let [_, red, green, blue] = if theme == Theme::Light { light } else { dark }.to_be_bytes();
        [red, green, blue]
    }

    pub fn hex(self, theme: Theme) -> String {
        let [red, green, blue] = self.rgb(theme);
        format!("#{red:02x}{green:02x}{blue:02x}")
    }
}
