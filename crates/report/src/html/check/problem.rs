//! What the card of a problem has beyond that of a cause.

use ifclint_check::{Delivery, Problem};
use ifclint_model::words::{clip, printable};
use indexmap::IndexSet;
use minijinja::{Value, context};

use super::delivery::{ModelPair, is_of_whole_model};
use crate::check::entry_facts;
use crate::say_printably;

/// The waiver on a card names the elements of this many findings.
const MAX_WAIVED: usize = 20;

pub(super) fn value(delivery: &Delivery, problem: &Problem) -> Value {
    let (entries, worst) = (&problem.entries, problem.entries.first());
    let pairs = entries.iter().filter_map(ModelPair::of).map(ModelPair::key);
    let parties = entries.iter().take(MAX_WAIVED).flat_map(|it| [it.own(), it.other]);
    let global_ids = parties.filter_map(|party| delivery.instance(party?)?.text("GlobalId"));
    let global_ids = global_ids.map(|id| printable(&clip(&id)).into_owned());
    let worst_clash = worst.filter(|it| it.overlap.is_some());
    context! {
        pairs => Value::from_iter(IndexSet::<_>::from_iter(pairs)),
        are_clashes => entries.iter().all(|it| it.overlap.is_some()),
        is_of_whole_model => is_of_whole_model(delivery, problem),
        is_consequence => problem.is_consequence,
        facts => worst_clash.map(|it| say_printably(&entry_facts(delivery, it))),
        // A JSON string is one in YAML too, whatever the file is called.
        file => worst.map(|it| serde_json::json!(printable(delivery.name(it.model))).to_string()),
        global_ids => Value::from_iter(IndexSet::<_>::from_iter(global_ids)),
        unnamed => entries.len().saturating_sub(MAX_WAIVED),
    }
}
