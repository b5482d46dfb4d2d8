#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| ifclint::fuzzing::check(bytes));
