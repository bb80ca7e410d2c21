//! Annotated formulas, from terms that the passes have left with nothing that the dialect lacks.

use super::dialect::Dialect;
use super::generic::generic_rank;
use super::guards::{Guards, OPTIONAL};
use super::names::Local;
use super::number::write_number;
use super::vocabulary::{Callee, Vocabulary};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Builtin, Head, Indices, List, Rank, Script, Sort, SymbolKind, Term, TermId, Terms};
use crate::print::text::append;
use crate::source::Text;
use crate::stream::Literal;
use crate::transform::graph::{self, Auxiliary, Function, Root, TRUTH};

type ShortText = Literal<16>;

const COMMA: &ShortText = &ShortText::of(&[", "]);
const AT: &ShortText = &ShortText::of(&[" @ "]);

/// Formulas to be written: those of a graph, or that of a statement which needs no rewriting.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub terms: &'a Terms,
    pub roots: &'a [Root],
    pub parameters: &'a [Sort],
    pub locals: &'a [graph::Local],
}

impl<'a> View<'a> {
    #[inline(always)]
    fn arguments(self, term: TermId) -> &'a [TermId] {
        self.terms.arguments(&self.terms[term])
    }
}

/// A list that is open, with how many arguments of its node are left to write.
#[derive(Clone, Copy)]
struct Frame {
    term: TermId,
    left: u32,
    layout: Layout,
}

#[derive(Clone, Copy)]
enum Layout {
    Separated(&'static ShortText),
    /// The definitions of a `$let`, then its body.
    Let,
}

/// What follows the start of a term.
enum Next {
    /// The term is whole.
    Nothing,
    /// A subterm that ends it.
    Last(TermId),
    /// A subterm; then the last so many arguments, and a parenthesis.
    List(TermId, usize, Layout),
}

/// Kept between statements for its capacity.
#[derive(Default)]
pub struct Scratch {
    /// The formula in hand.
    out: Vec<u8>,
    frames: Vec<Frame>,
    /// By binding, in `local_names`.
    locals: Vec<Text>,
    local_names: Vec<u8>,
    /// By local function: the number in its name, or 0 until it is declared.
    numbers: Vec<u64>,
    guards: Guards,
}

#[inline]
pub fn write(
    formulas: View,
    vocabulary: &mut Vocabulary,
    scratch: &mut Scratch,
    script: &mut Script,
) -> Result<()> {
    scratch.numbers.clear();
    scratch.numbers.extend(formulas.locals.iter().map(|_| 0));
    let mut writer = Writer { formulas, dialect: vocabulary.dialect, vocabulary, scratch, script };
    formulas.roots.iter().try_for_each(|&root| writer.root(root))
}

struct Writer<'a> {
    formulas: View<'a>,
    dialect: Dialect,
    vocabulary: &'a mut Vocabulary,
    scratch: &'a mut Scratch,
    script: &'a mut Script,
}

impl<'a> Writer<'a> {
    #[inline(always)]
    fn put(&mut self, text: &str) {
        self.scratch.out.extend_from_slice(text.as_bytes());
    }

    fn sort(&mut self, sort: Sort) {
        self.vocabulary.write_sort(&mut self.scratch.out, sort, self.script);
    }

    fn root(&mut self, root: Root) -> Result<()> {
        let Scratch { out, frames, local_names, .. } = self.scratch;
        out.clear();
        frames.clear();
        local_names.clear();
        if !self.formulas.parameters.is_empty() {
            self.vocabulary.write_type_variables(out, b"! [", self.formulas.parameters, self.script);
        }
        if !self.dialect.is_typed() {
            self.scratch.guards.find(root, self.formulas.terms);
        }
        self.term(root.term)?;
        self.vocabulary.write_formula(root, self.formulas.terms, &self.scratch.out)
    }

    fn term(&mut self, root: TermId) -> Result<()> {
        // The innermost open list is kept off the stack. The outermost is no list, and is never closed.
        let (mut term, mut parent, mut rest, mut layout) = (root, root, &[][..], Layout::Let);
        loop {
            match self.open(term)? {
                Next::Nothing => {}
                Next::Last(last) => {
                    term = last;
                    continue;
                }
                Next::List(first, left, inner) => {
                    self.scratch.frames.push(Frame { term: parent, left: rest.len() as u32, layout });
                    (parent, rest, layout, term) = (term, self.last_arguments(term, left), inner, first);
                    continue;
                }
            }
            while rest.is_empty() {
                let Some(outer) = self.scratch.frames.pop() else { return Ok(()) };
                self.put(")");
                (parent, layout) = (outer.term, outer.layout);
                rest = if outer.left == 0 { &[] } else { self.last_arguments(parent, outer.left as usize) };
            }
            (term, rest) = (rest[0], &rest[1..]);
            match layout {
                Layout::Separated(separator) => separator.write(&mut self.scratch.out),
                Layout::Let if rest.is_empty() => {
                    self.put(if self.formulas.arguments(parent).len() > 2 { "], " } else { ", " })
                }
                Layout::Let => {
                    self.put(", ");
                    term = self.let_definition(term);
                }
            }
        }
    }

    #[inline(always)]
    fn last_arguments(&self, term: TermId, count: usize) -> &'a [TermId] {
        let arguments = self.formulas.arguments(term);
        &arguments[arguments.len() - count..]
    }

    /// Writes `opening`, which one argument or more follow.
    #[inline(always)]
    fn list(&mut self, arguments: &[TermId], opening: &str, separator: &'static ShortText) -> Next {
        self.put(opening);
        Next::List(arguments[0], arguments.len() - 1, Layout::Separated(separator))
    }

    /// Writes the start of `term`.
    #[inline(always)]
    fn open(&mut self, term: TermId) -> Result<Next> {
        let (terms, signature) = (self.formulas.terms, &self.script.signature);
        let (node, arguments) = (&terms[term], self.formulas.arguments(term));
        Ok(match node.head {
            Head::Variable(binding) => {
                self.local(binding);
                Next::Nothing
            }
            Head::Number(digits) => {
                write_number(&mut self.scratch.out, terms.text(digits), node.sort);
                Next::Nothing
            }
            Head::Builtin(builtin, indices) => self.builtin(term, node, arguments, builtin, indices)?,
            Head::Symbol(id, values) if values == List::default() && Function::is_declared(id) => {
                self.call(term, arguments, Callee::Declared(id), None, &[])?
            }
            Head::Symbol(id, values) => match Function::of(id) {
                Function::Declared(id) => {
                    let values = terms.sorts(values);
                    let family = match values {
                        [] => None,
                        _ if matches!(signature.symbol(id).kind, SymbolKind::Selector(_)) => {
                            Some(terms.sort(arguments[0]))
                        }
                        _ => Some(node.sort),
                    };
                    self.rare_call(term, Callee::Declared(id), family, values)?
                }
                Function::Auxiliary(Auxiliary::Depth) => {
                    let sort = terms.sort(arguments[0]);
                    self.rare_call(term, Callee::Auxiliary(Auxiliary::Depth), Some(sort), &[sort])?
                }
                Function::Auxiliary(auxiliary) => {
                    self.rare_call(term, Callee::Auxiliary(auxiliary), None, &[])?
                }
                Function::Local(index) => self.local_function(term, index),
            },
            Head::Tester(constructor) => self.overloaded(term, Callee::Tester(constructor), arguments[0])?,
            Head::Forall if !self.dialect.is_typed() => self.guarded_binder(term, "! [", " => "),
            Head::Exists if !self.dialect.is_typed() => self.guarded_binder(term, "? [", " & "),
            Head::Forall => self.binder(term, "(! ["),
            Head::Exists => self.binder(term, "(? ["),
            Head::Lambda => self.binder(term, "(^ ["),
            Head::Let => self.open_let(term),
            _ => return Err(Diagnostic::new(Code::Inexpressible, "TPTP has no term of this kind")),
        })
    }

    #[inline(always)]
    fn builtin(
        &mut self,
        term: TermId,
        node: &Term,
        arguments: &[TermId],
        builtin: Builtin,
        indices: Indices,
    ) -> Result<Next> {
        use Builtin::*;
        macro_rules! word {
            ($text:literal) => {
                const { &ShortText::of(&[$text]) }
            };
        }
        let terms = self.formulas.terms;
        let first = || arguments.first().map(|&first| &terms[first]);
        let is_boolean = || first().is_some_and(|first| first.sort == Sort::BOOL);
        let mut infix = |connective| Ok(self.list(arguments, "(", connective));
        let name = match builtin {
            True | False if node.sort == TRUTH => {
                return self.rare_call(term, Callee::Truth(builtin == True), None, &[]);
            }
            And if !arguments.is_empty() => return infix(word!(" & ")),
            Or if !arguments.is_empty() => return infix(word!(" | ")),
            True | And => word!("$true"),
            False | Or => word!("$false"),
            Implies => return infix(word!(" => ")),
            Xor => return infix(word!(" <~> ")),
            Equal => return infix(if is_boolean() { word!(" <=> ") } else { word!(" = ") }),
            Distinct => return infix(if is_boolean() { word!(" <~> ") } else { word!(" != ") }),
            Apply => return infix(AT),
            Not if self.dialect.is_higher_order() => return Ok(self.list(arguments, "(~ ", COMMA)),
            Not => {
                self.put("~ ");
                return Ok(Next::Last(arguments[0]));
            }
            Neg if first().is_some_and(|first| matches!(first.head, Head::Number(_))) => {
                self.put("-");
                return Ok(Next::Last(arguments[0]));
            }
            ToReal | ImplicitToReal if let Some(Head::Number(digits)) = first().map(|first| first.head) => {
                write_number(&mut self.scratch.out, terms.text(digits), Sort::REAL);
                return Ok(Next::Nothing);
            }
            Select => return self.overloaded(term, Callee::Select, arguments[0]),
            Store => return self.overloaded(term, Callee::Store, term),
            ConstArray => return self.overloaded(term, Callee::ConstArray, term),
            Pow => return self.rare_call(term, Callee::Power, None, &[]),
            Ite => word!("$ite"),
            Neg => word!("$uminus"),
            Add => word!("$sum"),
            Sub => word!("$difference"),
            Mul => word!("$product"),
            Div => word!("$quotient_e"),
            Mod => word!("$remainder_e"),
            RealDiv | RatDiv => word!("$quotient"),
            Lt => word!("$less"),
            Le => word!("$lesseq"),
            Gt => word!("$greater"),
            Ge => word!("$greatereq"),
            ToReal | ImplicitToReal | RatToReal => word!("$to_real"),
            ToRat => word!("$to_rat"),
            ToInt => word!("$to_int"),
            IsInt => word!("$is_int"),
            IsRat => word!("$is_rat"),
            _ => {
                return Err(Diagnostic::new(
                    Code::Inexpressible,
                    format!("TPTP has no {}", terms.builtin_name(builtin, indices)),
                ));
            }
        };
        self.before_name(arguments);
        name.write(&mut self.scratch.out);
        Ok(self.after_name(arguments, &[]))
    }

    #[inline(always)]
    fn before_name(&mut self, arguments: &[TermId]) {
        if self.dialect.is_higher_order() && !arguments.is_empty() {
            self.put("(");
        }
    }

    /// Goes on from a function's name to its arguments, of which `values` are the first in TF1.
    #[inline(always)]
    fn after_name(&mut self, arguments: &[TermId], values: &[Sort]) -> Next {
        if !values.is_empty() && self.dialect.is_polymorphic() {
            for (index, &value) in values.iter().enumerate() {
                self.put(if index == 0 { "(" } else { ", " });
                self.sort(value);
            }
            if !arguments.is_empty() {
                return self.list(arguments, ", ", COMMA);
            }
            self.put(")");
            Next::Nothing
        } else if arguments.is_empty() {
            Next::Nothing
        } else if self.dialect.is_higher_order() {
            self.list(arguments, " @ ", AT)
        } else {
            self.list(arguments, "(", COMMA)
        }
    }

    /// A function that has an instance for the sort of `subject`.
    fn overloaded(&mut self, term: TermId, callee: Callee, subject: TermId) -> Result<Next> {
        let (family, sorts) = (self.formulas.terms.sort(subject), &self.script.signature.sorts);
        match *sorts.arguments(family) {
            [index, element] => self.rare_call(term, callee, Some(family), &[index, element]),
            ref values => self.rare_call(term, callee, Some(family), &Vec::from(values)),
        }
    }

    #[inline(always)]
    fn call(
        &mut self,
        term: TermId,
        arguments: &[TermId],
        callee: Callee,
        family: Option<Sort>,
        values: &[Sort],
    ) -> Result<Next> {
        self.before_name(arguments);
        while !self.vocabulary.write_known(&mut self.scratch.out, callee, family, &self.script.signature) {
            self.declare(term, callee, family, values)?;
        }
        Ok(self.after_name(arguments, values))
    }

    #[inline(never)]
    fn rare_call(
        &mut self,
        term: TermId,
        callee: Callee,
        family: Option<Sort>,
        values: &[Sort],
    ) -> Result<Next> {
        self.call(term, self.formulas.arguments(term), callee, family, values)
    }

    #[cold]
    fn declare(&mut self, term: TermId, callee: Callee, family: Option<Sort>, values: &[Sort]) -> Result<()> {
        let sort = |&term: &TermId| self.formulas.terms.sort(term);
        let (parameters, arguments, result) = if self.dialect.is_polymorphic() && !values.is_empty() {
            generic_rank(callee, sort(&term), &mut self.script.signature)?
        } else {
            (Vec::new(), self.formulas.arguments(term).iter().map(sort).collect(), sort(&term))
        };
        let rank = Rank { parameters: &parameters, arguments: &arguments, result };
        self.vocabulary.declare(callee, family, values, rank, self.script);
        Ok(())
    }

    fn local_function(&mut self, term: TermId, index: usize) -> Next {
        let (parameters, local) = (self.formulas.parameters, &self.formulas.locals[index]);
        let is_new = self.scratch.numbers[index] == 0;
        if is_new {
            self.scratch.numbers[index] = self.vocabulary.next_number();
        }
        let number = self.scratch.numbers[index];
        let name = |out: &mut Vec<u8>| Vocabulary::write_generated(out, local.stem, number);
        if is_new {
            let rank = Rank { parameters, arguments: &local.arguments, result: local.result };
            self.vocabulary.declare_as(|out, _| name(out), rank, self.script);
        }
        self.before_name(self.formulas.arguments(term));
        name(&mut self.scratch.out);
        self.after_name(self.formulas.arguments(term), parameters)
    }

    #[inline]
    fn local(&mut self, binding: TermId) {
        let Scratch { out, locals, local_names, .. } = self.scratch;
        append(out, locals[binding.0 as usize], local_names);
    }

    /// Names the bindings of `term` and writes them with their sorts. Gives its body.
    fn bindings(&mut self, term: TermId, kind: Local) -> TermId {
        let (terms, arguments) = (self.formulas.terms, self.formulas.arguments(term));
        let (bindings, body) = arguments.split_at(arguments.len() - 1);
        for (index, &binding) in bindings.iter().enumerate() {
            let Head::Binding(preferred, _) = terms[binding].head else { continue };
            let Scratch { locals, local_names, .. } = self.scratch;
            let start = local_names.len() as u32;
            self.vocabulary.names.local(local_names, terms.text(preferred), kind, &self.script.signature);
            locals.resize(locals.len().max(terms.nodes().len()), Text::default());
            locals[binding.0 as usize] = Text::between(start, local_names.len() as u32);
            self.put(if index == 0 { "" } else { ", " });
            self.local(binding);
            if self.dialect.is_typed() {
                self.put(": ");
                self.sort(terms.sort(binding));
            } else {
                // The sort counts, and has its axioms, even if it is never written.
                self.vocabulary.write_sort(&mut Vec::new(), terms.sort(binding), self.script);
            }
        }
        body[0]
    }

    fn binder(&mut self, term: TermId, opening: &str) -> Next {
        self.put(opening);
        let body = self.bindings(term, Local::Variable);
        self.put("]: ");
        Next::List(body, 0, Layout::Separated(COMMA))
    }

    /// `! [X, Y]: ((a(X) & b(Y)) => body)`, with the guards that are needed.
    fn guarded_binder(&mut self, term: TermId, opening: &str, connective: &str) -> Next {
        let arguments = self.formulas.arguments(term);
        let guarded = self.scratch.guards.take(&arguments[..arguments.len() - 1]);
        self.put(if guarded.is_empty() { "(" } else { "" });
        self.put(opening);
        let body = self.bindings(term, Local::Variable);
        self.put("]: ");
        if !guarded.is_empty() {
            let (open, close) = if guarded.len() > 1 { ("(", ")") } else { ("", "") };
            self.scratch.out.extend([b'(', OPTIONAL]);
            for (index, &binding) in guarded.iter().enumerate() {
                self.put(if index == 0 { open } else { " & " });
                self.sort(self.formulas.terms.sort(binding));
                self.put("(");
                self.local(binding);
                self.put(")");
            }
            self.put(close);
            self.put(connective);
            self.scratch.out.push(OPTIONAL);
        }
        Next::List(body, 0, Layout::Separated(COMMA))
    }

    fn open_let(&mut self, term: TermId) -> Next {
        let arguments = self.formulas.arguments(term);
        let is_tuple = arguments.len() > 2;
        self.put(if is_tuple { "$let([" } else { "$let(" });
        self.bindings(term, Local::Constant);
        self.put(if is_tuple { "], [" } else { ", " });
        Next::List(self.let_definition(arguments[0]), arguments.len() - 1, Layout::Let)
    }

    /// Writes `name := `, and gives the value.
    fn let_definition(&mut self, binding: TermId) -> TermId {
        self.local(binding);
        self.put(" := ");
        self.formulas.arguments(binding)[0]
    }
}
