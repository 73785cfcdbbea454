//! Serves a finished site to this machine only. `trunk serve` would build it again, and go on after a failed build.

use crate::Result;
use crate::files::{PAGE, Site, media_type};
use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::Path;
use std::thread;

/// Browser storage belongs to the port, so the same one is tried first each time.
const USUAL_PORT: u16 = 8080;
const ANY_PORT: u16 = 0;
const LONGEST_REQUEST: u64 = 1 << 16;

pub fn run(folder: &Path, port: Option<String>) -> Result<()> {
    let site = Site::read(folder)?;
    let listener = listen(port)?;
    println!("minsum is at http://{}/ (Ctrl+C stops it)", listener.local_addr()?);
    thread::scope(|scope| {
        for stream in listener.incoming().flatten() {
            // A browser that hangs up is no fault of ours.
            scope.spawn(|| answer(&site, stream).ok());
        }
    });
    Ok(())
}

fn listen(port: Option<String>) -> Result<TcpListener> {
    let bind = |port: u16| TcpListener::bind((Ipv4Addr::LOCALHOST, port));
    let Some(port) = port else { return Ok(bind(USUAL_PORT).or_else(|_| bind(ANY_PORT))?) };
    let number = port.parse().map_err(|_| format!("PORT is \"{port}\", which is no port number"))?;
    Ok(bind(number).map_err(|error| format!("cannot serve on port {port}: {error}"))?)
}

fn answer(site: &Site, mut stream: TcpStream) -> io::Result<()> {
    let lines = BufReader::new((&stream).take(LONGEST_REQUEST)).lines();
    let head: Vec<String> = lines.map_while(io::Result::ok).take_while(|line| !line.is_empty()).collect();
    stream.write_all(&response(site, head.first().map_or("", String::as_str)))
}

/// Files are looked up by name in memory, so no request can reach anything else.
fn response(site: &Site, request_line: &str) -> Vec<u8> {
    let path = request_line.split([' ', '?']).nth(1).unwrap_or_default();
    let name = if path == "/" { PAGE } else { path.trim_start_matches('/') };
    let reply = |status: &str, kind: &str, body: &[u8]| {
        let head = format!(
            "HTTP/1.1 {status}\r\nContent-Type: {kind}\r\nContent-Length: {}\r\nConnection: close\r\n\r\n",
            body.len()
        );
        [head.as_bytes(), if request_line.starts_with("HEAD ") { &[] } else { body }].concat()
    };
    match site.bytes(name) {
        Ok(content) => reply("200 OK", media_type(name), content),
        Err(_) => reply("404 Not Found", "text/plain", b"Not found"),
    }
}

#[test]
fn answers_with_the_files_of_the_site_and_no_others() {
    let mut site = Site::default();
    site.put(PAGE, "page".to_owned());
    site.put("app.wasm", "app".to_owned());
    let ask = |line| String::from_utf8(response(&site, line)).unwrap();
    assert!(ask("GET / HTTP/1.1").ends_with("\r\n\r\npage"));
    assert!(ask("HEAD / HTTP/1.1").ends_with("Length: 4\r\nConnection: close\r\n\r\n"));
    assert!(
        ask("GET /app.wasm?12ab HTTP/1.1").starts_with("HTTP/1.1 200 OK\r\nContent-Type: application/wasm")
    );
    for line in ["GET /../Cargo.toml HTTP/1.1", "GET /absent HTTP/1.1", ""] {
        assert!(ask(line).starts_with("HTTP/1.1 404"));
    }
}
