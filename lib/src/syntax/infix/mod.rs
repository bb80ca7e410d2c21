//! What the grammars of Alt-Ergo and Zipperposition share: tokens, operator precedence and syntax errors.

mod lexer;
mod precedence;

pub use self::lexer::{Lexicon, Scanner, TokenKind};
pub use self::precedence::{Grouping, Next, Power};
pub use super::forest::{Label, Mark};

use self::lexer::{Lexer, Token};
use self::precedence::{Bracket, Operator};
use super::forest::Forest;
use crate::diagnostic::{Code, Diagnostic, Quoted, Result};
use crate::source::{Buffer, Cursor, Extent, Language, Span, Text};
use crate::syntax::include::Directive;
use crate::syntax::{Field, Form, Kind, NodeKind, Parser, Reading, Statement, syntax_error};

pub trait Grammar: Lexicon + Sized {
    /// What an expression can stand inside.
    type Frame;
    const LANGUAGE: Language;

    /// Whether reading can go on at `word` after an error in a statement of the kind `faulty`.
    fn starts_statement(word: &str, faulty: Kind) -> bool;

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
    ahead: [Option<Token>; 2],
    /// Where the last token taken ends.
    pub end: u32,
    pub forest: Forest,
    operators: Vec<Operator>,
    brackets: Vec<Bracket<G::Frame>>,
    pub kind: Kind,
    /// The statement's name, or the first that it declares.
    name: Option<(Label, Extent)>,
    /// How many of the statement's trees are attributes.
    pub attributes: usize,
    /// What the statement is instead, if it includes a file.
    pub directive: Option<Directive>,
}

impl<G: Grammar> Reader<G> {
    pub fn new(buffer: Buffer) -> Self {
        Reader {
            lexer: Lexer::new(buffer),
            ahead: [None; 2],
            end: 0,
            forest: Forest::default(),
            operators: Vec::new(),
            brackets: Vec::new(),
            kind: Kind::default(),
            name: None,
            attributes: 0,
            directive: None,
        }
    }

    fn look(&mut self, index: usize) -> Result<Token> {
        match self.ahead[index] {
            Some(token) => Ok(token),
            None => Ok(*self.ahead[index].insert(self.lexer.next()?)),
        }
    }

    pub fn peek(&mut self) -> Result<Token> {
        self.look(0)
    }

    /// The token after the next.
    pub fn second(&mut self) -> Result<Token> {
        self.look(0)?;
        self.look(1)
    }

    pub fn advance(&mut self) -> Result<Token> {
        let token = self.peek()?;
        self.ahead = [self.ahead[1], None];
        self.end = token.extent.end;
        Ok(token)
    }

    pub fn is_at(&mut self, text: &'static str) -> Result<bool> {
        Ok(self.peek()?.kind == TokenKind::Fixed(text))
    }

    /// Takes the next token if it is `text`.
    pub fn eat(&mut self, text: &'static str) -> Result<bool> {
        Ok(self.is_at(text)? && self.advance().is_ok())
    }

    pub fn expect(&mut self, text: &'static str, reading: Reading) -> Result<()> {
        if self.eat(text)? { Ok(()) } else { Err(self.unexpected(reading, &format!("`{text}`"))) }
    }

    /// Takes the token after an item of a list, and tells whether it is the separator.
    pub fn goes_on(
        &mut self,
        separator: &'static str,
        closer: &'static str,
        reading: Reading,
    ) -> Result<bool> {
        if self.eat(separator)? {
            return Ok(true);
        }
        if self.eat(closer)? {
            return Ok(false);
        }
        Err(self.unexpected(reading, &format!("`{separator}` or `{closer}`")))
    }

    /// Reads one item or more, with `separator` between them.
    pub fn separated(
        &mut self,
        separator: &'static str,
        item: impl Fn(&mut Self) -> Result<()>,
    ) -> Result<()> {
        item(self)?;
        while self.eat(separator)? {
            item(self)?;
        }
        Ok(())
    }

    /// Like [`Self::separated`], up to and with `closer`.
    pub fn list(
        &mut self,
        [separator, closer]: [&'static str; 2],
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
        self.eat("|")?;
        self.separated("|", |this| {
            let (constructor, name) = (this.mark()?, this.name("a constructor")?);
            fields(this)?;
            this.close(name, constructor);
            Ok(())
        })?;
        self.close(Label::Form(Form::Datatype), mark);
        Ok(())
    }

    pub fn text(&self, token: Token) -> &[u8] {
        self.lexer.scanner.cursor.text(token.extent)
    }

    pub fn span(&self, extent: Extent) -> Span {
        self.lexer.scanner.cursor.span(extent)
    }

    /// The mark of a node that starts with the next token.
    pub fn mark(&mut self) -> Result<Mark> {
        Ok(Mark { start: self.peek()?.extent.start, base: self.forest.count() })
    }

    /// Makes a node of the trees since `mark`. It ends with the last token taken.
    pub fn close(&mut self, label: Label, mark: Mark) -> Next {
        self.forest.close(label, mark, self.end);
        Next::Operator
    }

    /// Takes the next token as a node with no children.
    pub fn leaf(&mut self, label: Label) -> Result<Next> {
        let mark = self.mark()?;
        self.advance()?;
        Ok(self.close(label, mark))
    }

    /// Takes the next token as a node that has its text.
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

    pub fn is_at_name(&mut self) -> Result<bool> {
        Ok(matches!(self.peek()?.kind, TokenKind::Name | TokenKind::QuotedName))
    }

    /// Takes a name, for a node that the caller closes.
    pub fn name(&mut self, reading: Reading) -> Result<Label> {
        if !self.is_at_name()? {
            return Err(self.unexpected(reading, "a name"));
        }
        let token = self.advance()?;
        if token.kind == TokenKind::QuotedName {
            let name = self.unquoted(token);
            return Ok(self.forest.store(NodeKind::of_symbol(&name), &name));
        }
        let text = Text::between(token.extent.start, token.extent.end);
        Ok(Label::Verbatim(NodeKind::of_symbol(self.text(token)), text))
    }

    /// Takes a name as a node with no children.
    pub fn symbol(&mut self, reading: Reading) -> Result<Next> {
        let (mark, label) = (self.mark()?, self.name(reading)?);
        Ok(self.close(label, mark))
    }

    /// Takes a name, which is the statement's unless that has one.
    pub fn declared_name(&mut self, reading: Reading) -> Result<Label> {
        let (extent, label) = (self.peek()?.extent, self.name(reading)?);
        self.name.get_or_insert((label, extent));
        Ok(label)
    }

    /// Like [`Self::declared_name`], as a node with no children.
    pub fn declared_symbol(&mut self, reading: Reading) -> Result<Next> {
        let (mark, label) = (self.mark()?, self.declared_name(reading)?);
        Ok(self.close(label, mark))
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
            TokenKind::End => "the end of the input".to_owned(),
            TokenKind::Fixed(word) if G::WORDS.contains(&word) => format!("the reserved word {text}"),
            TokenKind::Fixed(_) => text.to_string(),
            TokenKind::Name | TokenKind::QuotedName => format!("the name {text}"),
            TokenKind::Integer | TokenKind::Real => format!("the number {text}"),
            TokenKind::String => format!("the string {text}"),
        };
        // The end of the input may be many lines below the statement that it cuts short.
        let is_cut = token.kind == TokenKind::End;
        let extent = if is_cut { Extent { start: self.end, end: self.end } } else { token.extent };
        syntax_error(reading, found, expected, self.span(extent))
    }

    fn read(&mut self) -> Result<bool> {
        self.lexer.start_statement()?;
        if self.peek()?.kind == TokenKind::End {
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
        (self.ahead, self.end, self.kind, self.name, self.attributes) = Default::default();
        let result = self.read();
        statement.kind = self.kind;
        if let Some((label, extent)) = self.name {
            self.forest.put(label, 0, extent, statement);
            statement.set_field(Field::Name, 0);
        }
        let body = if matches!(self.kind, Kind::Assert | Kind::Goal) { Field::Term } else { Field::Body };
        self.forest.flatten(0..self.attributes, Field::Attributes, statement);
        self.forest.flatten(self.attributes..self.forest.count(), body, statement);
        self.forest.clear();
        self.clear_stacks();
        statement.end_at(&self.lexer.scanner.cursor);
        result
    }

    fn recover(&mut self) -> Result<()> {
        // The token at fault may itself start the next statement.
        if let Some(token) = self.ahead[0].filter(|token| token.extent.start > 0) {
            self.lexer.scanner.cursor.rewind(token.extent.start);
        }
        loop {
            match self.lexer.start_statement().and_then(|()| self.lexer.next()) {
                Ok(Token { kind: TokenKind::End, .. }) => return Ok(()),
                Ok(Token { kind: TokenKind::Fixed(word), .. }) if G::starts_statement(word, self.kind) => {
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
