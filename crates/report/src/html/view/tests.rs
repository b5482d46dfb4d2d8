use std::io::Read;
use std::sync::Arc;

use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::Value;

use super::plan::{DetailPlan, Treatment};
use super::*;
use crate::scene::Actor;
use crate::scene::tests::{block, highlight};

/// Blocks of 192 triangles in a row, each longer than the one before.
fn row(count: u32) -> Scene {
    let actor = |index| {
        let along = f64::from(index);
        let mut actor = block("IfcBeam", [along, 0.0, 0.0], [0.5, 1.0 + along.sqrt(), 0.5]);
        (0..2).for_each(|_| Arc::make_mut(&mut actor.mesh).quarter());
        actor
    };
    Scene { actors: (0..count).map(actor).collect(), ..Scene::default() }
}

fn unpacked(packed: &str) -> Value {
    let (bytes, mut json) = (BASE64_STANDARD.decode(packed).unwrap(), String::new());
    flate2::read::ZlibDecoder::new(&bytes[..]).read_to_string(&mut json).unwrap();
    serde_json::from_str(&json).unwrap()
}

#[test]
fn the_small_context_becomes_boxes_and_then_goes_before_anything_in_colour_does() {
    use Treatment::*;
    let treatments =
        |allowance| DetailPlan::of(&row(4), &[(0, highlight([0]))], allowance).treatments;
    assert_eq!(treatments(1000), [Meshed; 4]);
    assert_eq!(treatments(500), [Meshed, Boxed, Boxed, Meshed]);
    assert_eq!(treatments(30), [Boxed, LeftOut, LeftOut, Boxed]);
}

#[test]
fn a_scene_fits_its_room_and_counts_what_it_simplifies() {
    let (scene, highlights) = (row(200), [(7, highlight([3]))]);
    let whole = pack::within(usize::MAX / 4, &scene, &highlights).unwrap().unwrap();
    assert_eq!(unpacked(&whole)["boxed"], 0);
    let room = whole.len() / 3;
    let packed = pack::within(room, &scene, &highlights).unwrap().unwrap();
    assert!(packed.len() <= room);
    let packed = unpacked(&packed);
    let boxes = packed["actors"].as_array().unwrap().iter().filter(|actor| actor[3].is_null());
    assert_ne!(packed["boxed"], 0);
    assert_eq!(packed["boxed"], boxes.count());
    assert_eq!(pack::within(50, &scene, &highlights).unwrap(), None);
}

#[test]
fn equal_meshes_are_stored_once() {
    let column = |x| block("IfcColumn", [x, 0.0, 0.0], [0.3, 0.3, 3.0]);
    let actors: Vec<Actor> = [0.0, 5.0, 10.0].map(column).into();
    let scene = Scene { actors, ..Scene::default() };
    let packed = unpacked(&pack::within(9999, &scene, &[]).unwrap().unwrap());
    assert_eq!(packed["actors"].as_array().unwrap().len(), 3);
    assert_eq!(packed["shapes"].as_array().unwrap().len(), 1);
}

#[test]
fn a_file_keeps_to_its_room_and_one_without_any_is_counted() {
    let (mut view, scene) = (View::default(), row(2000));
    let mut add = |room| {
        view.add(&SceneFile { room, ..SceneFile::ONLY }, &scene, vec![(0, highlight([0]))])
            .unwrap();
        view.size()
    };
    let size = add(40_000);
    assert!((10_000..40_000).contains(&size), "{size}");
    assert_eq!(add(100), size);
    assert_eq!((view.scenes.len(), view.unshown_files), (1, 1));
}
