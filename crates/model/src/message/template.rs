//! The syntax of templates. `{{` and `}}` are braces.

pub(super) enum Piece<'t> {
    Text(&'t str),
    Placeholder {
        name: &'t str,
        /// For one, and for any other number.
        forms: Option<(&'t str, &'t str)>,
    },
}

/// A template that says `text` as it is.
pub fn escaped(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

pub(super) fn pieces(mut template: &str) -> impl Iterator<Item = Piece<'_>> {
    std::iter::from_fn(move || {
        let (piece, rest) = match template.as_bytes() {
            [] => return None,
            [b'{', b'{', ..] | [b'}', b'}', ..] => (Piece::Text(&template[..1]), &template[2..]),
            [b'{', ..] => {
                let (inside, rest) = template[1..].split_once('}')?;
                let (name, forms) = inside.split_once(':').unwrap_or((inside, ""));
                (Piece::Placeholder { name, forms: forms.split_once('|') }, rest)
            }
            _ => {
                let end =
                    memchr::memchr2(b'{', b'}', template.as_bytes()).unwrap_or(template.len());
                let (text, rest) = template.split_at(end.max(1));
                (Piece::Text(text), rest)
            }
        };
        template = rest;
        Some(piece)
    })
}

/// Whether these are the names in a template, in the order of their first use.
pub const fn has_placeholders(template: &str, names: &[&str]) -> bool {
    let (mut rest, mut used) = (template.as_bytes(), 0);
    loop {
        rest = match rest {
            [] => return used == names.len(),
            [b'{', b'{', rest @ ..] => rest,
            [b'{', rest @ ..] => {
                let mut index = 0;
                while index < names.len() && !starts_with_name(rest, names[index].as_bytes()) {
                    index += 1;
                }
                if index == names.len() || index > used {
                    return false;
                }
                used += (index == used) as usize;
                rest
            }
            [_, rest @ ..] => rest,
        }
    }
}

const fn starts_with_name(text: &[u8], name: &[u8]) -> bool {
    match (text, name) {
        ([b'}' | b':', ..], []) => true,
        ([own, text @ ..], [wanted, name @ ..]) => *own == *wanted && starts_with_name(text, name),
        _ => false,
    }
}
