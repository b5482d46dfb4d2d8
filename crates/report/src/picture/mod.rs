//! Pictures of meshes, drawn without a GPU. The same input gives the same bytes.
//!
//! A [`Camera`] is fitted to a box. `raster` finds the nearest face at each sample, once for the
//! context and once for what is in focus. `paint` shades both, draws their edges, lets the focus
//! show through the context and adds the markers, and `encode` writes a PNG with a palette.
//! A [`Backdrop`] keeps the context for the next picture.

mod camera;
mod encode;
mod paint;
mod raster;
#[cfg(test)]
mod tests;

use std::io;

use base64::prelude::{BASE64_STANDARD, Engine};
use glam::{DAffine3, DVec3};
use ifclint_geometry::Mesh;

pub use camera::Camera;

use camera::Lens;
use paint::{Glass, Painting};
use raster::DepthBuffer;

/// Red, green and blue.
pub type Rgb = [u8; 3];

/// The colour for context.
pub const PALE: Rgb = [226, 229, 234];
/// Each pixel is the mean of this many samples, across and down.
const SAMPLES: usize = 2;

/// A mesh where it stands in the project.
#[derive(Clone, Copy)]
pub struct Thing<'a> {
    pub mesh: &'a Mesh,
    pub place: DAffine3,
    pub colour: Rgb,
}

pub struct Picture<'a> {
    /// Width and height in pixels.
    pub size: [usize; 2],
    pub camera: Camera,
    /// These hide each other, but show through the context.
    pub focus: &'a [Thing<'a>],
    pub context: &'a [Thing<'a>],
    /// Each is marked on top of all else: one point, or a line through several.
    pub spots: &'a [Vec<DVec3>],
}

impl Picture<'_> {
    pub fn png(&self) -> io::Result<Vec<u8>> {
        let Self { size, camera, focus, context, spots } = *self;
        Backdrop::new(size, camera, context).png(&Foreground { focus, spots, ..Default::default() })
    }
}

/// What is drawn on a [`Backdrop`], each over the one before.
#[derive(Default)]
pub struct Foreground<'a> {
    pub focus: &'a [Thing<'a>],
    /// As if they were of tinted glass.
    pub ghosts: &'a [Thing<'a>],
    /// They lie within the focus, and would otherwise never be seen.
    pub overlaps: &'a [Thing<'a>],
    pub spots: &'a [Vec<DVec3>],
}

/// A context, drawn once for any number of pictures from the same camera.
pub struct Backdrop {
    pub camera: Camera,
    size: [usize; 2],
    lens: Lens,
    context: DepthBuffer,
    painting: Painting,
}

impl Backdrop {
    pub fn new(size: [usize; 2], camera: Camera, context: &[Thing]) -> Self {
        let lens = camera.lens(size.map(|pixels| pixels * SAMPLES));
        let context = DepthBuffer::of(context, &lens);
        Self { camera, size, painting: Painting::of(&context, &lens), lens, context }
    }

    pub fn png(&self, foreground: &Foreground) -> io::Result<Vec<u8>> {
        let Foreground { focus, ghosts, overlaps, spots } = *foreground;
        let mut painting = self.painting.clone();
        painting.add_focus(&DepthBuffer::of(focus, &self.lens), &self.context);
        for (things, glass) in [(ghosts, Glass::THIN), (overlaps, Glass::OPAQUE)] {
            if !things.is_empty() {
                painting.overlay(&DepthBuffer::of(things, &self.lens), glass);
            }
        }
        painting.mark(spots, &self.lens);
        encode::png(self.size, &painting.pixels())
    }
}

/// For the `src` of an `<img>`.
pub fn data_uri(png: &[u8]) -> String {
    format!("data:image/png;base64,{}", BASE64_STANDARD.encode(png))
}
