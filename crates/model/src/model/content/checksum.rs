//! One number for all the measures that a hash of the content leaves out.
//!
//! It moves about as far as any one of them does, in metres and radians, and next to nothing for
//! noise. Stored baselines and case files depend on every detail here.

use std::ops::Range;

use glam::DVec3;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{DEPTH, is_axis, is_unit};
use crate::model::{Instance, Model};
use crate::schema::Type;
use crate::step::{Kind, RecordId, Value};

/// What these are in depends on the curve, the map or the exporter, so they do not count.
const UNSTEADY: [&str; 3] = ["IfcParameterValue", "Magnitude", "Scale"];

/// In hundredths of a millimetre.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Checksum(pub i64);

impl Checksum {
    const TOLERANCE: i64 = 10;

    /// The least and the greatest that stand for the same measures.
    fn window(self) -> [Self; 2] {
        [self.0.saturating_sub(Self::TOLERANCE), self.0.saturating_add(Self::TOLERANCE)].map(Self)
    }

    /// Those of the `sorted` items whose checksum matches. Having none matches only having none.
    pub fn matching<T>(
        own: Option<Self>,
        sorted: &[T],
        of: impl Fn(&T) -> Option<Self>,
    ) -> Range<usize> {
        let [least, greatest] = own.map_or([None; 2], |own| own.window().map(Some));
        sorted.partition_point(|it| of(it) < least)..sorted.partition_point(|it| of(it) <= greatest)
    }
}

pub struct Checksums<'m> {
    model: &'m Model,
    known: FxHashMap<(RecordId, u8), f64>,
}

impl<'m> Checksums<'m> {
    pub fn new(model: &'m Model) -> Self {
        Self { model, known: FxHashMap::default() }
    }

    /// Of some records, in no order.
    pub fn of(&mut self, records: impl IntoIterator<Item = RecordId>) -> Checksum {
        const STEPS_PER_METRE: f64 = 1e5;
        let sum = in_no_order(records.into_iter().map(|id| self.record(id, DEPTH)));
        Checksum((sum * STEPS_PER_METRE).round() as i64)
    }

    fn record(&mut self, id: RecordId, depth: u8) -> f64 {
        let has_measures = |it: &Instance| {
            depth > 0 && !it.is("IfcObjectDefinition") && (depth == DEPTH || !is_unit(*it))
        };
        let Some(instance) = self.model.instance(id).filter(has_measures) else { return 0.0 };
        if let Some(&known) = self.known.get(&(id, depth)) {
            return known;
        }
        let values = instance.entity().attributes.iter().zip(instance.values().iter());
        let sum = in_order(values.map(|(attribute, value)| match attribute.name {
            name if UNSTEADY.contains(&name) => 0.0,
            name if is_axis(instance, name) => departure(instance, name),
            "Precision" => {
                value.number().map_or(0.0, |it| (it * self.model.units().length.scale).asinh())
            }
            _ => self.value(instance, attribute.ty, value, depth - 1),
        }));
        self.known.insert((id, depth), sum);
        sum
    }

    fn value(&mut self, owner: Instance<'m>, ty: Type, value: Value<'m>, depth: u8) -> f64 {
        if let Some(id) = value.reference() {
            return self.record(id, depth);
        }
        if let Some(items) = value.untyped().list() {
            let (item, is_ordered) = self.model.schema().items_of(ty);
            let is_ordered = is_ordered && items.iter().any(|item| item.kind() != Kind::Reference);
            let sums = items.iter().map(|it| self.value(owner, item, it, depth));
            return if is_ordered { in_order(sums) } else { in_no_order(sums) };
        }
        if value.untyped().kind() != Kind::Real {
            return 0.0;
        }
        let datum = owner.data().datum(value, Some(ty), owner.instance("Unit"));
        match datum.content.number() {
            _ if datum.data_type.is_some_and(|named| UNSTEADY.contains(&named.name)) => 0.0,
            Some(length) if datum.si_symbol() == Some("m") => length,
            // The noise of a conversion grows with the size.
            number => number.map_or(0.0, f64::asinh),
        }
    }
}

/// How far an axis is from its default, which is no way if it is unset.
fn departure(placement: Instance, axis: &str) -> f64 {
    let stated = |name| placement.instance(name)?.direction();
    let default = match axis {
        "Axis" | "Axis3" => DVec3::Z,
        "Axis2" => DVec3::Y,
        _ if stated("Axis").is_some_and(|z| z.x.abs() > 0.999_999) => DVec3::Y,
        _ => DVec3::X,
    };
    stated(axis).map_or(0.0, |direction| in_order((direction - default).to_array().into_iter()))
}

/// Each counts by a factor of its own, so that a change to one does not make up for another.
fn in_order(sums: impl Iterator<Item = f64>) -> f64 {
    const GOLDEN_RATIO: f64 = 1.618_033_988_749_895;
    sums.zip(1_u32..)
        .map(|(sum, place)| sum * (0.5 + (f64::from(place) * GOLDEN_RATIO).fract()))
        .sum()
}

/// Each goes through a wave, for the same reason.
fn in_no_order(sums: impl Iterator<Item = f64>) -> f64 {
    const WAVENUMBER: f64 = 7.3;
    sums.map(|sum| sum + 0.5 * (sum * WAVENUMBER).sin() / WAVENUMBER).sum()
}
