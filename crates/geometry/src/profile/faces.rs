//! The straight faces of a parameterized profile, measured for the rules that judge whether they fit.

use glam::DVec2;
use ifclint_model::Instance;

use super::corners::{End, Polygon};
use super::parameterized::drawing;
use super::parameters::Parameters;
use crate::segment::{NOISE, around};
use crate::{Segment, self_intersection};

/// Names no attribute, so that every slope is taken as zero.
const NO_SLOPE: &str = "";

/// From corner to corner, as if no corner were rounded.
#[derive(Clone, Copy, Debug)]
pub struct Face {
    /// Negative if slopes have turned it round.
    pub length: f64,
    /// Whether slopes make it meet a face other than its neighbours.
    pub is_crossed: bool,
    pub ends: [End; 2],
}

impl Face {
    /// With `only_slope`, every other slope is taken as zero. Nothing if the profile has no corners,
    /// or a dimension is missing or not positive.
    pub fn all_of(profile: Instance, only_slope: Option<&'static str>) -> Option<Vec<Self>> {
        let draw = drawing(profile)?;
        let mut parameters = Parameters::new(profile, only_slope);
        let sloped = draw(&mut parameters).ok()?;
        let level = draw(&mut Parameters::new(profile, Some(NO_SLOPE))).ok()?;
        let mut faces = Vec::new();
        for (sloped, level) in sloped.iter().zip(&level) {
            let [points, level] =
                [sloped, level].map(|corners| Vec::from_iter(corners.iter().map(|it| it.point)));
            let has_slopes = !parameters.slopes.is_empty();
            let contact = has_slopes.then(|| self_intersection(&points, NOISE)).flatten();
            // A polygon has no face between corners that coincide.
            let is_face = |[from, to]: [DVec2; 2]| from.distance(to) >= NOISE;
            let sides = around(&points).zip(around(&level)).filter(|(side, _)| is_face(*side));
            let polygon = Polygon::new(sloped);
            faces.extend(sides.zip(polygon.ends()).map(|(([from, to], [start, end]), ends)| {
                let is_turned = (to - from).dot((end - start).normalize_or_zero()) < -NOISE;
                let is_on = |point| Segment::Line { from, to }.distance_to(point) <= 2.0 * NOISE;
                Self {
                    length: if is_turned { -from.distance(to) } else { from.distance(to) },
                    is_crossed: contact.as_ref().is_some_and(|contact| is_on(contact.point)),
                    ends,
                }
            }));
        }
        Some(faces)
    }
}
