//! The numbers that derived attributes have lately given. Neighbouring faces share their points,
//! and each asks every one of them for its `Dim`.

use ifclint_model::step::RecordId;

const SLOTS: usize = 1024;

/// A derived attribute's function, and the instance that it is asked of.
pub(super) type Derivation = (usize, RecordId);

/// Each key has one slot, and takes it from whichever was there.
#[derive(Default)]
pub(super) struct Recent(Vec<Option<(Derivation, f64)>>);

impl Recent {
    #[inline]
    pub fn get(&self, key: Derivation) -> Option<f64> {
        let (known, number) = (*self.0.get(slot(key))?)?;
        (known == key).then_some(number)
    }

    #[inline]
    pub fn insert(&mut self, key: Derivation, number: f64) {
        if self.0.is_empty() {
            self.0 = vec![None; SLOTS];
        }
        self.0[slot(key)] = Some((key, number));
    }
}

#[inline]
fn slot((function, instance): Derivation) -> usize {
    (function + instance.index()) % SLOTS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_that_share_a_slot_are_not_confused() {
        let mut recent = Recent::default();
        recent.insert((1, RecordId(7)), 3.0);
        assert_eq!(recent.get((1, RecordId(7))), Some(3.0));
        assert_eq!(recent.get((2, RecordId(6))), None);
        assert_eq!(recent.get((1, RecordId(7 + SLOTS as u32))), None);
    }
}
