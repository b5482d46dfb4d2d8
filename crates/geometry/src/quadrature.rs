//! Where to sample a line or an arc in order to integrate along it.

use std::f64::consts::TAU;

/// Gauss-Legendre nodes and weights on 0..1, exact up to the fifth and the ninth power.
pub(super) const GAUSS_3: [(f64, f64); 3] = [
    (0.112_701_665_379_258_31, 5.0 / 18.0),
    (0.5, 8.0 / 18.0),
    (0.887_298_334_620_741_7, 5.0 / 18.0),
];
pub(super) const GAUSS_5: [(f64, f64); 5] = [
    (0.046_910_077_030_668_004, 0.118_463_442_528_094_54),
    (0.230_765_344_947_158_45, 0.239_314_335_249_683_23),
    (0.5, 64.0 / 225.0),
    (0.769_234_655_052_841_5, 0.239_314_335_249_683_23),
    (0.953_089_922_969_332, 0.118_463_442_528_094_54),
];

/// Shares and weights that integrate along a line, or along an arc of this angle to 12 digits.
pub(super) fn quadrature(angle: f64) -> Vec<(f64, f64)> {
    /// In radians: the widest arc for one set of five nodes.
    const MAX_STEP: f64 = 0.41;
    if angle == 0.0 {
        return GAUSS_3.into();
    }
    let steps = (angle.min(TAU) / MAX_STEP).ceil();
    let nodes = |step| GAUSS_5.map(|(at, weight)| ((f64::from(step) + at) / steps, weight / steps));
    (0..steps as u8).flat_map(nodes).collect()
}
