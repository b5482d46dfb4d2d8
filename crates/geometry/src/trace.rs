//! Any curve as a row of points.

use glam::DVec3;
use ifclint_model::Instance;

use crate::alignment::Course;
use crate::curve::Path;
use crate::error::Fallible;
use crate::placement::product_frame;

/// In metres.
const SAG: f64 = 1e-4;
/// For each stretch of an alignment between two joints.
const CHORDS: u32 = 32;

/// A curve of that product from its start to its end, in project coordinates.
pub fn trace(product: Instance, curve: Instance) -> Fallible<Vec<DVec3>> {
    let place = product_frame(product)?;
    let mut points = if Course::is_alignment(curve) {
        let course = Course::of(curve)?;
        let stations = course.joints().windows(2).flat_map(|ends| {
            let length = ends[1] - ends[0];
            (0..=CHORDS).map(move |step| ends[0] + length * f64::from(step) / f64::from(CHORDS))
        });
        Vec::from_iter(stations.filter_map(|station| Some(course.frame(station)?.translation)))
    } else {
        Vec::from_iter(
            Path::read(curve)?.pieces().flat_map(|piece| Vec::from_iter(piece.flattened(SAG))),
        )
    };
    points.dedup_by(|next, last| next.distance(*last) < SAG);
    Ok(points.into_iter().map(|point| place.transform_point3(point)).collect())
}
