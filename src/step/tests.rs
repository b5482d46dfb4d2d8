use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use rstest::rstest;

use super::*;

fn framed(data: &str) -> String {
    format!(
        "ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('X'));\nENDSEC;\nDATA;\n{data}\nENDSEC;\nEND-ISO-10303-21;\n"
    )
}

fn parse(data: &str) -> File {
    File::parse(framed(data).into_bytes())
}

fn fault_kinds(file: &File) -> Vec<FaultKind> {
    file.faults().iter().map(|fault| fault.kind).collect()
}

fn first_value(file: &File) -> Value<'_> {
    file.parameters(&file.records()[0]).get(0).unwrap()
}

#[rstest]
#[case("it''s", "it's")]
#[case(r"C:\\temp", r"C:\temp")]
#[case(r"Tr\S\dger", "Träger")]
#[case(r"abc\S\'def", "abc§def")]
#[case(r"\PE\\S\0", "А")]
#[case(r"\X\E9t\X\E9", "été")]
#[case(r"\X2\5899D83DDE00\X0\", "墙😀")]
#[case(r"\X4\0001F600\X0\", "😀")]
#[case("wrapped \r\nline", "wrapped line")]
#[case("a;\n#2=B(); /* no comment", "a;#2=B(); /* no comment")]
fn strings_are_unescaped(#[case] written: &str, #[case] text: &str) {
    let file = parse(&format!("#1=A('{written}');"));
    assert_eq!(fault_kinds(&file), []);
    assert_eq!(first_value(&file).text().unwrap(), text);
}

#[rstest]
#[case("#1=A(-1.#IND);", FaultKind::BadNumber, "-1.#IND")]
#[case("#1=A(1.E999);", FaultKind::BadNumber, "1.E999")]
#[case("#1=A(nan);", FaultKind::BareWord, "nan")]
#[case("#1=A(2.e2);", FaultKind::LowerCaseExponent, "2.e2")]
#[case("#1=A(1E5);", FaultKind::LooseReal, "1E5")]
#[case("#1=A(.5);", FaultKind::LooseReal, ".5")]
#[case("#1=Wall();", FaultKind::LowerCaseKeyword, "Wall")]
#[case("#1=A(.AREA);", FaultKind::BadEnumeration, ".AREA")]
#[case("#1=A(\"4F\");", FaultKind::BadBinary, "\"4F\"")]
#[case("#1=A((#9,#));", FaultKind::BadName, "#")]
#[case("#0=A();", FaultKind::BadName, "#0")]
#[case(r"#1=A('C:\temp');", FaultKind::BadEscape, r"\")]
#[case("#1=A('Träger');", FaultKind::RawUtf8, "ä")]
#[case("#1=A('\x1b[31m');", FaultKind::ControlCharacter, "\x1b")]
#[case("#1=A(1,,2);", FaultKind::EmptyParameter, ",")]
#[case("#1=A('open,2);", FaultKind::UnclosedString, "'open,2);")]
#[case("#1=A(1 2);", FaultKind::Expected("`,` or `)`"), "2")]
#[case("#1=A(1)", FaultKind::Missing(";"), ")")]
#[case("#1=A(1,", FaultKind::Missing(");"), ",")]
#[case("#1=A();;", FaultKind::Expected("a record"), ";")]
fn one_fault_is_found_and_the_next_record_is_read(
    #[case] broken: &str,
    #[case] kind: FaultKind,
    #[case] culprit: &str,
) {
    let file = parse(&format!("{broken}\n#9=B('next');"));
    assert_eq!(fault_kinds(&file), [kind]);
    assert_eq!(file.text(file.faults()[0].span), culprit);
    let last = file.records().last().unwrap();
    assert_eq!((file.name(last), file.keyword(last), last.damaged), (9, "B", false));
}

#[test]
fn a_habit_is_one_fault_with_a_count() {
    let file = parse("#1=a(1.e1);#2=b(2.e1);#3=c();");
    let counts: Vec<_> = file.faults().iter().map(|fault| (fault.kind, fault.count)).collect();
    assert_eq!(counts, [(FaultKind::LowerCaseKeyword, 3), (FaultKind::LowerCaseExponent, 2)]);
}

#[test]
fn huge_names_resolve_and_duplicates_are_faults() {
    let file = parse("#1=A(#9223372036854775807,#5);#9223372036854775807=B();#1=C();");
    assert_eq!(first_value(&file).reference(), Some(RecordId(1)));
    assert_eq!(file.parameters(&file.records()[0]).get(1).unwrap().kind(), Kind::Dangling);
    assert!(matches!(fault_kinds(&file)[..], [FaultKind::DuplicateName { .. }]));
}

#[test]
fn nesting_is_limited() {
    let file = parse(&format!("#1=A({}{});", "(".repeat(100_000), ")".repeat(100_000)));
    assert_eq!(fault_kinds(&file), [FaultKind::TooDeep]);
}

#[rstest]
#[case("ISO-10303-21;DATA;#1=A();ENDSEC;END-ISO-10303-21;", FaultKind::Missing("HEADER;"))]
#[case("ISO-10303-21;HEADER;ENDSEC;DATA;#1=A();ENDSEC;", FaultKind::Missing("END-ISO-10303-21;"))]
#[case("ISO-10303-21;HEADER;ENDSEC;DATA;#1=A();", FaultKind::CutOff)]
#[case("ISO-10303-21;HEADER;ENDSEC;DATA;#1=A('st", FaultKind::CutOff)]
#[case("ISO-10303-21;HEADER;ENDSEC;DATA;ENDSEC;#1=A();END-ISO-10303-21;", FaultKind::Misplaced)]
#[case(" \n", FaultKind::Foreign(Foreign::Empty))]
#[case("<?xml version=\"1.0\"?><ifcXML/>", FaultKind::Foreign(Foreign::IfcXml))]
#[case("version https://git-lfs.github.com/spec/v1", FaultKind::Foreign(Foreign::GitLfsPointer))]
fn a_broken_frame_is_one_fault(#[case] source: &str, #[case] kind: FaultKind) {
    assert_eq!(fault_kinds(&File::parse(source.into())), [kind]);
}

#[test]
fn other_encodings_are_named_and_read() {
    let source = framed("#1=A('Träger');");
    let utf16 = source.encode_utf16().flat_map(u16::to_le_bytes);
    let cases = [
        (format!("\u{feff}{source}").into_bytes(), FaultKind::ByteOrderMark),
        ([0xFF, 0xFE].into_iter().chain(utf16).collect(), FaultKind::Utf16),
        (source.chars().map(|character| character as u8).collect(), FaultKind::RawLatin1),
    ];
    for (bytes, kind) in cases {
        let file = File::parse(bytes);
        assert_eq!(file.faults()[0].kind, kind);
        assert_eq!(first_value(&file).text().unwrap(), "Träger");
    }
}

#[test]
fn positions_count_lines_and_characters() {
    let file = parse(&format!("/*{}*/\n#1=A('ää', 7);", "x\n".repeat(1000)));
    let seven = file.parameters(&file.records()[0]).get(1).unwrap();
    assert_eq!(file.position(seven.span().start), Position { line: 1007, column: 12 });
}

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
        format!(
            "{fault:?} {:?} {}",
            file.position(fault.span.start),
            &file.source[fault.span.range()]
        )
    });
    records.chain(faults).collect()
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
        gap in prop::sample::select(vec!["", " ", "\r\n", "\t/* ';\n#3= */"]),
        piece_bytes in 1..200usize,
    ) {
        let file = File::parse_in_pieces(print_file(&trees, gap).into_bytes(), piece_bytes);
        prop_assert_eq!(fault_kinds(&file), []);
        let read = |record| Tree::read(file.parameters(record).get(0).unwrap());
        prop_assert_eq!(file.records().iter().map(read).collect::<Vec<_>>(), trees);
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
