//! Instance numbers, the order of records and the order within a set change no verdict.
//!
//! `shuffle` writes a model again in another order. The tests here compare the verdicts of the two,
//! and those in `cases` compare the signatures that case files store. `whole_model` adds other
//! rewritings, and edits, for goldens. The shuffles are seeded, so a
//! failure repeats.

mod cases;
mod shuffle;
mod whole_model;

use std::path::Path;
use std::sync::Arc;

use ifclint_check::rules::{Program, Session, Severity, examples};
use ifclint_geometry::solid::ModelWithSolids;
use ifclint_golden::{Diff, Golden, Options};
use ifclint_model::schema::Release;
use ifclint_model::testing::model;
use ifclint_model::{Instance, Model, Verdict};
use proptest::test_runner::TestRunner;
use rayon::prelude::*;
use walkdir::WalkDir;

use crate::Validator;
use shuffle::shuffled;

/// An order that matters between two records escapes this many shuffles once in 16 times.
const SHUFFLES_OF_AN_EXAMPLE: usize = 4;
const SHUFFLES_OF_A_FILE: usize = 2;
/// Larger families of repeated rules differ only in an entity's name, and take most of the time.
const MAX_REPEATS: usize = 12;

/// The verdict of a program of one rule, and the severity of its gravest finding.
fn judge(program: &Program, model: &ModelWithSolids) -> (Option<Verdict>, Option<Severity>) {
    let (results, violations) = Session::new(model, program).run();
    let gravest = violations.iter().map(|it| it.severity).min();
    (results.outcomes.first().map(|it| it.verdict), gravest)
}

#[test]
fn a_shuffled_example_keeps_its_verdict() {
    let set = crate::built_in::rules().unwrap();
    let families = set.rules().chunk_by(|one, next| Arc::ptr_eq(&one.spec, &next.spec));
    let rules: Vec<_> = families.flat_map(|family| family.iter().take(MAX_REPEATS)).collect();
    rules.into_par_iter().for_each(|rule| {
        let mut random = TestRunner::deterministic();
        for model in examples::models(&set, rule).into_iter().map(ModelWithSolids::from) {
            let program = Program::compile(&set, [rule], &model).unwrap();
            let expected = judge(&program, &model);
            for _ in 0..SHUFFLES_OF_AN_EXAMPLE {
                let twin = ModelWithSolids::from(shuffled(&model, &mut random));
                let (id, source) = (rule.id(model.release()), twin.file().source());
                assert_eq!(judge(&program, &twin), expected, "{id} on\n{source}");
            }
        }
    });
}

#[test]
fn a_shuffled_corpus_file_keeps_every_verdict() {
    let validator = Validator::new().unwrap();
    let judge = |model: &Model| {
        let report = validator.check_bytes(model.file().source()).unwrap();
        let verdicts: Vec<_> =
            report.verdicts().map(|(id, verdict)| (id.to_owned(), verdict)).collect();
        (report.conforms(), verdicts)
    };
    let files = WalkDir::new(Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus")).into_iter();
    let models: Vec<_> = files
        .map(|entry| entry.unwrap().into_path())
        .filter(|path| path.extension().is_some_and(|it| it == "ifc"))
        .map(|path| (Model::parse(std::fs::read(&path).unwrap()), path))
        // What could not be parsed cannot be written again.
        .filter(|(model, _)| model.file().faults().is_empty())
        .collect();
    assert_ne!(models.len(), 0);
    models.par_iter().for_each(|(model, path)| {
        let mut random = TestRunner::deterministic();
        let expected = judge(model);
        for _ in 0..SHUFFLES_OF_A_FILE {
            assert_eq!(judge(&shuffled(model, &mut random)), expected, "{}", path.display());
        }
    });
}

#[test]
fn a_shuffle_reorders_records_and_sets_but_no_list() {
    let points: String = (1..=9).map(|n| format!("#{n}=IFCCARTESIANPOINT(({n}.,0.));")).collect();
    let all = "(#1,#2,#3,#4,#5,#6,#7,#8,#9)";
    let records = format!("{points}#10=IFCPOLYLINE({all});#11=IFCGEOMETRICSET({all});");
    let twin = shuffled(&model(Release::Ifc4, &records), &mut TestRunner::deterministic());
    let xs = |points: Vec<Instance>| -> Vec<f64> {
        let x = |point: Instance| point.list("Coordinates")?.get(0)?.number();
        points.into_iter().filter_map(x).collect()
    };
    let members = |entity, name| twin.instances_of(entity)[0].instances(name).unwrap();
    let ascending: Vec<f64> = (1..=9).map(f64::from).collect();
    assert_eq!(xs(members("IfcPolyline", "Points")), ascending);
    assert_ne!(xs(members("IfcGeometricSet", "Elements")), ascending);
    assert_ne!(xs(twin.instances_of("IfcCartesianPoint")), ascending);
    assert!(!members("IfcPolyline", "Points").iter().map(|it| it.step_name()).is_sorted());
}

#[test]
fn a_shuffle_changes_no_golden_and_new_global_ids_no_verdict() {
    let golden =
        |model: &Model| Golden::with_meshes(model).with_data(model, "all".parse().unwrap());
    let cabin = Model::parse(include_bytes!("../../tests/models/cabin.ifc").into());
    let (old, mut random) = (golden(&cabin), TestRunner::deterministic());
    let stored = Golden::parse(old.to_string().as_bytes()).unwrap();
    for _ in 0..8 {
        let twin = shuffled(&cabin, &mut random);
        assert_eq!(golden(&twin).to_string(), old.to_string());
        let renewed =
            golden(&Model::parse(twin.file().source().replace("'0cabin", "'1other").into()));
        for old in [&old, &stored] {
            assert!(Diff::between(old, &renewed, Options::default()).differences.is_empty());
        }
    }
}
