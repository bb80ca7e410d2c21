//! The sorts and ranks that TF1 declares once for all their instances.

use super::vocabulary::Callee;
use crate::diagnostic::Result;
use crate::ir::{Rank, Signature, Sort, SortConstructor};

/// `(Array I E)`
pub fn generic_array(signature: &mut Signature) -> Result<Sort> {
    let parameters = [signature.sorts.parameter(b"I")?, signature.sorts.parameter(b"E")?];
    signature.sorts.apply(SortConstructor::Array, &parameters)
}

pub struct GenericRank {
    parameters: Vec<Sort>,
    arguments: Vec<Sort>,
    result: Sort,
}

impl GenericRank {
    /// `result` is that of any instance.
    pub fn of(callee: Callee, result: Sort, signature: &mut Signature) -> Result<GenericRank> {
        let (parameters, arguments, result) = match callee {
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
        Ok(GenericRank { parameters, arguments, result })
    }

    pub fn rank(&self) -> Rank<'_> {
        Rank { parameters: &self.parameters, arguments: &self.arguments, result: self.result }
    }
}
