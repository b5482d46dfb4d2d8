//! Puts lines and words on a page of fixed size.

use glam::DVec2;
use ifclint_geometry::{ContourKind, Outline};

use super::escaped;

pub(super) const SIZE: DVec2 = DVec2::new(320.0, 250.0);
/// The part that outlines may fill, and its middle. The rest is for dimensions and a caption.
const ROOM: DVec2 = DVec2::new(230.0, 164.0);
const MIDDLE: DVec2 = DVec2::new(143.0, 116.0);
/// From an outline to its first dimension line, and on to the next.
const DIMENSION_STEP: f64 = 19.0;
/// How far an axis runs past the outlines.
const AXIS_OVERHANG: f64 = 8.0;
/// The middle of a callout's caption keeps about this far from the sides, so that the words fit.
const CAPTION_MARGIN: f64 = 110.0;

/// Colours that stand out on white and on black, and for the colour-blind too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Ink {
    Plain,
    Old,
    New,
    Fault,
}

impl Ink {
    /// Opens a group, whose class lets a page choose another `color`.
    fn group(self) -> &'static str {
        match self {
            Self::Plain => r#"<g class="plain">"#,
            Self::Old => r##"<g class="old" color="#d9730d">"##,
            Self::New => r##"<g class="new" color="#2b8ad6">"##,
            Self::Fault => r##"<g class="fault" color="#e5384b">"##,
        }
    }
}

pub(super) struct SvgCanvas {
    bounds: [DVec2; 2],
    /// Pixels to the metre.
    scale: f64,
    body: String,
}

impl SvgCanvas {
    pub fn new(bounds @ [low, high]: [DVec2; 2]) -> Self {
        let scale = (ROOM / (high - low).max(DVec2::splat(1e-9))).min_element();
        Self { bounds, scale, body: String::new() }
    }

    fn place(&self, point: DVec2) -> DVec2 {
        let [low, high] = self.bounds;
        MIDDLE + (point - low.midpoint(high)) * DVec2::new(self.scale, -self.scale)
    }

    fn add(&mut self, ink: Ink, elements: &[String]) {
        self.body.extend([ink.group(), &elements.concat(), "</g>"]);
    }

    /// Each axis is drawn if it passes through the picture.
    pub fn axes(&mut self) {
        const STYLE: &str = r#"stroke-width=".6" stroke-dasharray="8 2 1 2" opacity=".55""#;
        let [low, high] = self.bounds.map(|it| self.place(it));
        let (left, right) = (low.x - AXIS_OVERHANG, high.x + AXIS_OVERHANG);
        let (top, bottom) = (high.y - AXIS_OVERHANG, low.y + AXIS_OVERHANG);
        let DVec2 { x, y } = self.place(DVec2::ZERO);
        let name =
            |x, y, name| label(DVec2::new(x, y), name, r#"opacity=".6" font-style="italic""#);
        if (top..=bottom).contains(&y) {
            let axis = stroke(&line([left, right].map(|x| DVec2::new(x, y))), STYLE);
            self.add(Ink::Plain, &[axis, name(right - 2.0, y - 3.0, "x")]);
        }
        if (left..=right).contains(&x) {
            let axis = stroke(&line([top, bottom].map(|y| DVec2::new(x, y))), STYLE);
            self.add(Ink::Plain, &[axis, name(x + 6.0, top + 2.0, "y")]);
        }
    }

    pub fn outline(&mut self, outline: &Outline, ink: Ink) {
        /// In pixels; finer than can be seen, even in print.
        const GRAIN: f64 = 0.05;
        let mut path = String::new();
        for contour in &outline.contours {
            let points =
                contour.segments.iter().flat_map(|segment| segment.flattened(GRAIN / self.scale));
            let mut points: Vec<_> = points.map(|it| self.place(it)).collect();
            points.dedup_by(|a, b| a.distance(*b) < 4.0 * GRAIN);
            path += &line(points);
            path += if contour.kind == ContourKind::Open { "" } else { "Z" };
        }
        let fill = if outline.is_closed() { "currentColor" } else { "none" };
        let dashes = if ink == Ink::Old { r#" stroke-dasharray="5 3""# } else { "" };
        let shape = format!(
            r#"<path d="{path}" fill="{fill}" fill-opacity=".14" fill-rule="evenodd" stroke="currentColor" stroke-width="1.3" stroke-linejoin="round"{dashes}/>"#
        );
        self.add(ink, &[shape]);
    }

    /// The width below the picture, and the height to its right.
    pub fn overall_dimensions(
        &mut self,
        bounds: [DVec2; 2],
        [width, height]: &[String; 2],
        row: u8,
        ink: Ink,
    ) {
        let [low, high] = bounds.map(|it| self.place(it));
        let [bottom_left, top_right] = self.bounds.map(|it| self.place(it));
        let corner = DVec2::new(top_right.x, bottom_left.y);
        let DVec2 { x, y } = corner + DIMENSION_STEP * f64::from(row + 1) + 4.0;
        let (across, upright) =
            ([low, high].map(|it| it.with_y(y)), [low, high].map(|it| it.with_x(x)));
        let beside = upright[0].midpoint(upright[1]) - DVec2::X * 4.0;
        let turned = format!(r#"transform="rotate(-90 {:.1} {:.1})""#, beside.x, beside.y);
        let elements = [
            stroke(&(ticked(across) + &ticked(upright)), r#"stroke-width=".6""#),
            label(across[0].midpoint(across[1]) - DVec2::Y * 4.0, width, ""),
            label(beside, height, &turned),
        ];
        self.add(ink, &elements);
    }

    /// A dimension at fault, with a leader to its caption above the picture.
    pub fn callout(&mut self, ends: [DVec2; 2], caption: &str) {
        let ends = ends.map(|it| self.place(it));
        let target = ends[0].midpoint(ends[1]);
        let anchor =
            DVec2::new(target.x.clamp(CAPTION_MARGIN, SIZE.x - CAPTION_MARGIN) + 16.0, 13.0);
        let elements = [
            stroke(&ticked(ends), r#"stroke-width="2""#),
            stroke(&line([anchor + DVec2::Y * 4.0, target]), r#"stroke-width=".6""#),
            label(anchor, caption, r#"font-weight="bold" font-size="12""#),
        ];
        self.add(Ink::Fault, &elements);
    }

    pub fn ring(&mut self, point: DVec2) {
        let DVec2 { x, y } = self.place(point);
        let ring = format!(
            r#"<circle cx="{x:.1}" cy="{y:.1}" r="7" fill="none" stroke="currentColor" stroke-width="2"/>"#
        );
        self.add(Ink::Fault, &[ring]);
    }

    pub fn finish(self, description: &str) -> String {
        let DVec2 { x, y } = SIZE;
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" class="figure" role="img" width="{x}" height="{y}" viewBox="0 0 {x} {y}" font-family="sans-serif" font-size="11" text-anchor="middle" fill="currentColor"><title>{}</title>{}</svg>"#,
            escaped(description),
            self.body
        )
    }
}

fn line(points: impl IntoIterator<Item = DVec2>) -> String {
    let commands = std::iter::once('M').chain(std::iter::repeat(' '));
    commands
        .zip(points)
        .map(|(command, point)| format!("{command}{:.1},{:.1}", point.x, point.y))
        .collect()
}

/// A line with a tick across each end.
fn ticked(ends @ [from, to]: [DVec2; 2]) -> String {
    let tick = (to - from).normalize_or(DVec2::X).perp() * 3.5;
    [ends, [from - tick, from + tick], [to - tick, to + tick]].map(line).concat()
}

fn stroke(path: &str, style: &str) -> String {
    format!(r#"<path d="{path}" fill="none" stroke="currentColor" {style}/>"#)
}

fn label(DVec2 { x, y }: DVec2, words: &str, style: &str) -> String {
    format!(r#"<text x="{x:.1}" y="{y:.1}" {style}>{}</text>"#, escaped(words))
}
