//! Embeds `rules/`. The YAML becomes JSON here, which loads ten times faster at each start.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

#[path = "src/yaml.rs"]
mod yaml;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=rules");
    let (mut rule_files, mut tables) = (String::new(), String::new());
    for entry in walkdir::WalkDir::new("rules").sort_by_file_name() {
        let path = entry?.into_path();
        let name = path.strip_prefix("rules")?.to_string_lossy().replace('\\', "/");
        if name.ends_with(".yaml") {
            let json: serde_json::Value = yaml::parse(&fs::read_to_string(&path)?)
                .map_err(|error| format!("rules/{name}: {} {:?}", error.message, error.offset))?;
            writeln!(rule_files, "({name:?}, {:?}),", json.to_string())?;
        } else if name.ends_with(".json") {
            // No absolute path, so that the output stays good if the checkout moves.
            let path = format!("concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/rules/\", {name:?})");
            writeln!(tables, "({name:?}, include_str!({path})),")?;
        }
    }
    let code = format!(
        "static RULE_FILES: &[(&str, &str)] = &[{rule_files}];\n\
         static TABLE_FILES: &[(&str, &str)] = &[{tables}];\n"
    );
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("embedded.rs"), code)?)
}
