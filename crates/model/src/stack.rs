//! Recursion as deep as a model demands.

/// Runs `work` on a fresh piece of stack if the current one is nearly spent.
#[cfg(not(target_family = "wasm"))]
#[inline]
pub fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    /// Room for the deepest expression that a rule may have, in a debug build.
    const RESERVE: usize = 768 * 1024;
    stacker::maybe_grow(RESERVE, 16 * RESERVE, work)
}

/// In WebAssembly the stack of calls is the host's, which cannot grow and traps when it is spent.
#[cfg(target_family = "wasm")]
pub fn with_stack<T>(work: impl FnOnce() -> T) -> T {
    work()
}
