//! From one revision to the next: what is new, known, fixed or waived, and who is told.

mod delivery;
mod formats;
mod revisions;
mod waivers;

use crate::support::{Folder, Run};

/// A wall fails `described` without a description, and its profile fails `thick` below 100 mm.
const RULES: &str = "
- { id: described, for: IfcWall, require: exists(Description), headline: Walls are not described, message: '{self} is not described' }
- { id: thick, for: IfcRectangleProfileDef, require: YDim >= 100, headline: Walls are thin, message: too thin }
";
const CHECK: &str = "check --rules r.yaml --select custom";

/// In millimetres.
#[derive(Clone, Copy)]
struct Wall {
    name: &'static str,
    x: u32,
    length: u32,
    is_described: bool,
    is_thin: bool,
}

const fn wall(name: &'static str, x: u32) -> Wall {
    Wall { name, x, length: 2000, is_described: false, is_thin: false }
}

impl Wall {
    const fn described(self) -> Self {
        Self { is_described: true, ..self }
    }

    const fn thin(self) -> Self {
        Self { is_thin: true, ..self }
    }
}

const ROW: [Wall; 3] = [wall("A", 0), wall("B", 3000), wall("C", 6000)];

/// Each export has GlobalIds of its own. The project is number 0, and the walls follow.
fn global_id(export: u8, number: usize) -> String {
    format!("0Week{export}_{number:015}")
}

fn model(export: u8, walls: &[Wall]) -> String {
    let mut text = format!(
        "ISO-10303-21;HEADER;FILE_NAME('','2027-01-0{export}T09:00:00',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
         #1=IFCPROJECT('{}',$,'Depot',$,$,$,$,(#6),#3);#2=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
         #3=IFCUNITASSIGNMENT((#2));#4=IFCCARTESIANPOINT((0.,0.,0.));#5=IFCAXIS2PLACEMENT3D(#4,$,$);
         #6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#5,$);#7=IFCDIRECTION((0.,0.,1.));\n",
        global_id(export, 0)
    );
    for (n, &Wall { name, x, length, is_described, is_thin }) in (1..).zip(walls) {
        let description = if is_described { "'d'" } else { "$" };
        let (id, thickness) = (global_id(export, n), if is_thin { 50 } else { 200 });
        text += &format!(
            "#{n}00=IFCWALL('{id}',$,'{name}',{description},$,#{n}01,#{n}04,$,$);#{n}01=IFCLOCALPLACEMENT($,#{n}02);
             #{n}02=IFCAXIS2PLACEMENT3D(#{n}03,$,$);#{n}03=IFCCARTESIANPOINT(({x}.,0.,0.));
             #{n}04=IFCPRODUCTDEFINITIONSHAPE($,$,(#{n}05));#{n}05=IFCSHAPEREPRESENTATION(#6,'Body','SweptSolid',(#{n}06));
             #{n}06=IFCEXTRUDEDAREASOLID(#{n}07,#5,#7,3000.);#{n}07=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{length}.,{thickness}.);\n"
        );
    }
    text + "ENDSEC;END-ISO-10303-21;"
}

/// With the rules, and `k.json` as the baseline of `m.ifc`.
fn recorded(first: &str) -> Folder {
    let folder = Folder::with("r.yaml", RULES);
    assert_eq!(folder.check("m.ifc", first, "--write-baseline k.json").status, 0);
    folder
}

impl Folder {
    fn check(&self, name: &str, model: &str, flags: &str) -> Run {
        self.write(name, model);
        self.run(format!("{CHECK} {name} {flags}").trim_end())
    }

    /// The names of the walls that have new findings, and of those that had fixed ones.
    fn changes(&self, name: &str, model: &str, baseline: &str) -> [String; 2] {
        let run = self.check(name, model, &format!("--baseline {baseline} --format json"));
        let file = &run.json()["files"][0];
        let all = |key: &str| file[key].as_array().unwrap().iter();
        let new = all("findings").filter(|it| it["status"] == "new");
        let new = new.map(|it| &file["elements"][it["elements"][0].as_str().unwrap()]["name"]);
        let fixed = all("mended").map(|it| &it["elements"][0]["name"]);
        let [new, fixed] = [Vec::from_iter(new), Vec::from_iter(fixed)].map(|names| {
            let mut names = Vec::from_iter(names.into_iter().map(|name| name.as_str().unwrap()));
            names.sort_unstable();
            names.join(" ")
        });
        assert_eq!(run.status, i32::from(!new.is_empty()));
        [new, fixed]
    }
}
