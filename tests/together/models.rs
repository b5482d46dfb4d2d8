//! Small models of blocks.

use std::fmt::Write;

/// In metres, whatever the unit of its model.
#[derive(Clone, Copy)]
pub struct Block {
    class: &'static str,
    name: &'static str,
    corner: [f64; 3],
    size: [f64; 3],
}

pub const fn block(
    class: &'static str,
    name: &'static str,
    corner: [f64; 3],
    size: [f64; 3],
) -> Block {
    Block { class, name, corner, size }
}

impl Block {
    pub const fn moved(self, [x, y, z]: [f64; 3]) -> Self {
        Self { corner: [self.corner[0] + x, self.corner[1] + y, self.corner[2] + z], ..self }
    }

    pub const fn named(self, name: &'static str) -> Self {
        Self { name, ..self }
    }
}

#[derive(Clone)]
pub struct Model {
    /// Its GlobalIds are made of this.
    pub export: u8,
    pub blocks: Vec<Block>,
    pub schema: &'static str,
    pub is_in_millimetres: bool,
    pub world_origin: [f64; 3],
    /// Eastings, northings, and the direction of its x axis.
    pub map: Option<[f64; 4]>,
}

/// The project is number 0, the storey 1, and the blocks follow.
pub fn global_id(export: u8, number: usize) -> String {
    format!("0Trade{export}{number:015}")
}

impl Model {
    pub fn of(export: u8, blocks: &[Block]) -> Self {
        let blocks = blocks.into();
        Self {
            export,
            blocks,
            schema: "IFC4",
            is_in_millimetres: false,
            world_origin: [0.0; 3],
            map: None,
        }
    }

    pub fn text(&self) -> String {
        let (prefix, unit) = if self.is_in_millimetres { (".MILLI.", 1e3) } else { ("$", 1.0) };
        let point = |at: [f64; 3]| {
            format!("IFCCARTESIANPOINT(({}))", at.map(|it| format!("{:.4}", it * unit)).join(","))
        };
        let id = |number| global_id(self.export, number);
        let mut text = format!(
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','2027-01-01T09:00:00',(''),(''),'','','');
             FILE_SCHEMA(('{}'));ENDSEC;DATA;
             #1=IFCPROJECT('{}',$,'Depot',$,$,$,$,(#6),#3);#2=IFCSIUNIT(*,.LENGTHUNIT.,{prefix},.METRE.);
             #3=IFCUNITASSIGNMENT((#2));#4={};#5=IFCAXIS2PLACEMENT3D(#4,$,$);#7=IFCDIRECTION((0.,0.,1.));
             #6=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#9,$);#8={};#9=IFCAXIS2PLACEMENT3D(#8,$,$);
             #10=IFCBUILDINGSTOREY('{}',$,'Level 0',$,$,$,$,$,.ELEMENT.,$);\n",
            self.schema, id(0), point([0.0; 3]), point(self.world_origin), id(1),
        );
        if let Some([east, north, x, y]) = self.map {
            let scale = 1.0 / unit;
            writeln!(
                text,
                "#11=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#12=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,#11);
                 #13=IFCMAPCONVERSION(#6,#12,{east:?},{north:?},0.,{x:?},{y:?},{scale:?});"
            )
            .unwrap();
        }
        for (n, Block { class, name, corner, size }) in (2..).zip(&self.blocks) {
            let has_kind =
                self.schema != "IFC2X3" && *class != "IfcFlowSegment" || *class == "IfcSlab";
            let (class, kind) = (class.to_uppercase(), if has_kind { ",$" } else { "" });
            let base = point([corner[0] + size[0] / 2.0, corner[1] + size[1] / 2.0, corner[2]]);
            let [x, y, z] = size.map(|it| it * unit);
            writeln!(
                text,
                "#{n}00={class}('{}',$,'{name}',$,$,#{n}01,#{n}04,${kind});#{n}01=IFCLOCALPLACEMENT($,#{n}02);
                 #{n}02=IFCAXIS2PLACEMENT3D(#{n}03,$,$);#{n}03={base};#{n}04=IFCPRODUCTDEFINITIONSHAPE($,$,(#{n}05));
                 #{n}05=IFCSHAPEREPRESENTATION(#6,'Body','SweptSolid',(#{n}06));#{n}06=IFCEXTRUDEDAREASOLID(#{n}07,#5,#7,{z:.4});
                 #{n}07=IFCRECTANGLEPROFILEDEF(.AREA.,$,#{n}08,{x:.4},{y:.4});#{n}08=IFCAXIS2PLACEMENT2D(#{n}09,$);
                 #{n}09=IFCCARTESIANPOINT((0.,0.));#{n}10=IFCRELCONTAINEDINSPATIALSTRUCTURE('{}',$,$,$,(#{n}00),#10);",
                id(n), id(100_000 + n),
            )
            .unwrap();
        }
        text + "ENDSEC;END-ISO-10303-21;\n"
    }
}
