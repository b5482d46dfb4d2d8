//! Parses pieces of the source in parallel, with the result that one pass would give.

use std::ops::Range;

use rayon::prelude::*;

use super::cell::Cell;
use super::parser::{Piece, parse_piece};
use super::{Fault, Record, fault, recovery, sections};

/// Small enough to balance threads, large enough that 4 GB make fewer pieces than a `u16` counts.
pub(super) const PIECE_BYTES: usize = 256 * 1024;
/// Pieces are merged in batches, so that their records are never all held twice.
const PIECES_PER_BATCH: usize = 32;
/// In usual models. Reserving for that many spares the copies of growth.
const FEWEST_BYTES_PER_RECORD: usize = 48;

#[derive(Default)]
pub(super) struct JoinedPieces {
    pub arenas: Vec<Vec<Cell>>,
    pub records: Vec<Record>,
    pub names: Vec<u64>,
    pub statements: Vec<Record>,
    pub faults: Vec<Fault>,
    /// Where the next statement starts.
    reached: usize,
    /// The file's last statement has been joined.
    is_at_end: bool,
}

impl JoinedPieces {
    /// The start of the first statement that may hold a split token.
    pub fn first_trouble(&self) -> Option<usize> {
        let is_grave = |fault: &&Fault| !fault.kind.is_harmless();
        let first = self.faults.iter().filter(is_grave).map(|fault| fault.span.start).min()?;
        let starts = self.records.iter().chain(&self.statements).map(|record| record.start);
        Some(starts.filter(|&start| start <= first).max().unwrap_or(0) as usize)
    }

    /// Each piece was parsed in the hope that a statement starts where its range does.
    fn append_guesses(&mut self, source: &str, guesses: Vec<(Range<usize>, Piece)>) {
        for (range, guess) in guesses {
            if self.is_at_end {
                return;
            }
            // The guess is void if its start turns out to lie inside a string or a comment.
            let piece = match range.start == self.reached {
                true => guess,
                false => parse_tidily(source, self.reached..range.end),
            };
            self.append(source, piece);
        }
    }

    fn append(&mut self, source: &str, piece: Piece) {
        let arena = self.arenas.len() as u16;
        let placed = |record| Record { arena, ..record };
        self.records.extend(piece.records.into_iter().map(placed));
        self.names.extend(piece.names);
        self.statements.extend(piece.statements.into_iter().map(placed));
        self.faults.extend(piece.faults);
        self.arenas.push(piece.cells);
        (self.reached, self.is_at_end) = (piece.end, piece.ends_file);
        if self.is_at_end {
            self.faults.extend(sections::after_end(source, self.reached));
        }
    }
}

pub(super) fn parse(source: &str, piece_bytes: usize) -> JoinedPieces {
    let next = |&start: &usize| recovery::next_statement(source, start + piece_bytes);
    let mut bounds: Vec<usize> = std::iter::successors(Some(0), next).collect();
    bounds.push(source.len());
    let ranges: Vec<_> = bounds.windows(2).map(|pair| pair[0]..pair[1]).collect();

    let mut joined = JoinedPieces::default();
    if let [only] = &ranges[..] {
        // A small file is done before a second thread has woken.
        joined.append(source, parse_tidily(source, only.clone()));
        return joined;
    }
    joined.records.reserve(source.len() / FEWEST_BYTES_PER_RECORD);
    // Each batch is parsed while the one before it is joined.
    let mut guesses = Vec::new();
    for batch in ranges.chunks(PIECES_PER_BATCH).chain([&[][..]]) {
        let guess = |range: &Range<usize>| (range.clone(), parse_tidily(source, range.clone()));
        let join = || joined.append_guesses(source, guesses);
        ((), guesses) = rayon::join(join, || batch.par_iter().with_max_len(1).map(guess).collect());
        if joined.is_at_end {
            break;
        }
    }
    joined.records.shrink_to_fit();
    joined
}

fn parse_tidily(source: &str, range: Range<usize>) -> Piece {
    let mut piece = parse_piece(source, range);
    fault::tidy(&mut piece.faults);
    piece
}
