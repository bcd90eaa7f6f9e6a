//! Runs the binary in a scratch directory.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use rand::SeedableRng;
use rand_xoshiro::Xoshiro256PlusPlus;
use serde_json::Value;

pub(crate) struct Scratch {
    dir: tempfile::TempDir,
    /// For every command.
    pub(crate) environment: Vec<(&'static str, OsString)>,
}

pub(crate) struct Outcome {
    pub(crate) status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Scratch {
    pub(crate) fn new() -> Self {
        Self { dir: tempfile::tempdir().unwrap(), environment: Vec::new() }
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.dir.path().join(name)
    }

    pub(crate) fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap_or_else(|cause| panic!("{name}: {cause}"))
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    /// `line` is split at spaces.
    pub(crate) fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_mumhors"));
        command.args(line.split_whitespace()).current_dir(self.dir.path()).stdin(Stdio::null());
        command.envs(self.environment.clone());
        command
    }

    /// Runs it as if the disk were full once a file has this many 512-byte blocks.
    pub(crate) fn run_with_room(&self, blocks: u32, line: &str) -> Outcome {
        self.shell(&format!("trap '' XFSZ; ulimit -f {blocks}; mumhors {line}"))
    }

    /// A shell script, in which `mumhors` runs the binary, and `$0` is its path.
    pub(crate) fn shell(&self, script: &str) -> Outcome {
        let script = format!("mumhors() {{ \"$0\" \"$@\"; }}; {script}");
        Outcome::of(
            Command::new("sh")
                .args(["-c", &script, env!("CARGO_BIN_EXE_mumhors")])
                .current_dir(self.dir.path()),
        )
    }

    pub(crate) fn spawn(&self, line: &str) -> Child {
        self.in_foreground(line).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap()
    }

    /// As a terminal would start it. A background job, as these tests may be, ignores Ctrl-C and
    /// hands that on.
    #[allow(unsafe_code)]
    pub(crate) fn in_foreground(&self, line: &str) -> Command {
        let mut command = self.command(line);
        // SAFETY: `signal` is async-signal-safe, and the default action needs no handler.
        unsafe {
            command.pre_exec(|| {
                libc::signal(libc::SIGINT, libc::SIG_DFL);
                Ok(())
            });
        }
        command
    }

    pub(crate) fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap_or_default()
    }

    /// Copies in the files of a directory under `tests/samples`.
    pub(crate) fn copy_sample(&self, name: &str) {
        self.copy_from_repo(&format!("tests/samples/{name}"), name);
    }

    pub(crate) fn copy_from_repo(&self, directory: &str, name: &str) {
        let source = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join(directory);
        for file in source.read_dir().unwrap().flatten() {
            self.write(
                &format!("{name}/{}", file.file_name().display()),
                std::fs::read(file.path()).unwrap(),
            );
        }
    }

    /// The name and the content of every file at the top of a directory.
    pub(crate) fn files(&self, dir: &str) -> BTreeMap<OsString, Vec<u8>> {
        let entries = self.path(dir).read_dir().unwrap().flatten();
        entries
            .map(|file| (file.file_name(), std::fs::read(file.path()).unwrap_or_default()))
            .collect()
    }

    pub(crate) fn run(&self, line: &str) -> Outcome {
        Outcome::of(&mut self.command(line))
    }

    #[track_caller]
    pub(crate) fn ok(&self, line: &str) -> Outcome {
        let outcome = self.run(line);
        assert_eq!(outcome.status, Some(0), "{line}: {}", outcome.stderr);
        outcome
    }

    #[track_caller]
    pub(crate) fn json(&self, line: &str) -> Vec<Value> {
        let rows: Vec<Value> =
            serde_json::from_str(&self.ok(&format!("{line} --json")).stdout).unwrap();
        let is_flat = |row: &Value| {
            row.as_object().unwrap().values().all(|v| !v.is_object() && !v.is_array())
        };
        assert!(rows.iter().all(is_flat), "{line}");
        rows
    }

    #[track_caller]
    pub(crate) fn refuses(&self, line: &str, words: &str) {
        self.run(line).assert_failed(2, words);
    }
}

impl Outcome {
    pub(crate) fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code(),
            stdout: text(output.stdout),
            stderr: text(output.stderr),
        }
    }

    #[track_caller]
    pub(crate) fn assert_failed(&self, status: i32, words: &str) {
        assert!(
            self.status == Some(status) && self.stderr.contains(words),
            "{:?}: {}",
            self.status,
            self.stderr
        );
    }
}

#[track_caller]
pub(crate) fn number(row: &Value, field: &str) -> f64 {
    row[field].as_f64().unwrap_or_else(|| panic!("no number {field} in {row}"))
}

pub(crate) fn wait_until(is_so: impl Fn() -> bool) {
    let mut tries =
        (0..60_000).inspect(|_| std::thread::sleep(std::time::Duration::from_millis(1)));
    assert!(tries.any(|_| is_so()));
}

/// The text with its wrapped lines joined.
pub(crate) fn unwrapped(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Both ends and the port's name. No child inherits them, or closing one would not unplug it.
#[cfg(unix)]
pub(crate) fn pseudo_terminal() -> (std::fs::File, std::fs::File, String) {
    use rustix::pty::{self, OpenptFlags};
    use rustix::termios;

    let board =
        pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY | OpenptFlags::CLOEXEC).unwrap();
    pty::grantpt(&board).and(pty::unlockpt(&board)).unwrap();
    rustix::io::ioctl_fionbio(&board, true).unwrap();
    let port = pty::ptsname(&board, []).unwrap().into_string().unwrap();
    let host_side = std::fs::File::open(&port).unwrap();
    let mut mode = termios::tcgetattr(&host_side).unwrap();
    mode.make_raw();
    termios::tcsetattr(&host_side, termios::OptionalActions::Now, &mode).unwrap();
    (board.into(), host_side, port)
}

/// A generator for each case: `usual` of them, or more in step with the wider check's points.
pub(crate) fn cases(usual: u64) -> impl Iterator<Item = Xoshiro256PlusPlus> {
    let setting =
        |name, default| std::env::var(name).map_or(default, |n| n.parse::<u64>().unwrap());
    let (first, count) =
        (setting("CROSS_CHECK_SEED", 0), usual * setting("CROSS_CHECK_POINTS", 300) / 300);
    (first..first + count).map(Xoshiro256PlusPlus::seed_from_u64)
}
