//! What a stream can show.

use std::ffi::OsString;
use std::io::IsTerminal;

/// Whether it is a terminal that understands escape sequences.
pub(super) fn is_capable(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && !is_dumb(std::env::var_os("TERM"))
}

pub(super) fn is_coloured(stream: &impl IsTerminal) -> bool {
    is_capable(stream) && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

fn is_dumb(term: Option<OsString>) -> bool {
    term.is_some_and(|term| term == "dumb")
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    #[rstest]
    #[case(Some("dumb"), true)]
    #[case(Some("xterm-256color"), false)]
    #[case::as_on_windows(None, false)]
    fn only_a_terminal_that_says_so_is_dumb(#[case] term: Option<&str>, #[case] is_dumb: bool) {
        assert_eq!(super::is_dumb(term.map(Into::into)), is_dumb);
    }
}
