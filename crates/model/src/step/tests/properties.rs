//! What holds for any values, however they are laid out or damaged.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;

/// A value as a tree, to print and to compare.
#[derive(Clone, Debug, PartialEq)]
enum Tree {
    Unset,
    Derived,
    Integer(i64),
    Real(f64),
    Text(String),
    Enumeration(String),
    FirstRecord,
    List(Vec<Tree>),
    Typed(String, Box<Tree>),
}

impl Tree {
    fn print(&self, gap: &str) -> String {
        let escaped = |character: char| match character {
            '\'' | '\\' => format!("{character}{character}"),
            ' '..='~' => character.to_string(),
            '\u{0}'..='\u{ff}' => format!("\\X\\{:02X}", character as u32),
            '\u{100}'..='\u{ffff}' => format!("\\X2\\{:04X}\\X0\\", character as u32),
            _ => format!("\\X4\\{:08X}\\X0\\", character as u32),
        };
        match self {
            Self::Unset => "$".into(),
            Self::Derived => "*".into(),
            Self::Integer(integer) => integer.to_string(),
            Self::Real(real) => format!("{real:.17E}"),
            Self::Text(text) => format!("'{}'", text.chars().map(escaped).collect::<String>()),
            Self::Enumeration(item) => format!(".{item}."),
            Self::FirstRecord => "#1".into(),
            Self::List(items) => {
                let items: Vec<_> = items.iter().map(|item| item.print(gap)).collect();
                format!("({gap}{}{gap})", items.join(&format!("{gap},{gap}")))
            }
            Self::Typed(keyword, content) => format!("{keyword}{gap}({})", content.print(gap)),
        }
    }

    fn read(value: Value) -> Self {
        match value.kind() {
            Kind::Unset => Self::Unset,
            Kind::Derived => Self::Derived,
            Kind::Integer => Self::Integer(value.integer().unwrap()),
            Kind::Real => Self::Real(value.number().unwrap()),
            Kind::Text => Self::Text(value.text().unwrap().into()),
            Kind::Enumeration => Self::Enumeration(value.enumeration().unwrap().into()),
            Kind::Reference if value.reference() == Some(RecordId(0)) => Self::FirstRecord,
            Kind::List => Self::List(value.list().unwrap().iter().map(Self::read).collect()),
            Kind::Typed => {
                let (keyword, content) = value.typed().unwrap();
                Self::Typed(keyword.into(), Box::new(Self::read(content)))
            }
            other => panic!("{other:?} was not printed"),
        }
    }
}

fn tree() -> impl Strategy<Value = Tree> {
    const KEYWORD: &str = "[A-Z][A-Z0-9_]{0,8}";
    let leaf = prop_oneof![
        Just(Tree::Unset),
        Just(Tree::Derived),
        Just(Tree::FirstRecord),
        any::<i64>().prop_map(Tree::Integer),
        (prop::num::f64::NORMAL | prop::num::f64::ZERO).prop_map(Tree::Real),
        "(?s).{0,8}|;#2=A\\(\\);".prop_map(Tree::Text),
        KEYWORD.prop_map(Tree::Enumeration),
    ];
    leaf.prop_recursive(4, 24, 5, |inner| {
        prop_oneof![
            prop::collection::vec(inner.clone(), 0..5).prop_map(Tree::List),
            (KEYWORD, inner).prop_map(|(keyword, content)| Tree::Typed(keyword, Box::new(content))),
        ]
    })
}

fn print_file(trees: &[Tree], gap: &str) -> String {
    let record = |(tree, name): (&Tree, u32)| format!("#{name}{gap}={gap}A({});", tree.print(gap));
    framed(&trees.iter().zip(1..).map(record).collect::<Vec<_>>().join(gap))
}

/// Reads everything that can be read, so that a bad span or index shows.
fn describe(file: &File) -> Vec<String> {
    let records = file.header().iter().chain(file.records());
    let records = records.map(|record| {
        let values: Vec<_> = file.parameters(record).iter().map(|v| (v, v.text())).collect();
        format!("{} {:?} {values:?}", file.keyword(record), file.span(record))
    });
    let faults = file.faults().iter().map(|fault| {
        format!("{fault:?} {:?} {}", file.position(fault.span), &file.source[fault.span.range()])
    });
    records.chain(faults).collect()
}

/// Where each record, its keyword and its first value start.
fn starts(file: &File) -> impl Iterator<Item = u32> {
    file.header().iter().chain(file.records()).flat_map(|record| {
        let value = file.parameters(record).get(0).unwrap();
        [file.span(record), file.keyword_span(record), value.span()].map(|span| span.start)
    })
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(21),
        failure_persistence: None,
        ..Config::with_cases(400)
    })]

    #[test]
    fn printing_and_parsing_agree(
        trees in prop::collection::vec(tree(), 1..8),
        gap in prop::sample::select(vec!["", " ", "\r\n", "\t/* ';\n#3= */", r"\N\", "\\F\\\0"]),
        piece_bytes in 1..200usize,
    ) {
        let file = File::parse_in_pieces(print_file(&trees, gap).into_bytes(), piece_bytes);
        prop_assert_eq!(fault_kinds(&file), []);
        let read = |record| Tree::read(file.parameters(record).get(0).unwrap());
        prop_assert_eq!(file.records().iter().map(read).collect::<Vec<_>>(), trees);
    }

    #[test]
    fn a_wrapped_file_reads_as_its_twin(
        trees in prop::collection::vec(tree(), 1..8),
        gap in prop::sample::select(vec!["", " ", "/* ';#3= */", r"\N\"]),
        width in prop_oneof![1..8usize, 8..100usize],
        line_end in prop::sample::select(vec!["\n", "\r\n", "\r"]),
        piece_bytes in 1..200usize,
    ) {
        let one_line = print_file(&trees, gap).replace('\n', "");
        let lines: Vec<_> = one_line.as_bytes().chunks(width).collect();
        let file = File::parse_in_pieces(lines.join(line_end.as_bytes()), piece_bytes);
        prop_assert_eq!(fault_kinds(&file), []);
        let read = |record| Tree::read(file.parameters(record).get(0).unwrap());
        prop_assert_eq!(file.records().iter().map(read).collect::<Vec<_>>(), trees);

        let twin = File::parse(one_line.into_bytes());
        let wrapped = |offset: u32| {
            Position { line: 1 + offset / width as u32, column: 1 + offset % width as u32 }
        };
        let positions: Vec<_> = starts(&file).map(|offset| file.position(Span { start: offset, end: offset })).collect();
        prop_assert_eq!(positions, starts(&twin).map(wrapped).collect::<Vec<_>>());
    }

    #[test]
    fn damaged_input_reads_the_same_in_any_pieces(
        trees in prop::collection::vec(tree(), 1..8),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..3u8, prop_oneof![
            any::<u8>(),
            prop::sample::select(b"'();,#=\\/*.\"\n".to_vec()),
        ]), 1..6),
        piece_bytes in 1..200usize,
    ) {
        let mut bytes = print_file(&trees, "\n").into_bytes();
        for (place, edit, byte) in edits {
            let at = place.index(bytes.len());
            match edit {
                0 => bytes[at] = byte,
                1 => bytes.insert(at, byte),
                _ => bytes.truncate(at + 1),
            }
        }
        let whole = describe(&File::parse(bytes.clone()));
        prop_assert_eq!(describe(&File::parse_in_pieces(bytes, piece_bytes)), whole);
    }
}
