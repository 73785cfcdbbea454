//! Bytes to text with `\n` line endings, or the reason that they are not text.

use super::ReadError;
use crate::model::limits::MAX_FILE_BYTES;
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

const UNPACK: &str = "Unpack it and open the file inside";
const SAVE_AS_CSV: &str = "Save the sheet as CSV and open that";
const OPEN_TEXT: &str = "Open a text file that lists the edges";

/// How a binary file begins, what it is, and what to do.
const SIGNATURES: [(&[u8], &str, &str); 11] = [
    (
        b"PK\x03\x04",
        "a spreadsheet or ZIP archive",
        "Save the sheet as CSV, or unpack the archive, and open that",
    ),
    (b"\xd0\xcf\x11\xe0", "an Excel spreadsheet", SAVE_AS_CSV),
    (b"\x1f\x8b", "a gzip archive", UNPACK),
    (b"\xfd7zXZ", "an xz archive", UNPACK),
    (b"BZh91AY", "a bzip2 archive", UNPACK),
    (b"\x28\xb5\x2f\xfd", "a Zstandard archive", UNPACK),
    (b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
    (b"Rar!\x1a", "a RAR archive", UNPACK),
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
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked_encoding(bytes), 0));
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    // DOS editors end a file with ^Z.
    let text = text.trim_end_matches('\x1a');
    let is_binary = |byte: u8| byte < b' ' && !b"\t\n\r\x0b\x0c".contains(&byte);
    if let Some(offset) = text.bytes().position(is_binary) {
        return Err(ReadError::at_offset(
            text,
            offset,
            format!("this is binary data, not text. {OPEN_TEXT}"),
        ));
    }
    if is_damaged {
        let offset = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
        let cause = format!("this is not valid {}. Save the file again as UTF-8", encoding.name());
        return Err(ReadError::at_offset(text, offset, cause));
    }
    let notice =
        (encoding == WINDOWS_1252).then(|| "The file is not UTF-8; it was read as Windows-1252.".to_owned());
    let text =
        if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.to_owned() };
    // Files that were joined together carry byte-order marks inside.
    Ok((if text.contains('\u{feff}') { text.replace('\u{feff}', "") } else { text }, notice))
}

fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    let head = &bytes[..bytes.len().min(2_000)];
    let zeros = |start: usize| head.iter().skip(start).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if odd > head.len() / 5 && even <= odd / 8 => UTF_16LE,
        (even, odd) if even > head.len() / 5 && odd <= even / 8 => UTF_16BE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}
