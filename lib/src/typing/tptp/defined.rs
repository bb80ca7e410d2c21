//! The connectives, and the words with one `$`.

use super::arithmetic::{self, Arithmetic};
use super::generated::Picker;
use super::term::{Frame, Task};
use super::{Checker, builtin};
use crate::diagnostic::{Code, Diagnostic, Quoted, Result, counted};
use crate::ir::{Builtin, Head, Sort, TermId};
use crate::source::Origin;
use crate::syntax::NodeKind;
use crate::syntax::tptp::Operator;
use crate::typing::mismatch::{argument_of, unbound, wrong_count};
use crate::typing::stance::Stance;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Defined {
    /// `True`, `False` or a connective.
    Boolean(Builtin),
    /// `~|` and `~&`.
    Negated(Builtin),
    ImpliedBy,
    Equal,
    NotEqual,
    Distinct,
    Ite,
    Pi,
    Sigma,
    Pick(Picker),
    Arithmetic(Arithmetic),
}

const WORDS: &[(&str, Defined)] = &[
    ("$true", Defined::Boolean(Builtin::True)),
    ("$false", Defined::Boolean(Builtin::False)),
    ("$ite", Defined::Ite),
    ("$ite_f", Defined::Ite),
    ("$ite_t", Defined::Ite),
    ("$distinct", Defined::Distinct),
];

impl Defined {
    #[inline(always)]
    pub fn of_operator(operator: Operator) -> Option<Defined> {
        Some(match operator {
            Operator::Not => Defined::Boolean(Builtin::Not),
            Operator::Or => Defined::Boolean(Builtin::Or),
            Operator::And => Defined::Boolean(Builtin::And),
            Operator::Implies => Defined::Boolean(Builtin::Implies),
            Operator::Iff => Defined::Boolean(Builtin::Equal),
            Operator::Xor => Defined::Boolean(Builtin::Xor),
            Operator::Nor => Defined::Negated(Builtin::Or),
            Operator::Nand => Defined::Negated(Builtin::And),
            Operator::ImpliedBy => Defined::ImpliedBy,
            Operator::Equal | Operator::EqualConstant => Defined::Equal,
            Operator::NotEqual => Defined::NotEqual,
            Operator::Pi => Defined::Pi,
            Operator::Sigma => Defined::Sigma,
            Operator::ChoiceConstant => Defined::Pick(Picker::Choice),
            Operator::DescriptionConstant => Defined::Pick(Picker::Description),
            _ => return None,
        })
    }

    /// The number of its arguments, unless it takes any number.
    #[inline(always)]
    pub fn arity(self) -> usize {
        match self {
            Defined::Boolean(builtin) => builtin.arity(),
            Defined::Distinct | Defined::Pi | Defined::Sigma | Defined::Pick(_) => 1,
            Defined::Negated(_) | Defined::ImpliedBy | Defined::Equal | Defined::NotEqual => 2,
            Defined::Ite => 3,
            Defined::Arithmetic(operation) => operation.arity(),
        }
    }

    #[inline(always)]
    pub fn is_polymorphic(self) -> bool {
        !matches!(self, Defined::Boolean(_) | Defined::Negated(_) | Defined::ImpliedBy)
    }

    /// The stance of an operand, given that of the whole.
    #[inline(always)]
    pub fn stance(self, index: usize, whole: Stance) -> Stance {
        match (self, index) {
            (Defined::Boolean(Builtin::Not) | Defined::Negated(_), _)
            | (Defined::Boolean(Builtin::Implies), 0)
            | (Defined::ImpliedBy, 1) => whole.negated(),
            (Defined::Boolean(Builtin::And | Builtin::Or | Builtin::Implies) | Defined::ImpliedBy, _) => {
                whole
            }
            _ => Stance::NEITHER,
        }
    }
}

impl<'a> Checker<'a> {
    pub(super) fn defined_word(&self, origin: Origin) -> Result<Defined> {
        let name = self.text(origin);
        let operations =
            arithmetic::WORDS.iter().map(|&(word, operation)| (word, Defined::Arithmetic(operation)));
        let words = WORDS.iter().copied().chain(operations);
        match (words.clone().find(|(word, _)| word.as_bytes() == name), name) {
            (Some((_, defined)), _) => Ok(defined),
            (_, b"$let_tt" | b"$let_tf" | b"$let_ft" | b"$let_ff") => {
                Err(self.unsupported(origin, "the binders that `$let` has replaced"))
            }
            (_, b"$box" | b"$dia") => Err(self.unsupported(origin, "non-classical connectives")),
            _ => Err(unbound(self.script, "defined word", name, words.map(|(word, _)| word.as_bytes()))
                .at(self.name_span(origin))),
        }
    }

    /// How the word or the operator that is applied at `origin` is written.
    fn spelling(&self, origin: Origin) -> &'a [u8] {
        let head = self.head_of(origin);
        &self.text(head)[usize::from(self.node(head).kind == NodeKind::Keyword)..]
    }

    #[inline(always)]
    pub(super) fn open_defined(&mut self, defined: Defined, head: Origin, frame: Frame) -> Result<()> {
        self.push_children(head, 0);
        self.push_applied(head, frame.origin);
        // TH1 gives the type first, and TH0 leaves it out.
        let mut instance = None;
        if head != frame.origin && defined.is_polymorphic() && self.is_type(self.state.operands[frame.first])
        {
            let written = self.state.operands.remove(frame.first);
            instance = Some(self.sort(written)?);
        }
        // One list stands for its members. As a value it would differ from all the others, which are none.
        if defined == Defined::Distinct
            && let [list] = self.state.operands[frame.first..]
            && self.operator(list) == Some(Operator::Tuple)
            && self.node(list).arity > 0
        {
            self.state.operands.pop();
            self.push_children(list, 0);
        }
        let given = self.state.operands.len() - frame.first;
        let arity = match defined {
            Defined::Boolean(Builtin::And | Builtin::Or) => (self.node(head).arity as usize).max(2),
            Defined::Distinct => given.max(1),
            _ => defined.arity(),
        };
        if given != arity && !self.is_higher_order() {
            let error =
                wrong_count(Code::BadArity, Quoted(self.spelling(head)), &counted(arity, "argument"), given);
            return Err(error.at(self.name_span(head)));
        }
        let stance = if given == arity { frame.stance } else { Stance::NEITHER };
        self.open_application(Frame { task: Task::Defined(defined, instance), stance, ..frame }, arity);
        Ok(())
    }

    /// The sort that an argument must have, as far as those from `base` to it tell.
    #[inline(always)]
    pub(super) fn defined_argument_sort(
        &mut self,
        defined: Defined,
        instance: Option<Sort>,
        base: usize,
        index: usize,
    ) -> Result<Option<Sort>> {
        if !defined.is_polymorphic() {
            return Ok(Some(Sort::BOOL));
        }
        let like = |first: usize| {
            instance.or((index > first).then(|| self.sort_of(self.state.values[base + first])))
        };
        match defined {
            Defined::Ite => Ok(if index == 0 { Some(Sort::BOOL) } else { like(1) }),
            Defined::Pi | Defined::Sigma | Defined::Pick(_) => {
                instance.map(|sort| self.map(sort, Sort::BOOL)).transpose()
            }
            _ => Ok(like(0)),
        }
    }

    #[inline(always)]
    pub(super) fn close_defined(
        &mut self,
        defined: Defined,
        instance: Option<Sort>,
        frame: Frame,
    ) -> Result<TermId> {
        let (mut missing, mut wanted) = (Vec::new(), frame.wanted);
        for index in 0..defined.arity().max(self.state.values.len() - frame.base) {
            let sort = self.defined_argument_sort(defined, instance, frame.base, index)?;
            match (self.state.values.get(frame.base + index), sort) {
                (Some(&argument), Some(sort)) => {
                    self.expect(argument, sort, || argument_of(Quoted(self.spelling(frame.origin)), index))?;
                }
                (Some(_), None) => {}
                (None, _) => {
                    let domain;
                    (domain, wanted) = wanted.and_then(|wanted| self.unmap(wanted)).unzip();
                    let sort = sort.or(domain).ok_or_else(|| self.ambiguous(frame.origin))?;
                    missing.push(self.missing_argument(sort, frame));
                }
            }
        }
        let term = self.apply_defined(defined, frame)?;
        self.abstracted(missing, term, frame)
    }

    #[cold]
    fn ambiguous(&self, origin: Origin) -> Diagnostic {
        let message = format!("nothing tells the type of {} here", Quoted(self.spelling(origin)));
        self.error(Code::AmbiguousSymbol, origin, message)
    }

    /// Applies a connective or an equality to the values from `base` on. None if it is neither.
    #[inline(always)]
    pub(super) fn connect(&mut self, defined: Defined, base: usize, origin: Origin) -> Option<TermId> {
        let (connective, is_negated) = match defined {
            Defined::Boolean(connective) => (connective, false),
            Defined::Negated(connective) => (connective, true),
            Defined::Equal => (Builtin::Equal, false),
            Defined::NotEqual => (Builtin::Equal, true),
            Defined::ImpliedBy => {
                self.state.values[base..].reverse();
                (Builtin::Implies, false)
            }
            _ => return None,
        };
        let formula = self.add_over(builtin(connective), Sort::BOOL, base, origin);
        Some(if is_negated {
            self.add(builtin(Builtin::Not), Sort::BOOL, &[formula], origin)
        } else {
            formula
        })
    }

    /// Applies it to all its arguments, which are the frame's values.
    #[inline(always)]
    fn apply_defined(&mut self, defined: Defined, Frame { base, origin, .. }: Frame) -> Result<TermId> {
        if let Some(formula) = self.connect(defined, base, origin) {
            return Ok(formula);
        }
        Ok(match defined {
            Defined::Distinct if self.state.values.len() == base + 1 => self.trivially_true(base, origin),
            Defined::Distinct => self.add_over(builtin(Builtin::Distinct), Sort::BOOL, base, origin),
            Defined::Ite => {
                self.add_over(builtin(Builtin::Ite), self.sort_of(self.state.values[base + 1]), base, origin)
            }
            Defined::Arithmetic(operation) => {
                let first = self.state.values[base];
                if !self.sort_of(first).is_numeric() {
                    return Err(self.mismatch(
                        first,
                        &argument_of(Quoted(self.spelling(origin)), 0),
                        "`$int`, `$rat` or `$real`",
                    ));
                }
                self.arithmetic(operation, base, origin)
            }
            _ => self.apply_to_property(defined, self.state.values[base], origin)?,
        })
    }

    fn apply_to_property(&mut self, defined: Defined, property: TermId, origin: Origin) -> Result<TermId> {
        let Some((sort, Sort::BOOL)) = self.unmap(self.sort_of(property)) else {
            return Err(self.mismatch(
                property,
                &argument_of(Quoted(self.spelling(origin)), 0),
                "a predicate",
            ));
        };
        if let Defined::Pick(picker) = defined {
            return self.pick(picker, property, sort, origin);
        }
        let binding = self.add_binding(b"X!0", sort, None, origin);
        let variable = self.add_variable(binding, origin);
        let body = self.add(builtin(Builtin::Apply), Sort::BOOL, &[property, variable], origin);
        let quantifier = if defined == Defined::Pi { Head::Forall } else { Head::Exists };
        Ok(self.add(quantifier, Sort::BOOL, &[binding, body], origin))
    }

    /// All the formulae on the left imply one of those on the right.
    pub(super) fn close_sequent(&mut self, premises: usize, frame: Frame) -> Result<TermId> {
        let formulae = self.state.values.split_off(frame.base);
        for &formula in &formulae {
            self.expect(formula, Sort::BOOL, || "this formula".to_owned())?;
        }
        let mut join = |formulae: &[TermId], connective, unit| match *formulae {
            [formula] => formula,
            _ => self.add(
                builtin(if formulae.is_empty() { unit } else { connective }),
                Sort::BOOL,
                formulae,
                frame.origin,
            ),
        };
        let (left, right) = formulae.split_at(premises);
        let sides = [join(left, Builtin::And, Builtin::True), join(right, Builtin::Or, Builtin::False)];
        Ok(self.add(builtin(Builtin::Implies), Sort::BOOL, &sides, frame.origin))
    }
}
