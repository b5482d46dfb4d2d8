//! PowerShell's `>` reads a program's output in the console's code page, which turns "Stütze" into
//! "St├╝tze". Only ASCII comes through every code page, so formats that have escapes use them.

use std::io::{self, Write};

/// Escapes as JSON does. Each write must hold whole characters, as those of formatted text do.
pub(super) struct Ascii<'a>(pub &'a mut dyn Write);

impl Write for Ascii<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if bytes.is_ascii() {
            return self.0.write(bytes);
        }
        for unit in str::from_utf8(bytes).map_err(io::Error::other)?.encode_utf16() {
            match u8::try_from(unit).ok().filter(u8::is_ascii) {
                Some(byte) => self.0.write_all(&[byte])?,
                None => write!(self.0, "\\u{unit:04x}")?,
            }
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use ifclint_golden::{Aspects, Golden};
    use ifclint_model::Model;

    fn escaped(text: &str) -> Vec<u8> {
        let mut bytes = Vec::new();
        write!(Ascii(&mut bytes), "{text}").unwrap();
        assert!(bytes.is_ascii());
        bytes
    }

    #[test]
    fn escaped_json_means_the_same() {
        let name = "Stütze \\ 柱 🏗";
        let json = escaped(&serde_json::to_string(name).unwrap());
        assert_eq!(serde_json::from_slice::<String>(&json).unwrap(), name);
    }

    #[test]
    fn an_escaped_golden_keeps_its_names_and_units() {
        let model = Model::parse(include_bytes!("../../tests/models/names.ifc").into());
        let text = Golden::of(&model).with_data(&model, Aspects::ALL).to_string();
        assert!(text.contains("\"柱子\""));
        assert!(text.contains(" 0 °"));
        assert_eq!(Golden::parse(&escaped(&text)).unwrap().to_string(), text);
    }
}
