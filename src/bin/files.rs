//! The web worker that reads and writes files.

fn main() {
    minsum::jobs::file_worker::start();
}
