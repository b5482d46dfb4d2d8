//! The bodies of a model's elements, in project coordinates.

mod body;
mod directrix;
mod faceted;
mod guide;
mod measures;
mod mesh;
mod part;
mod shape;
mod sweep;
mod swept;
#[cfg(test)]
mod tests;
mod turn;

pub use super::profile::{Profile, Profiles};
pub use measures::{Box3, Measures};
pub use part::{Part, Placed, Role};

use glam::DAffine3;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use self::body::{Unfolder, Use};
use self::shape::Shape;
use super::definition::Definitions;
use super::error::{Fallible, invalid};
use super::placement::Placements;
use super::{Error, Fingerprint};
use crate::model::{Instance, Model};

/// A product and its body.
pub struct Element<'m> {
    pub instance: Instance<'m>,
    pub parts: Vec<Part>,
    /// How many openings void it. They are not subtracted, and are elements themselves.
    pub openings: usize,
    /// Why each part without measures has none.
    pub not_evaluated: Vec<Error>,
}

/// Every profile of a model, and every product that has a body.
pub struct Shapes<'m> {
    pub profiles: Profiles<'m>,
    /// In file order.
    pub elements: Vec<Element<'m>>,
}

impl<'m> Shapes<'m> {
    pub fn of(model: &'m Model) -> Self {
        let mut definitions = Definitions::new(model);
        let profiles = Profiles::of(model, &mut definitions);
        let (mut placements, mut unfolder) = (Placements::default(), Unfolder::default());
        let products = model.instances_of("IfcProduct").into_iter();
        let bodies = products.filter_map(|product| {
            let (body, place) = (body::representation(product)?, placements.of_product(product));
            let uses = place.clone().and_then(|place| unfolder.items(body, place));
            Some((product, body, place, uses))
        });
        let bodies: Vec<_> = bodies.collect();

        // An item is read once, however often it is mapped.
        let uses = bodies.iter().flat_map(|(.., uses)| uses.iter().flatten());
        let items: FxHashMap<_, _> = uses.map(|it| (it.item.id(), it.item)).collect();
        let shapes = items.into_par_iter().map(|(id, item)| (id, Shape::of(item, &profiles)));
        let shapes: FxHashMap<_, _> = shapes.collect();
        let evaluate = |used: &Use<'m>| {
            let shape =
                shapes.get(&used.item.id()).ok_or_else(|| invalid(used.item, "was not read"))?;
            shape.as_ref().map_err(Error::clone)?.part(used)
        };
        let parts: Vec<Vec<Fallible<Part>>> = bodies
            .par_iter()
            .map(|(.., uses)| uses.iter().flatten().map(evaluate).collect())
            .collect();

        let elements =
            bodies.into_iter().zip(parts).map(|((product, body, place, uses), parts)| {
                let openings = product.inverse("HasOpenings").len();
                let mut element = Element {
                    instance: product,
                    parts: Vec::new(),
                    openings,
                    not_evaluated: Vec::new(),
                };
                match uses {
                    Ok(uses) => uses.iter().zip(parts).for_each(|(used, part)| {
                        element.add(used, part, &profiles, &mut definitions)
                    }),
                    Err(error) => element.add_whole(body, place.ok(), error, &mut definitions),
                }
                element
            });
        let elements = elements.collect();
        Self { elements, profiles }
    }
}

impl<'m> Element<'m> {
    fn add(
        &mut self,
        used: &Use<'m>,
        part: Fallible<Part>,
        profiles: &Profiles<'m>,
        definitions: &mut Definitions<'m>,
    ) {
        let mut part = match part {
            Ok(part) if part.measures.is_some() => return self.parts.push(part),
            Ok(part) => {
                self.not_evaluated
                    .push(invalid(used.item, "is not evaluated between its sections"));
                part
            }
            Err(error) => {
                self.not_evaluated.push(error);
                let sections = Vec::from_iter(swept::first_section(used, profiles));
                Part { sections, ..Part::new(used.item.entity().name, used.role) }
            }
        };
        // Sections speak for themselves, so only the curve that joins them is left to define.
        let spine = ["SpineCurve", "Directrix"].iter().find_map(|it| used.item.instance(it));
        let defining = spine.filter(|_| !part.sections.is_empty()).unwrap_or(used.item);
        part.fingerprint = Some(definitions.fingerprint(defining));
        part.frame = Some(used.place);
        self.parts.push(part);
    }

    /// Stands in for a body that cannot be placed or unfolded.
    fn add_whole(
        &mut self,
        body: Instance<'m>,
        place: Option<DAffine3>,
        error: Error,
        definitions: &mut Definitions<'m>,
    ) {
        let placement = self.instance.instance("ObjectPlacement").filter(|_| place.is_none());
        let defining = placement.into_iter().chain([body]).map(|it| definitions.fingerprint(it));
        let fingerprint = Some(Fingerprint::of_list(defining));
        let frame = Some(place.unwrap_or_default());
        self.parts.push(Part { frame, fingerprint, ..Part::new(body.entity().name, Role::Whole) });
        self.not_evaluated.push(error);
    }
}
