//! JSON that is written without being held.

use serde::{Serialize, Serializer};
use serde_json::Value;

/// A list whose members are made one at a time, since all of them would outweigh the model.
pub(crate) struct Streamed<F>(pub F);

impl<F: Fn() -> I, I: Iterator<Item = Value>> Serialize for Streamed<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}
