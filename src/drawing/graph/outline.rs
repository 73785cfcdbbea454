//! The shape of an edge: a belt round its members, which bends inwards round a vertex that is no member.

use super::geometry::{crosses, distance_to, hull, is_inside, nearest_on_segment, sides};
use crate::model::Point;
use crate::model::sorting::Sorting;
use std::f64::consts::TAU;

/// The most vertices that one belt tries to bend round.
const MOST_BENDS: usize = 4;
/// A bend passes a vertex at this share of the belt's usual gap, but at no less than that many pixels.
const BEND_SHARE: f64 = 0.4;
const LEAST_BEND_GAP: f64 = 2.5;
/// How many sides of the belt, nearest first, are tried for a bend.
const TRIED_SIDES: usize = 3;
/// The gap between lines that join the same two vertices.
const REPEAT_GAP: f64 = 9.0;
/// The ways round a vertex that a line tries, in radii.
const DETOURS: [f64; 7] = [0.0, 1.0, -1.0, 2.0, -2.0, 3.5, -3.5];
const CURVE_STEPS: u32 = 12;

#[derive(Clone, Debug, PartialEq)]
pub struct Outline {
    pub points: Vec<Point>,
    /// A plain edge may be an open line.
    pub is_closed: bool,
    /// Vertices that are no members, but that it could not avoid.
    pub strangers: Vec<usize>,
}

/// A wheel of the belt. A negative radius keeps it on the outside.
type Wheel = (Point, f64);

impl Outline {
    /// A belt at the distance `padding` from its members. `radius` is that of a vertex.
    pub fn belt(centers: &[Point], members: &[usize], padding: f64, radius: f64) -> Self {
        let own: Vec<Point> = members.iter().map(|&v| centers[v]).collect();
        let mut wheels: Vec<Wheel> = hull(own.clone()).into_iter().map(|center| (center, padding)).collect();
        let mut points = trace(&wheels).unwrap_or_default();
        let reach =
            own.iter().map(|point| point.distance(own[0])).fold(0.0, f64::max) * 1.5 + padding + radius;
        let near: Vec<usize> = (0..centers.len())
            .filter(|v| centers[*v].distance(own[0]) < reach && !members.contains(v))
            .collect();
        let touches = |points: &[Point], v: usize| {
            is_inside(centers[v], points) || distance_to(centers[v], sides(points)) < radius
        };
        let mut strangers: Vec<usize> = near.into_iter().filter(|&v| touches(&points, v)).collect();
        for &v in strangers.iter().filter(|_| strangers.len() <= 2 * MOST_BENDS).take(MOST_BENDS) {
            let mut places: Vec<usize> = (0..wheels.len()).collect();
            let gap = |&place: &usize| {
                let side = (wheels[place].0, wheels[(place + 1) % wheels.len()].0);
                centers[v].distance(nearest_on_segment(centers[v], side)).to_bits()
            };
            places.order_by_key(gap);
            let bend = |&place: &usize| {
                let mut bent = wheels.clone();
                bent.insert(
                    place + 1,
                    (centers[v], -(radius + BEND_SHARE * (padding - radius)).max(radius + LEAST_BEND_GAP)),
                );
                let points = trace(&bent)?;
                let holds = |&member: &Point| {
                    is_inside(member, &points) && distance_to(member, sides(&points)) > radius + 1.0
                };
                (own.iter().all(holds) && !touches(&points, v) && is_simple(&points))
                    .then_some((bent, points))
            };
            if let Some(bent) = places.iter().take(TRIED_SIDES).filter(|_| touches(&points, v)).find_map(bend)
            {
                (wheels, points) = bent;
            }
        }
        strangers.retain(|&v| is_inside(centers[v], &points));
        Self { points, is_closed: true, strangers }
    }

    /// A line between two vertices, curved if it would pass through another, or if it is the `repeat`-th of its pair.
    pub fn link(centers: &[Point], ends: [usize; 2], repeat: usize, radius: f64) -> Self {
        let from = centers[ends[0].min(ends[1])];
        let to = centers[ends[0].max(ends[1])];
        let length = from.distance(to).max(1e-6);
        let normal = Point::new(from.y - to.y, to.x - from.x) * (1.0 / length);
        let own_bulge =
            repeat.div_ceil(2) as f64 * if repeat.is_multiple_of(2) { -REPEAT_GAP } else { REPEAT_GAP };
        let is_near = |v: &usize| {
            !ends.contains(v)
                && centers[*v].distance(nearest_on_segment(centers[*v], (from, to)))
                    < 6.0 * radius + own_bulge.abs()
        };
        let near: Vec<usize> = (0..centers.len()).filter(is_near).collect();
        let curve = |detour: f64| {
            let bulge = own_bulge + detour * radius;
            let steps = if bulge == 0.0 { 1 } else { CURVE_STEPS };
            let at = |share: f64| from.towards(to, share) + normal * (4.0 * bulge * share * (1.0 - share));
            let points: Vec<Point> = (0..=steps).map(|step| at(f64::from(step) / f64::from(steps))).collect();
            let is_hit =
                |v: &usize| distance_to(centers[*v], sides(&points).take(steps as usize)) < radius + 2.0;
            Self { strangers: near.iter().copied().filter(is_hit).collect(), points, is_closed: false }
        };
        let detours = DETOURS.into_iter().map(curve);
        detours.into_iter().find(|outline| outline.strangers.is_empty()).unwrap_or_else(|| curve(0.0))
    }

    pub fn distance(&self, point: Point) -> f64 {
        distance_to(
            point,
            sides(&self.points).take(self.points.len().saturating_sub(usize::from(!self.is_closed))),
        )
    }
}

/// The belt as a polygon, or `None` if two wheels are too close for it to pass between them.
fn trace(wheels: &[Wheel]) -> Option<Vec<Point>> {
    // The direction from each wheel's center to where the belt leaves it for the next.
    let leaving = |(index, &(center, radius)): (usize, &Wheel)| {
        let (next, next_radius) = wheels[(index + 1) % wheels.len()];
        let along = next - center;
        let lean = (radius - next_radius) / center.distance(next).max(1e-9);
        (lean.abs() < 1.0).then(|| libm::atan2(along.y, along.x) - libm::acos(lean))
    };
    let angles: Vec<f64> = wheels.iter().enumerate().map(leaving).collect::<Option<_>>()?;
    let mut points = Vec::new();
    for (index, &(center, radius)) in wheels.iter().enumerate() {
        let start = angles[(index + wheels.len() - 1) % wheels.len()];
        let turn = if wheels.len() == 1 {
            TAU
        } else {
            ((angles[index] - start) * radius.signum() + 1e-9).rem_euclid(TAU) * radius.signum()
        };
        let steps = (turn.abs() * radius.abs().sqrt() * 0.9).ceil().max(1.0);
        let at = |step: usize| start + turn * step as f64 / steps;
        points.extend(
            (0..=steps as usize)
                .map(at)
                .map(|angle| center + Point::new(libm::cos(angle), libm::sin(angle)) * radius),
        );
    }
    Some(points)
}

fn is_simple(points: &[Point]) -> bool {
    // Only the straight runs are long enough to cut across the belt.
    let mut runs = sides(points).filter(|(from, to)| from.distance(*to) > 8.0);
    runs.all(|run| !sides(points).any(|side| crosses(run, side)))
}

/// For each edge, how many steps wider than the narrowest its belt is: wider than any edge within it,
/// and if there is room, unlike those that it shares a vertex with.
pub fn levels(member_lists: &[&[usize]], most_for_neighbours: usize) -> Vec<usize> {
    let mut order: Vec<usize> = (0..member_lists.len()).collect();
    order.order_by_key(|&e| member_lists[e].len());
    let mut levels = vec![0; member_lists.len()];
    for (done, &e) in order.iter().enumerate() {
        let holds = |v: &usize| member_lists[e].contains(v);
        let neighbours: Vec<usize> =
            order[..done].iter().copied().filter(|&other| member_lists[other].iter().any(holds)).collect();
        let within = neighbours.iter().filter(|&&other| member_lists[other].iter().all(holds));
        let least = within.map(|&other| levels[other] + 1).max().unwrap_or(0);
        levels[e] = (least..=most_for_neighbours)
            .find(|&level| neighbours.iter().all(|&other| levels[other] != level))
            .unwrap_or(least);
    }
    levels
}
