//! A model with a body of each kind, which can be written in any units and order.

use std::sync::LazyLock;

use ifclint_model::schema::Release;
use ifclint_model::testing;
use regex::{Captures, Regex};

use crate::Golden;

/// `<200>` is a length in millimetres, and `[90]` an angle in degrees.
pub const SAMPLE: &str = "
#10=IFCCARTESIANPOINT((0.,0.,0.));
#11=IFCAXIS2PLACEMENT3D(#10,$,$);
#12=IFCDIRECTION((0.,0.,1.));
#13=IFCDIRECTION((0.,1.,0.));
#14=IFCDIRECTION((4.,3.,0.));
#15=IFCCARTESIANPOINT((<12000>,<5000>,<300>));
#16=IFCAXIS2PLACEMENT3D(#15,$,$);
#17=IFCLOCALPLACEMENT($,#16);
#20=IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,'RR',$,<200>,<100>,<20>);
#21=IFCEXTRUDEDAREASOLID(#20,$,#12,<3000>);
#22=IFCSHAPEREPRESENTATION($,'Body',$,(#21));
#23=IFCPRODUCTDEFINITIONSHAPE($,$,(#22));
#24=IFCCOLUMN('id-column',$,'C-12',$,$,#17,#23,$,$);
#30=IFCCARTESIANPOINT((0.,0.));
#31=IFCCARTESIANPOINT((<300>,<10>));
#32=IFCCARTESIANPOINT((<250>,<100>));
#33=IFCCARTESIANPOINT((<20>,<120>));
#34=IFCPOLYLINE((#30,#31,#32,#33,#30));
#35=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#34);
#36=IFCCARTESIANPOINT((<-900>,0.,0.));
#37=IFCAXIS1PLACEMENT(#36,#13);
#38=IFCREVOLVEDAREASOLID(#35,$,#37,[90]);
#39=IFCSHAPEREPRESENTATION($,'Body',$,(#38));
#40=IFCPRODUCTDEFINITIONSHAPE($,$,(#39));
#41=IFCBEAM('id-beam',$,'B-1',$,$,#17,#40,$,$);
#50=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(<900>,<10>,<20>),(<30>,<800>,<40>),(<50>,<60>,<700>),(<400>,<350>,<330>)));
#51=IFCTRIANGULATEDFACESET(#50,$,$,((1,3,2),(1,2,4),(3,1,4),(2,3,5),(3,4,5),(4,2,5)),$);
#52=IFCCARTESIANPOINTLIST3D(((<5>,<6>,<7>),(<1000>,<8>,<9>),(<1400>,<500>,<600>),(<1500>,<1500>,<650>)));
#53=IFCINDEXEDPOLYCURVE(#52,$,$);
#54=IFCSWEPTDISKSOLID(#53,<12>,<8>,$,$);
#55=IFCSHAPEREPRESENTATION($,'Body',$,(#51,#54));
#56=IFCREPRESENTATIONMAP(#11,#55);
#57=IFCCARTESIANTRANSFORMATIONOPERATOR3D(#14,$,#10,$,$);
#58=IFCMAPPEDITEM(#56,#57);
#59=IFCSHAPEREPRESENTATION($,'Body',$,(#58));
#60=IFCPRODUCTDEFINITIONSHAPE($,$,(#59));
#61=IFCFURNITURE('id-chair',$,'Chair',$,$,#17,#60,$,$);
#70=IFCCIRCLE(#11,<2000>);
#71=IFCTRIMMEDCURVE(#70,(IFCPARAMETERVALUE([15])),(IFCPARAMETERVALUE([75])),.T.,.PARAMETER.);
#72=IFCSWEPTDISKSOLID(#71,<50>,$,$,$);
#73=IFCSPHERE(#11,<150>);
#74=IFCBOOLEANRESULT(.UNION.,#72,#73);
#75=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,<4000>,<240>);
#76=IFCEXTRUDEDAREASOLID(#75,$,#12,<2500>);
#77=IFCBOOLEANRESULT(.DIFFERENCE.,#76,#74);
#78=IFCSHAPEREPRESENTATION($,'Body',$,(#77));
#79=IFCPRODUCTDEFINITIONSHAPE($,$,(#78));
#80=IFCWALLSTANDARDCASE('id-wall',$,'W-1',$,$,#17,#79,$,$);
#81=IFCCARTESIANPOINT((<-100>,<15>,<25>));
#82=IFCCARTESIANPOINT((<100>,<35>,<45>));
#83=IFCGEOMETRICSET((#81,#82));
#84=IFCSHAPEREPRESENTATION($,'Body',$,(#83));
#85=IFCPRODUCTDEFINITIONSHAPE($,$,(#84));
#86=IFCMEMBER('id-member',$,$,$,$,#17,#85,$,$);
#90=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,'Tube',$,<57.15>,<6.3>);";

const UNITS: &str = "
#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
#2=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
#3=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE(METRES),#1);
#4=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(RADIANS),#2);
#5=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'length',#3);
#6=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'angle',#4);
#7=IFCUNITASSIGNMENT((#5,#6));
#8=IFCPROJECT('id-project',$,$,$,$,$,$,$,#7);";

pub static DIMENSION: LazyLock<Regex> = LazyLock::new(|| Regex::new(r"<(.*?)>|\[(.*?)\]").unwrap());

/// The records, one a line, in units of so many metres and radians.
pub fn records(template: &str, metres: f64, radians: f64) -> String {
    let real = |value: f64| format!("{value:.15E}");
    let body = DIMENSION.replace_all(template, |found: &Captures| {
        let number = |group| Some(found.get(group)?.as_str().parse::<f64>().unwrap());
        real(
            number(1)
                .map_or_else(|| number(2).unwrap().to_radians() / radians, |it| it / 1e3 / metres),
        )
    });
    UNITS.replace("METRES", &real(metres)).replace("RADIANS", &real(radians)) + &body
}

pub fn of_records(records: &str) -> Golden {
    Golden::of(&testing::damaged_model(Release::Ifc4, records))
}

/// The sample, with each text replaced by another.
pub fn edited(edits: &[(&str, &str)]) -> Golden {
    let template = edits.iter().fold(SAMPLE.to_owned(), |template, (from, to)| {
        assert!(template.contains(from), "{from}");
        template.replace(from, to)
    });
    of_records(&records(&template, 1e-3, 1.0))
}
