//! Annotated formulas, from terms that the passes have left with nothing that the dialect lacks.

use super::dialect::Dialect;
use super::names::{Local, Space};
use super::vocabulary::{Callee, Vocabulary};
use crate::diagnostic::{Code, Diagnostic, Result};
use crate::ir::{Builtin, Constructor, Head, Rank, Script, Signature, Sort, SymbolKind, TermId};
use crate::source::Text;
use crate::transform::formulas::{Auxiliary, Formulas, Function, Name, Root, truth_sort};

/// The arguments of a node from the `next`th on, with what goes between them and after them.
struct Frame {
    term: TermId,
    next: u32,
    layout: Layout,
}

#[derive(Clone, Copy)]
enum Layout {
    /// In parentheses.
    Separated(&'static str),
    /// The definitions of a `$let`, then its body.
    Let,
}

/// Kept between statements for its capacity.
#[derive(Default)]
pub struct Scratch {
    /// The formula in hand. The declarations that it needs go to the draft before it does.
    out: Vec<u8>,
    frames: Vec<Frame>,
    /// By binding, in `local_names`.
    locals: Vec<Text>,
    local_names: Vec<u8>,
    /// By helper: the number in its name, or 0 until it is declared.
    helpers: Vec<u64>,
}

pub fn write(
    formulas: &Formulas,
    vocabulary: &mut Vocabulary,
    scratch: &mut Scratch,
    script: &mut Script,
) -> Result<()> {
    scratch.helpers.clear();
    scratch.helpers.resize(formulas.helpers.len(), 0);
    let mut writer = Writer { formulas, dialect: vocabulary.dialect, vocabulary, scratch, script };
    formulas.roots.iter().try_for_each(|root| writer.root(root))
}

/// `(Array I E)`, for the axioms and declarations that TF1 has once for all arrays.
pub fn generic_array(signature: &mut Signature) -> Result<Sort> {
    let parameters = [signature.sorts.parameter(b"I")?, signature.sorts.parameter(b"E")?];
    signature.sorts.apply(Constructor::Array, &parameters)
}

struct Writer<'a> {
    formulas: &'a Formulas,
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

    fn root(&mut self, root: &Root) -> Result<()> {
        let Scratch { out, frames, local_names, .. } = self.scratch;
        out.clear();
        frames.clear();
        local_names.clear();
        if !self.formulas.parameters.is_empty() {
            self.vocabulary.write_type_variables(out, b"! [", &self.formulas.parameters, self.script);
        }
        self.term(root.term)?;
        let vocabulary = &mut *self.vocabulary;
        vocabulary.names.end_formula();
        let (opening, number) = (vocabulary.opening(), vocabulary.next_number());
        let draft = &mut vocabulary.draft.tail;
        draft.extend_from_slice(opening);
        match root.name {
            Name::Given(name) => {
                vocabulary.names.global(draft, self.formulas.terms.text(name), Space::Formulas)
            }
            Name::Word(word) => Vocabulary::write_generated(draft, word, number),
        }
        draft.extend_from_slice(if root.is_goal { b", conjecture, " } else { b", axiom, " });
        draft.extend_from_slice(&self.scratch.out);
        draft.extend_from_slice(b").\n");
        vocabulary.draft.settle()
    }

    fn term(&mut self, root: TermId) -> Result<()> {
        let mut next = Some(root);
        loop {
            while let Some(term) = next {
                next = self.open(term)?;
            }
            let Some(frame) = self.scratch.frames.last_mut() else { return Ok(()) };
            let (arguments, index) = (self.formulas.arguments(frame.term), frame.next as usize);
            frame.next += 1;
            next = match (arguments.get(index), frame.layout) {
                (None, _) => {
                    self.scratch.frames.pop();
                    self.put(")");
                    None
                }
                (Some(&argument), Layout::Separated(separator)) => {
                    self.put(separator);
                    Some(argument)
                }
                (Some(&binding), Layout::Let) if index + 1 < arguments.len() => {
                    self.put(", ");
                    Some(self.let_definition(binding))
                }
                (Some(&body), Layout::Let) => {
                    self.put(if index > 1 { "], " } else { ", " });
                    Some(body)
                }
            };
        }
    }

    /// Writes `opening`, and gives the first argument of `term`. The others follow it.
    #[inline(always)]
    fn list(&mut self, term: TermId, opening: &str, separator: &'static str) -> Option<TermId> {
        self.put(opening);
        self.scratch.frames.push(Frame { term, next: 1, layout: Layout::Separated(separator) });
        self.formulas.arguments(term).first().copied()
    }

    /// Writes the start of `term`, and gives the subterm that comes next.
    #[inline(always)]
    fn open(&mut self, term: TermId) -> Result<Option<TermId>> {
        let (terms, signature) = (&self.formulas.terms, &self.script.signature);
        let (node, arguments) = (&terms[term], self.formulas.arguments(term));
        Ok(match node.head {
            Head::Variable(binding) => {
                self.local(binding);
                None
            }
            Head::Number(digits) => {
                write_number(&mut self.scratch.out, terms.text(digits), node.sort);
                None
            }
            Head::Builtin(builtin, _) => self.builtin(term, builtin)?,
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
                    self.call(term, Callee::Declared(id), family, values)?
                }
                Function::Auxiliary(Auxiliary::Depth) => {
                    let sort = terms.sort(arguments[0]);
                    self.call(term, Callee::Auxiliary(Auxiliary::Depth), Some(sort), &[sort])?
                }
                Function::Auxiliary(auxiliary) => self.call(term, Callee::Auxiliary(auxiliary), None, &[])?,
                Function::Helper(index) => self.helper(term, index),
            },
            Head::Tester(constructor) => self.overloaded(term, Callee::Tester(constructor), arguments[0])?,
            Head::Forall => self.binder(term, "(! ["),
            Head::Exists => self.binder(term, "(? ["),
            Head::Lambda => self.binder(term, "(^ ["),
            Head::Let => self.open_let(term),
            _ => return Err(Diagnostic::new(Code::Inexpressible, "TPTP has no term of this kind")),
        })
    }

    #[inline(always)]
    fn builtin(&mut self, term: TermId, builtin: Builtin) -> Result<Option<TermId>> {
        use Builtin::*;
        let (terms, arguments) = (&self.formulas.terms, self.formulas.arguments(term));
        let first = arguments.first().map(|&first| &terms[first]);
        let is_boolean = || first.is_some_and(|first| first.sort == Sort::BOOL);
        let mut infix = |connective| Ok(self.list(term, "(", connective));
        let name = match builtin {
            True | False if terms.sort(term) == truth_sort() => {
                return self.call(term, Callee::Truth(builtin == True), None, &[]);
            }
            And if !arguments.is_empty() => return infix(" & "),
            Or if !arguments.is_empty() => return infix(" | "),
            True | And => "$true",
            False | Or => "$false",
            Implies => return infix(" => "),
            Xor => return infix(" <~> "),
            Equal => return infix(if is_boolean() { " <=> " } else { " = " }),
            Distinct => return infix(if is_boolean() { " <~> " } else { " != " }),
            Apply => return infix(" @ "),
            Not if self.dialect.is_higher_order() => return Ok(self.list(term, "(~ ", "")),
            Not => {
                self.put("~ ");
                return Ok(Some(arguments[0]));
            }
            Neg if first.is_some_and(|first| matches!(first.head, Head::Number(_))) => {
                self.put("-");
                return Ok(Some(arguments[0]));
            }
            ToReal | ImplicitToReal if let Some(Head::Number(digits)) = first.map(|first| first.head) => {
                write_number(&mut self.scratch.out, terms.text(digits), Sort::REAL);
                return Ok(None);
            }
            Select => return self.overloaded(term, Callee::Select, arguments[0]),
            Store => return self.overloaded(term, Callee::Store, term),
            ConstArray => return self.overloaded(term, Callee::ConstArray, term),
            Pow => return self.call(term, Callee::Power, None, &[]),
            Ite => "$ite",
            Neg => "$uminus",
            Add => "$sum",
            Sub => "$difference",
            Mul => "$product",
            Div => "$quotient_e",
            Mod => "$remainder_e",
            RealDiv | RatDiv => "$quotient",
            Lt => "$less",
            Le => "$lesseq",
            Gt => "$greater",
            Ge => "$greatereq",
            ToReal | ImplicitToReal | RatToReal => "$to_real",
            ToRat => "$to_rat",
            ToInt => "$to_int",
            IsInt => "$is_int",
            IsRat => "$is_rat",
            _ => {
                return Err(Diagnostic::new(
                    Code::Inexpressible,
                    format!("TPTP has no `{}`", builtin.name()),
                ));
            }
        };
        self.before_name(term);
        self.put(name);
        Ok(self.after_name(term, &[]))
    }

    #[inline(always)]
    fn before_name(&mut self, term: TermId) {
        if self.dialect.is_higher_order() && !self.formulas.arguments(term).is_empty() {
            self.put("(");
        }
    }

    /// Goes on from a function's name to its arguments, of which `values` are the first in TF1.
    #[inline(always)]
    fn after_name(&mut self, term: TermId, values: &[Sort]) -> Option<TermId> {
        if self.dialect.is_polymorphic() && !values.is_empty() {
            for (index, &value) in values.iter().enumerate() {
                self.put(if index == 0 { "(" } else { ", " });
                self.sort(value);
            }
            self.scratch.frames.push(Frame { term, next: 0, layout: Layout::Separated(", ") });
            None
        } else if self.formulas.arguments(term).is_empty() {
            None
        } else if self.dialect.is_higher_order() {
            self.list(term, " @ ", " @ ")
        } else {
            self.list(term, "(", ", ")
        }
    }

    /// A function that has an instance for the sort of `subject`.
    fn overloaded(&mut self, term: TermId, callee: Callee, subject: TermId) -> Result<Option<TermId>> {
        let (family, sorts) = (self.formulas.terms.sort(subject), &self.script.signature.sorts);
        match *sorts.arguments(family) {
            [index, element] => self.call(term, callee, Some(family), &[index, element]),
            ref values => self.call(term, callee, Some(family), &Vec::from(values)),
        }
    }

    #[inline]
    fn call(
        &mut self,
        term: TermId,
        callee: Callee,
        family: Option<Sort>,
        values: &[Sort],
    ) -> Result<Option<TermId>> {
        self.before_name(term);
        while !self.vocabulary.write_known(&mut self.scratch.out, callee, family) {
            self.declare(term, callee, family, values)?;
        }
        Ok(self.after_name(term, values))
    }

    fn argument_sorts(&self, term: TermId) -> Vec<Sort> {
        self.formulas.arguments(term).iter().map(|&argument| self.formulas.terms.sort(argument)).collect()
    }

    #[cold]
    fn declare(&mut self, term: TermId, callee: Callee, family: Option<Sort>, values: &[Sort]) -> Result<()> {
        let (mut parameters, mut arguments) = (Vec::new(), self.argument_sorts(term));
        let (signature, mut result) = (&mut self.script.signature, self.formulas.terms.sort(term));
        if self.dialect.is_polymorphic() && !values.is_empty() {
            (parameters, arguments, result) = match callee {
                Callee::Declared(id) => {
                    let rank = signature.rank(id);
                    (rank.parameters.to_vec(), rank.arguments.to_vec(), rank.result)
                }
                Callee::Tester(id) => {
                    (signature.rank(id).parameters.to_vec(), vec![signature.rank(id).result], result)
                }
                Callee::Select | Callee::Store | Callee::ConstArray => {
                    let array = generic_array(signature)?;
                    let parameters = signature.sorts.arguments(array).to_vec();
                    let (index, element) = (parameters[0], parameters[1]);
                    match callee {
                        Callee::Select => (parameters, vec![array, index], element),
                        Callee::Store => (parameters, vec![array, index, element], array),
                        _ => (parameters, vec![element], array),
                    }
                }
                _ => {
                    let any = signature.sorts.parameter(b"E")?;
                    (vec![any], vec![any], result)
                }
            };
        }
        let rank = Rank { parameters: &parameters, arguments: &arguments, result };
        self.vocabulary.declare(callee, family, values, rank, self.script);
        Ok(())
    }

    fn helper(&mut self, term: TermId, index: usize) -> Option<TermId> {
        self.before_name(term);
        let (formulas, start, is_new) =
            (self.formulas, self.scratch.out.len(), self.scratch.helpers[index] == 0);
        if is_new {
            self.scratch.helpers[index] = self.vocabulary.next_number();
        }
        Vocabulary::write_generated(
            &mut self.scratch.out,
            formulas.helpers[index],
            self.scratch.helpers[index],
        );
        if is_new {
            let arguments = &self.argument_sorts(term);
            let rank =
                Rank { parameters: &formulas.parameters, arguments, result: formulas.terms.sort(term) };
            self.vocabulary.declare_as(&self.scratch.out[start..], rank, self.script);
        }
        self.after_name(term, &formulas.parameters)
    }

    #[inline]
    fn local(&mut self, binding: TermId) {
        let Scratch { out, locals, local_names, .. } = self.scratch;
        out.extend_from_slice(locals[binding.0 as usize].of(local_names));
    }

    /// Names the bindings of `term` and writes them with their sorts. Gives its body.
    fn bindings(&mut self, term: TermId, kind: Local) -> Option<TermId> {
        let terms = &self.formulas.terms;
        let (&body, bindings) = self.formulas.arguments(term).split_last()?;
        for (index, &binding) in bindings.iter().enumerate() {
            let Head::Binding(wish, _) = terms[binding].head else { continue };
            let Scratch { locals, local_names, .. } = self.scratch;
            let start = local_names.len() as u32;
            self.vocabulary.names.local(local_names, terms.text(wish), kind, &self.script.signature);
            locals.resize(locals.len().max(terms.nodes().len()), Text::default());
            locals[binding.0 as usize] = Text::between(start, local_names.len() as u32);
            self.put(if index == 0 { "" } else { ", " });
            self.local(binding);
            self.put(": ");
            self.sort(terms.sort(binding));
        }
        Some(body)
    }

    fn binder(&mut self, term: TermId, opening: &str) -> Option<TermId> {
        self.put(opening);
        let body = self.bindings(term, Local::Variable);
        self.put("]: ");
        let next = self.formulas.arguments(term).len() as u32;
        self.scratch.frames.push(Frame { term, next, layout: Layout::Separated("") });
        body
    }

    fn open_let(&mut self, term: TermId) -> Option<TermId> {
        let arguments = self.formulas.arguments(term);
        let is_tuple = arguments.len() > 2;
        self.put(if is_tuple { "$let([" } else { "$let(" });
        self.bindings(term, Local::Constant);
        self.put(if is_tuple { "], [" } else { ", " });
        self.scratch.frames.push(Frame { term, next: 1, layout: Layout::Let });
        Some(self.let_definition(arguments[0]))
    }

    /// Writes `name := `, and gives the value.
    fn let_definition(&mut self, binding: TermId) -> TermId {
        self.local(binding);
        self.put(" := ");
        self.formulas.arguments(binding)[0]
    }
}

/// TPTP tells a number's sort by its spelling, and allows no leading zero.
fn write_number(out: &mut Vec<u8>, mut digits: &[u8], sort: Sort) {
    let trim =
        |digits: &[u8]| digits.windows(2).take_while(|pair| pair[0] == b'0' && pair[1] != b'.').count();
    digits = &digits[trim(digits)..];
    if sort != Sort::RAT {
        out.extend_from_slice(digits);
        if sort == Sort::REAL && !digits.contains(&b'.') {
            out.extend_from_slice(b".0");
        }
        return;
    }
    let numerator: Vec<u8> = digits.iter().copied().filter(|&digit| digit != b'.').collect();
    out.extend_from_slice(&numerator[trim(&numerator)..]);
    out.extend_from_slice(b"/1");
    out.extend(digits.iter().skip_while(|&&digit| digit != b'.').skip(1).map(|_| b'0'));
}
