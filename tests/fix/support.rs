use serde_json::Value;

use crate::support::{FRAME, Folder};

pub const COLUMN: &str = "0Ten5eumkTBmKnyOOwiA79";
pub const OTHER_COLUMN: &str = "3o9pyeLY80yeWvQspDFIEa";
const END: &str = "ENDSEC;\nEND-ISO";

/// The frame with some texts replaced, and with more records.
pub fn frame(changes: &[(&str, &str)], records: &str) -> String {
    let model = changes.iter().fold(FRAME.to_owned(), |model, (old, new)| {
        assert!(model.contains(old), "{old}");
        model.replace(old, new)
    });
    let records = String::from_iter(records.lines().map(|line| format!("{}\n", line.trim())));
    model.replace(END, &format!("{records}{END}"))
}

/// A run of `fix` on `m.ifc`, which has written `copy.ifc`.
pub struct Fixed {
    pub folder: Folder,
    pub status: i32,
    pub account: Value,
}

impl Fixed {
    pub fn of(model: impl AsRef<[u8]>, flags: &str) -> Self {
        Self::in_folder(Folder::with("m.ifc", model), flags)
    }

    /// Also makes sure that a second run changes nothing.
    pub fn in_folder(folder: Folder, flags: &str) -> Self {
        let fix = |names| folder.run(format!("fix {names} --format json {flags}").trim_end());
        let run = fix("m.ifc --output copy.ifc");
        assert!(run.status < 2, "{}", run.err);
        assert_eq!(fix("copy.ifc").json()["changed"], false);
        Self { status: run.status, account: run.json(), folder }
    }

    pub fn copy(&self) -> String {
        self.folder.read("copy.ifc")
    }

    /// Why each kind of fix was withheld.
    pub fn reasons(&self) -> String {
        let withheld = self.account["withheld"].as_array().unwrap().iter();
        withheld.map(|it| it["reason"].as_str().unwrap()).collect()
    }

    /// The kind of each difference that the whole diff finds.
    pub fn changes(&self) -> Vec<String> {
        let diff = self.folder.run("diff m.ifc copy.ifc --format json").json();
        let differences = diff["differences"].as_array().unwrap().iter();
        differences.map(|it| it["change"].as_str().unwrap().into()).collect()
    }
}
