//! The colour of each sample.

use glam::{DVec2, DVec3, Vec3};

use super::camera::Lens;
use super::raster::{DepthBuffer, DrawnFace, NEARER, covered};
use super::{Rgb, SAMPLES};

const PAPER: Vec3 = Vec3::splat(255.0);
const MARKER: Vec3 = Vec3::new(20.0, 90.0, 220.0);
/// Towards the light, which is above the camera and to its left.
const LIGHT: Vec3 = Vec3::new(-0.35, -0.81, -0.47);
/// How much of its colour the focus keeps behind the context.
const SHOWING_THROUGH: f32 = 0.6;
/// More markers than these would hide what they mark.
const MAX_SPOTS: usize = 50;
/// And with more than these, a point is only a dot.
const MAX_RINGS: usize = 8;
/// In pixels. A spot whose points all lie this close to its first is marked as a point.
const POINT_SIZE: f64 = 8.0;
/// In pixels: the radius of a ring, and half the width of a marker's line and of its rim.
const RING_RADIUS: f64 = 10.0;
const LINE_HALF_WIDTH: f64 = 1.3;
const RIM_HALF_WIDTH: f64 = 2.5;
/// How much of its face's colour an edge keeps.
const CONTEXT_EDGE: f32 = 0.6;
const FOCUS_EDGE: f32 = 0.5;
/// The brightness of a face that is edge-on to the light, and what facing the light adds.
const AMBIENT: f32 = 0.9;
const DIFFUSE: f32 = 0.17;

/// How something is drawn that lies over all else.
#[derive(Clone, Copy)]
pub(super) struct Glass {
    /// Of its faces.
    opacity: f32,
    /// How much of its face's colour an edge keeps.
    edge: f32,
}

impl Glass {
    pub const THIN: Self = Self { opacity: 0.3, edge: 0.9 };
    pub const OPAQUE: Self = Self { opacity: 1.0, edge: 0.7 };
}

#[derive(Clone)]
pub(super) struct Painting {
    /// In samples.
    width: usize,
    height: usize,
    samples: Vec<Vec3>,
}

impl Painting {
    pub fn of(context: &DepthBuffer, lens: &Lens) -> Self {
        let mut samples = vec![PAPER; context.samples.len()];
        for index in context.touched_samples() {
            samples[index] = colour(context, index, CONTEXT_EDGE).unwrap_or(PAPER);
        }
        let [width, height] = lens.size;
        Self { width, height, samples }
    }

    pub fn add_focus(&mut self, focus: &DepthBuffer, context: &DepthBuffer) {
        for index in focus.touched_samples() {
            let Some(own) = colour(focus, index, FOCUS_EDGE) else { continue };
            let [nearness, rival] = [focus, context].map(|buffer| buffer.samples[index].nearness);
            let is_hidden = nearness > 0.0 && rival > nearness * NEARER;
            let sample = &mut self.samples[index];
            *sample = if is_hidden { sample.lerp(own, SHOWING_THROUGH) } else { own };
        }
    }

    pub fn overlay(&mut self, things: &DepthBuffer, glass: Glass) {
        for index in things.touched_samples() {
            let Some(own) = colour(things, index, glass.edge) else { continue };
            let opacity = if things.edge(index).is_some() { 1.0 } else { glass.opacity };
            self.samples[index] = self.samples[index].lerp(own, opacity);
        }
    }

    /// A line with a white rim through each spot, and a ring around one that is too small to see.
    pub fn mark(&mut self, spots: &[Vec<DVec3>], lens: &Lens) {
        let project = |point: &DVec3| {
            let seen = lens.view.transform_point3(*point);
            (seen.z >= lens.near).then(|| lens.project(seen).truncate())
        };
        let spots = spots.iter().take(MAX_SPOTS);
        let spots: Vec<Vec<_>> =
            spots.filter_map(|spot| spot.iter().map(project).collect()).collect();
        for (colour, half_width) in [(PAPER, RIM_HALF_WIDTH), (MARKER, LINE_HALF_WIDTH)] {
            for points in &spots {
                let Some(&first) = points.first() else { continue };
                if points.iter().all(|point| point.distance(first) < POINT_SIZE * SAMPLES as f64) {
                    if spots.len() <= MAX_RINGS {
                        self.stroke([first; 2], RING_RADIUS, half_width, colour);
                    }
                    self.stroke([first; 2], 0.0, half_width + 1.0, colour);
                }
                for pair in points.windows(2) {
                    self.stroke([pair[0], pair[1]], 0.0, half_width, colour);
                }
            }
        }
    }

    /// Paints what lies `offset` pixels from a line, give or take `half_width`.
    fn stroke(&mut self, [from, to]: [DVec2; 2], offset: f64, half_width: f64, colour: Vec3) {
        let [offset, half_width] = [offset, half_width].map(|pixels| pixels * SAMPLES as f64);
        let reach = offset + half_width;
        let (low, high, along) = (from.min(to) - reach, from.max(to) + reach, to - from);
        for row in covered(low.y, high.y, self.height) {
            for column in covered(low.x, high.x, self.width) {
                let point = DVec2::new(column as f64, row as f64) + 0.5 - from;
                let share = (point.dot(along) / along.length_squared().max(1e-9)).clamp(0.0, 1.0);
                if (point.distance(along * share) - offset).abs() <= half_width {
                    self.samples[row * self.width + column] = colour;
                }
            }
        }
    }

    pub fn pixels(&self) -> Vec<Rgb> {
        let width = self.width.max(SAMPLES);
        let pixels = self.samples.chunks(width * SAMPLES).flat_map(|rows| {
            (0..width).step_by(SAMPLES).map(move |left| {
                let block = rows.chunks(width).flat_map(|row| &row[left..left + SAMPLES]);
                (block.sum::<Vec3>() / (SAMPLES * SAMPLES) as f32 + 0.5).as_u8vec3().to_array()
            })
        });
        pixels.collect()
    }
}

/// The shaded colour at a sample. An edge has `edge_brightness` times the colour of its face.
fn colour(buffer: &DepthBuffer, index: usize, edge_brightness: f32) -> Option<Vec3> {
    let own = |face: &DrawnFace| Vec3::from(face.colour.map(f32::from));
    if let Some(face) = buffer.edge(index) {
        return Some(own(face) * edge_brightness);
    }
    let face = buffer.face(index)?;
    Some(own(face) * (AMBIENT + DIFFUSE * face.normal.dot(LIGHT)))
}
