mod inputs;
mod properties;
#[cfg(feature = "workbooks")]
mod workbooks;

use super::writers::{self, Target};
use super::*;
use crate::model::random::Random;
use crate::model::{Edge, Hypergraph, Order, Point};
use crate::testing::*;

/// Each format's sample file, and what it holds.
const SAMPLES: [(&str, &str); 24] = [
    ("text.txt", "vertices: a b c d \"New York\"|A: a d|B: a b c \"New York\" k=2 w=1.5|C: c d k=2"),
    ("hyperedges.csv", "vertices: ann bob cy dee eve|ann bob cy|bob dee|ann cy dee eve"),
    ("hif.json", "vertices: a b c|A: a b k=2 w=1.5|B: b c"),
    ("xgi.json", "vertices: a b c d|A: a b w=2|B: b c"),
    ("hmetis.hgr", "vertices: 1 2 3 4 5|1 2 w=2|2 3 4|1 4 5 w=4"),
    ("metis.graph", "vertices: 1 2 3 4|1 2|1 3|2 3"),
    ("pace.hgr", "vertices: 1 2 3 4 5|1 2|2 3 4"),
    ("dimacs.col", "vertices: 1 2 3 4|1 2|2 3"),
    ("orlib.txt", "vertices: 1 2 3 4|1 2|2 3 4"),
    ("steiner.txt", "vertices: 1 2 3 4 5 6 7|1 2 4|2 3 5"),
    ("edges.csv", "vertices: ann bob cy dee|ann bob w=2.5|bob cy|cy dee w=4"),
    ("pairs.csv", "vertices: ann bob cy|chess: ann bob|choir: bob cy"),
    ("matrix.csv", "vertices: t1 t2 t3 t4|f1: t1 t2|f2: t2 t3|f3: t3"),
    ("adjacency.csv", "vertices: a b c|a b w=2.5|b c"),
    ("mtx.mtx", "vertices: 1 2 3|1 2|2 3"),
    ("graphml.graphml", "vertices: a b c|a b w=2|a b c"),
    ("gml.gml", "vertices: Zoé Bob|Zoé Bob w=3"),
    ("dot.dot", "vertices: a b c d|a b w=2|b c w=2|d a|d b"),
    ("sets.txt", "vertices: a b c d|S1: a b|S2: b c k=2 w=1.5"),
    ("node-link.json", "vertices: a b c|a b w=2"),
    ("qrels.txt", "vertices: doc-a doc-b doc-c|7.1: doc-a|7.2: doc-a doc-c"),
    ("gexf.gexf", "vertices: ann bob|ann bob w=2.5"),
    ("pajek.net", "vertices: ann bob cy|ann bob w=2.5|cy ann|cy bob"),
    ("gmt.gmt", "vertices: g1 g2 g3 g4|GROWTH: g1 g2 g3|REPAIR: g2 g4"),
];

fn path(file: &str) -> String {
    format!("{}/tests/data/{file}", env!("CARGO_MANIFEST_DIR"))
}

fn data(file: &str) -> String {
    std::fs::read_to_string(path(file)).unwrap()
}

fn one_line(graph: &Hypergraph) -> String {
    writers::text::write(graph).trim_end().replace('\n', "|")
}

#[track_caller]
fn reading(bytes: impl AsRef<[u8]>) -> Reading {
    read(bytes.as_ref(), &ReadOptions::default()).unwrap()
}

#[test]
fn every_sample_is_recognised_by_content_however_it_was_saved() {
    for (format, (file, expected)) in Format::all().zip(SAMPLES) {
        let text = data(&format!("formats/{file}"));
        let utf16 =
            |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        for bytes in [
            text.clone().into_bytes(),
            text.trim_end().into(),
            format!("\u{feff}\n{}", text.replace('\n', " \r\n")).into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
            utf16(&text, u16::to_le_bytes),
        ] {
            let reading = reading(bytes);
            assert_eq!((reading.format, one_line(&reading.hypergraph).as_str()), (format, expected));
        }
        assert!(data("../../docs/formats.md").contains(text.trim_end()), "docs/formats.md lacks {file}");
    }
}

#[test]
fn files_as_people_write_them_get_the_right_reading_and_a_notice() {
    let cases = [
        ("a b\nb a\nc c", "a b c|a b|c", "1 pair listed again"),
        ("a b 1.5\nb a 2\nb c 2\nc b 2", "a b c|a b w=3.5|b c w=2", "1 pair with differing weights"),
        ("a b -1.5\nb c 2", "a b c|a b|b c", "1 negative weight"),
        ("a b 0\nb c 2", "a b c|b c w=2", "1 edge of weight 0"),
        ("A: a b\nB: a b a\nC:", "a b|A: a b|B: a b", "1 empty edge"),
        ("a b c\na b c", "a b c|a b c|a b c", ""),
        ("a b {'weight': 7, 'c': 1}\nb c {}", "a b c|a b w=7|b c", ""),
        (
            "Survey: May\n\nSOURCE;TARGET;WEIGHT;\n\"a;1\";b;1,5;\n;;;\n",
            "\"a;1\" b|\"a;1\" b w=1.5",
            "Line 1",
        ),
        ("sep=;\nfrom;to\nNew York;b", "\"New York\" b|\"New York\" b", ""),
        ("Edge,Node\n1,1\n1,2\n2,1", "1 2|1: 1 2|2: 1", ""),
        ("Kill map\n\tf1\tf2\tf3\nt1\tx\t\t\nt2\t\tx\tx", "t1 t2|f1: t1|f2: t2|f3: t2", "Line 1"),
        ("Faults,,All,\nt,f,g,Total\na,1,0,1\nb,1,1,2\nTotal,2,1,3", "a b|f: a b|g: b", "1 row of totals"),
        ("f,g,test,Remarks\n1,0,a,new\n1,1,b,\n0,1,c,old", "a b c|f: a b|g: b c", "1 column of remarks"),
        ("t,f,g\n,(ms),(ms)\na,1,0\nb,1,1\nc,0,1", "a b c|f: a b|g: b c", "without a label"),
        ("c,b,a,\n0,2,0,a\n3,0,2,b\n0,3,0,c", "c b a|a b w=2|b c w=3", "2 pairs listed again"),
        (",A,B\na,1,1\nb,0,1", "a b|A: a|B: a b", ""),
        (",A,B\na,0,2\nb,2,0", "a b|a b w=2", "1 pair listed again"),
        ("```json\n// by hand\n{\"edge-dict\": {\"A\": [1]}}\n```\n", "1|A: 1", ""),
        ("1 0 0\n1 1 0\n0 1 1\n0 0 1", "1 2 3 4|1 2|2 3|3 4", ""),
        ("10 20\n20 30\n10 30 C#7 # a comment", "10 20 30 C#7|10 20|20 30|10 30 C#7", ""),
        ("5 3\n0 1\n1 2\n2 3", "0 1 2 3 4|0 1|1 2|2 3", "Line 1"),
        ("9 7\n1 2 3\n2 3 4 5", "9 7 1 2 3 4 5|9 7|1 2 3|2 3 4 5", "is a header"),
        ("First edge : “a b” c K = 2 W=0,5", "\"a b\" c|\"First edge\": \"a b\" c k=2 w=0.5", ""),
        ("A:a b\nB:b c", "a b c|A: a b|B: b c", ""),
        ("chr1:5 chr2:7", "\"chr1:5\" \"chr2:7\"|\"chr1:5\" \"chr2:7\"", ""),
        (
            r#"{"edges":[{"edge":1,"weight":NaN}],"incidences":[{"edge":1,"node":"NaN"}]}"#,
            "NaN|1: NaN",
            "NaN",
        ),
        (
            "%%MatrixMarket matrix array real symmetric\n3 3\n9\n2\n0\n9\n1\n9",
            "1 2 3|2 1 w=2|3 2",
            "3 diagonal entries",
        ),
        (
            "digraph { edge [weight=3]; rankdir=LR; subgraph s { a, b } -> c }",
            "a b c|a c w=3|b c w=3",
            "2 directions",
        ),
        ("3 2 1\n2 5\n1 5 3 7\n2 7", "1 2 3|1 2 w=5|2 3 w=7", ""),
    ];
    for (text, expected, notice) in cases {
        let reading = reading(text);
        assert_eq!(one_line(&reading.hypergraph), format!("vertices: {expected}"), "{text}");
        let said = [&reading.notices[..], &reading.account.doubts].concat().join(" ");
        assert!(said.contains(notice), "{text}: {said}");
        assert!(!notice.is_empty() || reading.notices.is_empty(), "{text}: {said}");
    }
    assert_eq!(reading(b"Zo\xe9 \x80").hypergraph.vertices(), ["Zoé", "€"]);
}

#[test]
fn switches_decide_what_content_cannot() {
    let with = |text: &str, options| one_line(&read(text.as_bytes(), &options).unwrap().hypergraph);
    let (triples, plain) = ("1 2 7\n2 3 8", ReadOptions::default);
    assert_eq!(reading(triples).alternatives, [Format::Edges]);
    assert_eq!(
        with(triples, ReadOptions { format: Some(Format::Edges), ..plain() }),
        "vertices: 1 2 3|1 2 w=7|2 3 w=8"
    );
    assert_eq!(with("A: a b w=3", ReadOptions { unweighted: true, ..plain() }), "vertices: a b|A: a b");
    assert_eq!(
        with("x y\nx y\ny", ReadOptions { transpose: true, ..plain() }),
        "vertices: 1 2 3|x: 1 2|y: 1 2 3"
    );
}

#[test]
fn damage_is_refused_with_its_line_and_cause() {
    let nested = |opening: &str, each: &str| format!("{opening}\n{}", each.repeat(100_000));
    let cases = [
        ("a b\nA: a b k=3".to_owned(), Some(2), "k is 3, but the edge has 2 members"),
        ("A: a b k=0".to_owned(), Some(1), "k is 0"),
        ("A: a b w=NaN".to_owned(), Some(1), "not a number"),
        ("A: a b w=1e99".to_owned(), Some(1), "1e30"),
        ("A: a b\nB: \"a b".to_owned(), Some(2), "never closed"),
        ("A: a q=2".to_owned(), Some(1), "neither k= nor w="),
        ("a b 1.5\nb c NaN".to_owned(), Some(2), "not a number"),
        ("Source,Target,Weight\na,b,\"1,234\"".to_owned(), Some(2), "two ways"),
        ("t,f,g\nt1,1,0\nt2,0,1\nt3,0,1\nt4,1".to_owned(), Some(5), "2 columns"),
        ("t,f,g\na,one,0\nb,0,1\nc,0,1\nd,1,1".to_owned(), Some(2), "not a number"),
        ("p hs 100000000000 1\n1 2".to_owned(), Some(1), "the limit is 25,000"),
        ("p hs 3 100000000000\n1 2".to_owned(), Some(1), "the limit is 600,000"),
        ("c\np hs 3 3\n1 2".to_owned(), Some(2), "promises 3 edges, but the file has 1"),
        ("p ds 3 1\n1 4".to_owned(), Some(2), "no vertex 4"),
        ("{\"incidences\": [\n{\"edge\"".to_owned(), Some(2), "ends too soon"),
        ("{\"incidences\": [{\"edge\": 1}]}".to_owned(), None, "Entry 1 of “incidences”"),
        ("<graphml>\n<graph>".to_owned(), Some(2), "ends too soon"),
        ("graph [\nnode [ id 1".to_owned(), Some(2), "ends inside"),
        ("graph {\na --".to_owned(), Some(2), "ends inside"),
        (nested("{\"a\":", "["), Some(2), "127 levels"),
        (nested("<graphml>", "<a>"), Some(2), "127 levels"),
        (nested("graph [", "a ["), Some(2), "127 levels"),
        (nested("graph {", "{"), Some(2), "127 levels"),
        ("PK\x03\x04".to_owned(), None, "Save the sheet as CSV"),
        ("a b\n\x01".to_owned(), Some(2), "binary"),
        ("# minsum text, version 2\na b".to_owned(), Some(1), "newer minsum"),
        ("a ".repeat(13_000_000), None, "25 MB"),
        ((0..26_000).map(|v| format!("v{v}\n")).collect(), Some(25_001), "25,000 vertices"),
    ];
    for (text, line, cause) in cases {
        let error = read(text.as_bytes(), &ReadOptions::default()).unwrap_err();
        assert!(error.line == line && error.message.contains(cause), "wanted {cause}, got {error}");
    }
    let stray =
        read(&["Zoé Néma\nRenée ".as_bytes(), b"\xeb"].concat(), &ReadOptions::default()).unwrap_err();
    assert!(stray.line == Some(2) && stray.message.contains("encoding is damaged"));
    let named = ReadOptions { file_name: Some("cut.hgr".to_owned()), ..ReadOptions::default() };
    assert!(
        read(b"4 7\n1 2\n", &named).unwrap_err().message.contains("promises 4 edges, but the file has 1")
    );
}

#[test]
fn mutated_files_never_panic_or_outgrow_their_size() {
    let mut random = Random::new(12);
    let splices = [
        "99999999999",
        "18446744073709551615",
        "-1",
        "NaN",
        "1e999",
        "\"",
        "\\",
        "é",
        "{",
        "[",
        "<",
        ":",
        "=",
        "\n",
        " ",
        ",",
        "0",
        "#",
    ];
    for (format, (file, _)) in Format::all().zip(SAMPLES) {
        let sample = data(&format!("formats/{file}")).into_bytes();
        for round in 0..500 {
            let mut bytes = sample.clone();
            for _ in 0..random.between(1, 4) {
                let from = random.below(bytes.len() + 1);
                let reach = [0, 1, 4, 200][random.below(4)];
                let to = bytes.len().min(from + reach);
                let noise = [random.bits() as u8];
                let splice =
                    [splices[random.below(splices.len())].as_bytes(), &noise, &[], &sample[..from.min(9)]]
                        [random.below(4)];
                bytes.splice(from..to, splice.iter().copied());
            }
            let other = Format::all().nth(random.below(Format::all().count()));
            let options = ReadOptions {
                format: [None, Some(format), other][round % 3],
                transpose: round % 5 == 0,
                ..ReadOptions::default()
            };
            match read(&bytes, &options) {
                Ok(reading) => assert!(reading.hypergraph.incidences() <= 2 * bytes.len()),
                Err(error) => {
                    assert!(error.message.len() > 20 && error.line.is_none_or(|line| line <= bytes.len() + 1))
                }
            }
        }
    }
}

#[test]
fn text_and_hif_read_back_without_loss_whatever_the_names() {
    let mut random = Random::new(13);
    for _ in 0..400 {
        let (graph, positions) = hostile_graph(&mut random);
        for target in [Target::Text, Target::Hif] {
            let written = writers::write(target, &graph, Some(&positions), 1.0).unwrap();
            let back = reading(&written.text);
            assert_eq!(
                (&back.hypergraph, back.positions.as_ref()),
                (&graph, Some(&positions)),
                "{}",
                written.text
            );
            assert_eq!(back.notices, [""; 0]);
        }
    }
}

#[test]
fn saved_files_of_version_1_still_open() {
    for file in ["frozen/text-1.txt", "frozen/hif-1.json"] {
        let reading = reading(data(file));
        assert_eq!(
            one_line(&reading.hypergraph),
            "vertices: a \"b \\\"2\\\"\" c|A: a \"b \\\"2\\\"\" k=2 w=1.5|A: c"
        );
        assert_eq!(reading.positions.unwrap()[1], Point::new(80.5, -20.0));
    }
}

#[test]
fn hmetis_says_what_it_cannot_hold() {
    let written = writers::write(Target::Hmetis, &worked_example(), None, 1.0).unwrap();
    assert!(written.text.starts_with("6 7 1\n2 1 4\n"));
    assert_eq!(
        written.losses,
        ["3 edges have k above 1, which hMETIS cannot hold.", "13 names are replaced by numbers."]
    );
    let plain = reading(data("formats/hmetis.hgr")).hypergraph;
    let written = writers::write(Target::Hmetis, &plain, None, 1.0).unwrap();
    assert_eq!((reading(written.text).hypergraph, written.losses.len()), (plain, 0));
}

#[test]
fn a_spreadsheet_gets_names_as_text() {
    let graph =
        Hypergraph::new(vec!["=1+1".into(), "a,\"b\"".into()], vec![Edge::new("@x", vec![0, 1], 2, 0.5)])
            .unwrap();
    let orders = [("sigma", &Order::new(&graph, vec![1, 0], 1.0))];
    assert_eq!(writers::csv::orders(&graph, &orders), "slot,sigma\r\n1,\"a,\"\"b\"\"\"\r\n2,\"'=1+1\"\r\n");
    assert_eq!(
        writers::csv::edge_times(&graph, &orders),
        "edge,size,k,weight,cover_time_sigma\r\n\"'@x\",2,2,0.5,2\r\n"
    );
}
