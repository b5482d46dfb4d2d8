use glam::DVec3;
use ifclint_geometry::solid::Box3;

use super::*;

const SIZE: [usize; 2] = [120, 90];
const RED: Rgb = [220, 40, 40];

fn cube(half: f64) -> Box3 {
    Box3::at(DVec3::ZERO).grown(half)
}

/// A red cube, perhaps in a pale one, with all moved by `shift`.
fn drawn(around: Option<f64>, spots: &[Vec<DVec3>], shift: DVec3) -> Vec<u8> {
    let place = DAffine3::from_translation(shift);
    let (inner, outer) = (Mesh::block(cube(1.0)), around.map(|half| Mesh::block(cube(half))));
    let context = Vec::from_iter(outer.iter().map(|mesh| Thing { mesh, place, colour: PALE }));
    let focus = &[Thing { mesh: &inner, place, colour: RED }];
    let camera = Camera::fitted(cube(2.0).scaled(1.0, shift), SIZE);
    Picture { size: SIZE, camera, focus, context: &context, spots }.png().unwrap()
}

fn pixels(png: &[u8]) -> Vec<Rgb> {
    let mut decoder = png::Decoder::new(io::Cursor::new(png));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut bytes = vec![0; SIZE[0] * SIZE[1] * 3];
    decoder.read_info().unwrap().next_frame(&mut bytes).unwrap();
    bytes.as_chunks().0.to_vec()
}

fn reds(png: &[u8]) -> usize {
    pixels(png).iter().filter(|[red, green, _]| red.saturating_sub(*green) > 40).count()
}

#[test]
fn the_focus_shows_through_the_context_in_a_paler_colour() {
    let (bare, wrapped) = (drawn(None, &[], DVec3::ZERO), drawn(Some(2.0), &[], DVec3::ZERO));
    assert!(reds(&bare) > 500);
    assert!(reds(&wrapped).abs_diff(reds(&bare)) < 100);
    let green_in_the_middle = |png| pixels(png)[SIZE[0] * 48 + 66][1];
    assert!(green_in_the_middle(&wrapped) > green_in_the_middle(&bare) + 30);
}

#[test]
fn a_fitted_box_is_whole_and_nearly_fills_the_picture() {
    let pixels = pixels(&drawn(Some(2.0), &[], DVec3::ZERO));
    let is_used = |row: &[Rgb]| row.iter().any(|pixel| *pixel != [255; 3]);
    let rows: Vec<_> = pixels.chunks(SIZE[0]).map(is_used).collect();
    assert_eq!([rows[0], rows[SIZE[1] - 1]], [false; 2]);
    assert!(rows.iter().filter(|&&is_used| is_used).count() > SIZE[1] * 2 / 3);
}

#[test]
fn faces_that_reach_behind_the_camera_are_drawn() {
    assert!(!pixels(&drawn(Some(50.0), &[], DVec3::ZERO)).contains(&[255; 3]));
}

#[test]
fn a_model_far_from_the_origin_looks_the_same() {
    let far = DVec3::new(4e5, 5.6e6, 300.0);
    assert_eq!(drawn(Some(2.0), &[], far), drawn(Some(2.0), &[], DVec3::ZERO));
}

#[test]
fn a_hidden_point_is_marked() {
    let is_blue = |[red, _, blue]: &Rgb| blue.saturating_sub(*red) > 100;
    assert!(pixels(&drawn(None, &[vec![DVec3::ZERO]], DVec3::ZERO)).iter().any(is_blue));
    assert!(!pixels(&drawn(None, &[], DVec3::ZERO)).iter().any(is_blue));
}

#[test]
fn coordinates_that_are_no_numbers_give_an_empty_picture() {
    let png = drawn(Some(2.0), &[vec![DVec3::NAN, DVec3::INFINITY], vec![]], DVec3::NAN);
    assert!(pixels(&png).iter().all(|pixel| *pixel == [255; 3]));
    assert!(data_uri(&png).starts_with("data:image/png;base64,iVBORw0KGgo"));
}
