//! Which program wrote a file.
//!
//! The header should say so as `Company - Application - Version`, and mostly does not: it holds a
//! sentence, a build number or a toolkit's name. An IfcApplication is tidier, but stays in a file
//! that another program has written anew. So each is used to correct the other.

use std::borrow::Cow;
use std::fmt;

use ifclint_model::{Binding, Instance, Message, Model, message, words};
use serde::ser::{Serialize, SerializeMap, Serializer};

const UNNAMED: Message = message!("Unnamed program");
/// What programs write where they have nothing to say, in letters alone.
const PLACEHOLDERS: [&str; 7] = ["", "na", "none", "notdefined", "null", "undefined", "unknown"];
/// Words that two names may share without being of one program.
const COMMON_WORDS: [&str; 10] =
    ["bim", "export", "exporter", "file", "for", "ifc", "ltd", "software", "the", "version"];

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Exporter {
    /// A file may name none.
    pub program: Option<NamedProgram>,
    /// Another program, which the header names. A fault may be of either.
    pub via: Option<NamedProgram>,
    /// As the file declares it, if it does.
    pub schema: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct NamedProgram {
    pub name: String,
    pub version: Option<String>,
}

impl Exporter {
    pub fn of(model: &Model) -> Self {
        let field = |name| model.header_field(name).and_then(|value| meaningful(value.text()));
        let [system, preprocessor] = ["originating_system", "preprocessor_version"].map(field);
        let by_policy = system.as_deref().and_then(NamedProgram::by_policy);
        let in_header = system.as_deref().and_then(NamedProgram::in_header);
        let (program, via) = match Application::in_model(model, system.as_deref()) {
            None => {
                let toolkit = || preprocessor.as_deref().and_then(NamedProgram::in_header);
                (by_policy.or(in_header).or_else(toolkit), None)
            }
            Some(Application { is_foreign_to_header: false, program, .. }) => {
                (by_policy.or(Some(program)), None)
            }
            Some(Application { program, .. }) => (Some(program), by_policy.or(in_header)),
        };
        let schema = match model.binding() {
            Binding::Declared => Some(model.release().name().into()),
            Binding::Nearest(None) => None,
            Binding::Nearest(Some(name)) | Binding::NotIfc(name) => Some(words::clip(name).into()),
        };
        Self { program, via, schema }
    }

    /// Also names the toolkit that the header gives beside a program. A scorecard leaves that out,
    /// to keep the files of one program together.
    pub fn with_toolkit(model: &Model) -> Self {
        let exporter = Self::of(model);
        let toolkit =
            meaningful(model.header_field("preprocessor_version").and_then(|it| it.text()));
        let own_words =
            Vec::from_iter(exporter.program.iter().flat_map(|it| telling_words(&it.name)));
        let is_other = |toolkit: &NamedProgram| {
            let words = Vec::from_iter(telling_words(&toolkit.name));
            !words.is_empty() && !words.iter().any(|word| own_words.contains(word))
        };
        let toolkit = toolkit.as_deref().and_then(NamedProgram::in_header).filter(is_other);
        Self { via: exporter.via.or(toolkit), ..exporter }
    }

    /// `Autodesk Revit 2015, via Xbim 4.0`
    pub fn title(&self) -> Message {
        match [&self.program, &self.via].map(|it| it.as_ref().map(NamedProgram::to_string)) {
            [Some(program), Some(via)] => message!("{program}, via {via}", program, via),
            [Some(program), None] => Message::verbatim(&program),
            [None, _] => UNNAMED,
        }
    }

    pub fn schema(&self) -> Message {
        self.schema.as_deref().map_or(message!("no schema"), Message::verbatim)
    }
}

impl Serialize for Exporter {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (program, mut map) = (self.program.as_ref(), serializer.serialize_map(None)?);
        map.serialize_entry("program", &program.map_or(UNNAMED, |it| Message::verbatim(&it.name)))?;
        map.serialize_entry("version", &program.and_then(|it| it.version.as_ref()))?;
        map.serialize_entry("via", &self.via.as_ref().map(NamedProgram::to_string))?;
        map.serialize_entry("schema", &self.schema())?;
        map.end()
    }
}

/// An IfcApplication. The fields are in such an order that the one likeliest to have written the
/// file sorts first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Application {
    is_foreign_to_header: bool,
    is_foreign_to_project: bool,
    program: NamedProgram,
}

impl Application {
    fn in_model(model: &Model, originating_system: Option<&str>) -> Option<Self> {
        let projects = model.instances_of("IfcProject");
        let histories = projects.iter().filter_map(|project| project.instance("OwnerHistory"));
        let owners = Vec::from_iter(histories.filter_map(|it| it.instance("OwningApplication")));
        let header_words = Vec::from_iter(telling_words(originating_system.unwrap_or_default()));
        let read = |application: Instance| {
            let name = meaningful(application.text("ApplicationFullName"))?;
            let is_in_header = telling_words(&name).any(|word| header_words.contains(&word));
            let mut program = NamedProgram::named(&name);
            program.version = meaningful(application.text("Version")).or(program.version);
            Some(Self {
                is_foreign_to_header: !is_in_header,
                is_foreign_to_project: !owners.contains(&application),
                program,
            })
        };
        model.instances_of("IfcApplication").into_iter().filter_map(read).min()
    }
}

impl NamedProgram {
    /// From a header in the form that it should have: `Acme - Modeller 26 - 26.0.1`.
    fn by_policy(text: &str) -> Option<Self> {
        let [company, application, version] = Vec::from_iter(text.split(" - "))[..] else {
            return None;
        };
        let version = as_version(version).filter(|_| !is_build_number(company))?;
        let name = Self::named(application).name;
        let has_company = words::bare(&name).starts_with(&words::bare(company));
        let name = if has_company { name } else { format!("{company} {name}") };
        Some(Self { name, version: Some(version.into()) })
    }

    /// From free text. A build number names no program, but a program that rewrote the file may
    /// follow it in brackets.
    fn in_header(text: &str) -> Option<Self> {
        if is_build_number(text) {
            let (_, remark) = text.strip_suffix(')')?.split_once(" (")?;
            return remark.contains(' ').then(|| Self::named(remark));
        }
        let leads = ["generated by ", "created by ", "exported by ", "exported from "];
        Some(Self::named(
            leads.iter().find_map(|lead| text.split_once(lead)).map_or(text, |(_, rest)| rest),
        ))
    }

    /// The name ends where a version or a remark starts: `Autodesk Revit 2021 (DEU)`.
    fn named(text: &str) -> Self {
        let all = Vec::from_iter(text.split(' '));
        let is_past_name = |word: &str| {
            as_version(word).is_some()
                || word.starts_with('(')
                || word.eq_ignore_ascii_case("version")
        };
        // A name may itself start with a digit.
        let length = 1 + all.iter().skip(1).take_while(|word| !is_past_name(word)).count();
        let (name, rest) = all.split_at(length);
        let version = rest.iter().find_map(|word| as_version(word));
        Self {
            name: name.join(" ").trim_end_matches([' ', '-', ',', ':']).into(),
            version: version.map(|version| version.trim_end_matches([',', '.', ')']).into()),
        }
    }
}

impl fmt::Display for NamedProgram {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.name)?;
        self.version.iter().try_for_each(|version| write!(formatter, " {version}"))
    }
}

/// With single spaces, and not too long to show.
fn meaningful(text: Option<Cow<str>>) -> Option<String> {
    const MAX_CHARACTERS: usize = 160;
    let text = Vec::from_iter(text?.split_whitespace()).join(" ");
    let is_placeholder = PLACEHOLDERS.contains(&&*words::bare(&text));
    (!is_placeholder).then(|| words::clip_to(&text, MAX_CHARACTERS).into())
}

/// `0.7.0` of `v0.7.0`. The `3D` of `Civil 3D` is none.
fn as_version(word: &str) -> Option<&str> {
    let version = word.strip_prefix(['v', 'V']).unwrap_or(word);
    let rest = version.strip_prefix(|first: char| first.is_ascii_digit())?;
    (!rest.eq_ignore_ascii_case("d")).then_some(version)
}

/// `20100326_1700` or `21.0.0.383 - Exporter`, but not `12d Model`.
fn is_build_number(text: &str) -> bool {
    let opening =
        text.chars().take_while(|&character| character.is_ascii_digit() || character == '.');
    opening.count() > 2
}

fn telling_words(text: &str) -> impl Iterator<Item = String> {
    let all = text.split(|character: char| !character.is_alphabetic()).map(str::to_lowercase);
    all.filter(|word| word.len() > 2 && !COMMON_WORDS.contains(&word.as_str()))
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    /// Each application is a version and a name.
    fn exporter(preprocessor: &str, system: &str, applications: &[(&str, &str)]) -> Exporter {
        let records = applications.iter().zip(1..).map(|((version, name), number)| {
            format!("#{number}=IFCAPPLICATION($,'{version}','{name}','id');")
        });
        let text = format!(
            "ISO-10303-21;HEADER;FILE_NAME('','',(''),(''),'{preprocessor}','{system}','');\
             FILE_SCHEMA(('IFC4'));ENDSEC;DATA;{}ENDSEC;END-ISO-10303-21;",
            String::from_iter(records)
        );
        Exporter::of(&Model::parse(text.into_bytes()))
    }

    #[rstest]
    #[case::policy("Acme - Modeller 26 (ENU) - 26.0.1", &[], "Acme Modeller 26.0.1")]
    #[case::policy_is_exacter("Acme - Acme CAD - 7.1", &[("7", "Acme CAD")], "Acme CAD 7.1")]
    #[case::free_text("Toolkit v0.7.0-4f", &[], "Toolkit 0.7.0-4f")]
    #[case::sentence("IFC file generated by Acme CAD version 20.1.", &[], "Acme CAD 20.1")]
    #[case::digits_in_a_name("12x Civil 3D 2024", &[], "12x Civil 3D 2024")]
    #[case::sentence_and_application("Made with ACME CAD 20 GER", &[("20.0", "CAD")], "CAD 20.0")]
    #[case::build_number("20121003_2115(x64)", &[("2013", "Acme 2013 (DEU) ")], "Acme 2013")]
    #[case::build_in_three_parts("21.0 - Exporter 21.0 - UI 21.0", &[("21", "Acme")], "Acme 21")]
    #[case::build_number_alone("20121003_2115(x64)", &[], "Kit 5")]
    #[case::placeholder("", &[("Not Defined", "Not Defined"), ("2", "Zed")], "Zed 2")]
    #[case::the_header_chooses("Zed 2.5", &[("1", "Acme"), ("2", "Zed")], "Zed 2")]
    #[case::rewritten("IFC Box v3.9", &[("1", "Acme IFC")], "Acme IFC 1, via IFC Box 3.9")]
    #[case::optimised("2010_17 (Fine Packer)", &[("1", "Acme")], "Acme 1, via Fine Packer")]
    fn a_program_is_found(
        #[case] system: &str,
        #[case] applications: &[(&str, &str)],
        #[case] title: &str,
    ) {
        assert_eq!(exporter("Kit 5", system, applications).title().in_english(), title);
    }

    #[test]
    fn a_file_may_name_no_program() {
        assert_eq!(exporter(" ", "unknown", &[]).title().in_english(), "Unnamed program");
    }
}
