//! What the causes of one file add to the page's 3D view.

use std::io;

use ifclint_check::{Cause, Checked};
use ifclint_model::{Instance, Usage};

use crate::html::view::{SceneFile, View};
use crate::scene::ModelScene;

/// Each cause comes with its key. A file whose causes touch no product is not even meshed.
pub(super) fn add_file(
    view: &mut View,
    file: &SceneFile,
    checked: &Checked,
    causes: &[(usize, Cause)],
    usage: &Usage,
) -> io::Result<()> {
    let elements: Vec<_> =
        causes.iter().map(|(_, cause)| all_elements(cause, checked, usage)).collect();
    if !elements.iter().flatten().any(|element| element.is("IfcProduct")) {
        return Ok(());
    }
    let model = ModelScene::of(&checked.model);
    let highlights = causes
        .iter()
        .zip(&elements)
        .map(|((key, cause), elements)| (*key, model.highlight(checked, cause, elements)));
    view.add(file, &model.scene, highlights.collect())
}

/// A cause's elements, even beyond the limit of `usage`: one that stayed grey would look sound.
fn all_elements<'m>(
    cause: &'m Cause,
    checked: &'m Checked,
    usage: &Usage<'m>,
) -> Vec<Instance<'m>> {
    match usage.together(cause.findings.iter().filter_map(|finding| finding.instance)) {
        users if users.is_complete => users.elements,
        _ => checked.elements_of([cause]).elements,
    }
}
