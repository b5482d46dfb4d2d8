//! The 3D view of a page and its still pictures, within their share of the page.
//!
//! [`View`] takes a scene for each file. `plan` chooses what of it fits, and `pack` writes that as
//! the scripts in `assets/view` read it. A card of the page and its highlight have the same key.

mod pack;
mod plan;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::io;

use ifclint_model::words::{self, printable};
use indexmap::IndexSet;
use minijinja::{Value, context};
use rayon::prelude::*;

use super::page;
use crate::picture::{self, Rgb};
use crate::scene::{Highlight, Scene, Still, Stills, Tint};

/// Of a file's room on the page, its scene may take this many sixteenths.
const SCENE_SHARE: usize = 6;
/// And its stills this many. The rest is for its cards.
const STILLS_SHARE: usize = 3;
/// For the whole page, since each takes time to draw.
const MAX_STILLS: usize = 60;
const STILL_SIZE: [usize; 2] = [480, 300];

#[derive(Default)]
pub(super) struct View {
    scenes: Vec<Value>,
    /// Those that share a scene, and can be hidden in it.
    models: Vec<Value>,
    /// Files that had something to show, and no room for it.
    unshown_files: usize,
    /// By key. `None` where there was no room.
    stills: BTreeMap<usize, Option<Value>>,
    size: usize,
}

/// The file that a scene is of. That of a delivery names its models itself.
pub(super) struct SceneFile<'a> {
    pub name: &'a str,
    /// Its place among the files that the page lists.
    pub index: usize,
    /// The bytes that it has on the page.
    pub room: usize,
}

impl SceneFile<'_> {
    pub const ONLY: Self = Self { name: "", index: 0, room: page::ROOM };

    /// The places of the files that are shown, as the scripts read them, and their names.
    fn showing(&self, scene: &Scene, models: impl Iterator<Item = usize>) -> (String, String) {
        if scene.models.is_empty() {
            return (self.index.to_string(), printable(self.name).into());
        }
        let models = IndexSet::<_>::from_iter(models);
        let names = Vec::from_iter(models.iter().filter_map(|model| scene.models.get(model)));
        let names = words::listed(names.into_iter(), "and");
        (Vec::from_iter(models.iter().map(usize::to_string)).join(" "), printable(&names).into())
    }
}

impl View {
    /// Each highlight comes with its key, the most important first.
    pub fn add(
        &mut self,
        file: &SceneFile,
        scene: &Scene,
        mut highlights: Vec<(usize, Highlight)>,
    ) -> io::Result<()> {
        highlights.retain(|(_, highlight)| !highlight.actors.is_empty());
        if highlights.is_empty() {
            return Ok(());
        }
        self.add_stills(file, scene, &highlights)?;
        let keys = highlights.iter().map(|(key, _)| key.to_string());
        let (name, keys) = (printable(file.name), keys.collect::<Vec<_>>().join(" "));
        let room = (file.room / 16 * SCENE_SHARE).saturating_sub(name.len() + keys.len());
        let Some(packed) = pack::within(room, scene, &highlights)? else {
            self.unshown_files += 1;
            return Ok(());
        };
        self.size += packed.len() + name.len() + keys.len();
        let packed = Value::from_safe_string(packed);
        let models = scene.models.iter().map(|(file, it)| context! { file, name => printable(it) });
        self.models.extend(models);
        let (files, _) = file.showing(scene, scene.models.keys().copied());
        self.scenes.push(context! { name, files, keys, packed });
        Ok(())
    }

    /// A still alone, for what the view puts together by itself.
    pub fn add_still(&mut self, key: usize, scene: &Scene, highlight: Highlight) -> io::Result<()> {
        match highlight.actors.is_empty() {
            true => Ok(()),
            false => self.add_stills(&SceneFile::ONLY, scene, &[(key, highlight)]),
        }
    }

    /// A cause that several files have keeps the still of the first.
    fn add_stills(
        &mut self,
        file: &SceneFile,
        scene: &Scene,
        highlights: &[(usize, Highlight)],
    ) -> io::Result<()> {
        let lacking = highlights.iter().filter(|(key, _)| !self.stills.contains_key(key));
        let lacking: Vec<_> = lacking.collect();
        let count = MAX_STILLS.saturating_sub(self.stills.len());
        let stills = Stills::new(scene, STILL_SIZE);
        let drawn = lacking.par_iter().take(count).map(|(_, highlight)| stills.draw(highlight));
        let mut drawn = drawn.collect::<io::Result<Vec<_>>>()?.into_iter();
        let limit = self.size + file.room / 16 * STILLS_SHARE;
        for (key, highlight) in lacking {
            let still = drawn.next().filter(|_| self.size < limit);
            let figure = still.map(|still| self.figure(&still, file, scene, highlight));
            self.stills.insert(*key, figure);
        }
        Ok(())
    }

    fn figure(
        &mut self,
        still: &Still,
        file: &SceneFile,
        scene: &Scene,
        highlight: &Highlight,
    ) -> Value {
        let source = picture::data_uri(&still.png);
        self.size += source.len();
        let actors = || highlight.actors.iter();
        let tints = Tint::ALL.into_iter().filter(|&tint| actors().any(|(_, own)| *own == tint));
        let (files, names) = file.showing(scene, actors().map(|&(it, _)| scene.actors[it].model));
        context! {
            source => Value::from_safe_string(source),
            width => STILL_SIZE[0],
            height => STILL_SIZE[1],
            files,
            names,
            tints => Value::from_iter(tints.map(swatch)),
            is_of_first => still.is_of_first && highlight.pairs.len() != 1,
            has_pairs => !highlight.pairs.is_empty(),
            is_marked => !highlight.markers.is_empty(),
            has_stand_in => actors().any(|&(actor, _)| scene.actors[actor].is_stand_in),
        }
    }

    /// The bytes that it takes in the page.
    pub fn size(&self) -> usize {
        self.size
    }

    pub fn still(&self, key: usize) -> Option<Value> {
        self.stills.get(&key).cloned().flatten()
    }

    /// For `view.html`, if there is anything to show. `script` ties the view to the page's cards.
    pub fn value(&self, script: &str) -> Option<Value> {
        (!self.stills.is_empty()).then(|| {
            context! {
                scenes => Value::from_iter(self.scenes.iter().cloned()),
                models => Value::from_iter(self.models.iter().cloned()),
                unshown_files => self.unshown_files,
                undrawn => self.stills.values().filter(|still| still.is_none()).count(),
                tints => Value::from_iter(Tint::ALL.map(swatch)),
                style => Value::from_safe_string(page::VIEW_STYLE.into()),
                script => Value::from_safe_string([page::VIEW_SCRIPT, script].concat()),
            }
        })
    }
}

pub(super) fn swatch(tint: Tint) -> Value {
    let [red, green, blue]: Rgb = tint.colour();
    let colour = format!("#{red:02x}{green:02x}{blue:02x}");
    context! { name => tint.name(), label => tint.label(), colour }
}
