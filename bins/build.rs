//! Links a release build statically on GNU/Linux, if the static C library is installed.
//!
//! That halves a run on a small file, and lets the tools run on an older system. Cargo can ask for it only together
//! with `--target`, so a plain `cargo build` or `cargo install` would go without. The linker is therefore given a
//! folder in which each shared library that the standard library names is a script that leads to the static one.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

const LIBRARIES: [&str; 7] = ["c", "m", "dl", "rt", "util", "pthread", "gcc_s"];
const ARCHIVES: [&str; 8] =
    ["libc.a", "libm.a", "libdl.a", "librt.a", "libutil.a", "libpthread.a", "libgcc_eh.a", "libgcc.a"];

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    println!("cargo::rerun-if-env-changed=DL_LINK");
    let variable = |name: &str| env::var(name).unwrap_or_default();
    let is_wanted = variable("PROFILE") == "release"
        && variable("DL_LINK") != "dynamic"
        && variable("TARGET") == variable("HOST")
        && variable("TARGET").ends_with("-linux-gnu")
        && !variable("CARGO_CFG_TARGET_FEATURE").contains("crt-static");
    if !is_wanted || !ARCHIVES.into_iter().all(is_installed) {
        return Ok(());
    }
    let folder = PathBuf::from(variable("OUT_DIR"));
    let script = format!("GROUP({})", ARCHIVES.map(|archive| format!("-l:{archive}")).join(" "));
    for library in LIBRARIES {
        fs::write(folder.join(format!("lib{library}.so")), &script)?;
    }
    // At a fixed address, no pointer in the tables has to be relocated at the start.
    for argument in [&format!("-L{}", folder.display()), "-static", "-no-pie"] {
        println!("cargo::rustc-link-arg-bins={argument}");
    }
    Ok(())
}

/// The C compiler gives the bare name of a file that it does not find.
fn is_installed(archive: &str) -> bool {
    let found = Command::new("cc").arg(format!("-print-file-name={archive}")).output();
    found.is_ok_and(|found| Path::new(String::from_utf8_lossy(&found.stdout).trim()).is_absolute())
}
