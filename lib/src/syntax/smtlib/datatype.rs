//! Declarations of datatypes, in the syntax of 2.6 and in the one that solvers took before it.

use super::token::{Token, TokenKind};
use super::{Grammar, Reading};
use crate::diagnostic::Result;
use crate::syntax::{Field, Form, NodeKind};

const DATATYPE: Reading = "a datatype";
const CONSTRUCTOR: Reading = "a constructor";
const SORT_DECLARATION: Reading = "the name and arity of a datatype";

impl Grammar<'_> {
    pub(super) fn single_datatype(&mut self) -> Result<()> {
        self.name()?;
        let open = self.next()?;
        self.field(Field::Datatypes, |this| this.datatype(open))
    }

    pub(super) fn mutual_datatypes(&mut self) -> Result<()> {
        self.expect_open("the names and arities of datatypes")?;
        let first = self.next()?;
        if first.kind == TokenKind::Close || first.is_symbol() {
            return self.old_datatypes(first);
        }
        let arity =
            |this: &mut Self| this.expect_atom(NodeKind::Numeral, SORT_DECLARATION, "a numeral").map(|_| 1);
        let (declared, _) = self.list(first, |this, open| this.head(open, SORT_DECLARATION, arity))?;
        self.expect_open("the constructors of datatypes")?;
        let (given, close) = self.field(Field::Datatypes, |this| this.several(Self::datatype))?;
        if given == declared { Ok(()) } else { Err(self.count_mismatch(close, declared, given, "datatypes")) }
    }

    fn datatype(&mut self, open: Token) -> Result<()> {
        self.check_open(open, DATATYPE)?;
        let datatype = self.open_form(Form::Datatype, open.extent());
        let first = self.next()?;
        if first.kind != TokenKind::Par {
            self.constructor(first)?;
            let (others, close) = self.any(Self::constructor)?;
            self.close(datatype, others + 1, close);
            return Ok(());
        }
        let open = self.expect_open("the parameters of a datatype")?;
        self.parameter_form(open)?;
        self.expect_open("the constructors of a datatype")?;
        let (constructors, _) = self.several(Self::constructor)?;
        let close = self.expect_close(DATATYPE)?;
        self.close(datatype, constructors + 1, close);
        Ok(())
    }

    fn constructor(&mut self, open: Token) -> Result<()> {
        if open.is_symbol() && self.lexer.reads_solvers {
            let node = self.open_form(Form::Loose, open.extent());
            return self.symbol(open, CONSTRUCTOR).map(|_| self.close(node, 1, open));
        }
        if open.kind != TokenKind::Open {
            return Err(self.unexpected(
                open,
                CONSTRUCTOR,
                "`(`, which even a constructor with no selector has",
            ));
        }
        let name = self.expect_symbol(CONSTRUCTOR)?;
        let constructor = self.open_named(name.symbol_kind(), open, name);
        let (selectors, close) = self.any(|this, open| this.sorted_name(open, "a selector"))?;
        self.close(constructor, selectors, close);
        Ok(())
    }

    /// `(declare-datatypes (T) ((List nil (cons ...))))`. It has no heads: each datatype starts with its name.
    fn old_datatypes(&mut self, first: Token) -> Result<()> {
        let mut parameters = Vec::new();
        self.list(first, |this, token| {
            parameters.push(token);
            if token.is_symbol() {
                Ok(())
            } else {
                Err(this.unexpected(token, "sort parameters", "a symbol"))
            }
        })?;
        self.expect_open("a list of datatypes")?;
        let mut datatypes = None;
        self.several(|this, open| {
            this.check_open(open, DATATYPE)?;
            let name = this.expect_symbol("a datatype in the syntax of SMT-LIB 2.5")?;
            if datatypes.is_none() {
                this.first_name(name);
                this.field(Field::Params, |this| {
                    parameters.iter().try_for_each(|&token| this.sort_parameter(token))
                })?;
            }
            let first = *datatypes.get_or_insert(this.statement.nodes.len());
            let datatype = this.open_form(Form::Datatype, open.extent());
            this.symbol(name, DATATYPE)?;
            let (constructors, close) = this.several(|this, token| {
                if token.is_symbol() {
                    this.symbol(token, CONSTRUCTOR).map(drop)
                } else {
                    this.constructor(token)
                }
            })?;
            this.close(datatype, constructors + 1, close);
            this.statement.set_field(Field::Datatypes, first);
            Ok(())
        })
        .map(drop)
    }
}
