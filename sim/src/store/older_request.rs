//! Versions up to 0.1.2 stored only a run's command line. This reads it, by the flags that they had.

use super::{Given, Obstacle, Request, Run};

const SWITCHES: [&str; 6] = ["png", "pdf", "bare", "flash", "json", "quiet"];
/// The flags that changed only what was printed.
const OF_PRINTING: [&str; 4] = ["json", "quiet", "format", "columns"];

impl Request {
    pub(super) fn of_older(run: &Run) -> Self {
        let mut request = Self::parse(&run.command_line);
        let is_given = |input: &Given| request.given.iter().any(|given| given.name == input.name);
        let mut defaults = Self::parse(&run.spelled_out).given;
        defaults.retain(|input| !is_given(input));
        request.defaults = defaults;

        let has = |name| request.value(name).is_some();
        let is_of_file = |workload: &str| workload.to_lowercase().starts_with("file:");
        let obstacles = [
            (has("port"), Obstacle::Board),
            (has("image"), Obstacle::Image),
            (!request.own_rules.is_empty(), Obstacle::OwnRule),
            (has("points") && run.points.is_none(), Obstacle::Points),
            (request.value("workload").is_some_and(is_of_file), Obstacle::Readings),
        ];
        Self {
            obstacle: obstacles.into_iter().find_map(|(applies, why)| applies.then_some(why)),
            is_open_ended: request.question == "tail"
                || request.question == "sweep" && has("precision"),
            ..request
        }
    }

    fn parse(command_line: &[String]) -> Self {
        let (mut request, mut words) = (Self::default(), command_line.iter().skip(1));
        while let Some(word) = words.next() {
            match word.strip_prefix("--") {
                Some("") => request.operands.extend(words.by_ref().cloned()),
                Some(flag) => match flag.split_once('=') {
                    Some((name, value)) => request.add(name, Some(value.into())),
                    None if SWITCHES.contains(&flag) => request.add(flag, None),
                    None => request.add(flag, words.next().cloned()),
                },
                None if word == "-q" => {}
                None if request.question.is_empty() => request.question = word.clone(),
                None => request.operands.push(word.clone()),
            }
        }
        request
    }

    fn add(&mut self, flag: &str, value: Option<String>) {
        let is_built_in =
            |rule: &str| ["fewest", "oldest"].iter().any(|it| it.eq_ignore_ascii_case(rule));
        match value {
            _ if OF_PRINTING.contains(&flag) => {}
            Some(rule) if flag == "evict" && !rule.split(',').all(is_built_in) => {
                self.own_rules.push(rule)
            }
            _ => self.given.push(Given { name: flag.replace('-', "_"), value }),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(line: &str) -> Request {
        Request::of_older(&Run::starting(line.split(' ').map(String::from).collect()))
    }

    #[test]
    fn a_value_is_never_taken_for_a_flag_or_the_command() {
        let request =
            read("mumhors -q --format csv sweep --pdf --title tail --row-keys=8 --out --port");
        assert_eq!(
            (&*request.question, request.is_open_ended, request.obstacle),
            ("sweep", false, None)
        );
        let words: Vec<_> = request.given.iter().flat_map(Given::words).collect();
        assert_eq!(words.join(" "), "--pdf --title tail --row-keys 8 --out=--port");
    }

    #[test]
    fn each_obstacle_is_found() {
        for (flags, obstacle) in [
            ("avr --port auto", Some(Obstacle::Board)),
            ("avr --image=a.hex", Some(Obstacle::Image)),
            ("sweep --evict oldest --evict=spill", Some(Obstacle::OwnRule)),
            ("sweep --evict Oldest,fewest", None),
            ("tail --points p.csv", Some(Obstacle::Points)),
            ("sweep --workload FILE:x", Some(Obstacle::Readings)),
        ] {
            assert_eq!(read(&format!("mumhors {flags}")).obstacle, obstacle, "{flags}");
        }
    }
}
