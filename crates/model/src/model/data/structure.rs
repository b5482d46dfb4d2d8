//! What an element is a part of.

use rustc_hash::FxHashSet;

use super::{Data, chosen};
use crate::model::Instance;

/// Spatial trees are shallow; this only ends a cyclic one.
const MAX_ANCESTORS: usize = 64;

/// A way in which one object belongs to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Link {
    Containment,
    Aggregation,
    Nesting,
    /// From an opening to the element that it is cut from.
    Voiding,
    /// From a door or a window to its opening.
    Filling,
    Grouping,
}

/// The entity that stands for a [`Link`], and its attributes for the two ends.
#[derive(Clone, Copy)]
pub struct Relationship {
    pub entity: &'static str,
    pub part: &'static str,
    pub whole: &'static str,
}

impl Link {
    pub const ALL: [Self; 6] = {
        use Link::*;
        [Containment, Aggregation, Nesting, Voiding, Filling, Grouping]
    };

    pub fn relationship(self) -> Relationship {
        let [entity, part, whole] = match self {
            Self::Containment => {
                ["IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure"]
            }
            Self::Aggregation => ["IfcRelAggregates", "RelatedObjects", "RelatingObject"],
            Self::Nesting => ["IfcRelNests", "RelatedObjects", "RelatingObject"],
            Self::Voiding => {
                ["IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement"]
            }
            Self::Filling => {
                ["IfcRelFillsElement", "RelatedBuildingElement", "RelatingOpeningElement"]
            }
            Self::Grouping => ["IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup"],
        };
        Relationship { entity, part, whole }
    }
}

impl<'m> Data<'m> {
    /// What it belongs to directly.
    pub fn parents(&self, link: Link) -> Vec<Instance<'m>> {
        self.parents_of(self.instance, link)
    }

    /// All that it belongs to by any chain of the links, nearest first.
    pub fn ancestors(&self, links: &[Link]) -> Vec<Instance<'m>> {
        let (mut found, mut seen) = (vec![self.instance], FxHashSet::from_iter([self.instance]));
        let mut visited = 0;
        while let Some(&part) = found.get(visited) {
            let parents = links.iter().flat_map(|&link| self.parents_of(part, link));
            found.extend(parents.filter(|&parent| seen.insert(parent)));
            visited += 1;
        }
        found.split_off(1)
    }

    /// The object that it is aggregated or nested in.
    pub fn whole(&self) -> Option<Instance<'m>> {
        self.first_parent(self.instance, &[Link::Aggregation, Link::Nesting])
    }

    /// The element that it is cut from, or whose opening it fills.
    pub fn host(&self) -> Option<Instance<'m>> {
        let opening = self.first_parent(self.instance, &[Link::Filling]);
        self.first_parent(opening.unwrap_or(self.instance), &[Link::Voiding])
    }

    /// The nearest spatial element that holds it, or holds its whole or its host.
    pub fn container(&self) -> Option<Instance<'m>> {
        self.holders().find(|holder| {
            holder.is("IfcSpatialStructureElement") || holder.is("IfcSpatialElement")
        })
    }

    pub fn storey(&self) -> Option<Instance<'m>> {
        self.holders().find(|holder| holder.is("IfcBuildingStorey"))
    }

    fn holders(&self) -> impl Iterator<Item = Instance<'m>> {
        use Link::*;
        let holder = |&part: &Instance<'m>| {
            self.first_parent(part, &[Containment, Aggregation, Nesting, Voiding, Filling])
        };
        std::iter::successors(holder(&self.instance), holder).take(MAX_ANCESTORS)
    }

    fn first_parent(&self, part: Instance<'m>, links: &[Link]) -> Option<Instance<'m>> {
        links.iter().find_map(|&link| chosen(self.parents_of(part, link)))
    }

    fn parents_of(&self, part: Instance<'m>, link: Link) -> Vec<Instance<'m>> {
        let relationship = link.relationship();
        self.across(part, relationship.entity, relationship.part, relationship.whole)
    }
}

impl<'m> Instance<'m> {
    /// Where reports place an element: its storey, or else the nearest other spatial element.
    pub fn storey(self) -> Option<Instance<'m>> {
        let data = self.data();
        data.storey().or_else(|| data.container())
    }
}
