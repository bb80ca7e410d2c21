//! The tokens of both languages. Each language's lexicon says which of them it has.

use crate::source::Extent;

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub extent: Extent,
}

impl Token {
    pub const UNREAD: Token = Token { kind: TokenKind::Unread, extent: Extent { start: 0, end: 0 } };
}

macro_rules! tokens {
    (words { $($word:ident $letters:literal,)* } marks { $($mark:ident $signs:literal,)* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum TokenKind {
            /// A name that is a simple symbol of SMT-LIB too.
            Name,
            /// A name with an apostrophe in it.
            PrimedName,
            /// A name between apostrophes.
            QuotedName,
            Integer,
            Fraction,
            Quotation,
            EndOfInput,
            /// In the place of a token that nothing has asked for yet.
            Unread,
            $($word,)*
            $($mark,)*
        }

        impl TokenKind {
            /// The word that `text` is in a language that reserves it, or else `Name`.
            #[inline(always)]
            pub fn of_word(text: &[u8]) -> TokenKind {
                match text {
                    $($letters => TokenKind::$word,)*
                    _ => TokenKind::Name,
                }
            }

            /// It is empty unless the token is a word or a mark.
            #[inline(always)]
            pub fn spelling(self) -> &'static [u8] {
                match self {
                    $(TokenKind::$word => $letters,)*
                    $(TokenKind::$mark => $signs,)*
                    _ => b"",
                }
            }
        }
    };
}

tokens! {
    words {
        Ac b"ac", And b"and", Assert b"assert", Axiom b"axiom", Bitv b"bitv", Bool b"bool",
        CaseSplit b"case_split", Check b"check", CheckSat b"check_sat", CheckValid b"check_valid", Cut b"cut",
        Data b"data", Def b"def", Distinct b"distinct", Else b"else", End b"end", Exists b"exists",
        Extends b"extends", False b"false", Forall b"forall", Fun b"fun", Function b"function", Goal b"goal",
        If b"if", In b"in", Include b"include", Int b"int", Lemma b"lemma", Let b"let", Logic b"logic",
        Match b"match", Not b"not", Of b"of", Or b"or", Pi b"pi", Predicate b"predicate", Prop b"prop",
        Real b"real", Rewrite b"rewrite", Rewriting b"rewriting", Then b"then", Theory b"theory", True b"true",
        Type b"type", Unit b"unit", Val b"val", Void b"void", Where b"where", With b"with", Xor b"xor",
    }
    marks {
        Open b"(", Close b")", OpenBracket b"[", CloseBracket b"]", OpenBrace b"{", CloseBrace b"}", Comma b",",
        Semicolon b";", Colon b":", ColonEqual b":=", Dot b".", Equal b"=", FatArrow b"=>", BangEqual b"!=",
        LessGreater b"<>", Less b"<", LessEqual b"<=", Greater b">", GreaterEqual b">=", Arrow b"->",
        LeftArrow b"<-", TwoWayArrow b"<->", TwoWayFatArrow b"<=>", BarArrow b"|->", Plus b"+", Minus b"-",
        Star b"*", StarStar b"**", StarStarDot b"**.", Slash b"/", Percent b"%", Bar b"|", BarBar b"||",
        Ampersands b"&&", Tilde b"~", Underscore b"_", Apostrophe b"'", At b"@", Hash b"#", Caret b"^",
        Question b"?",
    }
}
