use rstest::rstest;

use crate::step::{File, Literal, Patch, RecordId, Value};

const FILE: &str = "ISO-10303-21;\r\nHEADER;\r\nENDSEC;\r\nDATA;\r\n#1=A('Tür',(#2,#3,#9));\r\n  \
    #2=B(1.) ; \r\n#3=C('Öse');\r\nENDSEC;\r\nEND-ISO-10303-21;\r\n";

fn value(file: &File, record: usize, index: usize) -> Value<'_> {
    file.parameters(&file.records()[record]).get(index).unwrap()
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(|character| character as u8).collect()
}

fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect()
}

#[rstest]
#[case::utf8(|text: &str| text.into())]
#[case::marked(|text: &str| format!("\u{feff}{text}").into())]
#[case::latin1(latin1)]
#[case::utf16(utf16)]
#[case::wrapped(|text: &str| text.replace("'Öse'", "'Öse',1\r\n0.,2\r\n0.").into())]
fn all_that_is_not_changed_keeps_its_bytes(#[case] save: fn(&str) -> Vec<u8>) {
    let file = File::parse(save(FILE));
    let mut patch = Patch::new(&file);
    assert_eq!(patch.bytes(), save(FILE));

    patch.retain(value(&file, 0, 1), |item| item.written() != "#2");
    patch.remove(RecordId(1));
    patch.replace(value(&file, 1, 0).span(), "too late");
    assert_eq!(patch.add("New", vec![Literal::Reference(1)]), 10);
    let changed = FILE.replace("#2,", "").replace("  #2=B(1.) ; \r\n", "");
    assert_eq!(
        patch.bytes(),
        save(&changed.replace("ENDSEC;\r\nEND", "#10=NEW(#1);\r\nENDSEC;\r\nEND"))
    );
}

#[rstest]
#[case(Literal::Real(1.0), "1.")]
#[case(Literal::Real(-0.3048), "-0.3048")]
#[case(Literal::Real(1e-7), "1.E-7")]
#[case(Literal::Real(2.5e20), "2.5E20")]
#[case(Literal::Text("a\\b's\n".into()), r"'a\\b''s\X2\000A\X0\'")]
#[case(Literal::Text("Tür墙🏠".into()), r"'T\X2\00FC\X0\r\X2\5899\X0\\X4\0001F3E0\X0\'")]
fn a_literal_is_read_as_it_was_meant(#[case] literal: Literal, #[case] spelling: &str) {
    assert_eq!(literal.to_string(), spelling);
    let text = FILE.replace("'Tür'", spelling).replace('Ö', "");
    let file = File::parse(text.into());
    let read = value(&file, 0, 0);
    let text = || read.text().map(|text| Literal::Text(text.into()));
    assert_eq!(read.number().map(Literal::Real).or_else(text), Some(literal));
    assert_eq!(file.faults(), []);
}
