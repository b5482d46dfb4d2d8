//! Each kind of change to the data, and each thing that is none.

use ifclint_model::Model;
use ifclint_model::schema::Release;
use ifclint_model::testing::model;
use rstest::rstest;

use crate::{Aspects, Diff, Golden, Options};

const CABIN: &str = include_str!("../../../../tests/models/cabin.ifc");
const END: &str = "ENDSEC;\nEND";

pub(super) fn with(aspects: &str, model: &Model) -> Golden {
    Golden::with_meshes(model).with_data(model, aspects.parse().unwrap())
}

pub(super) fn golden(text: &str) -> Golden {
    with("all", &Model::parse(text.into()))
}

fn edited(edits: &[(&str, &str)]) -> String {
    with_edits(CABIN, edits)
}

/// A model with each text replaced by another. An edit whose first text is empty adds records.
pub(super) fn with_edits(model: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(model.into(), |text, &(from, to)| match from {
        "" => text.replace(END, &format!("{to}\n{END}")),
        _ => {
            assert!(text.contains(from), "{from}");
            text.replace(from, to)
        }
    })
}

fn renewed(text: &str) -> String {
    text.replace("'0cabin", "'1other")
}

/// What a reader is told, which must be the same if the old side is stored first.
pub(super) fn said(old: &Golden, new: &Golden) -> String {
    let stored = Golden::parse(old.to_string().as_bytes()).unwrap();
    let [direct, indirect] = [old, &stored]
        .map(|old| super::told(&Diff::between(old, new, Options::default())).join("\n"));
    assert_eq!(direct, indirect);
    direct
}

#[rstest]
#[case("'REI 90'", "'REI 30'", r#"2 walls and 1 wall type: Pset_WallCommon.FireRating "REI 90" -> "REI 30" (Back, Front, Log)"#)]
#[case("$,$,(#62)", "$,$,$", "2 walls and 1 wall type lost Pset_WallCommon (Back, Front, Log)")]
#[case(
    "(#60,#61)",
    "(#60)",
    "2 walls and 1 wall type lost Pset_WallCommon.IsExternal true (Back, Front, Log)"
)]
#[case(
    "IFCINTEGER(4)",
    "IFCREAL(4.)",
    "building storey \"Level 1\": Brief.Rooms.Beds IfcInteger 4 -> IfcReal 4"
)]
#[case("IFCINTEGER(4)", "$", "building storey \"Level 1\": Brief.Rooms.Beds 4 -> no value")]
#[case("'Length',$,$", "'Length',$,#2", "wall Back: Qto.Length 4000 mm -> 4000000 mm")]
#[case(
    "2500000.",
    "2500001.",
    "building storey \"Level 1\": Brief.Price 2500000 EUR -> 2500001 EUR"
)]
#[case("'EUR'", "'NOK'", "building storey \"Level 1\": Brief.Price 2500000 EUR -> 2500000 NOK")]
#[case(
    ",IFCLABEL('Night')",
    "",
    r#"building storey "Level 1": Brief.Use ("Day", "Night") -> "Day""#
)]
#[case(
    "ENUMERATEDVALUE",
    "LISTVALUE",
    r#"building storey "Level 1": Brief.Use enumerated ("Day", "Night") -> list ("Day", "Night")"#
)]
#[case(
    "IFCLENGTHMEASURE(500.E0),$",
    "$,IFCLENGTHMEASURE(500.E0)",
    "building storey \"Level 1\": lost Brief.Snow.UpperBoundValue 500 mm; gained Brief.Snow.LowerBoundValue 500 mm"
)]
#[case("the lake", "the road", r#"wall Back: Description "Faces the lake" -> "Faces the road""#)]
#[case("'Log'", "'Plank'", r#"wall type Log: renamed to "Plank""#)]
#[case(
    "(#28,#29),#63",
    "(#28),#63",
    "wall Back: lost type Log; lost PredefinedType \"SOLIDWALL\"; lost Pset_WallCommon"
)]
#[case("'Spruce'", "'Pine'", r#"wall Back: layer 1 ("Spruce", 120 mm) -> ("Pine", 120 mm)"#)]
#[case("#81,80.E0", "#81,90.E0", r#"wall Back: layer 2 ("Wool", 80 mm) -> ("Wool", 90 mm)"#)]
#[case("'Wood'", "'Steel'", r#"wall Back: layer 1 material Category "Wood" -> "Steel""#)]
#[case(
    ".POSITIVE.",
    ".NEGATIVE.",
    r#"wall Back: material usage DirectionSense "POSITIVE" -> "NEGATIVE""#
)]
#[case("(#87,#81)", "(#87)", r#"door Entrance: material ("Oak", "Wool") -> "Oak""#)]
#[case(
    "",
    "#99=IFCMATERIALPROPERTIES('Fire',$,(#60),#87);",
    r#"door Entrance: gained material Fire.FireRating "REI 90""#
)]
#[case("'B20'", "'B30'", r#"wall Front: classification Codes "B20" -> "B30""#)]
#[case("'2015'", "'2024'", r#"wall Front: classification Codes edition "2015" -> "2024""#)]
#[case("(#29),#14", "(#29),#15", "wall Back: Level 0 -> Level 1")]
#[case("'Level 0'", "'Ground'", r#"building storey "Level 0": renamed to "Ground""#)]
#[case("#48,(#29)", "#13,(#29)", "wall Back: whole Panel -> Plot")]
#[case(
    "#44=IFCRELFILLSELEMENT",
    "#44=IFCRELSERVICESBUILDINGS",
    "door Entrance: lost opening Doorway; gained serving system Doorway"
)]
#[case("(#28,#29),$,#51", "(#28),$,#51", "wall Back: lost group Envelope")]
#[case("", "#99=IFCSPACE('2space0000000000000099',$,'Loft',$,$,$,$,$,$,$,$);", "space Loft: added")]
#[case("5500000.", "5500000.01", "project Cabin: Northings 5500000 m -> 5500000.01 m")]
#[case("1.,0.,0.001", "0.,1.,0.001", "project Cabin: map rotation 0° -> 90°")]
#[case(
    "",
    "#99=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Plan',2,$,#6,$);",
    r#"project Cabin: gained context "Plan""#
)]
#[case("1.,0.,0.001", "2.,0.,0.001", "project Cabin: gained length of the map's x axis 2")]
#[case("0.001)", "$)", "project Cabin: map scale 1 -> 1000")]
#[case("25832", "25833", r#"project Cabin: CRS Name "EPSG:25832" -> "EPSG:25833""#)]
#[case("((0.,1.))", "((-1.,1.))", "project Cabin: true north 0° -> 45°")]
#[case(
    "3,$,#6",
    "3,$,#26",
    "project Cabin: world origin (0 mm, 0 mm, 0 mm) -> (0 mm, 3000 mm, 0 mm)"
)]
#[case("(-7,-15,0)", "(7,15,0)", "site Plot: longitude -7.25°E -> 7.25°E")]
#[case("(49,30,0)", "(49,30,0,360)", "site Plot: latitude 49.5°N -> 49.5000001°N")]
#[case("RGB($,1.,0.,0.)", "RGB($,1.,0.5,0.)", r##"door Entrance: colour "#ff0000" -> "#ff8000""##)]
#[case(
    "(#93,$)",
    "(#93,0.4)",
    r##"door Entrance: colour "#ff0000" -> "#ff0000, 40% transparent""##
)]
#[case(
    "",
    "#97=IFCSTYLEDITEM($,(#95),$);#98=IFCSTYLEDREPRESENTATION(#8,$,$,(#97));#99=IFCMATERIALDEFINITIONREPRESENTATION($,$,(#98),#80);",
    "wall Back: gained material representation; gained material style\nwall Back: gained material colour \"#ff0000\""
)]
fn a_change_is_put_in_words(#[case] from: &str, #[case] to: &str, #[case] words: &str) {
    let (old, new) = (golden(CABIN), edited(&[(from, to)]));
    assert_eq!(said(&old, &golden(&new)), words);
    assert_eq!(said(&old, &golden(&renewed(&new))), words, "with renewed GlobalIds");
}

#[rstest]
#[case::time_stamps(&[("1767225600", "1767229999"), ("2026-01-01", "2027-02-02")])]
#[case::a_unit_of_its_own(&[("'Length',$,$,4000.E0", "'Length',$,#2,4.")])]
#[case::the_maps_unit(&[("$,$,#2);\n#10", "$,$,#1);\n#10"), ("400000.,5500000.,80.,1.,0.,0.001", "4.E8,5.5E9,8.E4,1.,0.,$")])]
#[case::unset_defaults(&[("#6,#7)", "#6,$)"), ("'Front',$", "'Front',''")])]
#[case::the_sign_of_minutes(&[("(-7,-15,0)", "(-7,15,0,0)")])]
#[case::the_order_of_choices(&[("('Day'),IFCLABEL('Night')", "('Night'),IFCLABEL('Day')"), ("(#87,#81)", "(#81,#87)")])]
#[case::a_style_around_the_item(&[("STYLEDITEM(#35", "STYLEDITEM(#39")])]
#[case::a_set_in_two_pieces(&[("(#60,#61)", "(#61)"), ("(#62)", "(#62,#99)"), ("", "#99=IFCPROPERTYSET('x',$,'Pset_WallCommon',$,(#60));")])]
fn another_way_to_write_it_is_no_change(#[case] edits: &[(&str, &str)]) {
    assert_eq!(said(&golden(CABIN), &golden(&edited(edits))), "");
}

#[test]
fn a_property_that_repeats_the_global_id_is_renewed_with_it() {
    let echoing = edited(&[("IFCINTEGER(4)", "IFCLABEL('0cabin0000000000000015')")]);
    assert_eq!(said(&golden(&echoing), &golden(&renewed(&echoing))), "");
}

#[test]
fn other_units_change_no_text() {
    let metres = edited(&[(".MILLI.", "$"), (".E0", ".E-3"), ("0.001)", "1.)")]);
    assert_eq!(golden(&metres).to_string(), golden(CABIN).to_string());
}

#[test]
fn a_part_that_moves_to_a_namesake_of_its_whole_is_seen_without_global_ids() {
    let old = edited(&[("#47,(#28,#42)", "#47,(#28,#34,#42)")]);
    let moved = edited(&[("#47,(#28,#42)", "#47,(#28,#34)"), ("#48,(#29)", "#48,(#29,#42)")]);
    let words = said(&golden(&old), &golden(&renewed(&moved)));
    assert!(words.starts_with("door Entrance: whole Panel (0cabin"), "{words}");
}

#[test]
fn namesakes_that_swap_their_data_are_told_apart_by_their_shapes() {
    let twins = edited(&[("'Back','Faces the lake'", "'Front',$")]);
    let swapped = renewed(&twins.replace("(#28),#91", "(#29),#91"));
    let [old, new] =
        [twins, swapped].map(|text| with("classifications", &Model::parse(text.into())));
    assert_eq!(Diff::between(&old, &new, Options::default()).differences.len(), 2);
}

#[test]
fn an_element_that_is_gone_is_said_once() {
    let gone = edited(&[("(#28,#42)", "(#28)"), ("#34,#42", "#34,$"), ("(#42),#88", "(),#88")]);
    let gone: Vec<_> = gone.lines().filter(|line| !line.starts_with("#42=")).collect();
    let words = said(&golden(CABIN), &golden(&gone.join("\n")));
    assert_eq!(words.matches("Entrance").count(), 1, "{words}");
}

#[test]
fn only_the_aspects_that_were_asked_for_count() {
    let changed =
        edited(&[("'REI 90'", "'REI 30'"), ("'Level 0'", "'Ground'"), ("'Oak'", "'Ash'")]);
    let [old, new] = [CABIN, &changed].map(|text| with("colours", &Model::parse(text.into())));
    assert_eq!(said(&old, &new), "");
}

#[test]
fn goldens_with_different_aspects_are_not_the_same() {
    let [old, new] = ["colours", "all"].map(|aspects| with(aspects, &Model::parse(CABIN.into())));
    assert!(said(&old, &new).starts_with("the old model: its golden lacks properties, "));
}

#[test]
fn a_value_that_changes_in_many_ways_is_one_cause() {
    let storeys = |factor: u32| {
        let storey =
            |n: u32| format!("#{n}=IFCBUILDINGSTOREY('{n}',$,'L{n}',$,$,$,$,$,$,{}.);", n * factor);
        with("all", &model(Release::Ifc4, &String::from_iter((1..=9).map(storey))))
    };
    let words = "9 building storeys: Elevation changed (as in building storey L1: Elevation 1000 mm -> 2000 mm)";
    assert_eq!(said(&storeys(1), &storeys(2)), words);
}

#[test]
fn a_material_that_is_renamed_in_several_places_is_one_cause() {
    let old = edited(&[("(#42),#88", "(#42),#81")]);
    let words = said(&golden(&old), &golden(&old.replace("'Wool'", "'Hemp'")));
    assert!(words.starts_with(r#"2 elements: material "Wool" -> "Hemp" (as in door"#), "{words}");
    assert_eq!(words.lines().count(), 1);
}

#[test]
fn the_loss_of_different_links_is_one_cause() {
    let words = said(
        &golden(CABIN),
        &golden(&edited(&[("(#28,#42),#14", "(),#14"), ("(#29),#14", "(),#14")])),
    );
    assert_eq!(words, "3 elements lost container Level 0 (Entrance, Back, Front)");
    let old = edited(&[("(#29),#14", "(#29),#15")]);
    let new = edited(&[("(#28,#42),#14", "(#42),#14"), ("(#29),#14", "(),#14")]);
    assert_eq!(said(&golden(&old), &golden(&new)), "2 walls lost container (Back, Front)");
}

#[test]
fn long_texts_are_shown_where_they_part() {
    let [old, new] = ["a", "b"].map(|end| golden(&edited(&[("lake", &("x".repeat(99) + end))])));
    let words = said(&old, &new);
    assert!(words.ends_with(r#"xa" -> "…xxxxxxxxxxxxxxxxxxxxb""#), "{words}");
}

#[test]
fn the_property_sets_of_ifc2x3_say_what_the_later_entities_do() {
    let project = "#1=IFCPROJECT('p',$,'P',$,$,$,$,$,$);";
    let later =
        "#2=IFCPROJECTEDCRS('EPSG:2056',$,$,$,$,$,$);#3=IFCMAPCONVERSION($,#2,7.,$,$,$,$,$);";
    let sets = |eastings: u32| {
        let records = format!(
            "{project}#2=IFCPROPERTYSINGLEVALUE('Name',$,IFCLABEL('EPSG:2056'),$);
            #3=IFCPROPERTYSINGLEVALUE('Eastings',$,IFCLENGTHMEASURE({eastings}.),$);
            #4=IFCPROPERTYSET('a',$,'ePSet_ProjectedCRS',$,(#2));
            #5=IFCPROPERTYSET('b',$,'EPset_MapConversion',$,(#3));
            #6=IFCRELDEFINESBYPROPERTIES('c',$,$,$,(#1),#4);
            #7=IFCRELDEFINESBYPROPERTIES('d',$,$,$,(#1),#5);"
        );
        with("all", &model(Release::Ifc2x3, &records))
    };
    assert_eq!(said(&sets(7), &with("all", &model(Release::Ifc4, &[project, later].concat()))), "");
    assert_eq!(said(&sets(7), &sets(8)), "project P: Eastings 7 m -> 8 m");
}

#[rstest]
#[case("properties", "'FireRating',$", "'FireRating' $")]
#[case("properties", "IFCPROPERTYSINGLEVALUE('Beds'", "IFCPROPERTYSINGLE('Beds'")]
#[case("properties", "067',$,$,$,(#29),#66", "067' ? (29) 66")]
#[case("properties", "'Rooms',(#71)", "'Rooms',(#72)")]
#[case("materials", "'Wool',$,$", "'Wool' $,$")]
#[case("classifications", "$,'B20'", "$ 'B20'")]
#[case("structure", "'Envelope',$", "'Envelope' $")]
#[case("structure", "IFCRELFILLSELEMENT", "IFCRELFILLS")]
#[case("georeferencing", "400000.,", "-1.#IND,")]
#[case("georeferencing", "((0.,1.))", "((0.,0.))")]
#[case("colours", "RGB($,1.,0.,0.)", "RGB($ 1.,0.,0.)")]
#[case("colours", "(#93,$)", "(#93,-1.#IND)")]
#[case("materials", "(#42),#88", "(#42),1.#IND")]
#[case("colours", "(#35,(#95),$)", "(#35 (#95),$)")]
fn data_that_cannot_be_read_does_not_equal_itself(
    #[case] aspect: &str,
    #[case] from: &str,
    #[case] to: &str,
) {
    let damaged = with(aspect, &Model::parse(edited(&[(from, to)]).into()));
    let words = said(&damaged, &damaged);
    assert!(words.contains("damaged, so shapes or data may be missing"), "{words}");
}

#[test]
fn a_broken_property_is_no_damage_to_colours() {
    let model = Model::parse(edited(&[("'FireRating',$", "'FireRating' $")]).into());
    assert_eq!(with("colours", &model).damage, [""; 0]);
}

#[test]
fn the_text_reads_back_as_it_was_written() {
    let text = golden(&edited(&[("'REI 90'", r#"'"a" | \X\1B'"#), ("'EUR'", "'old | marks'")]))
        .to_string();
    let stored = Golden::parse(text.as_bytes()).unwrap();
    assert_eq!(stored.aspects(), Aspects::ALL);
    assert_eq!(stored.to_string(), text);
}

#[rstest]
#[case("geometry 4", "geometry 2", "found \"with\"")]
#[case("with properties ", "# ", "found \"shared\"")]
#[case("with properties ", "with ", "the \"with\" line does not name properties")]
#[case("with properties", "with costs", "expected an aspect, found \"costs\"")]
#[case("\"IsExternal\"", "\"FireRating\"", "\"FireRating\" is given twice")]
#[case("IfcInteger 4", "IfcInteger four", "expected a value, found \"four\"")]
#[case("\nend\n", "", "the golden is cut off")]
fn bad_data_is_refused_with_the_cause(#[case] from: &str, #[case] to: &str, #[case] cause: &str) {
    let error = Golden::parse(golden(CABIN).to_string().replace(from, to).as_bytes()).unwrap_err();
    assert!(error.to_string().contains(cause), "{error}");
}
