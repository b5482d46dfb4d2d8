//! The `Precision` that applies to each part of a shape.

use super::graph::{node_index, record_id};
use super::{Instance, Model};

/// Worked out downwards and once, since a search upwards from each loop of a shared shell would
/// visit the shell's users again and again.
pub(super) struct Precisions {
    /// One for each representation that has a precision, the coarsest first.
    values: Vec<f64>,
    /// For each record, its place in `values`, or a place beyond them.
    places: Vec<u32>,
}

impl Precisions {
    const NONE: u32 = u32::MAX;

    fn of(model: &Model) -> Self {
        let representations = model.instances_of("IfcRepresentation");
        let mut stated: Vec<_> =
            representations.iter().filter_map(|&it| Some((of_context(it)?, it.id()))).collect();
        stated.sort_by(|a, b| b.0.total_cmp(&a.0));

        let mut places = vec![Self::NONE; model.record_count()];
        // A mapped representation has a context of its own, so no walk may enter one.
        representations.iter().for_each(|it| places[it.id().index()] = Self::NONE - 1);
        let mut pending = Vec::new();
        for (&(_, representation), place) in stated.iter().zip(0..) {
            places[representation.index()] = place;
            pending.push(node_index(representation));
            while let Some(whole) = pending.pop() {
                for part in model.graph().edges.neighbors(whole) {
                    let known = &mut places[record_id(part).index()];
                    if *known == Self::NONE {
                        *known = place;
                        pending.push(part);
                    }
                }
            }
        }
        Self { values: stated.into_iter().map(|(value, _)| value).collect(), places }
    }
}

fn of_context(representation: Instance) -> Option<f64> {
    let context = representation.instance("ContextOfItems")?;
    context.instance("ParentContext").unwrap_or(context).number("Precision")
}

impl Instance<'_> {
    /// The coarsest `Precision`, in the file's unit, that is stated by the contexts of the
    /// representations that use this instance.
    pub fn stated_precision(self) -> Option<f64> {
        let model = self.model();
        let Precisions { values, places } = model.precisions.get_or_init(|| Precisions::of(model));
        values.get(places[self.id().index()] as usize).copied()
    }
}
