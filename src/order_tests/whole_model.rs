//! Any edit of a model is a difference. No rewriting of it is, or makes a finding new.

use std::sync::LazyLock;

use ifclint_check::Signature;
use ifclint_golden::{Aspects, Diff, Golden, Options};
use ifclint_model::Model;
use ifclint_model::content::Checksum;
use ifclint_model::schema::{Definition, Type};
use ifclint_model::step::{Kind, Value};
use proptest::prelude::*;
use proptest::test_runner::{RngSeed, TestRng, TestRunner};
use regex::{Captures, Regex};

use super::shuffle::shuffled;

/// In both, each length is in millimetres and ends in `E0`.
const MODELS: [&str; 2] =
    [include_str!("../../tests/models/works.ifc"), include_str!("../../tests/models/cabin.ifc")];

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Default::default()
    }
}

fn stored(text: &str) -> Golden {
    let model = Model::parse(text.into());
    Golden::parse(Golden::of(&model).with_data(&model, Aspects::ALL).to_string().as_bytes())
        .unwrap()
}

fn differences(stored: &Golden, model: &Model) -> Vec<String> {
    let actual = stored.like(model, Aspects::ALL);
    let diff = Diff::between(stored, &actual, Options::default());
    diff.differences.iter().map(|it| ifclint_report::say(&it.message())).collect()
}

/// Each literal within a value, with another that its type admits.
fn edits<'m>(model: &'m Model, ty: Type, value: Value<'m>, step: f64) -> Vec<(Value<'m>, String)> {
    let schema = model.schema();
    let other_item = || match schema.underlying(ty) {
        Type::Named(id) => match &schema.named_type(id).definition {
            Definition::Enumeration(items) => items
                .iter()
                .find(|it| **it != "NOTDEFINED" && Some(**it) != value.enumeration().as_deref()),
            _ => None,
        },
        _ => None,
    };
    let other = match (value.kind(), schema.underlying(ty)) {
        (Kind::List, Type::Aggregate(list)) => {
            return value
                .list()
                .unwrap()
                .iter()
                .flat_map(|it| edits(model, list.item, it, step))
                .collect();
        }
        (Kind::Typed, _) => {
            let (name, content) = value.typed().unwrap();
            return edits(model, Type::Named(schema.find_type(name).unwrap()), content, step);
        }
        (Kind::Real, _) => value
            .number()
            .map(|it| format!("{:?}", if it == 0.0 { step } else { it * (1.0 - step) })),
        (Kind::Integer, _) => value.integer().map(|it| (it + 1).to_string()),
        (Kind::Text, _) | (Kind::Unset, Type::Text { .. }) => Some("'Other'".into()),
        (Kind::Enumeration | Kind::Unset, Type::Boolean | Type::Logical) => {
            Some(if value.boolean() == Some(true) { ".F." } else { ".T." }.into())
        }
        (Kind::Enumeration | Kind::Unset, _) => other_item().map(|item| format!(".{item}.")),
        _ => None,
    };
    Vec::from_iter(other.map(|other| (value, other)))
}

fn replaced(text: &str, pattern: &str, by: impl FnMut(&Captures) -> String) -> String {
    Regex::new(pattern).unwrap().replace_all(text, by).into()
}

fn with_records(text: &str, records: &str) -> String {
    text.replace("ENDSEC;\nEND", &format!("{records}ENDSEC;\nEND"))
}

const REWRITES: [fn(&str) -> String; 5] =
    [in_metres, with_axes, with_copied_points, with_other_stamps, with_noise];

fn in_metres(text: &str) -> String {
    text.replace(".MILLI.", "$").replace("E0", "E-3").replace("0.001)", "1.)")
}

fn with_axes(text: &str) -> String {
    let text = replaced(text, r"(IFCAXIS2PLACEMENT3D\(#\d+),\$,\$", |it| {
        format!("{},#9001,#9002", &it[1])
    });
    with_records(&text, "#9001=IFCDIRECTION((0.,0.,1.));#9002=IFCDIRECTION((1.,0.,0.));")
}

/// Each placement gets a point of its own.
fn with_copied_points(text: &str) -> String {
    let mut copies = Vec::new();
    let copied = replaced(text, r"(IFCAXIS2PLACEMENT3D\()(#\d+)", |it| {
        let point =
            text.lines().find_map(|line| line.strip_prefix(&format!("{}=", &it[2]))).unwrap();
        copies.push(format!("#{}={point}", 8000 + copies.len()));
        format!("{}#{}", &it[1], 7999 + copies.len())
    });
    with_records(&copied, &copies.concat())
}

fn with_other_stamps(text: &str) -> String {
    let text = text.replace("1767225600", "1767229999");
    replaced(&text, r"(IFCREL\w+|IFCPROPERTYSET)\('0", |it| format!("{}('3", &it[1]))
}

/// Each length lies just below its round number, and so across any boundary there.
fn with_noise(text: &str) -> String {
    replaced(text, r"(-?\d+\.\d*)E0", |it| {
        format!("{:.14}E0", it[1].parse::<f64>().unwrap() * (1.0 - 1e-12))
    })
}

fn rewritten(text: &str, chosen: [bool; REWRITES.len()], random: TestRng) -> Model {
    // Last first, since the unit is changed by the mark that the others keep.
    let rewrites = REWRITES.iter().zip(chosen).rev().filter(|(_, is_chosen)| *is_chosen);
    let text = rewrites.fold(text.to_owned(), |text, (rewrite, _)| rewrite(&text));
    shuffled(&Model::parse(text.into()), &mut TestRunner::new_with_rng(config(1), random))
}

fn random() -> impl Strategy<Value = TestRng> {
    Just(()).prop_perturb(|(), random| random)
}

/// An unused placement and a profile with too large a radius, which are known by their measures.
fn with_faults(text: &str) -> String {
    with_records(
        text,
        "#7001=IFCCARTESIANPOINT((50.E0,0.E0,0.E0));\n#7002=IFCAXIS2PLACEMENT3D(#7001,$,$);\n\
        #7003=IFCROUNDEDRECTANGLEPROFILEDEF(.AREA.,$,$,200.E0,100.E0,60.E0);\n",
    )
}

/// The rule, the id and the values of each finding that is known by its measures.
fn measured_findings(model: &Model) -> Vec<(String, String, Checksum)> {
    static RULES: LazyLock<ifclint_check::rules::RuleSet> =
        LazyLock::new(|| crate::built_in::rules().unwrap());
    let model = Model::parse(model.file().source().into());
    let checked = ifclint_check::Checker::of(&RULES).check(String::new(), model).unwrap();
    let signed = checked.findings.iter().zip(Signature::all_in(&checked, &RULES));
    let mut all = Vec::from_iter(signed.filter_map(|(finding, it)| {
        Some((finding.rule.to_string(), it.stored.id, it.stored.values?))
    }));
    all.sort();
    all
}

proptest! {
    #![proptest_config(config(2))]

    #[test]
    fn any_edit_of_one_value_is_seen(step in 0.1..0.4) {
        let (text, mut unseen, mut count) = (MODELS[0], Vec::new(), 0);
        let (golden, model) = (stored(text), Model::parse(text.into()));
        for instance in model.record_ids().filter_map(|id| model.instance(id)) {
            let values = instance.entity().attributes.iter().zip(instance.values().iter());
            let compared = values.filter(|(attribute, _)| match attribute.name {
                "Name" | "Description" if instance.is("IfcRelationship") => false,
                // Only its way counts, and a unit only by what it converts.
                "DirectionRatios" => false,
                name => name != "GlobalId" && !instance.is("IfcNamedUnit"),
            });
            for (value, other) in compared.flat_map(|(attribute, value)| edits(&model, attribute.ty, value, step)) {
                let mut edited = text.to_owned();
                edited.replace_range(value.span().range(), &other);
                count += 1;
                if differences(&golden, &Model::parse(edited.into())).is_empty() {
                    unseen.push(format!("#{}: {} -> {other}", instance.step_name(), value.written()));
                }
            }
        }
        prop_assert_eq!(unseen, [""; 0]);
        prop_assert!(count > 200, "{count}");
    }
}

#[test]
fn the_loss_of_any_relationship_is_seen() {
    for text in MODELS {
        let golden = stored(text);
        for line in text.lines().filter(|line| line.contains("=IFCREL")) {
            assert_ne!(
                differences(&golden, &Model::parse(text.replace(line, "").into())),
                [""; 0],
                "{line}"
            );
        }
    }
}

proptest! {
    #![proptest_config(config(24))]

    #[test]
    fn no_rewriting_is_a_difference(text in prop::sample::select(&MODELS), chosen: [bool; REWRITES.len()], random in random()) {
        prop_assert_eq!(differences(&stored(text), &rewritten(text, chosen, random)), [""; 0]);
    }

    #[test]
    fn no_rewriting_makes_a_finding_new(mut chosen: [bool; REWRITES.len()], random in random()) {
        // A point that is copied is left over, which is a finding of its own.
        chosen[2] = false;
        let text = with_faults(MODELS[0]);
        let [before, after] = [Model::parse(text.clone().into()), rewritten(&text, chosen, random)].each_ref().map(measured_findings);
        prop_assert!(before.len() >= 3 && before.len() == after.len(), "{before:?} {after:?}");
        for (before, after) in before.iter().zip(after) {
            prop_assert_eq!((&before.0, &before.1), (&after.0, &after.1));
            prop_assert_eq!(Checksum::matching(Some(after.2), &[before.2], |&it| Some(it)), 0..1);
        }
    }
}
