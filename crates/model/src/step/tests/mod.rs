mod patches;
mod properties;

use rstest::rstest;

use super::{Expectation, *};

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

/// A short list stores no end, and a long or an empty one does.
#[rstest]
fn a_list_spans_its_parentheses(
    #[values(0, 1, 63, 64, 65)] count: usize,
    #[values("", " /* ) */\n")] gap: &str,
) {
    for item in ["#1", "-1.5", "'a)'", "$", "(())", "T( 1 )"] {
        let list = format!("({}{gap})", vec![item; count].join(","));
        let record = format!("#1=A({list}{gap})");
        let file = parse(&format!("{record};"));
        assert_eq!(first_value(&file).list().unwrap().len(), count);
        assert_eq!(first_value(&file).written(), list);
        assert_eq!(file.text(file.span(&file.records()[0])), record);
    }
}

#[rstest]
fn a_keyword_is_found_behind_any_blanks(#[values("", " ", "\\N\\", "/* #2=B */\n")] gap: &str) {
    let file = parse(&format!("#12{gap}={gap}WALL{gap}();#13{gap}={gap}(A(1));"));
    let keywords = Vec::from_iter(file.records().iter().map(|record| file.keyword(record)));
    assert_eq!(keywords, ["WALL", ""]);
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
#[case("it'\n's", "it's")]
#[case("\\X\r\n2\\00\nE4\\X0\n\\", "ä")]
#[case("\\S\\\n'\\S\\\n,", "§¬")]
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
#[case(r"#1=A('\X2\00e4\X0\');", FaultKind::LowerCaseHex, r"\X2\00e4\X0\")]
#[case(r"#1=A('\x2\00E4\x0\');", FaultKind::LowerCaseHex, r"\x2\00E4\x0\")]
#[case(r"#1=A('\X\e4');", FaultKind::LowerCaseHex, r"\X\e4")]
#[case(r"#1=A('\X\G4');", FaultKind::BadHexDigits(2), r"\X\G4")]
#[case(r"#1=A('\X2\0E4\X0\');", FaultKind::BadHexDigits(4), r"\X2\0E4\X0\")]
#[case(r"#1=A('\X2\\X0\');", FaultKind::BadHexDigits(4), r"\X2\\X0\")]
#[case(r"#1=A('\X4\00E4\X0\');", FaultKind::BadHexDigits(8), r"\X4\00E4\X0\")]
#[case(r"#1=A('\X2\00E4 b');", FaultKind::UnclosedHexRun, r"\X2\00E4")]
#[case(r"#1=A('\X4\00110000\X0\');", FaultKind::BeyondUnicode, r"\X4\00110000\X0\")]
#[case(r"#1=A('\X2\D83D\X0\');", FaultKind::LoneSurrogate, r"\X2\D83D\X0\")]
#[case(r"#1=A('\X2\DE00D83D\X0\');", FaultKind::LoneSurrogate, r"\X2\DE00D83D\X0\")]
#[case(r"#1=A('\X4\0000D83D\X0\');", FaultKind::LoneSurrogate, r"\X4\0000D83D\X0\")]
#[case("#1=A('Nurse's room',$);", FaultKind::UndoubledApostrophe, "'")]
#[case("#1=A('the 'big' room');", FaultKind::UndoubledApostrophe, "'")]
#[case("#1=A(B('12'-6\"'));", FaultKind::UndoubledApostrophe, "'")]
#[case("#1=A('5' wide');", FaultKind::UndoubledApostrophe, "'")]
#[case("#1=A('open,$,'next');", FaultKind::UnpairedApostrophe, "next")]
#[case("#1=A('a' 'b');", FaultKind::Expected(Expectation::EitherSign(",", ")")), "'b'")]
#[case("#1=A(B(-12,5));", FaultKind::RegionalNumber, "-12,5")]
#[case("#1=A(B(1,250.5));", FaultKind::RegionalNumber, "1,250.5")]
#[case("#1=A(B(1,250,000));", FaultKind::RegionalNumber, "1,250,000")]
#[case("#1=A(B(3,));", FaultKind::RegionalNumber, "3,")]
#[case("#1=A(3,1,E-05);", FaultKind::RegionalNumber, "1,E-05")]
#[case("#1=A((0,,0,));", FaultKind::RegionalNumber, "0,")]
#[case("#1=A(B(1.,2.));", FaultKind::Expected(Expectation::OneValue), ")")]
#[case("#1=A(1\n0,'op\nen", FaultKind::UnclosedString, "'open")]
#[case("#1=A(1,,2);", FaultKind::EmptyParameter, ",")]
#[case("#1=A('open,2);", FaultKind::UnclosedString, "'open,2);")]
#[case("#1=A(1 2);", FaultKind::Expected(Expectation::EitherSign(",", ")")), "2")]
#[case("#1=A(1)", FaultKind::Missing(";"), ")")]
#[case("#1=A(1,", FaultKind::Missing(");"), ",")]
#[case("#1=A();;", FaultKind::Expected(Expectation::Record), ";")]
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
#[case("ISO-10303-21;HEADER;ENDSEC;DATA;#1=A(1,\0\0\0", FaultKind::CutOff)]
#[case(" \n", FaultKind::Foreign(Foreign::Empty))]
#[case("<?xml version=\"1.0\"?><ifc xmlns:xlink=\"\"/>", FaultKind::Foreign(Foreign::XmlSummary))]
#[case("version https://git-lfs.github.com/spec/v1", FaultKind::Foreign(Foreign::GitLfsPointer))]
fn a_broken_frame_is_one_fault(#[case] source: &str, #[case] kind: FaultKind) {
    assert_eq!(fault_kinds(&File::parse(source.into())), [kind]);
}

#[rstest]
#[case("ISO-10303-21;\nH", "ISO-10303-21(3);\nH", &[FaultKind::StrayParameters])]
#[case("HEADER;", "HEADER();", &[FaultKind::StrayParameters])]
#[case("ENDSEC;\nDATA", "ENDSEC(1,2);\nDATA", &[FaultKind::StrayParameters])]
#[case("END-ISO-10303-21;", "END-ISO-10303-21($);", &[FaultKind::StrayParameters])]
#[case("DATA;", "DATA();", &[FaultKind::BadDataParameters])]
#[case("DATA;", "DATA(1,2);", &[FaultKind::BadDataParameters])]
#[case("DATA;", "DATA('a',('X'),3);", &[FaultKind::BadDataParameters])]
#[case("DATA;", "DATA('a',('Y'));", &[FaultKind::BadDataParameters])]
#[case("DATA;", "DATA;ENDSEC;DATA;", &[FaultKind::BadDataParameters])]
#[case("DATA;", "DATA('a',('X'));ENDSEC;DATA('a',('X'));", &[FaultKind::BadDataParameters])]
#[case("DATA;", "DATA('a',('X'));ENDSEC;DATA('b',('X'));", &[])]
fn only_data_takes_parameters(#[case] from: &str, #[case] to: &str, #[case] kinds: &[FaultKind]) {
    let file = File::parse(framed("#1=A();").replace(from, to).into_bytes());
    assert_eq!(fault_kinds(&file), kinds);
}

#[rstest]
#[case("\x1a", &[])]
#[case("\0\0\0\r\n", &[])]
#[case("/* signed */", &[])]
#[case("Exported by O'Neill\n#2=B();", &[FaultKind::TextAfterEnd])]
#[case("/* open", &[FaultKind::TextAfterEnd])]
#[case(&framed("#1=B();"), &[FaultKind::SecondFile])]
#[case(&format!("\x1a\u{feff}{}", framed("#1=B();")), &[FaultKind::SecondFile])]
fn nothing_is_read_after_the_end(#[case] tail: &str, #[case] kinds: &[FaultKind]) {
    let file = File::parse_in_pieces((framed("#1=A();") + tail).into_bytes(), 8);
    assert_eq!(fault_kinds(&file), kinds);
    assert_eq!(file.records().iter().map(|it| it.damaged).collect::<Vec<_>>(), [false]);
}

#[test]
fn a_split_end_of_a_comment_hides_no_record() {
    let file = parse("/* one *\r\n/#1=A();/* two */");
    assert_eq!(file.records().len(), 1);
}

#[test]
fn a_harmless_fault_in_a_string_hides_no_other() {
    let file = parse(r"#1=A('ä\X2\D83D\X0\');");
    assert_eq!(fault_kinds(&file), [FaultKind::RawUtf8, FaultKind::LoneSurrogate]);
}

#[test]
fn a_lower_case_escape_is_read() {
    assert_eq!(first_value(&parse(r"#1=A('S\X2\00e4\X0\ule');")).text().unwrap(), "Säule");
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
    assert_eq!(file.position(seven.span()), Position { line: 1007, column: 12 });
}
