//! An element as it would be if it were scaled about the origin, and then shifted.

use std::sync::Arc;

use glam::{DAffine2, DAffine3, DVec2, DVec3};
use ifclint_geometry::Dimension;
use ifclint_geometry::solid::{Measures, Part, Placed, Profile};
use ifclint_model::Quantity;

use super::GoldenElement;

pub(super) fn element(original: &GoldenElement, scale: f64, shift: DVec3) -> GoldenElement {
    GoldenElement {
        parts: original.parts.iter().map(|it| part(it, scale, shift)).collect(),
        openings: original.openings.iter().map(|it| element(it, scale, shift)).collect(),
        net: original.net.as_ref().map(|net| net.scaled(scale, shift).into()),
        ..original.clone()
    }
}

pub(super) fn profile(original: &Profile, scale: f64) -> Profile {
    Profile {
        dimensions: dimensions(&original.dimensions, scale),
        outline: original.outline.transformed(&DAffine2::from_scale(DVec2::splat(scale))),
        ..original.clone()
    }
}

fn part(original: &Part, scale: f64, shift: DVec3) -> Part {
    let frame =
        |frame: DAffine3| DAffine3 { translation: frame.translation * scale + shift, ..frame };
    let section = |section: &Placed| Placed {
        frame: frame(section.frame),
        profile: match scale {
            1.0 => section.profile.clone(),
            _ => Arc::new(profile(&section.profile, scale)),
        },
    };
    let measures = original.measures.map(|measures| Measures {
        bounds: measures.bounds.scaled(scale, shift),
        area: measures.area * scale.powi(2),
        volume: measures.volume.map(|volume| volume * scale.powi(3)),
        centroid: measures.centroid * scale + shift,
        spread: measures.spread.map(|spread| spread * scale),
    });
    Part {
        frame: original.frame.map(frame),
        sections: original.sections.iter().map(section).collect(),
        dimensions: dimensions(&original.dimensions, scale),
        // A fingerprint of points cannot be scaled.
        fingerprint: original.fingerprint.filter(|_| scale == 1.0 || measures.is_none()),
        measures,
        ..original.clone()
    }
}

fn dimensions(originals: &[Dimension], scale: f64) -> Vec<Dimension> {
    let scaled = originals.iter().map(|original| match original.quantity {
        Some(Quantity::Length) => Dimension { value: original.value * scale, ..original.clone() },
        _ => original.clone(),
    });
    scaled.collect()
}
