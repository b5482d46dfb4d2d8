//! Runs the binary in a scratch folder.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub const FRAME: &str = include_str!("../../corpus/frame/frame.ifc");
pub const FAULTY: &str = include_str!("../../corpus/frame/frame-faulty.ifc");
pub const RADIUS_RULE: &str = "IfcRoundedRectangleProfileDef.ValidRadius";

pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.out).unwrap()
    }

    /// The rule of each error in the first file of a JSON report.
    pub fn errors(&self) -> Vec<String> {
        let report = self.json();
        let findings = report["files"][0]["findings"].as_array().unwrap().iter();
        findings
            .filter(|it| it["severity"] == "error")
            .map(|it| it["rule"].as_str().unwrap().into())
            .collect()
    }
}

/// The binary with arguments that are separated by spaces.
pub fn ifclint(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ifclint"));
    command.current_dir(folder).args(arguments.split(' '));
    command
}

pub struct Folder(tempfile::TempDir);

impl Folder {
    pub fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write(name, content);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The text of each file in an archive, by name.
    pub fn unzip(&self, name: &str) -> BTreeMap<String, String> {
        let mut archive = zip::ZipArchive::new(fs::File::open(self.path(name)).unwrap()).unwrap();
        let indices = 0..archive.len();
        let file = |index| {
            let (mut file, mut bytes) = (archive.by_index(index).unwrap(), Vec::new());
            std::io::copy(&mut file, &mut bytes).unwrap();
            (file.name().unwrap().to_string(), String::from_utf8_lossy(&bytes).into())
        };
        indices.map(file).collect()
    }

    /// Of all that is directly in it, sorted.
    pub fn names(&self) -> Vec<String> {
        let entries = fs::read_dir(self.0.path()).unwrap();
        let mut names =
            Vec::from_iter(entries.map(|it| it.unwrap().file_name().into_string().unwrap()));
        names.sort();
        names
    }

    pub fn run(&self, arguments: &str) -> Run {
        Run::of(&mut ifclint(self.0.path(), arguments))
    }
}
