//! The net solids of a model as binary glTF 2.0: a node for each element, in metres.

use std::borrow::Cow;
use std::io::{self, Write};
use std::sync::Arc;

use glam::{DAffine3, DMat4, DVec3, Vec3};
use ifclint_geometry::Mesh;
use ifclint_geometry::solid::{Element, Net, Shapes, Surface};
use rustc_hash::FxHashMap;
use serde_json::{Value, json};

// The codes of glTF for the type of a component and for the target of a buffer view.
const FLOAT: u32 = 5126;
const UNSIGNED_INT: u32 = 5125;
const VERTEX_BUFFER: u32 = 34962;
const INDEX_BUFFER: u32 = 34963;

const GLB_VERSION: u32 = 2;
const FILE_HEADER_BYTES: usize = 12;
const CHUNK_HEADER_BYTES: usize = 8;

/// The colour of the first of these classes that an element is. Colours of the model are not read.
const COLOURS: [(&str, [f64; 4]); 7] = [
    ("IfcSpace", [0.45, 0.7, 0.9, 0.12]),
    ("IfcWindow", [0.35, 0.55, 0.75, 1.0]),
    ("IfcDoor", [0.5, 0.33, 0.2, 1.0]),
    ("IfcSlab", [0.55, 0.55, 0.55, 1.0]),
    ("IfcWall", [0.82, 0.8, 0.74, 1.0]),
    ("IfcSite", [0.4, 0.52, 0.33, 1.0]),
    ("IfcProduct", [0.62, 0.64, 0.68, 1.0]),
];

#[derive(Default)]
struct Gltf {
    nodes: Vec<Value>,
    meshes: Vec<Value>,
    accessors: Vec<Value>,
    views: Vec<Value>,
    buffer: Vec<u8>,
    /// For each mesh and colour, its place in `meshes`. The mesh is kept so that its address is
    /// not used again.
    known: FxHashMap<(*const Mesh, usize), (usize, Arc<Mesh>)>,
}

/// Openings and projections show only in their hosts. The elements that are [`unevaluated`] are
/// left out, but the file names those.
pub fn write(out: &mut dyn Write, shapes: &Shapes) -> io::Result<()> {
    let mut gltf = Gltf::default();
    for element in shapes.elements.iter().filter(|element| stands_alone(element)) {
        let net = match element.net.as_ref() {
            Some(net) if net.surface.is_none() => {
                element.parts.first().and_then(Net::of_prism).map(Cow::Owned)
            }
            net => net.map(Cow::Borrowed),
        };
        if let Some(surface) = net.as_ref().and_then(|net| net.surface.as_ref()) {
            gltf.add(element, surface);
        }
    }
    let mut document = gltf.document();
    let left_out = Vec::from_iter(unevaluated(shapes).map(|element| {
        let mut entry = extras(element);
        entry["name"] = json!(element.instance.name());
        entry["reasons"] =
            element.not_evaluated.iter().map(|it| crate::say(it.message())).collect();
        entry
    }));
    if !left_out.is_empty() {
        document["asset"]["extras"] = json!({ "not_evaluated": left_out });
    }
    write_container(out, serde_json::to_vec(&document)?, &gltf.buffer)
}

/// A file without shapes, which says why.
pub(super) fn write_failure(out: &mut dyn Write, reason: &str) -> io::Result<()> {
    let mut document = Gltf::default().document();
    document["asset"]["extras"] = json!({ "failure": reason });
    write_container(out, serde_json::to_vec(&document)?, &[])
}

/// The elements that have a body, but no solid to show.
pub fn unevaluated<'s, 'm>(shapes: &'s Shapes<'m>) -> impl Iterator<Item = &'s Element<'m>> {
    shapes.elements.iter().filter(|element| element.net.is_none() && stands_alone(element))
}

fn stands_alone(element: &Element) -> bool {
    !element.instance.is("IfcFeatureElementSubtraction") && !element.is_in_host
}

fn extras(&Element { instance, .. }: &Element) -> Value {
    json!({
        "global_id": instance.text("GlobalId"),
        "entity": instance.entity().name,
        "instance": instance.step_name(),
    })
}

/// A header, a chunk of JSON padded to four bytes, and a binary chunk if there is any data.
fn write_container(out: &mut dyn Write, mut text: Vec<u8>, buffer: &[u8]) -> io::Result<()> {
    text.resize(text.len().next_multiple_of(4), b' ');
    let chunks = [(b"JSON", &text[..]), (b"BIN\0", buffer)];
    let chunks = chunks.iter().filter(|(_, content)| !content.is_empty());
    let length = |bytes: usize| {
        let bytes = u32::try_from(bytes).map_err(|_| io::Error::other("glTF holds at most 4 GB"));
        bytes.map(u32::to_le_bytes)
    };
    let sizes = chunks.clone().map(|(_, content)| CHUNK_HEADER_BYTES + content.len());
    let total = length(FILE_HEADER_BYTES + sizes.sum::<usize>())?;
    out.write_all(&[*b"glTF", GLB_VERSION.to_le_bytes(), total].concat())?;
    for (kind, content) in chunks {
        out.write_all(&[length(content.len())?, **kind].concat())?;
        out.write_all(content)?;
    }
    Ok(())
}

impl Gltf {
    fn add(&mut self, element: &Element, Surface { mesh, place }: &Surface) {
        // glTF has only single precision, so vertices are stored relative to one of the mesh's own.
        let Some(&[first, ..]) = mesh.triangles.first() else { return };
        let origin = mesh.vertices[first as usize];
        let instance = element.instance;
        let colour = COLOURS.iter().position(|(entity, _)| instance.is(entity)).unwrap_or(0);
        let key = (Arc::as_ptr(mesh), colour);
        let index = match self.known.get(&key) {
            Some((index, _)) => *index,
            None => self.add_mesh(mesh, origin, colour),
        };
        self.known.insert(key, (index, mesh.clone()));
        // glTF has y up.
        let upright = DAffine3::from_cols(DVec3::X, DVec3::NEG_Z, DVec3::Y, DVec3::ZERO);
        let matrix = DMat4::from(upright * *place * DAffine3::from_translation(origin));
        self.nodes.push(json!({
            "name": instance.name().or(instance.text("GlobalId")).unwrap_or_default(),
            "mesh": index,
            "matrix": matrix.to_cols_array(),
            "extras": extras(element),
        }));
    }

    fn add_mesh(&mut self, mesh: &Mesh, origin: DVec3, colour: usize) -> usize {
        let points = || mesh.vertices.iter().map(|vertex| (*vertex - origin).as_vec3());
        let vertex_view = self
            .add_view(points().flat_map(|it| it.to_array()).map(f32::to_le_bytes), VERTEX_BUFFER);
        let [min, max] =
            [Vec3::min, Vec3::max].map(|pick| points().fold(Vec3::ZERO, pick).to_array());
        self.accessors.push(json!({
            "bufferView": vertex_view, "componentType": FLOAT, "type": "VEC3", "count": mesh.vertices.len(),
            "min": min, "max": max,
        }));
        let indices = mesh.triangles.as_flattened();
        let index_view =
            self.add_view(indices.iter().map(|index| index.to_le_bytes()), INDEX_BUFFER);
        self.accessors.push(json!({
            "bufferView": index_view, "componentType": UNSIGNED_INT, "type": "SCALAR", "count": indices.len(),
        }));
        let primitive = json!({ "attributes": { "POSITION": vertex_view }, "indices": index_view, "material": colour });
        self.meshes.push(json!({ "primitives": [primitive] }));
        self.meshes.len() - 1
    }

    /// Each view has the accessor of the same index.
    fn add_view(&mut self, words: impl Iterator<Item = [u8; 4]>, target: u32) -> usize {
        let start = self.buffer.len();
        self.buffer.extend(words.flatten());
        let length = self.buffer.len() - start;
        self.views.push(
            json!({ "buffer": 0, "byteOffset": start, "byteLength": length, "target": target }),
        );
        self.views.len() - 1
    }

    fn document(&mut self) -> Value {
        let asset = json!({ "version": "2.0", "generator": concat!("ifclint ", env!("CARGO_PKG_VERSION")) });
        // The format allows no empty list.
        if self.nodes.is_empty() {
            return json!({ "asset": asset });
        }
        let materials = COLOURS.map(|(entity, colour @ [.., opacity])| {
            json!({
                "name": entity,
                "pbrMetallicRoughness": { "baseColorFactor": colour, "metallicFactor": 0 },
                "alphaMode": if opacity < 1.0 { "BLEND" } else { "OPAQUE" },
                "doubleSided": true,
            })
        });
        let mut document = json!({
            "asset": asset,
            "scene": 0,
            "scenes": [{ "nodes": Vec::from_iter(0..self.nodes.len()) }],
            "materials": materials,
            "buffers": [{ "byteLength": self.buffer.len() }],
        });
        let lists = [
            ("nodes", &mut self.nodes),
            ("meshes", &mut self.meshes),
            ("accessors", &mut self.accessors),
            ("bufferViews", &mut self.views),
        ];
        for (name, list) in lists {
            document[name] = std::mem::take(list).into();
        }
        document
    }
}
