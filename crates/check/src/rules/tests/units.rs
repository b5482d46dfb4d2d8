//! A message shows each measure in the file's unit, wherever the value comes from.

use rstest::rstest;

use super::run;

/// Millimetres, square metres and degrees. The door is 2 m from the origin, and 900 × 2000 mm.
const DOOR: &str = "
    #1=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.); #2=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);
    #3=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
    #4=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943295),#3);
    #5=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',#4);
    #6=IFCUNITASSIGNMENT((#1,#2,#5)); #7=IFCPROJECT('g',$,'P',$,$,$,$,$,#6);
    #10=IFCCARTESIANPOINT((2000.,0.,0.)); #11=IFCAXIS2PLACEMENT3D(#10,$,$);
    #12=IFCLOCALPLACEMENT($,#11); #13=IFCDOOR('d',$,$,$,$,#12,$,$,2000.,900.,$,$,$);
    #20=IFCPROPERTYSINGLEVALUE('Gap',$,IFCLENGTHMEASURE(5.),$);
    #21=IFCPROPERTYSET('s',$,'Own',$,(#20)); #22=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#13),#21);";

#[rstest]
#[case("location():length", "(2000, 0, 0) mm")]
#[case("distance([0, 0, 0], location()):length", "2000 mm")]
#[case("property('Own', 'Gap') ?? 0:length", "5 mm")]
#[case("max(it.value for it in properties()):length", "5 mm")]
#[case("item:length", "2000 mm")]
#[case("reach:length", "2000 mm")]
#[case("Reach:length", "2000 mm")]
#[case("half(reach):length", "1000 mm")]
#[case("half(OverallWidth):length", "450 mm")]
#[case("self['OverallWidth']:length", "900 mm")]
#[case("metres(OverallWidth):length", "900 mm")]
#[case("reach - metres(OverallWidth):length", "1100 mm")]
#[case("reach / unit_scale(project_unit('LENGTHUNIT')):length", "2000 mm")]
#[case("OverallWidth * unit_scale(project_unit('LENGTHUNIT'))", "900 mm")]
#[case("OverallWidth * (reach / property('Own', 'Gap'))", "360000 mm")]
#[case("OverallWidth * cos(radians(60)):length", "450 mm")]
#[case("if reach > 1 then OverallWidth else 0:length", "900 mm")]
#[case("sqrt(pow(OverallWidth, 2)):length", "900 mm")]
#[case("OverallWidth * OverallHeight:area", "1.8 m²")]
#[case("pow(OverallHeight, 2):area", "4 m²")]
#[case("pow(reach, 3):volume", "8 m³")]
#[case("atan2(1, 1):angle", "45°")]
#[case("reach", "2")]
fn a_measure_is_shown_in_the_files_unit(#[case] expression: &str, #[case] shown: &str) {
    let yaml = format!(
        "
- {{ define: half(size), value: size / 2 }}
- {{ derive: Reach, for: IfcDoor, value: norm(location()) }}
- id: t
  for: IfcDoor
  each: item in [norm(location())]
  let: {{ reach: norm(location()) }}
  require: false
  message: |
    {{{expression}}}"
    );
    assert_eq!(run(&yaml, DOOR).1, [shown]);
}

#[rstest]
#[case("gap <= limit", "limit", "4 mm")]
#[case("OverallWidth <= limit", "limit", "0.004 mm")]
#[case("exists(gap) implies 0 <= gap <= 0.002", "0.002", "2 mm")]
#[case("gap <= doors['any'].gap and OverallWidth > doors['any'].width", "doors['any'].gap", "3 mm")]
#[case(
    "gap <= doors['any'].gap and OverallWidth > doors['any'].width",
    "doors['any'].width",
    "950 mm"
)]
#[case("all(it.value <= limit for it in properties())", "limit", "4 mm")]
fn a_limit_has_the_unit_of_what_it_limits(
    #[case] require: &str,
    #[case] limit: &str,
    #[case] shown: &str,
) {
    let yaml = format!(
        "
- {{ table: doors, rows: {{ any: {{ gap: 0.003, width: 950 }} }} }}
- id: t
  for: IfcDoor
  let: {{ gap: \"property('Own', 'Gap')\", limit: 0.004 }}
  require: {require}
  message: |
    {{{limit}:length}}"
    );
    assert_eq!(run(&yaml, DOOR).1, [shown]);
}
