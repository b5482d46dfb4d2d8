//! ifcXML in both bindings. The corpus has whole models of it.

use std::io::Write;

use rstest::rstest;
use serde_json::{Value, json};

use crate::support::{FRAME, Folder};

const VALID: &str = include_str!("../corpus/rounded-rectangle/IFC4/xml-valid.ifcxml");
const FAULTY: &str = include_str!("../corpus/rounded-rectangle/IFC4/xml-faulty.ifcxml");
const OLD: &str = include_str!("../corpus/rounded-rectangle/IFC2X3/xml-valid.ifcxml");
const XSI: &str = "http://www.w3.org/2001/XMLSchema-instance";

fn checked(xml: impl AsRef<[u8]>, flags: &str) -> Value {
    let run = Folder::with("m.ifcxml", xml).run(&format!("check m.ifcxml --format json{flags}"));
    run.json()["files"][0].take()
}

fn changed(xml: &str, old: &str, new: &str) -> String {
    assert!(xml.contains(old), "{old}");
    xml.replacen(old, new, 1)
}

/// Each error's rule and message, and the text that it points at, to the end of its line.
fn errors(xml: &str, flags: &str) -> Vec<[String; 3]> {
    let file = checked(xml, flags);
    let findings = file["findings"].as_array().unwrap().iter();
    let described = findings.filter(|finding| finding["severity"] == "error").map(|finding| {
        let place = |key: &str| finding[key].as_u64().unwrap_or(1) as usize - 1;
        let line = xml.lines().nth(place("line")).unwrap();
        let text = |key: &str| finding[key].as_str().unwrap().to_owned();
        [text("rule"), text("message"), line.chars().skip(place("column")).collect()]
    });
    described.collect()
}

fn ifc4(body: &str) -> String {
    format!(
        "<ifcXML xmlns='http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2' xmlns:xsi='{XSI}'>\n{body}\n</ifcXML>"
    )
}

/// What a rule's expression gives for the one instance of an entity.
fn evaluated(xml: &str, entity: &str, expression: &str) -> String {
    let rule = json!([{
        "id": "show.it", "for": entity, "let": { "it": expression }, "require": "false",
        "message": "{it}", "help": "None.",
    }]);
    let folder = Folder::with("m.ifcxml", xml);
    folder.write("rules/show.yaml", rule.to_string());
    let run = folder.run("check m.ifcxml --rules rules --select syntax,custom --format json");
    assert_eq!(run.errors(), ["show.it"], "{}{}", run.out, run.err);
    run.json()["files"][0]["findings"][0]["message"].as_str().unwrap().into()
}

#[rstest]
#[case::unknown_attribute("XDim=", "Colour=\"red\" XDim=", "schema.unknown-attribute", "Colour=")]
#[case::misspelt_attribute("XDim=", "XDin=", "schema.unknown-attribute", "XDin=")]
#[case::misnamed_attribute("XDim=", "Width=", "schema.unknown-attribute", "Width=")]
#[case::unknown_element(
    "<ObjectPlacement ",
    "<Weight>3</Weight><ObjectPlacement ",
    "schema.unknown-attribute",
    "Weight>"
)]
#[case::misspelt_element(
    "<ExtrudedDirection ",
    "<ExtrudeDirection ",
    "schema.unknown-attribute",
    "ExtrudeDirection"
)]
#[case::element_at_the_top(
    "<IfcColumn id",
    "<Comment/><IfcColumn id",
    "schema.unknown-attribute",
    "Comment/>"
)]
#[case::unknown_entity(
    "<IfcRoundedRectangleProfileDef",
    "<IfcSquircle",
    "schema.unknown-entity",
    "IfcSquircle"
)]
#[case::dangling("ref=\"origin\"", "ref=\"nowhere\"", "schema.reference", "nowhere\"")]
#[case::dangling_inverse(
    "<ObjectPlacement ",
    "<IsTypedBy ref=\"i99\"/><ObjectPlacement ",
    "schema.reference",
    "i99\""
)]
#[case::wrong_inverse(
    "<ObjectPlacement ",
    "<IsTypedBy href=\"#body\"/><ObjectPlacement ",
    "schema.type",
    "body\""
)]
#[case::repeated_id("<IfcSite ", "<IfcSite id=\"i10\" ", "syntax.duplicate-name", "i10\" GlobalId")]
#[case::comma("\"200\"", "\"200,5\"", "syntax.number", "200,5")]
#[case::comma_in_a_list("\"0 0 1\"", "\"0 0,5 1,5\"", "syntax.number", "0,5 1,5")]
#[case::undefined("\"3000\"", "\"NAN(SNAN)\"", "syntax.number", "NAN(SNAN)")]
#[case::infinite("\"3000\"", "\"INF\"", "syntax.number", "INF")]
#[case::overflow("\"3000\"", "\"1e999\"", "syntax.number", "1e999")]
#[case::empty_number("\"3000\"", "\"\"", "syntax.number", "\">")]
#[case::real_for_an_integer("Dimension=\"3\"", "Dimension=\"3.0\"", "schema.type", "3.0")]
#[case::capitals("\"area\"", "\"AREA\"", "syntax.xml", "AREA")]
#[case::unknown_item("\"area\"", "\"aera\"", "schema.enumeration", "aera")]
#[case::no_item("\"area\"", "\"an area\"", "syntax.value", "an area")]
#[case::missing(" YDim=\"100\"", "", "schema.missing-value", "IfcRounded")]
#[case::second_value("<SweptArea ", "<Depth>1</Depth><SweptArea ", "schema.bounds", "Depth>")]
#[case::stray_text("<Items>", "<Items>hello", "syntax.xml", "hello")]
#[case::raw_ampersand("\"Post\"", "\"Post & beam\"", "syntax.xml", "& beam")]
#[case::raw_bracket("\"Post\"", "\"Post < 3 m\"", "syntax.xml", "< 3 m")]
#[case::unknown_entity_reference("\"Post\"", "\"St&uuml;tze\"", "syntax.xml", "&uuml;")]
#[case::control_character("\"Post\"", "\"Po\u{1}st\"", "syntax.xml", "\u{1}st")]
#[case::control_reference("\"Post\"", "\"Po&#1;st\"", "syntax.xml", "&#1;")]
#[case::control_in_a_comment("<Items>", "<Items><!-- \u{0} -->", "syntax.xml", "\u{0}")]
#[case::dashes_in_a_comment("<Items>", "<Items><!-- a -- b -->", "syntax.xml", "-- b")]
#[case::late_declaration("<?xml", " <?xml", "syntax.xml", "<?xml")]
#[case::late_doctype("<Items>", "<Items><!DOCTYPE ifcXML>", "syntax.xml", "<!DOCTYPE")]
#[case::no_blank(" XDim=", "XDim=", "syntax.xml", "XDim=")]
#[case::ampersand_in_the_bindings_attribute(
    "IfcLocalPlacement\"",
    "IfcLocalPlacement\" path=\"&\"",
    "syntax.xml",
    "path="
)]
#[case::lost_quote("\"Bar\"", "\"Bar", "syntax.xml", "ProfileName")]
#[case::lost_bracket("Depth=\"3000\">", "Depth=\"3000\"", "syntax.xml", "IfcExtruded")]
#[case::attribute_twice("XDim=", "XDim=\"1\" XDim=", "syntax.xml", "XDim=")]
#[case::lost_slash("Name=\"metre\"/>", "Name=\"metre\">", "syntax.xml", "IfcSIUnit")]
#[case::lost_slash_at_the_top("Radius=\"20\"/>", "Radius=\"20\">", "syntax.xml", "IfcRounded")]
#[case::lost_end_tag("</Items>", "", "syntax.xml", "Items>")]
#[case::misspelt_end_tag("</Items>", "</Item>", "syntax.xml", "Item>")]
#[case::end_tag_too_many("</Items>", "</Items></Nothing>", "syntax.xml", "Nothing>")]
#[case::second_root("</ifcXML>", "</ifcXML><ifcXML/>", "syntax.xml", "ifcXML/>")]
#[case::endless_comment("</ifcXML>", "<!-- </ifcXML>", "syntax.sections", ">")]
fn one_fault_is_one_finding_at_its_place(
    #[case] old: &str,
    #[case] new: &str,
    #[case] rule: &str,
    #[case] place: &str,
) {
    let errors = errors(&changed(VALID, old, new), "");
    let [[found_rule, _, found_place]] = &errors[..] else { panic!("{errors:#?}") };
    assert_eq!(found_rule, rule);
    assert!(found_place.starts_with(place), "{errors:?}");
}

#[rstest]
#[case("<XDim>0.2</XDim>", "<XDim>0.2")]
#[case("<XDim>0.2</XDim>", "<XDim>0.2</xdim>")]
#[case("<XDim>0.2</XDim>", "<XDim>0.2</XDim")]
#[case("<XDim>0.2</XDim>", "<XDim>0 < 2</XDim>")]
#[case("<XDim>0.2</XDim>", "XDim>0.2</XDim>")]
#[case("</IfcRoundedRectangleProfileDef>", "")]
fn a_broken_element_of_the_older_binding_is_one_finding(#[case] old: &str, #[case] new: &str) {
    let errors = errors(&changed(OLD, old, new), " --select syntax,schema,where");
    assert_eq!(Vec::from_iter(errors.iter().map(|[rule, ..]| rule)), ["syntax.xml"], "{errors:#?}");
}

#[rstest]
#[case::undeclared_prefix(
    " xmlns:xsi=",
    " xmlns:other=",
    "the prefix \"xsi\" is used, but not declared"
)]
#[case::prefix_of_a_sibling(
    "</ifcXML>",
    "<express xmlns:a='urn:a'/><a:express/></ifcXML>",
    "\"a\" is used"
)]
#[case::prefix_for_nothing(" xmlns:xsi=", " xmlns:a='' xmlns:xsi=", "xmlns:a=''")]
#[case::attribute_under_two_prefixes(
    " xmlns:xsi=",
    " xmlns:a='u' xmlns:b='u' a:x='' b:x='' xmlns:xsi=",
    "not well formed"
)]
#[case::no_version("version=\"1.0\"", "", "<?xml")]
#[case::name("</ifcXML>", "<express a$b='1'/></ifcXML>", "a$b")]
#[case::ampersand_in_what_is_skipped("</ifcXML>", "<express>A & B</express></ifcXML>", "at \"&\"")]
#[case::no_character("</ifcXML>", "<!-- \u{FFFF} --></ifcXML>", "not well formed")]
#[case::half_a_character("</ifcXML>", "<express>&#xD800;</express></ifcXML>", "&#xD800;")]
#[case::reserved_instruction("</ifcXML>", "<?XML a?></ifcXML>", "XML")]
#[case::thousands("Depth=\"3000\"", "Depth=\"3,000.5\"", "has a thousands separator")]
fn what_a_strict_reader_refuses_is_one_error(
    #[case] old: &str,
    #[case] new: &str,
    #[case] words: &str,
) {
    let errors = errors(&changed(VALID, old, new), "");
    let [[_, message, _]] = &errors[..] else { panic!("{errors:#?}") };
    assert!(message.contains(words), "{message}");
}

#[test]
fn a_text_in_the_header_may_have_any_length() {
    let name = "a".repeat(300);
    let file = checked(ifc4(&format!("<header><name>{name}</name></header>")), " --select header");
    assert_eq!(file["findings"], json!([]));
}

#[rstest]
#[case("Depth=\"3000\">", "Depth=\"3000\"")]
#[case("ProfileName=", "Colour=\"red\" ProfileName=")]
#[case("XDim=\"200\"", "XDim=\"200\" xml:lang=\"de\"")]
fn the_rest_is_checked(#[case] old: &str, #[case] new: &str) {
    let errors = errors(&changed(FAULTY, old, new), " --select where");
    assert!(errors.last().unwrap()[2].starts_with("60\""), "{errors:?}");
}

#[test]
fn no_cut_off_file_passes_or_is_the_same() {
    let validator = ifclint::Validator::new().unwrap().select("IfcWall.*").unwrap();
    for end in (200..VALID.trim_end().len()).step_by(37) {
        let input = |text: &str| ifclint::Input::bytes("m.ifcxml", text);
        let report = validator.check(input(&VALID[..end])).unwrap();
        assert!(!report.conforms(), "{end}");
        let comparison = ifclint::Comparer::default().compare(input(VALID), input(&VALID[..end]));
        assert!(!comparison.unwrap().passes(), "{end}");
    }
}

#[test]
fn a_part_of_a_shape_that_is_not_understood_is_a_difference() {
    let folder = Folder::with("old.ifcxml", VALID);
    folder.write("new.ifcxml", changed(VALID, "XDim=", "Offset=\"5\" XDim="));
    assert_eq!(folder.run("diff old.ifcxml old.ifcxml").status, 0);
    assert_eq!(folder.run("diff old.ifcxml new.ifcxml").status, 1);
}

#[rstest]
#[case("<IfcLabel-wrapper>a &amp; &#228; 'b' \\</IfcLabel-wrapper>", "a & ä 'b' \\")]
#[case("<ifclabel-wrapper><![CDATA[<a>]]><!-- b -->c</ifclabel-wrapper>", "<a>c")]
#[case("<IfcReal> 1e-3 </IfcReal>", "0.001")]
#[case("<IfcReal>.5</IfcReal>", "0.5")]
#[case("<IfcBoolean-wrapper>1</IfcBoolean-wrapper>", "true")]
fn wrappers_vary(#[case] value: &str, #[case] shown: &str) {
    let xml = ifc4(&format!(
        "<IfcPropertySingleValue Name='P'><NominalValue>{value}</NominalValue></IfcPropertySingleValue>"
    ));
    assert_eq!(evaluated(&xml, "IfcPropertySingleValue", "join([NominalValue], '')"), shown);
}

#[rstest]
#[case::words("<IfcCartesianPointList2D CoordList='1 2 3 4 5 6'/>")]
#[case::content(
    "<IfcCartesianPointList2D><CoordList>1 2\n3 4\n5 6</CoordList></IfcCartesianPointList2D>"
)]
#[case::rows(
    "<IfcCartesianPointList2D><CoordList><Seq-X>1 2</Seq-X><list-wrapper><double-wrapper>3</double-wrapper><double-wrapper>4</double-wrapper></list-wrapper><Seq-X>5 6</Seq-X></CoordList></IfcCartesianPointList2D>"
)]
#[case::places(
    "<IfcCartesianPointList2D><CoordList><IfcReal pos='1 1'>4</IfcReal><IfcReal pos='1 0'>3</IfcReal><IfcReal pos='0 0'>1</IfcReal><IfcReal pos='0 1'>2</IfcReal></CoordList></IfcCartesianPointList2D>"
)]
fn a_list_of_lists_gets_its_rows(#[case] list: &str) {
    assert_eq!(evaluated(&ifc4(list), "IfcCartesianPointList2D", "join(CoordList[2], ' ')"), "3 4");
}

#[test]
fn rows_of_any_length_need_their_size() {
    let load = |size: &str| {
        let items = "<IfcLengthMeasure-wrapper>1</IfcLengthMeasure-wrapper>".repeat(4);
        ifc4(&format!(
            "<IfcStructuralLoadConfiguration><Locations {size}>{items}</Locations></IfcStructuralLoadConfiguration>"
        ))
    };
    assert_eq!(
        evaluated(&load("arraySize='2 2'"), "IfcStructuralLoadConfiguration", "count(Locations)"),
        "2"
    );
    assert!(errors(&load(""), " --select syntax")[0][1].contains("where its rows end"));
}

#[test]
fn a_finding_points_at_one_word_of_a_list() {
    let xml = ifc4("<IfcTriangulatedFaceSet CoordIndex='1 2 3  1 -2 3'/>");
    let errors = errors(&xml, " --select IfcPositiveInteger.*");
    assert!(errors[0][2].starts_with("-2 3"), "{errors:?}");
}

#[rstest]
#[case::ifc4(include_str!("../crates/model/facts/IFC4/xml-nesting.txt"), "IFC4")]
#[case::ifc4x3(include_str!("../crates/model/facts/IFC4X3_ADD2/xml-nesting.txt"), "IFC4X3_ADD2")]
fn each_attribute_that_the_xsd_leaves_out_is_rebuilt(#[case] table: &str, #[case] schema: &str) {
    let lines = Vec::from_iter(table.lines().map(|line| Vec::from_iter(line.split(' '))));
    let attributes = std::collections::BTreeSet::from_iter(lines.iter().map(|line| &line[..2]));
    assert_eq!(attributes.len(), 21);
    for line in &lines {
        let [entity, attribute, owner, inverse] = line[..] else { panic!("{line:?}") };
        let other_end = match entity {
            "IfcRelDefinesByObject" => "<RelatedObjects><IfcWall/></RelatedObjects>",
            _ => "",
        };
        let xml = format!(
            "<ifcXML xmlns='{schema}'><{owner} id='i1'><{inverse}><{entity} id='i2'>{other_end}</{entity}></{inverse}></{owner}></ifcXML>"
        );
        let rule = json!([{
            "id": "has.it", "for": entity, "schemas": [schema], "when": format!("exists({attribute})"),
            "require": "false", "message": "rebuilt", "help": "None.",
        }]);
        let folder = Folder::with("m.ifcxml", xml);
        folder.write("rules/has.yaml", rule.to_string());
        let run = folder.run("check m.ifcxml --rules rules --select custom --format json");
        assert_eq!(run.json()["files"][0]["findings"][0]["instance"], 2, "{line:?} {}", run.err);
    }
}

#[test]
fn an_inverse_may_be_repeated_and_shared() {
    let xml = ifc4(
        "<IfcWall><HasOpenings/><HasOpenings/><IsTypedBy ref='t'/></IfcWall>
         <IfcSlab><IsTypedBy id='t'><RelatedObjects><IfcBeam id='b'><IsTypedBy href='t'/></IfcBeam></RelatedObjects></IsTypedBy></IfcSlab>",
    );
    let xml = xml.replace("<HasOpenings/>", "<HasOpenings Name='Hole'/>");
    assert_eq!(evaluated(&xml, "IfcWall", "count(HasOpenings)"), "2");
    assert_eq!(evaluated(&xml, "IfcRelDefinesByType", "count(RelatedObjects)"), "3");
}

#[test]
fn a_missing_end_says_where_to_nest() {
    let file = checked(ifc4("<IfcRelAggregates/>"), " --select schema.missing-value");
    assert!(
        file["findings"].to_string().contains("under IsDecomposedBy of an IfcObjectDefinition")
    );
}

#[test]
fn a_subtype_is_told_by_its_attributes() {
    let solid = |profile| {
        ifc4(&format!("<IfcExtrudedAreaSolid><SweptArea {profile}/></IfcExtrudedAreaSolid>"))
    };
    assert_eq!(
        evaluated(&solid("XDim='1' YDim='2'"), "exactly IfcRectangleProfileDef", "YDim"),
        "2"
    );
    assert!(
        errors(&solid("Depth='1'"), " --select schema.abstract-entity")[0][1]
            .contains("fits several")
    );
}

#[rstest]
#[case(
    "<doc:express schema_name='IFC4'/><uos xmlns='http://www.iai-tech.org/ifcXML/IFC2x2/FINAL'/>",
    "IFC4"
)]
#[case("<uos configuration='i-ifc2x2' xmlns='urn:ifcXML2/FINAL/IFC2X3'/>", "IFC2X3")]
#[case("<uos xmlns='https://standards.buildingsmart.org/IFC/RELEASE/IFC4/3/ADD2'/>", "IFC4X3_ADD2")]
#[case("<uos><IfcBridge/></uos>", "IFC4X3_ADD2")]
#[case("<uos><IfcBezierCurve/></uos>", "IFC2X3")]
fn the_schema_is_found(#[case] content: &str, #[case] schema: &str) {
    let xml = format!("<doc:iso_10303_28>{content}</doc:iso_10303_28>");
    assert_eq!(checked(xml, "")["schema"], schema);
}

#[test]
fn instances_are_numbered_and_named_by_id_or_line() {
    let unit = |id| format!("<IfcDerivedUnit {id} UnitType='userdefined'/>");
    let xml = ifc4(&["id='i57'", "id='speed'", ""].map(unit).join("\n"));
    let file = checked(xml, " --select IfcDerivedUnit.WR2");
    for (index, (number, name)) in
        [(57, "i57"), (58, "speed"), (59, "at line 4")].into_iter().enumerate()
    {
        assert_eq!(file["findings"][index]["instance"], number);
        let message = file["findings"][index]["message"].as_str().unwrap();
        assert!(message.starts_with(&format!("IfcDerivedUnit {name} ")), "{message}");
    }
}

#[test]
fn rules_of_the_other_notation_do_not_apply() {
    let xml = checked(VALID, " --ignore header.description");
    assert_eq!(xml["findings"], json!([]));
    assert_eq!(
        [&xml["rules"]["syntax.xml"], &xml["rules"]["header.structure"]],
        [&json!("pass"), &Value::Null]
    );
    assert_eq!(checked(FRAME, "")["rules"]["syntax.xml"], Value::Null);
}

#[test]
fn no_dtd_is_loaded_and_no_entity_expanded() {
    let folder = Folder::with("secret.txt", "Hidden words");
    let doctype =
        "<!DOCTYPE ifcXML [<!ENTITY file SYSTEM 'secret.txt'> <!ENTITY own 'Inner words'>]>";
    for entity in ["&file;", "&own;"] {
        let xml =
            changed(&changed(FAULTY, "<ifcXML", &format!("{doctype}<ifcXML")), "Post", entity);
        folder.write("m.ifcxml", xml);
        let run = folder.run("check m.ifcxml --format json");
        assert_eq!(run.errors()[0], "syntax.xml");
        assert!(!run.out.contains(" words"));
    }
}

#[rstest]
#[case(9_000, false)]
#[case(20_000, true)]
fn depth_has_a_limit_that_no_selection_hides(#[case] depth: usize, #[case] is_too_deep: bool) {
    let [starts, ends] = ["<PlacementRelTo xsi:type='IfcLocalPlacement'>", "</PlacementRelTo>"];
    let chain = starts.repeat(depth) + &ends.repeat(depth);
    let xml = ifc4(&format!("<IfcLocalPlacement>{chain}</IfcLocalPlacement>"));
    let errors = errors(&xml, " --select IfcWall.*");
    assert_eq!(errors.iter().any(|[rule, ..]| rule == "syntax.limit"), is_too_deep);
}

#[test]
fn other_encodings_are_read() {
    let xml = changed(FAULTY, "Post", "Stütze");
    let utf16 = Vec::from_iter(format!("\u{feff}{xml}").encode_utf16().flat_map(u16::to_le_bytes));
    let latin1 = |xml: &str| Vec::from_iter(xml.chars().map(|character| character as u8));
    for bytes in
        [utf16, latin1(&changed(&xml, "UTF-8", "ISO-8859-1")), format!("\u{feff}{xml}").into()]
    {
        let file = checked(bytes, " --ignore header.description");
        assert_eq!(file["findings"].as_array().unwrap().len(), 1);
        assert!(file["elements"].to_string().contains("Stütze"));
    }
    assert_eq!(checked(latin1(&xml), "")["findings"][0]["rule"], "syntax.xml");
}

#[test]
fn an_archive_may_hold_it() {
    let mut archive = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    archive.start_file("m.ifcXML", zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(VALID.as_bytes()).unwrap();
    assert_eq!(checked(archive.finish().unwrap().into_inner(), "")["standard"], "conforms");
}

#[test]
fn check_and_test_find_it_in_a_folder() {
    let folder = Folder::with("models/a.ifc", FRAME);
    folder.write("models/a.ifcxml", FAULTY);
    folder.write("models/b.ifcxml", FAULTY);
    let report = folder.run("check models --format json").json();
    assert_eq!(report["files"].as_array().unwrap().len(), 3);

    let test = |flags: &str| folder.run(&format!("test --no-default-rules {flags}"));
    assert_eq!(test("models/a.ifc --bless").status, 0);
    let untested = test("models").out;
    assert!(untested.contains("models/a.ifcxml.case.yaml is missing"), "{untested}");
    assert!(untested.contains("models/b.case.yaml is missing"), "{untested}");
    assert_eq!(test("models --bless").status, 0);
    assert!(test("models").out.contains("Passed. 3 of 3 cases"));
}

#[test]
fn no_report_takes_its_place() {
    let folder = Folder::with("model.xml", VALID);
    assert_eq!(folder.run("check model.xml --output model.xml").status, 2);
    assert_eq!(folder.read("model.xml"), VALID);
}

#[test]
fn the_manual_shows_what_is_printed() {
    let path = "corpus/rounded-rectangle/IFC4/xml-faulty.ifcxml";
    let run =
        Folder::with(path, FAULTY).run(&format!("check {path} --select where --format concise"));
    let line = run.out.lines().next().unwrap();
    assert!(include_str!("../docs/ifcxml.md").contains(line), "{line}");
}
