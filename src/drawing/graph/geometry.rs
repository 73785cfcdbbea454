//! Hulls, and points against polygons.

use crate::model::Point;
use crate::model::sorting::Sorting;

/// The sides of a closed polygon.
pub fn sides(corners: &[Point]) -> impl Iterator<Item = (Point, Point)> + Clone {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

pub fn nearest_on_segment(point: Point, (from, to): (Point, Point)) -> Point {
    let along = to - from;
    from.towards(to, ((point - from).dot(along) / along.dot(along).max(1e-12)).clamp(0.0, 1.0))
}

pub fn distance_to(point: Point, segments: impl Iterator<Item = (Point, Point)>) -> f64 {
    segments.map(|segment| point.distance(nearest_on_segment(point, segment))).fold(f64::INFINITY, f64::min)
}

pub fn is_inside(point: Point, corners: &[Point]) -> bool {
    let passes = |&(a, b): &(Point, Point)| {
        (a.y > point.y) != (b.y > point.y) && point.x < a.x + (point.y - a.y) / (b.y - a.y) * (b.x - a.x)
    };
    sides(corners).filter(passes).count() % 2 == 1
}

pub fn crosses((a, b): (Point, Point), (c, d): (Point, Point)) -> bool {
    (b - a).cross(c - a) * (b - a).cross(d - a) < -1e-9 && (d - c).cross(a - c) * (d - c).cross(b - c) < -1e-9
}

/// The corners of the convex hull, clockwise on the screen.
pub fn hull(mut points: Vec<Point>) -> Vec<Point> {
    points.order_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
    points.dedup_by(|a, b| a.distance(*b) < 1e-6);
    if points.len() < 3 {
        return points;
    }
    let half = |points: &mut dyn Iterator<Item = &Point>| {
        let mut chain: Vec<Point> = Vec::new();
        for &point in points {
            while matches!(chain[..], [.., a, b] if (b - a).cross(point - a) <= 1e-6) {
                chain.pop();
            }
            chain.push(point);
        }
        chain.pop();
        chain
    };
    [half(&mut points.iter()), half(&mut points.iter().rev())].concat()
}
