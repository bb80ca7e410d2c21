//! The values of sort RegLan. The operations have the theory's names without `re.`.
//!
//! Building an expression takes constant time. Each question about one builds as much of an automaton as it
//! needs and then drops it, so that memory does not grow with the script.

mod automaton;
mod derivative;

use std::fmt;
use std::rc::Rc;

use automaton::Automaton;

use super::string::MAX_CHARACTER;
use super::{Budget, Outcome, StringValue};
use crate::eval::release::release;

/// An expression for a language. It has no `Eq`, because `=` is `equals`, which takes work.
#[derive(Clone)]
pub struct Regex(Rc<Expression>);

struct Expression {
    operator: Operator,
    operands: Vec<Regex>,
}

enum Operator {
    None,
    String(StringValue),
    /// From one character to another, which is not less.
    Range(u32, u32),
    Concat,
    Union,
    Inter,
    Comp,
    /// The least number of repetitions, and the greatest if there is one, which is not less.
    Loop(u32, Option<u32>),
}

impl Drop for Expression {
    fn drop(&mut self) {
        release(std::mem::take(&mut self.operands));
    }
}

impl Regex {
    fn new(operator: Operator, operands: &[&Regex]) -> Regex {
        Regex(Rc::new(Expression { operator, operands: operands.iter().copied().cloned().collect() }))
    }

    pub fn none() -> Regex {
        Regex::new(Operator::None, &[])
    }

    pub fn all_char() -> Regex {
        Regex::new(Operator::Range(0, MAX_CHARACTER), &[])
    }

    /// `str.to_re`
    pub fn word(word: &StringValue) -> Regex {
        Regex::new(Operator::String(word.clone()), &[])
    }

    pub fn range(first: &StringValue, last: &StringValue) -> Regex {
        match (first.single(), last.single()) {
            (Some(first), Some(last)) if first <= last => Regex::new(Operator::Range(first, last), &[]),
            _ => Regex::none(),
        }
    }

    pub fn concat(&self, other: &Regex) -> Regex {
        Regex::new(Operator::Concat, &[self, other])
    }

    pub fn union(&self, other: &Regex) -> Regex {
        Regex::new(Operator::Union, &[self, other])
    }

    pub fn inter(&self, other: &Regex) -> Regex {
        Regex::new(Operator::Inter, &[self, other])
    }

    pub fn comp(&self) -> Regex {
        Regex::new(Operator::Comp, &[self])
    }

    pub fn star(&self) -> Regex {
        Regex::new(Operator::Loop(0, None), &[self])
    }

    pub fn plus(&self) -> Regex {
        Regex::new(Operator::Loop(1, None), &[self])
    }

    /// `re.loop`, and `re.^` with equal bounds.
    pub fn repeat(&self, least: u32, most: u32) -> Regex {
        if least > most { Regex::none() } else { Regex::new(Operator::Loop(least, Some(most)), &[self]) }
    }

    /// The same for clones, and different for any two other expressions that are alive.
    pub fn identity(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }

    /// `str.in_re`
    pub fn matches(&self, word: &StringValue, budget: &mut Budget) -> Outcome<bool> {
        let mut automaton = Automaton::new(Some(word.len()), budget);
        let start = automaton.add(self)?;
        let end =
            word.characters().iter().try_fold(start, |state, &character| automaton.step(state, character))?;
        Ok(automaton.accepts(end))
    }

    /// `=`: whether the languages are the same.
    pub fn equals(&self, other: &Regex, budget: &mut Budget) -> Outcome<bool> {
        let mut automaton = Automaton::new(None, budget);
        let (left, right) = (automaton.add(self)?, automaton.add(other)?);
        automaton.are_equivalent(left, right)
    }

    /// `(str.replace_re word self replacement)`
    pub fn replace(
        &self,
        word: &StringValue,
        replacement: &StringValue,
        budget: &mut Budget,
    ) -> Outcome<StringValue> {
        let mut automaton = Automaton::new(Some(word.len()), budget);
        let start = automaton.add(self)?;
        if automaton.accepts(start) {
            return StringValue::concat([replacement, word], budget);
        }
        word.splice(automaton.find(start, word.characters(), 1)?, replacement, budget)
    }

    /// Where its first match in `text` starts.
    pub fn find_in(&self, text: &[u32], budget: &mut Budget) -> Outcome<Option<usize>> {
        let mut automaton = Automaton::new(Some(text.len()), budget);
        let start = automaton.add(self)?;
        if automaton.accepts(start) {
            return Ok(Some(0));
        }
        Ok(automaton.find(start, text, 1)?.first().map(|place| place.start))
    }

    /// `(str.replace_re_all word self replacement)`
    pub fn replace_all(
        &self,
        word: &StringValue,
        replacement: &StringValue,
        budget: &mut Budget,
    ) -> Outcome<StringValue> {
        let mut automaton = Automaton::new(Some(word.len()), budget);
        let start = automaton.add(self)?;
        word.splice(automaton.find(start, word.characters(), usize::MAX)?, replacement, budget)
    }

    /// Writes at most `room` operators, which also bounds the recursion.
    fn show(&self, room: &mut u32, out: &mut fmt::Formatter) -> fmt::Result {
        let Some(left) = room.checked_sub(1) else { return out.write_str("...") };
        *room = left;
        match self.0.operator {
            Operator::None => return out.write_str("re.none"),
            Operator::Range(0, MAX_CHARACTER) => return out.write_str("re.allchar"),
            Operator::Range(first, last) => {
                let [first, last] = [first, last].map(|code| StringValue::from_code(&code.into()));
                write!(out, "(re.range {first} {last}")
            }
            Operator::String(ref word) => write!(out, "(str.to_re {word}"),
            Operator::Concat => out.write_str("(re.++"),
            Operator::Union => out.write_str("(re.union"),
            Operator::Inter => out.write_str("(re.inter"),
            Operator::Comp => out.write_str("(re.comp"),
            Operator::Loop(0, None) => out.write_str("(re.*"),
            Operator::Loop(_, None) => out.write_str("(re.+"),
            Operator::Loop(least, Some(most)) => write!(out, "((_ re.loop {least} {most})"),
        }?;
        for operand in &self.0.operands {
            out.write_str(" ")?;
            operand.show(room, out)?;
        }
        out.write_str(")")
    }
}

impl fmt::Display for Regex {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        const MAX_SHOWN_OPERATORS: u32 = 64;
        self.show(&mut { MAX_SHOWN_OPERATORS }, out)
    }
}
