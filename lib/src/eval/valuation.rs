//! Answers to `get-value` as a partial model: values of constants, and of arrays and functions at single points.

use std::ops::Range;
use std::rc::Rc;

use super::code::{Code, Definition, NodeId, Op, Target};
use super::evaluator::Evaluator;
use super::map::{Base, Map};
use super::value::{Unknown, UnknownReason, Value};
use crate::ir::{Builtin, Script, Sort, SymbolId, SymbolKind};
use crate::syntax::Statement;

/// The symbol that a term reads, and the arguments and indices at which it does, in their order.
fn access(code: &Code, root: NodeId) -> Option<(SymbolId, Vec<NodeId>)> {
    let (mut node, mut indices) = (code.node(root), Vec::new());
    while let Op::Builtin(Builtin::Select | Builtin::Apply, _) = node.op {
        indices.extend(code.arguments(node)[1..].iter().rev());
        node = code.node(code.argument(node, 0));
    }
    let Op::Call(Target::Symbol(symbol)) = node.op else { return None };
    Some((symbol, code.arguments(node).iter().copied().chain(indices.into_iter().rev()).collect()))
}

/// `whole` with `value` at `indices`, unless it has one there. Comparing the answers finds those that disagree.
fn extended(whole: Option<Value>, indices: Vec<(Sort, Value)>, value: Value) -> Option<Value> {
    let (mut part, mut path) = (whole, Vec::new());
    for (sort, index) in indices {
        let map = match part {
            Some(Value::Map(map)) if matches!(**map.base(), Base::Unknown(_)) => map,
            Some(_) => return None,
            None => {
                let reason = UnknownReason::Other(
                    "the answers to `get-value` give an array or a function at other points only",
                );
                Map::new(sort, Base::Unknown(Unknown { reason: Rc::new(reason), is_source: false }))
            }
        };
        part = match map.table.find(index.fingerprint()?) {
            Some(leaf) if !leaf.index.is_same(&index) => return None,
            leaf => leaf.map(|leaf| leaf.element.clone()),
        };
        path.push((map, index));
    }
    let store = |element: Value, (map, index): (Rc<Map>, Value)| Value::Map(map.store(index, element));
    part.is_none().then(|| path.into_iter().rev().fold(value, store))
}

/// Adds a term's value to the model, if the term reads a declared symbol at known points.
pub fn adopt(
    evaluator: &mut Evaluator,
    answer: &Statement,
    [term, value]: [Range<usize>; 2],
    script: &mut Script,
) -> Option<()> {
    let Definition { code, root } = evaluator.model.term(answer, term, None, script).ok()?;
    let (symbol, indices) = access(&code, root)?;
    let declared = script.signature.symbol(symbol);
    if declared.kind != SymbolKind::Declared || declared.parameter_count > 0 {
        return None;
    }
    let given = evaluator.model.term(answer, value, Some(code.node(root).sort), script).ok()?;
    // z3 answers with the term itself where any value will do.
    if given.code.has_targets() {
        return None;
    }
    let value = evaluator.evaluate(&given.code, given.root, script);
    let indices: Vec<(Sort, Value)> = indices
        .into_iter()
        .map(|index| (code.node(index).sort, evaluator.evaluate(&code, index, script)))
        .collect();
    evaluator.memory.clear();
    if indices.iter().any(|(_, index)| index.fingerprint().is_none()) {
        return None;
    }
    let definition = evaluator.model.answered(script.signature.name(symbol));
    let whole = extended(definition.as_ref().map(|old| old.code.literals[0].clone()), indices, value)?;
    // Nothing reads the sort of this node.
    let mut code = Code::default();
    let root = code.add_literal(whole, Sort::BOOL);
    *definition = Some(Definition { code: code.share(), root });
    Some(())
}
