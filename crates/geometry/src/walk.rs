//! For walks that keep their own stack, since a file may nest deeper than the call stack allows.

/// Each instance is taken off the stack twice.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Walk {
    /// What it is made of has yet to be put on the stack.
    Down,
    /// All that it is made of has been dealt with.
    Up,
}
