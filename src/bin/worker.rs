//! The web worker.

fn main() {
    minsum::jobs::worker::start();
}
