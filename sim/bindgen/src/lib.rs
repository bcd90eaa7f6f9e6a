//! Stands in for bindgen 0.32 in the build script of simavr-sys.
//!
//! That bindgen writes invalid names under libclang 18 and later. mumhors uses a few functions and one
//! struct of simavr, so this asks the C compiler for the struct's layout and needs no libclang. The
//! names are those that bindgen gives, so `mumhors-sim` compiles with either.
//!
//! Only what that one build script calls is here. It runs in the folder of simavr-sys.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fmt, io};

const SIMAVR: &str = "simavr/simavr";
const NEEDS: &str = "building simavr needs a C compiler, make and libelf's headers; \
                     on Debian and Ubuntu, install build-essential and libelf-dev";

/// Takes bindgen's options, and needs none of them.
pub struct Builder;

/// The Rust source of the bindings.
pub struct Bindings(String);

/// Where the build script begins.
pub fn builder() -> Builder {
    Builder
}

impl Builder {
    /// Ignored: `bindings.c` names its header.
    pub fn header(self, _path: String) -> Self {
        self
    }

    /// Ignored: only what `bindings.c` names is bound.
    pub fn blacklist_type(self, _name: &str) -> Self {
        self
    }

    /// Builds simavr's library, and the bindings to it.
    ///
    /// # Errors
    /// If a tool is missing or fails. What it printed is in the build's log.
    pub fn generate(self) -> io::Result<Bindings> {
        // simavr is built where Cargo unpacked it, and all of a user's builds share that folder.
        let turn = File::open("Cargo.toml")?;
        drop(turn.lock());
        build_library()?;
        skip_later_make();
        print_bindings().map(Bindings)
    }
}

impl Bindings {
    /// Writes them.
    ///
    /// # Errors
    /// If the file cannot be written.
    pub fn write_to_file(&self, path: impl AsRef<Path>) -> io::Result<()> {
        fs::write(path, &self.0)
    }
}

impl fmt::Display for Bindings {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

fn build_library() -> io::Result<()> {
    let machine = run(compiler().arg("-dumpmachine"))?;
    let library = format!("obj-{}/libsimavr.a", machine.trim());
    for goal in ["obj", "config", &library] {
        let mut make = Command::new("make");
        // simavr asks for -Werror, and each new compiler has new warnings.
        make.args(["-C", SIMAVR, goal]).env("CFLAGS", "-w");
        make.env("MAKEFLAGS", env::var_os("CARGO_MAKEFLAGS").unwrap_or_default());
        run(&mut make)?;
    }
    Ok(())
}

/// The build script goes on to make simavr's tests and examples, and ignores whether that worked.
/// With `-q`, make builds nothing.
#[allow(unsafe_code)]
fn skip_later_make() {
    // SAFETY: the build script has one thread, so nothing reads the environment meanwhile.
    unsafe { env::set_var("MAKEFLAGS", "-q") };
}

fn print_bindings() -> io::Result<String> {
    let out = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    let (source, program) = (out.join("bindings.c"), out.join("print-bindings"));
    fs::write(&source, include_str!("bindings.c"))?;
    run(compiler().arg(format!("-I{SIMAVR}/sim")).arg(&source).arg("-o").arg(&program))?;
    Ok(run(&mut Command::new(program))? + include_str!("declarations.rs.in"))
}

/// The one that make uses. `CC` may have several words, such as `ccache gcc`.
fn compiler() -> Command {
    let line = env::var("CC").unwrap_or_default();
    let mut words = line.split_whitespace();
    let mut command = Command::new(words.next().unwrap_or("cc"));
    command.args(words);
    command
}

/// Returns what it printed.
fn run(command: &mut Command) -> io::Result<String> {
    let name = command.get_program().display().to_string();
    let failed = |cause: &dyn fmt::Display| io::Error::other(format!("{name}: {cause}; {NEEDS}"));
    let output = command.output().map_err(|cause| failed(&cause))?;
    eprint!("{}", String::from_utf8_lossy(&output.stderr));
    if !output.status.success() {
        return Err(failed(&output.status));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into())
}
