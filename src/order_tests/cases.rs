//! A case that is blessed passes in any order of its model.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use ifclint_check::rules::{RuleSet, examples};
use ifclint_check::{Checker, Selection, Signature};
use ifclint_model::content::Checksum;
use ifclint_model::schema::Release;
use ifclint_model::testing::model;
use ifclint_model::{Model, input};
use proptest::test_runner::TestRunner;
use rayon::prelude::*;
use rstest::rstest;
use walkdir::WalkDir;

use super::SHUFFLES_OF_AN_EXAMPLE;
use super::shuffle::shuffled;
use crate::corpus::Runner;

const SAME_WORLD: &str = "IfcRepresentationContextSameWCS";

#[test]
fn the_corpus_passes_when_its_models_are_renumbered_and_shuffled() {
    let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus");
    let copy = tempfile::tempdir().unwrap();
    let mut random = TestRunner::deterministic();
    let mut models = Vec::new();
    for entry in WalkDir::new(&corpus).sort_by_file_name() {
        let path = entry.unwrap().into_path();
        let twin = copy.path().join(path.strip_prefix(&corpus).unwrap());
        if path.is_dir() {
            fs::create_dir_all(twin).unwrap();
        } else if !input::is_model_name(&path) || input::is_xml_name(&path) {
            fs::copy(path, twin).unwrap();
        } else if let model = Model::parse(fs::read(&path).unwrap())
            // What could not be parsed cannot be written again.
            && model.file().faults().is_empty()
        {
            fs::write(&twin, shuffled(&model, &mut random).file().source()).unwrap();
            models.push(twin);
        }
    }
    assert_ne!(models.len(), 0);
    let run = Runner::new(&crate::Settings::default()).unwrap().run(&models).unwrap();
    let failed = Vec::from_iter(run.tests.iter().filter(|test| !test.passed()));
    assert!(failed.is_empty(), "{failed:#?}");
}

/// The id, the fault and the place of each finding, sorted.
type Signatures = Vec<(String, Option<String>, Option<Checksum>, String)>;

/// Those of a rule's findings in the model, and then in each of its shuffles.
fn signatures(rules: &RuleSet, rule: &str, model: Model) -> (Signatures, Vec<Signatures>) {
    let selection = Selection { select: vec![rule.parse().unwrap()], ..Selection::default() };
    let checker = Checker { selection: &selection, ..Checker::of(rules) };
    let of = |model| {
        let checked = checker.check(String::new(), model).unwrap();
        let all = Signature::all_in(&checked, rules).into_iter();
        let mut all = Vec::from_iter(all.map(|it| {
            (it.stored.id, it.stored.fault, it.stored.values, ifclint_report::say(&it.place))
        }));
        all.sort();
        all
    };
    let mut random = TestRunner::deterministic();
    let twins = [(); SHUFFLES_OF_AN_EXAMPLE].map(|()| shuffled(&model, &mut random));
    let expected = of(model);
    let twins = twins.into_iter().filter(|_| !expected.is_empty()).map(of).collect();
    (expected, twins)
}

/// Asserts that a rule's findings keep their signatures, and gives their number.
fn assert_keeps_signatures(rules: &RuleSet, rule: &str, model: Model) -> usize {
    let source = model.file().source().to_owned();
    let (expected, twins) = signatures(rules, rule, model);
    twins.iter().for_each(|twin| assert_eq!(*twin, expected, "{rule} on\n{source}"));
    expected.len()
}

#[test]
fn a_finding_that_keeps_its_id_keeps_its_fault() {
    let rules = crate::built_in::rules().unwrap();
    let families = rules.rules().chunk_by(|one, next| Arc::ptr_eq(&one.spec, &next.spec));
    let firsts = Vec::from_iter(families.map(|family| &family[0]));
    let with_items = firsts.par_iter().filter(|rule| rule.checks().any(|it| it.each.is_some()));
    let ids = |all: &Signatures| Vec::from_iter(all.iter().map(|(id, ..)| id.clone()));
    let compared = with_items.flat_map_iter(|rule| {
        examples::models(&rules, rule).into_iter().map(|model| {
            let id = rule.id(model.release());
            let (expected, twins) = signatures(&rules, &id, model);
            let alike = twins.iter().filter(|twin| ids(twin) == ids(&expected));
            alike.inspect(|twin| assert_eq!(**twin, expected, "{id}")).count()
        })
    });
    assert_ne!(compared.sum::<usize>(), 0);
}

#[test]
fn a_rule_that_chooses_where_to_point_keeps_its_signatures() {
    let rules = crate::built_in::rules().unwrap();
    let choosers = rules.rules().par_iter().filter(|rule| rule.checks().any(|it| it.at.is_some()));
    let findings = choosers.flat_map_iter(|rule| {
        let models = examples::models(&rules, rule).into_iter();
        models.map(|model| assert_keeps_signatures(&rules, &rule.id(model.release()), model))
    });
    assert_ne!(findings.sum::<usize>(), 0);
}

#[test]
fn a_repeated_global_id_keeps_its_signatures_whichever_holder_comes_first() {
    let records = "#1=IFCWALL('a',$,$,$,$,$,$,$,$);#2=IFCBEAM('a',$,$,$,$,$,$,$,$);
        #3=IFCRELAGGREGATES('a',$,$,$,#1,(#2));";
    let rules = crate::built_in::rules().unwrap();
    assert_eq!(assert_keeps_signatures(&rules, "schema.unique", model(Release::Ifc4, records)), 2);
}

#[rstest]
#[case::two(&[("Model", 0), ("Plan", 9)], 1)]
#[case::the_model_is_the_odd_one(&[("Model", 9), ("Plan", 0), ("Sketch", 0)], 1)]
#[case::all_differ(&[("Plan", 0), ("Plan", 5), ("Plan", 9)], 2)]
fn contexts_that_disagree_keep_their_signatures_whichever_comes_first(
    #[case] origins: &[(&str, u8)],
    #[case] findings: usize,
) {
    let context = |((kind, x), n): (&(&str, u8), u8)| {
        format!(
            "#{n}1=IFCCARTESIANPOINT(({x}.,0.,0.));#{n}2=IFCAXIS2PLACEMENT3D(#{n}1,$,$);
            #{n}3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'{kind}',3,0.01,#{n}2,$);
            #{n}4=IFCMAPCONVERSION(#{n}3,#9,{x}.,0.,0.,$,$,$);"
        )
    };
    let records = String::from_iter(origins.iter().zip(1..).map(context))
        + "#9=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,$);";
    let rules = crate::built_in::rules().unwrap();
    let count = |rule| assert_keeps_signatures(&rules, rule, model(Release::Ifc4x3, &records));
    assert_eq!(count(SAME_WORLD), findings);
    assert_ne!(count("GRF001"), 0);
}

#[rstest]
#[case::an_item_with_a_style_and_a_layer(
    "#3=IFCSTYLEDITEM(#1,$,$);#4=IFCPRESENTATIONLAYERASSIGNMENT('L',$,(#1,#2),$);"
)]
#[case::a_layer_leads_from_a_used_item_to_another(
    "#3=IFCSHAPEREPRESENTATION($,$,$,(#1));#4=IFCPRESENTATIONLAYERASSIGNMENT('L',$,(#1,#2),$);"
)]
#[case::a_ring(
    "#3=IFCLOCALPLACEMENT(#4,#5);#4=IFCLOCALPLACEMENT(#3,#6);
    #5=IFCAXIS2PLACEMENT2D(#1,$);#6=IFCAXIS2PLACEMENT2D(#2,$);"
)]
fn unused_records_that_lead_to_each_other_are_one_finding_in_any_order(#[case] users: &str) {
    let records = format!("#1=IFCCARTESIANPOINT((0.,0.));#2=IFCCARTESIANPOINT((1.,0.));{users}");
    let rules = crate::built_in::rules().unwrap();
    assert_eq!(assert_keeps_signatures(&rules, "IFC106", model(Release::Ifc4, &records)), 1);
}

#[test]
fn the_order_of_a_mixed_set_changes_no_signature() {
    let records = "#1=IFCCARTESIANPOINT((0.,0.));
        #2=IFCTRIMMEDCURVE($,(#1,IFCPARAMETERVALUE(0.)),(#1,IFCPARAMETERVALUE(1.)),.T.,.PARAMETER.);";
    let (rules, model) = (crate::built_in::rules().unwrap(), model(Release::Ifc4, records));
    assert_eq!(assert_keeps_signatures(&rules, "schema.missing-value", model), 1);
}
