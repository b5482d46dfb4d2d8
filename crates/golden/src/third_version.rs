//! Goes on comparing with goldens of versions 2 and 3, which know less of a model.
//!
//! They have no details, and only the first six aspects. Their fingerprints take the axes of a
//! placement as they are written, and today's cannot be worked out from those.

use std::sync::Arc;

use ifclint_geometry::Definitions;
use ifclint_geometry::solid::{Detail, Shapes};
use ifclint_model::Model;

use super::data::{DataTopic, Pool, Scope};
use super::{Aspects, Golden, Version};

impl Golden {
    /// A model as version 3 would have stored it.
    pub(super) fn in_third_version(model: &Model, aspects: Aspects) -> Self {
        let shapes = Shapes::known_by(Definitions::with_axes_as_written(model), Detail::Meshes);
        let golden = Self { version: Version::Third, ..Self::of_shapes(model, shapes, |_| 0) };
        golden.with_data_in(model, Scope { aspects, has_details: false }, &Pool::default())
    }

    /// Drops what version 3 does not know, to compare two stored goldens of different versions.
    pub(super) fn into_third_version(mut self) -> Self {
        for object in &mut self.data.objects {
            object.topics = object.topics.iter().filter_map(without_details).collect();
        }
        Self { version: Version::Third, ..self }
    }
}

fn without_details(topic: &Arc<DataTopic>) -> Option<Arc<DataTopic>> {
    let facts: Box<_> = topic.facts.iter().filter(|it| !it.kind.is_detail()).cloned().collect();
    let is_telling = !topic.is_of_a_profile() && (!facts.is_empty() || !topic.name.is_empty());
    is_telling.then(|| DataTopic { facts, name: topic.name.clone(), ..**topic }.into())
}
