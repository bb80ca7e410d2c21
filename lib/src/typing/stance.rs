//! The polarity of a subformula and the quantifiers above it, which tell whether a quantifier over types
//! can be moved to the front.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stance {
    is_negated: bool,
    /// Whether a universal would be at the top once in prenex form.
    frees_universal: bool,
    frees_existential: bool,
}

/// What a variable over types is to the assertion that it stands in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prenex {
    /// The assertion holds for every type.
    Parameter,
    /// It holds for one, of which nothing else is known.
    Witness,
}

impl Stance {
    pub const ASSERTED: Stance = Stance { is_negated: false, frees_universal: true, frees_existential: true };
    /// A goal that is refuted together with others has no parameters: "for some type" cannot be said of it.
    pub const CONJECTURED: Stance =
        Stance { is_negated: true, frees_universal: false, frees_existential: true };
    /// Under an equivalence, or within a term.
    pub const NEITHER: Stance =
        Stance { is_negated: false, frees_universal: false, frees_existential: false };

    #[inline(always)]
    pub fn negated(self) -> Stance {
        Stance { is_negated: !self.is_negated, ..self }
    }

    /// What a quantifier over types that stands here makes of its variable, if it can be moved out.
    pub fn prenex(self, is_forall: bool) -> Option<Prenex> {
        match is_forall != self.is_negated {
            true => self.frees_universal.then_some(Prenex::Parameter),
            false => self.frees_existential.then_some(Prenex::Witness),
        }
    }

    /// The stance under a quantifier that stands here.
    #[inline(always)]
    pub fn under(mut self, is_forall: bool, is_over_types: bool) -> Stance {
        let is_universal = is_forall != self.is_negated;
        self.frees_universal &= is_universal || is_over_types;
        self.frees_existential &= !is_universal;
        self
    }
}
