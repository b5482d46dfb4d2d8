//! Finds what an export has and its task lacks.

use std::collections::BTreeMap;

use ifclint_geometry::solid::{ModelWithSolids, Part};
use ifclint_model::data::Link;
use ifclint_model::message::Value;
use ifclint_model::{Instance, Model, message};
use rustc_hash::FxHashSet;

use super::bodies::{Bodies, class_in, overlap};
use crate::corpus::{CaseResult, Grade, Task};

impl CaseResult {
    /// Each object must be among the `answers` to the task's elements, or cut one of those, or be
    /// of a class that the task asks for or leaves free.
    pub(super) fn forbid_extras(
        &mut self,
        task: &Task,
        export: &Bodies,
        model: &Model,
        answers: Vec<Instance>,
    ) {
        let answers = FxHashSet::from_iter(answers.into_iter().map(Instance::id));
        let has_body = FxHashSet::from_iter(export.iter().map(|(_, product)| product.id()));
        let is_wanted = |object: Instance| {
            answers.contains(&object.id())
                || task.leaves_free(object, has_body.contains(&object.id()))
        };
        let cuts_wanted = |object: Instance| {
            object.is("IfcFeatureElementSubtraction")
                && object
                    .data()
                    .ancestors(&[Link::Voiding])
                    .first()
                    .is_some_and(|&it| is_wanted(it))
        };
        let is_counted = |object: Instance| {
            !has_body.contains(&object.id()) && task.objects.keys().any(|class| object.is(class))
        };
        let mut extras = BTreeMap::<_, Vec<_>>::new();
        for object in model.instances_of("IfcObject") {
            // Only in IFC2X3 is the project an object.
            if !(object.is("IfcProject")
                || is_wanted(object)
                || cuts_wanted(object)
                || is_counted(object))
            {
                let key = (has_body.contains(&object.id()), object.entity().name);
                extras.entry(key).or_default().push(Value::from(object));
            }
        }
        for ((has_body, _), objects) in extras {
            let objects = Value::all_of(objects);
            if has_body {
                self.lower(
                    Grade::WrongShape,
                    message!("the task does not ask for the body of {objects}", objects),
                );
            } else {
                self.lower(
                    Grade::WrongData,
                    message!("the task does not ask for {objects}", objects),
                );
            }
        }
        for (class, &wanted) in &task.objects {
            let found = model.instances_of(class).len();
            if found != wanted {
                let reason = message!(
                    "the task asks for {wanted} {class}, and the file has {found}",
                    wanted,
                    class,
                    found
                );
                self.lower(Grade::WrongData, reason);
            }
        }
    }

    /// A net solid is the same with an item that is written twice, but a take-off is not.
    pub(super) fn forbid_doubled_items(
        &mut self,
        task: &Task,
        export: &Bodies,
        model: &ModelWithSolids,
        tolerance: f64,
    ) {
        let solids = model.solids();
        let has_leeway = |product: Instance| {
            let boxed = task.golden.elements.iter().filter(|it| task.leeway.contains_key(&it.name));
            boxed.map(|element| class_in(export.release, element)).any(|class| product.is(class))
        };
        let overlap_of = |parts: &[Part], product| {
            let union = solids.get(product).ok()??.gross().ok()?;
            overlap(Part::volume_of(parts)?, union, tolerance)
        };
        for (element, product) in export.iter().filter(|(element, _)| element.parts.len() > 1) {
            if !task.leaves_free(product, true)
                && !has_leeway(product)
                && let Some(overlap) = overlap_of(&element.parts, product)
            {
                let (subject, overlap) = (Value::from(product), Value::significant(overlap, 3));
                let reason =
                    message!("the items of {subject} overlap by {overlap} m³", subject, overlap);
                self.lower(Grade::WrongShape, reason);
            }
        }
    }
}
