//! Offsets to lines and columns, in time that does not grow with the file or the line.

/// Both count from one, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

const BLOCK_BYTES: usize = 2048;

/// The position at the start of each block of the source.
#[derive(Debug)]
pub struct Lines {
    blocks: Vec<Position>,
    /// A carriage return in files that have no line feed.
    line_end: u8,
}

impl Lines {
    pub fn new(source: &str) -> Self {
        let line_end = if source.contains('\n') { b'\n' } else { b'\r' };
        let mut index = Self { blocks: vec![Position { line: 1, column: 1 }], line_end };
        for (number, block) in source.as_bytes().chunks_exact(BLOCK_BYTES).enumerate() {
            index.blocks.push(index.advance(index.blocks[number], block));
        }
        index
    }

    pub fn position(&self, source: &str, offset: u32) -> Position {
        let offset = (offset as usize).min(source.len());
        let block = offset / BLOCK_BYTES;
        self.advance(self.blocks[block], &source.as_bytes()[block * BLOCK_BYTES..offset])
    }

    fn advance(&self, from: Position, bytes: &[u8]) -> Position {
        let characters =
            |bytes: &[u8]| bytes.iter().filter(|&&byte| byte & 0xC0 != 0x80).count() as u32;
        match memchr::memrchr(self.line_end, bytes) {
            None => Position { column: from.column + characters(bytes), ..from },
            Some(last) => Position {
                line: from.line + memchr::memchr_iter(self.line_end, bytes).count() as u32,
                column: 1 + characters(&bytes[last + 1..]),
            },
        }
    }
}
