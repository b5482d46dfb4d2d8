//! What a golden holds beyond the first six aspects: its words, its aspect, and its limits.

use ifclint_model::Model;
use ifclint_model::schema::Release;
use ifclint_model::testing::model;
use rstest::rstest;

use super::data::{golden, said, with, with_edits};
use crate::{Aspects, Change, Diff, Golden, Options};

pub(super) const WORKS: &str = include_str!("../../../../tests/models/works.ifc");

fn kinds(old: &Golden, new: &Golden) -> Vec<&'static str> {
    let diff = Diff::between(old, new, Options::default());
    let mut kinds = Vec::from_iter(diff.differences.iter().map(|it| it.change.name()));
    kinds.dedup();
    kinds
}

#[rstest]
#[case("tasks", &[("'2026-03-02'", "'2026-03-09'")], r#"task "Pour slab": TaskTime.ScheduleStart 2026-03-02 -> 2026-03-09"#)]
#[case("tasks", &[(".FINISH_START.", ".START_START.")], r#"task "Pour slab": successor.SequenceType FINISH_START -> START_START"#)]
#[case("axes", &[("(#16,#20)", "(#16)"), ("(#24,#20)", "(#24)")], "2 walls lost their Axis (North, South)")]
#[case("axes", &[("(#24,#20)", "(#24)")], "wall South: lost its Axis")]
#[case("annotations", &[("Keep clear", "No entry")], r#"annotation Sign: Annotation.Items.Literal "Keep clear" -> "No entry""#)]
#[case("alignments", &[("1000.E0,0.02", "1000.E0,0.03")], "alignment segment Climb: DesignParameters.StartGradient 0.02 -> 0.03")]
#[case("structure", &[("(#64,#66)", "(#66,#64)")], "alignment segment Climb: gained predecessor in its nest Level\nalignment segment Level: lost predecessor in its nest Climb")]
#[case("analysis", &[("-12000.", "-1200.")], "structural point action Crane: AppliedLoad.ForceZ -12000 N -> -1200 N")]
#[case("analysis", &[("IFCBOOLEAN(.F.)", "IFCBOOLEAN(.T.)")], "structural point connection Foot: AppliedCondition.RotationalStiffnessX false -> true")]
#[case("grids", &[("6500.E0", "7000.E0")], r#"grid Main: UAxes "A".AxisCurve.Points[2] (0, 6500, 0) mm -> (0, 7000, 0) mm"#)]
#[case("connections", &[("#56=IFCRELCONNECTSPORTS", "/*"), ("#54,#55,$);", "*/")], "distribution port Supply: lost connected port Return")]
#[case("connections", &[("'Supply',$,$,#28", "'Supply',$,$,#8")], "distribution port Supply: moved by (0, -6000, 0) mm")]
#[case("placements", &[("'Hall',$,$,#8", "'Hall',$,$,#28")], "space Hall: moved by (0, 6000, 0) mm")]
#[case("space-boundaries", &[(".INTERNAL.", ".EXTERNAL.")], r#"space Hall: space boundary "South".InternalOrExternalBoundary INTERNAL -> EXTERNAL"#)]
#[case("space-boundaries", &[("GEOMETRY(#19", "GEOMETRY(#59")], r#"space Hall: space boundary "North".ConnectionGeometry changed"#)]
#[case("presentation-layers", &[("'Walls',$,(#16,#24)", "'Walls',$,(#16)")], r#"wall South: lost presentation layer "Walls""#)]
#[case("styles", &[("brick.png", "stone.png")], r#"wall North: style "Brick".Styles.Textures[1].URLReference "brick.png" -> "stone.png""#)]
#[case("type-shapes", &[("#4,150.E0", "#4,200.E0")], "lamp type Globe: Body.Items.Radius 150 mm -> 200 mm")]
#[case("properties", &[("41.", "29.")], "lamp type Globe: Acoustics.Noise.Rows[1].RowCells[2] 41 -> 29")]
#[case("properties", &[("'Measured'", "'Guessed'")], r#"lamp type Globe: Acoustics.Description "Measured" -> "Guessed""#)]
#[case("representations", &[("0.01E0", "0.001E0")], "project Works: context.Precision 10 µm -> 1 µm")]
#[case("other", &[("(800.)", "(900.)")], r#"cost item Slab: CostValues "Labour".AppliedValue 800 -> 900"#)]
#[case("other", &[("(#22,#29),#84", "(#22),#84")], r#"wall South: lost document "Plan""#)]
fn a_change_has_words_and_an_aspect(
    #[case] aspect: &str,
    #[case] edits: &[(&str, &str)],
    #[case] words: &str,
) {
    let (old, new) = (golden(WORKS), with_edits(WORKS, edits));
    assert_eq!(said(&old, &golden(&new)), words);
    assert_eq!(
        said(&old, &golden(&new.replace("'0works", "'1other"))),
        words,
        "with renewed GlobalIds"
    );
    assert_eq!(kinds(&old, &golden(&new)), [aspect]);
    let [old, new] = [WORKS, &new].map(|text| with(aspect, &Model::parse(text.into())));
    assert_eq!(said(&old, &new), words, "with that aspect alone");
}

#[test]
fn two_items_that_swap_their_styles_are_seen() {
    let swapped = with_edits(WORKS, &[("#12,(#36)", "#12,(#40)"), ("#15,(#40)", "#15,(#36)")]);
    let words = said(&golden(WORKS), &golden(&swapped));
    assert_eq!(
        words,
        "wall North: which item has which style changed\nwall North: which item has which colour changed"
    );
}

#[rstest]
#[case::a_colour("0.6,0.2", "0.2,0.6", "colours")]
#[case::a_body("2800.E0", "2900.E0", "reshaped")]
#[case::a_body_with_styles("300.E0", "400.E0", "reshaped")]
#[case::a_place("'South',$,$,#28", "'South',$,$,#8", "moved")]
fn what_goes_along_with_a_change_is_not_said_again(
    #[case] from: &str,
    #[case] to: &str,
    #[case] kind: &str,
) {
    assert_eq!(kinds(&golden(WORKS), &golden(&with_edits(WORKS, &[(from, to)]))), [kind]);
}

#[test]
fn a_placement_that_moves_while_the_body_stays_is_seen() {
    let edits = [("'South',$,$,#28", "'South',$,$,#8"), ("#11,#4,#7,2800", "#11,#27,#7,2800")];
    assert_eq!(kinds(&golden(WORKS), &golden(&with_edits(WORKS, &edits))), ["placements"]);
}

#[test]
fn what_an_occurrence_says_in_vain_beside_its_type_is_seen() {
    let typed = |own: &str| {
        let records = format!(
            "#1=IFCSLAB('a',$,'Deck',$,$,$,$,$,{own});#2=IFCSLABTYPE('b',$,'T',$,$,$,$,$,$,.FLOOR.);
            #3=IFCRELDEFINESBYTYPE('c',$,$,$,(#1),#2);"
        );
        with("all", &model(Release::Ifc4, &records))
    };
    assert_eq!(
        said(&typed(".FLOOR."), &typed(".ROOF.")),
        "slab Deck: own PredefinedType FLOOR -> ROOF"
    );
}

#[test]
fn a_diff_mirrors_the_diff_the_other_way_round() {
    let edits = [
        ("'0works", "'1other"),
        ("'South'", "'North'"),
        ("'North',$,$,#8", "'East',$,$,#8"),
        ("'Cure'", "'Pour slab'"),
        ("(#16,#20)", "(#20)"),
    ];
    let [one, other] = [WORKS, &with_edits(WORKS, &edits)].map(golden);
    let ends = |old, new, is_mirrored: bool| {
        let differences = Diff::between(old, new, Options::default()).differences.into_iter();
        let mut ends = Vec::from_iter(differences.map(|it| {
            let [old, new] = [it.old, it.new].map(|side| side.and_then(|side| side.global_id()));
            match (is_mirrored, it.change) {
                (false, change) => (change, old, new),
                (true, Change::Added) => (Change::Removed, new, old),
                (true, Change::Removed) => (Change::Added, new, old),
                (true, change) => (change, new, old),
            }
        }));
        ends.sort();
        ends
    };
    assert_ne!(ends(&one, &other, false), []);
    assert_eq!(ends(&one, &other, false), ends(&other, &one, true));
}

#[test]
fn renewed_global_ids_are_a_difference_only_on_demand() {
    let [old, new] =
        [WORKS, &WORKS.replace("0works0000000000000029", "1other0000000000000029")].map(golden);
    let lenient = Diff::between(&old, &new, Options::default());
    assert!(lenient.is_empty());
    assert_eq!(
        lenient.note_on_renewals().unwrap().in_english(),
        "a new GlobalId for 1 wall (South)"
    );
    let strict =
        Diff::between(&old, &new, Options { demands_stable_ids: true, ..Options::default() });
    assert_eq!(
        super::told(&strict),
        ["wall South: GlobalId 0works0000000000000029 -> 1other0000000000000029"]
    );
    assert_eq!(strict.note_on_renewals(), None);
}

#[test]
fn a_long_chain_of_cuts_in_a_type_is_read_to_its_end() {
    let chain = |radius: f64| {
        let cut = |n: u32| format!("#{n}=IFCBOOLEANRESULT(.DIFFERENCE.,#{},#46);", n - 1);
        let records =
            format!("#1000=IFCSPHERE(#4,{radius:?});{}", String::from_iter((1001..4000).map(cut)));
        golden(&with_edits(WORKS, &[("'CSG',(#46)", "'CSG',(#3999)"), ("", &records)]))
    };
    assert_eq!(said(&chain(500.0), &chain(500.0)), "");
    assert_eq!(kinds(&chain(500.0), &chain(501.0)), ["type-shapes"]);
}

#[test]
fn records_that_double_at_each_level_cost_their_size() {
    let level = |n: u32| format!("#{n}=IFCCOSTVALUE($,$,$,$,$,$,$,$,.ADD.,(#{0},#{0}));", n - 1);
    let levels = String::from_iter((1001..1060).map(level));
    let doubling = |price: &str| {
        let records = format!("#1000=IFCCOSTVALUE($,$,IFCREAL({price}),$,$,$,$,$,$,$);{levels}");
        golden(&with_edits(WORKS, &[("(#82)", "(#1059)"), ("", &records)]))
    };
    assert_eq!(kinds(&doubling("1."), &doubling("2.")), ["other"]);
}

#[rstest]
#[case::a_cycle("IFCMONETARYMEASURE(800.),$,$,$,$,$,$,$", "$,$,$,$,$,$,$,(#82)")]
#[case::a_broken_record("'P2D',", "'P2D' ")]
#[case::a_broken_relationship("#75,#76,$", "#75 #76,$")]
#[case::a_broken_mark("'Walls',$", "'Walls' $")]
#[case::a_broken_texture("$,'brick.png'", "$ 'brick.png'")]
fn a_detail_that_cannot_be_read_does_not_equal_itself(#[case] from: &str, #[case] to: &str) {
    let text = with_edits(WORKS, &[(from, to)]);
    assert_eq!(kinds(&golden(&text), &golden(&text)), ["damaged"]);
    assert_eq!(with("materials", &Model::parse(text.into())).damage, [""; 0]);
}

#[test]
fn a_golden_of_version_3_is_compared_on_what_it_holds_and_says_so() {
    let model = |text: &str| Model::parse(text.into());
    let six = Aspects::up_to(crate::Aspect::Colours);
    let text = Golden::in_third_version(&model(WORKS), six).to_string();
    assert!(text.starts_with("ifclint geometry 3") && !text.contains("detail"));
    let stored = Golden::parse(text.as_bytes()).unwrap();
    let changed = with_edits(WORKS, &[("'Measured'", "'Guessed'"), (".LED.", ".OLED.")]);
    let actual = stored.like(&model(&changed), Aspects::ALL);
    let diff = Diff::between(&stored, &actual, Options::default());
    assert_eq!(super::told(&diff), [r#"lamp type Globe: PredefinedType "LED" -> "OLED""#]);
    let omissions = diff.omissions().unwrap().in_english();
    assert!(omissions.contains("tasks and other, and the details of the rest"), "{omissions}");
}

#[test]
fn a_cause_gives_each_name_once() {
    let namesakes = with_edits(WORKS, &[("'South'", "'North'")]);
    let without_axes = with_edits(&namesakes, &[("(#16,#20)", "(#16)"), ("(#24,#20)", "(#24)")]);
    let words = said(&golden(&namesakes), &golden(&without_axes));
    assert_eq!(words, "2 walls lost their Axis (North)");
}
