//! The frame round every tab: the header and messages.

use super::analysis::Analysis;
use super::autosave::{Address, first_state, use_autosave};
use super::browser::{address_with, document, window};
use super::lab::{LabPage, Mode};
use super::listeners::{use_blur_after_click, use_dropped_files, use_help_key, use_presenting};
use super::menus::Actions;
use super::route::href;
use super::store::{LabProps, Same, use_lab, use_page_hooks, use_still};
use super::teaching::{Exercises, Lesson};
use super::toast::Toast;
use super::ui::KeysDialog;
use super::warm_up::use_warm_up;
use crate::document::link::{Link, Route, pack};
use yew::prelude::*;

#[component]
pub fn Shell() -> Html {
    let embed = *use_memo((), |()| Address::current().link().ok().and_then(|link| link.embed));
    let lab = use_lab(first_state);
    let route = use_autosave(&lab, embed);
    let still = use_still(&lab);
    let is_presenting = use_state(|| false);
    let shows_keys = use_state(|| false);
    use_page_hooks(&lab, !matches!(route, Route::Lesson(_)));
    use_effect_with(Same(lab.document().clone()), |document| super::crash::remember(&document.0));
    use_dropped_files(&lab, route == Route::Lab);
    use_presenting(&is_presenting, embed.is_some());
    use_help_key(shows_keys.setter());
    use_blur_after_click();
    use_effect_with(route.clone(), |route| {
        document().set_title(&format!("{} · minsum", tab_name(route)));
        window().scroll_to_with_x_and_y(0.0, 0.0);
    });
    use_warm_up(lab.film.is_some() && embed.is_none());

    let present = use_callback(is_presenting.setter(), |is_on, setter| setter.set(is_on));
    let close_keys = use_callback(shows_keys.setter(), |(), setter| setter.set(false));
    let mode = if *is_presenting { Mode::Present } else { embed.map_or(Mode::Full, Mode::Embed) };
    let header = use_memo((route.clone(), still.clone()), |(route, lab)| {
        html! {
            <header class="top">
                <h1>{"minsum"}</h1>
                {tabs(route)}
                if *route == Route::Lab {
                    <Actions lab={lab.clone()}/>
                }
                <button type="button" class="present" onclick={present.reform(|_| true)}>{"Present"}</button>
            </header>
        }
    });
    let leave =
        html! { <button type="button" class="leave" onclick={present.reform(|_| false)}>{"Leave"}</button> };
    html! {
        <>
            if mode == Mode::Full {
                {(*header).clone()}
            }
            <main>
                if mode != Mode::Full {
                    <h1 class="unseen">{"minsum"}</h1>
                }
                {match &route {
                    Route::Lab => html! {
                        <LabPage lab={lab.clone()} {mode}>
                            if let Mode::Embed(_) = mode { <FullPageLink lab={lab.clone()}/> }
                        </LabPage>
                    },
                    Route::Lesson(key) => html! { <Lesson chapter={key.clone()} is_presenting={*is_presenting}/> },
                    &Route::Exercises(set) => html! { <Exercises key={href(route.clone())} {set}/> },
                    Route::Analysis(key) => html! { <Analysis lab={lab.clone()} view={key.clone()}/> },
                }}
                if mode == Mode::Present { {leave} }
                <Toast lab={still}/>
            </main>
            if *shows_keys {
                <KeysDialog onclose={close_keys}/>
            }
        </>
    }
}

fn tab_name(route: &Route) -> &'static str {
    match route {
        Route::Lab => "Lab",
        Route::Lesson(_) => "Lesson",
        Route::Exercises(_) => "Exercises",
        Route::Analysis(_) => "Analysis",
    }
}

fn tabs(route: &Route) -> Html {
    let exercises = if let Route::Exercises(_) = route { route.clone() } else { Route::FIRST_EXERCISES };
    let all = [Route::Lab, Route::Lesson(String::new()), Route::Analysis(String::new()), exercises];
    let tab = |target: Route| {
        let name = tab_name(&target);
        html! { <a href={href(target)} aria-current={(name == tab_name(route)).then_some("page")}>{name}</a> }
    };
    html! { <nav class="tabs" aria-label="Sections">{for all.map(tab)}</nav> }
}

#[component]
fn FullPageLink(LabProps { lab }: &LabProps) -> Html {
    let packed = use_memo(Same(lab.document().clone()), |document| pack(document));
    let link = Link { packed: (*packed).clone(), cursor: lab.player.cursor, ..Link::default() };
    html! {
        <a class="button" href={address_with(&link.write())} target="_blank" rel="noopener">
            {"Open in minsum"}</a>
    }
}
