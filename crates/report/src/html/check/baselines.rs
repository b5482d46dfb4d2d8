//! The baselines that the page carries, as far as it has room for them.

use std::io;

use ifclint_check::Checked;
use minijinja::{Value, context};

use crate::carried::{OPENING_TAG, pack};
use crate::html::page;

const ROOM: usize = page::ROOM / 2;

#[derive(Default)]
pub(super) struct Baselines {
    scripts: String,
    /// How many files have none.
    missing: usize,
}

impl Baselines {
    pub fn add(&mut self, name: &str, checked: &Checked) -> io::Result<()> {
        let script = format!("{OPENING_TAG}{}</script>", pack(name, checked)?);
        match self.size() + script.len() <= ROOM {
            true => self.scripts += &script,
            false => self.missing += 1,
        }
        Ok(())
    }

    /// The bytes that it takes in the page.
    pub fn size(&self) -> usize {
        self.scripts.len()
    }

    pub fn value(&self) -> Value {
        context! { scripts => Value::from_safe_string(self.scripts.clone()), missing => self.missing }
    }
}
