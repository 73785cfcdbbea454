//! Line icons, on a grid of 16.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Back,
    Forward,
    Play,
    Pause,
    Undo,
    Redo,
    Fit,
    Plus,
    Minus,
    Close,
    Table,
    Hand,
    More,
}

impl Icon {
    pub fn view(self) -> Html {
        let path = match self {
            Self::Back => "M11 3.5v9L4.5 8z",
            Self::Forward => "M5 3.5v9L11.5 8z",
            Self::Play => "M4.5 2.5v11L13 8z",
            Self::Pause => "M4 3h2v10H4zM10 3h2v10h-2z",
            Self::Undo => "M5.5 2.5 2.5 5.5l3 3M2.5 5.5H10a3.75 3.75 0 0 1 0 7.5H6",
            Self::Redo => "M10.5 2.5l3 3-3 3M13.5 5.5H6a3.75 3.75 0 0 0 0 7.5h4",
            Self::Fit => "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
            Self::Plus => "M8 3v10M3 8h10",
            Self::Minus => "M3 8h10",
            Self::Close => "M4 4l8 8M12 4l-8 8",
            Self::Table => "M2.5 3h11v10h-11zM2.5 6.5h11M7 3v10",
            Self::Hand => "M8 1.5v13M1.5 8h13M6 3.5l2-2 2 2M6 12.5l2 2 2-2M3.5 6l-2 2 2 2M12.5 6l2 2-2 2",
            Self::More => "M4 6l4 4 4-4",
        };
        let is_solid = (self as u8) <= Self::Pause as u8;
        html! {
            <svg class={classes!("icon", is_solid.then_some("solid"))} viewBox="0 0 16 16" aria-hidden="true">
                <path d={path}/></svg>
        }
    }
}

pub fn icon_button(icon: Icon, name: &str, is_enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    let name = AttrValue::from(name.to_owned());
    html! {
        <button type="button" class="square" aria-label={&name} title={&name} disabled={!is_enabled}
            {onclick}>{icon.view()}</button>
    }
}
