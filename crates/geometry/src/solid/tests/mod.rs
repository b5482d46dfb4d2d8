mod bodies;
mod cuts;
mod faces;
mod lofts;
mod overlaps;
mod parts;
mod properties;
mod tapers;

use ifclint_model::schema::Release;
use ifclint_model::{Model, testing};

use super::{Detail, Net, Shapes};
use crate::Mesh;

/// Origins, axes, a 2 × 1 rectangle (#10) and a disk of radius 1 (#11), in metres and radians.
pub const COMMON: &str = "
#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);
#3=IFCDIRECTION((1.,0.,0.));#4=IFCDIRECTION((0.,1.,0.));#5=IFCDIRECTION((0.,0.,1.));
#6=IFCCARTESIANPOINT((10.,0.,0.));#7=IFCCARTESIANPOINT((10.,10.,0.));#8=IFCPOLYLINE((#1,#6,#7));
#10=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,2.,1.);#11=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);
#12=IFCEXTRUDEDAREASOLID(#10,$,#5,3.);
#13=IFCSHAPEREPRESENTATION($,'Body','SweptSolid',(#12));#14=IFCREPRESENTATIONMAP(#2,#13);
#15=IFCAXIS1PLACEMENT(#6,#4);#16=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,2.);
#90=IFCSHAPEREPRESENTATION($,'Body',$,(#100));#91=IFCPRODUCTDEFINITIONSHAPE($,$,(#90));";

/// A beam, #92, whose item is #100.
fn model(placement: &str, records: &str) -> Model {
    let beam = format!("#92=IFCBEAM('id',$,$,$,$,{placement},#91,$,$);");
    testing::model(Release::Ifc4x3, &format!("{COMMON}{beam}{records}"))
}

/// The beam's net solid, or why it has none.
fn try_net(records: &str) -> Result<Net, String> {
    let model = model("$", records);
    let beam = Shapes::of(&model, Detail::Meshes).elements.remove(0);
    let reasons = beam.not_evaluated.iter().map(|it| it.message().in_english()).collect();
    let is_lone_prism = beam.net.as_ref().is_some_and(|net| net.surface.is_none());
    if is_lone_prism { Net::of_prism(&beam.parts[0]) } else { beam.net }.ok_or(reasons)
}

#[track_caller]
fn net(records: &str) -> Net {
    let net = try_net(records).unwrap();
    let mut mesh = Mesh::clone(&net.surface.as_ref().unwrap().mesh);
    assert!(net.volume.is_none() || mesh.stitch().is_empty(), "a solid's mesh has open edges");
    net
}

/// Within a share of each expected value, or of one if that is more.
#[track_caller]
fn assert_close(actual: &[f64], expected: &[f64], share: f64) {
    let mut pairs = actual.iter().zip(expected);
    assert!(
        pairs.all(|(a, b)| (a - b).abs() < share * b.abs().max(1.0)),
        "{actual:?} is not {expected:?}"
    );
}

/// A block from a corner, as record `id`. It uses the next two numbers as well.
pub fn block(id: u32, corner: [f64; 3], size: [f64; 3]) -> String {
    let [corner, size] =
        [corner, size].map(|triple| triple.map(|value| format!("{value:.12}")).join(","));
    let (position, point) = (id + 1, id + 2);
    format!(
        "#{id}=IFCBLOCK(#{position},{size});#{position}=IFCAXIS2PLACEMENT3D(#{point},$,$);\
        #{point}=IFCCARTESIANPOINT(({corner}));"
    )
}

/// A position on a curve, as record `id`. It uses the next number as well.
fn station(id: u32, curve: &str, metres: f64) -> String {
    let point = id + 1;
    format!(
        "#{id}=IFCAXIS2PLACEMENTLINEAR(#{point},$,$);\
        #{point}=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE({metres:?}),$,$,$,{curve});"
    )
}

/// Lines through points, as record `id`. It uses the next number as well.
fn polyline<const N: usize>(id: u32, points: &[[f64; N]]) -> String {
    let points = points.iter().map(|point| point.map(|value| format!("{value:.12}")).join(","));
    let (list, points) = (id + 1, Vec::from_iter(points).join("),("));
    format!(
        "#{id}=IFCINDEXEDPOLYCURVE(#{list},$,$);#{list}=IFCCARTESIANPOINTLIST{N}D((({points})),$);"
    )
}

/// An opening in `host` whose item is record `item`. It uses the four numbers before that.
pub fn opening(host: u32, item: u32, identifier: &str) -> String {
    let [shape, product, element, relation] = [1, 2, 3, 4].map(|step| item - step);
    format!(
        "#{shape}=IFCSHAPEREPRESENTATION($,'{identifier}',$,(#{item}));\
        #{product}=IFCPRODUCTDEFINITIONSHAPE($,$,(#{shape}));\
        #{element}=IFCOPENINGELEMENT('o',$,$,$,$,$,#{product},$,$);\
        #{relation}=IFCRELVOIDSELEMENT('r',$,$,$,#{host},#{element});"
    )
}

/// A mesh as item #100, to a nanometre.
pub fn face_set(mesh: &Mesh) -> String {
    let points =
        mesh.vertices.iter().map(|point| format!("({:.9},{:.9},{:.9})", point.x, point.y, point.z));
    let triangles =
        mesh.triangles.iter().map(|[a, b, c]| format!("({},{},{})", a + 1, b + 1, c + 1));
    let [points, triangles] =
        [Vec::from_iter(points).join(","), Vec::from_iter(triangles).join(",")];
    format!(
        "#100=IFCTRIANGULATEDFACESET(#101,$,$,({triangles}),$);#101=IFCCARTESIANPOINTLIST3D(({points}),$);"
    )
}
