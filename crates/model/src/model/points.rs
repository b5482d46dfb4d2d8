//! The coordinates of points, decoded once, since each serves several faces and several rules.

use std::sync::OnceLock;

use glam::DVec3;

use super::{Instance, Model};
use crate::step::{RecordId, Value};

/// As many records as a byte can number.
const BLOCK: usize = 256;

/// A block of records is decoded when one of its points is first needed.
pub(super) struct Points(Box<[OnceLock<Box<Block>>]>);

struct Block {
    /// For each record, its place in `points`, or a place beyond them.
    places: [u8; BLOCK],
    points: Box<[DVec3]>,
}

impl Points {
    pub fn new(records: usize) -> Self {
        Self(std::iter::repeat_with(OnceLock::new).take(records.div_ceil(BLOCK)).collect())
    }
}

impl Block {
    fn decode(model: &Model, number: usize) -> Self {
        let (mut places, mut points) = ([u8::MAX; BLOCK], Vec::new());
        let entity = model.schema().find_entity("IfcCartesianPoint").map(|it| it.id);
        for (place, index) in places.iter_mut().zip(number * BLOCK..model.record_count()) {
            let point = model.instance(RecordId(index as u32));
            if let Some(point) = point.filter(|it| Some(it.entity_id()) == entity).and_then(decode)
            {
                *place = points.len() as u8;
                points.push(point);
            }
        }
        Self { places, points: points.into() }
    }
}

fn decode(point: Instance) -> Option<DVec3> {
    triple(point.get("Coordinates")?, |it| it.number())
}

/// A list of two or three numbers. What is 2D gets a z of zero.
#[inline]
pub fn triple(list: Value, number: impl Fn(Value) -> Option<f64>) -> Option<DVec3> {
    let list = list.list().filter(|list| list.len() <= 3)?;
    let z = list.get(2).map_or(Some(0.0), &number)?;
    Some(DVec3::new(number(list.get(0)?)?, number(list.get(1)?)?, z))
}

impl Instance<'_> {
    /// Of an `IfcCartesianPoint`, in the file's unit. What is 2D gets a z of zero.
    #[inline]
    pub fn coordinates(self) -> Option<DVec3> {
        let (model, index) = (self.model(), self.id().index());
        let block = &model.points.0[index / BLOCK];
        let block = block.get_or_init(|| Block::decode(model, index / BLOCK).into());
        block.points.get(usize::from(block.places[index % BLOCK])).copied()
    }

    /// Of an `IfcDirection`, with a length of one. What is 2D gets a z of zero.
    #[inline]
    pub fn direction(self) -> Option<DVec3> {
        triple(self.get("DirectionRatios")?, |it| it.number())?.try_normalize()
    }
}
