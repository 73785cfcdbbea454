//! Changes that a user makes to the hypergraph.

use super::Document;
use super::names::unused_name;
use crate::model::number::counted;
use crate::model::sorting::Sorting;
use crate::model::{Edge, Hypergraph, Point};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    AddVertex(Point),
    MoveVertex(usize, Point),
    RenameVertex(usize, String),
    DeleteVertices(Vec<usize>),
    AddEdge(Vec<usize>),
    RenameEdge(usize, String),
    SetK(usize, usize),
    /// Raises or lowers k by one, as far as it can go.
    StepK {
        edge: usize,
        is_up: bool,
    },
    SetWeight(usize, f64),
    ToggleMember {
        vertex: usize,
        edge: usize,
    },
    DeleteEdge(usize),
    EveryKOne,
    EveryKAll,
}

impl Document {
    /// The changed document, and a sentence on anything else that had to change with it.
    pub fn edited(&self, edit: Edit) -> Result<(Self, Option<String>), String> {
        let mut document = self.clone();
        let (mut vertices, mut edges) = Hypergraph::clone(&self.graph).into_parts();
        let gone = || "That part of the hypergraph is no longer there.".to_owned();
        let whole = |point: Point| Point::new(point.x.round(), point.y.round());
        let mut positions = document.positions.as_deref().cloned();
        match edit {
            Edit::AddVertex(point) => {
                vertices.push(unused_name(vertices.iter(), b'a'));
                if let Some(points) = &mut positions {
                    points.push(whole(point));
                }
            }
            Edit::MoveVertex(v, point) => {
                *positions.as_mut().and_then(|points| points.get_mut(v)).ok_or_else(gone)? = whole(point);
                return Ok((Self { positions: positions.map(Rc::new), ..document }, None));
            }
            Edit::RenameVertex(_, name) if name.is_empty() => return Err("A vertex needs a name.".to_owned()),
            Edit::RenameVertex(v, name) => {
                vertices.get_mut(v).ok_or_else(gone)?.clone_from(&name);
                document.follow_rename(v, &name);
            }
            Edit::DeleteVertices(mut doomed) => {
                doomed.order();
                doomed.dedup();
                for &v in doomed.iter().rev().filter(|&&v| v < self.graph.n()) {
                    let name = vertices.remove(v);
                    document.alphas.remove(&name);
                    document.trial.retain(|known| *known != name);
                    document.former_names.remove(&name);
                    if let Some(points) = &mut positions {
                        points.remove(v);
                    }
                }
                for edge in &mut edges {
                    let renumbered = |&v: &usize| doomed.binary_search(&v).err().map(|earlier| v - earlier);
                    edge.members = edge.members.iter().filter_map(renumbered).collect();
                }
            }
            Edit::AddEdge(members) => {
                edges.push(Edge::new(
                    unused_name(edges.iter().map(|edge| &edge.name), b'A'),
                    members,
                    1,
                    1.0,
                ));
            }
            Edit::RenameEdge(e, name) => edges.get_mut(e).ok_or_else(gone)?.name = name,
            Edit::SetK(e, k) => {
                let edge = edges.get_mut(e).ok_or_else(gone)?;
                if !(1..=edge.members.len()).contains(&k) {
                    return Err(format!(
                        "k must be from 1 to {}, the number of members.",
                        edge.members.len()
                    ));
                }
                edge.k = k;
            }
            Edit::StepK { edge, is_up } => {
                let edge = edges.get_mut(edge).ok_or_else(gone)?;
                edge.k = if is_up { edge.k + 1 } else { edge.k - 1 }.clamp(1, edge.members.len());
            }
            Edit::SetWeight(e, weight) => edges.get_mut(e).ok_or_else(gone)?.weight = weight,
            Edit::ToggleMember { vertex, edge } => {
                let members = &mut edges.get_mut(edge).ok_or_else(gone)?.members;
                match members.iter().position(|&v| v == vertex) {
                    Some(place) => _ = members.remove(place),
                    None => members.push(vertex),
                }
            }
            Edit::DeleteEdge(e) if e < edges.len() => _ = edges.remove(e),
            Edit::DeleteEdge(_) => return Err(gone()),
            Edit::EveryKOne => {
                for edge in &mut edges {
                    edge.k = 1;
                }
            }
            Edit::EveryKAll => {
                for edge in &mut edges {
                    edge.k = edge.members.len();
                }
            }
        }
        let notice = mend(&mut edges);
        let graph = Hypergraph::new(vertices, edges).map_err(|error| format!("Not changed: {error}."))?;
        Ok((Self { graph: Rc::new(graph), positions: positions.map(Rc::new), ..document }, notice))
    }
}

/// Removes edges without members and lowers each k that is too large, and says so.
fn mend(edges: &mut Vec<Edge>) -> Option<String> {
    let listed = edges.len();
    edges.retain(|edge| !edge.members.is_empty());
    let emptied = listed - edges.len();
    let mut lowered: Vec<&mut Edge> = edges.iter_mut().filter(|edge| edge.k > edge.members.len()).collect();
    for edge in &mut lowered {
        edge.k = edge.members.len();
    }
    let about_k = match &lowered[..] {
        [] => None,
        [edge] => {
            Some(format!("The k of {} was lowered to {}, the number of members left.", edge.name, edge.k))
        }
        many => Some(format!("The k of {} edges was lowered to the number of members left.", many.len())),
    };
    let about_empty = (emptied > 0)
        .then(|| format!("{} removed, with no member left.", counted(emptied, "edge was", "edges were")));
    [about_k, about_empty].into_iter().flatten().reduce(|first, second| format!("{first} {second}"))
}
