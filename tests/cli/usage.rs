//! Bad input, and the habits of a good command.

use crate::harness::{Outcome, Scratch};

#[test]
fn a_near_miss_is_answered_with_the_mend() {
    let scratch = Scratch::new();
    for (line, words) in [
        ("sweep --t 1000", "t must be a power of two from 8 to 65536; try 1024"),
        ("sweep --rt 1..1e12", "at most 100000"),
        ("sweep --k 1..500 --rt 1..256", "a grid holds at most"),
        ("sweep --trials 0", "trials must be from 1"),
        ("sweep --trials 1e12", "trials must be from 1"),
        ("sweep --messages 0", "messages must be from 1"),
        ("sweep --rt 2 --rows 5 --messages 165", "sign from 1 to 164"),
        ("keygen --rt 2 --rows 5 --messages 0 --secret s --public p", "sign from 1 to 164"),
        ("sweep --k 0.5", "not a whole number"),
        ("solve --risk 1e-200", "at least 1e-100"),
        ("tail --precision 100", "from 0 to 1"),
        ("sweep --threads 1e6", "at most 1024"),
        ("sweep --engine count", "counts"),
        ("solve --alpha 1", "below 1"),
        ("solve --alpha nan", "from 0 to 1"),
        ("sweep --shard 4/4", "try 0/4 to 3/4"),
        ("sweep --shard 3", "such as 0/8"),
        ("sweep --precision 5", "try 5%"),
        ("sweep --png", "needs --out"),
        ("sweep --trials 3e6 --out d", "at most 100000 points and 20000000 trials"),
        ("tail --messages 2^35", "use predict"),
        ("tail --trials 5", "at least 200 samples"),
        ("security --backlog 0", "at least 1"),
        ("security --k 100", "at most 64"),
        ("recommend --ram lots", "such as 2048"),
        ("channel --drop 2", "try 2%"),
        ("channel --trials 1", "from 2 to"),
        ("report nowhere", "holds no results"),
        ("merge nowhere", "check the path"),
        ("vectors --master-key-hex abc", "64 hexadecimal digits"),
    ] {
        scratch.refuses(line, words);
    }
}

#[test]
fn files_that_are_not_ours_stay() {
    let scratch = Scratch::new();
    for name in ["trials.csv", "summary.csv", "manifest.json", "report.html", "plots/key-loss.svg"]
    {
        let dir = name.replace(['.', '/'], "-");
        scratch.write(&format!("{dir}/{name}"), "mine");
        scratch.refuses(&format!("sweep --rt 3 --rows 20 --out {dir}"), "choose another directory");
        assert_eq!(scratch.read(&format!("{dir}/{name}")), "mine");
    }
}

#[cfg(not(feature = "avr"))]
#[test]
fn avr_says_how_to_get_the_feature() {
    Scratch::new().refuses("avr", "--features avr");
}

#[test]
fn every_command_has_help_with_examples_and_completions() {
    let scratch = Scratch::new();
    let help = scratch.ok("--help").stdout;
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<_> = listed
        .filter_map(|line| line[2..].split(' ').next())
        .filter(|name| !["", "help"].contains(name))
        .collect();
    assert!(commands.len() > 10);
    let completions = scratch.ok("completions zsh").stdout;
    for command in commands {
        assert!(
            scratch
                .ok(&format!("{command} --help"))
                .stdout
                .contains(&format!("Examples:\n  mumhors {command}"))
        );
        assert!(completions.contains(command));
    }
    let version = concat!("mumhors ", env!("CARGO_PKG_VERSION"));
    assert_eq!(scratch.ok("-V").stdout, format!("{version}\n"));
    assert_eq!(
        scratch.ok("--version").stdout,
        format!("{version} (commit {})\n", env!("MUMHORS_COMMIT"))
    );
}

#[test]
fn quiet_is_quiet_and_no_color_is_plain() {
    let scratch = Scratch::new();
    assert_eq!(scratch.ok("sweep --t 16,64 --k 12 --rt 3 --rows 9 --quiet --out d").stderr, "");
    let help = |variable| {
        Outcome::of(
            scratch
                .command("--help")
                .env_remove("NO_COLOR")
                .env("CLICOLOR_FORCE", "1")
                .env(variable, "1"),
        )
        .stdout
    };
    assert!(help("OTHER").contains('\x1b') && !help("NO_COLOR").contains('\x1b'));
}

#[test]
fn a_closed_pipe_is_no_error_and_loses_nothing() {
    let scratch = Scratch::new();
    for line in ["sweep --rt 3 --rows 9 --out d", "completions bash", "--help"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let status =
            scratch.command(line).stdout(writer.try_clone().unwrap()).stderr(writer).status();
        assert!(status.unwrap().success(), "{line}");
    }
    assert!(scratch.path("d/report.html").exists());
}

/// `scripts/test --full` runs the bare `scripts/run` itself, and the commands of the guides.
#[test]
fn the_readmes_commands_print_and_draw_what_it_shows() {
    const README: &str = include_str!("../../README.md");
    let scratch = Scratch::new();
    let lines = README.lines().filter_map(|line| line.strip_prefix("scripts/run "));
    let commands =
        lines.map(|line| line.split('#').next().unwrap().trim()).filter(|line| !line.is_empty());
    let runs = commands.filter(|line| cfg!(feature = "avr") || !line.starts_with("avr"));
    let printed: Vec<String> = runs.map(|line| scratch.ok(line).stdout).collect();
    let blocks = README.split("```text\n").skip(1).map(|rest| rest.split("```").next().unwrap());
    assert_eq!(blocks.clone().count(), 3);
    for (block, printed) in blocks.zip(&printed) {
        for shown in block.lines() {
            assert!(printed.lines().any(|line| line == shown), "{shown}\n{printed}");
        }
    }
    let drawn = scratch.read("study/plots/utilization.svg");
    assert!(drawn.contains("utilization"));
    let shown = include_str!("../../docs/utilization.svg");
    assert_eq!(drawn.lines().count(), shown.lines().count(), "run scripts/dev/measure");
    for (drawn, shown) in drawn.lines().zip(shown.lines()) {
        assert_eq!(drawn, shown, "run scripts/dev/measure");
    }
}
