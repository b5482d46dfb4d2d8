mod evaluation;
mod missing;
mod mistakes;
mod places;
mod sentences;
mod spelling;
mod units;

use std::path::Path;

use ifclint_geometry::solid::ModelWithSolids;
use ifclint_model::Verdict;
use ifclint_model::document::Document;
use ifclint_model::schema::Release;
use ifclint_model::testing::damaged_model;

use super::{Program, RuleSet, Session};

/// A user's rule file alone, or its mistake with the line.
fn load(yaml: &str) -> Result<RuleSet, String> {
    let mut set = RuleSet::default();
    let document = Document { name: "rules.yaml".into(), text: yaml.into() };
    let loaded = set.add_document(document, Path::new(""));
    loaded.map(|()| set).map_err(|error| error.with_place())
}

/// The verdict and the messages of the only rule.
fn run(yaml: &str, records: &str) -> (Option<Verdict>, Vec<String>) {
    let (set, model) = (load(yaml).unwrap(), damaged_model(Release::Ifc4, records));
    let model = ModelWithSolids::from(model);
    let program = Program::compile(&set, set.rules(), &model).unwrap();
    let (results, violations) = Session::new(&model, &program).run();
    let messages = violations.iter().map(|violation| violation.message.in_english()).collect();
    (results.outcomes.first().map(|outcome| outcome.verdict), messages)
}
