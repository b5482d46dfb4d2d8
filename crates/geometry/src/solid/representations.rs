//! Which of a product's representations make up its body.

use ifclint_model::Instance;
use rustc_hash::FxHashSet;

/// What stands in for a body that is missing, best first. Old files leave the identifier unset.
const IDENTIFIERS: [&str; 5] = ["Body", "Body-FallBack", "Facetation", "Surface", ""];

/// The least is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    identifier: usize,
    is_for_other_view: bool,
    is_only_a_box: bool,
}

impl Rank {
    fn of(shape: Instance) -> Option<Self> {
        let says = |owner: Instance, attribute, word: &str| {
            owner.text(attribute).unwrap_or_default().eq_ignore_ascii_case(word)
        };
        let is_for_other_view = |context: Instance| {
            context.enumeration("TargetView").is_some_and(|view| view != "MODEL_VIEW")
                || says(context, "ContextType", "Plan")
        };
        Some(Self {
            identifier: IDENTIFIERS
                .iter()
                .position(|known| says(shape, "RepresentationIdentifier", known))?,
            is_for_other_view: shape.instance("ContextOfItems").is_some_and(is_for_other_view),
            is_only_a_box: says(shape, "RepresentationType", "BoundingBox"),
        })
    }

    /// Those without a name or for other views may be anything, so that only the first is taken.
    fn adds_up(self) -> bool {
        !IDENTIFIERS[self.identifier].is_empty() && !self.is_for_other_view
    }
}

/// All of the best rank in a product's definition, but for those that repeat another's items.
pub fn of_body(definition: Instance<'_>) -> Vec<Instance<'_>> {
    let ranked: Vec<_> =
        shapes(definition).filter_map(|shape| Some((Rank::of(shape)?, shape))).collect();
    let Some(best) = ranked.iter().map(|&(rank, _)| rank).min() else { return Vec::new() };
    let equals = ranked.into_iter().filter(|&(rank, _)| rank == best).map(|(_, shape)| shape);
    let mut chosen: Vec<_> = equals.take(if best.adds_up() { usize::MAX } else { 1 }).collect();
    if chosen.len() > 1 {
        let mut seen = FxHashSet::default();
        chosen.retain(|shape| seen.insert(shape.instances("Items")));
    }
    chosen
}

/// Those that show the shape of an opening whose host is cut already.
pub(super) fn of_reference(definition: Instance<'_>) -> Vec<Instance<'_>> {
    let is_reference = |shape: &Instance| {
        shape
            .text("RepresentationIdentifier")
            .is_some_and(|it| it.eq_ignore_ascii_case("Reference"))
    };
    shapes(definition).filter(is_reference).collect()
}

fn shapes(definition: Instance<'_>) -> impl Iterator<Item = Instance<'_>> {
    let listed = definition.list("Representations").into_iter().flat_map(|list| list.iter());
    let shapes = listed.filter_map(move |value| definition.model().resolve(value));
    shapes.filter(|shape| shape.is("IfcShapeRepresentation"))
}
