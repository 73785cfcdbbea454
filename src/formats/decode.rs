//! Bytes to text with `\n` line endings, or the reason that they are not text.

use super::ReadError;
use crate::model::limits::MAX_FILE_BYTES;
use std::borrow::Cow;
use yore::code_pages::CP1252;

const UNPACK: &str = "Unpack it and open the file inside";
const SAVE_AS_CSV: &str = "Save the sheet as CSV or .xlsx and open that";
const EXPORT: &str = "Export the table from there as CSV";
/// How many bytes tell whether a file without a byte-order mark is UTF-16.
const SNIFFED_BYTES: usize = 2_000;
const OPEN_TEXT: &str = "Open a text file that lists the edges";

/// How a binary file begins, what it is, and what to do.
const SIGNATURES: [(&[u8], &str, &str); 19] = [
    (
        b"PK\x03\x04",
        "a spreadsheet or ZIP archive",
        "Save the sheet as CSV, or unpack the archive, and open that",
    ),
    (b"\xd0\xcf\x11\xe0", "an old or password-protected Excel workbook", SAVE_AS_CSV),
    (b"\x1f\x8b", "a gzip archive", UNPACK),
    (b"\xfd7zXZ", "an xz archive", UNPACK),
    (b"BZh91AY", "a bzip2 archive", UNPACK),
    (b"\x28\xb5\x2f\xfd", "a Zstandard archive", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
    (b"Rar!\x1a", "a RAR archive", UNPACK),
    (b"\x93NUMPY", "a NumPy array", "Write it with numpy.savetxt"),
    (b"\x80\x04\x95", "a Python pickle", "Print the sets, or write them as JSON"),
    (b"\x80\x05\x95", "a Python pickle", "Print the sets, or write them as JSON"),
    (b"PAR1\x15", "a Parquet table", EXPORT),
    (b"SQLite format 3\0", "an SQLite database", EXPORT),
    (b"MATLAB 5.0 MAT-file", "MATLAB data", EXPORT),
    (b"\x89HDF", "HDF5 data", EXPORT),
    (b"\xff\xd8\xff", "an image", OPEN_TEXT),
    (b"%PDF-", "a PDF document", OPEN_TEXT),
    (b"\x89PNG", "an image", OPEN_TEXT),
    (b"{\\rtf", "rich text", "Save it as plain text and open that"),
];

pub fn check_size(bytes: u64) -> Result<(), ReadError> {
    if bytes <= MAX_FILE_BYTES as u64 {
        return Ok(());
    }
    let limit = MAX_FILE_BYTES / 1_000_000;
    Err(ReadError::new(format!("The file is larger than the limit of {limit} MB. Use a part of the data")))
}

/// The text, and a notice if its encoding had to be guessed.
pub fn decode(bytes: &[u8]) -> Result<(String, Option<String>), ReadError> {
    check_size(bytes.len() as u64)?;
    if let Some((_, kind, remedy)) = SIGNATURES.iter().find(|(start, _, _)| bytes.starts_with(start)) {
        return Err(ReadError::new(format!("This file is {kind}, not text. {remedy}")));
    }
    let encoding = Encoding::of(bytes);
    let text = encoding.decode(bytes).map_err(|before| {
        ReadError::at_offset(
            &before,
            before.len(),
            "the text's encoding is damaged here. Save the file again as UTF-8",
        )
    })?;
    // DOS editors end a file with ^Z.
    let text = text.trim_end_matches('\x1a');
    let text = without_fence(text);
    let text = text.as_ref();
    let is_binary = |byte: u8| byte < b' ' && !b"\t\n\r\x0b\x0c".contains(&byte);
    if let Some(offset) = text.bytes().position(is_binary) {
        return Err(ReadError::at_offset(
            text,
            offset,
            format!("this is binary data, not text. {OPEN_TEXT}"),
        ));
    }
    let notice = (encoding == Encoding::Windows1252)
        .then(|| "The file is not UTF-8; it was read as Windows-1252.".to_owned());
    let text =
        if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() };
    // Files that were joined together carry byte-order marks inside.
    Ok((if text.contains('\u{feff}') { text.replace('\u{feff}', "") } else { text }, notice))
}

#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Utf8,
    Utf16 { is_little_endian: bool },
    Windows1252,
}

impl Encoding {
    fn of(bytes: &[u8]) -> Self {
        let head = &bytes[..bytes.len().min(SNIFFED_BYTES)];
        let zeros = |start: usize| head.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
        // Without a byte-order mark, UTF-16 shows by the zeros in every other byte.
        let is_high = |side: usize| zeros(side) > head.len() / 5 && zeros(1 - side) <= zeros(side) / 8;
        match bytes {
            [0xff, 0xfe, ..] => Self::Utf16 { is_little_endian: true },
            [0xfe, 0xff, ..] => Self::Utf16 { is_little_endian: false },
            _ if is_high(0) || is_high(1) => Self::Utf16 { is_little_endian: is_high(1) },
            _ if bytes.starts_with(b"\xef\xbb\xbf") || is_mostly_utf8(bytes) => Self::Utf8,
            _ => Self::Windows1252,
        }
    }

    /// An error holds the text up to the damage.
    fn decode(self, bytes: &[u8]) -> Result<Cow<'_, str>, String> {
        match self {
            Self::Windows1252 => Ok(CP1252.decode(bytes)),
            Self::Utf8 => std::str::from_utf8(bytes)
                .map(Cow::Borrowed)
                .map_err(|error| String::from_utf8_lossy(&bytes[..error.valid_up_to()]).into_owned()),
            Self::Utf16 { is_little_endian } => {
                let (pairs, odd_byte) = bytes.as_chunks::<2>();
                let unit = if is_little_endian { u16::from_le_bytes } else { u16::from_be_bytes };
                let characters = || char::decode_utf16(pairs.iter().copied().map(unit));
                let text = characters().collect::<Result<_, _>>().ok().filter(|_| odd_byte.is_empty());
                text.map(Cow::Owned).ok_or_else(|| characters().map_while(Result::ok).collect())
            }
        }
    }
}

/// One stray byte in UTF-8 is damage, and no reason to garble every accent as Windows-1252.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let broken = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    broken == 0
        || bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count()
            > 2 * broken
}

/// Text copied from a chat or a README may come in a Markdown fence. Its lines keep their numbers.
fn without_fence(text: &str) -> Cow<'_, str> {
    let inside = text
        .trim_start_matches('\u{feff}')
        .trim()
        .strip_prefix("```")
        .and_then(|rest| rest.strip_suffix("```"));
    match inside.and_then(|inside| inside.find(['\r', '\n']).map(|end| &inside[end..])) {
        Some(lines) => Cow::Owned(text.chars().take_while(|&c| c != '`').chain(lines.chars()).collect()),
        None => Cow::Borrowed(text),
    }
}
