//! The fixes that change no shape and no value.

use rstest::rstest;

use super::support::{Fixed, frame};
use crate::support::FRAME;

const NAME: &str = "'Loading bay'";
const ESCAPED: &str = r"'T\X2\00FC\X0\r'";

#[rstest]
#[case::header_text("'none'", "$", "''")]
#[case::header_list("('ifclint'),('ifclint')", "$,()", "(''),('')")]
#[case::header_item("('ifclint'),('ifclint')", "('a',$),('b')", "('a',''),('b')")]
#[case::header_level("'2;1'", "$", "'2;1'")]
#[case::header_text_for_list("('ifclint'),('ifclint')", "'a',('b')", "('a'),('b')")]
#[case::keyword("IFCLABEL('R30')", "IfcLabel('R30')", "IFCLABEL('R30')")]
#[case::frame("DATA;", "data;", "DATA;")]
#[case::enumeration(".BEAM.", ".beam.", ".BEAM.")]
#[case::exponent("6200.)", "6.2e3)", "6.2E3)")]
#[case::no_point("0.001,#9", "1e-03,#9", "1.E-03,#9")]
#[case::integers("(6000.,0.,0.)", "(6000,0,0)", "(6000.,0.,0.)")]
#[case::raw_text(NAME, "'Tür'", ESCAPED)]
#[case::lower_case_escape(NAME, r"'T\X2\00fc\X0\r'", ESCAPED)]
#[case::both(NAME, r"'\X\e4''ü\\'", r"'\X\E4''\X2\00FC\X0\\\'")]
#[case::star_for_dollar("'Yard',$", "'Yard',*", "'Yard',$")]
#[case::dollar_for_star("#1=IFCSIUNIT(*", "#1=IFCSIUNIT($", "#1=IFCSIUNIT(*")]
fn only_the_fault_is_rewritten(#[case] usual: &str, #[case] wrong: &str, #[case] right: &str) {
    let fixed = Fixed::of(frame(&[(usual, wrong)], ""), "");
    assert_eq!((fixed.copy(), fixed.status), (FRAME.replace(usual, right), 0));
}

#[rstest]
#[case::marked(|text: &str| format!("\u{feff}{text}").into())]
#[case::latin1(|text: &str| text.chars().map(|it| it as u8).collect())]
#[case::utf16(|text: &str| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect())]
fn any_encoding_becomes_plain_text(#[case] save: fn(&str) -> Vec<u8>) {
    let fixed = Fixed::of(save(&frame(&[(NAME, "'Tür'")], "")), "");
    assert_eq!(fixed.copy(), frame(&[(NAME, ESCAPED)], ""));
}

#[rstest]
#[case::windows_1251(b"\xC4\xE2\xEE\xF0")]
#[case::gbk(b"\xD2\xBB\xB2\xE3\xC2\xA5")]
fn another_script_is_not_taken_for_western(
    #[case] name: &[u8],
    #[values("", "--unsafe")] flags: &str,
) {
    let (before, after) = FRAME.split_once("Loading bay").unwrap();
    let model = [before.as_bytes(), name, after.as_bytes()].concat();
    let fixed = Fixed::of(&model, flags);
    assert!(fixed.status == 1 && std::fs::read(fixed.folder.path("copy.ifc")).unwrap() == model);
}

#[test]
fn a_value_that_the_diff_would_miss_holds_back_no_other_fix() {
    let stated = ("'Model',*,*,*,*", "'Model',*,0.001,*,*");
    let fixed = Fixed::of(frame(&[stated, ("#1=IFCSIUNIT(*", "#1=IFCSIUNIT($")], ""), "");
    assert_eq!(fixed.copy(), frame(&[stated], ""));
}

#[test]
fn a_damaged_record_is_left_as_it_is() {
    let damaged = ("#123=IFCQUANTITYLENGTH('Length',", "#123=IfcQuantityLength('Länge,");
    let fixed = Fixed::of(frame(&[damaged, ("IFCBEAM(", "IfcBeam(")], ""), "");
    assert_eq!((fixed.copy(), fixed.status), (frame(&[damaged], ""), 1));
}

/// A footing whose outline ends on `last`.
fn outlined(last: &str, copy: &str) -> String {
    let profile = "IFCTRAPEZIUMPROFILEDEF(.AREA.,'Footing 900/500',$,900.,500.,400.,200.)";
    let records = format!(
        "#200=IFCCARTESIANPOINT((0.,0.));
        #201=IFCCARTESIANPOINT((900.,0.));
        #202=IFCCARTESIANPOINT((0.,400.));
        #203=IFCPOLYLINE((#200,#201,#202,{last}));
        {copy}"
    );
    let changes = [(profile, "IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#203)"), ("3,0.001", "3,1.")];
    frame(&changes, records.trim_end())
}

#[test]
fn a_polyline_is_closed_on_its_first_point_and_the_copy_goes() {
    let fixed = Fixed::of(outlined("#204", "#204=IFCCARTESIANPOINT((0.,0.));"), "");
    assert_eq!((fixed.copy(), fixed.status), (outlined("#200", ""), 0));
}

#[test]
fn a_copy_that_lies_elsewhere_needs_a_guess() {
    let model = outlined("#204", "#204=IFCCARTESIANPOINT((-0.5,0.));");
    let fixed = Fixed::of(&model, "");
    assert_eq!(fixed.account["unsafe"][0]["instances"]["GEM111"][0], 203);
    assert_eq!(fixed.copy(), model);
    assert_eq!(Fixed::of(&model, "--unsafe").copy(), outlined("#200", ""));
}

#[rstest]
#[case::derived("*", "")]
#[case::unset("$", "")]
#[case::wrong("#201", "#201=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);")]
fn a_converted_unit_gets_its_dimensions(#[case] stated: &str, #[case] record: &str) {
    let model = |dimensions: &str, record: &str| {
        let records = format!(
            "#200=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943295),#2);
            #202=IFCCONVERSIONBASEDUNIT({dimensions},.PLANEANGLEUNIT.,'degree',#200);
            {record}"
        );
        frame(&[("((#1,#2))", "((#1,#202))")], records.trim_end())
    };
    let fixed = Fixed::of(model(stated, record), "");
    assert_eq!(fixed.copy(), model("#203", "#203=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);"));
    assert_eq!((fixed.status, fixed.changes()), (0, Vec::new()));
}

#[test]
fn styles_take_the_place_of_their_assignment() {
    let model = |styles: &str, assignment: &str| {
        let records = format!(
            "#200=IFCCOLOURRGB($,1.,0.,0.);
            #201=IFCSURFACESTYLESHADING(#200,$);
            #202=IFCSURFACESTYLE('Red',.BOTH.,(#201));
            #203=IFCSTYLEDITEM(#63,({styles}),$);
            #204=IFCSTYLEDITEM(#73,({styles}),$);
            {assignment}"
        );
        frame(&[], records.trim_end())
    };
    let fixed = Fixed::of(model("#205", "#205=IFCPRESENTATIONSTYLEASSIGNMENT((#202));"), "");
    assert_eq!((fixed.copy(), fixed.changes()), (model("#202", ""), Vec::new()));
    let twice = "#205=IFCPRESENTATIONSTYLEASSIGNMENT((#202));\n#206=IFCPRESENTATIONSTYLEASSIGNMENT((#202));";
    assert_eq!(Fixed::of(model("#205,#206", twice), "").copy(), model("#202", ""));
}
