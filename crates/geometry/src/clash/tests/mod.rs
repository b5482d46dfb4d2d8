mod crowds;
mod pairs;
mod properties;

use std::f64::consts::TAU;

use glam::{DAffine3, DVec3};
use ifclint_model::schema::Release;
use ifclint_model::{Model, testing};

use super::{Crowd, Demand, Findings, Member, Overlap};
use crate::mesh::{Box3, Mesh};
use crate::solid::Solids;
use crate::solid::tests::{COMMON, face_set, opening};

const USUAL: f64 = 0.01;

/// The records of an item, which is `#@0`. It may use `#@1` to `#@9` as well.
#[derive(Clone, Debug)]
struct Item(String);

/// The items of a body, and those of its openings.
#[derive(Clone, Debug)]
struct Body {
    items: Vec<Item>,
    openings: Vec<Item>,
}

impl Body {
    fn of(records: String) -> Self {
        Self { items: vec![Item(records)], openings: Vec::new() }
    }

    fn and(mut self, other: Self) -> Self {
        self.items.extend(other.items);
        self
    }

    fn less(mut self, other: Self) -> Self {
        self.openings.extend(other.items);
        self
    }

    /// With one element, #92.
    fn model(&self) -> Model {
        let numbered = |Item(records): &Item, tens: u32| records.replace('@', &tens.to_string());
        let items = self.items.iter().zip(10..).map(|(item, tens)| numbered(item, tens));
        let openings = self.openings.iter().zip((100..).step_by(2));
        let openings =
            openings.map(|(it, tens)| numbered(it, tens) + &opening(92, 10 * tens, "Body"));
        let listed = Vec::from_iter((10..).take(self.items.len()).map(|tens| format!("#{tens}0")));
        let common = COMMON.replace("#100", &listed.join(","));
        let records = String::from_iter(items.chain(openings));
        let element = "#92=IFCBEAM('id',$,$,$,$,$,#91,$,$);";
        testing::model(Release::Ifc4x3, &format!("{common}{element}{records}"))
    }
}

fn block(min: [f64; 3], max: [f64; 3]) -> Body {
    let size = DVec3::from(max) - DVec3::from(min);
    let records = crate::solid::tests::block(100, min, size.into());
    Body::of(records.replace("#10", "#@"))
}

/// 300 mm thick, from y = 0.
fn wall() -> Body {
    block([-2.0, 0.0, -1.5], [2.0, 0.3, 1.5])
}

fn block_mesh(min: [f64; 3], max: [f64; 3]) -> Mesh {
    Mesh::block(Box3 { min: min.into(), max: max.into() })
}

fn faces(mesh: &Mesh) -> Body {
    Body::of(face_set(mesh).replace("#10", "#@"))
}

/// A block that lacks its bottom.
fn open_block(min: [f64; 3], max: [f64; 3]) -> Body {
    let mut mesh = block_mesh(min, max);
    mesh.triangles.drain(..2);
    faces(&mesh)
}

/// A rectangle from a corner, along two sides.
fn sheet(corner: [f64; 3], along: [f64; 3], across: [f64; 3]) -> Body {
    let [corner, along, across] = [corner, along, across].map(DVec3::from);
    let mut mesh = Mesh::default();
    mesh.push_convex(&[corner, corner + along, corner + along + across, corner + across]);
    faces(&mesh)
}

/// A profile, which is `#@1`, carried along the y axis and right through the wall.
fn through(profile: &str) -> Body {
    Body::of(format!(
        "#@0=IFCEXTRUDEDAREASOLID(#@1,#@2,#5,2.);#@1={profile};\
        #@2=IFCAXIS2PLACEMENT3D(#@3,#4,#3);#@3=IFCCARTESIANPOINT((0.,-1.,0.));"
    ))
}

fn pipe(radius: f64) -> Body {
    through(&format!("IFCCIRCLEPROFILEDEF(.AREA.,$,$,{radius:?})"))
}

fn hollow_duct(width: f64) -> Body {
    through(&format!("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,{width:?},{width:?},0.001,$,$)"))
}

/// A pipe as an exporter would make it of flat faces.
fn faceted_pipe(radius: f64, sides: u32) -> Body {
    let corners = (0..=sides).map(|side| TAU * f64::from(side % sides) / f64::from(sides) + 0.1);
    let corners = corners.map(|it| format!("({:.9},{:.9})", radius * it.cos(), radius * it.sin()));
    through(&format!(
        "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#@4);#@4=IFCINDEXEDPOLYCURVE(#@5,$,$);\
        #@5=IFCCARTESIANPOINTLIST2D(({}),$)",
        Vec::from_iter(corners).join(",")
    ))
}

/// Each body is a model of its own.
fn with_crowd<T>(bodies: &[(&Body, DAffine3)], ask: impl FnOnce(&Crowd) -> T) -> T {
    let models = Vec::from_iter(bodies.iter().map(|(body, _)| body.model()));
    let solids = Vec::from_iter(models.iter().map(Solids::of));
    let members = bodies.iter().enumerate().map(|(model, &(_, frame))| Member {
        element: testing::instance(&models[model], 92),
        solids: &solids[model],
        frame,
        model,
    });
    ask(&Crowd::new(members.collect()))
}

fn survey(bodies: &[(&Body, DAffine3)], tolerance: f64, clearance: f64) -> Findings {
    let demand = Demand { tolerance, clearance };
    with_crowd(bodies, |crowd| crowd.survey(clearance, false, |_, _| Some(demand)))
}

/// Holds that neither the order nor the frame matters.
#[track_caller]
fn overlap(one: &Body, other: &Body, tolerance: f64) -> Option<Overlap> {
    let far = DAffine3::from_translation(DVec3::new(5e6, -4e6, 30.0))
        * DAffine3::from_axis_angle(DVec3::new(0.6, 0.0, 0.8), 0.7);
    let mirrored = DAffine3::from_scale(DVec3::new(-1.0, 1.0, 1.0));
    let ways = [(one, other, DAffine3::IDENTITY), (other, one, far), (one, other, mirrored)];
    let [plain, rest @ ..] = ways.map(|(one, other, frame)| {
        let mut findings = survey(&[(one, frame), (other, frame)], tolerance, 0.0);
        assert_eq!(findings.untested, []);
        findings.overlaps.pop().map(|(_, overlap)| overlap)
    });
    let gist = |it: &Option<Overlap>| it.as_ref().map(|it| (micrometres(it.depth), it.is_same));
    assert_eq!(rest.each_ref().map(gist), [gist(&plain); 2]);
    plain
}

fn micrometres(metres: f64) -> i64 {
    (metres * 1e6).round() as i64
}
