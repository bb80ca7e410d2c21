//! What the grammars of Alt-Ergo and Zipperposition share: tokens, operator precedence and syntax errors.

mod keyword;
mod lexer;
mod precedence;
mod token;

pub use self::keyword::Op;
pub use self::lexer::{Lexicon, Scanner, is_name_byte};
pub use self::precedence::{Grouping, Next, Power};
pub use self::token::TokenKind;
pub use super::forest::Mark;

use self::lexer::Lexer;
use self::precedence::{Bracket, Operator};
use self::token::Token;
use super::forest::Forest;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::source::{Buffer, Cursor, Extent, Language, Span, Text};
use crate::syntax::include::Directive;
use crate::syntax::{Field, Form, Kind, NodeKind, Parser, Reading, Statement, syntax_error};

pub type Label = super::forest::Label<Op>;

pub trait Grammar: Lexicon + Sized {
    /// What an expression can stand inside.
    type Frame;
    const LANGUAGE: Language;

    /// Whether reading can go on at `word` after an error in a statement of the kind `faulty`.
    fn starts_statement(word: TokenKind, faulty: Kind) -> bool;

    fn statement(reader: &mut Reader<Self>) -> Result<()>;

    /// Reads an operand or the start of one.
    fn operand(reader: &mut Reader<Self>) -> Result<Next>;

    /// Reads the operator after an operand, if the next token is one.
    fn operator(reader: &mut Reader<Self>) -> Result<Option<Next>>;

    /// Goes on with a construct after an expression inside it.
    fn resume(reader: &mut Reader<Self>, frame: Self::Frame, mark: Mark) -> Result<Next>;
}

pub struct Reader<G: Grammar> {
    lexer: Lexer<G>,
    /// The tokens that have been looked at and not taken.
    next: Token,
    second: Option<Token>,
    /// Where the last token taken ends.
    pub end: u32,
    pub forest: Forest<Op>,
    operators: Vec<Operator>,
    brackets: Vec<Bracket<G::Frame>>,
    /// That of the innermost operator, or 0 if a bracket is further in.
    power: Power,
    pub kind: Kind,
    /// The statement's name, or the first that it declares.
    name: Option<(Label, Extent)>,
    /// How many of the statement's nodes are those of attributes.
    pub attributes: usize,
    /// What the statement is instead, if it includes a file.
    pub directive: Option<Directive>,
}

impl<G: Grammar> Reader<G> {
    pub fn new(buffer: Buffer) -> Self {
        Reader {
            lexer: Lexer::new(buffer),
            next: Token::UNREAD,
            second: None,
            end: 0,
            forest: Forest::default(),
            operators: Vec::new(),
            brackets: Vec::new(),
            power: 0,
            kind: Kind::default(),
            name: None,
            attributes: 0,
            directive: None,
        }
    }

    /// The lexer's commonest steps are compiled into this alone.
    #[inline(never)]
    fn scan(&mut self) -> Result<()> {
        match self.lexer.next_if_plain() {
            Some(token) => self.next = token,
            None => return self.scan_any(),
        }
        Ok(())
    }

    #[inline(never)]
    fn scan_any(&mut self) -> Result<()> {
        self.next = self.lexer.next()?;
        Ok(())
    }

    #[inline(always)]
    pub fn peek(&mut self) -> Result<Token> {
        if self.next.kind == TokenKind::Unread {
            self.scan()?;
        }
        Ok(self.next)
    }

    /// The token after the next.
    pub fn second(&mut self) -> Result<Token> {
        self.peek()?;
        match self.second {
            Some(token) => Ok(token),
            None => Ok(*self.second.insert(self.lexer.next()?)),
        }
    }

    #[inline(always)]
    pub fn advance(&mut self) -> Result<Token> {
        let token = self.peek()?;
        self.take();
        Ok(token)
    }

    /// Takes the next token, which has been looked at.
    #[inline(always)]
    fn take(&mut self) {
        self.end = self.next.extent.end;
        self.next.kind = TokenKind::Unread;
        if let Some(second) = self.second {
            std::hint::cold_path();
            (self.next, self.second) = (second, None);
        }
    }

    #[inline(always)]
    pub fn is_at(&mut self, kind: TokenKind) -> Result<bool> {
        Ok(self.peek()?.kind == kind)
    }

    /// Takes the next token if it is a `kind`.
    #[inline(always)]
    pub fn eat(&mut self, kind: TokenKind) -> Result<bool> {
        let is_next = self.is_at(kind)?;
        if is_next {
            self.take();
        }
        Ok(is_next)
    }

    #[inline(always)]
    pub fn expect(&mut self, kind: TokenKind, reading: Reading) -> Result<()> {
        if self.eat(kind)? { Ok(()) } else { Err(self.lacks(&[kind], reading)) }
    }

    /// Takes the token after an item of a list, and tells whether it is the separator.
    #[inline(always)]
    pub fn goes_on(&mut self, separator: TokenKind, closer: TokenKind, reading: Reading) -> Result<bool> {
        if self.eat(separator)? {
            return Ok(true);
        }
        if self.eat(closer)? {
            return Ok(false);
        }
        Err(self.lacks(&[separator, closer], reading))
    }

    /// Reads one item or more, with `separator` between them.
    pub fn separated(&mut self, separator: TokenKind, item: impl Fn(&mut Self) -> Result<()>) -> Result<()> {
        item(self)?;
        while self.eat(separator)? {
            item(self)?;
        }
        Ok(())
    }

    /// Like [`Self::separated`], up to and with `closer`.
    pub fn list(
        &mut self,
        [separator, closer]: [TokenKind; 2],
        reading: Reading,
        item: impl Fn(&mut Self) -> Result<()>,
    ) -> Result<()> {
        item(self)?;
        while self.goes_on(separator, closer, reading)? {
            item(self)?;
        }
        Ok(())
    }

    /// Reads the constructors of the datatype at `mark`. `fields` reads what follows the name of each.
    pub fn constructors(&mut self, mark: Mark, fields: fn(&mut Self) -> Result<()>) -> Result<()> {
        self.eat(TokenKind::Bar)?;
        self.separated(TokenKind::Bar, |this| {
            let (constructor, name) = (this.mark()?, this.name("a constructor")?);
            fields(this)?;
            this.close(name, constructor);
            Ok(())
        })?;
        self.close(Label::Form(Form::Datatype), mark);
        Ok(())
    }

    #[inline(always)]
    pub fn text(&self, token: Token) -> &[u8] {
        self.lexer.scanner.cursor.text(token.extent)
    }

    pub fn span(&self, extent: Extent) -> Span {
        self.lexer.scanner.cursor.span(extent)
    }

    /// The mark of a node that starts with the next token.
    #[inline(always)]
    pub fn mark(&mut self) -> Result<Mark> {
        let start = self.peek()?.extent.start;
        Ok(self.forest.mark(start))
    }

    /// Makes a node of the trees since `mark`. It ends with the last token taken.
    #[inline(always)]
    pub fn close(&mut self, label: Label, mark: Mark) -> Next {
        self.forest.close(label, mark, self.end);
        Next::Operator
    }

    /// Takes the next token as a node with no children.
    #[inline(always)]
    pub fn leaf(&mut self, label: Label) -> Result<Next> {
        let token = self.advance()?;
        self.forest.leaf(label, token.extent);
        Ok(Next::Operator)
    }

    /// Takes the next token as a node that has its text.
    #[inline(always)]
    pub fn atom(&mut self, kind: NodeKind) -> Result<Next> {
        let Extent { start, end } = self.peek()?.extent;
        self.leaf(Label::Verbatim(kind, Text::between(start, end)))
    }

    /// The characters between a token's quotes, with their escapes undone.
    pub fn unquoted(&self, token: Token) -> Vec<u8> {
        let text = self.text(token);
        let mut bytes = text[1..text.len() - 1].iter().copied();
        std::iter::from_fn(|| {
            bytes.next().and_then(|byte| if byte == b'\\' { bytes.next() } else { Some(byte) })
        })
        .collect()
    }

    /// Takes the next token, a string, as a node.
    pub fn string(&mut self) -> Result<Next> {
        let token = self.peek()?;
        let text = self.unquoted(token);
        let label = self.forest.store(NodeKind::String, &text);
        self.leaf(label)
    }

    #[inline(always)]
    pub fn is_at_name(&mut self) -> Result<bool> {
        Ok(matches!(self.peek()?.kind, TokenKind::Name | TokenKind::PrimedName | TokenKind::QuotedName))
    }

    /// Takes a name, for a node that the caller closes.
    #[inline(always)]
    pub fn name(&mut self, reading: Reading) -> Result<Label> {
        let Token { kind: TokenKind::Name, extent: Extent { start, end } } = self.peek()? else {
            return self.unusual_name(reading);
        };
        self.take();
        Ok(Label::Verbatim(NodeKind::Symbol, Text::between(start, end)))
    }

    #[inline(never)]
    fn unusual_name(&mut self, reading: Reading) -> Result<Label> {
        if !self.is_at_name()? {
            return Err(self.unexpected(reading, "a name"));
        }
        let token = self.advance()?;
        if token.kind == TokenKind::PrimedName {
            return Ok(Label::Verbatim(
                NodeKind::Quoted,
                Text::between(token.extent.start, token.extent.end),
            ));
        }
        let name = self.unquoted(token);
        Ok(self.forest.store(NodeKind::of_symbol(&name), &name))
    }

    /// Takes a name as a node with no children.
    #[inline(always)]
    pub fn symbol(&mut self, reading: Reading) -> Result<Next> {
        let (extent, label) = (self.peek()?.extent, self.name(reading)?);
        self.forest.leaf(label, extent);
        Ok(Next::Operator)
    }

    /// Takes a name, which is the statement's unless that has one.
    #[inline(always)]
    pub fn declared_name(&mut self, reading: Reading) -> Result<Label> {
        let (extent, label) = (self.peek()?.extent, self.name(reading)?);
        self.name.get_or_insert((label, extent));
        Ok(label)
    }

    /// Like [`Self::declared_name`], as a node with no children.
    #[inline(always)]
    pub fn declared_symbol(&mut self, reading: Reading) -> Result<Next> {
        let (extent, label) = (self.peek()?.extent, self.declared_name(reading)?);
        self.forest.leaf(label, extent);
        Ok(Next::Operator)
    }

    /// The next token is none of `expected`.
    #[cold]
    fn lacks(&mut self, expected: &[TokenKind], reading: Reading) -> Diagnostic {
        let spellings: Vec<String> =
            expected.iter().map(|kind| Quoted(kind.spelling()).to_string()).collect();
        self.unexpected(reading, &spellings.join(" or "))
    }

    /// The next token is not `expected`.
    #[cold]
    pub fn unexpected(&mut self, reading: Reading, expected: &str) -> Diagnostic {
        let token = match self.peek() {
            Ok(token) => token,
            Err(error) => return error,
        };
        let text = Quoted(self.text(token));
        let found = match token.kind {
            TokenKind::EndOfInput => "the end of the input".to_owned(),
            word if G::is_reserved(word) => format!("the reserved word {text}"),
            TokenKind::Name | TokenKind::PrimedName | TokenKind::QuotedName => format!("the name {text}"),
            TokenKind::Integer | TokenKind::Fraction => format!("the number {text}"),
            TokenKind::Quotation => format!("the string {text}"),
            _ => text.to_string(),
        };
        // The end of the input may be many lines below the statement that it cuts short.
        let is_cut = token.kind == TokenKind::EndOfInput;
        let extent = if is_cut { Extent { start: self.end, end: self.end } } else { token.extent };
        syntax_error(reading, found, expected, self.span(extent))
    }

    fn read(&mut self) -> Result<bool> {
        self.lexer.start_statement()?;
        if self.peek()?.kind == TokenKind::EndOfInput {
            return Ok(false);
        }
        G::statement(self)?;
        self.lexer.scanner.cursor.rewind(self.end);
        Ok(true)
    }
}

impl<G: Grammar> Parser for Reader<G> {
    fn parse(&mut self, statement: &mut Statement) -> Result<bool> {
        statement.clear();
        self.next = Token::UNREAD;
        (self.second, self.end, self.kind, self.name, self.attributes) = Default::default();
        let result = self.read();
        statement.kind = self.kind;
        if let Some((label, extent)) = self.name {
            self.forest.put(label, 0, extent, statement);
            statement.set_field(Field::Name, 0);
        }
        let body = if matches!(self.kind, Kind::Assert | Kind::Goal) { Field::Term } else { Field::Body };
        self.forest.flatten(0..self.attributes, Field::Attributes, statement);
        self.forest.flatten(self.attributes..self.forest.size(), body, statement);
        self.forest.clear();
        self.clear_stacks();
        statement.end_at(&self.lexer.scanner.cursor);
        result
    }

    fn recover(&mut self) -> Result<()> {
        // The token at fault may itself start the next statement.
        if self.next.kind != TokenKind::Unread && self.next.extent.start > 0 {
            self.lexer.scanner.cursor.rewind(self.next.extent.start);
        }
        loop {
            match self.lexer.start_statement().and_then(|()| self.lexer.next()) {
                Ok(Token { kind: TokenKind::EndOfInput, .. }) => return Ok(()),
                Ok(Token { kind, .. }) if G::starts_statement(kind, self.kind) => {
                    self.lexer.scanner.cursor.rewind(0);
                    return Ok(());
                }
                Err(error) if error.code != Code::Lexing => return Err(error),
                _ => {}
            }
        }
    }

    fn language(&self) -> Language {
        G::LANGUAGE
    }

    fn cursor(&self) -> &Cursor {
        &self.lexer.scanner.cursor
    }
}
