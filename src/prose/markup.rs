//! How prose is stored: text, with a few control characters that mark its elements.
//! The build script writes this form, and shares this file.

/// Opens an element. The next character is its [`Tag::code`].
pub const OPEN: char = '\u{1}';
pub const CLOSE: char = '\u{2}';
/// Stands for a value. The next character, less [`FIRST_CODE`], is the value's index.
pub const PLACEHOLDER: char = '\u{3}';
/// Stands before and after the name of each section of a whole file.
pub const SECTION: char = '\u{4}';
pub const FIRST_CODE: u8 = b'0';

pub fn is_mark(character: char) -> bool {
    (OPEN..=SECTION).contains(&character)
}

macro_rules! tags {
    ($($(#[$doc:meta])* $tag:ident $name:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Tag { $($(#[$doc])* $tag,)* }

        impl Tag {
            pub const ALL: &[Self] = &[$(Self::$tag,)*];

            /// The element of HTML or MathML.
            pub fn name(self) -> &'static str {
                [$($name,)*][self as usize]
            }
        }
    };
}

tags! {
    Paragraph "p",
    Heading "h3",
    Bullets "ul",
    Numbered "ol",
    Item "li",
    Table "table",
    TableBody "tbody",
    TableRow "tr",
    HeadCell "th",
    Cell "td",
    Bold "b",
    Emphasis "em",
    Code "code",
    /// Its first child is an attribute: the address.
    Link "a",
    /// Its first child is an attribute: the class of a stage.
    Coloured "b",
    Attribute "",
    Formula "math",
    DisplayedFormula "math",
    Row "mrow",
    Identifier "mi",
    Upright "mi",
    Number "mn",
    Operator "mo",
    StretchyOperator "mo",
    Words "mtext",
    /// Its only child is an attribute: the width.
    Space "mspace",
    Fraction "mfrac",
    Root "msqrt",
    Subscript "msub",
    Superscript "msup",
    BothScripts "msubsup",
    Under "munder",
    Over "mover",
    UnderAndOver "munderover",
    Lines "mtable",
    Line "mtr",
    LinePart "mtd",
    /// What fills a placeholder in a formula.
    Value "mrow",
}

impl Tag {
    pub fn code(self) -> char {
        char::from(FIRST_CODE + self as u8)
    }
}
