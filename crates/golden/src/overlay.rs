//! Chooses the outlines that best show a difference.

use glam::{DAffine2, DVec2};
use ifclint_geometry::Outline;
use ifclint_geometry::solid::Placed;

use super::{GoldenElement, GoldenEntry, Options, outline};

pub(super) fn outlines(old: Option<GoldenEntry>, new: Option<GoldenEntry>) -> [Option<Outline>; 2] {
    let (Some(GoldenEntry::Element(old)), Some(GoldenEntry::Element(new))) = (old, new) else {
        return [old, new].map(|entry| match entry? {
            GoldenEntry::Profile(profile) => {
                Some(profile.outline.clone()).filter(|it| !it.contours.is_empty())
            }
            GoldenEntry::Element(element) => {
                element.profiles().next().map(|it| it.outline.clone()).or_else(|| plan(element))
            }
            GoldenEntry::Object(_) => None,
        });
    };
    let sections = |element| GoldenElement::sections(element).collect::<Vec<_>>();
    let pairs = || sections(old).into_iter().zip(sections(new));
    let is_reshaped = |(old, new): &(&Placed, &Placed)| {
        !outline::same_shape(&old.profile, &new.profile, Options::MIN_TOLERANCE)
    };
    let is_displaced =
        |(old, new): &(&Placed, &Placed)| !outline::coincide(old, new, Options::MIN_TOLERANCE);
    match pairs()
        .find(is_reshaped)
        .or_else(|| pairs().find(is_displaced))
        .or_else(|| pairs().next())
    {
        Some((old, new)) => {
            let seen = seen_from(old, new).unwrap_or_else(|| new.profile.outline.clone());
            [Some(old.profile.outline.clone()), Some(seen)]
        }
        None => [old, new].map(plan),
    }
}

/// The element's box as seen from above.
fn plan(element: &GoldenElement) -> Option<Outline> {
    let bounds = element.rough_bounds().filter(|it| it.size().truncate() != DVec2::ZERO)?;
    Some(Outline::rectangle(bounds.min.truncate(), bounds.max.truncate()))
}

/// The new section in the plane of the old, if they are parallel and near enough to draw together.
fn seen_from(old: &Placed, new: &Placed) -> Option<Outline> {
    const MAX_TILT: f64 = 0.02;
    const MAX_SIZES_APART: f64 = 3.0;
    let relative = old.frame.inverse() * new.frame;
    let [x, y, origin] =
        [relative.x_axis, relative.y_axis, relative.translation].map(|it| it.truncate());
    let seen = new.profile.outline.transformed(&DAffine2::from_cols(x, y, origin));
    let (before, after) = (outline::bounds(&old.profile.outline)?, outline::bounds(&seen)?);
    let is_near =
        before.centre().distance(after.centre()) <= MAX_SIZES_APART * before.size().length();
    (is_near && old.normal().cross(new.normal()).length() < MAX_TILT).then_some(seen)
}
