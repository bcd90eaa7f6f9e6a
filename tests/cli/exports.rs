//! No export replaces a stored table, a key or an input, by any path or link.

use std::os::unix::fs::symlink;

use crate::harness::Scratch;

fn study() -> Scratch {
    let scratch = Scratch::new();
    scratch.write("points.csv", "t,k,rt,notes\n64,8,2,a\n64,8,3,b\n");
    scratch.ok("sweep --points points.csv --rows 40 --trials 2 --out s");
    scratch.ok("security --backlog 1,2 --out s");
    scratch.ok("keygen --t 64 --k 8 --rt 2 --rows 4 --secret secret --public public");
    scratch
}

#[test]
fn nothing_of_value_is_replaced_by_any_name() {
    let scratch = study();
    let kept = [
        "s/trials.csv",
        "s/security.csv",
        "s/occupancy.csv",
        "s/manifest.json",
        "points.csv",
        "secret",
        "public",
    ];
    for (at, file) in kept.iter().enumerate() {
        let before = scratch.bytes(file);
        for extension in ["csv", "svg", "pdf", "png"] {
            let [soft, hard] = ["soft", "hard"].map(|kind| format!("{kind}{at}.{extension}"));
            symlink(file, scratch.path(&soft)).unwrap();
            std::fs::hard_link(scratch.path(file), scratch.path(&hard)).unwrap();
            for name in [&soft, &hard] {
                scratch.refuses(&format!("report s --plot security --to {name}"), "--to");
            }
        }
        if file.ends_with(".csv") {
            scratch.refuses(&format!("report s --plot utilization --to s/../{file}"), "--to");
        }
        assert_eq!(scratch.bytes(file), before, "{file}");
    }
    scratch.write("key.svg", scratch.bytes("secret"));
    scratch.refuses("report s --plot security --to key.svg", "stays");
    // A later command would find its table's name taken.
    scratch.refuses("report s --plot security --to s/tail.csv", "keeps one of its tables");
}

#[test]
fn an_earlier_export_of_any_plot_is_replaced() {
    let scratch = study();
    scratch.ok("sweep --t 32,64 --k 4,8 --rt 2,3 --rows 40 --trials 2 --out s");
    let plots = scratch.files("s/plots").into_keys().map(|name| name.into_string().unwrap());
    for name in plots.filter_map(|file| file.strip_suffix(".csv").map(String::from)) {
        for _ in 0..2 {
            scratch.ok(&format!("report s --plot {name} --to out.csv"));
        }
        assert_eq!(scratch.read("out.csv"), scratch.read(&format!("s/plots/{name}.csv")));
    }
    scratch.write("figures/a.svg", "a draft");
    symlink("figures/a.svg", scratch.path("a.svg")).unwrap();
    scratch.ok("report s --plot security --to a.svg");
    assert!(scratch.read("figures/a.svg").contains("<svg"));
}

#[test]
fn the_plots_of_a_report_replace_no_table_through_a_link() {
    for (link, target) in [("s/plots/security.csv", "../security.csv"), ("s/plots", ".")] {
        let scratch = study();
        let before = scratch.read("s/security.csv");
        std::fs::rename(scratch.path(link), scratch.path("moved")).unwrap();
        symlink(target, scratch.path(link)).unwrap();
        scratch.refuses("report s", "remove the link");
        assert_eq!(scratch.read("s/security.csv"), before);
    }
}
