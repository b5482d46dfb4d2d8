//! A parameterized profile's dimensions, as the functions that draw it read them.

use ifclint_model::Instance;

use super::corners::{ProfileCorner, Radius};
use super::sketch::{DimensionMark, Misfit};
use crate::error::{Fallible, invalid, lacks};
use crate::read::ReadAttributes;

/// Reads a profile's dimensions for a shape, and collects what the shape says about them.
pub(super) struct Parameters<'m> {
    pub profile: Instance<'m>,
    /// The slopes that have been read and are not zero, in radians.
    pub slopes: Vec<(&'static str, f64)>,
    /// Any other slope is taken as zero, to see whether this one alone spoils the shape.
    only_slope: Option<&'static str>,
    pub marks: Vec<DimensionMark>,
    pub misfit: Option<Misfit>,
}

/// The boundary and then any hole.
pub(super) type Loops = Vec<Vec<ProfileCorner>>;

impl<'m> Parameters<'m> {
    pub fn new(profile: Instance<'m>, only_slope: Option<&'static str>) -> Self {
        Self { profile, slopes: Vec::new(), only_slope, marks: Vec::new(), misfit: None }
    }

    pub fn length(&self, attribute: &str) -> Fallible<f64> {
        self.profile.positive_metres(attribute)
    }

    pub fn half(&self, attribute: &str) -> Fallible<f64> {
        Ok(self.length(attribute)? / 2.0)
    }

    pub fn length_or(&self, attribute: &str, unset: f64) -> Fallible<f64> {
        self.profile.get(attribute).map_or(Ok(unset), |_| self.length(attribute))
    }

    /// Zero where it is unset, or the entity has no such attribute.
    pub fn radius(&self, attribute: &'static str) -> Fallible<Radius> {
        let metres =
            self.profile.get(attribute).map_or(Ok(0.0), |_| self.profile.metres(attribute))?;
        if metres < 0.0 {
            return Err(invalid!(self.profile, "{it} has a negative {attribute}", attribute));
        }
        Ok(Radius { attribute, metres, extra: 0.0 })
    }

    /// The rise for a run of one.
    pub fn slope(&mut self, attribute: &'static str) -> Fallible<f64> {
        let is_wanted = self.only_slope.is_none_or(|only| only == attribute);
        let Some(value) = self.profile.get(attribute).filter(|_| is_wanted) else { return Ok(0.0) };
        let angle = value.untyped().number().ok_or_else(|| lacks(self.profile, attribute))?;
        let radians = angle * self.profile.model().units().angle.scale;
        self.slopes.extend((radians != 0.0).then_some((attribute, radians)));
        Ok(radians.tan())
    }

    pub fn mark(&mut self, attribute: &'static str, from: (f64, f64), to: (f64, f64)) {
        self.marks.push(DimensionMark { attribute, ends: [from.into(), to.into()] });
    }

    /// Marks a width that is centred on the y axis.
    pub fn mark_across(&mut self, attribute: &'static str, half: f64, y: f64) {
        self.mark(attribute, (-half, y), (half, y));
    }

    /// Marks a depth that is centred on the x axis.
    pub fn mark_upright(&mut self, attribute: &'static str, x: f64, half: f64) {
        self.mark(attribute, (x, -half), (x, half));
    }

    /// Records the first attribute that is beyond its limit.
    pub fn require(&mut self, fits: bool, attribute: &'static str, limit: f64) {
        if !fits && self.misfit.is_none() {
            self.misfit = Some(Misfit::new(self.profile, attribute, Some(limit)));
        }
    }

    pub fn require_below(&mut self, attribute: &'static str, value: f64, limit: f64) {
        self.require(value < limit, attribute, limit);
    }
}
