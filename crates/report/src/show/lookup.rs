//! From what a user types to the records that it stands for.

use ifclint_check::Checked;
use ifclint_model::message::Value;
use ifclint_model::step::RecordId;
use ifclint_model::{Message, Model, global_ids, message, words};

use super::record::Entry;

pub struct Found {
    pub matches: Vec<RecordId>,
    pub namesakes: Vec<RecordId>,
}

/// The first reading that fits anything counts: an id, a number, a GlobalId, a name, and last a name
/// in other capitals.
pub fn find(checked: &Checked, query: &str) -> Result<Found, Message> {
    let (model, file) = (&*checked.model, &checked.name);
    if !checked.is_ifc() {
        return Err(match checked.export_failure() {
            Some(reason) => message!("{file} cannot be read as IFC: {reason}", file, reason),
            None => message!("{file} is not a model", file),
        });
    }
    let all = |fits: &dyn Fn(Entry) -> bool| {
        Vec::from_iter(model.record_ids().filter(|&id| fits(Entry { model, id })))
    };
    let named = |fits: &dyn Fn(&str) -> bool| {
        all(&|entry| entry.instance().and_then(|it| it.name()).is_some_and(|name| fits(&name)))
    };
    let id = query.strip_prefix('#').unwrap_or(query);
    let (number, lower_case) = (id.parse::<u64>().ok(), query.to_lowercase());
    let readings: [&dyn Fn() -> Vec<RecordId>; 5] = [
        &|| all(&|entry| model.is_xml() && entry.written_id().is_some_and(|own| own == id)),
        &|| all(&|entry| number.is_some_and(|number| number == entry.number())),
        &|| all(&|entry| has_global_id(entry, query)),
        &|| named(&|name| name == query),
        &|| named(&|name| name.trim().to_lowercase() == lower_case.trim()),
    ];
    let found = readings.iter().map(|reading| reading()).find(|matches| !matches.is_empty());
    let matches = found.ok_or_else(|| nothing_found(model, file, query))?;
    let mut namesakes = named(&|name| name == query);
    namesakes.retain(|id| matches.binary_search(id).is_err());
    Ok(Found { matches, namesakes })
}

fn has_global_id(entry: Entry, wanted: &str) -> bool {
    match entry.instance() {
        Some(instance) => instance.text("GlobalId").is_some_and(|own| own == wanted),
        None => wanted.len() == global_ids::LENGTH && entry.written().contains(wanted),
    }
}

fn nothing_found(model: &Model, file: &str, query: &str) -> Message {
    let is_number = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
    if query.strip_prefix('#').is_some_and(is_number) {
        return message!("{file} has no instance {query}", file, query = Value::clipped(query));
    }
    let instances = model.record_ids().filter_map(|id| model.instance(id));
    let known = Vec::from_iter(instances.flat_map(|it| [it.name(), it.text("GlobalId")]).flatten());
    let (known, bare) = (|| known.iter().map(|it| &**it), words::bare(query));
    let respelt = known().find(|it| !bare.is_empty() && words::bare(it) == bare);
    let nearest = respelt.or_else(|| words::nearest(query, known()));
    let query = Value::quoted(query);
    let failure =
        message!("{file} has no instance with the number, GlobalId or name {query}", file, query);
    match nearest.map(Value::quoted) {
        Some(nearest) => message!("{failure}; did you mean {nearest}?", failure, nearest),
        None => failure,
    }
}
