//! The sorts and ranks that TF1 declares once for all their instances.

use super::vocabulary::Callee;
use crate::diagnostic::Result;
use crate::ir::{Signature, Sort, SortConstructor};

/// `(Array I E)`
pub fn generic_array(signature: &mut Signature) -> Result<Sort> {
    let parameters = [signature.sorts.parameter(b"I")?, signature.sorts.parameter(b"E")?];
    signature.sorts.apply(SortConstructor::Array, &parameters)
}

/// The sort parameters, the argument sorts and the result sort of `callee`. `result` is that of any instance.
pub fn generic_rank(
    callee: Callee,
    result: Sort,
    signature: &mut Signature,
) -> Result<(Vec<Sort>, Vec<Sort>, Sort)> {
    Ok(match callee {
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
        // Of these, only the depth of a datatype's value is polymorphic.
        Callee::Auxiliary(_) | Callee::Power | Callee::Truth(_) => {
            let any = signature.sorts.parameter(b"E")?;
            (vec![any], vec![any], result)
        }
    })
}
