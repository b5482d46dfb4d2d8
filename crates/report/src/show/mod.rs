//! What `show` says about the instances that a number, a GlobalId or a name stands for.
//!
//! `lookup` finds their records, and those make an [`Inspection`] of a checked model. Its two
//! writers, `text` and `json`, draw on the same facts: `record` names and places a record, `links`
//! has its users and walks on to a depth, `values` reads its attributes with their units, `element`
//! has an object's place, data and box, and `findings` says what the check holds against it.
//!
//! Text is for reading, and `rows` cuts every list short. JSON cuts only what could outgrow the model.

mod element;
mod findings;
mod json;
mod links;
mod lookup;
mod record;
mod rows;
mod text;
mod values;

use ifclint_check::Checked;
use ifclint_model::Message;
use ifclint_model::step::RecordId;

use record::Entry;

pub struct Inspection<'c> {
    checked: &'c Checked,
    query: String,
    /// In file order; at least one.
    matches: Vec<RecordId>,
    /// Instances whose name is the query, where that was taken for a number or an id.
    namesakes: Vec<RecordId>,
    /// How many references are followed from each match.
    pub depth: usize,
}

impl<'c> Inspection<'c> {
    /// Says why, if the query stands for nothing.
    pub fn of(checked: &'c Checked, query: &str) -> Result<Self, Message> {
        let lookup::Found { matches, namesakes } = lookup::find(checked, query)?;
        Ok(Self { checked, query: query.into(), matches, namesakes, depth: 0 })
    }

    /// The number after `#` of each match.
    pub fn numbers(&self) -> impl ExactSizeIterator<Item = u64> {
        self.matches.iter().map(|&id| self.entry(id).number())
    }

    fn entry(&self, id: RecordId) -> Entry<'c> {
        Entry { model: &self.checked.model, id }
    }
}
