//! The web worker that solves.

fn main() {
    minsum::jobs::worker::start();
}
