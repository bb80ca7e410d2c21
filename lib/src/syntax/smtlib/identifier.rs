//! What terms are made with: identifiers, sorts and the values of attributes (sections 3.2 to 3.5).

use super::classify::indexed_length;
use super::token::{Token, TokenKind};
use super::{Grammar, Reading};
use crate::diagnostic::Result;
use crate::source::{Extent, Origin, Text, scan};
use crate::syntax::NodeKind;

const INDEXED: Reading = "an indexed identifier";

impl Grammar<'_> {
    /// Reads the rest of `(_ symbol index+)` after the underscore. The node starts at `start`.
    pub(super) fn indexed(&mut self, open: Token, start: u32) -> Result<Origin> {
        let first = open.extent().start;
        if let Some(length) = indexed_length(
            self.lexer.cursor.buffer.padded(first as usize),
            self.lexer.version,
            scan::symbol_ends,
        ) && first - start <= 1
        {
            let end = first + length as u32;
            self.lexer.cursor.offset = end as usize;
            self.statement.source_map.push(Extent { start, end });
            return Ok(self.statement.push(NodeKind::Group, 0, Text::between(first, end)));
        }
        self.scratch.clear();
        self.scratch.extend_from_slice(b"(_");
        let name = self.expect_symbol(INDEXED)?;
        self.spell(name);
        if self.lexer.reads_responses()
            && let Some(node) = self.solver_identifier(open, name, start)?
        {
            return Ok(node);
        }
        let first_index = self.next()?;
        if first_index.kind == TokenKind::Open && self.takes_rank(name) {
            return self.ranked(first_index, start);
        }
        self.unread(first_index);
        let (_, close) = self.several(|this, index| match index.kind {
            // The hexadecimal is the theory of strings' extension, for `(_ char #x41)`.
            TokenKind::Atom(
                NodeKind::Numeral | NodeKind::Hexadecimal | NodeKind::Symbol | NodeKind::Quoted,
            ) => {
                this.spell(index);
                Ok(())
            }
            _ => Err(this.unexpected(index, INDEXED, "an index, which is a numeral or a symbol")),
        })?;
        self.scratch.push(b')');
        let extent = Extent { start: open.extent().start, end: close.extent().end };
        let (node, is_verbatim) = self.group(extent, start);
        if start != extent.start && (!is_verbatim || start + 1 != extent.start) {
            self.statement.source_map.set_head(node, extent);
        }
        Ok(node)
    }

    /// Appends a token to the group being spelt.
    #[inline]
    pub(super) fn spell(&mut self, token: Token) {
        if token.kind != TokenKind::Close && self.scratch.last().is_some_and(|&last| last != b'(') {
            self.scratch.push(b' ');
        }
        self.scratch.extend_from_slice(self.lexer.cursor.text(token.extent()));
    }

    /// Adds the group just spelt, and tells whether `extent` has it to the letter.
    pub(super) fn group(&mut self, extent: Extent, start: u32) -> (Origin, bool) {
        self.statement.source_map.push(Extent { start, end: extent.end });
        if self.lexer.cursor.text(extent) == self.scratch.as_slice() {
            (self.statement.push(NodeKind::Group, 0, Text::between(extent.start, extent.end)), true)
        } else {
            (self.statement.push_rewritten(NodeKind::Group, 0, self.scratch), false)
        }
    }

    pub(super) fn identifier(&mut self, token: Token) -> Result<Origin> {
        if token.kind != TokenKind::Open {
            return self.symbol(token, "an identifier");
        }
        self.expect_underscore("an identifier")?;
        self.indexed(token, token.extent().start)
    }

    fn expect_underscore(&mut self, reading: Reading) -> Result<()> {
        let token = self.next()?;
        if token.kind == TokenKind::Underscore {
            return Ok(());
        }
        Err(self.unexpected(token, reading, "`_`, since only an indexed identifier has parentheses"))
    }

    #[inline(always)]
    pub(super) fn sort(&mut self, token: Token) -> Result<()> {
        if token.kind != TokenKind::Atom(NodeKind::Symbol) {
            return self.any_sort(token);
        }
        self.leaf(token, NodeKind::Symbol);
        Ok(())
    }

    fn any_sort(&mut self, mut token: Token) -> Result<()> {
        const SORT: Reading = "a sort";
        let mut applications: Vec<(Origin, u32)> = Vec::new();
        loop {
            match token.kind {
                TokenKind::Atom(kind) if kind.is_symbol() => drop(self.leaf(token, kind)),
                TokenKind::Open => {
                    let head = self.next()?;
                    let application = match head.kind {
                        TokenKind::Underscore => self.indexed(token, token.extent().start).map(|_| None)?,
                        TokenKind::Atom(kind) if kind.is_symbol() => Some(self.open_named(kind, token, head)),
                        TokenKind::Open => {
                            self.expect_underscore(SORT)?;
                            Some(self.indexed(head, token.extent().start)?)
                        }
                        _ => return Err(self.unexpected(head, SORT, "a symbol or `_`")),
                    };
                    if let Some(node) = application {
                        token = self.next()?;
                        if token.kind != TokenKind::Close || !self.parenthesised(node, head, token) {
                            applications.push((node, 0));
                            continue;
                        }
                    }
                }
                _ => return Err(self.unexpected(token, SORT, "a symbol or `(`")),
            }
            loop {
                let Some((node, arity)) = applications.last_mut() else { return Ok(()) };
                *arity += 1;
                token = self.next()?;
                if token.kind != TokenKind::Close {
                    break;
                }
                self.close(*node, *arity, token);
                applications.pop();
            }
        }
    }

    pub(super) fn sorted_variable(&mut self, open: Token) -> Result<()> {
        self.sorted_name(open, "a sorted variable")
    }

    /// `(symbol sort)`
    pub(super) fn sorted_name(&mut self, open: Token, reading: Reading) -> Result<()> {
        self.check_open(open, reading)?;
        let name = self.expect_symbol(reading)?;
        let binding = self.open_named(NodeKind::Binding, open, name);
        let sort = self.next()?;
        self.sort(sort)?;
        let close = self.expect_close(reading)?;
        self.close(binding, 1, close);
        Ok(())
    }

    /// Returns the value's last token.
    pub(super) fn attribute_value(&mut self, first: Token, expected: &str) -> Result<Token> {
        match first.kind {
            TokenKind::Atom(kind) if kind != NodeKind::Keyword => {
                self.leaf(first, kind);
                return Ok(first);
            }
            TokenKind::Open => {}
            _ => return Err(self.unexpected(first, "an attribute", expected)),
        }
        self.scratch.clear();
        self.spell(first);
        let rest = |this: &mut Self| this.next().and_then(|token| this.spell_to_close(token));
        // Typing does not look into the list, and so could not refuse a solver's literal there.
        let close = if self.lexer.reads_responses() { rest(self) } else { self.in_standard(rest) }?;
        self.group(Extent { start: first.extent().start, end: close.extent().end }, first.extent().start);
        Ok(close)
    }

    /// Spells the tokens from `token` to the parenthesis that closes the open list, which it returns.
    pub(super) fn spell_to_close(&mut self, mut token: Token) -> Result<Token> {
        let mut depth = 1u32;
        loop {
            match token.kind {
                TokenKind::Open => depth += 1,
                TokenKind::Close => depth -= 1,
                TokenKind::End => return Err(self.unexpected(token, "an S-expression", "`)`")),
                _ => {}
            }
            self.spell(token);
            if depth == 0 {
                return Ok(token);
            }
            token = self.next()?;
        }
    }
}
