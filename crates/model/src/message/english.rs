//! Fills in a template in the language that it is written in.

use super::template::{self, Piece};
use super::value::{List, Mention};
use super::{Joint, Message, Value};
use crate::{message, words};

impl Message {
    /// It may quote a file, so escape it for wherever it goes.
    pub fn in_english(&self) -> String {
        let mut text = String::with_capacity(2 * self.template.len());
        self.write(&mut text);
        text
    }

    fn write(&self, text: &mut String) {
        let (mut names, values) = (Vec::new(), self.values.as_deref().unwrap_or_default());
        for piece in template::pieces(&self.template) {
            let (name, forms) = match piece {
                Piece::Placeholder { name, forms } => (name, forms),
                Piece::Text(literal) => {
                    text.push_str(literal);
                    continue;
                }
            };
            let place = names.iter().position(|&known| known == name).unwrap_or_else(|| {
                names.push(name);
                names.len() - 1
            });
            let Some(value) = values.get(place) else { continue };
            let form = forms.map_or("#", |(one, other)| if value.is_one() { one } else { other });
            let (before, after) = form.split_once('#').unzip();
            text.push_str(before.unwrap_or(form));
            if let Some(after) = after {
                value.write(text);
                text.push_str(after);
            }
        }
    }
}

impl Value {
    fn is_one(&self) -> bool {
        match self {
            Self::Count(count) => *count == 1,
            Self::Integer(number) => *number == 1,
            Self::Number(number) | Self::Decimal(number) => number.0 == 1.0,
            Self::Things(things) => things.count == 1,
            Self::List(list) => list.items.len() == 1,
            _ => true,
        }
    }

    fn write(&self, text: &mut String) {
        match self {
            Self::Text(own) => text.push_str(own),
            Self::Quoted(own) => text.extend(["\"", own, "\""]),
            Self::Count(count) => *text += &words::thousands(*count as usize),
            Self::Integer(number) => *text += &number.to_string(),
            Self::Number(number) => *text += &words::digits(number.0),
            Self::Decimal(number) => *text += &number.0.to_string(),
            Self::Term(name) if name.contains(char::is_lowercase) => *text += &words::spaced(name),
            Self::Term(item) => *text += &item.to_lowercase().replace('_', " "),
            Self::Noun(entity) => *text += &words::noun(entity),
            Self::Instance(mention) => write_mention(text, mention),
            Self::Things(things) => {
                *text += &words::counted_things(things.count, things.entity.as_deref());
            }
            Self::List(list) => write_list(text, list),
            Self::Message(message) => message.write(text),
            Self::Blank => text.push('…'),
        }
    }
}

fn write_mention(text: &mut String, Mention { entity, name, label }: &Mention) {
    text.push_str(entity);
    name.iter().for_each(|name| text.extend([" \"", name, "\""]));
    if let Some(label) = label {
        text.push_str(if name.is_some() { " (" } else { " " });
        label.write(text);
        text.extend(name.as_ref().map(|_| ')'));
    }
}

fn write_list(text: &mut String, &List { ref items, more, joint }: &List) {
    let (between, before_last, if_empty) = match joint {
        Joint::And => (", ", " and ", "none"),
        Joint::Or => (", ", " or ", "none"),
        Joint::Comma => (", ", ", ", ""),
        Joint::Semicolon => ("; ", "; ", ""),
        Joint::Conjunction => (" and ", " and ", ""),
    };
    let rest = (more > 0).then(|| message!("{more} more", more).into());
    let count = items.len() + usize::from(rest.is_some());
    if count == 0 {
        text.push_str(if_empty);
    }
    for (index, item) in items.iter().chain(&rest).enumerate() {
        if index > 0 {
            text.push_str(if index + 1 == count { before_last } else { between });
        }
        item.write(text);
    }
}

/// As the text of a report's JSON or page.
impl serde::Serialize for Message {
    #[expect(clippy::disallowed_methods, reason = "only writers serialize")]
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.in_english())
    }
}
