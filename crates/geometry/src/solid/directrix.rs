//! The stretch of its directrix along which an item is swept.

use ifclint_model::Instance;

use crate::curve::{Along, BasisCurve, CurveReader, Path, trim_parameter};
use crate::error::{Fallible, invalid};
use crate::read::ReadAttributes;

/// From `StartParam` to `EndParam`.
pub(super) fn swept_path(sweep: Instance) -> Fallible<Path> {
    let curve = sweep.part("Directrix")?;
    let limits = ["StartParam", "EndParam"].map(|name| Along::read(sweep, name));
    let basis = CurveReader::default().basis(curve)?;
    let parameters = limits.map(|limit| basis.parameter(limit?));
    let path = match (&basis, parameters) {
        (BasisCurve::Path(_), _) => None,
        (_, [Some(start), Some(end)]) => Some(basis.between(start, end)),
        (BasisCurve::Spline(_), [start, end]) if start.or(end).is_some() => {
            Some(basis.between(start.unwrap_or(f64::MIN), end.unwrap_or(f64::MAX)))
        }
        _ => None,
    };
    if let Some(path) = path {
        return Ok(path.without_ellipses());
    }
    let path =
        basis.whole().ok_or_else(|| invalid!(sweep, "{it} is swept along a line without ends"))?;
    let path = path.without_ellipses();
    if repeats_trims(sweep, curve) {
        return Ok(path);
    }
    let [start, end] = limits.map(|limit| limit.map(|along| path.metres(along)));
    Ok(path.between_metres(start.unwrap_or(0.0), end.unwrap_or(f64::INFINITY)))
}

/// Some exporters repeat a trimmed curve's trims, rather than count from its start. On a conic,
/// they may write 360° for 0°.
fn repeats_trims(sweep: Instance, curve: Instance) -> bool {
    /// A share of a turn; a degree is often declared to a few digits only.
    const ROUNDING: f64 = 1e-5;
    let turn = std::f64::consts::TAU / sweep.model().units().angle.scale;
    let is_conic = curve.instance("BasisCurve").is_some_and(|basis| basis.is("IfcConic"));
    [("Trim1", "StartParam"), ("Trim2", "EndParam")].into_iter().all(|(trim, limit)| {
        match (trim_parameter(curve, trim), sweep.number(limit)) {
            (Some(trim), Some(limit)) if is_conic => {
                let turns = (limit - trim) / turn;
                (turns - turns.round()).abs() < ROUNDING
            }
            (trim, limit) => trim == limit,
        }
    })
}
