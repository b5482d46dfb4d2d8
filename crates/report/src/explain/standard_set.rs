//! What `explain` says about one of the standard's property sets or quantity sets.

use std::io::{self, Write};

use ifclint_check::rules::RuleSet;
use ifclint_model::message::{Joint, Value};
use ifclint_model::schema::Release;
use ifclint_model::schema::standard_sets::{self, StandardProperty, StandardSet};
use ifclint_model::{Message, message};

use super::versions::Versions;
use super::{deprecation, list, or_else};
use crate::say;

/// The standard reserves the prefix for its quantity sets.
pub fn is_of_quantities(name: &str) -> bool {
    name.starts_with("Qto_")
}

pub fn explain(out: &mut impl Write, name: &str, rules: &RuleSet) -> io::Result<()> {
    let versions = Versions::of(|release| {
        let mut sets = standard_sets::of(release).iter();
        sets.find_map(|(own, set)| own.eq_ignore_ascii_case(name).then_some(set))
    });
    let schemas = versions.releases();
    let (title, heading) = match is_of_quantities(name) {
        true => {
            (message!("{name} (quantity set, in {schemas})", name, schemas), message!("Quantities"))
        }
        false => {
            (message!("{name} (property set, in {schemas})", name, schemas), message!("Properties"))
        }
    };
    writeln!(out, "{}", say(&title))?;
    let remarks = versions.gather(|release, set| {
        let is_deprecated = deprecation::includes_set(rules, release, name);
        let remarks = [
            is_deprecated.then(|| message!("It is deprecated")),
            set.occurrences_only.then(|| message!("It is for occurrences, and not for types")),
        ];
        remarks.iter().flatten().map(say).collect()
    });
    remarks.iter().try_for_each(|line| writeln!(out, "{line}."))?;
    writeln!(out)?;

    let none = &message!("None");
    list(out, &message!("Applies to"), &or_else(versions.sorted(targets), none))?;
    list(out, &heading, &or_else(versions.table(members), none))
}

fn targets(_: Release, set: &StandardSet) -> Vec<String> {
    let targets = set.targets.iter().map(|target| match &target.predefined {
        Some(item) => say(&message!("{entity}, for {item}", entity = &target.entity, item)),
        None => target.entity.clone(),
    });
    targets.collect()
}

fn members(_: Release, set: &'static StandardSet) -> Vec<(&'static str, String)> {
    set.members.iter().map(|(name, member)| (&**name, say(&declaration(member)))).collect()
}

fn declaration(member: &StandardProperty) -> Message {
    let kind = &member.entity;
    match member.data_type() {
        _ if kind.is_empty() => message!("of any kind"),
        None => Message::verbatim(kind),
        Some(data_type) if member.values.is_empty() => {
            message!("{kind} of {data_type}", kind, data_type)
        }
        Some(data_type) => {
            let values = Value::joined(&member.values, Joint::Or);
            message!("{kind} of {data_type}: {values}", kind, data_type, values)
        }
    }
}
