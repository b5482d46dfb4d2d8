//! Short stand-ins for values: a fingerprint to compare within a tolerance, and a hash to sort by.

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash, Hasher};

use ifclint_geometry::Fingerprint;
use rustc_hash::{FxBuildHasher, FxHasher};

use super::value::{DEGREES, MILLIMETRES};
use super::{Content, Fact, FactValue, Nameplate};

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

    /// An order for the members of a set that neither the file nor noise decides.
    pub(super) fn order(&self, other: &Self) -> Ordering {
        use Content::*;
        let numbers = |own: &[f64], others: &[f64]| {
            own.iter().map(|&it| steps(it)).cmp(others.iter().map(|&it| steps(it)))
        };
        let within = || {
            let mut orders = self.inner().zip(other.inner()).map(|(own, others)| own.order(others));
            orders
                .find(|order| order.is_ne())
                .unwrap_or_else(|| self.inner().count().cmp(&other.inner().count()))
        };
        match (&self.content, &other.content) {
            (Text(own), Text(others)) => own.cmp(others),
            (Number(own, _), Number(others, _)) => own.total_cmp(others),
            (Object(own), Object(others)) => own.cmp(others),
            (Point(own), Point(others)) | (Direction(own), Direction(others)) => {
                numbers(&own.to_array(), &others.to_array())
            }
            (Frame(own), Frame(others)) => numbers(&own.to_cols_array(), &others.to_cols_array()),
            (Digest(own), Digest(others)) => {
                (own.structure, steps(own.rank())).cmp(&(others.structure, steps(others.rank())))
            }
            (Record(own), Record(others)) => own.entity.cmp(&others.entity).then_with(within),
            (List(_), List(_)) | (Set(_), Set(_)) => within(),
            (Truth(own), Truth(others)) => own.cmp(others),
            (own, others) => <&str>::from(own).cmp(others.into()),
        }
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

impl Fact {
    /// Equal facts have the same.
    pub(super) fn exact_hash(&self) -> u64 {
        self.hash_with(&|target| FxBuildHasher.hash_one(target), f64::to_bits)
    }

    /// Blind to GlobalIds, and mostly to the last digits of numbers.
    pub(super) fn rough_hash(&self) -> u64 {
        self.hash_with(&|target| FxBuildHasher.hash_one(&target.name), |it| steps(it) as u64)
    }

    fn hash_with(&self, object: &impl Fn(&Nameplate) -> u64, bits: impl Fn(f64) -> u64) -> u64 {
        let (mut hasher, mut numbers) = (FxHasher::default(), FxHasher::default());
        (self.kind as u8, &self.name).hash(&mut hasher);
        // Round numbers differ only in their high bits, of which a fast hasher makes little.
        let number = &mut |number| bits(number).to_be_bytes().hash(&mut numbers);
        for value in &self.values {
            value.data_type.len().hash(&mut hasher);
            value.outline(&mut hasher, object, number);
        }
        numbers.finish().hash(&mut hasher);
        hasher.finish()
    }
}

/// In tenths of a millimetre.
fn steps(length: f64) -> i64 {
    /// Moves the boundaries off round numbers, where noise would decide the digits.
    const OFFSET: f64 = 0.137;
    (length * 1e4 + OFFSET).round() as i64
}
