//! The Lab: the hypergraph, the stage and the costs, above the caption and the controls.

mod cost;
mod progress;
pub mod settings;
mod source;
mod stage;
mod transport;

pub use cost::CostPanel;
pub use stage::StagePanel;
pub use transport::Transport;

use super::graph::GraphPanel;
use super::store::{Lab, use_position};
use crate::document::link::Panels;
use source::SourceBar;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct LabPageProps {
    pub lab: Lab,
    pub panels: Panels,
    /// In place of the header, when the Lab is embedded or presented: one more control.
    pub extra: Option<Html>,
}

#[component]
pub fn LabPage(LabPageProps { lab, panels, extra, .. }: &LabPageProps) -> Html {
    let position = use_position(lab);
    let rows = use_state_eq(|| None);
    let (is_full, set_rows) = (extra.is_none(), rows.setter());
    html! {
        <div class="lab">
            if is_full {
                <SourceBar lab={lab.clone()}/>
            }
            <div class="panels">
                if panels.graph {
                    <GraphPanel lab={lab.clone()} {position} is_editable={is_full} stage_rows={*rows}/>
                }
                if panels.stage {
                    <StagePanel lab={lab.clone()} {position} has_settings={is_full}
                        onrows={move |rows| set_rows.set(rows)}/>
                }
                if panels.cost {
                    <CostPanel lab={lab.clone()} {position}/>
                }
            </div>
            <Transport lab={lab.clone()} {position}>{extra.clone()}</Transport>
        </div>
    }
}
