//! The `Precision` that applies to each part of a shape.

use std::collections::VecDeque;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::{Instance, Model};
use crate::step::RecordId;

/// Worked out downwards and once, since a search upwards from each loop of a shared shell would
/// visit the shell's users again and again.
pub(super) struct Precisions {
    /// What most representations state. Nearly every model has only this one.
    usual: f64,
    has_usual: FixedBitSet,
    unusual: FxHashMap<RecordId, f64>,
}

impl Precisions {
    fn of(model: &Model) -> Self {
        let representations = model.instances_of("IfcRepresentation");
        let with_precision = |&shape: &Instance| Some((of_context(shape)?, shape.id()));
        let mut stated = Vec::from_iter(representations.iter().filter_map(with_precision));
        // The coarsest comes first, and so wins a part that several share.
        stated.sort_by(|(one, _), (other, _)| other.total_cmp(one));
        let alike = stated.chunk_by(|(one, _), (next, _)| one == next);
        let (usual, _) = alike.max_by_key(|run| run.len()).map_or((0.0, RecordId(0)), |run| run[0]);

        let mut seen = FixedBitSet::with_capacity(model.record_count());
        let (mut has_usual, mut unusual) = (seen.clone(), FxHashMap::default());
        // A mapped representation has a context of its own, so no walk may enter one.
        seen.extend(representations.iter().map(|shape| shape.id().index()));
        for run in stated.chunk_by(|(one, _), (next, _)| one == next) {
            let (precision, _) = run[0];
            // In a queue the next records are known early, so that their reads from memory overlap.
            let mut pending = VecDeque::from_iter(run.iter().map(|&(_, shape)| shape));
            while let Some(whole) = pending.pop_front() {
                match precision == usual {
                    true => has_usual.insert(whole.index()),
                    false => drop(unusual.insert(whole, precision)),
                }
                if model.health(whole).is_readable() {
                    model.file().for_each_reference(whole, |part| {
                        if !seen.put(part.index()) {
                            pending.push_back(part);
                        }
                    });
                }
            }
        }
        Self { usual, has_usual, unusual }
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
        let known = model.precisions.get_or_init(|| Precisions::of(model));
        match known.has_usual.contains(self.id().index()) {
            true => Some(known.usual),
            false => known.unusual.get(&self.id()).copied(),
        }
    }
}
