//! Links between the tabs.

use super::browser::window;
use crate::document::link::{Link, Route};

pub fn href(route: Route) -> String {
    format!("#{}", Link { route, ..Link::default() }.write())
}

pub fn navigate(route: Route) {
    window().location().set_hash(&href(route)).ok();
}
