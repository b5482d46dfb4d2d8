//! The fixes that need `--unsafe`. Those of YAML rules have their own examples too.

use rstest::rstest;

use super::support::{COLUMN, Fixed, OTHER_COLUMN, frame};

/// The repair, which must conform, of a model that the safe fixes leave alone.
fn guessed(model: &str) -> Fixed {
    let safe = Fixed::of(model, "");
    assert_eq!((&*safe.copy(), safe.status), (model, 1));
    let fixed = Fixed::of(model, "--unsafe");
    assert_eq!(fixed.status, 0, "{:#}", fixed.account);
    fixed
}

#[rstest]
#[case::malformed("short")]
#[case::repeated(OTHER_COLUMN)]
#[case::empty("")]
fn the_next_export_gets_the_same_global_ids(#[case] id: &str) {
    let columns = |model: String| {
        let copy = guessed(&model).copy();
        let mut columns = Vec::from_iter(
            copy.lines()
                .filter_map(|it| it.split_once("IFCCOLUMN("))
                .map(|it| it.1[..32].to_owned()),
        );
        columns.sort();
        columns
    };
    let model = frame(&[(COLUMN, id)], "");
    let first = model.lines().find(|line| line.starts_with("#66=")).unwrap();
    let next_week = frame(&[(COLUMN, id), (first, "")], first).replace("#66", "#966");
    assert_eq!(columns(model), columns(next_week));
}

#[rstest]
#[case::fields(
    "#202",
    "#202=IFCAPPLICATION($,$,'Modeller',$);",
    "IFCAPPLICATION(#205,'Unknown','Modeller','Unknown')"
)]
#[case::two(
    "#202",
    "#199=IFCAPPLICATION(#201,$,$,$);#202=IFCAPPLICATION(#201,$,$,$);#198=IFCOWNERHISTORY(#203,#199,$,$,$,$,$,0);#197=IFCGROUP('0Ten5eumkTBmKnyOOwiA70',#198,$,$,$);",
    "'Unknown 2','Unknown 2','Unknown 2'"
)]
#[case::whole("$", "", "IFCAPPLICATION(#205,'Unknown','Unknown','Unknown')")]
fn the_application_is_unknown(
    #[case] reference: &str,
    #[case] record: &str,
    #[case] expected: &str,
) {
    let records = format!(
        "#200=IFCPERSON('a',$,$,$,$,$,$,$);
        #201=IFCORGANIZATION($,'b',$,$,$);
        #203=IFCPERSONANDORGANIZATION(#200,#201,$);
        #204=IFCOWNERHISTORY(#203,{reference},$,.ADDED.,$,$,$,0);
        {record}"
    );
    let copy = guessed(&frame(&[("$,'Canopy'", "#204,'Canopy'")], &records)).copy();
    assert!(copy.contains(expected) && copy.contains(".NOTDEFINED.,$,$,$,0)"), "{copy}");
}

#[test]
fn a_set_on_the_wrong_class_keeps_its_values_under_another_name() {
    let fixed = guessed(&frame(&[("(#66,#76),#121", "(#66,#86,#76,#96),#121")], ""));
    let properties = |name| fixed.folder.run(&format!("show copy.ifc {name}")).out;
    assert!(properties("C-2").contains("  Pset_ColumnCommon.FireRating  \"R30\""));
    for name in ["B-1", "P-1"] {
        assert!(properties(name).contains("Custom_Pset_ColumnCommon.FireRating  \"R30\""));
    }
}

/// The faces `first + 10` to `first + 15` of a cube, with one corner raised.
fn cube(first: usize, [x, size, raised]: [f64; 3], is_hollow: bool) -> String {
    let points = (0..8).map(|corner: usize| {
        let [dx, dy, dz] = [1, 2, 4].map(|bit| x + if corner & bit == 0 { 0.0 } else { size });
        let dz = dz + if corner == 7 { raised } else { 0.0 };
        format!("#{}=IFCCARTESIANPOINT(({dx:.1},{dy:.1},{dz:.1}));\n", first + corner)
    });
    let loops =
        [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
    let faces = (first + 10..).zip(loops).map(|(face, corners)| {
        let corners = corners.map(|corner| format!("#{}", first + corner)).join(",");
        let (bound, outline, sense) = (face + 10, face + 20, if is_hollow { 'F' } else { 'T' });
        format!(
            "#{outline}=IFCPOLYLOOP(({corners}));#{bound}=IFCFACEOUTERBOUND(#{outline},.{sense}.);\n\
             #{face}=IFCFACE((#{bound}));\n"
        )
    });
    points.chain(faces).collect()
}

/// The frame with a red column, on a layer, that is one shell of these cubes.
fn with_cubes(cubes: &[([f64; 3], bool)]) -> String {
    let firsts = || (0..cubes.len()).map(|place| 300 + 100 * place);
    let faces = Vec::from_iter(firsts().flat_map(|it| it + 10..it + 16).map(|it| format!("#{it}")));
    let records =
        String::from_iter(firsts().zip(cubes).map(|(it, (form, hollow))| cube(it, *form, *hollow)));
    let records = format!(
        "{records}#200=IFCCLOSEDSHELL(({}));
        #201=IFCCOLOURRGB($,1.,0.,0.);#202=IFCSURFACESTYLESHADING(#201,$);#203=IFCSURFACESTYLE($,.BOTH.,(#202));
        #204=IFCSTYLEDITEM(#63,(#203),$);#205=IFCPRESENTATIONLAYERASSIGNMENT('Steel',$,(#63),$);",
        faces.join(",")
    );
    let solid = ("IFCEXTRUDEDAREASOLID(#30,$,#7,3500.);\n#64", "IFCFACETEDBREP(#200);\n#64");
    frame(&[solid, ("'SweptSolid',(#63)", "'Brep',(#63)")], &records)
}

#[test]
fn a_warped_face_becomes_triangles_of_the_same_corners() {
    let model = with_cubes(&[([0.0, 100.0, 5.0], false)]);
    let copy = guessed(&model).copy();
    let count = |text: &str, entity| text.matches(entity).count();
    assert_eq!([&model, &copy].map(|it| count(it, "IFCFACE(")), [6, 7]);
    assert_eq!(count(&copy, "IFCCARTESIANPOINT("), count(&model, "IFCCARTESIANPOINT("));
}

#[test]
fn each_piece_of_a_shell_becomes_a_solid_with_its_style_and_layer() {
    let fixed = guessed(&with_cubes(&[([0.0, 100.0, 0.0], false), ([200.0, 50.0, 0.0], false)]));
    assert_eq!(fixed.copy().matches("IFCFACETEDBREP(").count(), 2);
    assert!(fixed.changes().iter().all(|change| change == "rewritten"), "{:?}", fixed.changes());
}

#[test]
fn fixes_of_one_shell_wait_for_each_other() {
    let copy =
        guessed(&with_cubes(&[([0.0, 100.0, 5.0], false), ([200.0, 50.0, 5.0], false)])).copy();
    assert_eq!(["IFCFACETEDBREP(", "IFCFACE("].map(|it| copy.matches(it).count()), [2, 14]);
}

#[test]
fn a_hollow_is_not_made_a_solid() {
    let model = with_cubes(&[([0.0, 100.0, 0.0], false), ([25.0, 50.0, 0.0], true)]);
    let fixed = Fixed::of(&model, "--unsafe");
    assert_eq!((fixed.copy(), fixed.status), (model, 1));
}
