use ifclint_check::Checker;
use ifclint_check::rules::RuleSet;
use ifclint_golden::{Diff, Golden, Options};
use ifclint_model::Model;
use rstest::rstest;

use super::framing::{Frame, surroundings};
use super::*;
use crate::check::{Briefing, ReportFormat};
use crate::picture::Camera;

const FRAME: &str = include_str!("../../../../corpus/frame/frame.ifc");
const NAMES: &str = include_str!("../../../../tests/models/names.ifc");

pub(crate) fn block(entity: &str, min: [f64; 3], size: [f64; 3]) -> Actor {
    let identity = ActorIdentity { entity: entity.into(), ..ActorIdentity::default() };
    let mesh = Arc::new(Mesh::block(Box3 { min: DVec3::ZERO, max: size.into() }));
    let place = DAffine3::from_translation(min.into());
    Actor::new(identity, Presence::of(entity), mesh, place).unwrap()
}

pub(crate) fn highlight(actors: impl IntoIterator<Item = usize>) -> Highlight {
    let actors = actors.into_iter().map(|actor| (actor, Tint::Error)).collect();
    Highlight { actors, ..Highlight::default() }
}

/// A floor and a roof, a wall to the south and one to the north, and a socket on each wall.
fn hall() -> Vec<Actor> {
    vec![
        block("IfcSlab", [0.0, 0.0, -0.2], [20.0, 4.0, 0.2]),
        block("IfcSlab", [0.0, 0.0, 3.0], [20.0, 4.0, 0.2]),
        block("IfcWall", [0.0, 0.0, 0.0], [20.0, 0.2, 3.0]),
        block("IfcWall", [0.0, 3.8, 0.0], [20.0, 0.2, 3.0]),
        block("IfcOutlet", [1.0, 3.7, 1.0], [0.1; 3]),
        block("IfcOutlet", [19.0, 0.2, 1.0], [0.1; 3]),
    ]
}

fn scene_of(text: &str) -> Scene {
    ModelScene::of(&Model::parse(text.into()).into()).scene
}

#[rstest]
#[case::a_stray(block("IfcWall", [4e5, 0.0, 0.0], [1.0; 3]))]
#[case::terrain(block("IfcSite", [-30.0, -30.0, -1.0], [80.0, 80.0, 1.0]))]
#[case::a_space(block("IfcSpace", [0.0, 0.0, 3.0], [20.0, 4.0, 9.0]))]
fn the_whole_is_framed_without(#[case] other: Actor) {
    let building = || (0..3).flat_map(|_| hall());
    let core = |actors| Scene::new(actors, Vec::new()).core;
    assert_eq!(core(building().chain([other]).collect()), core(building().collect()));
}

#[test]
fn specks_that_lie_far_apart_are_shown_by_the_first() {
    let scene = Scene::new(hall(), Vec::new());
    assert_eq!(Frame::of(&scene, &highlight([2, 3])), Frame::Whole);
    assert_eq!(Frame::of(&scene, &highlight([4])), Frame::All(scene.actors[4].bounds));
    assert_eq!(Frame::of(&scene, &highlight([5, 4])), Frame::First(scene.actors[5].bounds));
}

#[test]
fn a_close_up_cuts_away_the_roof_and_the_wall_in_front() {
    let scene = Scene::new(hall(), Vec::new());
    let shown = surroundings(&scene, scene.actors[4].bounds);
    let shown: Vec<_> = shown.iter().map(|actor| actor.bounds).collect();
    assert_eq!(shown, [4, 3, 0].map(|actor| scene.actors[actor].bounds));
}

#[test]
fn a_shared_backdrop_keeps_nothing_of_the_picture_before() {
    let scene = Scene::new(hall(), Vec::new());
    let stills = || Stills::new(&scene, [96, 60]);
    let used = stills();
    let [south, north] = [2, 3].map(|wall| used.draw(&highlight([wall])).unwrap().png);
    assert_ne!(south, north);
    assert_eq!(north, stills().draw(&highlight([3])).unwrap().png);
}

#[rstest::rstest]
fn a_camera_around_boxes_sees_every_corner_and_wastes_no_room(
    #[values([100, 100], [120, 100])] size: [usize; 2],
) {
    let camera = Camera::around(hall().iter().map(|actor| actor.bounds), size);
    let axes = [camera.sight().cross(camera.up()), camera.up()];
    let corners = hall().into_iter().flat_map(|actor| Mesh::block(actor.bounds).vertices);
    let slopes = corners.flat_map(|corner| {
        axes.map(|axis| {
            (corner - camera.eye).dot(axis).abs() / (corner - camera.eye).dot(camera.sight())
        })
    });
    let widest = 2.0 * slopes.fold(0.0, f64::max).atan().to_degrees();
    assert!((40.0..Camera::FIELD_OF_VIEW).contains(&widest), "{widest}");
}

#[test]
fn a_column_whose_profile_cannot_be_built_keeps_its_size_and_place() {
    let scene = scene_of(NAMES);
    let column = scene.actors.iter().find(|actor| actor.identity.name == "柱子").unwrap();
    let expected = Box3 { min: DVec3::new(3.9, -0.05, 3.0), max: DVec3::new(4.1, 0.05, 6.0) };
    assert!(column.is_stand_in);
    assert!(column.bounds.is_near(expected, 0.011), "{:?}", column.bounds);
}

#[test]
fn an_opening_is_cut_out_of_its_element_and_is_no_context() {
    let opening = "#70=IFCOPENINGELEMENT('o',$,$,$,$,#61,#71,$,$);
        #71=IFCPRODUCTDEFINITIONSHAPE($,$,(#72));#72=IFCSHAPEREPRESENTATION(#2,'Body','',(#73));
        #73=IFCEXTRUDEDAREASOLID(#74,#3,#7,1000.);#74=IFCCIRCLEPROFILEDEF(.AREA.,$,$,500.);
        #75=IFCRELVOIDSELEMENT('v',$,$,$,#60,#70);#66=";
    let scene = scene_of(&NAMES.replace("#66=", opening));
    let [.., column, opening] = &scene.actors[..] else { panic!("too few actors") };
    assert!((column.mesh.signed_volume() - 0.2 * 0.1 * 2.0).abs() < 1e-9);
    assert_eq!(opening.presence, Presence::Highlighted);
}

#[test]
fn a_diff_colours_both_sides_of_a_move_and_one_of_the_rest() {
    let moved = NAMES.replace("8000.,0.,3000.", "9000.,0.,3000.");
    let tints = |old: &str, new: &str| {
        let [old, new] = [old, new].map(|text| Golden::with_meshes(&Model::parse(text.into())));
        let diff = Diff::between(&old, &new, Options::default());
        let sides = DiffScene::of(&diff, &new);
        let actors = sides.highlight(&diff.differences).actors.into_iter();
        Vec::from_iter(
            actors.map(|(actor, tint)| (tint, sides.scene.actors[actor].bounds.min.x.round())),
        )
    };
    assert_eq!(tints(NAMES, &moved), [(Tint::New, 9.0), (Tint::Old, 8.0)]);
    let fewer = NAMES.replace("#61,#64", "#61,$");
    assert_eq!(tints(NAMES, &fewer), [(Tint::Removed, 8.0)]);
    assert_eq!(tints(&fewer, NAMES), [(Tint::Added, 8.0)]);
    assert_eq!(tints(FRAME, FRAME), []);
}

#[rstest]
#[case(ReportFormat::Html, ReportFormat::Bcf)]
#[case(ReportFormat::Bcf, ReportFormat::Html)]
fn two_reports_mesh_a_model_once(#[case] first: ReportFormat, #[case] second: ReportFormat) {
    let faulty = FRAME.replacen("=IFCBEAM('", "=IFCBEAM('too long ", 1);
    let rules = RuleSet::default();
    let checked = Checker::of(&rules).check("frame".into(), Model::parse(faulty.into())).unwrap();
    let write = |format: ReportFormat| {
        let mut writer = format.writer(Briefing { files: 1, ..Briefing::default() });
        writer.file(&mut Vec::new(), &checked).unwrap();
    };
    write(ReportFormat::Concise);
    assert!(!checked.model.has_read_solids());
    write(first);
    assert!(checked.model.has_read_solids());
    let before = ModelScene::of(&checked.model).scene.actors;
    write(second);
    let after = ModelScene::of(&checked.model).scene.actors;
    assert!(!before.is_empty() && before.len() == after.len());
    assert!(before.iter().zip(&after).all(|(one, other)| Arc::ptr_eq(&one.mesh, &other.mesh)));
}
