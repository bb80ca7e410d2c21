//! A real client: Neovim, set up as the manual says.

use std::process::{Command, Stdio};

use crate::support::{read, search_path};

#[test]
fn neovim_edits_a_script() {
    let manual = read("man/dl-lsp.1");
    let (_, example) = manual.split_once(".Ss Neovim").unwrap().1.split_once(".Bd -literal\n").unwrap();
    let folder = tempfile::tempdir().unwrap();
    let write = |name, text: &str| std::fs::write(folder.path().join(name), text).unwrap();
    write("init.lua", example.split_once(".Ed").unwrap().0);
    write("session.lua", include_str!("session.lua"));
    write(
        "p.smt2",
        "(set-logic ALL)\r\n(declare-const |😀| Int)(declare-const a Int)\r\n(assert (> (* |😀| a) b))\r\n",
    );
    let output = Command::new("nvim")
        .args([
            "--headless",
            "-n",
            "-i",
            "NONE",
            "-u",
            "init.lua",
            "p.smt2",
            "-c",
            "luafile session.lua",
            "-c",
            "qall!",
        ])
        .current_dir(folder.path())
        .env("PATH", search_path())
        .envs(
            ["XDG_CACHE_HOME", "XDG_STATE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"]
                .map(|name| (name, folder.path())),
        )
        .stdin(Stdio::null())
        .output()
        .unwrap();
    let expected = "unbound-id at b))\na : Int\n(set-logic QF_NIA)\n\
        (declare-const |😀| Int)(declare-const |é 1| Int)\n(assert (> (* |😀| |é 1|) 0))\n";
    assert_eq!(
        String::from_utf8_lossy(&output.stdout),
        expected,
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
}
