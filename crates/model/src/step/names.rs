//! Resolves instance names to records.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::cell::{Cell, MAX_PAYLOAD};
use super::{Fault, FaultKind, File, Kind, Record, Span, lexer, recovery};

/// A table is used while it has at most this many slots for each record.
const SLOTS_PER_RECORD: u64 = 6;
const VACANT: u32 = u32::MAX;

enum Directory {
    Table(Vec<u32>),
    Map(FxHashMap<u64, u32>),
}

impl Directory {
    fn for_names(names: &[u64]) -> Self {
        let highest = names.iter().copied().max().unwrap_or(0);
        if highest <= SLOTS_PER_RECORD * names.len() as u64 {
            Self::Table(vec![VACANT; highest as usize + 1])
        } else {
            Self::Map(FxHashMap::with_capacity_and_hasher(names.len(), Default::default()))
        }
    }

    fn slot(&mut self, name: u64) -> &mut u32 {
        match self {
            Self::Table(table) => &mut table[name as usize],
            Self::Map(map) => map.entry(name).or_insert(VACANT),
        }
    }

    fn get(&self, name: u64) -> Option<u32> {
        let slot = match self {
            Self::Table(table) => table.get(usize::try_from(name).ok()?),
            Self::Map(map) => map.get(&name),
        };
        slot.copied().filter(|&index| index != VACANT)
    }
}

/// Points every reference at its record. Where two records share a name, neither can be trusted to
/// be the one that is meant, so both count as damaged.
pub(super) fn resolve(file: &mut File, names: &[u64]) {
    let File { source, records, arenas, faults, .. } = file;
    let name_span = |record: &Record| {
        let start = record.start as usize;
        Span::new(start, start + 1 + recovery::name_digits(source, start).len())
    };
    let mut directory = Directory::for_names(names);
    for (index, &name) in names.iter().enumerate() {
        let slot = directory.slot(name);
        if *slot == VACANT {
            *slot = index as u32;
            continue;
        }
        let first = *slot as usize;
        let kind = FaultKind::DuplicateName { first: name_span(&records[first]) };
        faults.push(Fault::new(kind, name_span(&records[index])));
        records[first].damaged = true;
        records[index].damaged = true;
    }

    let resolve = |cell: &mut Cell| {
        if cell.kind() != Kind::Dangling {
            return;
        }
        let name = match cell.payload() {
            MAX_PAYLOAD => lexer::decimal(recovery::name_digits(source, cell.offset as usize)),
            name => Some(name as u64),
        };
        if let Some(index) = name.and_then(|name| directory.get(name)) {
            *cell = Cell::new(Kind::Reference, cell.offset, index as usize);
        }
    };
    arenas.par_iter_mut().for_each(|cells| cells.iter_mut().for_each(resolve));
}
