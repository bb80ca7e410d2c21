//! What a whole script needs, and the logic that answers it.

use super::analysis::Analysed;
use super::minimal::{is_within, preferred};
use super::need::{Need, Needs};
use super::set::LogicSet;
use super::site::Site;
use crate::diagnostic::{Code, Diagnostic, Findings, Mode, Result};
use crate::ir::{Degree, Extensions, Logic, Numbers, Script};

/// The needs of the statements so far.
#[derive(Default)]
pub struct Usage {
    needs: Needs,
    /// The first place of each need, in order, for those statements that were added with `explain`.
    sites: Vec<Site>,
}

impl Usage {
    #[inline]
    pub fn has(&self, needs: Needs) -> bool {
        (needs - self.needs).is_empty()
    }

    #[inline]
    pub fn needs(&self) -> Needs {
        self.needs
    }

    #[inline]
    pub fn add(&mut self, needs: Needs) {
        self.needs |= needs;
    }

    /// Like [`Self::add`], and keeps what [`Self::reasons`] takes.
    pub fn explain(&mut self, item: &mut Analysed, script: &Script) {
        let new = item.needs - self.needs;
        if !new.is_empty() {
            let mut sites = item.analysis.sites(
                new,
                item.statement,
                &script.signature,
                script.conventions(),
                item.source_map,
            );
            sites.sort_by_key(|site| site.span.start);
            self.sites.append(&mut sites);
            self.needs |= new;
        }
    }

    pub fn answer(&self, mode: Mode) -> Answer {
        let set = LogicSet::EVERY;
        self.least(self.needs, mode, &set)
            .or_else(|| self.least(self.needs.monotone(), mode, &set))
            .unwrap_or(Answer { logic: Logic::ALL, is_exact: false, needs: self.needs.monotone(), mode, set })
    }

    /// The answer within `among`, if that is given. It is an error that none of its logics admits the script.
    pub fn answer_among(&self, mode: Mode, among: Option<&LogicSet>) -> Result<Answer> {
        let Some(set) = among else { return Ok(self.answer(mode)) };
        // The printer spells numerals to suit the logic, so those that are reals rule out none for good.
        let respelt = self.needs - Need::RealNumeral.only();
        self.least(self.needs, mode, set).or_else(|| self.least(respelt, mode, set)).ok_or_else(|| {
            let error =
                Diagnostic::new(Code::Inexpressible, format!("no logic among {set} admits the script"));
            let unmet = |unmet: Needs, logic: Logic| unmet & set.unmet(respelt, logic, mode);
            error.hint(match set.logics(respelt.extensions()).fold(respelt, unmet).iter().next() {
                Some(need) => format!("none of them admits anything that {}", need.predicate()),
                None => match preferred(respelt, mode, |logic| set.unmet(respelt, logic, mode).is_empty()) {
                    Some(logic) => format!("{logic} would, and is not one of them"),
                    None => "each of them lacks something that it needs".into(),
                },
            })
        })
    }

    fn least(&self, needs: Needs, mode: Mode, set: &LogicSet) -> Option<Answer> {
        let logic = set.preferred(needs, mode, |_| true)?;
        Some(Answer { logic, is_exact: needs == self.needs, needs, mode, set: set.clone() })
    }

    /// For each part of the answer's name, the first place that the logic without that part does not allow.
    pub fn reasons(&self, answer: &Answer) -> Vec<(LogicPart, Option<&Site>)> {
        let reason = |(part, weaker): (LogicPart, Logic)| {
            let unmet = answer.set.unmet(answer.needs, weaker, answer.mode);
            (part, self.sites.iter().find(|site| unmet.has(site.need)))
        };
        weakenings(answer.logic).into_iter().map(reason).collect()
    }
}

pub struct Answer {
    pub logic: Logic,
    /// False if the parts of the script between its `reset`s ask for logics that exclude each other, or if
    /// its numerals are reals and no logic of the set reads them so.
    pub is_exact: bool,
    needs: Needs,
    mode: Mode,
    pub set: LogicSet,
}

impl Answer {
    /// Warns if it is not exact.
    pub fn qualify(&self, findings: &mut Findings) -> Result<()> {
        if self.is_exact {
            return Ok(());
        }
        let Answer { logic, set, .. } = self;
        findings.warn(Code::NoCommonLogic, || {
            let (message, hint) = if *set == LogicSet::EVERY {
                (
                    format!("no one logic admits all the parts of this script; {logic} has every theory that they use"),
                    "`dl-logic --set` gives each part between `reset`s its own logic",
                )
            } else {
                (
                    format!("no logic among {set} admits the script with its numerals as reals; {logic} reads them as integers"),
                    "`dl-logic --set | dl-print` spells them to suit the logic",
                )
            };
            Diagnostic::new(Code::NoCommonLogic, message).hint(hint)
        })
    }

    pub fn is_admitted_by(&self, logic: Logic) -> bool {
        self.set.unmet(self.needs, logic, self.mode).is_empty()
    }

    /// The preferred logic among those that admit the script and are smaller than `logic`.
    pub fn smaller_than(&self, logic: Logic) -> Option<Logic> {
        self.set.preferred(self.needs, self.mode, |other| other != logic && is_within(other, logic))
    }

    /// The other logics that admit the script and have no smaller one that does.
    pub fn alternatives(&self) -> Vec<Logic> {
        let mut logics = self.set.minimal(self.needs, self.mode);
        logics.retain(|&logic| logic != self.logic);
        logics
    }
}

/// A part of the name of a logic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the standard documents its logics")]
pub enum LogicPart {
    HigherOrder,
    Quantifiers,
    Arrays,
    FreeSymbols,
    BitVectors,
    FloatingPoint,
    Datatypes,
    Strings,
    Linear,
    NonLinear,
    Exponential,
    Integers,
    Reals,
    IntegerDifference,
    RealDifference,
    /// A theory outside the standard, with its letters.
    Extension(&'static str),
}

impl LogicPart {
    /// Its letters, such as `UF`. Quantifiers have none, and are `quantifiers`.
    pub fn name(self) -> &'static str {
        match self {
            LogicPart::HigherOrder => "HO",
            LogicPart::Quantifiers => "quantifiers",
            LogicPart::Arrays => "A",
            LogicPart::FreeSymbols => "UF",
            LogicPart::BitVectors => "BV",
            LogicPart::FloatingPoint => "FP",
            LogicPart::Datatypes => "DT",
            LogicPart::Strings => "S",
            LogicPart::Linear => "L",
            LogicPart::NonLinear => "N",
            LogicPart::Exponential => "E",
            LogicPart::Integers => "IA",
            LogicPart::Reals => "RA",
            LogicPart::IntegerDifference => "IDL",
            LogicPart::RealDifference => "RDL",
            LogicPart::Extension(letters) => letters,
        }
    }
}

/// Each part of a logic's name, with the logic that lacks it.
fn weakenings(logic: Logic) -> Vec<(LogicPart, Logic)> {
    use LogicPart::*;
    if logic == Logic::HORN {
        return Vec::new();
    }
    let Logic { numbers: Numbers { ints, reals }, degree, .. } = logic;
    let with_numbers = |ints, reals| Logic {
        numbers: Numbers { ints, reals },
        degree: if ints || reals { degree } else { Degree::None },
        ..logic
    };
    let parts = [
        (logic.higher_order, HigherOrder, Logic { higher_order: false, ..logic }),
        (logic.quantifiers, Quantifiers, Logic { quantifiers: false, ..logic }),
        (logic.arrays, Arrays, Logic { arrays: false, ..logic }),
        (logic.free_symbols, FreeSymbols, Logic { free_symbols: false, ..logic }),
        (logic.bit_vectors, BitVectors, Logic { bit_vectors: false, ..logic }),
        (logic.floats, FloatingPoint, Logic { floats: false, ..logic }),
        (logic.datatypes, Datatypes, Logic { datatypes: false, ..logic }),
        (logic.strings, Strings, Logic { strings: false, ..logic }),
        (degree == Degree::Linear && ints != reals, Linear, Logic { degree: Degree::Difference, ..logic }),
        (degree == Degree::NonLinear, NonLinear, Logic { degree: Degree::Linear, ..logic }),
        (degree == Degree::Exponential, Exponential, Logic { degree: Degree::NonLinear, ..logic }),
        (
            ints,
            if degree == Degree::Difference { IntegerDifference } else { Integers },
            with_numbers(false, reals),
        ),
        (reals, if degree == Degree::Difference { RealDifference } else { Reals }, with_numbers(ints, false)),
    ];
    let standard =
        parts.into_iter().filter(|(is_present, ..)| *is_present).map(|(_, part, weaker)| (part, weaker));
    let extensions = logic.extensions.iter().map(|dropped| {
        let extensions = Extensions::select(|other| other != dropped && logic.extensions.has(other));
        (Extension(dropped.letters()), Logic { extensions, ..logic })
    });
    standard.chain(extensions).collect()
}
