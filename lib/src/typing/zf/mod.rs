//! Not written yet.

pub fn typer() -> Box<dyn super::Typer> {
    unimplemented!()
}
