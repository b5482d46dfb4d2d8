//! What may stand between tokens and means nothing.
//!
//! ```text
//! blanks = { space | control | "\N\" | "\F\" | "/*" comment "*/" }
//! ```

pub(super) fn is_line_end(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r')
}

/// A space, or a control character such as a line end, NUL or Ctrl-Z.
pub(super) fn is_blank(character: char) -> bool {
    character == ' ' || character.is_ascii_control()
}

/// What follows the blanks at the start of `input`, up to the first comment.
#[inline(always)]
pub(super) fn skip_to_comment(mut input: &[u8]) -> &[u8] {
    while let [..=b' ' | 0x7F, tail @ ..] | [b'\\', b'N' | b'F', b'\\', tail @ ..] = input {
        input = tail;
    }
    input
}

/// What follows the comment that opens `input`; `None` if it is never closed.
#[inline]
pub(super) fn skip_comment(input: &[u8]) -> Option<&[u8]> {
    let body = input.strip_prefix(b"/*")?;
    // A split `*/` must be seen here: the comment would swallow records without any fault.
    let closes = |&slash: &usize| {
        body[..slash].iter().rfind(|&&byte| !is_line_end(byte)).is_some_and(|&byte| byte == b'*')
    };
    memchr::memchr_iter(b'/', body).find(closes).map(|slash| &body[slash + 1..])
}

/// What follows all blanks and closed comments at the start of `input`.
#[inline]
pub(super) fn skip(mut input: &[u8]) -> &[u8] {
    loop {
        input = skip_to_comment(input);
        match skip_comment(input) {
            Some(rest) => input = rest,
            None => return input,
        }
    }
}
