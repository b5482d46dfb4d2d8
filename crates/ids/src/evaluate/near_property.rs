//! Where a missing property is to be found instead, or under what name.

use ifclint_model::data::{Data, Property};
use ifclint_model::message::Value;
use ifclint_model::{Message, message, words};

use crate::specification::PropertyFacet;

/// `found` are the properties that the facet names, which some other set may have.
pub(super) fn missing(facet: &PropertyFacet, found: &[Property], data: &Data) -> Message {
    let lacking_set = facet.set_without(found, data);
    if let Some(set) = lacking_set.as_ref().filter(|_| !found.is_empty()) {
        return message!("{set} lacks it", set = Value::quoted(set));
    }
    let wanted_set = facet.set.described(None);
    let elsewhere = data.properties(|_| true, |name| facet.name.admits_text(name));
    let distance = |property: &&Property| {
        let distances = facet
            .set
            .option_texts()
            .map(|set| strsim::osa_distance(set, &words::clip(&property.set)));
        distances.min()
    };
    if let Some(Property { set, name, .. }) = elsewhere.iter().min_by_key(distance) {
        return message!(
            "{name} is in {set}, not {wanted_set}",
            name = Value::clipped(name),
            set = Value::quoted(set),
            wanted_set
        );
    }
    let Some(set) = lacking_set else {
        let names = data.set_names();
        let near = facet
            .set
            .only()
            .and_then(|wanted| words::nearest(wanted, names.iter().map(|it| &**it)));
        return match near.map(Value::quoted) {
            Some(near) => message!("there is no set {wanted_set}, only {near}", wanted_set, near),
            None => message!("there is no set {wanted_set}", wanted_set),
        };
    };
    let neighbours = data.properties(|name| name == set, |_| true);
    let near = facet
        .name
        .only()
        .and_then(|wanted| words::nearest(wanted, neighbours.iter().map(|it| &*it.name)));
    match near {
        Some(near) => {
            message!(
                "{set} has {near}, not {wanted}",
                set = Value::quoted(&set),
                near = Value::quoted(near),
                wanted = facet.name.described(None)
            )
        }
        None => message!("{set} lacks it", set = Value::quoted(&set)),
    }
}
