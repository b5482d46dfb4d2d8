//! A rigid motion, as a turn and a shift, and what is said of it.

use glam::{DAffine3, DQuat, DVec3};
use ifclint_model::message::Value;
use ifclint_model::{Message, message};

use super::wording::{decimal, triple, vector};

pub(super) struct Motion {
    /// The angle in degrees, and the axis.
    turn: Option<(Value, Value)>,
    /// `None` if there is a turn, and the place stays where it is.
    shift: Option<Message>,
}

impl Motion {
    /// As it acts on something at `place`.
    pub fn at(place: DVec3, motion: &DAffine3, tolerance: f64) -> Self {
        let rotation = DQuat::from_mat3(&motion.matrix3).normalize();
        let (axis, angle) = if rotation.w < 0.0 { -rotation } else { rotation }.to_axis_angle();
        let turn = (angle > 0.0).then(|| (decimal(angle.to_degrees(), 5), triple(axis).into()));
        let shift = motion.transform_point3(place) - place;
        let shift = (turn.is_none() || shift.length() > tolerance).then(|| vector(shift));
        Self { turn, shift }
    }

    pub fn details(self) -> Vec<Message> {
        let turn =
            self.turn.map(|(angle, axis)| message!("turned by {angle}° about {axis}", angle, axis));
        turn.into_iter()
            .chain(self.shift.map(|shift| message!("moved by {shift}", shift)))
            .collect()
    }

    /// `all 4 elements moved by (1000, 0, 0) mm`. A turn is about an axis through the origin if
    /// there is a shift too.
    pub fn of(self, subject: Message) -> Message {
        match (self.turn, self.shift) {
            (Some((angle, axis)), Some(shift)) => message!(
                "{subject} turned by {angle}° about {axis} through the origin, and moved by {shift}",
                subject,
                angle,
                axis,
                shift
            ),
            (Some((angle, axis)), None) => {
                message!("{subject} turned by {angle}° about {axis}", subject, angle, axis)
            }
            (None, shift) => {
                message!("{subject} moved by {shift}", subject, shift = shift.unwrap_or_default())
            }
        }
    }

    /// The turn alone, if there is one.
    pub fn without_shift(self) -> Self {
        Self { shift: self.shift.filter(|_| self.turn.is_none()), ..self }
    }
}
