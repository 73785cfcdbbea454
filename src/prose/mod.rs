//! Text with mathematics. It is written in Markdown under `www/course/`, which the build script turns into
//! templates; [`say!`] and [`sections!`] fill them in. `www/course/README.md` has the rules for authors.

mod markup;
#[cfg(test)]
mod tests;
mod tree;
mod value;
mod words;

pub use markup::Tag;
pub use tree::Node;
pub use value::{Fill, Prose, Sections};
pub use words::{amount, list, name, shortened};

/// A module for each Markdown file, and in it a struct for each section, whose fields are its placeholders.
#[allow(dead_code, non_camel_case_types)]
pub mod text {
    include!(concat!(env!("OUT_DIR"), "/text.rs"));
}

/// One section as [`Prose`]: `say!(lab::landing::alone, slot, who = name("zoo"))` is the section "alone" of
/// `www/course/lab/landing.md`. A placeholder that is unknown or left out does not compile.
macro_rules! say {
    ($($path:ident)::+ $(, $field:ident $(= $value:expr)?)* $(,)?) => {
        $crate::prose::text::$($path)::+ {
            $($field: &$crate::prose::value_or_variable!($field $($value)?),)*
        }
        .fill()
    };
}

/// A whole file as [`Sections`], given the placeholders of all of them: `sections!(analysis::coins, beta)`.
macro_rules! sections {
    ($($path:ident)::+ $(, $field:ident $(= $value:expr)?)* $(,)?) => {
        $crate::prose::say!($($path)::+::All $(, $field $(= $value)?)*)
    };
}

macro_rules! value_or_variable {
    ($field:ident) => {
        $field
    };
    ($field:ident $value:expr) => {
        $value
    };
}

pub(crate) use {say, sections, value_or_variable};
