use super::*;

const SOURCE: &str = r#"<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'self'">
<!-- <link rel="stylesheet" href="old.css"> -->
<link rel="stylesheet" href="./z.css"/><link
  href=a.css
  rel='stylesheet'>
<link rel="preload" href="app.wasm" crossorigin>
<script defer src="boot.js"></script>
<body title="a > b"><p>1 < 2</p></body>
"#;

fn sample(line_end: &str) -> Site {
    let mut site = Site::default();
    for (name, text) in [
        (PAGE, SOURCE),
        ("z.css", "/* it's url(absent.png) */\nz { src: url( fonts/f.woff2 ); content: \"/*\" }"),
        ("a.css", "a { fill: url(\"#hatch\") }"),
        ("fonts/f.woff2", "font"),
        ("boot.js", "boot"),
        ("app.wasm", "app"),
        ("late.wasm", "late"),
    ] {
        site.put(name, text.replace('\n', line_end));
    }
    site
}

fn stamp_of(site: &Site) -> String {
    let page = site.text(PAGE).unwrap();
    page.split("boot.js?").nth(1).unwrap().split('"').next().unwrap().to_owned()
}

#[test]
fn sheets_are_joined_in_order_and_every_address_is_stamped() {
    for line_end in ["\n", "\r\n"] {
        let site = finished(sample(line_end)).unwrap();
        let stamp = stamp_of(&site);
        let page = site.text(PAGE).unwrap();
        assert_eq!(page.matches("stylesheet").count(), 1);
        assert!(page.contains(&format!("href=\"minsum.css?{stamp}\"")));
        assert!(page.contains(&format!("href=\"app.wasm?{stamp}\"")));
        assert!(page.contains("<body title=\"a > b\"><p>1 < 2</p>"));
        assert_eq!(
            site.text(SHEET).unwrap().trim(),
            format!(
                "z {{ src: url(\"fonts/f.woff2?{stamp}\" ); content: \"/*\" }}\na {{ fill: url(\"#hatch\") }}"
            )
        );
        assert!(site.bytes("a.css").is_err());
    }
}

#[test]
fn the_stamp_changes_with_a_file_that_no_tag_names() {
    let mut changed = sample("\n");
    changed.put("late.wasm", "later".to_owned());
    let stamps = [sample("\n"), sample("\n"), changed].map(|site| stamp_of(&finished(site).unwrap()));
    assert_eq!(stamps[0], stamps[1]);
    assert_ne!(stamps[0], stamps[2]);
}

#[test]
fn the_single_file_holds_every_part_and_loads_nothing() {
    for line_end in ["\n", "\r\n"] {
        let file = finished(sample(line_end)).unwrap().text(SINGLE_FILE).unwrap();
        assert!(file.contains("content=\"default-src 'none'; script-src data:\""));
        assert!(file.contains("src=\"data:text/javascript;charset=utf-8;base64,Ym9vdA==\""));
        assert!(file.contains("id=\"app.wasm\">YXBw</script>"));
        assert!(file.contains("id=\"late.wasm\">bGF0ZQ==</script>"));
        assert!(!file.contains("id=\"boot.js\""));
        assert_eq!(file.matches("href=").count(), 1);
        assert_eq!(file.matches("href=\"data:text/css").count(), 1);
    }
}

#[test]
fn a_missing_file_fails_the_build_by_name() {
    for name in ["a.css", "fonts/f.woff2", "boot.js", "app.wasm"] {
        let mut site = sample("\n");
        site.0.remove(name);
        assert!(finished(site).err().unwrap().to_string().contains(name));
    }
}
