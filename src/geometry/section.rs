//! Area, centroid and second moments of an outline.

use glam::DVec2;

use super::{Contour, Outline};

#[derive(Clone, Copy, Debug)]
pub struct Section {
    pub area: f64,
    /// Holes included.
    pub perimeter: f64,
    pub centroid: DVec2,
    /// ∫y², ∫x² and ∫xy about the centroid.
    pub ixx: f64,
    pub iyy: f64,
    pub ixy: f64,
}

impl Section {
    /// `None` if the outline encloses nothing.
    pub fn of(outline: &Outline) -> Option<Self> {
        let [low, high] = outline.bounds().filter(|_| outline.is_closed())?;
        let steps: Vec<_> = outline.contours.iter().flat_map(Contour::steps).collect();
        // Green's theorem, for a power of the distance from `origin` times a function of the angle.
        let integral = |origin: DVec2, power: f64, of: fn(DVec2) -> f64| {
            let terms =
                steps.iter().map(|&(it, step)| of(it - origin) * (it - origin).perp_dot(step));
            terms.sum::<f64>() / (power + 2.0)
        };
        let middle = low.midpoint(high);
        let area = Some(integral(middle, 0.0, |_| 1.0)).filter(|&area| area > 0.0)?;
        let moment = DVec2::new(integral(middle, 1.0, |it| it.x), integral(middle, 1.0, |it| it.y));
        let centroid = middle + moment / area;
        Some(Self {
            area,
            perimeter: steps.iter().map(|(_, step)| step.length()).sum(),
            centroid,
            ixx: integral(centroid, 2.0, |it| it.y * it.y),
            iyy: integral(centroid, 2.0, |it| it.x * it.x),
            ixy: integral(centroid, 2.0, |it| it.x * it.y),
        })
    }
}
