//! Parses pieces of the source in parallel, with the result that one pass would give.

use rayon::prelude::*;

use super::cell::Cell;
use super::parser::parse_piece;
use super::{Fault, Record, fault, recovery, sections};

/// Small enough to balance threads, large enough that 4 GB make fewer pieces than a `u16` counts.
pub(super) const PIECE_BYTES: usize = 256 * 1024;
/// Pieces are merged in batches, so that their records are never all held twice.
const PIECES_PER_BATCH: usize = 64;

#[derive(Default)]
pub(super) struct JoinedPieces {
    pub arenas: Vec<Vec<Cell>>,
    pub records: Vec<Record>,
    pub names: Vec<u64>,
    pub statements: Vec<Record>,
    pub faults: Vec<Fault>,
}

impl JoinedPieces {
    /// The start of the first statement that may hold a split token.
    pub fn first_trouble(&self) -> Option<usize> {
        let is_grave = |fault: &&Fault| !fault.kind.is_harmless();
        let first = self.faults.iter().filter(is_grave).map(|fault| fault.span.start).min()?;
        let starts = self.records.iter().chain(&self.statements).map(|record| record.start);
        Some(starts.filter(|&start| start <= first).max().unwrap_or(0) as usize)
    }
}

pub(super) fn parse(source: &str, piece_bytes: usize) -> JoinedPieces {
    let next = |&start: &usize| recovery::next_statement(source, start + piece_bytes);
    let mut bounds: Vec<usize> = std::iter::successors(Some(0), next).collect();
    bounds.push(source.len());
    let ranges: Vec<_> = bounds.windows(2).map(|pair| pair[0]..pair[1]).collect();

    let parse = |range| {
        let mut piece = parse_piece(source, range);
        fault::tidy(&mut piece.faults);
        piece
    };
    let mut parsed = JoinedPieces::default();
    let mut reached = 0;
    for batch in ranges.chunks(PIECES_PER_BATCH) {
        let guesses: Vec<_> = match batch {
            // A small file is done before a second thread has woken.
            [only] => vec![parse(only.clone())],
            _ => batch.par_iter().cloned().map(parse).collect(),
        };
        for (range, guess) in batch.iter().zip(guesses) {
            // The guess is void if its start turns out to lie inside a string or a comment.
            let piece = if range.start == reached { guess } else { parse(reached..range.end) };
            reached = piece.end;
            let arena = parsed.arenas.len() as u16;
            let placed = |record| Record { arena, ..record };
            parsed.records.extend(piece.records.into_iter().map(placed));
            parsed.names.extend(piece.names);
            parsed.statements.extend(piece.statements.into_iter().map(placed));
            parsed.faults.extend(piece.faults);
            parsed.arenas.push(piece.cells);
            if piece.ends_file {
                parsed.faults.extend(sections::after_end(source, reached));
                return parsed;
            }
        }
    }
    parsed
}
