mod audit;
mod evaluation;
mod schema;
mod values;

use super::Ids;

/// `{Text}` stands for a simple value.
fn document(specifications: &str) -> String {
    let body = specifications.replace("{{", "\0").replace("}}", "\u{1}");
    let body = body.replace('{', "<simpleValue>").replace('}', "</simpleValue>");
    format!(
        r#"<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <info><title>T</title></info><specifications>{}</specifications></ids>"#,
        body.replace('\0', "{").replace('\u{1}', "}")
    )
}

/// One required specification, for all three schemas.
fn specification(applicability: &str, requirements: &str) -> Ids {
    let text = document(&format!(
        r#"<specification name="S" ifcVersion="IFC2X3 IFC4 IFC4X3_ADD2">
        <applicability>{applicability}</applicability><requirements>{requirements}</requirements></specification>"#
    ));
    Ids::read("test.ids".into(), text.as_bytes())
}

const WALL: &str = "<entity><name>{IFCWALL}</name></entity>";

fn property(attributes: &str, set: &str, name: &str, value: &str) -> String {
    let value = if value.is_empty() { String::new() } else { format!("<value>{value}</value>") };
    format!(
        "<property {attributes}><propertySet>{{{set}}}</propertySet><baseName>{{{name}}}</baseName>{value}</property>"
    )
}

fn restriction(base: &str, part: &str, value: &str) -> String {
    format!(r#"<xs:restriction base="xs:{base}"><xs:{part} value="{value}"/></xs:restriction>"#)
}
