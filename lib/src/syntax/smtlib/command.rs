//! Commands (section 3.11).

use super::token::{Token, TokenKind};
use super::word;
use super::{Grammar, Reading};
use crate::diagnostic::Result;
use crate::source::Language;
use crate::syntax::{Field, Form, Kind, NodeKind};

const ASSUMPTION: Reading = "an assumption, which in SMT-LIB 2.6 is a symbol or its negation";

impl Grammar<'_> {
    /// Reads one command. Returns false at the end of the input.
    #[inline(always)]
    pub(super) fn command(&mut self) -> Result<bool> {
        let kind = match self.lexer.frequent_command() {
            Some(kind) => kind,
            None if let Some(kind) = self.command_name()? => kind,
            None => return Ok(false),
        };
        self.statement.kind = kind;
        let last = self.arguments(kind)?;
        if last.kind != TokenKind::Close {
            return Err(self.unexpected(last, "the end of a command", "`)`"));
        }
        Ok(true)
    }

    #[inline(never)]
    fn command_name(&mut self) -> Result<Option<Kind>> {
        let open = self.next()?;
        match open.kind {
            TokenKind::Open => {}
            TokenKind::End => return Ok(None),
            _ => return Err(self.unexpected(open, "a script", "`(` to start a command")),
        }
        let name = self.next()?;
        let may_be_command = name.kind == TokenKind::Command || self.reads_2_7();
        let kind = word::command(self.lexer.cursor.text(name.extent())).filter(|_| may_be_command);
        let kind = kind.or_else(|| self.solver_command(name));
        if kind == Some(Kind::Unchecked) {
            self.unread(name);
        }
        kind.map(Some).ok_or_else(|| self.unknown_command(name))
    }

    /// Reads what follows the command's name, and returns the token after that.
    #[inline(always)]
    pub(super) fn arguments(&mut self, kind: Kind) -> Result<Token> {
        match kind {
            Kind::Assert => self.within_par(
                #[inline(always)]
                |this| this.term_field(),
            )?,
            Kind::DeclareConst => {
                self.name()?;
                self.within_par(
                    #[inline(always)]
                    |this| this.sort_field(),
                )?;
            }
            Kind::DeclareFun => {
                self.name()?;
                self.within_par(|this| {
                    this.expect_open("the argument sorts of a function")?;
                    this.field(Field::Args, |this| this.any(Self::sort))?;
                    this.sort_field()
                })?;
            }
            _ => return self.other_arguments(kind),
        }
        self.next()
    }

    #[inline(never)]
    fn other_arguments(&mut self, kind: Kind) -> Result<Token> {
        match kind {
            Kind::DefineConst => {
                self.name()?;
                self.sort_field()?;
                self.term_field()?;
            }
            Kind::DefineFun | Kind::DefineFunRec => {
                self.name()?;
                self.within_par(|this| {
                    this.field(Field::Vars, Self::function_variables)?;
                    this.sort_field()?;
                    this.term_field()
                })?;
            }
            Kind::DefineFunsRec => self.recursive_functions()?,
            Kind::DeclareSort => {
                self.name()?;
                return self.optional_numeral(Field::Arity, "the arity of a sort");
            }
            Kind::DeclareSortParameter => self.name()?,
            Kind::DefineSort => {
                self.name()?;
                self.expect_open("the parameters of a sort")?;
                self.field(Field::Params, |this| this.any(Self::sort_parameter))?;
                self.sort_field()?;
            }
            Kind::DeclareDatatype => self.single_datatype()?,
            Kind::DeclareDatatypes => self.mutual_datatypes()?,
            Kind::Push | Kind::Pop => return self.optional_numeral(Field::Levels, "a number of levels"),
            Kind::CheckSatAssuming => {
                self.expect_open("a list of assumptions")?;
                let assumption = if self.reads_2_7() { Self::term } else { Self::literal };
                self.field(Field::Terms, |this| this.any(assumption))?;
            }
            Kind::GetValue => {
                self.expect_open("the terms to evaluate")?;
                self.field(Field::Terms, |this| this.several(Self::term))?;
            }
            Kind::Echo => {
                self.field(Field::Text, |this| {
                    this.expect_atom(NodeKind::String, "the text to echo", "a string")
                })?;
            }
            Kind::SetLogic => {
                let token = self.next()?;
                self.field(Field::Logic, |this| this.symbol(token, "the name of a logic"))?;
            }
            Kind::GetInfo | Kind::GetOption => self.key()?,
            Kind::SetInfo | Kind::SetOption => return self.setting(kind),
            // z3 takes assumptions here too.
            Kind::CheckSat if self.lexer.reads_solvers => {
                return self.field(Field::Terms, |this| this.any(Self::assumption)).map(|(_, close)| close);
            }
            _ if kind == Kind::Unchecked || kind.of_solver().is_some() => return self.solver_arguments(kind),
            _ => {}
        }
        self.next()
    }

    #[inline(always)]
    pub(super) fn name(&mut self) -> Result<()> {
        let token = self.next()?;
        self.field(Field::Name, |this| this.symbol(token, "the name being declared")).map(drop)
    }

    fn key(&mut self) -> Result<()> {
        self.field(Field::Key, |this| this.expect_atom(NodeKind::Keyword, "an attribute", "a keyword"))
            .map(drop)
    }

    #[inline(always)]
    pub(super) fn sort_field(&mut self) -> Result<()> {
        let first = self.next()?;
        self.field(Field::Sort, |this| this.sort(first))
    }

    #[inline(always)]
    fn term_field(&mut self) -> Result<()> {
        self.field(
            Field::Term,
            #[inline(always)]
            |this| this.next_term(),
        )
    }

    pub(super) fn sort_parameter(&mut self, token: Token) -> Result<()> {
        self.symbol(token, "sort parameters").map(drop)
    }

    /// Makes a node of the sort parameters that follow `open`.
    pub(super) fn parameter_form(&mut self, open: Token) -> Result<()> {
        let parameters = self.open_form(Form::Params, open.extent());
        self.several(Self::sort_parameter).map(|(count, close)| self.close(parameters, count, close))
    }

    fn optional_numeral(&mut self, field: Field, reading: Reading) -> Result<Token> {
        let token = self.next()?;
        match token.kind {
            TokenKind::Close => Ok(token),
            TokenKind::Atom(NodeKind::Numeral) => {
                self.field(field, |this| Ok(this.leaf(token, NodeKind::Numeral)))?;
                self.next()
            }
            _ => Err(self.unexpected(token, reading, "a numeral")),
        }
    }

    fn function_variables(&mut self) -> Result<u32> {
        self.expect_open("the variables of a function")?;
        Ok(self.any(Self::sorted_variable)?.0)
    }

    fn recursive_functions(&mut self) -> Result<()> {
        const READING: Reading = "the declaration of a recursive function";
        self.expect_open("the declarations of recursive functions")?;
        let (declared, _) = self.several(|this, open| {
            this.head(open, READING, |this| {
                this.within_own_par(|this| {
                    let (variables, sort) = (this.function_variables()?, this.next()?);
                    this.sort(sort).map(|()| variables + 1)
                })
            })
        })?;
        self.expect_open("the bodies of recursive functions")?;
        let (given, close) = self.field(Field::Terms, |this| this.several(Self::term))?;
        if given == declared { Ok(()) } else { Err(self.count_mismatch(close, declared, given, "bodies")) }
    }

    /// `(symbol ...)`, for one of several functions or datatypes. `rest` reads and counts the other children.
    pub(super) fn head(
        &mut self,
        open: Token,
        reading: Reading,
        rest: impl FnOnce(&mut Self) -> Result<u32>,
    ) -> Result<()> {
        self.check_open(open, reading)?;
        let name = self.expect_symbol(reading)?;
        if self.statement.field(Field::Name).is_empty() {
            self.first_name(name);
        }
        let head = self.open_form(Form::Head, open.extent());
        self.symbol(name, reading)?;
        let children = rest(self)?;
        let close = self.expect_close(reading)?;
        self.close(head, children + 1, close);
        self.statement.set_field(Field::Heads, self.statement.field(Field::Name).end);
        Ok(())
    }

    /// Makes the symbol `token` the name of a statement that declares several.
    pub(super) fn first_name(&mut self, token: Token) {
        let name = self.leaf(token, NodeKind::Quoted);
        self.statement.set_field(Field::Name, name.0 as usize);
    }

    /// An argument of `check-sat`. The start of a command is none, and shows that a parenthesis is missing.
    fn assumption(&mut self, token: Token) -> Result<()> {
        if token.is_symbol() || token.kind == TokenKind::Open {
            return self.term(token);
        }
        Err(self.unexpected(token, "the end of a command", "`)`"))
    }

    /// An assumption of SMT-LIB 2.6.
    fn literal(&mut self, token: Token) -> Result<()> {
        if token.kind != TokenKind::Open {
            return self.symbol(token, ASSUMPTION).map(drop);
        }
        let not = self.next()?;
        if !not.is_symbol() || not.text().of(self.lexer.cursor.buffer.window()) != b"not" {
            return Err(self.unexpected(not, ASSUMPTION, "`not`"));
        }
        let negation = self.open_named(NodeKind::Symbol, token, not);
        let symbol = self.next()?;
        self.symbol(symbol, ASSUMPTION)?;
        let close = self.expect_close(ASSUMPTION)?;
        self.close(negation, 1, close);
        Ok(())
    }

    /// The attribute of `set-info` or `set-option`. Returns the token after it.
    fn setting(&mut self, kind: Kind) -> Result<Token> {
        self.key()?;
        let value = self.next()?;
        if value.kind == TokenKind::Close {
            return Ok(value);
        }
        self.field(Field::Value, |this| this.attribute_value(value, "a value or `)`"))?;
        let window = self.lexer.cursor.buffer.window();
        if kind == Kind::SetInfo
            && !self.pinned
            && self.statement.nodes[0].text.of(window) == b":smt-lib-version"
        {
            let is_older =
                matches!(value.text().of(window), [b'1', b'.', ..] | b"2" | [b'2', b'.', b'0'..=b'6', ..]);
            self.lexer.version = if is_older { Language::Smtlib26 } else { Language::Smtlib27 };
            self.field(Field::Lang, |this| {
                this.statement.source_map.push(value.extent());
                Ok(this.statement.push_rewritten(NodeKind::Symbol, 0, this.lexer.version.name().as_bytes()))
            })?;
        }
        self.next()
    }
}
