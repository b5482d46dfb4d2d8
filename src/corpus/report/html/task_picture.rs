//! What a task asks for, drawn from its golden. Alignments and grid lines come from its
//! reference model.

use std::io;
use std::sync::Arc;

use glam::{DAffine3, DVec3};
use ifclint_geometry::solid::{Box3, Surface};
use ifclint_geometry::{Mesh, trace};
use ifclint_model::{Instance, Model};
use ifclint_report::picture::{self, Camera, Picture, Rgb, Thing};
use minijinja::{Value, context};

use crate::corpus::{ShapeComparison, Task, class_of};

const SIZE: [usize; 2] = [560, 400];
/// Of an element that is this many times as high as it is wide, only the top shows its section.
const SLENDER: f64 = 5.0;
/// As a share of the size of all lines.
const LINE_WIDTH: f64 = 0.008;
const LINE: Rgb = [214, 96, 77];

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
    let Some(mut solids) = solids.collect::<Option<Vec<_>>>() else { return Ok(None) };
    let lines = lines(task);
    let size = Box3::around(lines.iter().flatten().copied()).map_or(0.0, |it| it.size().length());
    solids.extend(lines.iter().filter_map(|line| {
        let mesh = Arc::new(band(line, size * LINE_WIDTH));
        Some((Surface { mesh: mesh.clone(), place: DAffine3::IDENTITY }, mesh.bounds()?, LINE))
    }));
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

fn lines(task: &Task) -> Vec<Vec<DVec3>> {
    let Some(reference) = task.references.values().next_back() else { return Vec::new() };
    let model = Model::parse(reference.to_vec());
    let owners = ["IfcAlignment", "IfcGrid"].into_iter().flat_map(|it| model.instances_of(it));
    let lines = owners.flat_map(|owner| {
        curves(owner).into_iter().filter_map(move |curve| trace(owner, curve).ok())
    });
    lines.collect()
}

/// The axes of a grid, or the axis of an alignment.
fn curves(owner: Instance<'_>) -> Vec<Instance<'_>> {
    let axes = ["UAxes", "VAxes"].into_iter().filter_map(|name| owner.instances(name)).flatten();
    let shapes = owner.instance("Representation").and_then(|it| it.instances("Representations"));
    let is_axis =
        |it: &Instance| it.text("RepresentationIdentifier").is_some_and(|it| it == "Axis");
    let items = shapes.into_iter().flatten().filter(is_axis).filter_map(|it| it.instances("Items"));
    axes.filter_map(|axis| axis.instance("AxisCurve")).chain(items.flatten()).collect()
}

/// A strip along a line, on a wall down to z = 0 that shows its height.
fn band(line: &[DVec3], width: f64) -> Mesh {
    let mut mesh = Mesh::default();
    for (place, &point) in line.iter().enumerate() {
        let ahead = line[(place + 1).min(line.len() - 1)] - line[place.saturating_sub(1)];
        let left = DVec3::Z.cross(ahead).normalize_or_zero() * width / 2.0;
        let [right, left] = [point - left, point + left];
        mesh.vertices.extend([right.with_z(0.0), right, left, left.with_z(0.0)]);
    }
    for start in (4..mesh.vertices.len() as u32).step_by(4) {
        for corner in start..start + 3 {
            mesh.triangles
                .extend([[corner - 4, corner, corner + 1], [corner - 4, corner + 1, corner - 3]]);
        }
    }
    mesh
}
