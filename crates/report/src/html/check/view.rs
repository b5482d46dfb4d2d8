//! What the causes of a file, or the problems and causes of a delivery, add to the page's 3D view.

use std::io;

use ifclint_check::{Delivery, Problem};
use ifclint_model::Instance;
use indexmap::IndexMap;

use super::cards::FileCauses;
use crate::html::view::{SceneFile, View};
use crate::scene::{Cast, DeliveryScene, Highlight, ModelScene};

/// So many problems get their stills before the causes do.
const LEADING_PROBLEMS: usize = 30;

/// A file whose causes touch no product is not even meshed.
pub(super) fn add_file(view: &mut View, file: &SceneFile, causes: &FileCauses) -> io::Result<()> {
    let elements = causes.elements();
    if !elements.iter().flatten().any(|element| element.is("IfcProduct")) {
        return Ok(());
    }
    let model = ModelScene::of(&causes.checked.model);
    view.add(file, &model.scene, causes.highlights(&model.cast, &elements))
}

/// All models share one scene. Each of the `carded` problems comes with its key.
pub(super) fn add_delivery(
    view: &mut View,
    room: usize,
    delivery: &Delivery,
    carded: &[(usize, &Problem)],
    files: &[FileCauses],
) -> io::Result<()> {
    let mut shapes = DeliveryScene::of(delivery, carded.iter().map(|&(_, problem)| problem));
    let of_problems =
        carded.iter().map(|&(key, it)| (key, shapes.highlight(delivery, it, &it.entries)));
    let mut highlights = Vec::from_iter(of_problems);
    let further = highlights.split_off(LEADING_PROBLEMS.min(carded.len()));

    let mut of_causes = IndexMap::<_, Highlight>::new();
    for causes in files {
        let Some(cast) = shapes.cast(causes.file) else { continue };
        for (key, Highlight { actors, markers, .. }) in causes.highlights(cast, &causes.elements())
        {
            let shared = of_causes.entry(key).or_default();
            shared.actors.extend(actors);
            shared.markers.extend(markers);
        }
    }
    highlights.extend(of_causes.into_iter().chain(further));
    view.add(&SceneFile { room, ..SceneFile::ONLY }, &shapes.scene, highlights)
}

impl FileCauses<'_> {
    /// Those of each cause, even beyond the limit of `usage`: one that stayed grey would look sound.
    fn elements(&self) -> Vec<Vec<Instance<'_>>> {
        Vec::from_iter(self.keyed.iter().map(|(_, cause)| {
            match self.usage.together(cause.findings.iter().filter_map(|it| it.instance)) {
                users if users.is_complete => users.elements,
                _ => self.checked.elements_of([cause]).elements,
            }
        }))
    }

    fn highlights(&self, cast: &Cast, elements: &[Vec<Instance>]) -> Vec<(usize, Highlight)> {
        let causes = self.keyed.iter().zip(elements);
        causes.map(|((key, cause), own)| (*key, cast.highlight(self.checked, cause, own))).collect()
    }
}
