//! Names of files for reports that are sent on, which must not show the sender's folders.

use std::path::{Component, Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};

use super::Unreadable;

/// Whether a path leads outside the working folder, and so tells of the machine.
fn is_private(name: &str) -> bool {
    let path = Path::new(name);
    path.has_root()
        || path.components().any(|it| matches!(it, Component::ParentDir | Component::Prefix(_)))
}

/// The last `parts` parts of a name.
fn tail(name: &str, parts: usize) -> &str {
    name.rmatch_indices('/').nth(parts - 1).map_or(name, |(slash, _)| &name[slash + 1..])
}

/// A name as it was given if that is below the working folder, and else without its folders.
pub fn shareable(name: &str) -> &str {
    if is_private(name) { tail(name, 1) } else { name }
}

/// Text that may mention a file of this name or its neighbours, without their folder.
pub fn without_folder_of(name: &str, text: &str) -> String {
    match &name[..name.len() - shareable(name).len()] {
        "" | "/" => text.into(),
        folder => text.replace(folder, ""),
    }
}

/// The [`shareable`] names of several files. Namesakes keep as many folders as tell them apart.
#[derive(Clone, Default)]
pub struct SharedNames {
    parts: FxHashMap<String, usize>,
}

impl SharedNames {
    pub fn of<'n>(names: impl IntoIterator<Item = &'n str>) -> Self {
        let mut open = Vec::from_iter(FxHashSet::from_iter(names));
        let mut all = Self::default();
        for parts in 1.. {
            let mut holders = FxHashMap::<_, usize>::default();
            open.iter().for_each(|name| *holders.entry(tail(name, parts)).or_default() += 1);
            let settled = open.extract_if(.., |name| holders[tail(name, parts)] == 1);
            all.parts.extend(settled.filter(|it| is_private(it)).map(|it| (it.into(), parts)));
            if open.is_empty() {
                break;
            }
        }
        all
    }

    pub fn of_found(files: &[Result<PathBuf, Unreadable>]) -> Self {
        let names = Vec::from_iter(files.iter().map(super::name_of_found));
        Self::of(names.iter().map(String::as_str))
    }

    pub fn get<'n>(&self, name: &'n str) -> &'n str {
        self.parts.get(name).map_or(shareable(name), |&parts| tail(name, parts))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_keeps_only_the_folders_that_tell_it_apart() {
        let names =
            ["/home/a/x/m.ifc", "/home/a/y/m.ifc", "/home/a/y/n.ifc", "../../p/o.ifc", "own/q.ifc"];
        let shared = SharedNames::of(names.into_iter().chain(names));
        let expected = ["x/m.ifc", "y/m.ifc", "n.ifc", "o.ifc", "own/q.ifc"];
        assert_eq!(names.map(|name| shared.get(name)), expected);
    }
}
