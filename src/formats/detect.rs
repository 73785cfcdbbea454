//! Decides the format by content: markers first, then layouts whose counts fit, then the shape of the table.

use super::draft::Draft;
use super::numbered::{data_lines, header};
use super::readers::{self, dot, edges, gml, hif, matrix, pairs, problem_line, text, xgi};
use super::table::{Outline, Table};
use super::writers::text::STAMP;
use super::{Format, ReadError, ReadOptions, json};

/// The format, what it reads, and the formats that might be meant instead.
type Detected = (Format, Draft, Vec<Format>);

/// The layouts that open with a line of counts, the most particular first.
const COUNTED: [Format; 6] =
    [Format::Metis, Format::Hmetis, Format::Steiner, Format::Orlib, Format::Mtx, Format::Edges];

pub fn read(text: &str, options: &ReadOptions) -> Result<Detected, ReadError> {
    let read_as = |format, others| Ok((format, readers::read(format, text, options)?, others));
    if json::body(text).starts_with(['{', '[']) {
        return read_json(text, options);
    }
    if let Some(format) = marked_format(text) {
        return read_as(format, Vec::new());
    }
    let outline = Table::new(text).outline(readers::is_known_header);
    let named_layout = outline.as_ref().ok().and_then(table_with_labels);
    let first_marker = text::first_marker(text);
    // A colon in a title makes no text file.
    let is_title =
        |line| outline.as_ref().is_ok_and(|outline| line < outline.head_line) && named_layout.is_some();
    if first_marker.is_some_and(|line| !is_title(line)) {
        return read_as(Format::Text, Vec::new());
    }
    let hint = options.file_name.as_deref().and_then(hinted_format);
    let mut doubt = None;
    if header(&mut data_lines(text, "#%"), 4, "").is_ok() {
        match read_counted(text, options, hint)? {
            Ok(detected) => return Ok(detected),
            Err(misfit) => doubt = misfit,
        }
    }
    let (format, others) = match named_layout {
        Some(layout) => layout,
        None => plain_list(&outline?, text, hint, options.transpose)?,
    };
    let mut detected = read_as(format, others)?;
    doubt.into_iter().for_each(|notice| detected.1.notice(notice));
    Ok(detected)
}

fn read_json(text: &str, options: &ReadOptions) -> Result<Detected, ReadError> {
    let (root, mut draft) = (json::parse(text)?, Draft::new(options));
    let format = if json::field(&root, "edge-dict").is_some() { Format::Xgi } else { Format::Hif };
    if format == Format::Xgi { xgi::read(&root, &mut draft) } else { hif::read(&root, &mut draft) }?;
    Ok((format, draft, Vec::new()))
}

fn marked_format(text: &str) -> Option<Format> {
    let start = text.trim_start();
    let banner = start.trim_start_matches('%').trim_start().get(..12);
    match start.chars().next() {
        _ if start.starts_with(STAMP) => Some(Format::Text),
        Some('<') => Some(Format::Graphml),
        Some('%') if banner.is_some_and(|word| word.eq_ignore_ascii_case("MatrixMarket")) => {
            Some(Format::Mtx)
        }
        _ if dot::opens(text) => Some(Format::Dot),
        _ if gml::opens(text) => Some(Format::Gml),
        _ => problem_line::format(text),
    }
}

fn hinted_format(file_name: &str) -> Option<Format> {
    Some(match file_name.rsplit_once('.')?.1.to_ascii_lowercase().as_str() {
        "hgr" | "hmetis" => Format::Hmetis,
        "graph" | "metis" => Format::Metis,
        "mtx" => Format::Mtx,
        "scp" => Format::Orlib,
        "edges" | "edgelist" | "el" | "konect" => Format::Edges,
        _ => return None,
    })
}

/// The layout whose counts fit. If none does, a notice in case the first line is a header all the same.
fn read_counted(
    text: &str,
    options: &ReadOptions,
    hint: Option<Format>,
) -> Result<Result<Detected, Option<String>>, ReadError> {
    let (mut fits, mut misfits) = (Vec::new(), Vec::new());
    for format in
        COUNTED.into_iter().filter(|&format| format != Format::Edges || edges::opens_with_counts(text))
    {
        match readers::read(format, text, options) {
            Ok(draft) => fits.push((format, draft)),
            Err(error) => misfits.push((format, error)),
        }
    }
    let mut others: Vec<Format> = fits.iter().map(|(format, _)| *format).collect();
    others.push(Format::Hyperedges);
    let hinted = fits.iter().position(|(format, _)| Some(*format) == hint);
    if hinted.is_some() || (!fits.is_empty() && hint != Some(Format::Edges)) {
        let (format, draft) = fits.swap_remove(hinted.unwrap_or(0));
        return Ok(Ok((format, draft, others)));
    }
    if let Some((_, error)) =
        misfits.iter().find(|(format, _)| Some(*format) == hint && hint != Some(Format::Edges))
    {
        return Err(error.clone());
    }
    // Counts are at least as large as the ids under them. An edge that is, is rare in a longer list.
    let mut lines = data_lines(text, "#%");
    let (line, [first, second, ..]) = header(&mut lines, 4, "")?;
    let largest = lines
        .flat_map(|(_, line)| line.split_whitespace())
        .map(|word| word.parse().unwrap_or(u64::MAX))
        .max();
    let rows = data_lines(text, "#%").count() as u64 - 1;
    let is_doubtful = largest.is_some_and(|largest| largest <= first.max(second)) && rows < first.max(second);
    let notice = format!(
        "Line {line} was read as an edge. If “{first} {second}” is a header, the file is damaged: it does \
         not fit the {rows} lines that follow."
    );
    Ok(Err((is_doubtful && rows > 1 && hint.is_none()).then_some(notice)))
}

/// A table that its header, labels or zeros give away.
fn table_with_labels(outline: &Outline) -> Option<(Format, Vec<Format>)> {
    if pairs::columns(&outline.head).is_some() {
        Some((Format::Pairs, vec![Format::Edges]))
    } else if edges::columns(&outline.head).is_some() {
        Some((Format::Edges, vec![Format::Pairs]))
    } else {
        matrix::detect(outline)
    }
}

fn plain_list(
    outline: &Outline,
    text: &str,
    hint: Option<Format>,
    transpose: bool,
) -> Result<(Format, Vec<Format>), ReadError> {
    let has_header = outline.has_words_above_numbers();
    let body = if has_header { outline.table.after_line(outline.head_line) } else { outline.table };
    let (mut narrowest, mut widest, mut is_weighted, mut could_be_edges) = (usize::MAX, 0, false, true);
    body.scan(&mut |row| {
        (narrowest, widest) = (narrowest.min(row.cells.len()), widest.max(row.cells.len()));
        if let [first, second, third, ..] = row.cells {
            let is_number = |cell: &str| body.number(cell).is_some();
            let is_id = |cell: &str| cell.bytes().all(|byte| byte.is_ascii_digit());
            let is_broken_number = third.parse::<f64>().is_ok_and(|value| !value.is_finite());
            could_be_edges &= is_number(third) || is_broken_number || third.starts_with('{');
            is_weighted |=
                (!is_id(third) && is_id(first) == is_id(second)) || !(is_number(first) || is_number(second));
        }
        could_be_edges &= narrowest >= 2 && widest <= 4;
        Ok(could_be_edges)
    })?;
    let is_announced = hint == Some(Format::Edges) || has_header || text.trim_start().starts_with('%');
    Ok(match widest {
        _ if !could_be_edges || widest == 0 => (Format::Hyperedges, Vec::new()),
        2 if transpose => (Format::Hyperedges, vec![Format::Pairs, Format::Edges]),
        2 => (Format::Edges, vec![Format::Pairs, Format::Hyperedges]),
        _ if (is_weighted && widest == 3) || (is_announced && narrowest == widest) => {
            (Format::Edges, vec![Format::Hyperedges, Format::Pairs])
        }
        _ => (Format::Hyperedges, if narrowest == widest { vec![Format::Edges] } else { Vec::new() }),
    })
}
