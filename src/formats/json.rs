//! JSON as Python writes it, and the attributes that HIF and XGI share.

use super::draft::{Draft, DraftEdge, Need};
use super::{ReadError, quoted, tokens, too_deep};
use serde_json::Value;
use std::borrow::Cow;

/// The text after any blank lines and `//` comments at its top.
pub fn body(text: &str) -> &str {
    let mut rest = text.trim_start();
    while rest.starts_with("//") {
        rest = rest.split_once('\n').map_or("", |(_, after)| after.trim_start());
    }
    rest
}

pub fn parse(text: &str) -> Result<Value, ReadError> {
    let body = body(text);
    serde_json::from_str(&without_bare_constants(body)).map_err(|error| {
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        ReadError::at(
            text[..text.len() - body.len()].matches('\n').count() + error.line().max(1),
            match cause {
                _ if error.is_eof() => "the JSON ends too soon. Check that the file is complete".to_owned(),
                "recursion limit exceeded" => too_deep(),
                _ => format!(
                    "this is not valid JSON ({cause}, column {}). Correct it, or export the file again",
                    error.column()
                ),
            },
        )
    })
}

/// Python writes `NaN` and `Infinity`, which JSON does not have.
fn without_bare_constants(text: &str) -> Cow<'_, str> {
    if !text.contains("NaN") && !text.contains("Infinity") {
        return Cow::Borrowed(text);
    }
    let mut mended = String::with_capacity(text.len());
    let mut rest = text;
    let mut in_string = false;
    while let Some(first) = rest.chars().next() {
        let constant =
            ["NaN", "Infinity", "-Infinity"].into_iter().find(|c| !in_string && rest.starts_with(c));
        let escaped = if first == '\\' { rest[1..].chars().next().map_or(0, char::len_utf8) } else { 0 };
        let (taken, after) = rest.split_at(constant.map_or(first.len_utf8() + escaped, str::len));
        match constant {
            Some("NaN") => mended.push_str("null"),
            Some(infinity) => mended.extend(["\"", infinity, "\""]),
            None => mended.push_str(taken),
        }
        in_string ^= first == '"';
        rest = after;
    }
    Cow::Owned(mended)
}

/// A member of an object, in any letter case.
pub fn field<'a>(object: &'a Value, key: &str) -> Option<&'a Value> {
    let fields = object.as_object()?;
    fields.iter().find(|(name, _)| name.eq_ignore_ascii_case(key)).map(|(_, value)| value)
}

pub fn id(value: &Value) -> Option<Cow<'_, str>> {
    match value {
        Value::String(text) => Some(Cow::Borrowed(text)),
        Value::Number(number) => Some(Cow::Owned(match number.as_f64() {
            Some(float) if number.is_f64() => float.to_string(),
            _ => number.to_string(),
        })),
        _ => None,
    }
}

pub fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| tokens::number(value.as_str()?))
}

/// Takes k and the weight from `attributes`, where it has them.
pub fn read_edge_attributes(
    attributes: &Value,
    edge: &mut DraftEdge,
    draft: &mut Draft,
) -> Result<(), String> {
    let shown = |value: &Value| quoted(&value.as_str().map_or_else(|| value.to_string(), str::to_owned));
    match field(attributes, "weight") {
        Some(Value::Null) => {
            draft.tally(("weight of null or NaN", "weights of null or NaN", "read as missing"), 1)
        }
        Some(value) => {
            let weight = number(value)
                .ok_or_else(|| format!("the weight {} is not a number. Correct it", shown(value)))?;
            // Some tools write a default of 1 beside the real weight.
            edge.weight = edge.weight.filter(|&earlier| earlier != 1.0).or(Some(weight));
        }
        None => {}
    }
    match field(attributes, "k") {
        None | Some(Value::Null) => {}
        Some(value) if value.as_str().is_some_and(|text| text.eq_ignore_ascii_case("all")) => {
            edge.k = Need::All
        }
        Some(value) => match number(value).filter(|k| *k >= 0.0 && k.fract() == 0.0) {
            Some(k) => edge.k = Need::Exactly(k as u64),
            None => return Err(format!("k is {}. Use a whole number or “all”", shown(value))),
        },
    }
    Ok(())
}

pub fn read_position(attributes: &Value, v: usize, draft: &mut Draft) {
    let coordinate = |key| field(attributes, key).and_then(number);
    draft.place(v, coordinate("x"), coordinate("y"));
}
