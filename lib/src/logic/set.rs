//! The sets of logics that `--among` names, and what their readers ask beyond the standard.

use std::fmt;
use std::str::FromStr;

use super::need::{Need, Needs};
use crate::diagnostic::{Mode, Quoted};
use crate::ir::{Degree, Extension, Extensions, Logic};

/// The logics among which the least is sought: `library`, `z3`, `cvc5`, `yices`, or names with commas between them.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LogicSet(Members);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Members {
    Every,
    Listed(Vec<Logic>),
    Library,
    Z3,
    Cvc5,
    Yices,
    /// Those of both z3 and cvc5.
    Portable,
}

const NAMED: [(&str, Members); 4] =
    [("library", Members::Library), ("z3", Members::Z3), ("cvc5", Members::Cvc5), ("yices", Members::Yices)];

/// The logics of the benchmarks, incremental or not, as SMT-COMP lists them, and those of later submissions.
const LIBRARY: &str = "ABV ABVFP ABVFPLRA ALIA ANIA AUFBV AUFBVDTLIA AUFBVDTNIA AUFBVDTNIRA AUFBVFP AUFBVFPDTNIRA \
    AUFDTLIA AUFDTLIRA AUFDTNIRA AUFFPDTNIRA AUFLIA AUFLIRA AUFNIA AUFNIRA BV BVFP BVFPLRA FP FPLRA LIA LRA NIA NRA \
    QF_ABV QF_ABVFP QF_ABVFPLRA QF_ALIA QF_ANIA QF_AUFBV QF_AUFBVFP QF_AUFBVLIA QF_AUFBVNIA QF_AUFLIA QF_AUFNIA \
    QF_AX QF_BV QF_BVFP QF_BVFPLRA QF_BVLRA QF_DT QF_EIA QF_FP QF_FPLRA QF_IDL QF_LIA QF_LIRA QF_LRA QF_NIA QF_NIRA \
    QF_NRA QF_RDL QF_S QF_SLIA QF_SNIA QF_UF QF_UFBV QF_UFBVDT QF_UFBVLIA QF_UFDT QF_UFDTLIA QF_UFDTLIRA QF_UFDTNIA \
    QF_UFFP QF_UFFPDTNIRA QF_UFIDL QF_UFLIA QF_UFLIRA QF_UFLRA QF_UFNIA QF_UFNIRA QF_UFNRA UF UFBV UFBVDT UFBVDTLIA \
    UFBVDTNIA UFBVDTNIRA UFBVFP UFBVFPDTNIRA UFBVLIA UFDT UFDTLIA UFDTLIRA UFDTNIA UFDTNIRA UFFPDTNIRA UFIDL UFLIA \
    UFLRA UFNIA UFNIRA UFNRA";

/// The logics that z3 holds each assertion to. It drops one that it refuses, and answers for the rest.
const Z3_ENFORCED: &str = "AUFLIA AUFLIRA AUFNIRA LRA QF_ABV QF_AUFBV QF_AUFLIA QF_AX QF_BV QF_DT QF_IDL QF_LIA QF_LRA \
    QF_NIA QF_NRA QF_RDL QF_S QF_SLIA QF_UF QF_UFBV QF_UFDT QF_UFIDL QF_UFLIA QF_UFLRA QF_UFNRA UFBV UFLRA UFNIA";

/// The other names that z3 4.8 knows. Later versions know more.
const Z3_OTHERS: &str = "ABV ALIA ALL AUFBV AUFNIA BV FP LIA NIA NRA QF_ALIA QF_ANIA QF_AUFLIRA QF_AUFNIA QF_AUFNIRA \
    QF_BVFP QF_FP QF_FPLRA QF_LIRA QF_NIRA QF_UFNIA QF_UFNIRA QF_UFRDL UF UFIDL UFLIA UFNIRA UFNRA";

const YICES: &str = "ALL BV IDL LIA LRA QF_ABV QF_ALIA QF_ALIRA QF_ALRA QF_ANIA QF_ANIRA QF_ANRA QF_AUF QF_AUFBV \
    QF_AUFBVLIA QF_AUFBVNIA QF_AUFLIA QF_AUFLIRA QF_AUFLRA QF_AUFNIA QF_AUFNIRA QF_AUFNRA QF_AX QF_BV QF_BVLRA QF_IDL \
    QF_LIA QF_LIRA QF_LRA QF_NIA QF_NIRA QF_NRA QF_RDL QF_UF QF_UFBV QF_UFBVLIA QF_UFIDL QF_UFLIA QF_UFLIRA QF_UFLRA \
    QF_UFNIA QF_UFNIRA QF_UFNRA QF_UFRDL RDL UF";

fn logics(names: &str) -> impl Iterator<Item = Logic> {
    names.split(' ').filter_map(|name| Logic::named(name.as_bytes()))
}

impl Members {
    /// What `logic` may allow, and the readers of this set do not take under it.
    fn refused(&self, logic: Logic) -> Needs {
        let is_all = logic.has_every_theory();
        // A recursive definition stands for a declaration and a quantified axiom (section 4.2.3).
        let recursion = Needs::unless(logic.quantifiers && logic.free_symbols, Need::Recursion);
        match self {
            Members::Every | Members::Listed(_) => Needs::NONE,
            Members::Library => recursion,
            Members::Z3 => {
                let is_enforced = logics(Z3_ENFORCED).any(|known| known == logic);
                recursion
                    | Needs::unless(!is_enforced, Need::Recursion)
                    | Needs::unless(!is_enforced || logic.degree > Degree::Linear, Need::ComputedCoefficient)
                    | Needs::unless(logic.bit_vectors, Need::BitVectorSort)
                    | Needs::unless(is_all, Need::ConstantArray)
            }
            Members::Cvc5 => {
                recursion
                    | Needs::unless(logic.numbers.reals, Need::RealSort)
                    | Needs::unless(logic != Logic::ALL, Need::HigherOrder)
            }
            Members::Yices => {
                let theories = Need::Datatypes
                    | Need::Floats
                    | Need::Strings
                    | Need::HigherOrder
                    | Need::Power
                    | Need::DeclaredTheory;
                let theories =
                    Extension::LETTERED.iter().fold(theories, |all, &it| all | Need::Extension(it));
                theories | Need::Recursion | Need::ConstantArray | Needs::unless(!is_all, Need::Quantifier)
            }
            Members::Portable => Members::Z3.refused(logic) | Members::Cvc5.refused(logic),
        }
    }
}

impl LogicSet {
    pub(crate) const EVERY: LogicSet = LogicSet(Members::Every);
    pub(super) const PORTABLE: LogicSet = LogicSet(Members::Portable);

    /// A set that has logics with extensions gives only those with just these.
    pub(super) fn logics(&self, extensions: Extensions) -> impl Iterator<Item = Logic> {
        self.logics_among(extensions, |_| true)
    }

    /// Like [`Self::logics`]. It may leave out the members of a [family](Logic::families) that is not `promising`.
    pub(super) fn logics_among(
        &self,
        extensions: Extensions,
        promising: impl FnMut(&Logic) -> bool,
    ) -> impl Iterator<Item = Logic> {
        let listed = match &self.0 {
            Members::Every | Members::Cvc5 => None,
            Members::Listed(listed) => Some(listed.clone()),
            Members::Library => Some(logics(LIBRARY).collect()),
            Members::Z3 | Members::Portable => Some(logics(Z3_ENFORCED).chain(logics(Z3_OTHERS)).collect()),
            Members::Yices => Some(logics(YICES).collect()),
        };
        let has_powers = self.0 != Members::Cvc5;
        let is_member =
            move |&logic: &Logic| has_powers || logic.degree != Degree::Exponential || logic == Logic::ALL;
        // Collecting thousands of logics would cost a short run a tenth of its time.
        let generated = listed.is_none().then(|| {
            Logic::families()
                .filter(promising)
                .flat_map(move |family| family.members(extensions))
                .filter(is_member)
        });
        generated.into_iter().flatten().chain(listed.into_iter().flatten())
    }

    pub(crate) fn contains(&self, logic: Logic) -> bool {
        self.0 == Members::Every
            || matches!((&self.0, logic), (Members::Z3, Logic::HORN) | (Members::Cvc5, Logic::HO_ALL))
            || self.logics(logic.extensions).any(|member| member == logic)
    }

    /// Like [`Needs::unmet`], for the readers of this set.
    pub(super) fn unmet(&self, needs: Needs, logic: Logic, mode: Mode) -> Needs {
        needs.unmet(logic, mode) | (needs & self.0.refused(logic))
    }
}

impl FromStr for LogicSet {
    type Err = String;

    fn from_str(text: &str) -> Result<LogicSet, String> {
        if let Some((_, members)) = NAMED.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(text)) {
            return Ok(LogicSet(members));
        }
        let logic = |name: &str| {
            Logic::named(name.trim().as_bytes()).ok_or_else(|| {
                let name = Quoted(name.as_bytes());
                format!("{name} is not a logic; expected library, z3, cvc5, yices, or logics with commas between them")
            })
        };
        Ok(LogicSet(Members::Listed(text.split(',').map(logic).collect::<Result<_, _>>()?)))
    }
}

impl fmt::Display for LogicSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match NAMED.iter().find(|(_, members)| *members == self.0) {
            Some((name, _)) => f.write_str(name),
            None => f.write_str(
                &self
                    .logics(Extensions::NONE)
                    .map(|logic| logic.to_string())
                    .collect::<Vec<String>>()
                    .join(","),
            ),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_name_in_a_table_is_the_one_that_we_write() {
        for names in [LIBRARY, Z3_ENFORCED, Z3_OTHERS, YICES] {
            assert_eq!(
                logics(names).map(|logic| logic.to_string()).collect::<Vec<String>>().join(" "),
                names
            );
        }
    }
}
