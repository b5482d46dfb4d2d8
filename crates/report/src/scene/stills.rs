//! Still pictures of the highlights of one scene.

use std::io;
use std::sync::OnceLock;

use glam::{DAffine3, DVec3};
use ifclint_geometry::Mesh;
use ifclint_geometry::solid::Box3;

use super::framing::{self, Frame};
use super::{Actor, Highlight, Marker, Scene, Tint};
use crate::picture::{Backdrop, Camera, Foreground, PALE, Rgb, Thing};

/// With more, only the worst is marked, since the marks would hide the overlaps.
const MAX_MARKED_PAIRS: usize = 8;

pub struct Stills<'s> {
    scene: &'s Scene,
    size: [usize; 2],
    /// The whole context, which is drawn at most once.
    whole: OnceLock<Backdrop>,
}

pub struct Still {
    pub png: Vec<u8>,
    pub camera: Camera,
    /// Only the first element or pair of the highlight is in colour.
    pub is_of_first: bool,
}

impl<'s> Stills<'s> {
    /// `size` is the width and height in pixels.
    pub fn new(scene: &'s Scene, size: [usize; 2]) -> Self {
        Self { scene, size, whole: OnceLock::new() }
    }

    /// An empty highlight gives the pale model, and an empty scene a sheet of text.
    pub fn draw(&self, highlight: &Highlight) -> io::Result<Still> {
        let frame = Frame::of(self.scene, highlight);
        // Its neighbours in the same colour would hide the actor that a close-up is of.
        let is_of_first = matches!(frame, Frame::First(_) | Frame::Overlap(_));
        let shown = if is_of_first { highlight.first() } else { &highlight.actors };
        let close_up;
        let backdrop = match frame {
            Frame::Whole => self.whole.get_or_init(|| self.whole()),
            Frame::All(bounds) | Frame::First(bounds) => {
                let boxes = shown.iter().map(|&(actor, _)| self.scene.actors[actor].bounds);
                let camera =
                    Camera::around(boxes.map(|own| framing::roomy(own, bounds)), self.size);
                close_up = self.backdrop(camera, &framing::surroundings(self.scene, bounds));
                &close_up
            }
            Frame::Overlap(bounds) => {
                let overlap = bounds.grown(-framing::AROUND_OVERLAP);
                let mut context = framing::surroundings(self.scene, overlap);
                context.retain(|actor| !actor.bounds.holds(Box3::at(overlap.centre())));
                close_up = self.backdrop(Camera::fitted(bounds, self.size), &context);
                &close_up
            }
        };
        let things = |is_wanted: fn(Tint) -> bool| -> Vec<_> {
            let actors = shown.iter().filter(|(_, tint)| is_wanted(*tint));
            actors.map(|&(actor, tint)| thing(&self.scene.actors[actor], tint.colour())).collect()
        };
        let is_shown = |marker: &&Marker| shown.iter().any(|&(actor, _)| actor == marker.actor);
        let markers = highlight.markers.iter().filter(is_shown);
        let most = if highlight.pairs.len() > MAX_MARKED_PAIRS { 1 } else { usize::MAX };
        let spots: Vec<_> = markers.take(most).map(|marker| marker.points.clone()).collect();
        let mut ghosts = things(|tint| tint == Tint::Old);
        if matches!(frame, Frame::Overlap(_)) {
            ghosts.extend(self.smaller_side(shown));
        }
        let png = backdrop.png(&Foreground {
            focus: &things(|tint| !matches!(tint, Tint::Old | Tint::Overlap)),
            ghosts: &ghosts,
            overlaps: &things(|tint| tint == Tint::Overlap),
            spots: &spots,
        })?;
        Ok(Still { png, camera: backdrop.camera, is_of_first })
    }

    /// Of a pair. It may lie within the other, and so is drawn once more over it.
    fn smaller_side(&self, pair: &[(usize, Tint)]) -> Option<Thing<'s>> {
        let sides = pair.iter().filter(|(_, tint)| *tint != Tint::Overlap);
        let sides = sides.map(|&(actor, tint)| (&self.scene.actors[actor], tint));
        let (actor, tint) =
            sides.min_by(|(one, _), (other, _)| one.extent().total_cmp(&other.extent()))?;
        Some(thing(actor, tint.colour()))
    }

    fn whole(&self) -> Backdrop {
        let Some(core) = self.scene.core else { return sheet_of_text(self.size) };
        let actors = || self.scene.actors.iter();
        let boxes = actors().map(|actor| actor.bounds).filter(|&bounds| core.holds(bounds));
        // A model of nothing but spaces shows those.
        let presence = actors().map(|actor| actor.presence).min();
        let context: Vec<_> = actors().filter(|actor| Some(actor.presence) == presence).collect();
        self.backdrop(Camera::around(boxes, self.size), &context)
    }

    fn backdrop(&self, camera: Camera, context: &[&Actor]) -> Backdrop {
        let context: Vec<_> = context.iter().map(|actor| thing(actor, PALE)).collect();
        Backdrop::new(self.size, camera, &context)
    }
}

fn thing(actor: &Actor, colour: Rgb) -> Thing<'_> {
    Thing { mesh: &actor.mesh, place: actor.place, colour }
}

/// Stands for a file that has no shapes.
fn sheet_of_text(size: [usize; 2]) -> Backdrop {
    const INK: Rgb = [150, 158, 170];
    let sheet = Box3 { min: DVec3::ZERO, max: DVec3::new(2.1, 0.02, 3.0) };
    let lines = [1.0, 1.5, 1.5, 1.2, 1.5, 0.7].into_iter().zip(0..).map(|(length, row)| {
        let min = DVec3::new(0.3, -0.01, 2.5 - 0.4 * f64::from(row));
        (Mesh::block(Box3 { min, max: min + DVec3::new(length, 0.01, 0.12) }), INK)
    });
    let blocks: Vec<_> = lines.chain([(Mesh::block(sheet), PALE)]).collect();
    let place = DAffine3::IDENTITY;
    let things = blocks.iter().map(|(mesh, colour)| Thing { mesh, place, colour: *colour });
    Backdrop::new(size, Camera::fitted(sheet.grown(0.3), size), &Vec::from_iter(things))
}
