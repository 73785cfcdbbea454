//! The address fragment. Links that people hold rely on these parameters: add to them, and never change one.

use super::stored::{self, Unreadable};
use super::{Cursor, Document, Stage};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::TINFLStatus;

const VERSION: u64 = 1;
/// Longer links get cut by mail and chat programs.
const MAX_WRITTEN: usize = 8_000;
const MAX_READ: usize = 100_000;
const MAX_UNPACKED: usize = 2_000_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Route {
    #[default]
    Lab,
    /// The key of a chapter, or none.
    Lesson(String),
    Exercises(ExerciseSet),
    /// The key of a view, or none.
    Analysis(String),
}

/// All that the questions of a set follow from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ExerciseSet {
    pub seed: u64,
    pub count: usize,
    /// Which kinds take turns. A link without it is of edition 1.
    pub edition: usize,
}

/// The panels that an embedded page shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Panels {
    pub graph: bool,
    pub stage: bool,
    pub cost: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub route: Route,
    pub cursor: Cursor,
    pub embed: Option<Panels>,
    /// From [`pack`].
    pub packed: Option<String>,
    /// An entry of this browser's storage, for an instance that is too large to pack.
    pub saved: Option<u64>,
}

impl ExerciseSet {
    /// One of each kind, in the newest edition.
    pub const FIRST: Self = Self { seed: 1, count: 11, edition: 2 };
}

impl Route {
    pub const FIRST_EXERCISES: Self = Self::Exercises(ExerciseSet::FIRST);
}

impl Panels {
    pub const ALL: Self = Self { graph: true, stage: true, cost: true };
}

impl Link {
    /// The fragment, without `#`. It has only letters, digits, `=`, `&` and inner hyphens, which no chat program alters.
    pub fn write(&self) -> String {
        let mut parts = vec![format!("v={VERSION}")];
        match &self.route {
            Route::Lab => {}
            Route::Lesson(key) => {
                parts.push(format!("lesson={}", if key.is_empty() { "resume" } else { key }))
            }
            Route::Exercises(ExerciseSet { seed, count, edition }) => {
                parts.push(format!("exercises={seed}&count={count}"));
                parts.extend((*edition > 1).then(|| format!("edition={edition}")));
            }
            Route::Analysis(key) => {
                parts.push(format!("analysis={}", if key.is_empty() { "map" } else { key }))
            }
        }
        if let Some(Panels { graph, stage, cost }) = self.embed {
            let shown = [(graph, "graph"), (stage, "stage"), (cost, "cost")]
                .into_iter()
                .filter(|&(is_shown, _)| is_shown);
            parts.push(format!("embed={}", shown.map(|(_, key)| key).collect::<Vec<_>>().join("-")));
        }
        if self.packed.is_some() || self.saved.is_some() {
            let step =
                if self.cursor.step == u16::MAX { "end".to_owned() } else { self.cursor.step.to_string() };
            parts.extend(self.saved.map(|id| format!("saved={id}")));
            parts.extend(self.packed.as_ref().map(|packed| format!("data={packed}")));
            parts.push(format!("stage={}&step={step}", self.cursor.stage.key()));
        }
        parts.join("&")
    }

    pub fn read(fragment: &str) -> Result<Self, String> {
        if fragment.len() > MAX_READ {
            return Err(oversized());
        }
        // Mail wraps and escapes links, and sentences leave punctuation on them.
        let escapes =
            [("%26", "&"), ("%3D", "="), ("&amp;", "&"), ("%20", ""), ("%0A", ""), ("%0D", ""), ("%3E", "")];
        let mut text =
            escapes.iter().fold(fragment.to_owned(), |text, (escaped, meant)| text.replace(escaped, meant));
        text.retain(|c| c.is_ascii_alphanumeric() || "=&-".contains(c));
        let value = |key: &str| {
            text.split('&')
                .filter_map(|part| part.split_once('='))
                .find(|part| part.0 == key)
                .map(|part| part.1)
        };
        let number = |key: &str| value(key).and_then(|digits| digits.parse::<u64>().ok());
        if number("v").is_some_and(|version| version > VERSION) {
            return Err(newer());
        }
        let route = match (value("lesson"), number("exercises"), value("analysis")) {
            (Some(key), ..) => Route::Lesson(key.to_owned()),
            (_, Some(seed), _) => {
                let edition = number("edition").unwrap_or(1).max(1);
                if edition > ExerciseSet::FIRST.edition as u64 {
                    return Err(newer());
                }
                let count = number("count").unwrap_or(7).clamp(1, 50) as usize;
                Route::Exercises(ExerciseSet { seed, count, edition: edition as usize })
            }
            (.., Some(key)) => Route::Analysis(key.to_owned()),
            _ => Route::Lab,
        };
        let stage =
            Stage::ALL.into_iter().find(|stage| value("stage") == Some(stage.key())).unwrap_or_default();
        let step = if value("step") == Some("end") {
            u16::MAX
        } else {
            number("step").map_or(0, |step| step.min(u16::MAX.into()) as u16)
        };
        let panels = |keys: &str| Panels {
            graph: keys.contains("graph"),
            stage: keys.contains("stage"),
            cost: keys.contains("cost"),
        };
        let embed = value("embed")
            .map(panels)
            .map(|panels| Panels { stage: panels.stage || !(panels.graph || panels.cost), ..panels });
        Ok(Self {
            route,
            cursor: Cursor { stage, step },
            embed,
            packed: value("data").map(str::to_owned),
            saved: number("saved"),
        })
    }
}

/// The document in letters and digits, unless it is too large for a link.
pub fn pack(document: &Document) -> Option<String> {
    if document.graph.n() + document.graph.incidences() > MAX_WRITTEN {
        return None;
    }
    let json = Some(stored::write(document)).filter(|json| json.len() <= MAX_UNPACKED)?;
    let letters = URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 9));
    Some(letters.replace('Z', "Z0").replace('-', "Z1").replace('_', "Z2"))
        .filter(|packed| packed.len() <= MAX_WRITTEN)
}

pub fn unpack(packed: &str) -> Result<Document, String> {
    let damaged = || "This link is cut off or damaged. Copy all of it, or ask for it again.".to_owned();
    let bytes = URL_SAFE_NO_PAD
        .decode(packed.replace("Z2", "_").replace("Z1", "-").replace("Z0", "Z"))
        .map_err(|_| damaged())?;
    let json = miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, MAX_UNPACKED)
        .map_err(|error| if error.status == TINFLStatus::HasMoreOutput { oversized() } else { damaged() })?;
    stored::read(std::str::from_utf8(&json).map_err(|_| damaged())?)
        .map_err(|cause| if cause == Unreadable::Newer { newer() } else { damaged() })
}

fn oversized() -> String {
    "This link is too large to open. Ask for the instance as a file.".to_owned()
}

fn newer() -> String {
    "This link was made by a newer version of minsum. Reload the page, or open it where it was made."
        .to_owned()
}
