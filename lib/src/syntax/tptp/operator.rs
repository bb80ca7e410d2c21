//! The constructs that are no application of a name. Each is a keyword node with its operands as children.

use crate::syntax::forest::Keyword;

macro_rules! operators {
    ($($(#[$doc:meta])* $variant:ident $keyword:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Operator {
            $($(#[$doc])* $variant,)*
        }

        impl Operator {
            /// The text of its node: a colon, then its spelling in TPTP where it has one.
            #[inline]
            pub fn keyword(self) -> &'static str {
                static KEYWORDS: &[&str] = &[$($keyword,)*];
                KEYWORDS[self as usize]
            }

            #[inline]
            pub fn of_keyword(keyword: &[u8]) -> Option<Operator> {
                $(if keyword == $keyword.as_bytes() {
                    return Some(Operator::$variant);
                })*
                None
            }
        }
    };
}

impl Keyword for Operator {
    #[inline(always)]
    fn spelling(self) -> &'static [u8] {
        self.keyword().as_bytes()
    }
}

// The most frequent come first, since `of_keyword` searches in order.
operators! {
    Not ":~",
    Or ":|",
    And ":&",
    Equal ":=",
    Apply ":@",
    Implies ":=>",
    NotEqual ":!=",
    Iff ":<=>",
    ImpliedBy ":<=",
    Xor ":<~>",
    Nor ":~|",
    Nand ":~&",
    Arrow ":>",
    Product ":*",
    Union ":+",
    /// A typing, or a pair in an annotation.
    Colon "::",
    Assign "::=",
    Identical ":==",
    Sequent ":-->",
    Subtype ":<<",
    /// A tuple, or a list in an annotation.
    Tuple ":[]",
    /// A number with a sign, a slash or an exponent, over its spelling as a string.
    Number ":number",
    /// These three have forms, and are only tokens.
    Forall ":!",
    Exists ":?",
    Lambda ":^",
    Choice ":@+",
    Description ":@-",
    TypeForall ":!>",
    TypeExists ":?*",
    /// A binder, or with one child the index of a non-classical connective.
    Hash ":#",
    Pi ":!!",
    Sigma ":??",
    ChoiceConstant ":@@+",
    DescriptionConstant ":@@-",
    EqualConstant ":@=",
    /// A non-classical connective: its name, applied to its parameters.
    LongConnective ":{}",
    Box ":[.]",
    Diamond ":<.>",
    Brace ":{.}",
    Circle ":(.)",
    Subrole ":subrole",
    Source ":source",
    Info ":info",
}

impl Operator {
    pub fn spelling(self) -> &'static str {
        &self.keyword()[1..]
    }

    /// Whether it joins two formulae.
    pub fn is_binary_connective(self) -> bool {
        use Operator::*;
        matches!(self, Or | And | Implies | Iff | ImpliedBy | Xor | Nor | Nand)
    }
}
