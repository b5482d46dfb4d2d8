//! An outline with what a drawing needs: where its dimensions are, and which does not fit.

use glam::{DAffine2, DVec2};
use ifclint_model::Instance;

use crate::error::{Error, invalid};
use crate::{Contour, Dimension, Outline};

/// A profile as it is declared, even where that is impossible.
#[derive(Clone, Debug, Default)]
pub struct Sketch {
    pub outline: Outline,
    pub marks: Vec<DimensionMark>,
    pub misfit: Option<Misfit>,
}

/// Where a drawing shows an attribute: across a thickness, along a radius, or on a sloping face.
#[derive(Clone, Copy, Debug)]
pub struct DimensionMark {
    pub attribute: &'static str,
    pub ends: [DVec2; 2],
}

/// A dimension for which the others leave no room.
#[derive(Clone, Debug)]
pub struct Misfit {
    pub attribute: &'static str,
    /// The length, in metres, at which it would just fit, where that is known.
    pub limit: Option<f64>,
    pub error: Error,
}

impl Misfit {
    pub(super) fn new(profile: Instance, attribute: &'static str, limit: Option<f64>) -> Self {
        let dimension = Dimension::name_of(attribute);
        let error = invalid!(profile, "{it} has no room for its {dimension}", dimension);
        Self { attribute, limit, error }
    }
}

impl Sketch {
    pub(super) fn transformed(mut self, by: &DAffine2) -> Self {
        for mark in &mut self.marks {
            mark.ends = mark.ends.map(|it| by.transform_point2(it));
        }
        Self { outline: self.outline.transformed(by), ..self }
    }
}

impl From<Vec<Contour>> for Sketch {
    fn from(contours: Vec<Contour>) -> Self {
        Self { outline: Outline { contours }, ..Self::default() }
    }
}
