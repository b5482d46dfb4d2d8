//! Builds small models, and says what the layer finds in them.

use std::fmt::Write;

use ifclint::Validator;

/// A model in millimetres, m² and m³, with the storeys #20 at 0 and #21 at 3,000.
pub struct Site {
    records: String,
    last: usize,
}

impl Site {
    pub fn new() -> Self {
        let mut site = Self { records: String::new(), last: 100 };
        let upstairs = site.placement([0, 0, 3000], [1, 0]);
        site.records += &format!(
            "#1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);#2=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);
             #3=IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.);#4=IFCUNITASSIGNMENT((#1,#2,#3));
             #5=IFCCARTESIANPOINT((0.,0.,0.));#6=IFCAXIS2PLACEMENT3D(#5,$,$);#7=IFCDIRECTION((0.,0.,1.));
             #8=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,0.01,#6,$);
             #9=IFCPROJECT('0000000000000000000009',$,'P',$,$,$,$,(#8),#4);
             #19=IFCBUILDING('0000000000000000000019',$,$,$,$,$,$,$,$,$,$,$);
             #20=IFCBUILDINGSTOREY('0000000000000000000020',$,'Ground',$,$,$,$,$,$,$);
             #21=IFCBUILDINGSTOREY('0000000000000000000021',$,'First',$,$,{upstairs},$,$,$,$);\n"
        );
        site.rooted("RELAGGREGATES", "$,$,#19,(#20,#21)");
        site
    }

    pub fn add(&mut self, record: String) -> String {
        self.last += 1;
        writeln!(self.records, "#{}=IFC{record};", self.last).unwrap();
        format!("#{}", self.last)
    }

    pub fn rooted(&mut self, entity: &str, rest: &str) -> String {
        self.add(format!("{entity}('{:022}',$,{rest})", self.last + 1))
    }

    pub fn axes(&mut self, [x, y, z]: [i32; 3], axis: &str, along: &str) -> String {
        let origin = self.add(format!("CARTESIANPOINT(({x}.,{y}.,{z}.))"));
        let [axis, along] = [axis, along].map(|ratios| self.add(format!("DIRECTION(({ratios}))")));
        self.add(format!("AXIS2PLACEMENT3D({origin},{axis},{along})"))
    }

    pub fn placement(&mut self, origin: [i32; 3], [dx, dy]: [i32; 2]) -> String {
        let axes = self.axes(origin, "0.,0.,1.", &format!("{dx}.,{dy}.,0."));
        self.add(format!("LOCALPLACEMENT($,{axes})"))
    }

    /// An extrusion that is centred in plan.
    pub fn block(&mut self, [x, y, z]: [i32; 3]) -> String {
        let profile = self.add(format!("RECTANGLEPROFILEDEF(.AREA.,$,$,{x}.,{y}.)"));
        self.add(format!("EXTRUDEDAREASOLID({profile},$,#7,{z}.)"))
    }

    /// The same as faces.
    pub fn faceted_block(&mut self, [x, y, z]: [i32; 3]) -> String {
        let corner = self.axes([-x / 2, -y / 2, 0], "0.,0.,1.", "1.,0.,0.");
        self.add(format!("BLOCK({corner},{x}.,{y}.,{z}.)"))
    }

    pub fn element(
        &mut self,
        entity: &str,
        items: &str,
        origin: [i32; 3],
        along: [i32; 2],
    ) -> String {
        let placement = self.placement(origin, along);
        let body = self.add(format!("SHAPEREPRESENTATION(#8,'Body','SolidModel',({items}))"));
        let shape = self.add(format!("PRODUCTDEFINITIONSHAPE($,$,({body}))"));
        let sizes = if entity == "WINDOW" { ",$,$,$,$" } else { "" };
        self.rooted(entity, &format!("$,$,$,{placement},{shape},$,${sizes}"))
    }

    pub fn boxed(&mut self, entity: &str, size: [i32; 3], origin: [i32; 3]) -> String {
        let item = self.block(size);
        self.element(entity, &item, origin, [1, 0])
    }

    pub fn void(&mut self, host: &str, size: [i32; 3], origin: [i32; 3]) -> String {
        let opening = self.boxed("OPENINGELEMENT", size, origin);
        self.rooted("RELVOIDSELEMENT", &format!("$,$,{host},{opening}"));
        opening
    }

    pub fn declare(&mut self, element: &str, name: &str, value: f64) {
        let kind = ["Volume", "Area", "Length"].into_iter().find(|kind| name.ends_with(kind));
        let kind = kind.unwrap().to_uppercase();
        let quantity = self.add(format!("QUANTITY{kind}('{name}',$,$,{value:.6},$)"));
        let set = self.rooted("ELEMENTQUANTITY", &format!("'BaseQuantities',$,$,({quantity})"));
        self.rooted("RELDEFINESBYPROPERTIES", &format!("$,$,({element}),{set}"));
    }

    /// Takes the place of the millimetre.
    pub fn convert_length_unit(&mut self, name: &str, metres: f64) {
        let metre = self.add("SIUNIT(*,.LENGTHUNIT.,$,.METRE.)".into());
        let factor = self.add(format!("MEASUREWITHUNIT(IFCLENGTHMEASURE({metres:?}),{metre})"));
        let exponents = self.add("DIMENSIONALEXPONENTS(1,0,0,0,0,0,0)".into());
        let unit =
            self.add(format!("CONVERSIONBASEDUNIT({exponents},.LENGTHUNIT.,'{name}',{factor})"));
        self.records = self.records.replace("((#1,#2,#3))", &format!("(({unit},#2,#3))"));
    }

    pub fn polyline(&mut self, points: &[impl AsRef<[f64]>]) -> String {
        let points = points.iter().map(|point| {
            let coordinates = Vec::from_iter(point.as_ref().iter().map(|it| format!("{it:.6}")));
            self.add(format!("CARTESIANPOINT(({}))", coordinates.join(",")))
        });
        let points = Vec::from_iter(points).join(",");
        self.add(format!("POLYLINE(({points}))"))
    }

    /// An extrusion of a polygon in plan.
    pub fn prism(&mut self, corners: &[[f64; 2]], height: i32) -> String {
        let outline = self.polyline(&[corners, &corners[..1]].concat());
        let profile = self.add(format!("ARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{outline})"));
        self.add(format!("EXTRUDEDAREASOLID({profile},$,#7,{height}.)"))
    }

    pub fn text(&self) -> String {
        format!(
            "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');\
             FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\n{}ENDSEC;END-ISO-10303-21;\n",
            self.records
        )
    }

    pub fn headlines(&self) -> Vec<String> {
        let validator = ["schema", "quality"]
            .into_iter()
            .try_fold(Validator::new().unwrap(), Validator::select);
        let report = validator.unwrap().check_bytes(self.text()).unwrap();
        assert!(report.verdicts().all(|(_, verdict)| verdict != ifclint::Verdict::Undecided));
        report.findings().map(|finding| finding.headline().into()).collect()
    }
}

pub const WALL: [i32; 3] = [6000, 200, 3000];
