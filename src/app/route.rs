//! Links between the tabs.

use super::browser::window;
use crate::document::link::{Link, Route};

pub fn href(route: Route) -> String {
    format!("#{}", Link { route, ..Link::default() }.write())
}

pub fn navigate(route: Route) {
    window().location().set_hash(&href(route)).ok();
}

/// Where the address points, which may not have been rendered yet.
pub fn newest_route() -> Route {
    Link::read(&window().location().hash().unwrap_or_default()).unwrap_or_default().route
}
