//! `check --together`: the models of a delivery against each other.

mod clashes;
mod frames;
mod history;
mod models;
mod own_rules;
mod reports;
mod runs;

use serde_json::Value;

use crate::support::{Folder, Run};
use models::{Block, Model, block};

const CHECK: &str = "check --together --select coordination";

/// 8 m long and 300 mm thick.
const WALL: Block = block("IfcWall", "Wall", [0.0, 0.0, 0.0], [8.0, 0.3, 3.0]);
const FLOOR: Block = block("IfcSlab", "Floor", [0.0, 0.0, -0.2], [8.0, 8.0, 0.2]);
/// It runs right through the wall.
const DUCT: Block = block("IfcFlowSegment", "Duct", [3.0, -1.0, 2.0], [0.4, 4.0, 0.4]);

fn delivery(models: &[(&str, Model)]) -> Folder {
    let folder = Folder::with("notes.txt", "");
    models.iter().for_each(|(name, model)| folder.write(name, model.text()));
    folder
}

fn wall_and_duct() -> Folder {
    delivery(&[("a.ifc", Model::of(1, &[WALL, FLOOR])), ("b.ifc", Model::of(2, &[DUCT]))])
}

impl Folder {
    fn together(&self, arguments: &str) -> Run {
        self.run(format!("{CHECK} --format json {arguments}").trim())
    }
}

impl Run {
    /// The names of the elements of each clash.
    fn clashes(&self) -> Vec<String> {
        let clashes = self.json()["together"]["clashes"].take();
        let name = |clash: &Value, side: usize| {
            clash["elements"][side]["name"].to_string().replace('"', "")
        };
        let pairs = clashes.as_array().unwrap().iter();
        pairs.map(|clash| format!("{} {}", name(clash, 0), name(clash, 1))).collect()
    }

    /// The rule, the status and the count of each problem.
    fn problems(&self) -> Vec<String> {
        let problems = self.json()["together"]["problems"].take();
        let words = |it: &Value| format!("{} {} {}", it["rule"], it["status"], it["count"]);
        let problems = problems.as_array().unwrap().iter();
        problems.map(|it| words(it).replace('"', "").replace("coordination.", "")).collect()
    }
}
