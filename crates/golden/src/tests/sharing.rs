//! The text says shared data once, and reads back as all that it stands for.

use ifclint_model::schema::Release;
use ifclint_model::testing::model;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use rstest::rstest;

use super::data::{golden, with};
use super::details::WORKS;
use super::properties::config;
use crate::{Diff, Golden, Options};

const NOTE: &str =
    "A note that is long enough to be worth saying once, and not for each who has it. ";

/// Groups and zones with sets of some of three properties, each with one of a few values.
fn objects(choices: &[[Option<usize>; 3]]) -> Golden {
    let long = format!("IFCTEXT('{}')", NOTE.repeat(3));
    let values = [&*long, "IFCLABEL('except')", "IFCINTEGER(1)", "IFCLENGTHMEASURE(1.)", "$"];
    let records = choices.iter().zip(1..).map(|(chosen, number)| {
        let id = 10 * number;
        let chosen = Vec::from_iter(chosen.iter().zip(1..).filter_map(|(value, n)| Some((id + n, n, values[(*value)?]))));
        let properties = chosen.iter().map(|(id, n, value)| format!("#{id}=IFCPROPERTYSINGLEVALUE('P{n}',$,{value},$);"));
        let members = Vec::from_iter(chosen.iter().map(|(id, ..)| format!("#{id}"))).join(",");
        let (class, set, link) = (if number % 4 == 0 { "IFCZONE" } else { "IFCGROUP" }, id + 5, id + 6);
        let rest = if class == "IFCZONE" { ",$" } else { "" };
        let object = format!("#{id}={class}('{id}',$,'N',$,'T{}'{rest});", number % 3);
        let set = format!("#{set}=IFCPROPERTYSET('s',$,'S',$,({members}));#{link}=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#{id}),#{set});");
        object + &String::from_iter(properties) + if chosen.is_empty() { "" } else { &set }
    });
    with("all", &model(Release::Ifc4, &String::from_iter(records)))
}

#[test]
fn what_all_have_stands_once() {
    let text = objects(&[[Some(0), Some(2), None]; 12]).to_string();
    assert_eq!(text.matches(&NOTE.repeat(3)).count(), 1, "{text}");
    assert_eq!(text.matches("\ncommon to ").count(), 2, "{text}");
}

#[test]
fn an_edit_to_one_object_changes_only_its_own_lines() {
    let mut choices = [[Some(1), Some(2), None]; 12];
    let before = objects(&choices).to_string();
    choices[4][1] = Some(3);
    let exception = "  properties \"S\" except\n    value \"P2\" IfcLengthMeasure 1000 mm\n";
    let after = objects(&choices).to_string();
    assert_ne!(after, before);
    assert_eq!(after.replacen(exception, "", 1), before);
}

#[rstest]
#[case("common to 9", "common to 10", "expected one more \"object\"")]
#[case("\nshared ~", "\nshared ~0", "expected the tag of such a \"shared\" block")]
#[case("\n  \"ObjectType\"", "\n  \"Type\"", "no \"common\" block has \"Type\"")]
fn what_refers_to_nothing_is_refused(#[case] from: &str, #[case] to: &str, #[case] cause: &str) {
    let text = objects(&[[Some(0), None, None]; 12]).to_string().replace(from, to);
    let error = Golden::parse(text.as_bytes()).unwrap_err();
    assert!(error.to_string().contains(cause), "{error}");
}

#[test]
fn a_golden_that_is_cut_off_at_any_line_is_refused() {
    let text = golden(WORKS).to_string();
    assert_eq!(Golden::parse(text.as_bytes()).unwrap().to_string(), text);
    for (end, _) in text.trim_end().match_indices('\n') {
        assert!(Golden::parse(&text.as_bytes()[..end]).is_err(), "{}", &text[..end]);
    }
}

proptest! {
    #![proptest_config(config(100))]

    #[test]
    fn any_objects_read_back_as_they_were(
        choices in prop::collection::vec(prop::array::uniform3(prop::option::weighted(0.9, 0..5_usize)), 1..16),
    ) {
        let original = objects(&choices);
        let stored = Golden::parse(original.to_string().as_bytes()).unwrap();
        let spelt_out = |golden: &Golden| Vec::from_iter(golden.data.objects.iter().map(ToString::to_string));
        prop_assert_eq!(spelt_out(&stored), spelt_out(&original));
    }

    #[test]
    fn spoilt_details_never_panic(
        edits in prop::collection::vec((any::<Index>(), select(&["0", "-1e60", "(", ")", "{", "]", "|", "\n", "\"\"", "frame", "digest", ""])), 1..3),
    ) {
        let original = golden(WORKS);
        let text = original.to_string();
        let mut words: Vec<_> = text.split(' ').collect();
        edits.iter().for_each(|(index, word)| *index.get_mut(&mut words) = word);
        if let Ok(spoilt) = Golden::parse(words.join(" ").as_bytes()) {
            for difference in Diff::between(&spoilt, &original, Options::default()).differences {
                prop_assert!(!difference.details.is_empty());
            }
        }
    }
}
