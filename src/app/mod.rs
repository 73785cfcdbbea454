//! The page. It is public only so that `bin/app.rs` can start it, and is no part of the API.

mod analysis;
mod autosave;
mod browser;
mod client;
mod crash;
mod figure_file;
mod file_client;
mod graph;
mod lab;
mod listeners;
mod menus;
mod route;
mod same;
mod shell;
mod storage;
mod store;
mod teaching;
mod toast;
mod ui;
mod warm_up;

/// Mounts the page.
pub fn start() {
    crash::install();
    let document = browser::document();
    if let Some((notice, root)) = document.get_element_by_id("notice").zip(document.get_element_by_id("app"))
    {
        notice.remove();
        yew::Renderer::<shell::Shell>::with_root(root).render();
    }
}
