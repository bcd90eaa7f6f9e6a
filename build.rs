//! Notes the commit that is being built, for `--version` and the manifest.

use std::path::Path;
use std::process::Command;

/// A change in these can change a result.
const SOURCES: [&str; 8] = [
    "Cargo.lock",
    "analysis/src",
    "firmware/protocol",
    "keys/src",
    "reports/src",
    "scheme/src",
    "sim/src",
    "src",
];

fn git(words: &[&str]) -> Option<String> {
    let output = Command::new("git").arg("--no-optional-locks").args(words).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().into())
}

fn of_checkout() -> Option<String> {
    // Without this, Git would answer for whatever repository the source was unpacked in.
    Path::new(".git").exists().then_some(())?;
    let moves = ["HEAD", "logs/HEAD"].map(|name| git(&["rev-parse", "--git-path", name]));
    let watched = moves.iter().flatten().map(String::as_str).chain(SOURCES);
    for path in watched.filter(|path| Path::new(path).exists()) {
        println!("cargo::rerun-if-changed={path}");
    }
    let changes = git(&[&["status", "--porcelain", "--"][..], &SOURCES].concat())?;
    Some(
        git(&["rev-parse", "--short=12", "HEAD"])?
            + if changes.is_empty() { "" } else { "-modified" },
    )
}

/// `cargo package` writes this file.
fn of_package() -> Option<String> {
    let info = std::fs::read_to_string(".cargo_vcs_info.json").ok()?;
    Some(info.split('"').skip_while(|&word| word != "sha1").nth(2)?.get(..12)?.into())
}

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    println!(
        "cargo::rustc-env=MUMHORS_COMMIT={}",
        of_checkout().or_else(of_package).unwrap_or("unknown".into())
    );
}
