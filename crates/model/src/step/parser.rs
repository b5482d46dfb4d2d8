//! Statements and their parameters, for one piece of the source.
//!
//! Every statement parses alike whatever section it stands in, so a piece can start anywhere.

use super::cell::{Cell, ListPlace, MAX_PAYLOAD};
use super::lexer::{Lexer, Token};
use super::{
    Expectation, Fault, FaultKind, Kind, MAX_NESTING, Record, Span, recovery, regional, sections,
};

/// In usual models. Reserving for that many spares the copies of growth.
const FEWEST_BYTES_PER_CELL: usize = 8;

#[derive(Default)]
pub(super) struct Piece {
    pub cells: Vec<Cell>,
    pub records: Vec<Record>,
    /// The number after `#` of each record.
    pub names: Vec<u64>,
    /// Statements without an instance name: the file's frame and its header.
    pub statements: Vec<Record>,
    pub faults: Vec<Fault>,
    /// Where the next statement starts.
    pub end: usize,
    /// Its last statement is the last of the file, whatever follows.
    pub ends_file: bool,
}

/// Parses the statements that start within `range`.
pub(super) fn parse_piece(source: &str, range: std::ops::Range<usize>) -> Piece {
    let lexer = Lexer::new(source, range.start);
    let mut parser = Parser { source, lexer, pending: Vec::new(), piece: Piece::default() };
    parser.piece.cells.reserve(range.len() / FEWEST_BYTES_PER_CELL);
    while !parser.piece.ends_file {
        parser.lexer.skip_blanks();
        if parser.lexer.offset() >= range.end {
            break;
        }
        parser.statement();
    }
    parser.piece.cells.shrink_to_fit();
    Piece { end: parser.lexer.offset(), faults: parser.lexer.faults, ..parser.piece }
}

struct Parser<'a> {
    source: &'a str,
    lexer: Lexer<'a>,
    /// The items of the lists that are still open.
    pending: Vec<Cell>,
    piece: Piece,
}

/// The statement cannot be read on from the latest token.
type Parsed<T> = Result<T, FaultKind>;

impl Parser<'_> {
    /// ```text
    /// statement = name "=" ( keyword list | "(" { keyword list } ")" ) ";"
    ///           | keyword [ list ] ";"
    /// ```
    fn statement(&mut self) {
        let start = self.lexer.offset() as u32;
        let faults = self.lexer.faults.len();
        let first_cell = self.piece.cells.len();
        let mut record = Record { start, ..Record::default() };
        let mut name = None;
        if let Err(kind) = self.fill(&mut record, &mut name) {
            self.piece.cells.truncate(first_cell);
            self.pending.clear();
            self.lexer.faults.truncate(faults);
            self.recover(&mut record, kind);
        }
        if let Some(name) = name {
            self.piece.names.push(name);
            self.piece.records.push(record);
        } else if record.keyword_len > 0 {
            let keyword = &self.source[record.keyword_span(self.source).range()];
            self.piece.ends_file = !record.damaged && sections::is_last(keyword);
            self.piece.statements.push(record);
        }
    }

    fn fill(&mut self, record: &mut Record, name: &mut Option<u64>) -> Parsed<()> {
        let mut token = self.lexer.next();
        if token == Token::Name {
            let number = self.lexer.name;
            self.expect(Token::Equals, "=")?;
            *name = Some(number);
            token = self.lexer.next();
        } else if self.source.as_bytes().get(record.start as usize) == Some(&b'#') {
            return Err(FaultKind::BadName);
        }
        let keyword = self.lexer.span();
        let parameters = match token {
            Token::Keyword => {
                record.keyword_len = keyword.range().len().try_into().unwrap_or(u8::MAX);
                match self.lexer.next() {
                    Token::Open => self.list(1)?,
                    Token::Semicolon if name.is_none() => {
                        record.parameters = self.close_list(self.pending.len(), keyword.end);
                        return Ok(());
                    }
                    _ if name.is_none() => {
                        return Err(FaultKind::Expected(Expectation::EitherSign(";", "(")));
                    }
                    _ => return Err(FaultKind::Expected(Expectation::Sign("("))),
                }
            }
            Token::Open if name.is_some() => self.complex_instance()?,
            _ if name.is_some() => return Err(FaultKind::Expected(Expectation::EntityName)),
            _ => return Err(FaultKind::Expected(Expectation::Record)),
        };
        if self.piece.cells.len() >= MAX_PAYLOAD {
            return Err(FaultKind::TooLong);
        }
        record.parameters = parameters;
        self.semicolon()
    }

    /// A record that only lacks its `;` is whole, and is kept.
    fn semicolon(&mut self) -> Parsed<()> {
        let end = self.lexer.offset();
        if self.lexer.next() == Token::Semicolon {
            return Ok(());
        }
        let next = self.lexer.span().start as usize;
        if !recovery::starts_statement(&self.source.as_bytes()[next..]) {
            return Err(FaultKind::Expected(Expectation::Sign(";")));
        }
        self.lexer.fault(FaultKind::Missing(";"), Span::new(end - 1, end));
        self.lexer.seek(next);
        Ok(())
    }

    #[inline]
    fn expect(&mut self, token: Token, sign: &'static str) -> Parsed<()> {
        if self.lexer.next() == token {
            Ok(())
        } else {
            Err(FaultKind::Expected(Expectation::Sign(sign)))
        }
    }

    fn complex_instance(&mut self) -> Parsed<ListPlace> {
        loop {
            match self.lexer.next() {
                Token::Close => return Ok(self.close_list(0, self.lexer.span().end)),
                Token::Keyword => {
                    let start = self.lexer.span().start;
                    self.expect(Token::Open, "(")?;
                    self.nested(Kind::Typed, start, 1)?;
                }
                _ => return Err(FaultKind::Expected(Expectation::EntityNameOrEnd)),
            }
        }
    }

    /// The opening parenthesis has been read.
    ///
    /// ```text
    /// list = "(" [ parameter { "," parameter } ] ")"
    /// ```
    fn list(&mut self, depth: usize) -> Parsed<ListPlace> {
        if depth > MAX_NESTING {
            return Err(FaultKind::TooDeep);
        }
        let first = self.pending.len();
        let mut token = self.lexer.next();
        if token != Token::Close {
            loop {
                match self.parameter(token, depth)? {
                    Token::Comma => token = self.lexer.next(),
                    Token::Close => break,
                    _ => return Err(FaultKind::Expected(Expectation::EitherSign(",", ")"))),
                }
            }
        }
        Ok(self.close_list(first, self.lexer.span().end))
    }

    /// Returns the token that follows the parameter.
    ///
    /// ```text
    /// parameter = literal | name | list | keyword "(" parameter ")"
    /// ```
    #[inline]
    fn parameter(&mut self, token: Token, depth: usize) -> Parsed<Token> {
        let span = self.lexer.span();
        match token {
            Token::Literal(_) if span.range().len() >= MAX_PAYLOAD => {
                return Err(FaultKind::TooLong);
            }
            Token::Literal(Kind::Text) if self.lexer.is_plain_text => {
                self.pending.push(Cell::plain_text(span.start, span.range().len()))
            }
            Token::Literal(kind) => {
                self.pending.push(Cell::new(kind, span.start, span.range().len()))
            }
            Token::Name => self.pending.push(Cell::unresolved(span.start, self.lexer.name)),
            Token::Open => _ = self.nested(Kind::List, span.start, depth)?,
            Token::Keyword => return self.typed(span, depth),
            Token::Comma | Token::Close => return Err(FaultKind::EmptyParameter),
            _ => return Err(FaultKind::Expected(Expectation::Value)),
        }
        Ok(self.lexer.next())
    }

    fn typed(&mut self, keyword: Span, depth: usize) -> Parsed<Token> {
        let next = self.lexer.next();
        if next != Token::Open {
            self.refuse(regional::number_with_comma(self.source, keyword.start as usize))?;
            // `NaN` or `True`: that it is not in capitals is beside the point.
            self.lexer.faults.pop_if(|fault| fault.span == keyword);
            self.lexer.fault(FaultKind::BareWord, keyword);
            self.pending.push(Cell::new(Kind::Broken, keyword.start, keyword.range().len()));
            return Ok(next);
        }
        let items = self.nested(Kind::Typed, keyword.start, depth)?;
        let cells = items.cells(&self.piece.cells);
        if cells.len() != 1 {
            let number = match cells {
                [first, _, ..]
                    if let Some(number) =
                        regional::grouped_number(self.source, first.offset as usize, true) =>
                {
                    Some(number)
                }
                [_, second] => regional::number_with_comma(self.source, second.offset as usize),
                _ => None,
            };
            self.refuse(number)?;
            return Err(FaultKind::Expected(Expectation::OneValue));
        }
        Ok(self.lexer.next())
    }

    /// Fails if what is out of place turns out to be part of a number.
    #[cold]
    fn refuse(&mut self, regional_number: Option<Span>) -> Parsed<()> {
        let Some(number) = regional_number else { return Ok(()) };
        self.lexer.rewind_to(number);
        Err(FaultKind::RegionalNumber)
    }

    /// Reads a list as an item of the open one.
    fn nested(&mut self, kind: Kind, start: u32, depth: usize) -> Parsed<ListPlace> {
        let items = self.list(depth + 1)?;
        self.pending.push(Cell::nesting(kind, start, items));
        Ok(items)
    }

    /// Moves the pending items from `first` on into the arena.
    #[inline]
    fn close_list(&mut self, first: usize, end: u32) -> ListPlace {
        let place = ListPlace::store(&mut self.piece.cells, &self.pending[first..], end);
        self.pending.truncate(first);
        place
    }

    /// Reports the statement, keeps the references that can be made out, and moves on to the next.
    #[cold]
    fn recover(&mut self, record: &mut Record, kind: FaultKind) {
        let start = record.start as usize;
        let damage = recovery::assess(self.source, start, Fault::new(kind, self.lexer.span()));
        self.lexer.faults.push(damage.fault);
        let parameters = (record.keyword_span(self.source).start as usize + 1).min(damage.end);
        let names = recovery::names(self.source, parameters..damage.end);
        let references = Vec::from_iter(names.map(|(offset, name)| Cell::unresolved(offset, name)));
        record.parameters =
            ListPlace::store_with_head(&mut self.piece.cells, &references, damage.end as u32);
        record.damaged = true;
        self.lexer.seek(damage.resume);
    }
}
