//! A difference in geometry that outlives the two goldens it was found between.

use ifclint_geometry::Outline;
use ifclint_golden::Difference;
use ifclint_report::say_printably;
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
pub struct ShapeChange {
    /// `reshaped`, `moved`, and so on.
    pub change: &'static str,
    /// `column C-12: corner radius 20 -> 25 mm`
    pub message: String,
    /// The hunks of a unified diff from the golden to the model.
    pub diff: String,
    /// The expected and the actual outline, to lay over each other.
    #[serde(skip)]
    pub outlines: [Option<Outline>; 2],
}

impl From<&Difference<'_>> for ShapeChange {
    fn from(difference: &Difference) -> Self {
        Self {
            change: difference.change.name(),
            message: say_printably(&difference.message()),
            diff: difference.unified(),
            outlines: difference.outlines(),
        }
    }
}
