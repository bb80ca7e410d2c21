//! The names that a script has for operators. A solver that knows `bv2nat` may not know it as `ubv_to_int`.

use foldhash::{HashMap, HashSet};

use crate::ir::Signature;
use crate::reduce::text::Syntax;

/// For each name that is printed and that the script does not have, the synonym that it has.
pub struct Spellings(HashMap<Vec<u8>, Vec<u8>>);

impl Spellings {
    pub fn of(source: &[u8], signature: &Signature) -> Spellings {
        let words: HashSet<&[u8]> =
            Syntax::Sexpressions.tokens(source).map(|(_, range)| &source[range]).collect();
        let functions = signature.theories.all().flat_map(|theory| &theory.functions);
        let synonyms = functions.filter(|function| words.contains(&*function.name)).filter_map(|function| {
            Some((function.synonym().filter(|name| !words.contains(name))?.to_vec(), function.name.to_vec()))
        });
        Spellings(synonyms.collect())
    }

    pub fn restore(&self, printed: Vec<u8>) -> Vec<u8> {
        if self.0.is_empty() {
            return printed;
        }
        let (mut text, mut done) = (Vec::new(), 0);
        for (_, range) in Syntax::Sexpressions.tokens(&printed) {
            if let Some(synonym) = self.0.get(&printed[range.clone()]) {
                text.extend([&printed[done..range.start], synonym].concat());
                done = range.end;
            }
        }
        [&text, &printed[done..]].concat()
    }
}
