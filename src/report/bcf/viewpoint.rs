//! Which elements a viewer selects, and from where it looks at them.

use std::io;

use glam::DVec3;
use rustc_hash::FxHashMap;

use super::xml::{self, Xml, field};
use crate::geometry::solid::{Box3, Detail, Part, Shapes};
use crate::model::{Instance, Model};
use crate::step::RecordId;
use crate::words;

pub(super) const FILE: &str = "viewpoint.bcfv";

/// In degrees, and the widest that BCF 2.1 allows.
const FIELD_OF_VIEW: f64 = 60.0;
/// From above and from the south-west, off the diagonal so that no column hides another.
const SIGHT: DVec3 = DVec3::new(0.45, 0.75, -0.48);
/// In metres. A smaller thing is shown with this much around it.
const MIN_RADIUS: f64 = 1.0;
/// Viewers take the field of view across a wide window, which leaves less of it upright.
const MARGIN: f64 = 1.5;

/// Where the products of a model are, in metres.
pub(super) struct Places {
    boxes: FxHashMap<RecordId, Box3>,
    whole: Option<Box3>,
}

impl Places {
    pub fn of(model: &Model) -> Self {
        let is_finite = |it: &Box3| it.size().length().is_finite();
        let boxes = Shapes::of(model, Detail::Parts).elements.into_iter().filter_map(|element| {
            Some((element.instance.id(), Part::rough_bounds_of(&element.parts).filter(is_finite)?))
        });
        let boxes: FxHashMap<_, _> = boxes.collect();
        Self { whole: boxes.values().copied().reduce(Box3::union), boxes }
    }

    /// A stair or a curtain wall has no body but its parts. With none at all, it is the whole model.
    fn around(&self, elements: &[Instance]) -> Option<Box3> {
        let own = |element: &Instance| self.boxes.get(&element.id()).copied();
        let of_parts = |element: &Instance| {
            let wholes = element.inverse("IsDecomposedBy").into_iter();
            let parts = wholes.filter_map(|it| it.instances("RelatedObjects")).flatten();
            parts.filter_map(|part| own(&part)).reduce(Box3::union)
        };
        let boxes = elements.iter().filter_map(|it| own(it).or_else(|| of_parts(it)));
        boxes.reduce(Box3::union).or(self.whole)
    }
}

pub(super) struct Viewpoint<'m> {
    /// A viewpoint may never change, so one that shows something else has another id.
    pub id: String,
    elements: Vec<Instance<'m>>,
    bounds: Box3,
}

impl<'m> Viewpoint<'m> {
    pub fn new(topic_id: &str, elements: Vec<Instance<'m>>, places: &Places) -> Self {
        let bounds =
            places.around(&elements).unwrap_or(Box3 { min: DVec3::ZERO, max: DVec3::ZERO });
        let ids: String = elements.iter().filter_map(|&it| super::global_id(it)).collect();
        let id = super::guid(&[topic_id, &ids, &format!("{:.3?}", bounds.to_array())]);
        Self { id, elements, bounds }
    }

    pub fn document(&self) -> io::Result<Vec<u8>> {
        xml::document("VisualizationInfo", &[("Guid", &self.id)], |xml| {
            xml::parent(xml, "Components", &[], |xml| components(xml, &self.elements))?;
            xml::parent(xml, "PerspectiveCamera", &[], |xml| camera(xml, self.bounds))
        })
    }
}

fn components(xml: &mut Xml, elements: &[Instance]) -> io::Result<()> {
    // Viewers hide these kinds unless they are told otherwise.
    let has = |entity| if elements.iter().any(|it| it.is(entity)) { "true" } else { "false" };
    let hints = [
        ("SpacesVisible", has("IfcSpace")),
        ("SpaceBoundariesVisible", "false"),
        ("OpeningsVisible", has("IfcOpeningElement")),
    ];
    xml::empty(xml, "ViewSetupHints", &hints)?;
    xml::parent(xml, "Selection", &[], |xml| {
        let mut ids = elements.iter().filter_map(|&it| super::global_id(it));
        ids.try_for_each(|id| xml::empty(xml, "Component", &[("IfcGuid", &id)]))
    })?;
    xml::empty(xml, "Visibility", &[("DefaultVisibility", "true")])
}

fn camera(xml: &mut Xml, bounds: Box3) -> io::Result<()> {
    let radius = (bounds.size().length() / 2.0).max(MIN_RADIUS);
    let distance = MARGIN * radius / (FIELD_OF_VIEW / 2.0).to_radians().sin();
    let sight = SIGHT.normalize();
    let vectors = [
        ("CameraViewPoint", bounds.centre() - sight * distance),
        ("CameraDirection", sight),
        ("CameraUpVector", DVec3::Z.reject_from_normalized(sight).normalize()),
    ];
    for (name, vector) in vectors {
        xml::parent(xml, name, &[], |xml| {
            let mut axes = ["X", "Y", "Z"].into_iter().zip(vector.to_array());
            axes.try_for_each(|(axis, value)| field(xml, axis, &format!("{value:.6}")))
        })?;
    }
    field(xml, "FieldOfView", &words::number(FIELD_OF_VIEW))
}
