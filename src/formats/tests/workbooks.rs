use super::{one_line, reading};
use crate::formats::{Format, ReadOptions, read};
use std::io::{Cursor, Write};
use zip::write::{SimpleFileOptions, ZipWriter};

const OFFICE: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// Rows such as "a,1", from cell B2 on. A cell "$" holds the workbook's one shared string.
fn cells(rows: &[&str]) -> String {
    let row = |(number, row): (usize, &&str)| {
        let cell = |(column, text): (char, &str)| match text {
            "" => String::new(),
            "$" => format!(r#"<c r="{column}{number}" t="s"><v>0</v></c>"#),
            _ if text.parse::<f64>().is_ok() => format!(r#"<c r="{column}{number}"><v>{text}</v></c>"#),
            _ => format!(r#"<c r="{column}{number}" t="inlineStr"><is><t>{text}</t></is></c>"#),
        };
        format!(r#"<row r="{number}">{}</row>"#, ('B'..).zip(row.split(',')).map(cell).collect::<String>())
    };
    (2..).zip(rows).map(row).collect()
}

fn workbook(sheets: &[(&str, String)], shared: &str) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let mut add = |name: &str, xml: String| {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(xml.as_bytes()).unwrap();
    };
    let relation = |id: usize, kind: &str, target: &str| {
        format!(r#"<Relationship Id="r{id}" Type="{OFFICE}/{kind}" Target="{target}"/>"#)
    };
    let mut names = String::new();
    let mut relations = String::new();
    for (id, (name, cells)) in (1..).zip(sheets) {
        names += &format!(r#"<sheet name="{name}" sheetId="{id}" r:id="r{id}"/>"#);
        relations += &relation(id, "worksheet", &format!("worksheets/sheet{id}.xml"));
        add(
            &format!("xl/worksheets/sheet{id}.xml"),
            format!("<worksheet><sheetData>{cells}</sheetData></worksheet>"),
        );
    }
    add(
        "_rels/.rels",
        format!("<Relationships>{}</Relationships>", relation(1, "officeDocument", "xl/workbook.xml")),
    );
    add("xl/workbook.xml", format!(r#"<workbook xmlns:r="{OFFICE}"><sheets>{names}</sheets></workbook>"#));
    add("xl/_rels/workbook.xml.rels", format!("<Relationships>{relations}</Relationships>"));
    add("xl/sharedStrings.xml", format!("<sst><si><t>{shared}</t></si></sst>"));
    archive.finish().unwrap().into_inner()
}

#[test]
fn the_first_sheet_with_data_is_read_and_the_others_are_offered() {
    let faults = cells(&["Nightly run", "", "test,f1,f2", "$,1,0", "t2,1,1", "t3,,1"]);
    let links = cells(&["Source,Target,Weight", "1,2,0.5"]);
    let bytes = workbook(&[("Empty", String::new()), ("Faults", faults), ("My links", links)], "a, b");
    let first = reading(&bytes);
    assert_eq!(one_line(&first.hypergraph), r#"vertices: "a, b" t2 t3|f1: "a, b" t2|f2: t2 t3"#);
    assert!(first.format == Format::Xlsx && first.is_sure() && first.account.is_test_table);
    assert!(first.notices.join(" ").contains("“My links” was left out"));
    let other = first.other_options().find(|options| options.part.as_deref() == Some("My links")).unwrap();
    assert_eq!(one_line(&read(&bytes, other).unwrap().hypergraph), "vertices: 1 2|1 2 w=0.5");
}

#[test]
fn a_workbook_is_refused_when_damaged_or_too_large_unpacked() {
    let error = |bytes: &[u8]| read(bytes, &ReadOptions::default()).unwrap_err().message;
    let padded = workbook(&[("A", " ".repeat(26_000_000))], "");
    let sharing = workbook(&[("A", cells(&["$,$"; 200]))], &"long ".repeat(20_000));
    let far_apart =
        (1..3_000).map(|row| format!(r#"<row><c r="A{row}"><v>1</v></c><c r="XFD{row}"><v>1</v></c></row>"#));
    for bytes in [padded, sharing, workbook(&[("A", far_apart.collect())], "")] {
        assert!(bytes.len() < 100_000 && error(&bytes).contains("limit of 25 MB"), "{}", error(&bytes));
    }
    assert!(error(&workbook(&[("A", "<row><c".to_owned())], "")).contains("damaged"));
    assert!(error(&workbook(&[("A", String::new())], "")).contains("no sheet with data"));
    let wrong = workbook(&[("A", cells(&["Source,Target", "a,b", "c"]))], "");
    assert!(error(&wrong).starts_with("Sheet “A”, row 4"), "{}", error(&wrong));
}
