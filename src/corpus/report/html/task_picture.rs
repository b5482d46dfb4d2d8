//! What a task asks for, drawn from its golden.

use std::io;

use glam::DVec3;
use ifclint_geometry::solid::Box3;
use ifclint_report::picture::{self, Camera, Picture, Rgb, Thing};
use minijinja::{Value, context};

use crate::corpus::{ShapeComparison, Task, class_of};

const SIZE: [usize; 2] = [560, 400];
/// Of an element that is this many times as high as it is wide, only the top shows its section.
const SLENDER: f64 = 5.0;

fn colour(class: &str) -> Rgb {
    match class {
        "IfcWall" => [222, 206, 178],
        "IfcDoor" => [166, 112, 70],
        "IfcWindow" => [120, 176, 222],
        "IfcRoof" => [196, 112, 92],
        "IfcSlab" => [184, 186, 190],
        "IfcSpace" => [150, 204, 176],
        "IfcBeam" => [226, 170, 96],
        _ => [138, 166, 204],
    }
}

/// Nothing unless the golden gives a mesh of every element, since half a picture would mislead.
pub(super) fn of(task: &Task) -> io::Result<Option<Value>> {
    let solids = task.golden.elements.iter().map(|element| {
        let net = element.best_solid()?;
        Some((net.surface?, net.bounds?, colour(class_of(element))))
    });
    let solids = solids.collect::<Option<Vec<_>>>().unwrap_or_default();
    let boxes = Vec::from_iter(solids.iter().map(|(_, bounds, _)| *bounds));
    let Some(mut bounds) = boxes.iter().copied().reduce(Box3::union) else { return Ok(None) };
    let width = |bounds: &Box3| bounds.size().truncate().max_element();
    let is_close_up = task.comparison == ShapeComparison::Profiles
        && boxes.iter().all(|own| own.size().z > SLENDER * width(own));
    let mut spots = Vec::new();
    let mut caption = "Seen from the south-west: x runs to the right, and y away.".to_owned();
    if is_close_up {
        bounds.min.z = bounds.max.z - boxes.iter().map(width).fold(0.0, f64::max);
        caption = "The upper end, seen from the south-west.".into();
    } else if bounds.grown(width(&bounds)).holds(Box3::at(DVec3::ZERO)) {
        bounds = bounds.union(Box3::at(DVec3::ZERO));
        spots.push(vec![DVec3::ZERO]);
        caption.push_str(" The mark is the origin.");
    }
    let things = solids.iter().map(|(surface, _, colour)| Thing {
        mesh: &surface.mesh,
        place: surface.place,
        colour: *colour,
    });
    let (camera, focus) = (Camera::fitted(bounds, SIZE), Vec::from_iter(things));
    let png = Picture { size: SIZE, camera, focus: &focus, context: &[], spots: &spots }.png()?;
    let source = Value::from_safe_string(picture::data_uri(&png));
    Ok(Some(context! { source, caption, width => SIZE[0], height => SIZE[1] }))
}
