//! An error is data, and a user's text in it stays as it was.

use mumhors::{Action, ErrorKind, Recommend, Sweep};

use crate::harness::Scratch;

#[test]
fn the_change_that_an_error_suggests_mends_it() {
    let scratch = Scratch::new();
    let sweep = Sweep::new().rt([3]).rows(9).trials(2).out(scratch.path("d"));
    sweep.clone().seed(5).run().unwrap();
    let error = sweep.run().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::File);
    let change = error.changes().next().unwrap();
    assert_eq!((change.action(), change.input(), change.value()), (Action::Set, "seed", Some("5")));

    let needs = Recommend::new().messages(1000);
    let error = needs.clone().ram(100).run().unwrap_err();
    let ram = error.changes().find(|change| change.input() == "ram").unwrap();
    needs.ram(ram.value().unwrap().parse().unwrap()).run().unwrap();

    let error = Sweep::new().t([1000]).run().unwrap_err();
    assert_eq!((error.kind(), error.input()), (ErrorKind::Request, Some("t")));
}

#[test]
fn words_of_our_own_errors_are_only_text_in_a_users_value() {
    let scratch = Scratch::new();
    for words in ["has the seed", "has the engine", "holds no trials", "`rows`", "--rt 3"] {
        let error = Sweep::new().workload(words).run().unwrap_err();
        assert_eq!((error.kind(), error.changes().count()), (ErrorKind::Request, 0));
        assert!(error.to_string().contains(words), "{error}");

        let quoted = format!("{words:?}");
        scratch.shell(&format!("mumhors sweep --workload='{words}'")).assert_failed(2, &quoted);
        let dir = format!("./a {words}");
        scratch.shell(&format!("mumhors merge '{dir}'")).assert_failed(2, &dir);
        scratch.write("points.csv", format!("t,k,rt\n64,8,{words}\n"));
        scratch.refuses("sweep --points points.csv", &quoted);
    }
}
