//! Reducing a script of SMT-LIB in its typed form, where the sort of each term and the users of each name are known.

mod commands;
mod definitions;
mod draft;
mod rebuild;
mod shape;
mod spellings;
mod terms;
mod values;

use self::draft::{Draft, Edit};
use self::terms::Sweep;
use super::search::Search;
use super::{Pace, Step};
use crate::diagnostic::Result;
use crate::pipeline::Input;
use crate::problem::Problem;

/// How the `let`s of a script are treated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lets {
    /// A term is a graph, in which any subterm can take the place of one above it. Printing binds what is shared.
    Dissolved,
    Kept,
}

/// One round of all the steps. It tells whether the bug has survived printing.
pub fn reduce(search: &mut Search, pace: Pace) -> Result<bool> {
    let input = Input::bytes("", [search.best(), b"\n"].concat());
    let Ok((problem, _)) = Problem::read(input, search.original.options.clone()) else { return Ok(false) };
    let Ok(mut draft) = Draft::new(problem, search.best()) else { return Ok(false) };
    search.step = Step::Printing;
    let is_dissolved = pace != Pace::Literal && search.restate(&mut draft, Edit::Print(Lets::Dissolved))?;
    if !is_dissolved && !search.restate(&mut draft, Edit::Print(Lets::Kept))? {
        return Ok(false);
    }
    commands::drop_headers(search, &mut draft)?;
    let mut sweep = Sweep::new(pace);
    loop {
        commands::drop_commands(search, &mut draft)?;
        definitions::inline(search, &mut draft)?;
        definitions::solve_equations(search, &mut draft)?;
        terms::fix_constants(search, &mut draft)?;
        if !sweep.run(search, &mut draft)? {
            break;
        }
    }
    commands::drop_settings(search, &mut draft)?;
    Ok(true)
}
