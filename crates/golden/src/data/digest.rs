//! Short stand-ins for values: a fingerprint to compare within a tolerance, and a hash to sort by.

use std::hash::{BuildHasher, Hash, Hasher};

use ifclint_geometry::Fingerprint;
use rustc_hash::{FxBuildHasher, FxHasher};

use super::value::{DEGREES, MILLIMETRES};
use super::{Content, DataTopic, FactValue, Nameplate};

impl FactValue {
    /// Goldens store it, so every detail here is part of their format.
    pub(super) fn fingerprint(&self) -> Fingerprint {
        let tagged = |tag, rest| Fingerprint::of_list([Fingerprint::of_word(tag), rest]);
        let own = match &self.content {
            Content::Text(text) => Fingerprint::of_word(text),
            Content::Truth(truth) => Fingerprint::of_word(match truth {
                Some(true) => ".T.",
                Some(false) => ".F.",
                None => ".U.",
            }),
            Content::Number(number, unit) => Fingerprint::of_measure(self.as_length(*number, unit)),
            Content::Object(target) => tagged(&target.entity, Fingerprint::of_word(&target.name)),
            Content::Point(vector) | Content::Direction(vector) => {
                Fingerprint::of_measures(vector.to_array())
            }
            Content::Frame(frame) => Fingerprint::of_frame(frame),
            Content::Record(record) => {
                let fields = record.fields.iter();
                let fields =
                    fields.flat_map(|(name, it)| [Fingerprint::of_word(name), it.fingerprint()]);
                Fingerprint::of_list(
                    [Fingerprint::of_word(&record.entity)].into_iter().chain(fields),
                )
            }
            Content::List(members) => Fingerprint::of_list(members.iter().map(Self::fingerprint)),
            Content::Set(members) => Fingerprint::of_set(members.iter().map(Self::fingerprint)),
            Content::Digest(fingerprint) => **fingerprint,
        };
        if self.data_type.is_empty() { own } else { tagged(&self.data_type, own) }
    }

    /// So that one tolerance in metres suits every number.
    pub(super) fn as_length(&self, number: f64, unit: &str) -> f64 {
        match unit {
            MILLIMETRES => number / 1e3,
            DEGREES => number.to_radians(),
            // The noise of a conversion grows with the size.
            _ if self.is_convertible() => number.asinh(),
            _ => number,
        }
    }

    /// Hashes all that must be equal, and hands out each number as a length. The members of a set
    /// are hashed in no order. `object` says what a link is known by.
    pub(super) fn outline(
        &self,
        hasher: &mut FxHasher,
        object: &impl Fn(&Nameplate) -> u64,
        number: &mut impl FnMut(f64),
    ) {
        match &self.content {
            Content::Text(text) => text.hash(hasher),
            Content::Truth(truth) => truth.hash(hasher),
            Content::Number(own, unit) => number(self.as_length(*own, unit)),
            Content::Object(target) => object(target).hash(hasher),
            Content::Point(vector) | Content::Direction(vector) => {
                vector.to_array().into_iter().for_each(number)
            }
            Content::Frame(frame) => frame.to_cols_array().into_iter().for_each(number),
            Content::Digest(fingerprint) => {
                fingerprint.structure.hash(hasher);
                number(fingerprint.rank());
            }
            Content::Set(members) => {
                let hashes = members.iter().map(|member| {
                    let mut own = FxHasher::default();
                    member.outline(&mut own, object, number);
                    own.finish()
                });
                hashes.fold(0, u64::wrapping_add).hash(hasher);
            }
            Content::Record(_) | Content::List(_) => {
                self.inner().for_each(|inner| inner.outline(hasher, object, number));
            }
        }
    }
}

impl DataTopic {
    /// Equal topics have the same hash.
    pub(super) fn hash_exactly(&self, hasher: &mut FxHasher) {
        self.hash_with(hasher, &|target| FxBuildHasher.hash_one(target), f64::to_bits);
    }

    /// Blind to GlobalIds, and mostly to the last digits of numbers.
    pub(super) fn hash_roughly(&self, hasher: &mut FxHasher) {
        /// Moves the boundaries off round numbers, where noise would decide the digits.
        const OFFSET: f64 = 0.137;
        const STEPS_PER_METRE: f64 = 1e4;
        let steps = |number: f64| ((number * STEPS_PER_METRE + OFFSET).round() + 0.0).to_bits();
        self.hash_with(hasher, &|target| FxBuildHasher.hash_one(&target.name), steps);
    }

    fn hash_with(
        &self,
        hasher: &mut FxHasher,
        object: &impl Fn(&Nameplate) -> u64,
        bits: impl Fn(f64) -> u64,
    ) {
        let mut numbers = FxHasher::default();
        self.key().hash(hasher);
        for fact in &self.facts {
            fact.name.hash(hasher);
            // Round numbers differ only in their high bits, of which a fast hasher makes little.
            let number = &mut |number| bits(number).to_be_bytes().hash(&mut numbers);
            fact.values.iter().for_each(|value| value.outline(hasher, object, number));
        }
        numbers.finish().hash(hasher);
    }
}
