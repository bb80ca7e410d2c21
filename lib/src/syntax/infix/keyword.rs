//! The keywords that label the nodes of both languages' trees.

use crate::syntax::forest::Keyword;

const MANY: u32 = u32::MAX;

macro_rules! keywords {
    ($($variant:ident $text:literal $children:expr,)*) => {
        /// A typer refuses those that its parser does not write.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Op {
            $($variant,)*
        }

        impl Op {
            /// The keyword spelt `text`, if it may have so many children.
            #[inline(always)]
            pub fn named(text: &[u8], arity: u32) -> Option<Op> {
                match text {
                    $($text => ($children).contains(&arity).then_some(Op::$variant),)*
                    _ => None,
                }
            }
        }

        impl Keyword for Op {
            #[inline(always)]
            fn spelling(self) -> &'static [u8] {
                static SPELLINGS: &[&[u8]] = &[$($text,)*];
                SPELLINGS[self as usize]
            }
        }
    };
}

keywords! {
    True b":true" 0..=0,
    False b":false" 0..=0,
    Not b":not" 1..=1,
    And b":and" 2..=MANY,
    Or b":or" 2..=MANY,
    Xor b":xor" 2..=2,
    Implies b":=>" 2..=2,
    Equivalent b":<=>" 2..=2,
    If b":if" 3..=3,
    // A relation has one child where the other is its neighbour's, in a chain or an interval.
    Equal b":=" 1..=2,
    Distinct b":distinct" 1..=MANY,
    Lt b":<" 1..=2,
    Le b":<=" 1..=2,
    Gt b":>" 1..=2,
    Ge b":>=" 1..=2,
    Neg b":neg" 1..=1,
    Add b":+" 2..=MANY,
    Sub b":-" 2..=2,
    Mul b":*" 2..=2,
    Variables b":vars" 2..=MANY,
    Define b":define" 3..=MANY,
    Int b":int" 0..=0,
    Prop b":prop" 0..=0,
    Arrow b":->" 1..=MANY,

    // Alt-Ergo
    Real b":real" 0..=0,
    Bool b":bool" 0..=0,
    Unit b":unit" 0..=0,
    BitVector b":bitv" 1..=1,
    Void b":void" 0..=0,
    Number b":number" 1..=1,
    Chain b":chain" 2..=MANY,
    Quotient b":/" 2..=2,
    Remainder b":%" 2..=2,
    Power b":**" 2..=2,
    RealPower b":**." 2..=2,
    Concat b":concat" 2..=2,
    Extract b":extract" 3..=3,
    Select b":select" 2..=2,
    Store b":store" 3..=MANY,
    Record b":record" 1..=MANY,
    With b":with" 2..=MANY,
    Field b":field" 2..=2,
    Project b":project" 2..=2,
    Is b":is" 2..=2,
    Cast b":cast" 2..=2,
    Label b":label" 2..=2,
    Cut b":cut" 1..=1,
    Check b":check" 1..=1,
    In b":in" 1..=3,
    MapsTo b":maps-to" 2..=2,
    Filters b":filters" 1..=MANY,
    Ac b":ac" 0..=0,
    Axiom b":axiom" 2..=2,
    CaseSplit b":case_split" 2..=2,

    // Zipperposition
    Type b":type" 0..=0,
    Pi b":pi" 2..=MANY,
    Apply b":apply" 2..=MANY,
    Rules b":rules" 3..=MANY,
    List b":list" 0..=MANY,
    Attributed b":attributed" 2..=MANY,
}
