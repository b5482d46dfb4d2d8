//! Which face is nearest at each sample.

use glam::{DVec3, Vec3};

use super::camera::Lens;
use super::{Rgb, Thing};

/// A face hides another only if it is nearer by this factor. So of faces in one plane the first is
/// kept, and rounding draws no pattern on them.
pub(super) const NEARER: f32 = 1.000_02;
/// The cosine of the angle from which two faces have an edge between them.
const SMOOTH: f32 = 0.87;

pub(super) struct DrawnFace {
    thing: usize,
    pub colour: Rgb,
    /// In the camera's coordinates, and on its side of the face.
    pub normal: Vec3,
    /// How much nearer it comes from one column, and one row, to the next.
    slope: [f32; 2],
}

#[derive(Clone, Copy, Default)]
pub(super) struct DepthSample {
    /// The inverse of the depth, and so zero where there is nothing.
    pub nearness: f32,
    face: u32,
}

pub(super) struct DepthBuffer {
    /// In samples.
    width: usize,
    height: usize,
    pub samples: Vec<DepthSample>,
    faces: Vec<DrawnFace>,
    /// For each row, the columns between which anything was drawn.
    spans: Vec<Option<[usize; 2]>>,
}

impl DepthBuffer {
    pub fn of(things: &[Thing], lens: &Lens) -> Self {
        let [width, height] = lens.size;
        let samples = vec![DepthSample::default(); width * height];
        let spans = vec![None; height];
        let mut buffer = Self { width, height, samples, faces: Vec::new(), spans };
        let mut seen = Vec::new();
        for (index, thing) in things.iter().enumerate() {
            let view = lens.view * thing.place;
            seen.clear();
            seen.extend(thing.mesh.vertices.iter().map(|&vertex| view.transform_point3(vertex)));
            for triangle in &thing.mesh.triangles {
                let corners = triangle.map(|corner| seen[corner as usize]);
                if corners.iter().all(|corner| corner.z >= lens.near) {
                    buffer.draw(corners, lens, index, thing.colour);
                    continue;
                }
                let polygon = clipped_to_near(corners, lens.near);
                for pair in polygon.windows(2).skip(1) {
                    buffer.draw([polygon[0], pair[0], pair[1]], lens, index, thing.colour);
                }
            }
        }
        buffer
    }

    /// The samples that can have a face or an edge.
    pub fn touched_samples(&self) -> impl Iterator<Item = usize> {
        (0..self.height).flat_map(|row| {
            let spans = self.spans.iter().skip(row).take(2).flatten().copied();
            let [from, to] = spans.reduce(joined).unwrap_or_default();
            row * self.width + from.saturating_sub(1)..row * self.width + to
        })
    }

    pub fn face(&self, index: usize) -> Option<&DrawnFace> {
        let sample = self.samples[index];
        (sample.nearness > 0.0).then(|| &self.faces[sample.face as usize])
    }

    /// The face whose outline or crease runs between a sample and the next to its right or below.
    pub fn edge(&self, index: usize) -> Option<&DrawnFace> {
        let width = self.width;
        let right = (!(index + 1).is_multiple_of(width)).then_some(index + 1);
        let below = Some(index + width).filter(|&next| next < self.samples.len());
        [right, below].into_iter().enumerate().find_map(|(axis, next)| {
            let (next, here) = (next?, self.samples[index]);
            let there = self.samples[next];
            let (first, second) = match (self.face(index), self.face(next)) {
                (Some(_), Some(_)) if here.face == there.face => return None,
                (Some(first), Some(second)) => (first, second),
                (first, second) => return first.or(second),
            };
            let slack = first.slope[axis].abs() + second.slope[axis].abs() + here.nearness * 1e-4;
            let is_step = (there.nearness - here.nearness).abs() > slack;
            let is_crease = first.normal.dot(second.normal) < SMOOTH;
            let nearer = if here.nearness >= there.nearness { first } else { second };
            (first.thing != second.thing || is_step || is_crease).then_some(nearer)
        })
    }

    fn draw(&mut self, seen: [DVec3; 3], lens: &Lens, thing: usize, colour: Rgb) {
        let mut corners = seen.map(|corner| lens.project(corner));
        corners.sort_unstable_by(|a, b| a.y.total_cmp(&b.y));
        let [top, middle, bottom] = corners;
        let rows = covered(top.y, bottom.y, self.height);
        let (left, right) = (top.x.min(middle.x).min(bottom.x), top.x.max(middle.x).max(bottom.x));
        if rows.is_empty() || covered(left, right, self.width).is_empty() {
            return;
        }
        let plane = (middle - top).cross(bottom - top);
        let slope = -plane.truncate() / plane.z;
        if !slope.is_finite() {
            return;
        }
        let (face, mut is_seen) = (self.faces.len() as u32, false);
        for row in rows {
            let y = row as f64 + 0.5;
            let cut = |a: DVec3, b: DVec3| a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y);
            let long = cut(top, bottom);
            let short = if y < middle.y { cut(top, middle) } else { cut(middle, bottom) };
            let at_left = top.z + slope.y * (y - top.y) + slope.x * (0.5 - top.x);
            let columns = covered(long.min(short), long.max(short), self.width);
            let span = [columns.start, columns.end];
            self.spans[row] = Some(self.spans[row].map_or(span, |known| joined(known, span)));
            let samples = &mut self.samples[row * self.width..][columns.clone()];
            for (sample, column) in samples.iter_mut().zip(columns.start as i32..) {
                let nearness = (at_left + slope.x * f64::from(column)) as f32;
                if nearness > sample.nearness * NEARER {
                    *sample = DepthSample { nearness, face };
                    is_seen = true;
                }
            }
        }
        if is_seen {
            let normal = (seen[1] - seen[0]).cross(seen[2] - seen[0]).normalize_or_zero();
            let normal = if normal.dot(seen[0]) > 0.0 { -normal } else { normal }.as_vec3();
            self.faces.push(DrawnFace { thing, colour, normal, slope: slope.as_vec2().to_array() });
        }
    }
}

fn joined([from, to]: [usize; 2], [other_from, other_to]: [usize; 2]) -> [usize; 2] {
    [from.min(other_from), to.max(other_to)]
}

/// Those of `count` samples in a row whose middles lie between two bounds.
pub(super) fn covered(from: f64, to: f64, count: usize) -> std::ops::Range<usize> {
    let first_after = |bound: f64| ((bound + 0.5) as u32 as usize).min(count);
    let first = first_after(from);
    first..first_after(to).max(first)
}

/// The part of a triangle that is at least `near` ahead.
fn clipped_to_near([a, b, c]: [DVec3; 3], near: f64) -> Vec<DVec3> {
    let sides = [(a, b), (b, c), (c, a)].into_iter().flat_map(|(from, to)| {
        let crosses = (from.z >= near) != (to.z >= near);
        let crossing = crosses.then(|| from.lerp(to, (near - from.z) / (to.z - from.z)));
        [(from.z >= near).then_some(from), crossing]
    });
    sides.flatten().collect()
}
