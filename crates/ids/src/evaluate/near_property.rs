//! Where a missing property is to be found instead, or under what name.

use ifclint_model::data::{Data, Property};
use ifclint_model::words::{self, quoted};

use crate::specification::PropertyFacet;

/// `found` are the properties that the facet names, which some other set may have.
pub(super) fn missing(facet: &PropertyFacet, found: &[Property], data: &Data) -> String {
    let lacking_set = facet.set_without(found, data);
    if let Some(set) = lacking_set.as_ref().filter(|_| !found.is_empty()) {
        return format!("{} lacks it", quoted(set));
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
        return format!("{} is in {}, not {wanted_set}", words::clip(name), quoted(set));
    }
    let Some(set) = lacking_set else {
        let names = data.set_names();
        let near = facet
            .set
            .only()
            .and_then(|wanted| words::nearest(wanted, names.iter().map(|it| &**it)));
        let hint = near.map(|near| format!(", only {}", quoted(near))).unwrap_or_default();
        return format!("there is no set {wanted_set}{hint}");
    };
    let neighbours = data.properties(|name| name == set, |_| true);
    let near = facet
        .name
        .only()
        .and_then(|wanted| words::nearest(wanted, neighbours.iter().map(|it| &*it.name)));
    match near {
        Some(near) => {
            format!("{} has {}, not {}", quoted(&set), quoted(near), facet.name.described(None))
        }
        None => format!("{} lacks it", quoted(&set)),
    }
}
