//! What one drawing shows.

use glam::DVec2;
use ifclint_geometry::{Dimension, DimensionMark, Outline, Sketch};
use ifclint_model::{Instance, Quantity, Unit, words};

use super::canvas::{Ink, SvgCanvas};

/// More places than this, marked on one drawing, would hide it.
const MAX_SPOTS: usize = 20;

/// Outlines to one scale, with their axes and overall dimensions.
#[derive(Clone, Debug)]
pub struct Figure {
    outlines: Vec<(Outline, Ink)>,
    /// The dimension at fault: where it is, and what it says.
    offending: Option<([DVec2; 2], String)>,
    /// Where a boundary meets itself or another.
    spots: Vec<DVec2>,
    unit: Unit,
}

impl Figure {
    /// Dimensioned in millimetres.
    pub fn of(outline: Outline) -> Self {
        Self::layered(vec![(outline, Ink::Plain)])
    }

    /// The old outline dashed in orange, under the new one in blue.
    pub fn overlay(old: Option<Outline>, new: Option<Outline>) -> Self {
        let layers = [old.map(|it| (it, Ink::Old)), new.map(|it| (it, Ink::New))];
        Self::layered(layers.into_iter().flatten().collect())
    }

    fn layered(outlines: Vec<(Outline, Ink)>) -> Self {
        let unit = Unit { scale: 1e-3, symbol: "mm".into() };
        Self { outlines, offending: None, spots: Vec::new(), unit }
    }

    /// A profile as it is declared, possible or not, in its file's unit and with crossings ringed.
    /// The `offending` attribute is marked, or else one that does not fit.
    pub fn of_profile(profile: Instance, offending: Option<&str>) -> Option<Self> {
        let Sketch { outline, marks, misfit } = Sketch::of(profile).ok()?;
        let marked = |attribute: &str| marks.iter().find(|mark| mark.attribute == attribute);
        let mark = offending.and_then(marked).or_else(|| marked(misfit.as_ref()?.attribute));
        // A dimension that does not fit is the cause of any crossing, and is marked instead.
        let spots = if misfit.is_some() { Vec::new() } else { crossings(profile, &outline) };
        let unit = profile.model().units().length.clone();
        let offending = mark.map(|mark| (mark.ends, caption(profile, mark)));
        Some(Self { offending, spots, unit, ..Self::of(outline) })
    }

    /// An `<svg>` element without ids or style sheets, drawn in the page's text colour.
    pub fn svg(&self, description: &str) -> String {
        let boxes = self.outlines.iter().filter_map(|(outline, _)| outline.bounds());
        let bounds = boxes.reduce(|[low, high], [other_low, other_high]| {
            [low.min(other_low), high.max(other_high)]
        });
        let mut canvas = SvgCanvas::new(bounds.unwrap_or_default());
        if bounds.is_some() {
            canvas.axes();
        }
        self.outlines.iter().for_each(|(outline, ink)| canvas.outline(outline, *ink));
        self.dimension(&mut canvas);
        if let Some((ends, caption)) = &self.offending {
            canvas.callout(*ends, caption);
        }
        self.spots.iter().take(MAX_SPOTS).for_each(|&spot| canvas.ring(spot));
        canvas.finish(description)
    }

    /// Outlines of one size share their dimension lines.
    fn dimension(&self, canvas: &mut SvgCanvas) {
        let rows = self.outlines.iter().filter_map(|(outline, ink)| {
            let bounds @ [low, high] = outline.bounds()?;
            Some((bounds, (high - low).to_array().map(|size| measured(size, &self.unit)), *ink))
        });
        let mut rows: Vec<_> = rows.collect();
        rows.dedup_by(|(_, sizes, _), (_, earlier, _)| sizes == earlier);
        for (row, (bounds, sizes, ink)) in (0..).zip(&rows) {
            canvas.overall_dimensions(
                *bounds,
                sizes,
                row,
                if rows.len() == 1 { Ink::Plain } else { *ink },
            );
        }
    }
}

fn measured(si: f64, unit: &Unit) -> String {
    let space = if matches!(unit.symbol.as_str(), "" | "°") { "" } else { " " };
    format!("{}{space}{}", words::rounded(si / unit.scale, 5), unit.symbol)
}

fn caption(profile: Instance, mark: &DimensionMark) -> String {
    let name = Dimension::name_of(mark.attribute);
    let dimension = Dimension::of_profile(profile).into_iter().find(|it| it.name == name);
    let Some(Dimension { value, quantity, .. }) = dimension else { return name };
    let unit = profile.model().units().get(quantity.unwrap_or(Quantity::Length));
    format!("{name} {}", measured(value, unit))
}

fn crossings(profile: Instance, outline: &Outline) -> Vec<DVec2> {
    if !outline.is_closed() {
        return Vec::new();
    }
    let precision = ifclint_geometry::precision(profile);
    let polygons: Vec<_> = outline.contours.iter().map(|it| it.polygon(precision)).collect();
    let own = polygons
        .iter()
        .filter_map(|polygon| ifclint_geometry::self_intersection(polygon, precision));
    let has_voids = profile.is("IfcArbitraryProfileDefWithVoids");
    let strays = has_voids.then(|| ifclint_geometry::stray_holes(&polygons, 2.0 * precision));
    own.map(|it| it.point).chain(strays.into_iter().flatten().map(|it| it.point)).collect()
}
