//! Which elements a viewer selects and colours, from where it looks, and a snapshot of that.

use std::collections::BTreeMap;
use std::io;

use ifclint_model::words;

use crate::picture::Camera;
use crate::scene::{Highlight, Still, Stills, Tint};
use crate::xml::{self, Xml, field};

pub(super) const SNAPSHOT_SIZE: [usize; 2] = [640, 400];

/// An element that a viewpoint names.
pub(super) struct Component {
    global_id: String,
    entity: String,
    tint: Tint,
}

impl Component {
    /// `None` if the GlobalId lacks the form that BCF demands.
    pub fn new(global_id: &str, entity: &str, tint: Tint) -> Option<Self> {
        let component = || Self { global_id: global_id.into(), entity: entity.into(), tint };
        super::is_global_id(global_id).then(component)
    }
}

/// What a viewpoint is to show. It may be nothing, for a fault that touches no element.
#[derive(Default)]
pub(super) struct ViewpointContent {
    pub components: Vec<Component>,
    pub highlight: Highlight,
}

impl ViewpointContent {
    /// The viewpoints of a topic that touches no element.
    pub fn nothing() -> Vec<Self> {
        vec![Self::default()]
    }
}

pub(super) struct Viewpoint<'s> {
    /// A viewpoint may never change, so one that shows something else has another id.
    pub id: String,
    /// Among those of its topic.
    index: usize,
    components: &'s [Component],
    pub still: Still,
}

impl<'s> Viewpoint<'s> {
    /// Of several that show the same, only the first is kept.
    pub fn all(
        topic_id: &str,
        contents: &'s [ViewpointContent],
        stills: &Stills,
    ) -> io::Result<Vec<Self>> {
        let mut all = Vec::<Self>::new();
        for content in contents {
            let next = Self::new(topic_id, all.len(), content, stills)?;
            if all.iter().all(|known| known.id != next.id) {
                all.push(next);
            }
        }
        Ok(all)
    }

    fn new(
        topic_id: &str,
        index: usize,
        content: &'s ViewpointContent,
        stills: &Stills,
    ) -> io::Result<Self> {
        let (components, still) = (&content.components, stills.draw(&content.highlight)?);
        let ids: String = components.iter().map(|component| &*component.global_id).collect();
        let Camera { eye, target } = still.camera;
        let id = super::guid(&[topic_id, &ids, &format!("{eye:.3} {target:.3}")]);
        Ok(Self { id, index, components, still })
    }

    pub fn file(&self) -> String {
        format!("viewpoint{}.bcfv", self.suffix())
    }

    pub fn snapshot_file(&self) -> String {
        format!("snapshot{}.png", self.suffix())
    }

    /// Older readers look for the first under its plain name.
    fn suffix(&self) -> String {
        if self.index == 0 { String::new() } else { format!("-{}", self.index + 1) }
    }

    pub fn document(&self) -> io::Result<Vec<u8>> {
        xml::document("VisualizationInfo", &[("Guid", &self.id)], |xml| {
            xml::parent(xml, "Components", &[], |xml| components(xml, self.components))?;
            xml::parent(xml, "PerspectiveCamera", &[], |xml| camera(xml, &self.still.camera))
        })
    }
}

fn components(xml: &mut Xml, components: &[Component]) -> io::Result<()> {
    // Viewers hide these kinds unless they are told otherwise.
    let has = |kind| match components.iter().any(|component| component.entity.starts_with(kind)) {
        true => "true",
        false => "false",
    };
    let hints = [
        ("SpacesVisible", has("IfcSpace")),
        ("SpaceBoundariesVisible", "false"),
        ("OpeningsVisible", has("IfcOpening")),
    ];
    xml::empty(xml, "ViewSetupHints", &hints)?;
    // The schema allows no empty selection and no empty colouring.
    if !components.is_empty() {
        xml::parent(xml, "Selection", &[], |xml| list(xml, components))?;
    }
    xml::empty(xml, "Visibility", &[("DefaultVisibility", "true")])?;
    if !components.is_empty() {
        xml::parent(xml, "Coloring", &[], |xml| colouring(xml, components))?;
    }
    Ok(())
}

fn colouring(xml: &mut Xml, components: &[Component]) -> io::Result<()> {
    let mut by_colour = BTreeMap::<_, Vec<_>>::new();
    for component in components {
        by_colour.entry(component.tint.colour()).or_default().push(component);
    }
    by_colour.into_iter().try_for_each(|([red, green, blue], components)| {
        let colour = format!("{red:02X}{green:02X}{blue:02X}");
        xml::parent(xml, "Color", &[("Color", &colour)], |xml| list(xml, components))
    })
}

fn list<'c>(xml: &mut Xml, components: impl IntoIterator<Item = &'c Component>) -> io::Result<()> {
    let mut ids = components.into_iter().map(|component| &*component.global_id);
    ids.try_for_each(|id| xml::empty(xml, "Component", &[("IfcGuid", id)]))
}

fn camera(xml: &mut Xml, camera: &Camera) -> io::Result<()> {
    let vectors = [
        ("CameraViewPoint", camera.eye),
        ("CameraDirection", camera.sight()),
        ("CameraUpVector", camera.up()),
    ];
    for (name, vector) in vectors {
        xml::parent(xml, name, &[], |xml| {
            let mut axes = ["X", "Y", "Z"].into_iter().zip(vector.to_array());
            axes.try_for_each(|(axis, value)| field(xml, axis, &format!("{value:.6}")))
        })?;
    }
    field(xml, "FieldOfView", &words::number(Camera::FIELD_OF_VIEW))
}
