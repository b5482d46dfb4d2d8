//! The colours of an element's surfaces, and of its materials.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use rustc_hash::FxHashSet;

use super::Data;
use crate::model::{Instance, Model};
use crate::step::Value;

/// Where an item keeps the one whose surface it shows.
const INNER_ITEMS: [&str; 2] = ["FirstOperand", "TreeRootExpression"];
/// Where an item keeps its shells, and a shell its faces.
const FACE_LISTS: [&str; 5] = ["Outer", "SbsmBoundary", "FbsmFaces", "CfsFaces", "Faces"];

/// To eight bits a channel, which is what modelling programs keep.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Colour {
    pub surface: [u8; 3],
    /// Where the style gives diffuse light another colour.
    pub diffuse: Option<[u8; 3]>,
    /// In percent.
    pub transparency: u8,
}

/// A share from 0 to 1 as a whole number out of `count`.
fn steps(share: f64, count: f64) -> u8 {
    /// Common shares such as 0.3 or 0.5 of 255 lie midway between two steps, where noise would
    /// decide the rounding. This moves them off the middle.
    const TIE_BREAK: f64 = 0.013_7;
    (share * count + TIE_BREAK).round() as u8
}

fn channels(shares: [f64; 3]) -> [u8; 3] {
    shares.map(|share| steps(share, 255.0))
}

/// `#cc4d33`, or `#cc4d33, 40% transparent`.
impl fmt::Display for Colour {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hex = |[red, green, blue]: [u8; 3]| format!("#{red:02x}{green:02x}{blue:02x}");
        formatter.write_str(&hex(self.surface))?;
        if let Some(diffuse) = self.diffuse {
            write!(formatter, ", diffuse {}", hex(diffuse))?;
        }
        match self.transparency {
            0 => Ok(()),
            percent => write!(formatter, ", {percent}% transparent"),
        }
    }
}

impl<'m> Data<'m> {
    /// How many items or faces have each colour. An item without a style takes that of the mapped
    /// item or the boolean around it; `None` counts the items of the body that are left without.
    pub fn surface_colours(&self) -> BTreeMap<Option<Colour>, usize> {
        let mut counts = BTreeMap::new();
        let of_product = self.follow(self.instance, "Representation").into_iter();
        let of_product = of_product.flat_map(|shape| self.follow(shape, "Representations"));
        let of_type = self.follow(self.instance, "RepresentationMaps").into_iter();
        let of_type = of_type.flat_map(|map| self.follow(map, "MappedRepresentation"));
        for representation in of_product.chain(of_type) {
            let is_body =
                representation.text("RepresentationIdentifier").as_deref() == Some("Body");
            self.visit_surfaces(representation, &mut |colour| {
                if is_body || colour.is_some() {
                    *counts.entry(colour).or_default() += 1;
                }
            });
        }
        counts
    }

    pub fn material_colours(&self) -> BTreeSet<Colour> {
        let ingredients = self.materials().into_iter().flat_map(|assembly| assembly.ingredients);
        let representations = ingredients.filter_map(|it| it.material).flat_map(|material| {
            let link = "IfcMaterialDefinitionRepresentation";
            self.across(material, link, "RepresentedMaterial", "Representations")
        });
        let styled_items = representations.flat_map(|found| self.follow(found, "Items"));
        styled_items.flat_map(|styled| self.colours_of(styled)).collect()
    }

    fn visit_surfaces(&self, representation: Instance<'m>, visit: &mut impl FnMut(Option<Colour>)) {
        let items = self.follow(representation, "Items");
        let mut open = Vec::from_iter(items.into_iter().map(|item| (item, Vec::new())));
        let mut seen = FxHashSet::default();
        while let Some((item, around)) = open.pop() {
            let own = self.item_colours(item);
            let colours = if own.is_empty() { around } else { own };
            if !seen.insert((item, colours.clone())) {
                continue;
            }
            let inner = match self.follow_one(item, "MappingSource") {
                Some(map) => (self.follow(map, "MappedRepresentation").into_iter())
                    .flat_map(|mapped| self.follow(mapped, "Items"))
                    .collect(),
                None => Vec::from_iter(
                    INNER_ITEMS.iter().flat_map(|attribute| self.follow(item, attribute)),
                ),
            };
            if !inner.is_empty() {
                open.extend(inner.into_iter().map(|inner| (inner, colours.clone())));
                continue;
            }
            let of_faces = self.face_colours(item);
            if colours.is_empty() && of_faces.is_empty() {
                visit(None);
            }
            colours.into_iter().chain(of_faces).for_each(|colour| visit(Some(colour)));
        }
    }

    fn item_colours(&self, item: Instance<'m>) -> Vec<Colour> {
        let styled_items = self.referrers(item, "IfcStyledItem", "Item");
        let colours = styled_items.into_iter().flat_map(|styled| self.colours_of(styled));
        Vec::from_iter(BTreeSet::from_iter(colours))
    }

    /// One for each face or shell of the item that has a colour of its own.
    fn face_colours(&self, item: Instance<'m>) -> Vec<Colour> {
        let maps = self.referrers(item, "IfcIndexedColourMap", "MappedTo");
        let mut colours =
            Vec::from_iter(maps.into_iter().flat_map(|map| self.indexed_colours(map)));
        if item.model().has_styled_faces() {
            let members = |&owner: &Instance<'m>| {
                Vec::from_iter(FACE_LISTS.iter().flat_map(|list| self.follow(owner, list)))
            };
            let shells = members(&item);
            let faces = shells.iter().flat_map(members).chain(shells.iter().copied());
            colours.extend(faces.flat_map(|face| self.item_colours(face)));
        }
        colours
    }

    fn indexed_colours(&self, map: Instance<'m>) -> Vec<Colour> {
        let transparency = steps(1.0 - self.optional_number(map, "Opacity").unwrap_or(1.0), 100.0);
        let read = || {
            let palette = self.follow_one(map, "Colours")?.list("ColourList")?;
            let colour = |index: Value| {
                let row = usize::try_from(index.integer()?).ok()?.checked_sub(1)?;
                let shares = palette.get(row)?.list()?;
                let [red, green, blue] = [0, 1, 2].map(|channel| shares.get(channel)?.number());
                Some(Colour {
                    surface: channels([red?, green?, blue?]),
                    diffuse: None,
                    transparency,
                })
            };
            map.list("ColourIndex")?.iter().map(colour).collect::<Option<_>>()
        };
        self.noting_gap(read()).unwrap_or_default()
    }

    /// Through IFC2X3's assignments and the surface styles to their shadings.
    pub fn colours_of(&self, styled_item: Instance<'m>) -> Vec<Colour> {
        /// An assignment, a surface style and a shading, each under `Styles` of the one before.
        const LEVELS: usize = 3;
        let (mut level, mut colours) = (vec![styled_item], Vec::new());
        for _ in 0..LEVELS {
            level = level.into_iter().flat_map(|owner| self.follow(owner, "Styles")).collect();
            colours.extend(level.iter().filter_map(|&style| self.shading(style)));
        }
        colours
    }

    /// It may be unset, but anything else that is no number is a gap.
    fn optional_number(&self, owner: Instance<'m>, attribute: &str) -> Option<f64> {
        self.noting_gap(owner.get(attribute)?.untyped().number())
    }

    fn shading(&self, style: Instance<'m>) -> Option<Colour> {
        let shares = |colour: Instance| {
            let [red, green, blue] = ["Red", "Green", "Blue"].map(|name| colour.number(name));
            self.noting_gap(red.zip(green).zip(blue)).map(|((red, green), blue)| [red, green, blue])
        };
        let surface = shares(self.follow_one(style, "SurfaceColour")?)?;
        let dimmed =
            || style.number("DiffuseColour").map(|factor| surface.map(|share| share * factor));
        let diffuse = self.follow_one(style, "DiffuseColour").and_then(shares).or_else(dimmed);
        Some(Colour {
            surface: channels(surface),
            diffuse: diffuse.map(channels).filter(|&diffuse| diffuse != channels(surface)),
            transparency: steps(self.optional_number(style, "Transparency").unwrap_or(0.0), 100.0),
        })
    }
}

impl Model {
    /// Few models have any, and the others are spared a visit to every face.
    fn has_styled_faces(&self) -> bool {
        *self.has_styled_faces.get_or_init(|| {
            let styled_items = self.instances_of("IfcStyledItem").into_iter();
            let mut items = styled_items.filter_map(|styled| styled.instance("Item"));
            items.any(|item| {
                item.is("IfcTopologicalRepresentationItem") || item.is("IfcIndexedPolygonalFace")
            })
        })
    }
}
