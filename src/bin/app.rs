//! The page.

fn main() {
    minsum::app::start();
}
