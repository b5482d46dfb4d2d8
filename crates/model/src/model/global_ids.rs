//! The form of a GlobalId, and new ones that every export of a model gets alike.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::content::{Contents, Hash, hash};
use super::{Instance, Model};
use crate::step::RecordId;

pub const LENGTH: usize = 22;
const DIGITS: &[u8; 64] = b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

#[inline]
pub fn is_digit(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() | (byte == b'_') | (byte == b'$')
}

#[inline]
pub fn is_well_formed(id: &str) -> bool {
    id.len() == LENGTH
        && id.starts_with(['0', '1', '2', '3'])
        && id.bytes().fold(true, |all, byte| all & is_digit(byte))
}

fn of_number(number: u128) -> String {
    let digit = |place: usize| char::from(DIGITS[(number >> (6 * place)) as usize % DIGITS.len()]);
    (0..LENGTH).rev().map(digit).collect()
}

/// The GlobalId that an exporter meant if it wrote the UUID without packing it.
fn of_uuid(text: &str) -> Option<String> {
    let digits = text.trim_matches(['{', '}']).replace('-', "");
    let is_uuid = digits.len() == 32 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    u128::from_str_radix(&digits, 16).ok().filter(|_| is_uuid).map(of_number)
}

/// Hands out GlobalIds that a model does not have.
pub struct Mint {
    taken: FxHashSet<String>,
    /// How many have been derived from each seed.
    counts: FxHashMap<Hash, u64>,
}

impl Mint {
    pub fn of(model: &Model) -> Self {
        let roots = model.instances_of("IfcRoot").into_iter();
        let taken = roots.filter_map(|root| root.text("GlobalId")).map(Cow::into_owned).collect();
        Self { taken, counts: FxHashMap::default() }
    }

    /// The same seeds in the same order give the same ids.
    pub fn derive(&mut self, seed: Hash) -> String {
        loop {
            let count = self.counts.entry(seed).or_default();
            let id = of_number(u128::from_be_bytes(hash(&[&seed, &count.to_be_bytes()])));
            *count += 1;
            if self.taken.insert(id.clone()) {
                return id;
            }
        }
    }
}

/// A new GlobalId for each instance whose own is unset or malformed, and for all but one of those
/// that share one. Neither instance numbers nor the order of records decide, unless two are alike.
pub fn renewals(model: &Model) -> FxHashMap<RecordId, String> {
    let mut holders = FxHashMap::<_, Vec<_>>::default();
    for root in model.instances_of("IfcRoot") {
        holders.entry(root.text("GlobalId").unwrap_or_default()).or_default().push(root);
    }
    let mut faulty = Vec::from_iter(holders);
    faulty.retain(|(id, holders)| holders.len() > 1 || !is_well_formed(id));
    faulty.sort_by(|(one, _), (other, _)| one.cmp(other));

    let (mut mint, mut contents) = (Mint::of(model), Contents::sorting_every_set(model));
    let mut renewals = FxHashMap::default();
    for (id, mut holders) in faulty {
        if holders.len() > 1 {
            holders.sort_by_cached_key(|&holder| {
                let placement = holder.instance("ObjectPlacement").unwrap_or(holder);
                (!holder.is("IfcObjectDefinition"), seed(&id, holder), contents.of(placement.id()))
            });
        }
        for (place, holder) in holders.into_iter().enumerate() {
            let renewal = match (place, of_uuid(&id)) {
                (0, _) if is_well_formed(&id) => continue,
                (0, Some(meant)) if mint.taken.insert(meant.clone()) => meant,
                // So it outlasts a new name.
                (0, _) if !id.is_empty() => mint.derive(hash(&[id.as_bytes()])),
                _ => mint.derive(seed(&id, holder)),
            };
            renewals.insert(holder.id(), renewal);
        }
    }
    renewals
}

fn seed(id: &str, holder: Instance) -> Hash {
    let [name, tag] = ["Name", "Tag"].map(|attribute| holder.text(attribute).unwrap_or_default());
    hash(&[id, holder.entity().name, &name, &tag].map(str::as_bytes))
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::model::testing::model;
    use crate::schema::Release;

    const SOUND: &str = "3vB2YO$MX4xv5uCqZZG05_";

    /// Each wall's name and the id that it ends up with.
    fn ids(walls: &[(&str, &str)]) -> BTreeMap<String, String> {
        let record =
            |(number, (id, name))| format!("#{number}=IFCWALL('{id}',$,'{name}',$,$,$,$,$,$);");
        let model =
            model(Release::Ifc4, &String::from_iter((1..).zip(walls.iter().copied()).map(record)));
        let mut renewals = renewals(&model);
        let id = |wall: Instance| {
            let id = renewals.remove(&wall.id()).unwrap_or(wall.text("GlobalId").unwrap().into());
            (wall.name().unwrap().into(), id)
        };
        model.instances_of("IfcWall").into_iter().map(id).collect()
    }

    #[test]
    fn another_export_gets_the_same_ids() {
        let mut walls =
            vec![(SOUND, "A"), (SOUND, "B"), ("x", "C"), ("x", "D"), ("", "E"), ("", "F")];
        let first = ids(&walls);
        assert!(first.values().all(|id| is_well_formed(id)));
        assert_eq!(FxHashSet::from_iter(first.values()).len(), walls.len());
        assert_eq!(first.values().filter(|id| *id == SOUND).count(), 1);

        walls.reverse();
        walls.insert(0, ("", "G"));
        let mut second = ids(&walls);
        second.remove("G");
        assert_eq!(second, first);
    }

    #[test]
    fn a_uuid_is_packed() {
        let packed = ids(&[("{ffffffff-ffff-ffff-ffff-ffffffffffc1}", "A")]);
        assert_eq!(packed["A"], "3$$$$$$$$$$$$$$$$$$$$1");
    }
}
