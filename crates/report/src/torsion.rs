//! The torsion of a model's profiles, as fields of their JSON and as a table.

use crate::{mention, say};

use std::io::{self, Write};

use ifclint_geometry::solid::Profiles;
use ifclint_geometry::{Torsion, Unsolved};
use ifclint_model::words::{printable, rounded};
use rayon::prelude::*;
use serde_json::{Value, json};

pub type Solved = Result<Torsion, Unsolved>;

/// In the order of the profiles.
pub fn solve_all(profiles: &Profiles) -> Vec<Solved> {
    let outlines = Vec::from_iter(profiles.iter().map(|(_, profile, _)| &profile.outline));
    outlines.into_par_iter().map(Torsion::of).collect()
}

pub(super) fn add(profile: &mut Value, solved: &Solved) {
    let torsion = solved.ok();
    profile["torsion_constant"] = json!(torsion.map(|it| it.constant));
    profile["warping_constant"] = json!(torsion.map(|it| it.warping_constant));
    profile["shear_centre"] = json!(torsion.map(|it| it.shear_centre.to_array()));
    profile["shear_deformation_areas"] = json!(torsion.map(|it| it.shear_areas));
    profile["not_solved"] = json!(solved.err().map(|cause| say(&cause.message())));
}

/// In the units of steel tables.
pub fn table(out: &mut impl Write, profiles: &Profiles, torsions: &[Solved]) -> io::Result<()> {
    const DIGITS: usize = 4;
    let row = |out: &mut dyn Write, cells: [&str; 6], name: &str| {
        let cells = String::from_iter(cells.map(|cell| format!("{cell:>12}  ")));
        writeln!(out, "{}", (cells + &printable(name)).trim_end())
    };
    row(
        out,
        ["Torsion", "Warping", "Shear centre", "Shear centre", "Shear area", "Shear area"],
        "Profile",
    )?;
    row(out, ["cm⁴", "cm⁶", "x, mm", "y, mm", "x, cm²", "y, cm²"], "")?;
    for ((instance, _, error), solved) in profiles.iter().zip(torsions) {
        let torsion = match (solved, error) {
            (Ok(torsion), _) => torsion,
            (_, Some(error)) => {
                row(out, ["-"; 6], &say(error.message()))?;
                continue;
            }
            (Err(cause), None) => {
                row(out, ["-"; 6], &format!("{}: {}", mention(instance), say(&cause.message())))?;
                continue;
            }
        };
        let [along_x, along_y] = torsion.shear_areas;
        // What is below the accuracy of the solution shows as zero. The centre is rounded to 0.1 mm,
        // and adding zero turns -0 into 0.
        let [x, y] =
            torsion.shear_centre.to_array().map(|metres| (metres * 1e4).round() / 10.0 + 0.0);
        let is_noise = torsion.warping_constant < 1e-6 * torsion.constant * along_x;
        let warping = if is_noise { 0.0 } else { torsion.warping_constant };
        // From powers of metres to cm⁴, cm⁶ and cm².
        let values = [torsion.constant * 1e8, warping * 1e12, x, y, along_x * 1e4, along_y * 1e4];
        let cells = values.map(|value| rounded(value, DIGITS));
        row(out, cells.each_ref().map(String::as_str), &mention(instance))?;
    }
    Ok(())
}
