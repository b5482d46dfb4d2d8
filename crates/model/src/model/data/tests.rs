use rstest::rstest;

use super::*;
use crate::model::testing::{damaged_model, instance, model};
use crate::schema::Release;

const WALL: &str = "#1=IFCWALL('w',$,$,$,$,$,$,$,$);
    #2=IFCPROPERTYSET('s',$,'Set',$,(#4));#3=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1),#2);";
const TYPED: &str = "#21=IFCRELDEFINESBYTYPE('t',$,$,$,(#1),#20);";

fn all_values(data: &Data) -> Vec<String> {
    let properties = data.properties(|_| true, |_| true);
    let values = properties.iter().flat_map(|property| data.values(property));
    values.map(|datum| crate::message!("{it}", it = &datum.content).in_english()).collect()
}

#[rstest]
#[case::exact_decimal(
    "IFCPOSITIVELENGTHMEASURE(700.)",
    "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);",
    "0.7"
)]
#[case::squared_prefix(
    "IFCAREAMEASURE(5.)",
    "IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.);",
    "0.0005"
)]
#[case::grams("IFCMASSMEASURE(500.)", "IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);", "0.5")]
#[case::celsius(
    "IFCTHERMODYNAMICTEMPERATUREMEASURE(20.)",
    "IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);",
    "293.15"
)]
#[case::fahrenheit(
    "IFCTHERMODYNAMICTEMPERATUREMEASURE(68.)",
    "IFCCONVERSIONBASEDUNITWITHOFFSET($,.THERMODYNAMICTEMPERATUREUNIT.,'F',#13,-459.67);
     #13=IFCMEASUREWITHUNIT(IFCREAL(1.8),#14);#14=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);",
    "293.15"
)]
#[case::pounds(
    "IFCMASSMEASURE(2.)",
    "IFCCONVERSIONBASEDUNIT($,.MASSUNIT.,'pound',#13);
     #13=IFCMEASUREWITHUNIT(IFCREAL(0.45359237),#14);#14=IFCSIUNIT(*,.MASSUNIT.,.KILO.,.GRAM.);",
    "0.90718474"
)]
#[case::derived_with_a_degree_and_no_offset(
    "IFCTHERMALCONDUCTIVITYMEASURE(2.)",
    "IFCDERIVEDUNIT((#13,#15),.THERMALCONDUCTANCEUNIT.,$);
     #13=IFCDERIVEDUNITELEMENT(#14,-1);#14=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);
     #15=IFCDERIVEDUNITELEMENT(#16,-1);#16=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);",
    "200"
)]
#[case::kilowatt_hours(
    "IFCENERGYMEASURE(3.)",
    "IFCCONVERSIONBASEDUNIT($,.ENERGYUNIT.,'kWh',#13);#13=IFCMEASUREWITHUNIT(IFCREAL(3600.),#14);
     #14=IFCDERIVEDUNIT((#15,#17),.USERDEFINED.,'kW s');
     #15=IFCDERIVEDUNITELEMENT(#16,1);#16=IFCSIUNIT(*,.POWERUNIT.,.KILO.,.WATT.);
     #17=IFCDERIVEDUNITELEMENT(#18,1);#18=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);",
    "10800000"
)]
#[case::bars(
    "IFCPRESSUREMEASURE(2.)",
    "IFCCONVERSIONBASEDUNIT($,.PRESSUREUNIT.,'bar',#13);#13=IFCMEASUREWITHUNIT(IFCREAL(0.1),#14);
     #14=IFCDERIVEDUNIT((#15,#17),.USERDEFINED.,'N/mm2');
     #15=IFCDERIVEDUNITELEMENT(#16,1);#16=IFCSIUNIT(*,.FORCEUNIT.,$,.NEWTON.);
     #17=IFCDERIVEDUNITELEMENT(#18,-2);#18=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);",
    "200000"
)]
#[case::per_degree_fahrenheit(
    "IFCTHERMALEXPANSIONCOEFFICIENTMEASURE(2.)",
    "IFCDERIVEDUNIT((#15),.THERMALEXPANSIONCOEFFICIENTUNIT.,$);#15=IFCDERIVEDUNITELEMENT(#16,-1);
     #16=IFCCONVERSIONBASEDUNITWITHOFFSET($,.THERMODYNAMICTEMPERATUREUNIT.,'F',#13,-459.67);
     #13=IFCMEASUREWITHUNIT(IFCREAL(1.8),#14);#14=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);",
    "3.6"
)]
#[case::made_of_itself(
    "IFCPRESSUREMEASURE(2.)",
    "IFCCONVERSIONBASEDUNIT($,.PRESSUREUNIT.,'bar',#13);#13=IFCMEASUREWITHUNIT(IFCREAL(1.),#14);
     #14=IFCDERIVEDUNIT((#15,#16),.USERDEFINED.,'ring');
     #15=IFCDERIVEDUNITELEMENT(#12,2);#16=IFCDERIVEDUNITELEMENT(#12,-1);",
    "unreadable"
)]
#[case::of_no_size(
    "IFCLENGTHMEASURE(2.)",
    "IFCCONTEXTDEPENDENTUNIT($,.LENGTHUNIT.,'brick');",
    "unreadable"
)]
fn a_value_is_in_si_whoever_gives_the_unit(
    #[case] value: &str,
    #[case] unit: &str,
    #[case] expected: &str,
    #[values(true, false)] is_own: bool,
) {
    let (own, assigned) = if is_own { ("#12", "") } else { ("$", "#12") };
    let records = format!(
        "{WALL}#4=IFCPROPERTYSINGLEVALUE('P',$,{value},{own});
         #10=IFCPROJECT('p',$,$,$,$,$,$,$,#11);#11=IFCUNITASSIGNMENT(({assigned}));#12={unit}"
    );
    let model = model(Release::Ifc4, &records);
    assert_eq!(all_values(&instance(&model, 1).data()), [expected]);
}

#[rstest]
#[case("IFCPROPERTYLISTVALUE('P',$,(IFCLABEL('a'),IFCLABEL('b')),$);", &["\"a\"", "\"b\""])]
#[case("IFCPROPERTYENUMERATEDVALUE('P',$,(IFCLABEL('a')),$);", &["\"a\""])]
#[case("IFCPROPERTYBOUNDEDVALUE('P',$,IFCREAL(3.),IFCREAL(1.),$,$);", &["1", "3"])]
#[case("IFCPROPERTYTABLEVALUE('P',$,(IFCINTEGER(1)),(IFCBOOLEAN(.F.)),$,$,$,$);", &["1", "false"])]
#[case("IFCQUANTITYAREA('P',$,$,2.5,$);", &["2.5"])]
#[case("IFCPROPERTYSINGLEVALUE('P',$,$,$);", &[])]
fn every_kind_of_property_gives_its_values(#[case] property: &str, #[case] expected: &[&str]) {
    let model = model(Release::Ifc4, &format!("{WALL}#4={property}"));
    assert_eq!(all_values(&instance(&model, 1).data()), expected);
}

#[test]
fn an_occurrence_hides_only_the_properties_that_it_has() {
    let records = format!(
        "{WALL}{TYPED}#4=IFCPROPERTYSINGLEVALUE('P',$,IFCINTEGER(1),$);
         #20=IFCWALLTYPE('y',$,$,$,$,(#22),$,$,$,.SHEAR.);#22=IFCPROPERTYSET('u',$,'Set',$,(#23,#24));
         #23=IFCPROPERTYSINGLEVALUE('P',$,IFCINTEGER(2),$);#24=IFCPROPERTYSINGLEVALUE('Q',$,IFCINTEGER(3),$);"
    );
    let model = model(Release::Ifc4, &records);
    let data = instance(&model, 1).data();
    assert_eq!(all_values(&data), ["1", "3"]);
    assert_eq!(data.predefined_type().unwrap().name(), "SHEAR");
    assert!(!data.is_incomplete());
}

#[test]
fn a_broken_property_leaves_the_answer_in_doubt() {
    let model =
        damaged_model(Release::Ifc4, &format!("{WALL}#4=IFCPROPERTYSINGLEVALUE('P',$,(,$);"));
    let data = instance(&model, 1).data();
    assert_eq!(all_values(&data), [""; 0]);
    assert!(data.is_incomplete());
}

#[test]
fn a_classification_has_its_parents_and_hides_the_types_in_its_system() {
    let records = format!(
        "#1=IFCWALL('w',$,$,$,$,$,$,$,$);{TYPED}#20=IFCWALLTYPE('y',$,$,$,$,$,$,$,$,.SHEAR.);
         #2=IFCCLASSIFICATION($,$,$,'S',$,$,$);#3=IFCCLASSIFICATIONREFERENCE($,'2',$,#2,$,$);
         #4=IFCCLASSIFICATIONREFERENCE($,'21',$,#3,$,$);#5=IFCRELASSOCIATESCLASSIFICATION('a',$,$,$,(#1),#4);
         #6=IFCRELASSOCIATESCLASSIFICATION('b',$,$,$,(#20),#3);"
    );
    let model = model(Release::Ifc4, &records);
    let found = instance(&model, 1).data().classifications();
    assert_eq!(found.len(), 1);
    assert_eq!(Vec::from_iter(found[0].codes()), ["21", "2"]);
}

#[test]
fn a_cycle_of_wholes_ends() {
    let records = "#1=IFCWALL('w',$,$,$,$,$,$,$,$);#2=IFCWALL('v',$,$,$,$,$,$,$,$);
        #3=IFCRELAGGREGATES('a',$,$,$,#1,(#2));#4=IFCRELAGGREGATES('b',$,$,$,#2,(#1));";
    let model = model(Release::Ifc4, records);
    let data = instance(&model, 1).data();
    assert_eq!(data.ancestors(&Link::ALL), [instance(&model, 2)]);
    assert_eq!(data.container(), None);
}

#[test]
fn a_taper_has_the_materials_of_both_ends() {
    let records = "#1=IFCBEAM('b',$,$,$,$,$,$,$,$);#2=IFCRELASSOCIATESMATERIAL('r',$,$,$,(#1),#3);
        #3=IFCMATERIALPROFILESETUSAGETAPERING(#4,$,$,#7,$);
        #4=IFCMATERIALPROFILESET($,$,(#5),$);#5=IFCMATERIALPROFILE($,$,#6,$,$,$);#6=IFCMATERIAL('Oak',$,$);
        #7=IFCMATERIALPROFILESET($,$,(#8),$);#8=IFCMATERIALPROFILE($,$,#9,$,$,$);#9=IFCMATERIAL('Ash',$,$);";
    let model = model(Release::Ifc4, records);
    let assemblies = instance(&model, 1).data().materials();
    let ends = assemblies.iter().map(|it| (it.is_end, String::from_iter(it.labels())));
    assert_eq!(Vec::from_iter(ends), [(false, "Oak".into()), (true, "Ash".into())]);
}
