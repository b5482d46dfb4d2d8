//! Embeds `rules/` and the certification suites. The rules' YAML becomes JSON here, which loads ten
//! times faster at each start.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

const SUITES: &str = "corpus/certification";

fn main() -> Result<(), Box<dyn Error>> {
    let folder = env::var("OUT_DIR")?;
    fs::write(Path::new(&folder).join("embedded.rs"), rules()?)?;
    Ok(fs::write(Path::new(&folder).join("suites.rs"), suites()?)?)
}

/// All but the models that the goldens are made from, and their case files.
fn suites() -> Result<String, Box<dyn Error>> {
    println!("cargo::rerun-if-changed={SUITES}");
    let mut files = String::new();
    for entry in walkdir::WalkDir::new(SUITES).sort_by_file_name() {
        let path = entry?.into_path();
        let name = path.strip_prefix(SUITES)?.to_string_lossy().replace('\\', "/");
        let is_needed = [".yaml", ".golden", ".ids", ".spf"].iter().any(|end| name.ends_with(end));
        if is_needed && !name.ends_with(".case.yaml") {
            let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{SUITES}/\", {name:?})");
            writeln!(files, "({name:?}, include_bytes!({path})),")?;
        }
    }
    Ok(format!("static SUITE_FILES: &[(&str, &[u8])] = &[{files}];\n"))
}

fn rules() -> Result<String, Box<dyn Error>> {
    println!("cargo::rerun-if-changed=rules");
    let (mut rule_files, mut tables) = (String::new(), String::new());
    for entry in walkdir::WalkDir::new("rules").sort_by_file_name() {
        let path = entry?.into_path();
        let name = path.strip_prefix("rules")?.to_string_lossy().replace('\\', "/");
        if name.ends_with(".yaml") {
            let json: serde_json::Value = serde_yaml::from_str(&fs::read_to_string(&path)?)
                .map_err(|error| format!("rules/{name}: {error}"))?;
            writeln!(rule_files, "({name:?}, {:?}),", json.to_string())?;
        } else if name.ends_with(".json") {
            // No absolute path, so that the output stays good if the checkout moves.
            let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/rules/\", {name:?})");
            writeln!(tables, "({name:?}, include_str!({path})),")?;
        }
    }
    Ok(format!(
        "static RULE_FILES: &[(&str, &str)] = &[{rule_files}];\n\
         static TABLE_FILES: &[(&str, &str)] = &[{tables}];\n"
    ))
}
