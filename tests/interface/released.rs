// Written by scripts/dev/pin-interface, for the releases up to 7c6b373. Do not edit.

// mumhors::ANY_BACKLOG
const _: u64 = mumhors::ANY_BACKLOG;

// mumhors::Action
const _: () = { fn f(value: &mumhors::Action) { match value { mumhors::Action::Add {  } => {  } mumhors::Action::Set {  } => {  } mumhors::Action::Raise {  } => {  } mumhors::Action::Lower {  } => {  } mumhors::Action::Remove {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors::Action) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Action) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Action) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Action) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Action) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Action) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Action) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Action) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Action) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::Action) -> impl std::cmp::Eq { value } };

// mumhors::Attack
const _: () = { fn f(value: &mumhors::Attack) { let mumhors::Attack { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Attack, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Attack { <mumhors::Attack>::t(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Attack { <mumhors::Attack>::k(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Attack { <mumhors::Attack>::rt(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: impl std::iter::IntoIterator<Item = mumhors::Variant>) -> mumhors::Attack { <mumhors::Attack>::variant(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Attack { <mumhors::Attack>::history(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: u64) -> mumhors::Attack { <mumhors::Attack>::seed(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: u64) -> mumhors::Attack { <mumhors::Attack>::threads(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: mumhors::Mcu) -> mumhors::Attack { <mumhors::Attack>::chip(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Attack { <mumhors::Attack>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: bool) -> mumhors::Attack { <mumhors::Attack>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: bool) -> mumhors::Attack { <mumhors::Attack>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: bool) -> mumhors::Attack { <mumhors::Attack>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: &str) -> mumhors::Attack { <mumhors::Attack>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::Attack { <mumhors::Attack>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Attack) -> mumhors::Result<std::vec::Vec<mumhors::rows::AttackTrial>> { <mumhors::Attack>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Attack, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::AttackTrial>> { <mumhors::Attack>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Attack { <mumhors::Attack>::backlog(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: u64) -> mumhors::Attack { <mumhors::Attack>::rows(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: u64) -> mumhors::Attack { <mumhors::Attack>::messages(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: u64) -> mumhors::Attack { <mumhors::Attack>::reset_every(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: mumhors::HashName) -> mumhors::Attack { <mumhors::Attack>::hash(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: u64) -> mumhors::Attack { <mumhors::Attack>::attempts(a0, a1) } };
const _: () = { fn f(a0: mumhors::Attack, a1: impl std::iter::IntoIterator<Item = mumhors::AttackName>) -> mumhors::Attack { <mumhors::Attack>::attack(a0, a1) } };
const _: () = { fn f(value: mumhors::Attack) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Attack) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Attack) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Attack) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Attack) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Attack) -> impl std::default::Default { value } };

// mumhors::AttackName
const _: () = { fn f(value: &mumhors::AttackName) { match value { mumhors::AttackName::OneTarget {  } => {  } mumhors::AttackName::Table {  } => {  } mumhors::AttackName::ChosenMessage {  } => {  } mumhors::AttackName::Backlog {  } => {  } mumhors::AttackName::ChosenBacklog {  } => {  } mumhors::AttackName::Resets {  } => {  } mumhors::AttackName::Paper {  } => {  } mumhors::AttackName::SecondChance {  } => {  } mumhors::AttackName::Alias {  } => {  } mumhors::AttackName::PartialCollision {  } => {  } mumhors::AttackName::MadeUpHistory {  } => {  } _ => {} } } };
const _: () = { fn f() { let _: &[mumhors::AttackName] = <mumhors::AttackName>::EVERY; } };
const _: () = { fn f() { let _: [mumhors::AttackName; 9] = <mumhors::AttackName>::ALL; } };
const _: () = { fn f(a0: mumhors::AttackName) -> &'static str { <mumhors::AttackName>::name(a0) } };
const _: () = { fn f(a0: mumhors::AttackName, a1: mumhors_scheme::Params, a2: u64, a3: mumhors_analysis::Deployment) { <mumhors::AttackName>::sized(a0, a1, a2, a3); } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::cmp::Ord { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::AttackName) -> impl serde::de::Deserialize<'de> { value } };

// mumhors::Avr
const _: () = { fn f(value: &mumhors::Avr) { let mumhors::Avr { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Avr, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Avr { <mumhors::Avr>::t(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Avr { <mumhors::Avr>::k(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Avr { <mumhors::Avr>::rt(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Avr { <mumhors::Avr>::messages(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: u64) -> mumhors::Avr { <mumhors::Avr>::rows(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Avr { <mumhors::Avr>::points(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: mumhors::Variant) -> mumhors::Avr { <mumhors::Avr>::variant(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: u64) -> mumhors::Avr { <mumhors::Avr>::history(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: u64) -> mumhors::Avr { <mumhors::Avr>::seed(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: mumhors::Mcu) -> mumhors::Avr { <mumhors::Avr>::chip(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: u64) -> mumhors::Avr { <mumhors::Avr>::rows_per_store(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: f64) -> mumhors::Avr { <mumhors::Avr>::nj_per_cycle(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: f64) -> mumhors::Avr { <mumhors::Avr>::uj_per_bit(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: f64) -> mumhors::Avr { <mumhors::Avr>::battery_joules(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Avr { <mumhors::Avr>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: bool) -> mumhors::Avr { <mumhors::Avr>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: bool) -> mumhors::Avr { <mumhors::Avr>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: bool) -> mumhors::Avr { <mumhors::Avr>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: &str) -> mumhors::Avr { <mumhors::Avr>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::Avr { <mumhors::Avr>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Avr) -> mumhors::Result<std::vec::Vec<mumhors::rows::AvrSummary>> { <mumhors::Avr>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Avr, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::AvrSummary>> { <mumhors::Avr>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: u64) -> mumhors::Avr { <mumhors::Avr>::reset_every(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: u64) -> mumhors::Avr { <mumhors::Avr>::signings(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: &str) -> mumhors::Avr { <mumhors::Avr>::master_key_hex(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Avr { <mumhors::Avr>::image(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: &str) -> mumhors::Avr { <mumhors::Avr>::port(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: bool) -> mumhors::Avr { <mumhors::Avr>::flash(a0, a1) } };
const _: () = { fn f(a0: mumhors::Avr, a1: f64) -> mumhors::Avr { <mumhors::Avr>::reset_delay(a0, a1) } };
const _: () = { fn f(value: mumhors::Avr) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Avr) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Avr) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Avr) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Avr) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Avr) -> impl std::default::Default { value } };

// mumhors::Backend
const _: () = { fn f(value: &mumhors::Backend) { let mumhors::Backend { .. } = value;  } };
const _: () = { fn f() { let _: mumhors::Backend = <mumhors::Backend>::PORTABLE; } };
const _: () = { fn f() -> impl std::iter::Iterator<Item = mumhors::Backend> { <mumhors::Backend>::faulty() } };
const _: () = { fn f(a0: mumhors::Backend) -> &'static str { <mumhors::Backend>::name(a0) } };
const _: () = { fn f() -> impl std::iter::Iterator<Item = mumhors::Backend> { <mumhors::Backend>::available() } };
const _: () = { fn f() -> mumhors::Backend { <mumhors::Backend>::fastest() } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl mumhors_scheme::Select<Word = u64> { value } };

// mumhors::Change
const _: () = { fn f(value: &mumhors::Change) { let mumhors::Change { .. } = value;  } };
const _: () = { fn f<'this>(a0: &'this mumhors::Change) -> mumhors::Action { <mumhors::Change>::action(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Change) -> &'static str { <mumhors::Change>::input(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Change) -> std::option::Option<&'this str> { <mumhors::Change>::value(a0) } };
const _: () = { fn f(value: mumhors::Change) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Change) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Change) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Change) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Change) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Change) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Change) -> impl std::fmt::Debug { value } };

// mumhors::Channel
const _: () = { fn f(value: &mumhors::Channel) { let mumhors::Channel { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Channel, a1: u64) -> mumhors::Channel { <mumhors::Channel>::t(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: u64) -> mumhors::Channel { <mumhors::Channel>::k(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: u64) -> mumhors::Channel { <mumhors::Channel>::rt(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: u64) -> mumhors::Channel { <mumhors::Channel>::messages(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: u64) -> mumhors::Channel { <mumhors::Channel>::rows(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = mumhors::Variant>) -> mumhors::Channel { <mumhors::Channel>::variant(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Channel { <mumhors::Channel>::history(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: u64) -> mumhors::Channel { <mumhors::Channel>::seed(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: u64) -> mumhors::Channel { <mumhors::Channel>::threads(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: mumhors::Mcu) -> mumhors::Channel { <mumhors::Channel>::chip(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Channel { <mumhors::Channel>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: bool) -> mumhors::Channel { <mumhors::Channel>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: bool) -> mumhors::Channel { <mumhors::Channel>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: bool) -> mumhors::Channel { <mumhors::Channel>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: &str) -> mumhors::Channel { <mumhors::Channel>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::Channel { <mumhors::Channel>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Channel) -> mumhors::Result<std::vec::Vec<mumhors::rows::ChannelSummary>> { <mumhors::Channel>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Channel, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::ChannelSummary>> { <mumhors::Channel>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = mumhors::Policy>) -> mumhors::Channel { <mumhors::Channel>::verifier(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Channel { <mumhors::Channel>::reset_every(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: u64) -> mumhors::Channel { <mumhors::Channel>::packets(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: u64) -> mumhors::Channel { <mumhors::Channel>::trials(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = f64>) -> mumhors::Channel { <mumhors::Channel>::corrupt_signature(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = f64>) -> mumhors::Channel { <mumhors::Channel>::corrupt_message(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = f64>) -> mumhors::Channel { <mumhors::Channel>::drop(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = f64>) -> mumhors::Channel { <mumhors::Channel>::burst(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = f64>) -> mumhors::Channel { <mumhors::Channel>::duplicate(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = f64>) -> mumhors::Channel { <mumhors::Channel>::reorder(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = f64>) -> mumhors::Channel { <mumhors::Channel>::junk(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: impl std::iter::IntoIterator<Item = f64>) -> mumhors::Channel { <mumhors::Channel>::power_loss(a0, a1) } };
const _: () = { fn f(a0: mumhors::Channel, a1: f64) -> mumhors::Channel { <mumhors::Channel>::burst_length(a0, a1) } };
const _: () = { fn f(value: mumhors::Channel) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Channel) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Channel) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Channel) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Channel) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Channel) -> impl std::default::Default { value } };

// mumhors::Costs
const _: () = { fn f(value: &mumhors::Costs) { let mumhors::Costs { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Costs, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Costs { <mumhors::Costs>::t(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Costs { <mumhors::Costs>::k(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Costs { <mumhors::Costs>::rt(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Costs { <mumhors::Costs>::messages(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: u64) -> mumhors::Costs { <mumhors::Costs>::rows(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Costs { <mumhors::Costs>::points(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: mumhors::Variant) -> mumhors::Costs { <mumhors::Costs>::variant(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: u64) -> mumhors::Costs { <mumhors::Costs>::history(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: u64) -> mumhors::Costs { <mumhors::Costs>::power_cuts(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: u64) -> mumhors::Costs { <mumhors::Costs>::restarts(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: u64) -> mumhors::Costs { <mumhors::Costs>::reset_every(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: mumhors::Mcu) -> mumhors::Costs { <mumhors::Costs>::chip(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: u64) -> mumhors::Costs { <mumhors::Costs>::rows_per_store(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: f64) -> mumhors::Costs { <mumhors::Costs>::nj_per_cycle(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: f64) -> mumhors::Costs { <mumhors::Costs>::uj_per_bit(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: f64) -> mumhors::Costs { <mumhors::Costs>::battery_joules(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Costs { <mumhors::Costs>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: bool) -> mumhors::Costs { <mumhors::Costs>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: bool) -> mumhors::Costs { <mumhors::Costs>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: bool) -> mumhors::Costs { <mumhors::Costs>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: &str) -> mumhors::Costs { <mumhors::Costs>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::Costs { <mumhors::Costs>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Costs) -> mumhors::Result<std::vec::Vec<mumhors::rows::Costs>> { <mumhors::Costs>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Costs, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::Costs>> { <mumhors::Costs>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::Costs, a1: f64) -> mumhors::Costs { <mumhors::Costs>::cycles(a0, a1) } };
const _: () = { fn f(value: mumhors::Costs) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Costs) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Costs) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Costs) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Costs) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Costs) -> impl std::default::Default { value } };

// mumhors::Engine
const _: () = { fn f(value: &mumhors::Engine) { match value { mumhors::Engine::Bitmap {  } => {  } mumhors::Engine::Counts {  } => {  } mumhors::Engine::Signer {  } => {  } } const _: () = assert!(mumhors::Engine::Bitmap as u8 == 0); const _: () = assert!(mumhors::Engine::Counts as u8 == 1); const _: () = assert!(mumhors::Engine::Signer as u8 == 2); } };
const _: () = { fn f() { let _: [mumhors::Engine; 3] = <mumhors::Engine>::ALL; } };
const _: () = { fn f(a0: mumhors::Engine) -> &'static str { <mumhors::Engine>::name(a0) } };
const _: () = { fn f(a0: mumhors::Engine, a1: mumhors_scheme::Params) -> std::result::Result<(), mumhors_scheme::ParamsError> { <mumhors::Engine>::check(a0, a1) } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::cmp::Ord { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::Engine) -> impl serde::de::Deserialize<'de> { value } };

// mumhors::Error
const _: () = { fn f(value: &mumhors::Error) { let mumhors::Error { .. } = value;  } };
const _: () = { fn f<'this>(a0: &'this mumhors::Error) -> mumhors::ErrorKind { <mumhors::Error>::kind(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Error) -> impl std::iter::Iterator<Item = &'this mumhors::Change> { <mumhors::Error>::changes(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Error) -> bool { <mumhors::Error>::needs_all_changes(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Error) -> std::option::Option<&'static str> { <mumhors::Error>::input(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Error) -> std::option::Option<&'this std::path::Path> { <mumhors::Error>::path(a0) } };
const _: () = { fn f(value: mumhors::Error) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Error) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Error) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Error) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Error) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Error) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Error) -> impl std::convert::From<mumhors_sim::Error> { value } };
const _: () = { fn f(value: mumhors::Error) -> impl std::fmt::Display { value } };
const _: () = { fn f(value: mumhors::Error) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Error) -> impl std::error::Error { value } };

// mumhors::ErrorKind
const _: () = { fn f(value: &mumhors::ErrorKind) { match value { mumhors::ErrorKind::Request {  } => {  } mumhors::ErrorKind::NothingFits {  } => {  } mumhors::ErrorKind::File {  } => {  } mumhors::ErrorKind::Io { 0: f0 } => { let _: *const std::io::ErrorKind = f0; } mumhors::ErrorKind::Board {  } => {  } mumhors::ErrorKind::Check {  } => {  } mumhors::ErrorKind::Stopped {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors::ErrorKind) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::ErrorKind) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::ErrorKind) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::ErrorKind) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::ErrorKind) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::ErrorKind) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::ErrorKind) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::ErrorKind) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::ErrorKind) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::ErrorKind) -> impl std::cmp::Eq { value } };

// mumhors::Evict
const _: () = { fn f(value: &mumhors::Evict) { match value { mumhors::Evict::Fewest {  } => {  } mumhors::Evict::Oldest {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors::Evict) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Evict) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Evict) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Evict) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Evict) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Evict) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Evict) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Evict) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Evict) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::Evict) -> impl std::cmp::Eq { value } };

// mumhors::HashName
const _: () = { fn f(value: &mumhors::HashName) { match value { mumhors::HashName::Blake2b {  } => {  } mumhors::HashName::Blake2s {  } => {  } } const _: () = assert!(mumhors::HashName::Blake2b as u8 == 0); const _: () = assert!(mumhors::HashName::Blake2s as u8 == 1); } };
const _: () = { fn f() { let _: [mumhors::HashName; 2] = <mumhors::HashName>::ALL; } };
const _: () = { fn f(a0: mumhors::HashName) -> &'static str { <mumhors::HashName>::name(a0) } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::cmp::Eq { value } };

// mumhors::Mcu
const _: () = { fn f(value: &mumhors::Mcu) { match value { mumhors::Mcu::Atmega2560 {  } => {  } mumhors::Mcu::Atmega328p {  } => {  } _ => {} } } };
const _: () = { fn f() { let _: &[mumhors::Mcu] = <mumhors::Mcu>::ALL; } };
const _: () = { const fn f(a0: mumhors::Mcu) -> &'static str { <mumhors::Mcu>::name(a0) } };
const _: () = { fn f(a0: &str) -> std::option::Option<mumhors::Mcu> { <mumhors::Mcu>::from_name(a0) } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors::Mcu) -> impl std::cmp::Ord { value } };

// mumhors::Measure
const _: () = { fn f(value: &mumhors::Measure) { match value { mumhors::Measure::Classical {  } => {  } mumhors::Measure::Quantum {  } => {  } mumhors::Measure::Paper {  } => {  } _ => {} } } };
const _: () = { fn f() { let _: [mumhors::Measure; 3] = <mumhors::Measure>::ALL; } };
const _: () = { fn f(a0: mumhors::Measure) -> &'static str { <mumhors::Measure>::name(a0) } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::cmp::Eq { value } };

// mumhors::Merge
const _: () = { fn f(value: &mumhors::Merge) { let mumhors::Merge { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Merge, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Merge { <mumhors::Merge>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Merge, a1: bool) -> mumhors::Merge { <mumhors::Merge>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Merge, a1: bool) -> mumhors::Merge { <mumhors::Merge>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Merge, a1: bool) -> mumhors::Merge { <mumhors::Merge>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Merge, a1: &str) -> mumhors::Merge { <mumhors::Merge>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::Merge { <mumhors::Merge>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Merge) -> mumhors::Result<std::vec::Vec<mumhors::rows::Summary>> { <mumhors::Merge>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Merge, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::Summary>> { <mumhors::Merge>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::Merge, a1: impl std::iter::IntoIterator<Item = impl std::convert::AsRef<std::path::Path>>) -> mumhors::Merge { <mumhors::Merge>::inputs(a0, a1) } };
const _: () = { fn f(value: mumhors::Merge) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Merge) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Merge) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Merge) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Merge) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Merge) -> impl std::default::Default { value } };

// mumhors::Note
const _: () = { fn f(value: &mumhors::Note) { let mumhors::Note { .. } = value;  } };
const _: () = { fn f<'this>(a0: &'this mumhors::Note) -> mumhors::NoteKind { <mumhors::Note>::kind(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Note) -> impl std::iter::Iterator<Item = &'this mumhors::Change> { <mumhors::Note>::changes(a0) } };
const _: () = { fn f(value: mumhors::Note) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Note) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Note) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Note) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Note) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Note) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Note) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Note) -> impl std::fmt::Display { value } };

// mumhors::NoteKind
const _: () = { fn f(value: &mumhors::NoteKind) { match value { mumhors::NoteKind::Remark {  } => {  } mumhors::NoteKind::Skipped {  } => {  } mumhors::NoteKind::Caution {  } => {  } mumhors::NoteKind::Unfinished {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors::NoteKind) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::NoteKind) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::NoteKind) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::NoteKind) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::NoteKind) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::NoteKind) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::NoteKind) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::NoteKind) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::NoteKind) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::NoteKind) -> impl std::cmp::Eq { value } };

// mumhors::Observer
const _: () = { fn f<'this, This: mumhors::Observer>(a0: &'this This, a1: &str, a2: f64) { <This as mumhors::Observer>::progress(a0, a1, a2) } };
const _: () = { fn f<'this, This: mumhors::Observer>(a0: &'this This) { <This as mumhors::Observer>::stage_ended(a0) } };
const _: () = { fn f<'this, This: mumhors::Observer>(a0: &'this This, a1: &mumhors::Note) { <This as mumhors::Observer>::note(a0, a1) } };
const _: () = { fn f<'this, This: mumhors::Observer>(a0: &'this This) -> bool { <This as mumhors::Observer>::should_stop(a0) } };
const _: () = { fn f(_: &dyn mumhors::Observer) {  } };

// mumhors::Policy
const _: () = { fn f(value: &mumhors::Policy) { match value { mumhors::Policy::Strict {  } => {  } mumhors::Policy::Paper {  } => {  } mumhors::Policy::SecondChance {  } => {  } _ => {} } } };
const _: () = { fn f() { let _: [mumhors::Policy; 3] = <mumhors::Policy>::ALL; } };
const _: () = { fn f() { let _: u16 = <mumhors::Policy>::SPARE_DOUBTS; } };
const _: () = { fn f(a0: mumhors::Policy) -> &'static str { <mumhors::Policy>::name(a0) } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::cmp::Ord { value } };

// mumhors::PowerCuts
const _: () = { fn f(value: &mumhors::PowerCuts) { let mumhors::PowerCuts { .. } = value;  } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::PowerCuts { <mumhors::PowerCuts>::t(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::PowerCuts { <mumhors::PowerCuts>::k(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::PowerCuts { <mumhors::PowerCuts>::rt(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::PowerCuts { <mumhors::PowerCuts>::messages(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: u64) -> mumhors::PowerCuts { <mumhors::PowerCuts>::rows(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::PowerCuts { <mumhors::PowerCuts>::points(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: mumhors::Variant) -> mumhors::PowerCuts { <mumhors::PowerCuts>::variant(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: u64) -> mumhors::PowerCuts { <mumhors::PowerCuts>::history(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: u64) -> mumhors::PowerCuts { <mumhors::PowerCuts>::seed(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: mumhors::Mcu) -> mumhors::PowerCuts { <mumhors::PowerCuts>::chip(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: u64) -> mumhors::PowerCuts { <mumhors::PowerCuts>::rows_per_store(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::PowerCuts { <mumhors::PowerCuts>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: bool) -> mumhors::PowerCuts { <mumhors::PowerCuts>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: bool) -> mumhors::PowerCuts { <mumhors::PowerCuts>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: bool) -> mumhors::PowerCuts { <mumhors::PowerCuts>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: &str) -> mumhors::PowerCuts { <mumhors::PowerCuts>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::PowerCuts { <mumhors::PowerCuts>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::PowerCuts) -> mumhors::Result<std::vec::Vec<mumhors::rows::PowerCutSummary>> { <mumhors::PowerCuts>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::PowerCuts, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::PowerCutSummary>> { <mumhors::PowerCuts>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: u64) -> mumhors::PowerCuts { <mumhors::PowerCuts>::power_cuts(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: &str) -> mumhors::PowerCuts { <mumhors::PowerCuts>::master_key_hex(a0, a1) } };
const _: () = { fn f(a0: mumhors::PowerCuts, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::PowerCuts { <mumhors::PowerCuts>::image(a0, a1) } };
const _: () = { fn f(value: mumhors::PowerCuts) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::PowerCuts) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::PowerCuts) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::PowerCuts) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::PowerCuts) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::PowerCuts) -> impl std::default::Default { value } };

// mumhors::Predict
const _: () = { fn f(value: &mumhors::Predict) { let mumhors::Predict { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Predict, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Predict { <mumhors::Predict>::t(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Predict { <mumhors::Predict>::k(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Predict { <mumhors::Predict>::rt(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Predict { <mumhors::Predict>::messages(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: u64) -> mumhors::Predict { <mumhors::Predict>::rows(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Predict { <mumhors::Predict>::points(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: mumhors::Variant) -> mumhors::Predict { <mumhors::Predict>::variant(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: u64) -> mumhors::Predict { <mumhors::Predict>::history(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Predict { <mumhors::Predict>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: bool) -> mumhors::Predict { <mumhors::Predict>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: bool) -> mumhors::Predict { <mumhors::Predict>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: bool) -> mumhors::Predict { <mumhors::Predict>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Predict, a1: &str) -> mumhors::Predict { <mumhors::Predict>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::Predict { <mumhors::Predict>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Predict) -> mumhors::Result<std::vec::Vec<mumhors::rows::Prediction>> { <mumhors::Predict>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Predict, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::Prediction>> { <mumhors::Predict>::run_with(a0, a1) } };
const _: () = { fn f(value: mumhors::Predict) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Predict) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Predict) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Predict) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Predict) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Predict) -> impl std::default::Default { value } };

// mumhors::Recommend
const _: () = { fn f(value: &mumhors::Recommend) { let mumhors::Recommend { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Recommend, a1: u64) -> mumhors::Recommend { <mumhors::Recommend>::seed(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: u64) -> mumhors::Recommend { <mumhors::Recommend>::threads(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: u64) -> mumhors::Recommend { <mumhors::Recommend>::power_cuts(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: u64) -> mumhors::Recommend { <mumhors::Recommend>::restarts(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: u64) -> mumhors::Recommend { <mumhors::Recommend>::reset_every(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: f64) -> mumhors::Recommend { <mumhors::Recommend>::nj_per_cycle(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: f64) -> mumhors::Recommend { <mumhors::Recommend>::uj_per_bit(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: f64) -> mumhors::Recommend { <mumhors::Recommend>::battery_joules(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Recommend { <mumhors::Recommend>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: bool) -> mumhors::Recommend { <mumhors::Recommend>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: bool) -> mumhors::Recommend { <mumhors::Recommend>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: bool) -> mumhors::Recommend { <mumhors::Recommend>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: &str) -> mumhors::Recommend { <mumhors::Recommend>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::Recommend { <mumhors::Recommend>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Recommend) -> mumhors::Result<std::vec::Vec<mumhors::rows::Choice>> { <mumhors::Recommend>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Recommend, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::Choice>> { <mumhors::Recommend>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: f64) -> mumhors::Recommend { <mumhors::Recommend>::security(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: mumhors::Measure) -> mumhors::Recommend { <mumhors::Recommend>::measure(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: u64) -> mumhors::Recommend { <mumhors::Recommend>::backlog(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: mumhors::Variant) -> mumhors::Recommend { <mumhors::Recommend>::variant(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: f64) -> mumhors::Recommend { <mumhors::Recommend>::drop(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: f64) -> mumhors::Recommend { <mumhors::Recommend>::burst_length(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: u64) -> mumhors::Recommend { <mumhors::Recommend>::history(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: u64) -> mumhors::Recommend { <mumhors::Recommend>::messages(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: mumhors::Mcu) -> mumhors::Recommend { <mumhors::Recommend>::chip(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: u64) -> mumhors::Recommend { <mumhors::Recommend>::ram(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: u64) -> mumhors::Recommend { <mumhors::Recommend>::public_key(a0, a1) } };
const _: () = { fn f(a0: mumhors::Recommend, a1: f64) -> mumhors::Recommend { <mumhors::Recommend>::risk(a0, a1) } };
const _: () = { fn f(value: mumhors::Recommend) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Recommend) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Recommend) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Recommend) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Recommend) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Recommend) -> impl std::default::Default { value } };

// mumhors::Report
const _: () = { fn f(value: &mumhors::Report) { let mumhors::Report { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Report, a1: bool) -> mumhors::Report { <mumhors::Report>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Report, a1: bool) -> mumhors::Report { <mumhors::Report>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Report, a1: bool) -> mumhors::Report { <mumhors::Report>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Report, a1: &str) -> mumhors::Report { <mumhors::Report>::title(a0, a1) } };
const _: () = { fn f(a0: mumhors::Report, a1: f64) -> mumhors::Report { <mumhors::Report>::security(a0, a1) } };
const _: () = { fn f(a0: mumhors::Report, a1: &str) -> mumhors::Report { <mumhors::Report>::plot(a0, a1) } };
const _: () = { fn f(a0: mumhors::Report, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Report { <mumhors::Report>::to(a0, a1) } };
const _: () = { fn f() -> mumhors::Report { <mumhors::Report>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Report) -> mumhors::Result<std::vec::Vec<mumhors::rows::Summary>> { <mumhors::Report>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Report, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::Summary>> { <mumhors::Report>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::Report, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Report { <mumhors::Report>::dir(a0, a1) } };
const _: () = { fn f(a0: mumhors::Report, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Report { <mumhors::Report>::t(a0, a1) } };
const _: () = { fn f(a0: mumhors::Report, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Report { <mumhors::Report>::k(a0, a1) } };
const _: () = { fn f(a0: mumhors::Report, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Report { <mumhors::Report>::rt(a0, a1) } };
const _: () = { fn f(value: mumhors::Report) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Report) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Report) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Report) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Report) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Report) -> impl std::default::Default { value } };

// mumhors::Reproduce
const _: () = { fn f(value: &mumhors::Reproduce) { let mumhors::Reproduce { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Reproduce, a1: u64) -> mumhors::Reproduce { <mumhors::Reproduce>::seed(a0, a1) } };
const _: () = { fn f(a0: mumhors::Reproduce, a1: u64) -> mumhors::Reproduce { <mumhors::Reproduce>::threads(a0, a1) } };
const _: () = { fn f(a0: mumhors::Reproduce, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Reproduce { <mumhors::Reproduce>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Reproduce, a1: bool) -> mumhors::Reproduce { <mumhors::Reproduce>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Reproduce, a1: bool) -> mumhors::Reproduce { <mumhors::Reproduce>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Reproduce, a1: bool) -> mumhors::Reproduce { <mumhors::Reproduce>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Reproduce, a1: &str) -> mumhors::Reproduce { <mumhors::Reproduce>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::Reproduce { <mumhors::Reproduce>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Reproduce) -> mumhors::Result<std::vec::Vec<mumhors::rows::Claim>> { <mumhors::Reproduce>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Reproduce, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::Claim>> { <mumhors::Reproduce>::run_with(a0, a1) } };
const _: () = { fn f(value: mumhors::Reproduce) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Reproduce) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Reproduce) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Reproduce) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Reproduce) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Reproduce) -> impl std::default::Default { value } };

// mumhors::Result
const _: () = { fn f<T>(value: mumhors::Result<T>) { let _: std::result::Result<T, mumhors::Error> = value; } };

// mumhors::Security
const _: () = { fn f(value: &mumhors::Security) { let mumhors::Security { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Security, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Security { <mumhors::Security>::t(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Security { <mumhors::Security>::k(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Security { <mumhors::Security>::rt(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: impl std::iter::IntoIterator<Item = mumhors::Variant>) -> mumhors::Security { <mumhors::Security>::variant(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Security { <mumhors::Security>::history(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: u64) -> mumhors::Security { <mumhors::Security>::seed(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: u64) -> mumhors::Security { <mumhors::Security>::threads(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: mumhors::Mcu) -> mumhors::Security { <mumhors::Security>::chip(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Security { <mumhors::Security>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: bool) -> mumhors::Security { <mumhors::Security>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: bool) -> mumhors::Security { <mumhors::Security>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: bool) -> mumhors::Security { <mumhors::Security>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: &str) -> mumhors::Security { <mumhors::Security>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::Security { <mumhors::Security>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Security) -> mumhors::Result<std::vec::Vec<mumhors::rows::Security>> { <mumhors::Security>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Security, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::Security>> { <mumhors::Security>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Security { <mumhors::Security>::backlog(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: u64) -> mumhors::Security { <mumhors::Security>::rows(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: u64) -> mumhors::Security { <mumhors::Security>::messages(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: u64) -> mumhors::Security { <mumhors::Security>::reset_every(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: mumhors::HashName) -> mumhors::Security { <mumhors::Security>::hash(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: u64) -> mumhors::Security { <mumhors::Security>::attempts(a0, a1) } };
const _: () = { fn f(a0: mumhors::Security, a1: mumhors::Policy) -> mumhors::Security { <mumhors::Security>::verifier(a0, a1) } };
const _: () = { fn f(value: mumhors::Security) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Security) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Security) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Security) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Security) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Security) -> impl std::default::Default { value } };

// mumhors::Solve
const _: () = { fn f(value: &mumhors::Solve) { let mumhors::Solve { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Solve, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Solve { <mumhors::Solve>::t(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Solve { <mumhors::Solve>::k(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Solve { <mumhors::Solve>::messages(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: u64) -> mumhors::Solve { <mumhors::Solve>::rows(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: u64) -> mumhors::Solve { <mumhors::Solve>::seed(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: u64) -> mumhors::Solve { <mumhors::Solve>::threads(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Solve { <mumhors::Solve>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: bool) -> mumhors::Solve { <mumhors::Solve>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: bool) -> mumhors::Solve { <mumhors::Solve>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: bool) -> mumhors::Solve { <mumhors::Solve>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: &str) -> mumhors::Solve { <mumhors::Solve>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::Solve { <mumhors::Solve>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Solve) -> mumhors::Result<std::vec::Vec<mumhors::rows::SolverCheck>> { <mumhors::Solve>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Solve, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::SolverCheck>> { <mumhors::Solve>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: f64) -> mumhors::Solve { <mumhors::Solve>::risk(a0, a1) } };
const _: () = { fn f(a0: mumhors::Solve, a1: f64) -> mumhors::Solve { <mumhors::Solve>::alpha(a0, a1) } };
const _: () = { fn f(value: mumhors::Solve) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Solve) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Solve) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Solve) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Solve) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Solve) -> impl std::default::Default { value } };

// mumhors::Stored

// mumhors::Sweep
const _: () = { fn f(value: &mumhors::Sweep) { let mumhors::Sweep { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Sweep, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Sweep { <mumhors::Sweep>::row_keys(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: impl std::iter::IntoIterator<Item = mumhors::Evict>) -> mumhors::Sweep { <mumhors::Sweep>::evict(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: &str, a2: u32, a3: impl std::ops::Fn(&[u32]) -> std::vec::Vec<u32> + std::marker::Send + std::marker::Sync + 'static) -> mumhors::Sweep { <mumhors::Sweep>::evict_by(a0, a1, a2, a3) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Sweep { <mumhors::Sweep>::t(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Sweep { <mumhors::Sweep>::k(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Sweep { <mumhors::Sweep>::messages(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: u64) -> mumhors::Sweep { <mumhors::Sweep>::rows(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Sweep { <mumhors::Sweep>::points(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: mumhors::Variant) -> mumhors::Sweep { <mumhors::Sweep>::variant(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: u64) -> mumhors::Sweep { <mumhors::Sweep>::history(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: u64) -> mumhors::Sweep { <mumhors::Sweep>::seed(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: u64) -> mumhors::Sweep { <mumhors::Sweep>::threads(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Sweep { <mumhors::Sweep>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: bool) -> mumhors::Sweep { <mumhors::Sweep>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: bool) -> mumhors::Sweep { <mumhors::Sweep>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: bool) -> mumhors::Sweep { <mumhors::Sweep>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: &str) -> mumhors::Sweep { <mumhors::Sweep>::title(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: f64) -> mumhors::Sweep { <mumhors::Sweep>::security(a0, a1) } };
const _: () = { fn f() -> mumhors::Sweep { <mumhors::Sweep>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Sweep) -> mumhors::Result<std::vec::Vec<mumhors::rows::Summary>> { <mumhors::Sweep>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Sweep, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::Summary>> { <mumhors::Sweep>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Sweep { <mumhors::Sweep>::rt(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: &str) -> mumhors::Sweep { <mumhors::Sweep>::workload(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: u64) -> mumhors::Sweep { <mumhors::Sweep>::trials(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: f64) -> mumhors::Sweep { <mumhors::Sweep>::precision(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: &str) -> mumhors::Sweep { <mumhors::Sweep>::shard(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: mumhors::Engine) -> mumhors::Sweep { <mumhors::Sweep>::engine(a0, a1) } };
const _: () = { fn f(a0: mumhors::Sweep, a1: mumhors::Backend) -> mumhors::Sweep { <mumhors::Sweep>::backend(a0, a1) } };
const _: () = { fn f(value: mumhors::Sweep) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Sweep) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Sweep) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Sweep) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Sweep) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Sweep) -> impl std::default::Default { value } };

// mumhors::Tail
const _: () = { fn f(value: &mumhors::Tail) { let mumhors::Tail { .. } = value;  } };
const _: () = { fn f(a0: mumhors::Tail, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Tail { <mumhors::Tail>::t(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Tail { <mumhors::Tail>::k(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Tail { <mumhors::Tail>::rt(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: impl std::iter::IntoIterator<Item = u64>) -> mumhors::Tail { <mumhors::Tail>::messages(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: u64) -> mumhors::Tail { <mumhors::Tail>::rows(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Tail { <mumhors::Tail>::points(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: mumhors::Variant) -> mumhors::Tail { <mumhors::Tail>::variant(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: u64) -> mumhors::Tail { <mumhors::Tail>::history(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: u64) -> mumhors::Tail { <mumhors::Tail>::seed(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: u64) -> mumhors::Tail { <mumhors::Tail>::threads(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: impl std::convert::AsRef<std::path::Path>) -> mumhors::Tail { <mumhors::Tail>::out(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: bool) -> mumhors::Tail { <mumhors::Tail>::png(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: bool) -> mumhors::Tail { <mumhors::Tail>::pdf(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: bool) -> mumhors::Tail { <mumhors::Tail>::bare(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: &str) -> mumhors::Tail { <mumhors::Tail>::title(a0, a1) } };
const _: () = { fn f() -> mumhors::Tail { <mumhors::Tail>::new() } };
const _: () = { fn f<'this>(a0: &'this mumhors::Tail) -> mumhors::Result<std::vec::Vec<mumhors::rows::TailEstimate>> { <mumhors::Tail>::run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::Tail, a1: &dyn mumhors::Observer) -> mumhors::Result<std::vec::Vec<mumhors::rows::TailEstimate>> { <mumhors::Tail>::run_with(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: f64) -> mumhors::Tail { <mumhors::Tail>::precision(a0, a1) } };
const _: () = { fn f(a0: mumhors::Tail, a1: u64) -> mumhors::Tail { <mumhors::Tail>::trials(a0, a1) } };
const _: () = { fn f(value: mumhors::Tail) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Tail) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Tail) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Tail) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Tail) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Tail) -> impl std::default::Default { value } };

// mumhors::Variant
const _: () = { fn f(value: &mumhors::Variant) { match value { mumhors::Variant::Published {  } => {  } mumhors::Variant::Sealed {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors::Variant) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Variant) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Variant) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Variant) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Variant) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Variant) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Variant) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Variant) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Variant) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::Variant) -> impl std::cmp::Eq { value } };

// mumhors::load
const _: () = { fn f<Row: mumhors::Stored>(a0: impl std::convert::AsRef<std::path::Path>) -> mumhors::Result<std::vec::Vec<Row>> { mumhors::load::<Row>(a0) } };

// mumhors::rows::Alternative
const _: () = { fn f(value: &mumhors::rows::Alternative) { let mumhors::rows::Alternative { t: f0, k: f1, rows: f2, rt: f3, variant: f4, history: f5, chip: f6, messages_compared: f7, scheme: f8, value_bytes: f9, security_bits: f10, hashes: f11, cycles: f12, compute_mj: f13, send_mj: f14, packet_bytes: f15, ram_bytes: f16, public_key_bytes: f17, proves: f18, basis: f19, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const std::string::String = f4; let _: *const u8 = f5; let _: *const std::string::String = f6; let _: *const u64 = f7; let _: *const std::string::String = f8; let _: *const std::option::Option<u64> = f9; let _: *const std::option::Option<f64> = f10; let _: *const std::option::Option<f64> = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const f64 = f14; let _: *const u64 = f15; let _: *const std::option::Option<u64> = f16; let _: *const std::option::Option<f64> = f17; let _: *const std::string::String = f18; let _: *const std::string::String = f19; } };
const _: () = { fn f() { let _: &str = <mumhors::rows::Alternative>::WINTERNITZ_16; } };
const _: () = { fn f(a0: &mumhors::rows::Costs) -> std::vec::Vec<mumhors::rows::Alternative> { <mumhors::rows::Alternative>::all_for(a0) } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Alternative) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::AttackTrial
const _: () = { fn f(value: &mumhors::rows::AttackTrial) { let mumhors::rows::AttackTrial { t: f0, k: f1, attack: f2, variant: f3, backlog: f4, messages: f5, reset_every: f6, seed: f7, attempts: f8, forgeries: f9, hashes: f10, work: f11, work_lo: f12, work_hi: f13, formula_work: f14, sealed_bound_work: f15, aliases_refused: f16, formula_aliases: f17, rt: f18, history: f19, floor_work: f20, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const mumhors::AttackName = f2; let _: *const std::string::String = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; let _: *const f64 = f10; let _: *const std::option::Option<f64> = f11; let _: *const f64 = f12; let _: *const std::option::Option<f64> = f13; let _: *const std::option::Option<f64> = f14; let _: *const f64 = f15; let _: *const std::option::Option<u64> = f16; let _: *const std::option::Option<f64> = f17; let _: *const u16 = f18; let _: *const u8 = f19; let _: *const std::option::Option<f64> = f20; } };
const _: () = { fn f(a0: mumhors::AttackName, a1: (mumhors_scheme::Params, u64,), a2: mumhors_analysis::Deployment, a3: mumhors_analysis::Attempts, a4: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors::rows::AttackTrial> { <mumhors::rows::AttackTrial>::run(a0, a1, a2, a3, a4) } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::AttackTrial) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::AvrSummary
const _: () = { fn f(value: &mumhors::rows::AvrSummary) { let mumhors::rows::AvrSummary { t: f0, k: f1, rows: f2, rt: f3, source: f4, signings: f5, mismatches: f6, evictions: f7, exhausted: f8, stream_sha256: f9, sign_cycles_mean: f10, sign_cycles_min: f11, sign_cycles_max: f12, update_cycles_mean: f13, update_cycles_min: f14, update_cycles_max: f15, indices_cycles_mean: f16, indices_cycles_min: f17, indices_cycles_max: f18, lookup_cycles_mean: f19, lookup_cycles_min: f20, lookup_cycles_max: f21, derive_cycles_mean: f22, derive_cycles_min: f23, derive_cycles_max: f24, clear_cycles_mean: f25, clear_cycles_min: f26, clear_cycles_max: f27, refill_cycles_mean: f28, refill_cycles_min: f29, refill_cycles_max: f30, sign_ms: f31, update_ms: f32, sign_mj: f33, update_mj: f34, send_mj: f35, signatures_per_battery: f36, state_bytes: f37, stack_bytes: f38, signature_bytes: f39, flash_bytes: f40, simavr_sign_cycles_mean: f41, simavr_update_cycles_mean: f42, cycle_difference_mean: f43, cycle_difference_max: f44, variant: f45, history: f46, packet_bytes: f47, image_sha256: f48, compiler: f49, compiler_flags: f50, simulator: f51, stack_method: f52, nj_per_cycle: f53, uj_per_bit: f54, battery_joules: f55, chip: f56, ram_used_bytes: f57, store_cycles: f58, store_ms: f59, store_mj: f60, rows_per_store: f61, reset_every: f62, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const mumhors_sim::avr::Source = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const bool = f8; let _: *const std::string::String = f9; let _: *const f64 = f10; let _: *const u32 = f11; let _: *const u32 = f12; let _: *const f64 = f13; let _: *const u32 = f14; let _: *const u32 = f15; let _: *const f64 = f16; let _: *const u32 = f17; let _: *const u32 = f18; let _: *const f64 = f19; let _: *const u32 = f20; let _: *const u32 = f21; let _: *const f64 = f22; let _: *const u32 = f23; let _: *const u32 = f24; let _: *const f64 = f25; let _: *const u32 = f26; let _: *const u32 = f27; let _: *const f64 = f28; let _: *const u32 = f29; let _: *const u32 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const f64 = f33; let _: *const f64 = f34; let _: *const f64 = f35; let _: *const u64 = f36; let _: *const u32 = f37; let _: *const u32 = f38; let _: *const u32 = f39; let _: *const u32 = f40; let _: *const std::option::Option<f64> = f41; let _: *const std::option::Option<f64> = f42; let _: *const std::option::Option<f64> = f43; let _: *const std::option::Option<u32> = f44; let _: *const std::string::String = f45; let _: *const u8 = f46; let _: *const u32 = f47; let _: *const std::string::String = f48; let _: *const std::string::String = f49; let _: *const std::string::String = f50; let _: *const std::string::String = f51; let _: *const std::string::String = f52; let _: *const std::option::Option<f64> = f53; let _: *const std::option::Option<f64> = f54; let _: *const std::option::Option<f64> = f55; let _: *const std::string::String = f56; let _: *const std::option::Option<u32> = f57; let _: *const std::option::Option<f64> = f58; let _: *const std::option::Option<f64> = f59; let _: *const std::option::Option<f64> = f60; let _: *const std::option::Option<u16> = f61; let _: *const std::option::Option<u64> = f62; } };
const _: () = { fn f(a0: &mumhors_sim::avr::Check, a1: std::option::Option<&mumhors_sim::avr::Check>, a2: mumhors_analysis::Energy) -> mumhors::rows::AvrSummary { <mumhors::rows::AvrSummary>::new(a0, a1, a2) } };
const _: () = { fn f(a0: &mumhors_sim::avr::Check, a1: std::option::Option<&mumhors_sim::avr::Check>, a2: mumhors_analysis::Energy, a3: mumhors_analysis::Interruptions) -> mumhors::rows::AvrSummary { <mumhors::rows::AvrSummary>::storing(a0, a1, a2, a3) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::AvrSummary) -> [(f64, u32, u32,); 5] { <mumhors::rows::AvrSummary>::phases(a0) } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::AvrSummary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::ChannelSummary
const _: () = { fn f(value: &mumhors::rows::ChannelSummary) { let mumhors::rows::ChannelSummary { t: f0, k: f1, rows: f2, rt: f3, verifier: f4, reset_every: f5, corrupt_signature: f6, corrupt_message: f7, drop: f8, burst: f9, burst_length: f10, duplicate: f11, reorder: f12, junk: f13, power_loss: f14, packets: f15, seed: f16, trials: f17, arrived_share: f18, accepted_share: f19, accepted_share_lo: f20, accepted_share_hi: f21, recovery_signatures: f22, recovery_signatures_lo: f23, recovery_signatures_hi: f24, p_stuck: f25, p_stuck_lo: f26, p_stuck_hi: f27, reset_keys_per_signature: f28, reset_keys_per_signature_lo: f29, reset_keys_per_signature_hi: f30, altered: f31, forged_accepted: f32, replays_accepted: f33, sent: f34, variant: f35, history: f36, packet_bytes: f37, backlog_max: f38, bits_at_worst: f39, hash: f40, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const std::string::String = f4; let _: *const u64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const f64 = f14; let _: *const u64 = f15; let _: *const u64 = f16; let _: *const u64 = f17; let _: *const f64 = f18; let _: *const f64 = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const std::option::Option<f64> = f22; let _: *const std::option::Option<f64> = f23; let _: *const std::option::Option<f64> = f24; let _: *const f64 = f25; let _: *const f64 = f26; let _: *const f64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const u64 = f31; let _: *const u64 = f32; let _: *const u64 = f33; let _: *const std::option::Option<u64> = f34; let _: *const std::string::String = f35; let _: *const u8 = f36; let _: *const u64 = f37; let _: *const std::option::Option<u64> = f38; let _: *const std::option::Option<f64> = f39; let _: *const std::string::String = f40; } };
const _: () = { fn f(a0: &mumhors_sim::channel::Channel, a1: u64, a2: &[mumhors_sim::channel::Outcome]) -> mumhors::rows::ChannelSummary { <mumhors::rows::ChannelSummary>::new(a0, a1, a2) } };
const _: () = { fn f(a0: &mumhors_sim::channel::Channel, a1: mumhors_scheme::Variant, a2: u64, a3: &[mumhors_sim::channel::Outcome]) -> mumhors::rows::ChannelSummary { <mumhors::rows::ChannelSummary>::of(a0, a1, a2, a3) } };
const _: () = { fn f(a0: mumhors::rows::ChannelSummary, a1: mumhors::HashName) -> mumhors::rows::ChannelSummary { <mumhors::rows::ChannelSummary>::with_hash(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::ChannelSummary) -> [(&'static str, f64,); 8] { <mumhors::rows::ChannelSummary>::rates(a0) } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::ChannelSummary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::Choice
const _: () = { fn f(value: &mumhors::rows::Choice) { let mumhors::rows::Choice { t: f0, k: f1, rows: f2, rt: f3, messages: f4, recommended: f5, spare_rows: f6, ram_bytes: f7, bitmap_bytes: f8, signature_bytes: f9, public_key_bytes: f10, sign_cycles: f11, energy_mj: f12, signatures_per_battery: f13, backlog: f14, security_measure: f15, security_bits: f16, subset_bits: f17, subset_bits_quantum: f18, paper_bound_bits: f19, keys_lost_mean: f20, p_short: f21, reason: f22, confirmation: f23, flags: f24, variant: f25, history: f26, packet_bytes: f27, published_bits: f28, sealed_bits: f29, published_bits_quantum: f30, sealed_bits_quantum: f31, bits_at_backlog_2: f32, power_cuts: f33, reset_every: f34, nj_per_cycle: f35, uj_per_bit: f36, battery_joules: f37, any_backlog_bits: f38, security_assumes: f39, any_backlog_assumes: f40, best_attack_bits: f41, published_floor_bits: f42, published_floor_bits_quantum: f43, signed_at_least: f44, alternative: f45, chip: f46, ram_total_bytes: f47, flash_bytes: f48, rows_per_store: f49, store_cycles: f50, eeprom_writes: f51, energy_chip: f52, hash: f53, p_long_gap: f54, restarts: f55, asked_security: f56, asked_ram_bytes: f57, asked_public_key_bytes: f58, asked_risk: f59, simulated_lives: f60, simulated_short: f61, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const bool = f5; let _: *const u32 = f6; let _: *const u32 = f7; let _: *const u32 = f8; let _: *const u32 = f9; let _: *const u64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const u64 = f13; let _: *const u64 = f14; let _: *const std::string::String = f15; let _: *const f64 = f16; let _: *const f64 = f17; let _: *const f64 = f18; let _: *const f64 = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const std::string::String = f22; let _: *const std::string::String = f23; let _: *const std::string::String = f24; let _: *const std::string::String = f25; let _: *const u8 = f26; let _: *const u64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const u64 = f33; let _: *const u64 = f34; let _: *const std::option::Option<f64> = f35; let _: *const std::option::Option<f64> = f36; let _: *const std::option::Option<f64> = f37; let _: *const f64 = f38; let _: *const std::string::String = f39; let _: *const std::string::String = f40; let _: *const f64 = f41; let _: *const f64 = f42; let _: *const f64 = f43; let _: *const u64 = f44; let _: *const std::string::String = f45; let _: *const std::string::String = f46; let _: *const std::option::Option<u32> = f47; let _: *const std::option::Option<u32> = f48; let _: *const std::option::Option<u16> = f49; let _: *const std::option::Option<f64> = f50; let _: *const std::option::Option<u64> = f51; let _: *const std::string::String = f52; let _: *const std::string::String = f53; let _: *const std::option::Option<f64> = f54; let _: *const u64 = f55; let _: *const std::option::Option<f64> = f56; let _: *const std::option::Option<u64> = f57; let _: *const std::option::Option<u64> = f58; let _: *const std::option::Option<f64> = f59; let _: *const std::option::Option<u64> = f60; let _: *const std::option::Option<u64> = f61; } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Choice) -> f64 { <mumhors::rows::Choice>::classical_bits(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Choice, a1: u64) -> std::option::Option<f64> { <mumhors::rows::Choice>::bits_at(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Choice) -> std::vec::Vec<mumhors::rows::Alternative> { <mumhors::rows::Choice>::alternatives(a0) } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Choice) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::Claim
const _: () = { fn f(value: &mumhors::rows::Claim) { let mumhors::rows::Claim { claim: f0, paper: f1, ours: f2, verdict: f3, basis: f4, reason: f5, kind: f6, .. } = value; let _: *const std::string::String = f0; let _: *const f64 = f1; let _: *const f64 = f2; let _: *const mumhors_analysis::Verdict = f3; let _: *const mumhors_analysis::Basis = f4; let _: *const std::string::String = f5; let _: *const std::option::Option<mumhors_analysis::ClaimKind> = f6; } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Claim) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::Costs
const _: () = { fn f(value: &mumhors::rows::Costs) { let mumhors::rows::Costs { t: f0, k: f1, rows: f2, rt: f3, messages: f4, signature_bytes: f5, bitmap_bytes: f6, ram_bytes: f7, public_key_bytes: f8, sign_cycles: f9, update_cycles: f10, compute_mj: f11, send_mj: f12, energy_mj: f13, signatures_per_battery: f14, hors_public_key_bytes: f15, horse_chain_length: f16, horse_secret_key_bytes: f17, horse_small_secret_key_bytes: f18, horse_public_key_bytes: f19, variant: f20, history: f21, packet_bytes: f22, nj_per_cycle: f23, uj_per_bit: f24, battery_joules: f25, cycles: f26, chip: f27, store_cycles: f28, ram_total_bytes: f29, eeprom_writes: f30, rows_per_store: f31, power_cuts: f32, reset_every: f33, signed_at_least: f34, signatures_expected: f35, rows_any_messages: f36, rows_random_messages: f37, best_rows_per_store: f38, restarts: f39, check_cycles: f40, start_cycles: f41, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const u32 = f5; let _: *const u32 = f6; let _: *const u32 = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const u64 = f14; let _: *const f64 = f15; let _: *const u64 = f16; let _: *const f64 = f17; let _: *const u64 = f18; let _: *const u64 = f19; let _: *const std::string::String = f20; let _: *const u8 = f21; let _: *const u64 = f22; let _: *const std::option::Option<f64> = f23; let _: *const std::option::Option<f64> = f24; let _: *const std::option::Option<f64> = f25; let _: *const std::option::Option<f64> = f26; let _: *const std::string::String = f27; let _: *const std::option::Option<f64> = f28; let _: *const std::option::Option<u32> = f29; let _: *const std::option::Option<u64> = f30; let _: *const std::option::Option<u16> = f31; let _: *const std::option::Option<u64> = f32; let _: *const std::option::Option<u64> = f33; let _: *const u64 = f34; let _: *const u64 = f35; let _: *const std::option::Option<u32> = f36; let _: *const std::option::Option<u32> = f37; let _: *const std::option::Option<u16> = f38; let _: *const u64 = f39; let _: *const std::option::Option<f64> = f40; let _: *const f64 = f41; } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: mumhors_analysis::Energy, a2: std::option::Option<f64>) -> mumhors::rows::Costs { <mumhors::rows::Costs>::new(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: mumhors_scheme::Variant, a2: mumhors_analysis::Energy, a3: std::option::Option<f64>) -> mumhors::rows::Costs { <mumhors::rows::Costs>::of(a0, a1, a2, a3) } };
const _: () = { fn f(a0: mumhors_analysis::Target, a1: mumhors_sim::Point, a2: mumhors_scheme::Variant, a3: mumhors_analysis::Energy, a4: std::option::Option<f64>) -> mumhors::rows::Costs { <mumhors::rows::Costs>::on(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Costs) -> f64 { <mumhors::rows::Costs>::all_cycles(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Costs) -> u64 { <mumhors::rows::Costs>::messages_compared(a0) } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Costs) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::ModelError
const _: () = { fn f(value: &mumhors::rows::ModelError) { let mumhors::rows::ModelError { t: f0, k: f1, rows: f2, rt: f3, trials: f4, keys_lost_mean: f5, keys_lost_lo: f6, keys_lost_hi: f7, p_loss: f8, model_keys_lost_mean: f9, model_p_loss: f10, error: f11, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; } };
const _: () = { fn f(a0: &[mumhors::rows::Summary], a1: &[mumhors::rows::Prediction]) -> std::vec::Vec<mumhors::rows::ModelError> { <mumhors::rows::ModelError>::compare(a0, a1) } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::ModelError) -> impl serde::de::Deserialize<'de> { value } };

// mumhors::rows::PowerCutSummary
const _: () = { fn f(value: &mumhors::rows::PowerCutSummary) { let mumhors::rows::PowerCutSummary { t: f0, k: f1, rows: f2, rt: f3, variant: f4, history: f5, source: f6, seed: f7, power_cuts: f8, cuts_signing: f9, cuts_updating: f10, cuts_sending: f11, cuts_writing: f12, cuts_elsewhere: f13, keys: f14, signings: f15, partial_packets: f16, mismatches: f17, packets_rejected: f18, keys_revealed: f19, keys_reused: f20, keys_per_cut_mean: f21, keys_per_cut_max: f22, eeprom_writes_max: f23, eeprom_writes_ten_years: f24, eeprom_life_messages: f25, image_sha256: f26, compiler: f27, compiler_flags: f28, simulator: f29, chip: f30, rows_per_store: f31, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const std::string::String = f4; let _: *const u8 = f5; let _: *const mumhors_sim::avr::Source = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; let _: *const u64 = f10; let _: *const u64 = f11; let _: *const u64 = f12; let _: *const u64 = f13; let _: *const u64 = f14; let _: *const u64 = f15; let _: *const u64 = f16; let _: *const u64 = f17; let _: *const u64 = f18; let _: *const u64 = f19; let _: *const u64 = f20; let _: *const std::option::Option<f64> = f21; let _: *const std::option::Option<u64> = f22; let _: *const u64 = f23; let _: *const u64 = f24; let _: *const u64 = f25; let _: *const std::string::String = f26; let _: *const std::string::String = f27; let _: *const std::string::String = f28; let _: *const std::string::String = f29; let _: *const std::string::String = f30; let _: *const u16 = f31; } };
const _: () = { fn f(a0: &mumhors_sim::avr::CutTally) -> mumhors::rows::PowerCutSummary { <mumhors::rows::PowerCutSummary>::new(a0) } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::PowerCutSummary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::Prediction
const _: () = { fn f(value: &mumhors::rows::Prediction) { let mumhors::rows::Prediction { t: f0, k: f1, rows: f2, rt: f3, messages: f4, keys_lost_mean: f5, signed_mean: f6, utilization: f7, p_loss: f8, p_short: f9, rough: f10, signed_at_least: f11, can_sign: f12, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const bool = f10; let _: *const u64 = f11; let _: *const bool = f12; } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Prediction) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::Security
const _: () = { fn f(value: &mumhors::rows::Security) { let mumhors::rows::Security { t: f0, k: f1, backlog: f2, paper_bound_bits: f3, paper_hash_bits: f4, paper_index_bits: f5, paper_inversion_bits: f6, paper_subset_bits: f7, subset_chance: f8, subset_bits: f9, subset_bits_quantum: f10, signable: f11, attempts: f12, forgeries: f13, forged_share_lo: f14, forged_share_hi: f15, variant: f16, messages: f17, reset_every: f18, verifier: f19, one_target_bits: f20, table_bits: f21, chosen_message_bits: f22, chosen_backlog_bits: f23, run_length: f24, lost_run_bits: f25, sealed_lost_run_bits: f26, reset_bits: f27, paper_verifier_bits: f28, second_chance_bits: f29, alias_share: f30, published_bits: f31, sealed_bits: f32, security_bits: f33, nist_category: f34, withheld_to_forge: f35, withheld_to_forge_chosen: f36, rt: f37, history: f38, any_backlog_bits: f39, security_assumes: f40, any_backlog_assumes: f41, revealed_keys: f42, best_attack: f43, best_attack_bits: f44, published_floor_bits: f45, published_any_backlog_bits: f46, sealed_any_backlog_bits: f47, partial_collision_bits: f48, overheard_run_bits: f49, made_up_history_bits: f50, backlog_to_forge: f51, hash: f52, restored_state_bits: f53, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u64 = f2; let _: *const f64 = f3; let _: *const f64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const bool = f11; let _: *const std::option::Option<u64> = f12; let _: *const std::option::Option<u64> = f13; let _: *const std::option::Option<f64> = f14; let _: *const std::option::Option<f64> = f15; let _: *const std::string::String = f16; let _: *const u64 = f17; let _: *const u64 = f18; let _: *const std::string::String = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const f64 = f22; let _: *const f64 = f23; let _: *const u64 = f24; let _: *const f64 = f25; let _: *const f64 = f26; let _: *const f64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const f64 = f33; let _: *const std::option::Option<u8> = f34; let _: *const u64 = f35; let _: *const u64 = f36; let _: *const u16 = f37; let _: *const u8 = f38; let _: *const f64 = f39; let _: *const std::string::String = f40; let _: *const std::string::String = f41; let _: *const u64 = f42; let _: *const std::string::String = f43; let _: *const f64 = f44; let _: *const f64 = f45; let _: *const f64 = f46; let _: *const f64 = f47; let _: *const f64 = f48; let _: *const f64 = f49; let _: *const std::option::Option<f64> = f50; let _: *const std::option::Option<u64> = f51; let _: *const std::string::String = f52; let _: *const f64 = f53; } };
const _: () = { fn f() { let _: u16 = <mumhors::rows::Security>::MAX_K; } };
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64) -> mumhors::rows::Security { <mumhors::rows::Security>::new(a0, a1) } };
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64, a2: mumhors_analysis::Deployment) -> mumhors::rows::Security { <mumhors::rows::Security>::of(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors::rows::Security, a1: u64, a2: u64) -> mumhors::rows::Security { <mumhors::rows::Security>::with_simulation(a0, a1, a2) } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Security) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::SolverCheck
const _: () = { fn f(value: &mumhors::rows::SolverCheck) { let mumhors::rows::SolverCheck { t: f0, k: f1, alpha: f2, rt_load_t_minus_k: f3, rt_load_t: f4, precondition_margin: f5, note: f6, rows: f7, messages: f8, risk: f9, rt_all_signed: f10, rt_no_loss: f11, rt_rule: f12, rt_rule_unrounded: f13, rt_solver: f14, keys_lost_at_solver_rt: f15, messages_lost_at_solver_rt: f16, rough: f17, seed: f18, lives: f19, rt_all_signed_simulated: f20, rt_no_loss_simulated: f21, spare_keys: f22, rows_any_messages: f23, rt_with_spare_row: f24, can_sign: f25, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const f64 = f2; let _: *const std::option::Option<f64> = f3; let _: *const std::option::Option<f64> = f4; let _: *const std::option::Option<f64> = f5; let _: *const std::string::String = f6; let _: *const u32 = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const u16 = f10; let _: *const u16 = f11; let _: *const u16 = f12; let _: *const f64 = f13; let _: *const std::option::Option<u16> = f14; let _: *const std::option::Option<f64> = f15; let _: *const std::option::Option<f64> = f16; let _: *const bool = f17; let _: *const u64 = f18; let _: *const std::option::Option<u64> = f19; let _: *const std::option::Option<u16> = f20; let _: *const std::option::Option<u16> = f21; let _: *const u64 = f22; let _: *const u64 = f23; let _: *const std::option::Option<u16> = f24; let _: *const bool = f25; } };
const _: () = { fn f() { let _: f64 = <mumhors::rows::SolverCheck>::LEAST_RISK; } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: f64, a2: f64, a3: u64) -> mumhors_sim::Result<mumhors::rows::SolverCheck> { <mumhors::rows::SolverCheck>::new(a0, a1, a2, a3) } };
const _: () = { fn f(a0: mumhors::rows::SolverCheck) -> mumhors_sim::Result<mumhors::rows::SolverCheck> { <mumhors::rows::SolverCheck>::with_simulation(a0) } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::SolverCheck) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::Summary
const _: () = { fn f(value: &mumhors::rows::Summary) { let mumhors::rows::Summary { t: f0, k: f1, rows: f2, rt: f3, engine: f4, messages: f5, trials: f6, keys_lost_mean: f7, keys_lost_lo: f8, keys_lost_hi: f9, signed_mean: f10, utilization: f11, p_loss: f12, p_loss_lo: f13, p_loss_hi: f14, p_short: f15, p_short_lo: f16, p_short_hi: f17, bitmap_bytes: f18, public_key_bytes: f19, seed: f20, stopped_by: f21, trials_missing: f22, workload: f23, variant: f24, readings_digest: f25, keys_lost_median: f26, keys_lost_max: f27, signed_min: f28, signed_at_least: f29, can_sign: f30, readings: f31, readings_distinct: f32, row_keys: f33, evict: f34, extra_bytes: f35, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const mumhors::Engine = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const f64 = f14; let _: *const f64 = f15; let _: *const f64 = f16; let _: *const f64 = f17; let _: *const u32 = f18; let _: *const u64 = f19; let _: *const u64 = f20; let _: *const mumhors_sim::Stop = f21; let _: *const u64 = f22; let _: *const std::string::String = f23; let _: *const std::option::Option<std::string::String> = f24; let _: *const std::option::Option<std::string::String> = f25; let _: *const std::option::Option<f64> = f26; let _: *const std::option::Option<u64> = f27; let _: *const std::option::Option<u64> = f28; let _: *const u64 = f29; let _: *const bool = f30; let _: *const std::option::Option<usize> = f31; let _: *const std::option::Option<usize> = f32; let _: *const u32 = f33; let _: *const std::string::String = f34; let _: *const u32 = f35; } };
const _: () = { fn f(a0: mumhors::Engine, a1: u64, a2: &(mumhors_sim::Tally, mumhors_sim::Stop,)) -> mumhors::rows::Summary { <mumhors::rows::Summary>::new(a0, a1, a2) } };
const _: () = { fn f(a0: &mumhors_sim::Workload, a1: mumhors::Engine, a2: u64, a3: &(mumhors_sim::Tally, mumhors_sim::Stop,)) -> mumhors::rows::Summary { <mumhors::rows::Summary>::of(a0, a1, a2, a3) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Summary) -> std::option::Option<mumhors_sim::Point> { <mumhors::rows::Summary>::point(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Summary) -> bool { <mumhors::rows::Summary>::is_published(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Summary) -> std::option::Option<mumhors_sim::Workload> { <mumhors::rows::Summary>::parsed_workload(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Summary) -> bool { <mumhors::rows::Summary>::is_random(a0) } };
const _: () = { fn f(a0: mumhors::rows::Summary, a1: u64) -> mumhors::rows::Summary { <mumhors::rows::Summary>::out_of(a0, a1) } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Summary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl mumhors_sim::store::Record { value } };

// mumhors::rows::TailEstimate
const _: () = { fn f(value: &mumhors::rows::TailEstimate) { let mumhors::rows::TailEstimate { t: f0, k: f1, rows: f2, rt: f3, messages: f4, seed: f5, precision: f6, method: f7, samples: f8, p_loss: f9, p_loss_lo: f10, p_loss_hi: f11, precision_reached: f12, most_samples: f13, can_sign: f14, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const f64 = f6; let _: *const std::string::String = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const bool = f12; let _: *const std::option::Option<u64> = f13; let _: *const bool = f14; } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: mumhors_sim::Tail, a2: mumhors_sim::TailSamples) -> mumhors::rows::TailEstimate { <mumhors::rows::TailEstimate>::new(a0, a1, a2) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::TailEstimate) -> bool { <mumhors::rows::TailEstimate>::learned_nothing(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::TailEstimate, a1: mumhors_sim::Tail) -> bool { <mumhors::rows::TailEstimate>::is_result_of(a0, a1) } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::TailEstimate) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl mumhors_sim::store::Record { value } };

// mumhors_scheme::ALIAS_BYTES
const _: usize = mumhors_scheme::ALIAS_BYTES;

// mumhors_scheme::Accepted
const _: () = { fn f(value: &mumhors_scheme::Accepted) { let mumhors_scheme::Accepted { run: f0, position: f1, skipped: f2, .. } = value; let _: *const u32 = f0; let _: *const u64 = f1; let _: *const u8 = f2; } };
const _: () = { fn f(value: mumhors_scheme::Accepted) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Accepted) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Accepted) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Accepted) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Accepted) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Accepted) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Accepted) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Accepted) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::Accepted) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::Accepted) -> impl std::cmp::Eq { value } };

// mumhors_scheme::Backend
const _: () = { fn f(value: &mumhors_scheme::Backend) { let mumhors_scheme::Backend { .. } = value;  } };
const _: () = { fn f() { let _: mumhors::Backend = <mumhors::Backend>::PORTABLE; } };
const _: () = { fn f() -> impl std::iter::Iterator<Item = mumhors::Backend> { <mumhors::Backend>::faulty() } };
const _: () = { fn f(a0: mumhors::Backend) -> &'static str { <mumhors::Backend>::name(a0) } };
const _: () = { fn f() -> impl std::iter::Iterator<Item = mumhors::Backend> { <mumhors::Backend>::available() } };
const _: () = { fn f() -> mumhors::Backend { <mumhors::Backend>::fastest() } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Backend) -> impl mumhors_scheme::Select<Word = u64> { value } };

// mumhors_scheme::BadState
const _: () = { fn f(value: &mumhors_scheme::BadState) { let mumhors_scheme::BadState {  } = value;  } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::error::Error { value } };
const _: () = { fn f(value: mumhors_scheme::BadState) -> impl std::fmt::Display { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::convert::From<mumhors_scheme::BadState> { value } };

// mumhors_scheme::Bitmap
const _: () = { fn f<'a, S: mumhors_scheme::Select>(value: &mumhors_scheme::Bitmap<'a, S>) { let mumhors_scheme::Bitmap { .. } = value;  } };
const _: () = { fn f<'this, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::Bitmap<'_, S>) -> impl std::iter::Iterator<Item = u8> { <mumhors_scheme::Bitmap<'_, S>>::save(a0) } };
const _: () = { fn f<'a, S: mumhors_scheme::Select>(a0: mumhors_scheme::Params, a1: mumhors_scheme::Storage<'a, S::Word>, a2: S) -> std::result::Result<mumhors_scheme::Bitmap<'a, S>, mumhors_scheme::StorageTooSmall> { <mumhors_scheme::Bitmap<'_, S>>::new(a0, a1, a2) } };
const _: () = { fn f<'this, 'a, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::Bitmap<'a, S>, a1: &[u16], a2: &mut [mumhors_scheme::Place]) { <mumhors_scheme::Bitmap<'_, S>>::locate(a0, a1, a2) } };
const _: () = { fn f<'this, 'a, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::Bitmap<'a, S>, a1: mumhors_scheme::Place) -> mumhors_scheme::KeyId { <mumhors_scheme::Bitmap<'_, S>>::key_at(a0, a1) } };
const _: () = { fn f<'this, 'a, S: mumhors_scheme::Select>(a0: &'this mut mumhors_scheme::Bitmap<'a, S>, a1: &[mumhors_scheme::Place]) { <mumhors_scheme::Bitmap<'_, S>>::clear(a0, a1) } };
const _: () = { fn f<'this, 'a, S: mumhors_scheme::Select>(a0: &'this mut mumhors_scheme::Bitmap<'a, S>) -> std::result::Result<std::option::Option<mumhors_scheme::Eviction>, mumhors_scheme::Exhausted> { <mumhors_scheme::Bitmap<'_, S>>::refill(a0) } };
const _: () = { fn f<'this, 'a, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::Bitmap<'a, S>) -> mumhors_scheme::Params { <mumhors_scheme::Bitmap<'_, S>>::params(a0) } };
const _: () = { fn f<'this, 'a, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::Bitmap<'a, S>) -> u32 { <mumhors_scheme::Bitmap<'_, S>>::live_keys(a0) } };
const _: () = { fn f<'this, 'a, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::Bitmap<'a, S>) -> u32 { <mumhors_scheme::Bitmap<'_, S>>::next_row(a0) } };
const _: () = { fn f<'this, 'a, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::Bitmap<'a, S>) -> impl std::iter::ExactSizeIterator<Item = mumhors_scheme::HeldRow<'this, S::Word>> { <mumhors_scheme::Bitmap<'_, S>>::held_rows(a0) } };
const _: () = { fn f<'a, S: mumhors_scheme::Select>(value: mumhors_scheme::Bitmap<'a, S>) -> impl std::marker::Send where S: std::marker::Send, S::Word: std::marker::Send { value } };
const _: () = { fn f<'a, S: mumhors_scheme::Select>(value: mumhors_scheme::Bitmap<'a, S>) -> impl std::marker::Sync where S: std::marker::Sync, S::Word: std::marker::Sync { value } };
const _: () = { fn f<'a, S: mumhors_scheme::Select>(value: mumhors_scheme::Bitmap<'a, S>) -> impl std::marker::Unpin where S: std::marker::Unpin { value } };
const _: () = { fn f<'a, S: mumhors_scheme::Select>(value: mumhors_scheme::Bitmap<'a, S>) -> impl std::panic::RefUnwindSafe where S: std::panic::RefUnwindSafe, S::Word: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::Blake2b
const _: () = { fn f(value: &mumhors_scheme::Blake2b) { let mumhors_scheme::Blake2b {  } = value;  } };
const _: () = { fn f(value: mumhors_scheme::Blake2b) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2b) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2b) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2b) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2b) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2b) -> impl mumhors_scheme::Hash { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2b) -> impl mumhors_scheme::PrefixHash { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2b) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2b) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2b) -> impl std::fmt::Debug { value } };

// mumhors_scheme::Blake2s
const _: () = { fn f(value: &mumhors_scheme::Blake2s) { let mumhors_scheme::Blake2s {  } = value;  } };
const _: () = { fn f(value: mumhors_scheme::Blake2s) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2s) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2s) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2s) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2s) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2s) -> impl mumhors_scheme::Hash { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2s) -> impl mumhors_scheme::PrefixHash { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2s) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2s) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Blake2s) -> impl std::fmt::Debug { value } };

// mumhors_scheme::CounterAlias
const _: () = { fn f(value: &mumhors_scheme::CounterAlias) { let mumhors_scheme::CounterAlias { .. } = value;  } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::error::Error { value } };
const _: () = { fn f(value: mumhors_scheme::CounterAlias) -> impl std::fmt::Display { value } };

// mumhors_scheme::DIGEST_BYTES
const _: usize = mumhors_scheme::DIGEST_BYTES;

// mumhors_scheme::Digest
const _: () = { fn f(value: mumhors_scheme::Digest) { let _: [u8; 32] = value; } };

// mumhors_scheme::Eeprom
const _: () = { fn f<'this, This: mumhors_scheme::Eeprom>(a0: &'this This) -> u16 { <This as mumhors_scheme::Eeprom>::size(a0) } };
const _: () = { fn f<'this, This: mumhors_scheme::Eeprom>(a0: &'this mut This, a1: u16) -> u8 { <This as mumhors_scheme::Eeprom>::read(a0, a1) } };
const _: () = { fn f<'this, This: mumhors_scheme::Eeprom>(a0: &'this mut This, a1: u16, a2: u8) { <This as mumhors_scheme::Eeprom>::write(a0, a1, a2) } };
const _: () = { fn f(_: &dyn mumhors_scheme::Eeprom) {  } };

// mumhors_scheme::Eviction
const _: () = { fn f(value: &mumhors_scheme::Eviction) { let mumhors_scheme::Eviction { row: f0, keys_lost: f1 } = value; let _: *const u32 = f0; let _: *const u32 = f1; } };
const _: () = { fn f(value: mumhors_scheme::Eviction) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Eviction) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Eviction) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Eviction) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Eviction) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Eviction) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Eviction) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Eviction) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::Eviction) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::Eviction) -> impl std::cmp::Eq { value } };

// mumhors_scheme::Exhausted
const _: () = { fn f(value: &mumhors_scheme::Exhausted) { let mumhors_scheme::Exhausted { keys_stranded: f0 } = value; let _: *const u32 = f0; } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::error::Error { value } };
const _: () = { fn f(value: mumhors_scheme::Exhausted) -> impl std::fmt::Display { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::convert::From<mumhors_scheme::Exhausted> { value } };

// mumhors_scheme::Frame
const _: () = { fn f<F>(value: &mumhors_scheme::Frame<F>) { let mumhors_scheme::Frame { .. } = value;  } };
const _: () = { fn f<F: std::ops::FnMut(u8)>(a0: F) -> mumhors_scheme::Frame<F> { <mumhors_scheme::Frame<F>>::begin(a0) } };
const _: () = { fn f<'this, F: std::ops::FnMut(u8)>(a0: &'this mut mumhors_scheme::Frame<F>, a1: &[u8]) { <mumhors_scheme::Frame<F>>::put(a0, a1) } };
const _: () = { fn f<F: std::ops::FnMut(u8)>(a0: mumhors_scheme::Frame<F>) { <mumhors_scheme::Frame<F>>::finish(a0) } };
const _: () = { fn f<F>(value: mumhors_scheme::Frame<F>) -> impl std::marker::Send where F: std::marker::Send { value } };
const _: () = { fn f<F>(value: mumhors_scheme::Frame<F>) -> impl std::marker::Sync where F: std::marker::Sync { value } };
const _: () = { fn f<F>(value: mumhors_scheme::Frame<F>) -> impl std::marker::Unpin where F: std::marker::Unpin { value } };
const _: () = { fn f<F>(value: mumhors_scheme::Frame<F>) -> impl std::panic::UnwindSafe where F: std::panic::UnwindSafe { value } };
const _: () = { fn f<F>(value: mumhors_scheme::Frame<F>) -> impl std::panic::RefUnwindSafe where F: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::Hash
const _: () = { fn f<This: mumhors_scheme::Hash>(a0: &[u8]) -> mumhors_scheme::Digest { <This as mumhors_scheme::Hash>::digest(a0) } };

// mumhors_scheme::HeapStorage
const _: () = { fn f<W>(value: &mumhors_scheme::HeapStorage<W>) { let mumhors_scheme::HeapStorage { .. } = value;  } };
const _: () = { fn f<W: mumhors_scheme::Word>(a0: mumhors_scheme::Params) -> mumhors_scheme::HeapStorage<W> { <mumhors_scheme::HeapStorage<W>>::new(a0) } };
const _: () = { fn f<'this, W: mumhors_scheme::Word>(a0: &'this mut mumhors_scheme::HeapStorage<W>) -> mumhors_scheme::Storage<'this, W> { <mumhors_scheme::HeapStorage<W>>::lend(a0) } };
const _: () = { fn f<W>(value: mumhors_scheme::HeapStorage<W>) -> impl std::marker::Send where W: std::marker::Send { value } };
const _: () = { fn f<W>(value: mumhors_scheme::HeapStorage<W>) -> impl std::marker::Sync where W: std::marker::Sync { value } };
const _: () = { fn f<W>(value: mumhors_scheme::HeapStorage<W>) -> impl std::marker::Unpin where W: std::marker::Unpin { value } };
const _: () = { fn f<W>(value: mumhors_scheme::HeapStorage<W>) -> impl std::panic::UnwindSafe where W: std::panic::UnwindSafe { value } };
const _: () = { fn f<W>(value: mumhors_scheme::HeapStorage<W>) -> impl std::panic::RefUnwindSafe where W: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::HeldRow
const _: () = { fn f<'a, W>(value: &mumhors_scheme::HeldRow<'a, W>) { let mumhors_scheme::HeldRow { .. } = value;  } };
const _: () = { fn f<'this, 'a, W: mumhors_scheme::Word>(a0: &'this mumhors_scheme::HeldRow<'a, W>) -> u32 { <mumhors_scheme::HeldRow<'_, W>>::number(a0) } };
const _: () = { fn f<'this, 'a, W: mumhors_scheme::Word>(a0: &'this mumhors_scheme::HeldRow<'a, W>) -> u32 { <mumhors_scheme::HeldRow<'_, W>>::live_keys(a0) } };
const _: () = { fn f<'this, 'a, W: mumhors_scheme::Word>(a0: &'this mumhors_scheme::HeldRow<'a, W>) -> impl std::iter::Iterator<Item = u8> + use<'a, W> { <mumhors_scheme::HeldRow<'_, W>>::bytes(a0) } };
const _: () = { fn f<'a, W>(value: mumhors_scheme::HeldRow<'a, W>) -> impl std::marker::Send where W: std::marker::Sync { value } };
const _: () = { fn f<'a, W>(value: mumhors_scheme::HeldRow<'a, W>) -> impl std::marker::Sync where W: std::marker::Sync { value } };
const _: () = { fn f<'a, W>(value: mumhors_scheme::HeldRow<'a, W>) -> impl std::marker::Unpin { value } };
const _: () = { fn f<'a, W>(value: mumhors_scheme::HeldRow<'a, W>) -> impl std::panic::UnwindSafe where W: std::panic::RefUnwindSafe { value } };
const _: () = { fn f<'a, W>(value: mumhors_scheme::HeldRow<'a, W>) -> impl std::panic::RefUnwindSafe where W: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::Indices
const _: () = { fn f(value: &mumhors_scheme::Indices) { let mumhors_scheme::Indices { .. } = value;  } };
const _: () = { fn f<H: mumhors_scheme::Hash>(a0: mumhors_scheme::Params, a1: &mumhors_scheme::Pads, a2: &mumhors_scheme::Digest) -> mumhors_scheme::Indices { <mumhors_scheme::Indices>::derive::<H>(a0, a1, a2) } };
const _: () = { fn f<'this>(a0: &'this mumhors_scheme::Indices) -> &'this [u16] { <mumhors_scheme::Indices>::as_slice(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_scheme::Indices) -> u32 { <mumhors_scheme::Indices>::counter(a0) } };
const _: () = { fn f(value: mumhors_scheme::Indices) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Indices) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Indices) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Indices) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Indices) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Indices) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Indices) -> impl std::fmt::Debug { value } };

// mumhors_scheme::KeyId
const _: () = { fn f(value: &mumhors_scheme::KeyId) { let mumhors_scheme::KeyId { row: f0, column: f1 } = value; let _: *const u32 = f0; let _: *const u16 = f1; } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::cmp::Ord { value } };
const _: () = { fn f(value: mumhors_scheme::KeyId) -> impl std::hash::Hash { value } };

// mumhors_scheme::ListBitmap
const _: () = { fn f(value: &mumhors_scheme::ListBitmap) { let mumhors_scheme::ListBitmap { .. } = value;  } };
const _: () = { fn f(a0: mumhors_scheme::Params) -> mumhors_scheme::ListBitmap { <mumhors_scheme::ListBitmap>::new(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_scheme::ListBitmap, a1: u16) -> mumhors_scheme::KeyId { <mumhors_scheme::ListBitmap>::get_row_col(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mut mumhors_scheme::ListBitmap, a1: &[u16]) { <mumhors_scheme::ListBitmap>::unset_indices(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mut mumhors_scheme::ListBitmap) -> std::result::Result<std::option::Option<mumhors_scheme::Eviction>, mumhors_scheme::Exhausted> { <mumhors_scheme::ListBitmap>::extend_matrix(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_scheme::ListBitmap) -> impl std::iter::Iterator<Item = (u32, &'this [bool],)> { <mumhors_scheme::ListBitmap>::rows(a0) } };
const _: () = { fn f(value: mumhors_scheme::ListBitmap) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::ListBitmap) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::ListBitmap) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::ListBitmap) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::ListBitmap) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::ListBitmap) -> impl std::clone::Clone { value } };

// mumhors_scheme::MAX_FRAMED_MESSAGE
const _: usize = mumhors_scheme::MAX_FRAMED_MESSAGE;

// mumhors_scheme::OnePass
const _: () = { fn f<W>(value: &mumhors_scheme::OnePass<W>) { let mumhors_scheme::OnePass { .. } = value;  } };
const _: () = { const fn f<W: mumhors_scheme::Word>() -> mumhors_scheme::OnePass<W> { <mumhors_scheme::OnePass<W>>::new() } };
const _: () = { fn f<W>(value: mumhors_scheme::OnePass<W>) -> impl std::marker::Send where W: std::marker::Send { value } };
const _: () = { fn f<W>(value: mumhors_scheme::OnePass<W>) -> impl std::marker::Sync where W: std::marker::Sync { value } };
const _: () = { fn f<W>(value: mumhors_scheme::OnePass<W>) -> impl std::marker::Unpin where W: std::marker::Unpin { value } };
const _: () = { fn f<W>(value: mumhors_scheme::OnePass<W>) -> impl std::panic::UnwindSafe where W: std::panic::UnwindSafe { value } };
const _: () = { fn f<W>(value: mumhors_scheme::OnePass<W>) -> impl std::panic::RefUnwindSafe where W: std::panic::RefUnwindSafe { value } };
const _: () = { fn f<W: std::clone::Clone>(value: mumhors_scheme::OnePass<W>) -> impl std::clone::Clone { value } };
const _: () = { fn f<W: std::marker::Copy>(value: mumhors_scheme::OnePass<W>) -> impl std::marker::Copy { value } };
const _: () = { fn f<W: std::fmt::Debug>(value: mumhors_scheme::OnePass<W>) -> impl std::fmt::Debug { value } };
const _: () = { fn f<W: std::default::Default>(value: mumhors_scheme::OnePass<W>) -> impl std::default::Default { value } };
const _: () = { fn f<W: mumhors_scheme::Word>(value: mumhors_scheme::OnePass<W>) -> impl mumhors_scheme::Select<Word = W> { value } };

// mumhors_scheme::Pads
const _: () = { fn f(value: mumhors_scheme::Pads) { let _: [mumhors_scheme::Digest; 3] = value; } };

// mumhors_scheme::Params
const _: () = { fn f(value: &mumhors_scheme::Params) { let mumhors_scheme::Params { .. } = value;  } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u32 { <mumhors_scheme::Params>::most_lost_at_once(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u64 { <mumhors_scheme::Params>::most_lost(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u64 { <mumhors_scheme::Params>::signed_at_least(a0) } };
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64) -> u64 { <mumhors_scheme::Params>::rows_for_any(a0, a1) } };
const _: () = { fn f() { let _: u32 = <mumhors_scheme::Params>::MIN_T; } };
const _: () = { fn f() { let _: u32 = <mumhors_scheme::Params>::MAX_T; } };
const _: () = { fn f() { let _: u16 = <mumhors_scheme::Params>::MAX_RT; } };
const _: () = { fn f(a0: u64, a1: u64, a2: u64, a3: u64) -> std::result::Result<mumhors_scheme::Params, mumhors_scheme::ParamsError> { <mumhors_scheme::Params>::new(a0, a1, a2, a3) } };
const _: () = { fn f(a0: u64, a1: u64, a2: u64, a3: u64) -> std::result::Result<mumhors_scheme::Params, mumhors_scheme::ParamsError> { <mumhors_scheme::Params>::for_messages(a0, a1, a2, a3) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u32 { <mumhors_scheme::Params>::t(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u8 { <mumhors_scheme::Params>::log_t(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u16 { <mumhors_scheme::Params>::k(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u16 { <mumhors_scheme::Params>::rt(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u32 { <mumhors_scheme::Params>::rows(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u64 { <mumhors_scheme::Params>::keys(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u64 { <mumhors_scheme::Params>::capacity(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u32 { <mumhors_scheme::Params>::signature_bytes(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u64 { <mumhors_scheme::Params>::public_key_bytes(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Params) -> u32 { <mumhors_scheme::Params>::bitmap_bytes(a0) } };
const _: () = { fn f(a0: mumhors_scheme::Params) -> std::result::Result<(), mumhors_scheme::ParamsError> { <mumhors_scheme::Params>::check_signable(a0) } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::cmp::Ord { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::hash::Hash { value } };
const _: () = { fn f(value: mumhors_scheme::Params) -> impl std::fmt::Display { value } };

// mumhors_scheme::ParamsError
const _: () = { fn f(value: &mumhors_scheme::ParamsError) { match value { mumhors_scheme::ParamsError::T { nearest: f0 } => { let _: *const u32 = f0; } mumhors_scheme::ParamsError::K { most: f0 } => { let _: *const u32 = f0; } mumhors_scheme::ParamsError::Rt {  } => {  } mumhors_scheme::ParamsError::RtAboveRows { rows: f0 } => { let _: *const u32 = f0; } mumhors_scheme::ParamsError::Rows {  } => {  } mumhors_scheme::ParamsError::Messages { most: f0 } => { let _: *const u64 = f0; } mumhors_scheme::ParamsError::TooFewHashBits { most: f0 } => { let _: *const u32 = f0; } _ => {} } } };
const _: () = { fn f(a0: mumhors_scheme::ParamsError) -> &'static str { <mumhors_scheme::ParamsError>::parameter(a0) } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::error::Error { value } };
const _: () = { fn f(value: mumhors_scheme::ParamsError) -> impl std::fmt::Display { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::convert::From<mumhors_scheme::ParamsError> { value } };

// mumhors_scheme::Phase
const _: () = { fn f(value: &mumhors_scheme::Phase) { match value { mumhors_scheme::Phase::Indices {  } => {  } mumhors_scheme::Phase::Lookup {  } => {  } mumhors_scheme::Phase::Derive {  } => {  } mumhors_scheme::Phase::Clear {  } => {  } mumhors_scheme::Phase::Refill {  } => {  } } const _: () = assert!(mumhors_scheme::Phase::Indices as u8 == 0); const _: () = assert!(mumhors_scheme::Phase::Lookup as u8 == 1); const _: () = assert!(mumhors_scheme::Phase::Derive as u8 == 2); const _: () = assert!(mumhors_scheme::Phase::Clear as u8 == 3); const _: () = assert!(mumhors_scheme::Phase::Refill as u8 == 4); } };
const _: () = { fn f(value: mumhors_scheme::Phase) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Phase) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Phase) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Phase) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Phase) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Phase) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Phase) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Phase) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::Phase) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::Phase) -> impl std::cmp::Eq { value } };

// mumhors_scheme::Place
const _: () = { fn f(value: &mumhors_scheme::Place) { let mumhors_scheme::Place { .. } = value;  } };
const _: () = { fn f(value: mumhors_scheme::Place) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Place) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Place) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Place) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Place) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Place) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Place) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Place) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::Place) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_scheme::Place) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::Place) -> impl std::cmp::Eq { value } };

// mumhors_scheme::Policy
const _: () = { fn f(value: &mumhors_scheme::Policy) { match value { mumhors_scheme::Policy::Strict {  } => {  } mumhors_scheme::Policy::Paper {  } => {  } mumhors_scheme::Policy::SecondChance {  } => {  } _ => {} } } };
const _: () = { fn f() { let _: [mumhors::Policy; 3] = <mumhors::Policy>::ALL; } };
const _: () = { fn f() { let _: u16 = <mumhors::Policy>::SPARE_DOUBTS; } };
const _: () = { fn f(a0: mumhors::Policy) -> &'static str { <mumhors::Policy>::name(a0) } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors::Policy) -> impl std::cmp::Ord { value } };

// mumhors_scheme::Prefix
const _: () = { fn f(value: mumhors_scheme::Prefix) { let _: [u8; 49] = value; } };

// mumhors_scheme::PrefixHash
const _: () = { fn f<This: mumhors_scheme::PrefixHash>(a0: &mumhors_scheme::Prefix, a1: &[u8]) -> mumhors_scheme::Digest { <This as mumhors_scheme::PrefixHash>::digest_after(a0, a1) } };

// mumhors_scheme::PublicRows
const _: () = { fn f<'this, This: mumhors_scheme::PublicRows<H>, H>(a0: &'this mut This, a1: u32, a2: &mut [mumhors_scheme::Digest]) -> std::result::Result<(), This::Error> { <This as mumhors_scheme::PublicRows<H>>::read_row(a0, a1, a2) } };

// mumhors_scheme::ROW_RECORD_BYTES
const _: u16 = mumhors_scheme::ROW_RECORD_BYTES;

// mumhors_scheme::Rejection
const _: () = { fn f(value: &mumhors_scheme::Rejection) { match value { mumhors_scheme::Rejection::Length {  } => {  } mumhors_scheme::Rejection::Mismatch {  } => {  } mumhors_scheme::Rejection::Run {  } => {  } mumhors_scheme::Rejection::Exhausted {  } => {  } mumhors_scheme::Rejection::Alias {  } => {  } mumhors_scheme::Rejection::Past {  } => {  } mumhors_scheme::Rejection::Gap {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::error::Error { value } };
const _: () = { fn f(value: mumhors_scheme::Rejection) -> impl std::fmt::Display { value } };

// mumhors_scheme::Row
const _: () = { fn f(value: &mumhors_scheme::Row) { let mumhors_scheme::Row { .. } = value;  } };
const _: () = { fn f() { let _: mumhors_scheme::Row = <mumhors_scheme::Row>::UNUSED; } };
const _: () = { fn f(value: mumhors_scheme::Row) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Row) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Row) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Row) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Row) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Row) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Row) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Row) -> impl std::fmt::Debug { value } };

// mumhors_scheme::RowStore
const _: () = { fn f<'a, H, E>(value: &mumhors_scheme::RowStore<'a, H, E>) { let mumhors_scheme::RowStore { .. } = value;  } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, E: mumhors_scheme::Eeprom>(a0: E, a1: &'a mumhors_scheme::SecretKey) -> std::result::Result<mumhors_scheme::RowStore<'a, H, E>, mumhors_scheme::StoreError> { <mumhors_scheme::RowStore<'_, H, E>>::create(a0, a1) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, E: mumhors_scheme::Eeprom>(a0: E, a1: &'a mumhors_scheme::SecretKey) -> std::result::Result<mumhors_scheme::RowStore<'a, H, E>, mumhors_scheme::StoreError> { <mumhors_scheme::RowStore<'_, H, E>>::open(a0, a1) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, E: mumhors_scheme::Eeprom>(a0: &'this mumhors_scheme::RowStore<'a, H, E>) -> u32 { <mumhors_scheme::RowStore<'_, H, E>>::first_free_row(a0) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, E: mumhors_scheme::Eeprom, S: mumhors_scheme::Select>(a0: &'this mut mumhors_scheme::RowStore<'a, H, E>, a1: &mumhors_scheme::Bitmap<'_, S>) -> std::result::Result<(), mumhors_scheme::StoreError> { <mumhors_scheme::RowStore<'_, H, E>>::reserve::<S>(a0, a1) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, E: mumhors_scheme::Eeprom, S: mumhors_scheme::Select>(a0: &'this mut mumhors_scheme::RowStore<'a, H, E>, a1: &mumhors_scheme::Bitmap<'_, S>, a2: u16) -> std::result::Result<(), mumhors_scheme::StoreError> { <mumhors_scheme::RowStore<'_, H, E>>::reserve_ahead::<S>(a0, a1, a2) } };
const _: () = { fn f<'a, H, E>(value: mumhors_scheme::RowStore<'a, H, E>) -> impl std::marker::Send where E: std::marker::Send, H: std::marker::Send { value } };
const _: () = { fn f<'a, H, E>(value: mumhors_scheme::RowStore<'a, H, E>) -> impl std::marker::Sync where E: std::marker::Sync, H: std::marker::Sync { value } };
const _: () = { fn f<'a, H, E>(value: mumhors_scheme::RowStore<'a, H, E>) -> impl std::marker::Unpin where E: std::marker::Unpin, H: std::marker::Unpin { value } };
const _: () = { fn f<'a, H, E>(value: mumhors_scheme::RowStore<'a, H, E>) -> impl std::panic::UnwindSafe where E: std::panic::UnwindSafe, H: std::panic::UnwindSafe { value } };
const _: () = { fn f<'a, H, E>(value: mumhors_scheme::RowStore<'a, H, E>) -> impl std::panic::RefUnwindSafe where E: std::panic::RefUnwindSafe, H: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::SealedSigned
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: &mumhors_scheme::SealedSigned<'a, H, S>) { let mumhors_scheme::SealedSigned { .. } = value;  } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::SealedSigned<'a, H, S>) -> std::result::Result<(mumhors_scheme::SealedSigner<'a, H, S>, std::option::Option<mumhors_scheme::Eviction>,), mumhors_scheme::Exhausted> { <mumhors_scheme::SealedSigned<'_, H, S>>::update(a0) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::SealedSigned<'a, H, S>, a1: impl std::ops::FnMut(mumhors_scheme::Phase)) -> std::result::Result<(mumhors_scheme::SealedSigner<'a, H, S>, std::option::Option<mumhors_scheme::Eviction>,), mumhors_scheme::Exhausted> { <mumhors_scheme::SealedSigned<'_, H, S>>::update_observed(a0, a1) } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::SealedSigned<'a, H, S>) -> impl std::marker::Send where S: std::marker::Send, H: std::marker::Send, S::Word: std::marker::Send { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::SealedSigned<'a, H, S>) -> impl std::marker::Sync where S: std::marker::Sync, H: std::marker::Sync, S::Word: std::marker::Sync { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::SealedSigned<'a, H, S>) -> impl std::marker::Unpin where S: std::marker::Unpin, H: std::marker::Unpin { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::SealedSigned<'a, H, S>) -> impl std::panic::RefUnwindSafe where S: std::panic::RefUnwindSafe, H: std::panic::RefUnwindSafe, S::Word: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::SealedSigner
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: &mumhors_scheme::SealedSigner<'a, H, S>) { let mumhors_scheme::SealedSigner { .. } = value;  } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::Params, a1: &'a mumhors_scheme::SecretKey, a2: mumhors_scheme::Storage<'a, S::Word>, a3: S, a4: &'a mut [u8]) -> std::result::Result<mumhors_scheme::SealedSigner<'a, H, S>, mumhors_scheme::SignerError> { <mumhors_scheme::SealedSigner<'_, H, S>>::new(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::SealedSigner<'a, H, S>) -> impl std::iter::Iterator<Item = u8> { <mumhors_scheme::SealedSigner<'_, H, S>>::save(a0) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::SealedSigner<'a, H, S>, a1: &[u8]) -> std::result::Result<mumhors_scheme::SealedSigner<'a, H, S>, mumhors_scheme::SignerError> { <mumhors_scheme::SealedSigner<'_, H, S>>::resume(a0, a1) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mut mumhors_scheme::SealedSigner<'a, H, S>) -> std::result::Result<u32, mumhors_scheme::Exhausted> { <mumhors_scheme::SealedSigner<'_, H, S>>::reset(a0) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mut mumhors_scheme::SealedSigner<'a, H, S>, a1: u32) -> std::result::Result<u32, mumhors_scheme::Exhausted> { <mumhors_scheme::SealedSigner<'_, H, S>>::reset_past(a0, a1) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::SealedSigner<'a, H, S>, a1: &[u8], a2: &mut [u8]) -> mumhors_scheme::SealedSigned<'a, H, S> where H: mumhors_scheme::PrefixHash { <mumhors_scheme::SealedSigner<'_, H, S>>::sign(a0, a1, a2) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::SealedSigner<'a, H, S>, a1: &[u8], a2: &mut [u8], a3: impl std::ops::FnMut(mumhors_scheme::Phase)) -> mumhors_scheme::SealedSigned<'a, H, S> where H: mumhors_scheme::PrefixHash { <mumhors_scheme::SealedSigner<'_, H, S>>::sign_observed(a0, a1, a2, a3) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mut mumhors_scheme::SealedSigner<'a, H, S>, a1: &[u8], a2: impl std::ops::FnMut(&[u8])) -> std::result::Result<(), mumhors_scheme::Exhausted> where H: mumhors_scheme::PrefixHash { <mumhors_scheme::SealedSigner<'_, H, S>>::sign_to(a0, a1, a2) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::SealedSigner<'a, H, S>) -> mumhors_scheme::Prefix { <mumhors_scheme::SealedSigner<'_, H, S>>::prefix(a0) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::SealedSigner<'a, H, S>, a1: &mumhors_scheme::Digest, a2: &mut [u8]) -> mumhors_scheme::SealedSigned<'a, H, S> { <mumhors_scheme::SealedSigner<'_, H, S>>::sign_digest(a0, a1, a2) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::SealedSigner<'a, H, S>) -> &'this mumhors_scheme::Bitmap<'a, S> { <mumhors_scheme::SealedSigner<'_, H, S>>::bitmap(a0) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::SealedSigner<'a, H, S>) -> u32 { <mumhors_scheme::SealedSigner<'_, H, S>>::run(a0) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::SealedSigner<'a, H, S>) -> u64 { <mumhors_scheme::SealedSigner<'_, H, S>>::position(a0) } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::SealedSigner<'a, H, S>) -> impl std::marker::Send where S: std::marker::Send, H: std::marker::Send, S::Word: std::marker::Send { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::SealedSigner<'a, H, S>) -> impl std::marker::Sync where S: std::marker::Sync, H: std::marker::Sync, S::Word: std::marker::Sync { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::SealedSigner<'a, H, S>) -> impl std::marker::Unpin where S: std::marker::Unpin, H: std::marker::Unpin { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::SealedSigner<'a, H, S>) -> impl std::panic::RefUnwindSafe where S: std::panic::RefUnwindSafe, H: std::panic::RefUnwindSafe, S::Word: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::SealedVerifier
const _: () = { fn f<'a, H, K>(value: &mumhors_scheme::SealedVerifier<'a, H, K>) { let mumhors_scheme::SealedVerifier { .. } = value;  } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: mumhors_scheme::Params, a1: mumhors_scheme::Pads, a2: u8, a3: mumhors_scheme::Storage<'a, u64>, a4: K) -> std::result::Result<mumhors_scheme::SealedVerifier<'a, H, K>, mumhors_scheme::SignerError> { <mumhors_scheme::SealedVerifier<'_, H, K>>::new(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: &'this mut mumhors_scheme::SealedVerifier<'a, H, K>, a1: &[u8], a2: &[u8]) -> std::result::Result<std::result::Result<mumhors_scheme::Accepted, mumhors_scheme::Rejection>, K::Error> where H: mumhors_scheme::PrefixHash { <mumhors_scheme::SealedVerifier<'_, H, K>>::verify(a0, a1, a2) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: &'this mumhors_scheme::SealedVerifier<'a, H, K>, a1: &[u8]) -> std::result::Result<mumhors_scheme::Prefix, mumhors_scheme::Rejection> { <mumhors_scheme::SealedVerifier<'_, H, K>>::prefix(a0, a1) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: &'this mut mumhors_scheme::SealedVerifier<'a, H, K>, a1: &mumhors_scheme::Digest, a2: &[u8]) -> std::result::Result<std::result::Result<mumhors_scheme::Accepted, mumhors_scheme::Rejection>, K::Error> { <mumhors_scheme::SealedVerifier<'_, H, K>>::verify_digest(a0, a1, a2) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: &'this mumhors_scheme::SealedVerifier<'a, H, K>) -> &'this mumhors_scheme::Bitmap<'a, mumhors::Backend> { <mumhors_scheme::SealedVerifier<'_, H, K>>::bitmap(a0) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: &'this mumhors_scheme::SealedVerifier<'a, H, K>) -> std::vec::Vec<u8> { <mumhors_scheme::SealedVerifier<'_, H, K>>::save(a0) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: mumhors_scheme::SealedVerifier<'a, H, K>, a1: &[u8]) -> std::result::Result<mumhors_scheme::SealedVerifier<'a, H, K>, mumhors_scheme::BadState> { <mumhors_scheme::SealedVerifier<'_, H, K>>::resume(a0, a1) } };
const _: () = { fn f<'a, H, K>(value: mumhors_scheme::SealedVerifier<'a, H, K>) -> impl std::marker::Send where K: std::marker::Send, H: std::marker::Send { value } };
const _: () = { fn f<'a, H, K>(value: mumhors_scheme::SealedVerifier<'a, H, K>) -> impl std::marker::Sync where K: std::marker::Sync, H: std::marker::Sync { value } };
const _: () = { fn f<'a, H, K>(value: mumhors_scheme::SealedVerifier<'a, H, K>) -> impl std::marker::Unpin where K: std::marker::Unpin, H: std::marker::Unpin { value } };
const _: () = { fn f<'a, H, K>(value: mumhors_scheme::SealedVerifier<'a, H, K>) -> impl std::panic::RefUnwindSafe where K: std::panic::RefUnwindSafe, H: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::SecretKey
const _: () = { fn f(value: &mumhors_scheme::SecretKey) { let mumhors_scheme::SecretKey { .. } = value;  } };
const _: () = { const fn f(a0: mumhors_scheme::Digest, a1: mumhors_scheme::Pads) -> mumhors_scheme::SecretKey { <mumhors_scheme::SecretKey>::new(a0, a1) } };
const _: () = { const fn f<'this>(a0: &'this mumhors_scheme::SecretKey) -> &'this mumhors_scheme::Pads { <mumhors_scheme::SecretKey>::pads(a0) } };
const _: () = { fn f<'this, H: mumhors_scheme::Hash>(a0: &'this mumhors_scheme::SecretKey, a1: mumhors_scheme::KeyId) -> mumhors_scheme::Digest { <mumhors_scheme::SecretKey>::one_time_secret::<H>(a0, a1) } };
const _: () = { fn f<'this, H: mumhors_scheme::Hash>(a0: &'this mumhors_scheme::SecretKey, a1: u32, a2: &mut [mumhors_scheme::Digest]) { <mumhors_scheme::SecretKey>::public_row::<H>(a0, a1, a2) } };
const _: () = { fn f(value: mumhors_scheme::SecretKey) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::SecretKey) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::SecretKey) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::SecretKey) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::SecretKey) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::SecretKey) -> impl std::ops::Drop { value } };
const _: () = { fn f<H: mumhors_scheme::Hash>(value: &mumhors_scheme::SecretKey) -> impl mumhors_scheme::PublicRows<H, Error = std::convert::Infallible> { value } };

// mumhors_scheme::Select

// mumhors_scheme::Signed
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: &mumhors_scheme::Signed<'a, H, S>) { let mumhors_scheme::Signed { .. } = value;  } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::Signed<'a, H, S>) -> std::result::Result<(mumhors_scheme::Signer<'a, H, S>, std::option::Option<mumhors_scheme::Eviction>,), mumhors_scheme::Exhausted> { <mumhors_scheme::Signed<'_, H, S>>::update(a0) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::Signed<'a, H, S>, a1: impl std::ops::FnMut(mumhors_scheme::Phase)) -> std::result::Result<(mumhors_scheme::Signer<'a, H, S>, std::option::Option<mumhors_scheme::Eviction>,), mumhors_scheme::Exhausted> { <mumhors_scheme::Signed<'_, H, S>>::update_observed(a0, a1) } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::Signed<'a, H, S>) -> impl std::marker::Send where S: std::marker::Send, H: std::marker::Send, S::Word: std::marker::Send { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::Signed<'a, H, S>) -> impl std::marker::Sync where S: std::marker::Sync, H: std::marker::Sync, S::Word: std::marker::Sync { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::Signed<'a, H, S>) -> impl std::marker::Unpin where S: std::marker::Unpin, H: std::marker::Unpin { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::Signed<'a, H, S>) -> impl std::panic::RefUnwindSafe where S: std::panic::RefUnwindSafe, H: std::panic::RefUnwindSafe, S::Word: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::Signer
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: &mumhors_scheme::Signer<'a, H, S>) { let mumhors_scheme::Signer { .. } = value;  } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::Params, a1: &'a mumhors_scheme::SecretKey, a2: mumhors_scheme::Storage<'a, S::Word>, a3: S) -> std::result::Result<mumhors_scheme::Signer<'a, H, S>, mumhors_scheme::SignerError> { <mumhors_scheme::Signer<'_, H, S>>::new(a0, a1, a2, a3) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::Signer<'a, H, S>, a1: &[u8]) -> std::result::Result<mumhors_scheme::Signer<'a, H, S>, mumhors_scheme::SignerError> { <mumhors_scheme::Signer<'_, H, S>>::resume(a0, a1) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mut mumhors_scheme::Signer<'a, H, S>) -> std::result::Result<u32, mumhors_scheme::Exhausted> { <mumhors_scheme::Signer<'_, H, S>>::reset(a0) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mut mumhors_scheme::Signer<'a, H, S>, a1: u32) -> std::result::Result<u32, mumhors_scheme::Exhausted> { <mumhors_scheme::Signer<'_, H, S>>::reset_past(a0, a1) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::Signer<'a, H, S>, a1: &[u8]) -> std::result::Result<(), mumhors_scheme::CounterAlias> { <mumhors_scheme::Signer<'_, H, S>>::check_message(a0, a1) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::Signer<'a, H, S>, a1: &[u8], a2: &mut [u8]) -> mumhors_scheme::Signed<'a, H, S> { <mumhors_scheme::Signer<'_, H, S>>::sign(a0, a1, a2) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::Signer<'a, H, S>, a1: &[u8], a2: &mut [u8], a3: impl std::ops::FnMut(mumhors_scheme::Phase)) -> mumhors_scheme::Signed<'a, H, S> { <mumhors_scheme::Signer<'_, H, S>>::sign_observed(a0, a1, a2, a3) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: mumhors_scheme::Signer<'a, H, S>, a1: &mumhors_scheme::Digest, a2: &mut [u8]) -> mumhors_scheme::Signed<'a, H, S> { <mumhors_scheme::Signer<'_, H, S>>::sign_digest(a0, a1, a2) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mut mumhors_scheme::Signer<'a, H, S>, a1: &[u8], a2: impl std::ops::FnMut(&[u8])) -> std::result::Result<(), mumhors_scheme::Exhausted> { <mumhors_scheme::Signer<'_, H, S>>::sign_to(a0, a1, a2) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, S: mumhors_scheme::Select>(a0: &'this mumhors_scheme::Signer<'a, H, S>) -> &'this mumhors_scheme::Bitmap<'a, S> { <mumhors_scheme::Signer<'_, H, S>>::bitmap(a0) } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::Signer<'a, H, S>) -> impl std::marker::Send where S: std::marker::Send, H: std::marker::Send, S::Word: std::marker::Send { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::Signer<'a, H, S>) -> impl std::marker::Sync where S: std::marker::Sync, H: std::marker::Sync, S::Word: std::marker::Sync { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::Signer<'a, H, S>) -> impl std::marker::Unpin where S: std::marker::Unpin, H: std::marker::Unpin { value } };
const _: () = { fn f<'a, H, S: mumhors_scheme::Select>(value: mumhors_scheme::Signer<'a, H, S>) -> impl std::panic::RefUnwindSafe where S: std::panic::RefUnwindSafe, H: std::panic::RefUnwindSafe, S::Word: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::SignerError
const _: () = { fn f(value: &mumhors_scheme::SignerError) { match value { mumhors_scheme::SignerError::Params { 0: f0 } => { let _: *const mumhors_scheme::ParamsError = f0; } mumhors_scheme::SignerError::Storage { 0: f0 } => { let _: *const mumhors_scheme::StorageTooSmall = f0; } mumhors_scheme::SignerError::State { 0: f0 } => { let _: *const mumhors_scheme::BadState = f0; } mumhors_scheme::SignerError::Exhausted { 0: f0 } => { let _: *const mumhors_scheme::Exhausted = f0; } _ => {} } } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::error::Error { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::fmt::Display { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::convert::From<mumhors_scheme::ParamsError> { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::convert::From<mumhors_scheme::StorageTooSmall> { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::convert::From<mumhors_scheme::BadState> { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::convert::From<mumhors_scheme::Exhausted> { value } };

// mumhors_scheme::Storage
const _: () = { fn f<'a, W>(value: &mumhors_scheme::Storage<'a, W>) { let mumhors_scheme::Storage { words: f0, rows: f1, revealed: f2 } = value; let _: *const &'a mut [W] = f0; let _: *const &'a mut [mumhors_scheme::Row] = f1; let _: *const &'a mut [mumhors_scheme::Place] = f2; } };
const _: () = { fn f<'a, W: mumhors_scheme::Word>(a0: mumhors_scheme::Params) -> u32 { <mumhors_scheme::Storage<'_, W>>::words_needed(a0) } };
const _: () = { fn f<'a, W>(value: mumhors_scheme::Storage<'a, W>) -> impl std::marker::Send where W: std::marker::Send { value } };
const _: () = { fn f<'a, W>(value: mumhors_scheme::Storage<'a, W>) -> impl std::marker::Sync where W: std::marker::Sync { value } };
const _: () = { fn f<'a, W>(value: mumhors_scheme::Storage<'a, W>) -> impl std::marker::Unpin { value } };
const _: () = { fn f<'a, W>(value: mumhors_scheme::Storage<'a, W>) -> impl std::panic::RefUnwindSafe where W: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::StorageTooSmall
const _: () = { fn f(value: &mumhors_scheme::StorageTooSmall) { let mumhors_scheme::StorageTooSmall { words: f0, rows: f1, revealed: f2 } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u16 = f2; } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::error::Error { value } };
const _: () = { fn f(value: mumhors_scheme::StorageTooSmall) -> impl std::fmt::Display { value } };
const _: () = { fn f(value: mumhors_scheme::SignerError) -> impl std::convert::From<mumhors_scheme::StorageTooSmall> { value } };

// mumhors_scheme::StoreError
const _: () = { fn f(value: &mumhors_scheme::StoreError) { match value { mumhors_scheme::StoreError::Blank {  } => {  } mumhors_scheme::StoreError::Damaged {  } => {  } mumhors_scheme::StoreError::NotBlank {  } => {  } mumhors_scheme::StoreError::Worn {  } => {  } mumhors_scheme::StoreError::TooSmall {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::error::Error { value } };
const _: () = { fn f(value: mumhors_scheme::StoreError) -> impl std::fmt::Display { value } };

// mumhors_scheme::Variant
const _: () = { fn f(value: &mumhors_scheme::Variant) { match value { mumhors_scheme::Variant::Published {  } => {  } mumhors_scheme::Variant::Sealed { history: f0 } => { let _: *const u8 = f0; } _ => {} } } };
const _: () = { fn f(a0: mumhors_scheme::Variant) -> &'static str { <mumhors_scheme::Variant>::name(a0) } };
const _: () = { fn f(a0: &str, a1: u8) -> std::option::Option<mumhors_scheme::Variant> { <mumhors_scheme::Variant>::from_name(a0, a1) } };
const _: () = { const fn f(a0: mumhors_scheme::Variant) -> u8 { <mumhors_scheme::Variant>::history(a0) } };
const _: () = { const fn f(a0: mumhors_scheme::Variant, a1: mumhors_scheme::Params) -> usize { <mumhors_scheme::Variant>::history_bytes(a0, a1) } };
const _: () = { const fn f(a0: mumhors_scheme::Variant, a1: mumhors_scheme::Params) -> usize { <mumhors_scheme::Variant>::packet_bytes(a0, a1) } };
const _: () = { const fn f(a0: mumhors_scheme::Variant, a1: mumhors_scheme::Params) -> usize { <mumhors_scheme::Variant>::state_bytes(a0, a1) } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors_scheme::Variant) -> impl std::cmp::Ord { value } };

// mumhors_scheme::Verifier
const _: () = { fn f<'a, H, K>(value: &mumhors_scheme::Verifier<'a, H, K>) { let mumhors_scheme::Verifier { .. } = value;  } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: mumhors_scheme::Params, a1: mumhors_scheme::Pads, a2: mumhors::Policy, a3: mumhors_scheme::Storage<'a, u64>, a4: K) -> std::result::Result<mumhors_scheme::Verifier<'a, H, K>, mumhors_scheme::SignerError> { <mumhors_scheme::Verifier<'_, H, K>>::new(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: &'this mut mumhors_scheme::Verifier<'a, H, K>, a1: u32, a2: &[u8], a3: &[u8]) -> std::result::Result<std::result::Result<(), mumhors_scheme::Rejection>, K::Error> { <mumhors_scheme::Verifier<'_, H, K>>::verify(a0, a1, a2, a3) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: &'this mut mumhors_scheme::Verifier<'a, H, K>, a1: u32, a2: &mumhors_scheme::Digest, a3: &[u8]) -> std::result::Result<std::result::Result<(), mumhors_scheme::Rejection>, K::Error> { <mumhors_scheme::Verifier<'_, H, K>>::verify_digest(a0, a1, a2, a3) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: &'this mumhors_scheme::Verifier<'a, H, K>) -> &'this mumhors_scheme::Bitmap<'a, mumhors::Backend> { <mumhors_scheme::Verifier<'_, H, K>>::bitmap(a0) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: &'this mumhors_scheme::Verifier<'a, H, K>) -> std::vec::Vec<u8> { <mumhors_scheme::Verifier<'_, H, K>>::save(a0) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: mumhors_scheme::Verifier<'a, H, K>, a1: &[u8]) -> std::result::Result<mumhors_scheme::Verifier<'a, H, K>, mumhors_scheme::BadState> { <mumhors_scheme::Verifier<'_, H, K>>::resume(a0, a1) } };
const _: () = { fn f<'a, H, K>(value: mumhors_scheme::Verifier<'a, H, K>) -> impl std::marker::Send where K: std::marker::Send, H: std::marker::Send { value } };
const _: () = { fn f<'a, H, K>(value: mumhors_scheme::Verifier<'a, H, K>) -> impl std::marker::Sync where K: std::marker::Sync, H: std::marker::Sync { value } };
const _: () = { fn f<'a, H, K>(value: mumhors_scheme::Verifier<'a, H, K>) -> impl std::marker::Unpin where K: std::marker::Unpin, H: std::marker::Unpin { value } };
const _: () = { fn f<'a, H, K>(value: mumhors_scheme::Verifier<'a, H, K>) -> impl std::panic::RefUnwindSafe where K: std::panic::RefUnwindSafe, H: std::panic::RefUnwindSafe { value } };

// mumhors_scheme::Word

// mumhors_scheme::check_message
const _: () = { fn f<H: mumhors_scheme::Hash>(a0: mumhors_scheme::Params, a1: &mumhors_scheme::Pads, a2: &[u8]) -> std::result::Result<(), mumhors_scheme::CounterAlias> { mumhors_scheme::check_message::<H>(a0, a1, a2) } };

// mumhors_keys::Arrival
const _: () = { fn f<'a>(value: &mumhors_keys::Arrival<'a>) { let mumhors_keys::Arrival { offset: f0, bytes: f1, finding: f2, .. } = value; let _: *const u64 = f0; let _: *const u64 = f1; let _: *const mumhors_keys::Finding<'a> = f2; } };
const _: () = { fn f<'a>(value: mumhors_keys::Arrival<'a>) -> impl std::marker::Send { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Arrival<'a>) -> impl std::marker::Sync { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Arrival<'a>) -> impl std::marker::Unpin { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Arrival<'a>) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Arrival<'a>) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Arrival<'a>) -> impl std::clone::Clone { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Arrival<'a>) -> impl std::fmt::Debug { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Arrival<'a>) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Arrival<'a>) -> impl std::cmp::Eq { value } };

// mumhors_keys::Destination
const _: () = { fn f<'a>(value: &mumhors_keys::Destination<'a>) { match value { mumhors_keys::Destination::Path { 0: f0 } => { let _: *const &'a std::path::Path = f0; } mumhors_keys::Destination::Stream { 0: f0 } => { let _: *const &'a mut dyn std::io::Write = f0; } _ => {} } } };
const _: () = { fn f<'a>(value: mumhors_keys::Destination<'a>) -> impl std::marker::Unpin { value } };

// mumhors_keys::Error
const _: () = { fn f(value: &mumhors_keys::Error) { match value { mumhors_keys::Error::Io { action: f0, path: f1, cause: f2 } => { let _: *const &'static str = f0; let _: *const std::path::PathBuf = f1; let _: *const std::io::Error = f2; } mumhors_keys::Error::File { path: f0, problem: f1 } => { let _: *const std::path::PathBuf = f0; let _: *const std::string::String = f1; } mumhors_keys::Error::Request { 0: f0 } => { let _: *const std::string::String = f0; } mumhors_keys::Error::Rejected { 0: f0 } => { let _: *const std::string::String = f0; } _ => {} } } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::Error) -> mumhors_keys::ErrorKind { <mumhors_keys::Error>::kind(a0) } };
const _: () = { fn f(value: mumhors_keys::Error) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::Error) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::Error) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::Error) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_keys::Error) -> impl std::error::Error { value } };
const _: () = { fn f(value: mumhors_keys::Error) -> impl std::fmt::Display { value } };

// mumhors_keys::ErrorKind
const _: () = { fn f(value: &mumhors_keys::ErrorKind) { match value { mumhors_keys::ErrorKind::Io { 0: f0 } => { let _: *const std::io::ErrorKind = f0; } mumhors_keys::ErrorKind::Exhausted {  } => {  } mumhors_keys::ErrorKind::NoFreshRow {  } => {  } mumhors_keys::ErrorKind::CounterAlias {  } => {  } mumhors_keys::ErrorKind::NoRoom {  } => {  } mumhors_keys::ErrorKind::PolicyNotStrict {  } => {  } mumhors_keys::ErrorKind::StateNotWritable {  } => {  } mumhors_keys::ErrorKind::StateNotNamed {  } => {  } mumhors_keys::ErrorKind::OutOfStep {  } => {  } mumhors_keys::ErrorKind::Rejected {  } => {  } mumhors_keys::ErrorKind::BadFile {  } => {  } mumhors_keys::ErrorKind::Request {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors_keys::ErrorKind) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::ErrorKind) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::ErrorKind) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::ErrorKind) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::ErrorKind) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::ErrorKind) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_keys::ErrorKind) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_keys::ErrorKind) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_keys::ErrorKind) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_keys::ErrorKind) -> impl std::cmp::Eq { value } };

// mumhors_keys::Finding
const _: () = { fn f<'a>(value: &mumhors_keys::Finding<'a>) { match value { mumhors_keys::Finding::Accepted { message: f0, run: f1, number: f2, missed: f3, rows_skipped: f4, life: f5, .. } => { let _: *const &'a [u8] = f0; let _: *const u32 = f1; let _: *const u64 = f2; let _: *const std::option::Option<u8> = f3; let _: *const u32 = f4; let _: *const mumhors_keys::KeyLife = f5; } mumhors_keys::Finding::Rejected { 0: f0 } => { let _: *const std::string::String = f0; } mumhors_keys::Finding::Skipped { 0: f0 } => { let _: *const std::string::String = f0; } _ => {} } } };
const _: () = { fn f<'a>(value: mumhors_keys::Finding<'a>) -> impl std::marker::Send { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Finding<'a>) -> impl std::marker::Sync { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Finding<'a>) -> impl std::marker::Unpin { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Finding<'a>) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Finding<'a>) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Finding<'a>) -> impl std::clone::Clone { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Finding<'a>) -> impl std::fmt::Debug { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Finding<'a>) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Finding<'a>) -> impl std::cmp::Eq { value } };

// mumhors_keys::HashName
const _: () = { fn f(value: &mumhors_keys::HashName) { match value { mumhors_keys::HashName::Blake2b {  } => {  } mumhors_keys::HashName::Blake2s {  } => {  } } const _: () = assert!(mumhors_keys::HashName::Blake2b as u8 == 0); const _: () = assert!(mumhors_keys::HashName::Blake2s as u8 == 1); } };
const _: () = { fn f() { let _: [mumhors::HashName; 2] = <mumhors::HashName>::ALL; } };
const _: () = { fn f(a0: mumhors::HashName) -> &'static str { <mumhors::HashName>::name(a0) } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::cmp::Eq { value } };

// mumhors_keys::KeyLife
const _: () = { fn f(value: &mumhors_keys::KeyLife) { let mumhors_keys::KeyLife { params: f0, keys_left: f1, next_row: f2, reset_every: f3, run: f4, signed_in_run: f5, can_reset: f6, .. } = value; let _: *const mumhors_scheme::Params = f0; let _: *const u64 = f1; let _: *const u32 = f2; let _: *const u64 = f3; let _: *const u32 = f4; let _: *const u64 = f5; let _: *const bool = f6; } };
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64) -> mumhors_keys::KeyLife { <mumhors_keys::KeyLife>::fresh(a0, a1) } };
const _: () = { fn f(a0: &mumhors_scheme::Bitmap<'_, mumhors::Backend>) -> mumhors_keys::KeyLife { <mumhors_keys::KeyLife>::of(a0) } };
const _: () = { fn f(a0: mumhors_keys::KeyLife) -> u64 { <mumhors_keys::KeyLife>::signed_at_least(a0) } };
const _: () = { fn f(a0: mumhors_keys::KeyLife) -> bool { <mumhors_keys::KeyLife>::is_near_end(a0) } };
const _: () = { fn f(a0: mumhors_keys::KeyLife) -> u64 { <mumhors_keys::KeyLife>::signatures_left(a0) } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::cmp::Eq { value } };

// mumhors_keys::PublicKey
const _: () = { fn f(value: &mumhors_keys::PublicKey) { let mumhors_keys::PublicKey { .. } = value;  } };
const _: () = { fn f(a0: &std::path::Path) -> mumhors_keys::Result<mumhors_keys::PublicKey> { <mumhors_keys::PublicKey>::open(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::PublicKey) -> mumhors_scheme::Params { <mumhors_keys::PublicKey>::params(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::PublicKey) -> mumhors::HashName { <mumhors_keys::PublicKey>::hash(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::PublicKey) -> mumhors_scheme::Variant { <mumhors_keys::PublicKey>::variant(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::PublicKey) -> mumhors_scheme::Pads { <mumhors_keys::PublicKey>::pads(a0) } };
const _: () = { fn f(value: mumhors_keys::PublicKey) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::PublicKey) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::PublicKey) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::PublicKey) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::PublicKey) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f<H>(value: mumhors_keys::PublicKey) -> impl mumhors_scheme::PublicRows<H, Error = mumhors_keys::Error> { value } };

// mumhors_keys::Receipt
const _: () = { fn f(value: &mumhors_keys::Receipt) { let mumhors_keys::Receipt { key_id: f0, number: f1, run: f2, signatures_left: f3, life: f4, variant: f5, skipped: f6, rows_skipped: f7, sync_failure: f8, .. } = value; let _: *const std::string::String = f0; let _: *const u64 = f1; let _: *const u32 = f2; let _: *const u64 = f3; let _: *const mumhors_keys::KeyLife = f4; let _: *const mumhors_scheme::Variant = f5; let _: *const std::option::Option<u8> = f6; let _: *const std::option::Option<u32> = f7; let _: *const std::option::Option<std::string::String> = f8; } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl serde::ser::Serialize { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::cmp::PartialEq { value } };

// mumhors_keys::Result
const _: () = { fn f<T>(value: mumhors_keys::Result<T>) { let _: std::result::Result<T, mumhors_keys::Error> = value; } };

// mumhors_keys::Seed
const _: () = { fn f(value: &mumhors_keys::Seed) { let mumhors_keys::Seed { .. } = value;  } };
const _: () = { fn f() -> mumhors_keys::Result<mumhors_keys::Seed> { <mumhors_keys::Seed>::random() } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::Seed) -> mumhors_scheme::SecretKey { <mumhors_keys::Seed>::secret_key(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::Seed) -> std::string::String { <mumhors_keys::Seed>::key_id(a0) } };
const _: () = { fn f(value: mumhors_keys::Seed) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::Seed) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::Seed) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::Seed) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::Seed) -> impl std::panic::RefUnwindSafe { value } };

// mumhors_keys::Spec
const _: () = { fn f(value: &mumhors_keys::Spec) { let mumhors_keys::Spec { params: f0, hash: f1, reset_every: f2 } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors::HashName = f1; let _: *const u64 = f2; } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::cmp::Eq { value } };

// mumhors_keys::StreamCheck
const _: () = { fn f<'a>(value: &mumhors_keys::StreamCheck<'a>) { let mumhors_keys::StreamCheck { .. } = value;  } };
const _: () = { fn f<'a>(a0: mumhors_keys::Verification<'a>, a1: u64) -> mumhors_keys::Result<mumhors_keys::StreamCheck<'a>> { <mumhors_keys::StreamCheck<'_>>::new(a0, a1) } };
const _: () = { fn f<'a>(a0: mumhors_keys::StreamCheck<'a>, a1: &mut dyn std::io::Read, a2: &mut dyn std::ops::FnMut(&mumhors_keys::Totals) -> bool, a3: &mut dyn std::ops::FnMut(&[mumhors_keys::Arrival<'_>]) -> bool) -> (mumhors_keys::Totals, mumhors_keys::Result<()>,) { <mumhors_keys::StreamCheck<'_>>::run(a0, a1, a2, a3) } };
const _: () = { fn f<'a>(value: mumhors_keys::StreamCheck<'a>) -> impl std::marker::Send { value } };
const _: () = { fn f<'a>(value: mumhors_keys::StreamCheck<'a>) -> impl std::marker::Sync { value } };
const _: () = { fn f<'a>(value: mumhors_keys::StreamCheck<'a>) -> impl std::marker::Unpin { value } };
const _: () = { fn f<'a>(value: mumhors_keys::StreamCheck<'a>) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f<'a>(value: mumhors_keys::StreamCheck<'a>) -> impl std::panic::RefUnwindSafe { value } };

// mumhors_keys::Totals
const _: () = { fn f(value: &mumhors_keys::Totals) { let mumhors_keys::Totals { accepted: f0, rejected: f1, skipped_bytes: f2, missed: f3, rows_skipped: f4, short_runs: f5, bytes_read: f6, bytes_checked: f7, has_ended: f8, .. } = value; let _: *const u64 = f0; let _: *const u64 = f1; let _: *const u64 = f2; let _: *const u64 = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const bool = f8; } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::Totals) -> bool { <mumhors_keys::Totals>::is_valid(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::Totals) -> bool { <mumhors_keys::Totals>::has_gaps(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::Totals) -> bool { <mumhors_keys::Totals>::is_complete(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::Totals) -> bool { <mumhors_keys::Totals>::has_runs_of_unknown_length(a0) } };
const _: () = { fn f(value: mumhors_keys::Totals) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::Totals) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::Totals) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::Totals) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::Totals) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::Totals) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_keys::Totals) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_keys::Totals) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_keys::Totals) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_keys::Totals) -> impl std::cmp::Eq { value } };

// mumhors_keys::Verification
const _: () = { fn f<'a>(value: &mumhors_keys::Verification<'a>) { let mumhors_keys::Verification { public: f0, state: f1, policy: f2, .. } = value; let _: *const &'a std::path::Path = f0; let _: *const std::option::Option<&'a std::path::Path> = f1; let _: *const mumhors::Policy = f2; } };
const _: () = { fn f(a0: mumhors_keys::Verification<'_>, a1: &mut dyn std::io::Read, a2: &mut dyn std::ops::FnMut(&[mumhors_keys::Arrival<'_>]) -> bool) -> mumhors_keys::Result<()> { <mumhors_keys::Verification<'_>>::check_stream(a0, a1, a2) } };
const _: () = { fn f<'a>(a0: &'a std::path::Path) -> mumhors_keys::Verification<'a> { <mumhors_keys::Verification<'_>>::new(a0) } };
const _: () = { fn f<'a>(a0: mumhors_keys::Verification<'a>) -> std::path::PathBuf { <mumhors_keys::Verification<'_>>::state_path(a0) } };
const _: () = { fn f<'a>(a0: mumhors_keys::Verification<'a>, a1: &mut dyn std::io::Read, a2: &mut dyn std::io::Read, a3: &std::path::Path) -> mumhors_keys::Result<mumhors_keys::Receipt> { <mumhors_keys::Verification<'_>>::check(a0, a1, a2, a3) } };
const _: () = { fn f<'a>(a0: mumhors_keys::Verification<'a>, a1: &mut dyn std::io::Read, a2: &mut dyn std::io::Read, a3: &std::path::Path) -> mumhors_keys::Result<mumhors_keys::Receipt> { <mumhors_keys::Verification<'_>>::check_raw(a0, a1, a2, a3) } };
const _: () = { fn f<'a>(value: mumhors_keys::Verification<'a>) -> impl std::marker::Send { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Verification<'a>) -> impl std::marker::Sync { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Verification<'a>) -> impl std::marker::Unpin { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Verification<'a>) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Verification<'a>) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Verification<'a>) -> impl std::clone::Clone { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Verification<'a>) -> impl std::marker::Copy { value } };
const _: () = { fn f<'a>(value: mumhors_keys::Verification<'a>) -> impl std::fmt::Debug { value } };

// mumhors_keys::generate
const _: () = { fn f(a0: mumhors_keys::Spec, a1: mumhors_scheme::Variant, a2: &mumhors_keys::Seed, a3: &std::path::Path, a4: &std::path::Path, a5: usize, a6: &dyn std::ops::Fn(u64)) -> mumhors_keys::Result<()> { mumhors_keys::generate(a0, a1, a2, a3, a4, a5, a6) } };

// mumhors_keys::sign
const _: () = { fn f(a0: &std::path::Path, a1: &mut dyn std::io::Read, a2: mumhors_keys::Destination<'_>, a3: bool, a4: &dyn std::ops::Fn(&str)) -> mumhors_keys::Result<mumhors_keys::Receipt> { mumhors_keys::sign(a0, a1, a2, a3, a4) } };

// mumhors_sim::Engine
const _: () = { fn f(value: &mumhors_sim::Engine) { match value { mumhors_sim::Engine::Bitmap {  } => {  } mumhors_sim::Engine::Counts {  } => {  } mumhors_sim::Engine::Signer {  } => {  } } const _: () = assert!(mumhors_sim::Engine::Bitmap as u8 == 0); const _: () = assert!(mumhors_sim::Engine::Counts as u8 == 1); const _: () = assert!(mumhors_sim::Engine::Signer as u8 == 2); } };
const _: () = { fn f() { let _: [mumhors::Engine; 3] = <mumhors::Engine>::ALL; } };
const _: () = { fn f(a0: mumhors::Engine) -> &'static str { <mumhors::Engine>::name(a0) } };
const _: () = { fn f(a0: mumhors::Engine, a1: mumhors_scheme::Params) -> std::result::Result<(), mumhors_scheme::ParamsError> { <mumhors::Engine>::check(a0, a1) } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl std::cmp::Ord { value } };
const _: () = { fn f(value: mumhors::Engine) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::Engine) -> impl serde::de::Deserialize<'de> { value } };

// mumhors_sim::Error
const _: () = { fn f(value: &mumhors_sim::Error) { match value { mumhors_sim::Error::Io { action: f0, path: f1, cause: f2 } => { let _: *const &'static str = f0; let _: *const std::path::PathBuf = f1; let _: *const std::io::Error = f2; } mumhors_sim::Error::File { path: f0, problem: f1 } => { let _: *const std::path::PathBuf = f0; let _: *const std::string::String = f1; } mumhors_sim::Error::Request { 0: f0 } => { let _: *const std::string::String = f0; } mumhors_sim::Error::Check { 0: f0 } => { let _: *const std::string::String = f0; } mumhors_sim::Error::Stopped {  } => {  } _ => {} } } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::Error) -> mumhors_sim::ErrorKind { <mumhors_sim::Error>::kind(a0) } };
const _: () = { fn f(value: mumhors_sim::Error) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::Error) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::Error) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::Error) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::Error) -> impl std::error::Error { value } };
const _: () = { fn f(value: mumhors_sim::Error) -> impl std::fmt::Display { value } };
const _: () = { fn f(value: mumhors_sim::Error) -> impl std::convert::From<mumhors_keys::Error> { value } };

// mumhors_sim::ErrorKind
const _: () = { fn f(value: &mumhors_sim::ErrorKind) { match value { mumhors_sim::ErrorKind::Io { 0: f0 } => { let _: *const std::io::ErrorKind = f0; } mumhors_sim::ErrorKind::Key { 0: f0 } => { let _: *const mumhors_keys::ErrorKind = f0; } mumhors_sim::ErrorKind::OtherEngine {  } => {  } mumhors_sim::ErrorKind::OtherSeed {  } => {  } mumhors_sim::ErrorKind::OtherMessages {  } => {  } mumhors_sim::ErrorKind::NoTrials {  } => {  } mumhors_sim::ErrorKind::TooFewSamples {  } => {  } mumhors_sim::ErrorKind::AttackTooLarge {  } => {  } mumhors_sim::ErrorKind::AttackTooLong {  } => {  } mumhors_sim::ErrorKind::PortNotNamed {  } => {  } mumhors_sim::ErrorKind::BoardSilent {  } => {  } mumhors_sim::ErrorKind::BoardNoisy {  } => {  } mumhors_sim::ErrorKind::BoardHasOtherImage {  } => {  } mumhors_sim::ErrorKind::ImageOfOtherVariant {  } => {  } mumhors_sim::ErrorKind::ImageHasNoStore {  } => {  } mumhors_sim::ErrorKind::BadFile {  } => {  } mumhors_sim::ErrorKind::Request {  } => {  } mumhors_sim::ErrorKind::Check {  } => {  } mumhors_sim::ErrorKind::Stopped {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors_sim::ErrorKind) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::ErrorKind) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::ErrorKind) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::ErrorKind) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::ErrorKind) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::ErrorKind) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::ErrorKind) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::ErrorKind) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::ErrorKind) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::ErrorKind) -> impl std::cmp::Eq { value } };

// mumhors_sim::HashName
const _: () = { fn f(value: &mumhors_sim::HashName) { match value { mumhors_sim::HashName::Blake2b {  } => {  } mumhors_sim::HashName::Blake2s {  } => {  } } const _: () = assert!(mumhors_sim::HashName::Blake2b as u8 == 0); const _: () = assert!(mumhors_sim::HashName::Blake2s as u8 == 1); } };
const _: () = { fn f() { let _: [mumhors::HashName; 2] = <mumhors::HashName>::ALL; } };
const _: () = { fn f(a0: mumhors::HashName) -> &'static str { <mumhors::HashName>::name(a0) } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::HashName) -> impl std::cmp::Eq { value } };

// mumhors_sim::IndexSampler
const _: () = { fn f(value: &mumhors_sim::IndexSampler) { let mumhors_sim::IndexSampler { .. } = value;  } };
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64, a2: u64, a3: mumhors::Backend) -> mumhors_sim::IndexSampler { <mumhors_sim::IndexSampler>::new(a0, a1, a2, a3) } };
const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::IndexSampler) -> &'this [u16] { <mumhors_sim::IndexSampler>::next_signing(a0) } };
const _: () = { fn f(value: mumhors_sim::IndexSampler) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::IndexSampler) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::IndexSampler) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::IndexSampler) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::IndexSampler) -> impl std::panic::RefUnwindSafe { value } };

// mumhors_sim::Life
const _: () = { fn f(value: &mumhors_sim::Life) { let mumhors_sim::Life { signed: f0, keys_lost: f1, rows_evicted: f2, keys_stranded: f3 } = value; let _: *const u64 = f0; let _: *const u64 = f1; let _: *const u32 = f2; let _: *const u32 = f3; } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_sim::Life) -> impl serde::ser::Serialize { value } };

// mumhors_sim::LifeSample
const _: () = { fn f(value: &mumhors_sim::LifeSample) { let mumhors_sim::LifeSample { t: f0, k: f1, rows: f2, rt: f3, signed: f4, keys_lost: f5, utilization: f6, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const f64 = f6; } };
const _: () = { fn f(value: mumhors_sim::LifeSample) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::LifeSample) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::LifeSample) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::LifeSample) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::LifeSample) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::LifeSample) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::LifeSample) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::LifeSample) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::LifeSample) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::LifeSample) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_sim::LifeSample) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_sim::LifeSample) -> impl mumhors_sim::store::Record { value } };

// mumhors_sim::Lives
const _: () = { fn f<'a>(value: &mumhors_sim::Lives<'a>) { let mumhors_sim::Lives { .. } = value;  } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::Lives<'_>, a1: u64) -> mumhors_sim::Life { <mumhors_sim::Lives<'_>>::life(a0, a1) } };
const _: () = { fn f<'a>(value: mumhors_sim::Lives<'a>) -> impl std::marker::Send { value } };
const _: () = { fn f<'a>(value: mumhors_sim::Lives<'a>) -> impl std::marker::Sync { value } };
const _: () = { fn f<'a>(value: mumhors_sim::Lives<'a>) -> impl std::marker::Unpin { value } };
const _: () = { fn f<'a>(value: mumhors_sim::Lives<'a>) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f<'a>(value: mumhors_sim::Lives<'a>) -> impl std::panic::RefUnwindSafe { value } };

// mumhors_sim::Occupancy
const _: () = { fn f(value: &mumhors_sim::Occupancy) { let mumhors_sim::Occupancy { t: f0, k: f1, rows: f2, rt: f3, signed: f4, row: f5, live_keys: f6, evicted: f7, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const u32 = f5; let _: *const u32 = f6; let _: *const bool = f7; } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_sim::Occupancy) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_sim::Occupancy) -> impl mumhors_sim::store::Record { value } };

// mumhors_sim::Point
const _: () = { fn f(value: &mumhors_sim::Point) { let mumhors_sim::Point { params: f0, messages: f1 } = value; let _: *const mumhors_scheme::Params = f0; let _: *const u64 = f1; } };
const _: () = { fn f(a0: mumhors_sim::Point) -> std::option::Option<u64> { <mumhors_sim::Point>::spare_keys(a0) } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl std::cmp::Ord { value } };
const _: () = { fn f(value: mumhors_sim::Point) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_sim::Point) -> impl serde::de::Deserialize<'de> { value } };

// mumhors_sim::Progress
const _: () = { fn f<'this, This: mumhors_sim::Progress>(a0: &'this This, a1: u64) { <This as mumhors_sim::Progress>::expect(a0, a1) } };
const _: () = { fn f<'this, This: mumhors_sim::Progress>(a0: &'this This, a1: u64) { <This as mumhors_sim::Progress>::advance(a0, a1) } };
const _: () = { fn f<'this, This: mumhors_sim::Progress>(a0: &'this This, a1: &str) { <This as mumhors_sim::Progress>::note(a0, a1) } };
const _: () = { fn f<'this, This: mumhors_sim::Progress>(a0: &'this This) -> bool { <This as mumhors_sim::Progress>::should_stop(a0) } };
const _: () = { fn f(_: &dyn mumhors_sim::Progress) {  } };

// mumhors_sim::Result
const _: () = { fn f<T>(value: mumhors_sim::Result<T>) { let _: std::result::Result<T, mumhors_sim::Error> = value; } };

// mumhors_sim::Simulator
const _: () = { fn f(value: &mumhors_sim::Simulator) { let mumhors_sim::Simulator { engine: f0, seed: f1, backend: f2, .. } = value; let _: *const mumhors::Engine = f0; let _: *const u64 = f1; let _: *const mumhors::Backend = f2; } };
const _: () = { fn f(a0: mumhors_sim::Simulator, a1: mumhors_scheme::Params) -> std::vec::Vec<mumhors_sim::LifeSample> { <mumhors_sim::Simulator>::life_trace(a0, a1) } };
const _: () = { fn f(a0: mumhors_sim::Simulator, a1: mumhors_scheme::Params, a2: &mumhors_sim::Workload) -> mumhors_sim::Result<mumhors_sim::Lives<'_>> { <mumhors_sim::Simulator>::lives(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors_sim::Simulator, a1: mumhors_scheme::Params) -> std::vec::Vec<mumhors_sim::Occupancy> { <mumhors_sim::Simulator>::occupancy(a0, a1) } };
const _: () = { fn f(a0: mumhors::Engine, a1: u64) -> mumhors_sim::Simulator { <mumhors_sim::Simulator>::new(a0, a1) } };
const _: () = { fn f(a0: mumhors_sim::Simulator, a1: mumhors_scheme::Params, a2: u64) -> mumhors_sim::Life { <mumhors_sim::Simulator>::life(a0, a1, a2) } };
const _: () = { fn f(value: mumhors_sim::Simulator) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::Simulator) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::Simulator) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::Simulator) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Simulator) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Simulator) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::Simulator) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::Simulator) -> impl std::fmt::Debug { value } };

// mumhors_sim::Stop
const _: () = { fn f(value: &mumhors_sim::Stop) { match value { mumhors_sim::Stop::Trials {  } => {  } mumhors_sim::Stop::Precision {  } => {  } mumhors_sim::Stop::Cap {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors_sim::Stop) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::Stop) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::Stop) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::Stop) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Stop) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Stop) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::Stop) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::Stop) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::Stop) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::Stop) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_sim::Stop) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_sim::Stop) -> impl serde::de::Deserialize<'de> { value } };

// mumhors_sim::Sweep
const _: () = { fn f(value: &mumhors_sim::Sweep) { let mumhors_sim::Sweep { .. } = value;  } };
const _: () = { fn f() { let _: u64 = <mumhors_sim::Sweep>::MAX_POINTS; } };
const _: () = { fn f(a0: mumhors_sim::Simulator, a1: std::vec::Vec<mumhors_sim::Point>, a2: u64) -> mumhors_sim::Result<mumhors_sim::Sweep> { <mumhors_sim::Sweep>::new(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors_sim::Sweep, a1: mumhors_sim::Workload) -> mumhors_sim::Result<mumhors_sim::Sweep> { <mumhors_sim::Sweep>::workload(a0, a1) } };
const _: () = { fn f(a0: mumhors_sim::Sweep, a1: usize) -> mumhors_sim::Sweep { <mumhors_sim::Sweep>::threads(a0, a1) } };
const _: () = { fn f(a0: mumhors_sim::Sweep, a1: u64, a2: u64) -> mumhors_sim::Result<mumhors_sim::Sweep> { <mumhors_sim::Sweep>::shard(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors_sim::Sweep, a1: impl std::ops::Fn(&mumhors_sim::Tally) -> bool + std::marker::Sync + 'static) -> mumhors_sim::Sweep { <mumhors_sim::Sweep>::until(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::Sweep, a1: std::option::Option<&mut mumhors_sim::store::ResultsDir>, a2: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<(mumhors_sim::Tally, mumhors_sim::Stop,)>> { <mumhors_sim::Sweep>::run(a0, a1, a2) } };
const _: () = { fn f(value: mumhors_sim::Sweep) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::Sweep) -> impl std::marker::Unpin { value } };

// mumhors_sim::Tail
const _: () = { fn f(value: &mumhors_sim::Tail) { let mumhors_sim::Tail { seed: f0, precision: f1, most_samples: f2, threads: f3 } = value; let _: *const u64 = f0; let _: *const f64 = f1; let _: *const u64 = f2; let _: *const usize = f3; } };
const _: () = { fn f() { let _: u64 = <mumhors_sim::Tail>::LEAST_SAMPLES; } };
const _: () = { fn f(a0: mumhors_scheme::Params) -> mumhors_sim::Result<()> { <mumhors_sim::Tail>::check(a0) } };
const _: () = { fn f(a0: mumhors_scheme::Params) -> bool { <mumhors_sim::Tail>::can_lose(a0) } };
const _: () = { fn f(a0: mumhors_sim::Tail, a1: mumhors_scheme::Params, a2: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors_sim::TailSamples> { <mumhors_sim::Tail>::run(a0, a1, a2) } };
const _: () = { fn f(value: mumhors_sim::Tail) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::Tail) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::Tail) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::Tail) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Tail) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Tail) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::Tail) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::Tail) -> impl std::fmt::Debug { value } };

// mumhors_sim::TailSamples
const _: () = { fn f(value: &mumhors_sim::TailSamples) { match value { mumhors_sim::TailSamples::Impossible {  } => {  } mumhors_sim::TailSamples::Counted { lossy: f0, lives: f1 } => { let _: *const u64 = f0; let _: *const u64 = f1; } mumhors_sim::TailSamples::Weighted { mean: f0, deviation: f1, samples: f2 } => { let _: *const f64 = f0; let _: *const f64 = f1; let _: *const u64 = f2; } } } };
const _: () = { fn f(value: mumhors_sim::TailSamples) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::TailSamples) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::TailSamples) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::TailSamples) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::TailSamples) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::TailSamples) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::TailSamples) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::TailSamples) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::TailSamples) -> impl std::cmp::PartialEq { value } };

// mumhors_sim::Tally
const _: () = { fn f(value: &mumhors_sim::Tally) { let mumhors_sim::Tally { point: f0, trials: f1, signed: f2, keys_lost: f3, keys_lost_squares: f4, rows_evicted: f5, lossy_lives: f6, short_lives: f7, keys_lost_max: f8, signed_min: f9, .. } = value; let _: *const mumhors_sim::Point = f0; let _: *const u64 = f1; let _: *const u128 = f2; let _: *const u128 = f3; let _: *const u128 = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; } };
const _: () = { fn f(a0: mumhors_sim::Point) -> mumhors_sim::Tally { <mumhors_sim::Tally>::new(a0) } };
const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::Tally, a1: mumhors_sim::Life) { <mumhors_sim::Tally>::add(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::Tally) -> std::option::Option<f64> { <mumhors_sim::Tally>::keys_lost_median(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::Tally) -> std::option::Option<f64> { <mumhors_sim::Tally>::keys_lost_variance(a0) } };
const _: () = { fn f(value: mumhors_sim::Tally) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::Tally) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::Tally) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::Tally) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Tally) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Tally) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::Tally) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::Tally) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::Tally) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_sim::Tally) -> impl std::cmp::PartialEq { value } };

// mumhors_sim::Workload
const _: () = { fn f(value: &mumhors_sim::Workload) { let mumhors_sim::Workload { .. } = value;  } };
const _: () = { fn f() { let _: u32 = <mumhors_sim::Workload>::MAX_MESSAGES; } };
const _: () = { fn f(a0: &str) -> mumhors_sim::Result<mumhors_sim::Workload> { <mumhors_sim::Workload>::open(a0) } };
const _: () = { fn f(a0: mumhors_sim::Workload, a1: mumhors_scheme::Variant) -> mumhors_sim::Workload { <mumhors_sim::Workload>::signed_by(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::Workload) -> bool { <mumhors_sim::Workload>::is_random(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::Workload) -> bool { <mumhors_sim::Workload>::repeats_indices(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::Workload) -> std::option::Option<(usize, usize,)> { <mumhors_sim::Workload>::readings(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::Workload, a1: mumhors_scheme::Params) -> std::result::Result<(), mumhors_scheme::ParamsError> { <mumhors_sim::Workload>::check(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::Workload) -> std::string::String { <mumhors_sim::Workload>::trials_file(a0) } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_sim::Workload) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::fmt::Display { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors_sim::Workload) -> impl std::cmp::Ord { value } };

// mumhors_sim::avr::Check
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Check) { let mumhors_sim::avr::Check { params: f0, variant: f1, provenance: f2, source: f3, mcu: f4, signings: f5, first_mismatch: f6, exhausted: f7, stream_sha256: f8, state_bytes: f9, stack_bytes: f10, flash_bytes: f11, .. } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors_scheme::Variant = f1; let _: *const mumhors_sim::avr::Provenance = f2; let _: *const mumhors_sim::avr::Source = f3; let _: *const mumhors::Mcu = f4; let _: *const std::vec::Vec<mumhors_sim::avr::Signing> = f5; let _: *const std::option::Option<std::string::String> = f6; let _: *const bool = f7; let _: *const std::string::String = f8; let _: *const u32 = f9; let _: *const u32 = f10; let _: *const u32 = f11; } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Check) -> impl std::marker::Send { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Check) -> impl std::marker::Sync { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Check) -> impl std::marker::Unpin { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Check) -> impl std::panic::UnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Check) -> impl std::panic::RefUnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Check) -> impl std::clone::Clone { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Check) -> impl std::fmt::Debug { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Check) -> impl std::cmp::PartialEq { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Check) -> impl std::cmp::Eq { value } };

// mumhors_sim::avr::Chip
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Chip) { let mumhors_sim::avr::Chip { .. } = value;  } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: &mumhors_sim::avr::Image) -> mumhors_sim::Result<mumhors_sim::avr::Chip> { <mumhors_sim::avr::Chip>::new(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::avr::Chip, a1: &[u8], a2: u64) -> mumhors_sim::Result<std::vec::Vec<u8>> { <mumhors_sim::avr::Chip>::run(a0, a1, a2) } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Chip) -> impl std::marker::Unpin { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Chip) -> impl std::panic::UnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Chip) -> impl std::panic::RefUnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Chip) -> impl std::ops::Drop { value } };

// mumhors_sim::avr::CutTally
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::CutTally) { let mumhors_sim::avr::CutTally { params: f0, variant: f1, mcu: f2, rows_per_store: f3, seed: f4, provenance: f5, keys: f6, cuts_signing: f7, cuts_updating: f8, cuts_sending: f9, cuts_writing: f10, cuts_elsewhere: f11, signings: f12, partial_packets: f13, mismatches: f14, packets_rejected: f15, keys_revealed: f16, keys_reused: f17, cuts_priced: f18, keys_abandoned: f19, keys_abandoned_max: f20, eeprom_writes_max: f21, .. } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors_scheme::Variant = f1; let _: *const mumhors::Mcu = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const mumhors_sim::avr::Provenance = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; let _: *const u64 = f10; let _: *const u64 = f11; let _: *const u64 = f12; let _: *const u64 = f13; let _: *const u64 = f14; let _: *const u64 = f15; let _: *const u64 = f16; let _: *const u64 = f17; let _: *const u64 = f18; let _: *const u64 = f19; let _: *const u64 = f20; let _: *const u64 = f21; } };
#[cfg(feature = "avr")] const _: () = { fn f<'this>(a0: &'this mumhors_sim::avr::CutTally) -> u64 { <mumhors_sim::avr::CutTally>::cuts(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f<'this>(a0: &'this mumhors_sim::avr::CutTally) -> mumhors_sim::Result<()> { <mumhors_sim::avr::CutTally>::verdict(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::CutTally) -> impl std::marker::Send { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::CutTally) -> impl std::marker::Sync { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::CutTally) -> impl std::marker::Unpin { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::CutTally) -> impl std::panic::UnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::CutTally) -> impl std::panic::RefUnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::CutTally) -> impl std::clone::Clone { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::CutTally) -> impl std::fmt::Debug { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::CutTally) -> impl std::cmp::PartialEq { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::CutTally) -> impl std::cmp::Eq { value } };

// mumhors_sim::avr::Device
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Device) { let mumhors_sim::avr::Device { .. } = value;  } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: &str, a1: std::time::Duration, a2: &mumhors_sim::avr::Image) -> mumhors_sim::Result<mumhors_sim::avr::Device> { <mumhors_sim::avr::Device>::board(a0, a1, a2) } };
#[cfg(feature = "avr")] const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::avr::Device, a1: mumhors_scheme::Params) -> mumhors_sim::Result<mumhors_sim::Result<()>> { <mumhors_sim::avr::Device>::admits(a0, a1) } };
#[cfg(feature = "avr")] const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::avr::Device, a1: mumhors_scheme::Params, a2: mumhors_scheme::Variant) -> mumhors_sim::Result<mumhors_sim::Result<()>> { <mumhors_sim::avr::Device>::admits_as(a0, a1, a2) } };
#[cfg(feature = "avr")] const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::avr::Device, a1: mumhors_scheme::Params, a2: mumhors_scheme::Digest, a3: u64, a4: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors_sim::avr::Check> { <mumhors_sim::avr::Device>::check(a0, a1, a2, a3, a4) } };
#[cfg(feature = "avr")] const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::avr::Device, a1: (mumhors_scheme::Params, mumhors_scheme::Variant,), a2: mumhors_scheme::Digest, a3: u64, a4: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors_sim::avr::Check> { <mumhors_sim::avr::Device>::check_as(a0, a1, a2, a3, a4) } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: &mumhors_sim::avr::Image) -> mumhors_sim::Result<mumhors_sim::avr::Device> { <mumhors_sim::avr::Device>::simulated(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Device) -> impl std::marker::Unpin { value } };

// mumhors_sim::avr::Image
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Image) { let mumhors_sim::avr::Image { .. } = value;  } };
#[cfg(feature = "avr")] const _: () = { fn f() -> mumhors_sim::avr::Image { <mumhors_sim::avr::Image>::embedded() } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: mumhors_scheme::Variant) -> mumhors_sim::avr::Image { <mumhors_sim::avr::Image>::embedded_for(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: mumhors::Mcu, a1: mumhors_scheme::Variant) -> mumhors_sim::avr::Image { <mumhors_sim::avr::Image>::embedded_on(a0, a1) } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: &std::path::Path) -> mumhors_sim::Result<mumhors_sim::avr::Image> { <mumhors_sim::avr::Image>::load(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: mumhors::Mcu, a1: &std::path::Path) -> mumhors_sim::Result<mumhors_sim::avr::Image> { <mumhors_sim::avr::Image>::load_on(a0, a1) } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Image) -> impl std::marker::Send { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Image) -> impl std::marker::Sync { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Image) -> impl std::marker::Unpin { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Image) -> impl std::panic::UnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Image) -> impl std::panic::RefUnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Image) -> impl std::clone::Clone { value } };

// mumhors_sim::avr::Mcu
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Mcu) { match value { mumhors_sim::avr::Mcu::Atmega2560 {  } => {  } mumhors_sim::avr::Mcu::Atmega328p {  } => {  } _ => {} } } };
#[cfg(feature = "avr")] const _: () = { fn f() { let _: &[mumhors::Mcu] = <mumhors::Mcu>::ALL; } };
#[cfg(feature = "avr")] const _: () = { const fn f(a0: mumhors::Mcu) -> &'static str { <mumhors::Mcu>::name(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: &str) -> std::option::Option<mumhors::Mcu> { <mumhors::Mcu>::from_name(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::marker::Send { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::marker::Sync { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::marker::Unpin { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::panic::UnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::panic::RefUnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::clone::Clone { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::marker::Copy { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::fmt::Debug { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::default::Default { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::cmp::PartialEq { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::cmp::Eq { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::cmp::PartialOrd { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors::Mcu) -> impl std::cmp::Ord { value } };

// mumhors_sim::avr::PHASES
#[cfg(feature = "avr")] const _: [&str; 5] = mumhors_sim::avr::PHASES;

// mumhors_sim::avr::Provenance
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Provenance) { let mumhors_sim::avr::Provenance { image_sha256: f0, compiler: f1, compiler_flags: f2, simulator: f3, .. } = value; let _: *const std::string::String = f0; let _: *const std::string::String = f1; let _: *const std::string::String = f2; let _: *const std::string::String = f3; } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Provenance) -> impl std::marker::Send { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Provenance) -> impl std::marker::Sync { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Provenance) -> impl std::marker::Unpin { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Provenance) -> impl std::panic::UnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Provenance) -> impl std::panic::RefUnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Provenance) -> impl std::clone::Clone { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Provenance) -> impl std::fmt::Debug { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Provenance) -> impl std::cmp::PartialEq { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Provenance) -> impl std::cmp::Eq { value } };

// mumhors_sim::avr::Signing
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Signing) { let mumhors_sim::avr::Signing { t: f0, k: f1, rows: f2, rt: f3, source: f4, signing: f5, matches: f6, counter: f7, keys_lost: f8, indices_cycles: f9, lookup_cycles: f10, derive_cycles: f11, clear_cycles: f12, refill_cycles: f13, variant: f14, history: f15, chip: f16, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const mumhors_sim::avr::Source = f4; let _: *const u64 = f5; let _: *const bool = f6; let _: *const u32 = f7; let _: *const u32 = f8; let _: *const u32 = f9; let _: *const u32 = f10; let _: *const u32 = f11; let _: *const u32 = f12; let _: *const u32 = f13; let _: *const std::string::String = f14; let _: *const u8 = f15; let _: *const std::string::String = f16; } };
#[cfg(feature = "avr")] const _: () = { fn f<'this>(a0: &'this mumhors_sim::avr::Signing) -> [u32; 5] { <mumhors_sim::avr::Signing>::phase_cycles(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f<'this>(a0: &'this mumhors_sim::avr::Signing) -> u32 { <mumhors_sim::avr::Signing>::sign_cycles(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f<'this>(a0: &'this mumhors_sim::avr::Signing) -> u32 { <mumhors_sim::avr::Signing>::update_cycles(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Signing) -> impl std::marker::Send { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Signing) -> impl std::marker::Sync { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Signing) -> impl std::marker::Unpin { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Signing) -> impl std::panic::UnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Signing) -> impl std::panic::RefUnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Signing) -> impl std::clone::Clone { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Signing) -> impl std::fmt::Debug { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Signing) -> impl std::cmp::PartialEq { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Signing) -> impl std::cmp::Eq { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Signing) -> impl serde::ser::Serialize { value } };
#[cfg(feature = "avr")] const _: () = { fn f<'de>(value: mumhors_sim::avr::Signing) -> impl serde::de::Deserialize<'de> { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Signing) -> impl mumhors_sim::store::Record { value } };

// mumhors_sim::avr::Source
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Source) { match value { mumhors_sim::avr::Source::Simavr {  } => {  } mumhors_sim::avr::Source::Board {  } => {  } } const _: () = assert!(mumhors_sim::avr::Source::Simavr as u8 == 0); const _: () = assert!(mumhors_sim::avr::Source::Board as u8 == 1); } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: mumhors_sim::avr::Source) -> &'static str { <mumhors_sim::avr::Source>::name(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::marker::Send { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::marker::Sync { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::marker::Unpin { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::panic::UnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::panic::RefUnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::clone::Clone { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::marker::Copy { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::fmt::Debug { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::cmp::PartialEq { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::cmp::Eq { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::cmp::PartialOrd { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl std::cmp::Ord { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Source) -> impl serde::ser::Serialize { value } };
#[cfg(feature = "avr")] const _: () = { fn f<'de>(value: mumhors_sim::avr::Source) -> impl serde::de::Deserialize<'de> { value } };

// mumhors_sim::avr::cut_power
#[cfg(feature = "avr")] const _: () = { fn f(a0: &mumhors_sim::avr::Image, a1: (mumhors_scheme::Params, mumhors_scheme::Variant,), a2: mumhors_scheme::Digest, a3: u64, a4: u64, a5: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors_sim::avr::CutTally> { mumhors_sim::avr::cut_power(a0, a1, a2, a3, a4, a5) } };

// mumhors_sim::avr::cut_power_storing
#[cfg(feature = "avr")] const _: () = { fn f(a0: &mumhors_sim::avr::Image, a1: (mumhors_scheme::Params, mumhors_scheme::Variant, u16,), a2: mumhors_scheme::Digest, a3: u64, a4: u64, a5: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors_sim::avr::CutTally> { mumhors_sim::avr::cut_power_storing(a0, a1, a2, a3, a4, a5) } };

// mumhors_sim::avr::find_board
#[cfg(feature = "avr")] const _: () = { fn f(a0: mumhors::Mcu) -> mumhors_sim::Result<std::string::String> { mumhors_sim::avr::find_board(a0) } };

// mumhors_sim::avr::find_port
#[cfg(feature = "avr")] const _: () = { fn f() -> mumhors_sim::Result<std::string::String> { mumhors_sim::avr::find_port() } };

// mumhors_sim::avr::flash
#[cfg(feature = "avr")] const _: () = { fn f(a0: &str, a1: &mumhors_sim::avr::Image) -> mumhors_sim::Result<()> { mumhors_sim::avr::flash(a0, a1) } };

// mumhors_sim::channel::Channel
const _: () = { fn f(value: &mumhors_sim::channel::Channel) { let mumhors_sim::channel::Channel { params: f0, policy: f1, reset_every: f2, faults: f3, packets: f4 } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors::Policy = f1; let _: *const u64 = f2; let _: *const mumhors_sim::channel::Faults = f3; let _: *const u64 = f4; } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::channel::Channel, a1: u64) -> mumhors_sim::Result<()> { <mumhors_sim::channel::Channel>::check(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::channel::Channel, a1: u64, a2: u64, a3: usize, a4: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors_sim::channel::Outcome>> { <mumhors_sim::channel::Channel>::run(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::channel::Channel, a1: mumhors_scheme::Variant, a2: u64, a3: u64, a4: usize, a5: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors_sim::channel::Outcome>> { <mumhors_sim::channel::Channel>::run_as(a0, a1, a2, a3, a4, a5) } };
const _: () = { fn f(value: mumhors_sim::channel::Channel) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::channel::Channel) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::channel::Channel) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::channel::Channel) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::channel::Channel) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::channel::Channel) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::channel::Channel) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::channel::Channel) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::channel::Channel) -> impl std::cmp::PartialEq { value } };

// mumhors_sim::channel::Faults
const _: () = { fn f(value: &mumhors_sim::channel::Faults) { let mumhors_sim::channel::Faults { corrupt_signature: f0, corrupt_message: f1, drop: f2, burst: f3, duplicate: f4, reorder: f5, junk: f6, power_loss: f7, burst_length: f8, .. } = value; let _: *const f64 = f0; let _: *const f64 = f1; let _: *const f64 = f2; let _: *const f64 = f3; let _: *const f64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; } };
const _: () = { fn f(value: mumhors_sim::channel::Faults) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::channel::Faults) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::channel::Faults) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::channel::Faults) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::channel::Faults) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::channel::Faults) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::channel::Faults) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::channel::Faults) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::channel::Faults) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_sim::channel::Faults) -> impl std::cmp::PartialEq { value } };

// mumhors_sim::channel::Outcome
const _: () = { fn f(value: &mumhors_sim::channel::Outcome) { let mumhors_sim::channel::Outcome { sent: f0, arrived: f1, accepted: f2, recoveries: f3, recovery_signatures: f4, is_stuck: f5, keys_abandoned: f6, altered: f7, forged_accepted: f8, replays_accepted: f9, backlog_max: f10, .. } = value; let _: *const u64 = f0; let _: *const u64 = f1; let _: *const u64 = f2; let _: *const u64 = f3; let _: *const u64 = f4; let _: *const bool = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; let _: *const u64 = f10; } };
const _: () = { fn f(value: mumhors_sim::channel::Outcome) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::channel::Outcome) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::channel::Outcome) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::channel::Outcome) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::channel::Outcome) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::channel::Outcome) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::channel::Outcome) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::channel::Outcome) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::channel::Outcome) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_sim::channel::Outcome) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::channel::Outcome) -> impl std::cmp::Eq { value } };

// mumhors_sim::count_forgeries
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64, a2: u64, a3: u64, a4: usize, a5: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<u64> { mumhors_sim::count_forgeries(a0, a1, a2, a3, a4, a5) } };

// mumhors_sim::input::PointLine
const _: () = { fn f(value: &mumhors_sim::input::PointLine) { let mumhors_sim::input::PointLine { line: f0, t: f1, k: f2, rt: f3, messages: f4, rows: f5, .. } = value; let _: *const u64 = f0; let _: *const u64 = f1; let _: *const u64 = f2; let _: *const u64 = f3; let _: *const std::option::Option<u64> = f4; let _: *const std::option::Option<u64> = f5; } };
const _: () = { fn f(value: mumhors_sim::input::PointLine) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::input::PointLine) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::input::PointLine) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::input::PointLine) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::input::PointLine) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::input::PointLine) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::input::PointLine) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::input::PointLine) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::input::PointLine) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::input::PointLine) -> impl std::cmp::Eq { value } };

// mumhors_sim::input::parse_whole
const _: () = { fn f(a0: &str) -> std::result::Result<u64, std::string::String> { mumhors_sim::input::parse_whole(a0) } };

// mumhors_sim::input::read_points
const _: () = { fn f(a0: &std::path::Path) -> mumhors_sim::Result<std::vec::Vec<mumhors_sim::input::PointLine>> { mumhors_sim::input::read_points(a0) } };

// mumhors_sim::keys::KeyLife
const _: () = { fn f(value: &mumhors_sim::keys::KeyLife) { let mumhors_sim::keys::KeyLife { params: f0, keys_left: f1, next_row: f2, reset_every: f3, run: f4, signed_in_run: f5, can_reset: f6, .. } = value; let _: *const mumhors_scheme::Params = f0; let _: *const u64 = f1; let _: *const u32 = f2; let _: *const u64 = f3; let _: *const u32 = f4; let _: *const u64 = f5; let _: *const bool = f6; } };
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64) -> mumhors_keys::KeyLife { <mumhors_keys::KeyLife>::fresh(a0, a1) } };
const _: () = { fn f(a0: &mumhors_scheme::Bitmap<'_, mumhors::Backend>) -> mumhors_keys::KeyLife { <mumhors_keys::KeyLife>::of(a0) } };
const _: () = { fn f(a0: mumhors_keys::KeyLife) -> u64 { <mumhors_keys::KeyLife>::signed_at_least(a0) } };
const _: () = { fn f(a0: mumhors_keys::KeyLife) -> bool { <mumhors_keys::KeyLife>::is_near_end(a0) } };
const _: () = { fn f(a0: mumhors_keys::KeyLife) -> u64 { <mumhors_keys::KeyLife>::signatures_left(a0) } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_keys::KeyLife) -> impl std::cmp::Eq { value } };

// mumhors_sim::keys::PublicKey
const _: () = { fn f(value: &mumhors_sim::keys::PublicKey) { let mumhors_sim::keys::PublicKey { .. } = value;  } };
const _: () = { fn f(a0: &std::path::Path) -> mumhors_sim::Result<mumhors_sim::keys::PublicKey> { <mumhors_sim::keys::PublicKey>::open(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::keys::PublicKey) -> mumhors_scheme::Params { <mumhors_sim::keys::PublicKey>::params(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::keys::PublicKey) -> mumhors::HashName { <mumhors_sim::keys::PublicKey>::hash(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::keys::PublicKey) -> mumhors_scheme::Pads { <mumhors_sim::keys::PublicKey>::pads(a0) } };
const _: () = { fn f(value: mumhors_sim::keys::PublicKey) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::keys::PublicKey) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::keys::PublicKey) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::keys::PublicKey) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::keys::PublicKey) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f<H>(value: mumhors_sim::keys::PublicKey) -> impl mumhors_scheme::PublicRows<H, Error = mumhors_sim::Error> { value } };

// mumhors_sim::keys::Receipt
const _: () = { fn f(value: &mumhors_sim::keys::Receipt) { let mumhors_sim::keys::Receipt { key_id: f0, number: f1, run: f2, signatures_left: f3, life: f4, variant: f5, skipped: f6, rows_skipped: f7, sync_failure: f8, .. } = value; let _: *const std::string::String = f0; let _: *const u64 = f1; let _: *const u32 = f2; let _: *const u64 = f3; let _: *const mumhors_keys::KeyLife = f4; let _: *const mumhors_scheme::Variant = f5; let _: *const std::option::Option<u8> = f6; let _: *const std::option::Option<u32> = f7; let _: *const std::option::Option<std::string::String> = f8; } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl serde::ser::Serialize { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_keys::Receipt) -> impl std::cmp::PartialEq { value } };

// mumhors_sim::keys::Seed
const _: () = { fn f(value: &mumhors_sim::keys::Seed) { let mumhors_sim::keys::Seed { .. } = value;  } };
const _: () = { fn f() -> mumhors_sim::Result<mumhors_sim::keys::Seed> { <mumhors_sim::keys::Seed>::random() } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::keys::Seed) -> mumhors_scheme::SecretKey { <mumhors_sim::keys::Seed>::secret_key(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::keys::Seed) -> std::string::String { <mumhors_sim::keys::Seed>::key_id(a0) } };
const _: () = { fn f(value: mumhors_sim::keys::Seed) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::keys::Seed) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::keys::Seed) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::keys::Seed) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::keys::Seed) -> impl std::panic::RefUnwindSafe { value } };

// mumhors_sim::keys::Spec
const _: () = { fn f(value: &mumhors_sim::keys::Spec) { let mumhors_sim::keys::Spec { params: f0, hash: f1, reset_every: f2 } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors::HashName = f1; let _: *const u64 = f2; } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_keys::Spec) -> impl std::cmp::Eq { value } };

// mumhors_sim::keys::generate
const _: () = { fn f(a0: mumhors_keys::Spec, a1: &mumhors_sim::keys::Seed, a2: &std::path::Path, a3: &std::path::Path, a4: usize, a5: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<()> { mumhors_sim::keys::generate(a0, a1, a2, a3, a4, a5) } };

// mumhors_sim::keys::sign
const _: () = { fn f(a0: &std::path::Path, a1: &mut dyn std::io::Read, a2: &std::path::Path, a3: bool, a4: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors_keys::Receipt> { mumhors_sim::keys::sign(a0, a1, a2, a3, a4) } };

// mumhors_sim::keys::verify
const _: () = { fn f(a0: &std::path::Path, a1: &mut dyn std::io::Read, a2: &std::path::Path, a3: mumhors::Policy) -> mumhors_sim::Result<mumhors_keys::Receipt> { mumhors_sim::keys::verify(a0, a1, a2, a3) } };

// mumhors_sim::map_in_parallel
const _: () = { fn f<Item: std::marker::Sync, Done: std::marker::Send>(a0: usize, a1: &[Item], a2: &dyn mumhors_sim::Progress, a3: impl std::ops::Fn(&Item) -> Done + std::marker::Sync) -> mumhors_sim::Result<std::vec::Vec<Done>> { mumhors_sim::map_in_parallel::<Item, Done>(a0, a1, a2, a3) } };

// mumhors_sim::store::MANIFEST
const _: &str = mumhors_sim::store::MANIFEST;

// mumhors_sim::store::Machine
const _: () = { fn f(value: &mumhors_sim::store::Machine) { let mumhors_sim::store::Machine { os: f0, arch: f1, cpu: f2, cores: f3, .. } = value; let _: *const std::string::String = f0; let _: *const std::string::String = f1; let _: *const std::string::String = f2; let _: *const usize = f3; } };
const _: () = { fn f() -> mumhors_sim::store::Machine { <mumhors_sim::store::Machine>::this() } };
const _: () = { fn f(value: mumhors_sim::store::Machine) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::store::Machine) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::store::Machine) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::store::Machine) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::store::Machine) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::store::Machine) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::store::Machine) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::store::Machine) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::store::Machine) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_sim::store::Machine) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_sim::store::Machine) -> impl std::fmt::Display { value } };

// mumhors_sim::store::Manifest
const _: () = { fn f(value: &mumhors_sim::store::Manifest) { let mumhors_sim::store::Manifest { title: f0, runs: f1, .. } = value; let _: *const std::option::Option<std::string::String> = f0; let _: *const std::vec::Vec<mumhors_sim::store::Run> = f1; } };
const _: () = { fn f(value: mumhors_sim::store::Manifest) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::store::Manifest) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::store::Manifest) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::store::Manifest) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::store::Manifest) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::store::Manifest) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::store::Manifest) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::store::Manifest) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_sim::store::Manifest) -> impl serde::de::Deserialize<'de> { value } };

// mumhors_sim::store::Missing
const _: () = { fn f(value: &mumhors_sim::store::Missing) { let mumhors_sim::store::Missing { count: f0, .. } = value; let _: *const u64 = f0; } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::Missing) -> mumhors_sim::Point { <mumhors_sim::store::Missing>::point(a0) } };
const _: () = { fn f(value: mumhors_sim::store::Missing) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::store::Missing) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::store::Missing) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::store::Missing) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::store::Missing) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::store::Missing) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::store::Missing) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::store::Missing) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::store::Missing) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_sim::store::Missing) -> impl std::fmt::Display { value } };

// mumhors_sim::store::Record
const _: () = { fn f<This: mumhors_sim::store::Record>() { let _: &str = <This as mumhors_sim::store::Record>::FILE; } };
const _: () = { fn f<This: mumhors_sim::store::Record>() { let _: &str = <This as mumhors_sim::store::Record>::MARK; } };
const _: () = { fn f<This: mumhors_sim::store::Record>() { let _: &[&str] = <This as mumhors_sim::store::Record>::NAMES; } };
const _: () = { fn f<'this, This: mumhors_sim::store::Record>(a0: &'this This) -> impl std::cmp::Ord + use<This> { <This as mumhors_sim::store::Record>::key(a0) } };
const _: () = { fn f<This: mumhors_sim::store::Record>(a0: This) -> This { <This as mumhors_sim::store::Record>::completed(a0) } };

// mumhors_sim::store::ResultsDir
const _: () = { fn f(value: &mumhors_sim::store::ResultsDir) { let mumhors_sim::store::ResultsDir { .. } = value;  } };
const _: () = { fn f(a0: &std::path::Path) -> mumhors_sim::Result<mumhors_sim::store::ResultsDir> { <mumhors_sim::store::ResultsDir>::open(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::ResultsDir) -> &'this mumhors_sim::store::ResultsView { <mumhors_sim::store::ResultsDir>::view(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::ResultsDir, a1: &str) -> std::path::PathBuf { <mumhors_sim::store::ResultsDir>::path(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::ResultsDir) -> &'this mumhors_sim::store::Manifest { <mumhors_sim::store::ResultsDir>::manifest(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::ResultsDir) -> impl std::iter::Iterator<Item = &'this str> { <mumhors_sim::store::ResultsDir>::own_files(a0) } };
const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::store::ResultsDir, a1: mumhors_sim::store::Run) { <mumhors_sim::store::ResultsDir>::begin_run(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::store::ResultsDir, a1: std::string::String) { <mumhors_sim::store::ResultsDir>::set_title(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::ResultsDir) -> std::option::Option<(mumhors::Engine, u64,)> { <mumhors_sim::store::ResultsDir>::sweep_source(a0) } };
const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::store::ResultsDir) -> mumhors_sim::Result<()> { <mumhors_sim::store::ResultsDir>::finish_run(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::ResultsDir, a1: &[&str]) -> mumhors_sim::Result<()> { <mumhors_sim::store::ResultsDir>::check_writable(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::store::ResultsDir, a1: &str, a2: &[u8]) -> mumhors_sim::Result<()> { <mumhors_sim::store::ResultsDir>::write(a0, a1, a2) } };
const _: () = { fn f<'this>(a0: &'this mut mumhors_sim::store::ResultsDir, a1: impl std::ops::Fn(&str) -> bool) -> mumhors_sim::Result<()> { <mumhors_sim::store::ResultsDir>::remove_own(a0, a1) } };
const _: () = { fn f<'this, T: mumhors_sim::store::Record>(a0: &'this mut mumhors_sim::store::ResultsDir, a1: &[T]) -> mumhors_sim::Result<()> { <mumhors_sim::store::ResultsDir>::write_table::<T>(a0, a1) } };
const _: () = { fn f<'this, T: mumhors_sim::store::Record>(a0: &'this mut mumhors_sim::store::ResultsDir, a1: &[T]) -> mumhors_sim::Result<()> { <mumhors_sim::store::ResultsDir>::update_table::<T>(a0, a1) } };
const _: () = { fn f<'this, T: mumhors_sim::store::Record>(a0: &'this mumhors_sim::store::ResultsDir) -> mumhors_sim::Result<std::vec::Vec<T>> { <mumhors_sim::store::ResultsDir>::read_table::<T>(a0) } };
const _: () = { fn f(value: mumhors_sim::store::ResultsDir) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::store::ResultsDir) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::store::ResultsDir) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::store::ResultsDir) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::store::ResultsDir) -> impl std::panic::RefUnwindSafe { value } };

// mumhors_sim::store::ResultsView
const _: () = { fn f(value: &mumhors_sim::store::ResultsView) { let mumhors_sim::store::ResultsView { .. } = value;  } };
const _: () = { fn f<'this, T: mumhors_sim::store::Record>(a0: &'this mumhors_sim::store::ResultsView) -> mumhors_sim::Result<std::vec::Vec<T>> { <mumhors_sim::store::ResultsView>::read_table::<T>(a0) } };
const _: () = { fn f(a0: &std::path::Path) -> mumhors_sim::Result<mumhors_sim::store::ResultsView> { <mumhors_sim::store::ResultsView>::open(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::ResultsView, a1: &str) -> std::path::PathBuf { <mumhors_sim::store::ResultsView>::path(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::ResultsView) -> &'this mumhors_sim::store::Manifest { <mumhors_sim::store::ResultsView>::manifest(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::ResultsView) -> impl std::iter::Iterator<Item = &'this str> { <mumhors_sim::store::ResultsView>::own_files(a0) } };
const _: () = { fn f(value: mumhors_sim::store::ResultsView) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::store::ResultsView) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::store::ResultsView) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::store::ResultsView) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::store::ResultsView) -> impl std::panic::RefUnwindSafe { value } };

// mumhors_sim::store::Run
const _: () = { fn f(value: &mumhors_sim::store::Run) { let mumhors_sim::store::Run { program_version: f0, command_line: f1, machine: f2, elapsed_seconds: f3, commit: f4, spelled_out: f5, points: f6, .. } = value; let _: *const std::string::String = f0; let _: *const std::vec::Vec<std::string::String> = f1; let _: *const mumhors_sim::store::Machine = f2; let _: *const std::option::Option<f64> = f3; let _: *const std::option::Option<std::string::String> = f4; let _: *const std::vec::Vec<std::string::String> = f5; let _: *const std::option::Option<std::string::String> = f6; } };
const _: () = { fn f(a0: std::vec::Vec<std::string::String>) -> mumhors_sim::store::Run { <mumhors_sim::store::Run>::starting(a0) } };
const _: () = { fn f(value: mumhors_sim::store::Run) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::store::Run) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::store::Run) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::store::Run) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::store::Run) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::store::Run) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::store::Run) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::store::Run) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::store::Run) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_sim::store::Run) -> impl serde::de::Deserialize<'de> { value } };

// mumhors_sim::store::StoredSweep
const _: () = { fn f(value: &mumhors_sim::store::StoredSweep) { let mumhors_sim::store::StoredSweep { .. } = value;  } };
const _: () = { fn f(a0: &std::path::Path, a1: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::option::Option<mumhors_sim::store::StoredSweep>> { <mumhors_sim::store::StoredSweep>::read(a0, a1) } };
const _: () = { fn f(a0: &std::path::Path, a1: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors_sim::store::StoredSweep>> { <mumhors_sim::store::StoredSweep>::read_all(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::StoredSweep) -> &'this mumhors_sim::Workload { <mumhors_sim::store::StoredSweep>::workload(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::StoredSweep) -> mumhors::Engine { <mumhors_sim::store::StoredSweep>::engine(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::StoredSweep) -> u64 { <mumhors_sim::store::StoredSweep>::seed(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::StoredSweep) -> std::vec::Vec<(mumhors_sim::Tally, mumhors_sim::Stop,)> { <mumhors_sim::store::StoredSweep>::tallies(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::StoredSweep) -> std::vec::Vec<mumhors_sim::store::Missing> { <mumhors_sim::store::StoredSweep>::missing(a0) } };
const _: () = { fn f(a0: &[std::path::PathBuf], a1: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors_sim::store::StoredSweep> { <mumhors_sim::store::StoredSweep>::merge(a0, a1) } };
const _: () = { fn f(a0: &[std::path::PathBuf], a1: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors_sim::store::StoredSweep>> { <mumhors_sim::store::StoredSweep>::merge_all(a0, a1) } };
const _: () = { fn f(a0: mumhors_sim::store::StoredSweep, a1: &mut mumhors_sim::store::ResultsDir, a2: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors_sim::store::StoredSweep> { <mumhors_sim::store::StoredSweep>::store(a0, a1, a2) } };
const _: () = { fn f(value: mumhors_sim::store::StoredSweep) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::store::StoredSweep) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::store::StoredSweep) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::store::StoredSweep) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::store::StoredSweep) -> impl std::panic::RefUnwindSafe { value } };

// mumhors_sim::store::TRIALS
const _: &str = mumhors_sim::store::TRIALS;

// mumhors_sim::vectors::MASTER_KEY
const _: mumhors_scheme::Digest = mumhors_sim::vectors::MASTER_KEY;

// mumhors_sim::vectors::PADS
const _: mumhors_scheme::Pads = mumhors_sim::vectors::PADS;

// mumhors_sim::vectors::Vectors
const _: () = { fn f(value: &mumhors_sim::vectors::Vectors) { let mumhors_sim::vectors::Vectors { life: f0, first_key_hex: f1, stream_sha256: f2, .. } = value; let _: *const mumhors_sim::Life = f0; let _: *const std::string::String = f1; let _: *const std::string::String = f2; } };
const _: () = { fn f(value: mumhors_sim::vectors::Vectors) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::vectors::Vectors) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::vectors::Vectors) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::vectors::Vectors) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::vectors::Vectors) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::vectors::Vectors) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::vectors::Vectors) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::vectors::Vectors) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::vectors::Vectors) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_sim::vectors::Vectors) -> impl serde::ser::Serialize { value } };

// mumhors_sim::vectors::message_chain
const _: () = { fn f<H: mumhors_scheme::Hash>(a0: &mumhors_scheme::Digest) -> impl std::iter::Iterator<Item = mumhors_scheme::Digest> + use<H> { mumhors_sim::vectors::message_chain::<H>(a0) } };

// mumhors_sim::vectors::sign_chain
const _: () = { fn f<H: mumhors_scheme::Hash>(a0: mumhors_scheme::Params, a1: mumhors_scheme::Digest, a2: impl std::ops::FnMut()) -> std::result::Result<mumhors_sim::vectors::Vectors, mumhors_scheme::SignerError> { mumhors_sim::vectors::sign_chain::<H>(a0, a1, a2) } };

// mumhors_sim::vectors::sign_chain_as
const _: () = { fn f<H: mumhors_scheme::PrefixHash>(a0: (mumhors_scheme::Params, mumhors_scheme::Variant,), a1: u64, a2: mumhors_scheme::Digest, a3: impl std::ops::FnMut()) -> std::result::Result<mumhors_sim::vectors::Vectors, mumhors_scheme::SignerError> { mumhors_sim::vectors::sign_chain_as::<H>(a0, a1, a2, a3) } };

// mumhors_analysis::Alternative
const _: () = { fn f(value: &mumhors_analysis::Alternative) { let mumhors_analysis::Alternative { t: f0, k: f1, rows: f2, rt: f3, variant: f4, history: f5, chip: f6, messages_compared: f7, scheme: f8, value_bytes: f9, security_bits: f10, hashes: f11, cycles: f12, compute_mj: f13, send_mj: f14, packet_bytes: f15, ram_bytes: f16, public_key_bytes: f17, proves: f18, basis: f19, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const std::string::String = f4; let _: *const u8 = f5; let _: *const std::string::String = f6; let _: *const u64 = f7; let _: *const std::string::String = f8; let _: *const std::option::Option<u64> = f9; let _: *const std::option::Option<f64> = f10; let _: *const std::option::Option<f64> = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const f64 = f14; let _: *const u64 = f15; let _: *const std::option::Option<u64> = f16; let _: *const std::option::Option<f64> = f17; let _: *const std::string::String = f18; let _: *const std::string::String = f19; } };
const _: () = { fn f() { let _: &str = <mumhors::rows::Alternative>::WINTERNITZ_16; } };
const _: () = { fn f(a0: &mumhors::rows::Costs) -> std::vec::Vec<mumhors::rows::Alternative> { <mumhors::rows::Alternative>::all_for(a0) } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Alternative) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Alternative) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::AttackName
const _: () = { fn f(value: &mumhors_analysis::AttackName) { match value { mumhors_analysis::AttackName::OneTarget {  } => {  } mumhors_analysis::AttackName::Table {  } => {  } mumhors_analysis::AttackName::ChosenMessage {  } => {  } mumhors_analysis::AttackName::Backlog {  } => {  } mumhors_analysis::AttackName::ChosenBacklog {  } => {  } mumhors_analysis::AttackName::Resets {  } => {  } mumhors_analysis::AttackName::Paper {  } => {  } mumhors_analysis::AttackName::SecondChance {  } => {  } mumhors_analysis::AttackName::Alias {  } => {  } mumhors_analysis::AttackName::PartialCollision {  } => {  } mumhors_analysis::AttackName::MadeUpHistory {  } => {  } _ => {} } } };
const _: () = { fn f() { let _: &[mumhors::AttackName] = <mumhors::AttackName>::EVERY; } };
const _: () = { fn f() { let _: [mumhors::AttackName; 9] = <mumhors::AttackName>::ALL; } };
const _: () = { fn f(a0: mumhors::AttackName) -> &'static str { <mumhors::AttackName>::name(a0) } };
const _: () = { fn f(a0: mumhors::AttackName, a1: mumhors_scheme::Params, a2: u64, a3: mumhors_analysis::Deployment) { <mumhors::AttackName>::sized(a0, a1, a2, a3); } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl std::cmp::Ord { value } };
const _: () = { fn f(value: mumhors::AttackName) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::AttackName) -> impl serde::de::Deserialize<'de> { value } };

// mumhors_analysis::AttackTrial
const _: () = { fn f(value: &mumhors_analysis::AttackTrial) { let mumhors_analysis::AttackTrial { t: f0, k: f1, attack: f2, variant: f3, backlog: f4, messages: f5, reset_every: f6, seed: f7, attempts: f8, forgeries: f9, hashes: f10, work: f11, work_lo: f12, work_hi: f13, formula_work: f14, sealed_bound_work: f15, aliases_refused: f16, formula_aliases: f17, rt: f18, history: f19, floor_work: f20, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const mumhors::AttackName = f2; let _: *const std::string::String = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; let _: *const f64 = f10; let _: *const std::option::Option<f64> = f11; let _: *const f64 = f12; let _: *const std::option::Option<f64> = f13; let _: *const std::option::Option<f64> = f14; let _: *const f64 = f15; let _: *const std::option::Option<u64> = f16; let _: *const std::option::Option<f64> = f17; let _: *const u16 = f18; let _: *const u8 = f19; let _: *const std::option::Option<f64> = f20; } };
const _: () = { fn f(a0: mumhors::AttackName, a1: (mumhors_scheme::Params, u64,), a2: mumhors_analysis::Deployment, a3: mumhors_analysis::Attempts, a4: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors::rows::AttackTrial> { <mumhors::rows::AttackTrial>::run(a0, a1, a2, a3, a4) } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::AttackTrial) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::AttackTrial) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::Attempts
const _: () = { fn f(value: &mumhors_analysis::Attempts) { let mumhors_analysis::Attempts { count: f0, seed: f1, threads: f2, .. } = value; let _: *const u64 = f0; let _: *const u64 = f1; let _: *const usize = f2; } };
const _: () = { fn f(a0: u64, a1: u64, a2: usize) -> mumhors_analysis::Attempts { <mumhors_analysis::Attempts>::new(a0, a1, a2) } };
const _: () = { fn f(value: mumhors_analysis::Attempts) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Attempts) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Attempts) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Attempts) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Attempts) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Attempts) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Attempts) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::Attempts) -> impl std::fmt::Debug { value } };

// mumhors_analysis::AvrSummary
const _: () = { fn f(value: &mumhors_analysis::AvrSummary) { let mumhors_analysis::AvrSummary { t: f0, k: f1, rows: f2, rt: f3, source: f4, signings: f5, mismatches: f6, evictions: f7, exhausted: f8, stream_sha256: f9, sign_cycles_mean: f10, sign_cycles_min: f11, sign_cycles_max: f12, update_cycles_mean: f13, update_cycles_min: f14, update_cycles_max: f15, indices_cycles_mean: f16, indices_cycles_min: f17, indices_cycles_max: f18, lookup_cycles_mean: f19, lookup_cycles_min: f20, lookup_cycles_max: f21, derive_cycles_mean: f22, derive_cycles_min: f23, derive_cycles_max: f24, clear_cycles_mean: f25, clear_cycles_min: f26, clear_cycles_max: f27, refill_cycles_mean: f28, refill_cycles_min: f29, refill_cycles_max: f30, sign_ms: f31, update_ms: f32, sign_mj: f33, update_mj: f34, send_mj: f35, signatures_per_battery: f36, state_bytes: f37, stack_bytes: f38, signature_bytes: f39, flash_bytes: f40, simavr_sign_cycles_mean: f41, simavr_update_cycles_mean: f42, cycle_difference_mean: f43, cycle_difference_max: f44, variant: f45, history: f46, packet_bytes: f47, image_sha256: f48, compiler: f49, compiler_flags: f50, simulator: f51, stack_method: f52, nj_per_cycle: f53, uj_per_bit: f54, battery_joules: f55, chip: f56, ram_used_bytes: f57, store_cycles: f58, store_ms: f59, store_mj: f60, rows_per_store: f61, reset_every: f62, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const mumhors_sim::avr::Source = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const bool = f8; let _: *const std::string::String = f9; let _: *const f64 = f10; let _: *const u32 = f11; let _: *const u32 = f12; let _: *const f64 = f13; let _: *const u32 = f14; let _: *const u32 = f15; let _: *const f64 = f16; let _: *const u32 = f17; let _: *const u32 = f18; let _: *const f64 = f19; let _: *const u32 = f20; let _: *const u32 = f21; let _: *const f64 = f22; let _: *const u32 = f23; let _: *const u32 = f24; let _: *const f64 = f25; let _: *const u32 = f26; let _: *const u32 = f27; let _: *const f64 = f28; let _: *const u32 = f29; let _: *const u32 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const f64 = f33; let _: *const f64 = f34; let _: *const f64 = f35; let _: *const u64 = f36; let _: *const u32 = f37; let _: *const u32 = f38; let _: *const u32 = f39; let _: *const u32 = f40; let _: *const std::option::Option<f64> = f41; let _: *const std::option::Option<f64> = f42; let _: *const std::option::Option<f64> = f43; let _: *const std::option::Option<u32> = f44; let _: *const std::string::String = f45; let _: *const u8 = f46; let _: *const u32 = f47; let _: *const std::string::String = f48; let _: *const std::string::String = f49; let _: *const std::string::String = f50; let _: *const std::string::String = f51; let _: *const std::string::String = f52; let _: *const std::option::Option<f64> = f53; let _: *const std::option::Option<f64> = f54; let _: *const std::option::Option<f64> = f55; let _: *const std::string::String = f56; let _: *const std::option::Option<u32> = f57; let _: *const std::option::Option<f64> = f58; let _: *const std::option::Option<f64> = f59; let _: *const std::option::Option<f64> = f60; let _: *const std::option::Option<u16> = f61; let _: *const std::option::Option<u64> = f62; } };
const _: () = { fn f(a0: &mumhors_sim::avr::Check, a1: std::option::Option<&mumhors_sim::avr::Check>, a2: mumhors_analysis::Energy) -> mumhors::rows::AvrSummary { <mumhors::rows::AvrSummary>::new(a0, a1, a2) } };
const _: () = { fn f(a0: &mumhors_sim::avr::Check, a1: std::option::Option<&mumhors_sim::avr::Check>, a2: mumhors_analysis::Energy, a3: mumhors_analysis::Interruptions) -> mumhors::rows::AvrSummary { <mumhors::rows::AvrSummary>::storing(a0, a1, a2, a3) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::AvrSummary) -> [(f64, u32, u32,); 5] { <mumhors::rows::AvrSummary>::phases(a0) } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::AvrSummary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::AvrSummary) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::Basis
const _: () = { fn f(value: &mumhors_analysis::Basis) { match value { mumhors_analysis::Basis::Computed {  } => {  } mumhors_analysis::Basis::Measured {  } => {  } mumhors_analysis::Basis::Modelled {  } => {  } mumhors_analysis::Basis::Cited {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors_analysis::Basis) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Basis) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Basis) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Basis) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Basis) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Basis) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Basis) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::Basis) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Basis) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Basis) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_analysis::Basis) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::Basis) -> impl serde::de::Deserialize<'de> { value } };

// mumhors_analysis::ChannelSummary
const _: () = { fn f(value: &mumhors_analysis::ChannelSummary) { let mumhors_analysis::ChannelSummary { t: f0, k: f1, rows: f2, rt: f3, verifier: f4, reset_every: f5, corrupt_signature: f6, corrupt_message: f7, drop: f8, burst: f9, burst_length: f10, duplicate: f11, reorder: f12, junk: f13, power_loss: f14, packets: f15, seed: f16, trials: f17, arrived_share: f18, accepted_share: f19, accepted_share_lo: f20, accepted_share_hi: f21, recovery_signatures: f22, recovery_signatures_lo: f23, recovery_signatures_hi: f24, p_stuck: f25, p_stuck_lo: f26, p_stuck_hi: f27, reset_keys_per_signature: f28, reset_keys_per_signature_lo: f29, reset_keys_per_signature_hi: f30, altered: f31, forged_accepted: f32, replays_accepted: f33, sent: f34, variant: f35, history: f36, packet_bytes: f37, backlog_max: f38, bits_at_worst: f39, hash: f40, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const std::string::String = f4; let _: *const u64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const f64 = f14; let _: *const u64 = f15; let _: *const u64 = f16; let _: *const u64 = f17; let _: *const f64 = f18; let _: *const f64 = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const std::option::Option<f64> = f22; let _: *const std::option::Option<f64> = f23; let _: *const std::option::Option<f64> = f24; let _: *const f64 = f25; let _: *const f64 = f26; let _: *const f64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const u64 = f31; let _: *const u64 = f32; let _: *const u64 = f33; let _: *const std::option::Option<u64> = f34; let _: *const std::string::String = f35; let _: *const u8 = f36; let _: *const u64 = f37; let _: *const std::option::Option<u64> = f38; let _: *const std::option::Option<f64> = f39; let _: *const std::string::String = f40; } };
const _: () = { fn f(a0: &mumhors_sim::channel::Channel, a1: u64, a2: &[mumhors_sim::channel::Outcome]) -> mumhors::rows::ChannelSummary { <mumhors::rows::ChannelSummary>::new(a0, a1, a2) } };
const _: () = { fn f(a0: &mumhors_sim::channel::Channel, a1: mumhors_scheme::Variant, a2: u64, a3: &[mumhors_sim::channel::Outcome]) -> mumhors::rows::ChannelSummary { <mumhors::rows::ChannelSummary>::of(a0, a1, a2, a3) } };
const _: () = { fn f(a0: mumhors::rows::ChannelSummary, a1: mumhors::HashName) -> mumhors::rows::ChannelSummary { <mumhors::rows::ChannelSummary>::with_hash(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::ChannelSummary) -> [(&'static str, f64,); 8] { <mumhors::rows::ChannelSummary>::rates(a0) } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::ChannelSummary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::ChannelSummary) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::Choice
const _: () = { fn f(value: &mumhors_analysis::Choice) { let mumhors_analysis::Choice { t: f0, k: f1, rows: f2, rt: f3, messages: f4, recommended: f5, spare_rows: f6, ram_bytes: f7, bitmap_bytes: f8, signature_bytes: f9, public_key_bytes: f10, sign_cycles: f11, energy_mj: f12, signatures_per_battery: f13, backlog: f14, security_measure: f15, security_bits: f16, subset_bits: f17, subset_bits_quantum: f18, paper_bound_bits: f19, keys_lost_mean: f20, p_short: f21, reason: f22, confirmation: f23, flags: f24, variant: f25, history: f26, packet_bytes: f27, published_bits: f28, sealed_bits: f29, published_bits_quantum: f30, sealed_bits_quantum: f31, bits_at_backlog_2: f32, power_cuts: f33, reset_every: f34, nj_per_cycle: f35, uj_per_bit: f36, battery_joules: f37, any_backlog_bits: f38, security_assumes: f39, any_backlog_assumes: f40, best_attack_bits: f41, published_floor_bits: f42, published_floor_bits_quantum: f43, signed_at_least: f44, alternative: f45, chip: f46, ram_total_bytes: f47, flash_bytes: f48, rows_per_store: f49, store_cycles: f50, eeprom_writes: f51, energy_chip: f52, hash: f53, p_long_gap: f54, restarts: f55, asked_security: f56, asked_ram_bytes: f57, asked_public_key_bytes: f58, asked_risk: f59, simulated_lives: f60, simulated_short: f61, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const bool = f5; let _: *const u32 = f6; let _: *const u32 = f7; let _: *const u32 = f8; let _: *const u32 = f9; let _: *const u64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const u64 = f13; let _: *const u64 = f14; let _: *const std::string::String = f15; let _: *const f64 = f16; let _: *const f64 = f17; let _: *const f64 = f18; let _: *const f64 = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const std::string::String = f22; let _: *const std::string::String = f23; let _: *const std::string::String = f24; let _: *const std::string::String = f25; let _: *const u8 = f26; let _: *const u64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const u64 = f33; let _: *const u64 = f34; let _: *const std::option::Option<f64> = f35; let _: *const std::option::Option<f64> = f36; let _: *const std::option::Option<f64> = f37; let _: *const f64 = f38; let _: *const std::string::String = f39; let _: *const std::string::String = f40; let _: *const f64 = f41; let _: *const f64 = f42; let _: *const f64 = f43; let _: *const u64 = f44; let _: *const std::string::String = f45; let _: *const std::string::String = f46; let _: *const std::option::Option<u32> = f47; let _: *const std::option::Option<u32> = f48; let _: *const std::option::Option<u16> = f49; let _: *const std::option::Option<f64> = f50; let _: *const std::option::Option<u64> = f51; let _: *const std::string::String = f52; let _: *const std::string::String = f53; let _: *const std::option::Option<f64> = f54; let _: *const u64 = f55; let _: *const std::option::Option<f64> = f56; let _: *const std::option::Option<u64> = f57; let _: *const std::option::Option<u64> = f58; let _: *const std::option::Option<f64> = f59; let _: *const std::option::Option<u64> = f60; let _: *const std::option::Option<u64> = f61; } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Choice) -> f64 { <mumhors::rows::Choice>::classical_bits(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Choice, a1: u64) -> std::option::Option<f64> { <mumhors::rows::Choice>::bits_at(a0, a1) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Choice) -> std::vec::Vec<mumhors::rows::Alternative> { <mumhors::rows::Choice>::alternatives(a0) } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Choice) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Choice) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::Claim
const _: () = { fn f(value: &mumhors_analysis::Claim) { let mumhors_analysis::Claim { claim: f0, paper: f1, ours: f2, verdict: f3, basis: f4, reason: f5, kind: f6, .. } = value; let _: *const std::string::String = f0; let _: *const f64 = f1; let _: *const f64 = f2; let _: *const mumhors_analysis::Verdict = f3; let _: *const mumhors_analysis::Basis = f4; let _: *const std::string::String = f5; let _: *const std::option::Option<mumhors_analysis::ClaimKind> = f6; } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Claim) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Claim) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::ClaimKind
const _: () = { fn f(value: &mumhors_analysis::ClaimKind) { match value { mumhors_analysis::ClaimKind::Test {  } => {  } mumhors_analysis::ClaimKind::Arithmetic {  } => {  } mumhors_analysis::ClaimKind::Context {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors_analysis::ClaimKind) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::ClaimKind) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::ClaimKind) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::ClaimKind) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::ClaimKind) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::ClaimKind) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::ClaimKind) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::ClaimKind) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::ClaimKind) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::ClaimKind) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_analysis::ClaimKind) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::ClaimKind) -> impl serde::de::Deserialize<'de> { value } };

// mumhors_analysis::Costs
const _: () = { fn f(value: &mumhors_analysis::Costs) { let mumhors_analysis::Costs { t: f0, k: f1, rows: f2, rt: f3, messages: f4, signature_bytes: f5, bitmap_bytes: f6, ram_bytes: f7, public_key_bytes: f8, sign_cycles: f9, update_cycles: f10, compute_mj: f11, send_mj: f12, energy_mj: f13, signatures_per_battery: f14, hors_public_key_bytes: f15, horse_chain_length: f16, horse_secret_key_bytes: f17, horse_small_secret_key_bytes: f18, horse_public_key_bytes: f19, variant: f20, history: f21, packet_bytes: f22, nj_per_cycle: f23, uj_per_bit: f24, battery_joules: f25, cycles: f26, chip: f27, store_cycles: f28, ram_total_bytes: f29, eeprom_writes: f30, rows_per_store: f31, power_cuts: f32, reset_every: f33, signed_at_least: f34, signatures_expected: f35, rows_any_messages: f36, rows_random_messages: f37, best_rows_per_store: f38, restarts: f39, check_cycles: f40, start_cycles: f41, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const u32 = f5; let _: *const u32 = f6; let _: *const u32 = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const u64 = f14; let _: *const f64 = f15; let _: *const u64 = f16; let _: *const f64 = f17; let _: *const u64 = f18; let _: *const u64 = f19; let _: *const std::string::String = f20; let _: *const u8 = f21; let _: *const u64 = f22; let _: *const std::option::Option<f64> = f23; let _: *const std::option::Option<f64> = f24; let _: *const std::option::Option<f64> = f25; let _: *const std::option::Option<f64> = f26; let _: *const std::string::String = f27; let _: *const std::option::Option<f64> = f28; let _: *const std::option::Option<u32> = f29; let _: *const std::option::Option<u64> = f30; let _: *const std::option::Option<u16> = f31; let _: *const std::option::Option<u64> = f32; let _: *const std::option::Option<u64> = f33; let _: *const u64 = f34; let _: *const u64 = f35; let _: *const std::option::Option<u32> = f36; let _: *const std::option::Option<u32> = f37; let _: *const std::option::Option<u16> = f38; let _: *const u64 = f39; let _: *const std::option::Option<f64> = f40; let _: *const f64 = f41; } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: mumhors_analysis::Energy, a2: std::option::Option<f64>) -> mumhors::rows::Costs { <mumhors::rows::Costs>::new(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: mumhors_scheme::Variant, a2: mumhors_analysis::Energy, a3: std::option::Option<f64>) -> mumhors::rows::Costs { <mumhors::rows::Costs>::of(a0, a1, a2, a3) } };
const _: () = { fn f(a0: mumhors_analysis::Target, a1: mumhors_sim::Point, a2: mumhors_scheme::Variant, a3: mumhors_analysis::Energy, a4: std::option::Option<f64>) -> mumhors::rows::Costs { <mumhors::rows::Costs>::on(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Costs) -> f64 { <mumhors::rows::Costs>::all_cycles(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Costs) -> u64 { <mumhors::rows::Costs>::messages_compared(a0) } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Costs) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Costs) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::Deployment
const _: () = { fn f(value: &mumhors_analysis::Deployment) { let mumhors_analysis::Deployment { variant: f0, messages: f1, reset_every: f2, policy: f3, rt: f4, hash: f5, .. } = value; let _: *const mumhors_scheme::Variant = f0; let _: *const u64 = f1; let _: *const u64 = f2; let _: *const mumhors::Policy = f3; let _: *const u16 = f4; let _: *const mumhors::HashName = f5; } };
const _: () = { fn f() { let _: u64 = <mumhors_analysis::Deployment>::ANY_BACKLOG; } };
const _: () = { fn f(a0: std::option::Option<mumhors::Mcu>) -> mumhors::HashName { <mumhors_analysis::Deployment>::hash_on(a0) } };
const _: () = { fn f(a0: mumhors_analysis::Deployment, a1: mumhors_scheme::Params) -> mumhors_analysis::Deployment { <mumhors_analysis::Deployment>::for_key(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Deployment, a1: mumhors_scheme::Params, a2: u64) -> f64 { <mumhors_analysis::Deployment>::bits(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors_analysis::Deployment, a1: mumhors_scheme::Params) -> f64 { <mumhors_analysis::Deployment>::any_backlog_bits(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Deployment, a1: u64) -> std::string::String { <mumhors_analysis::Deployment>::assumption(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Deployment) -> std::string::String { <mumhors_analysis::Deployment>::any_backlog_assumption(a0) } };
const _: () = { fn f(value: mumhors_analysis::Deployment) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Deployment) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Deployment) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Deployment) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Deployment) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Deployment) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Deployment) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::Deployment) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Deployment) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Deployment) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_analysis::Deployment) -> impl std::default::Default { value } };

// mumhors_analysis::Energy
const _: () = { fn f(value: &mumhors_analysis::Energy) { let mumhors_analysis::Energy { nanojoules_per_cycle: f0, microjoules_per_bit: f1, battery_joules: f2 } = value; let _: *const f64 = f0; let _: *const f64 = f1; let _: *const f64 = f2; } };
const _: () = { fn f(a0: mumhors::Mcu) -> mumhors_analysis::Energy { <mumhors_analysis::Energy>::of_chip(a0) } };
const _: () = { fn f() { let _: mumhors_analysis::Energy = <mumhors_analysis::Energy>::PAPER; } };
const _: () = { fn f(a0: mumhors_analysis::Energy, a1: f64) -> f64 { <mumhors_analysis::Energy>::compute_mj(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Energy, a1: f64) -> f64 { <mumhors_analysis::Energy>::send_mj(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Energy, a1: f64) -> u64 { <mumhors_analysis::Energy>::per_battery(a0, a1) } };
const _: () = { fn f(value: mumhors_analysis::Energy) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Energy) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Energy) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Energy) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Energy) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Energy) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Energy) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::Energy) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Energy) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Energy) -> impl std::cmp::PartialOrd { value } };

// mumhors_analysis::Interruptions
const _: () = { fn f(value: &mumhors_analysis::Interruptions) { let mumhors_analysis::Interruptions { power_cuts: f0, reset_every: f1, .. } = value; let _: *const u64 = f0; let _: *const u64 = f1; } };
const _: () = { fn f(a0: u64, a1: u64) -> mumhors_analysis::Interruptions { <mumhors_analysis::Interruptions>::new(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Interruptions, a1: u16) -> mumhors_analysis::Interruptions { <mumhors_analysis::Interruptions>::storing(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Interruptions, a1: u64) -> mumhors_analysis::Interruptions { <mumhors_analysis::Interruptions>::restarting(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Interruptions) -> u64 { <mumhors_analysis::Interruptions>::restarts(a0) } };
const _: () = { fn f(a0: mumhors_analysis::Interruptions) -> u16 { <mumhors_analysis::Interruptions>::rows_per_store(a0) } };
const _: () = { fn f(a0: mumhors_analysis::Interruptions, a1: mumhors_sim::Point) -> std::option::Option<mumhors_sim::Point> { <mumhors_analysis::Interruptions>::allowed_for(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Interruptions, a1: mumhors_scheme::Params) -> u64 { <mumhors_analysis::Interruptions>::signed_at_least(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Interruptions, a1: mumhors_sim::Point) -> std::option::Option<mumhors_sim::Point> { <mumhors_analysis::Interruptions>::for_any_messages(a0, a1) } };
const _: () = { fn f(value: mumhors_analysis::Interruptions) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Interruptions) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Interruptions) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Interruptions) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Interruptions) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Interruptions) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Interruptions) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::Interruptions) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Interruptions) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_analysis::Interruptions) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Interruptions) -> impl std::cmp::Eq { value } };

// mumhors_analysis::Interval
const _: () = { fn f(value: &mumhors_analysis::Interval) { let mumhors_analysis::Interval { lo: f0, hi: f1 } = value; let _: *const f64 = f0; let _: *const f64 = f1; } };
const _: () = { fn f(a0: u64, a1: u64) -> mumhors_analysis::Interval { <mumhors_analysis::Interval>::proportion(a0, a1) } };
const _: () = { fn f(a0: &mumhors_sim::Tally) -> mumhors_analysis::Interval { <mumhors_analysis::Interval>::keys_lost(a0) } };
const _: () = { fn f(a0: &mumhors_sim::Workload, a1: &mumhors_sim::Tally) -> mumhors_analysis::Interval { <mumhors_analysis::Interval>::keys_lost_under(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Interval, a1: f64) -> bool { <mumhors_analysis::Interval>::contains(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Interval, a1: f64, a2: f64) -> bool { <mumhors_analysis::Interval>::is_within(a0, a1, a2) } };
const _: () = { fn f(value: mumhors_analysis::Interval) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Interval) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Interval) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Interval) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Interval) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Interval) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Interval) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::Interval) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Interval) -> impl std::cmp::PartialEq { value } };

// mumhors_analysis::Measure
const _: () = { fn f(value: &mumhors_analysis::Measure) { match value { mumhors_analysis::Measure::Classical {  } => {  } mumhors_analysis::Measure::Quantum {  } => {  } mumhors_analysis::Measure::Paper {  } => {  } _ => {} } } };
const _: () = { fn f() { let _: [mumhors::Measure; 3] = <mumhors::Measure>::ALL; } };
const _: () = { fn f(a0: mumhors::Measure) -> &'static str { <mumhors::Measure>::name(a0) } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::Measure) -> impl std::cmp::Eq { value } };

// mumhors_analysis::ModelError
const _: () = { fn f(value: &mumhors_analysis::ModelError) { let mumhors_analysis::ModelError { t: f0, k: f1, rows: f2, rt: f3, trials: f4, keys_lost_mean: f5, keys_lost_lo: f6, keys_lost_hi: f7, p_loss: f8, model_keys_lost_mean: f9, model_p_loss: f10, error: f11, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; } };
const _: () = { fn f(a0: &[mumhors::rows::Summary], a1: &[mumhors::rows::Prediction]) -> std::vec::Vec<mumhors::rows::ModelError> { <mumhors::rows::ModelError>::compare(a0, a1) } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::ModelError) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::ModelError) -> impl serde::de::Deserialize<'de> { value } };

// mumhors_analysis::Needs
const _: () = { fn f(value: &mumhors_analysis::Needs) { let mumhors_analysis::Needs { security: f0, measure: f1, backlog: f2, messages: f3, ram_bytes: f4, public_key_bytes: f5, risk: f6, energy: f7 } = value; let _: *const f64 = f0; let _: *const mumhors::Measure = f1; let _: *const u64 = f2; let _: *const u64 = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const f64 = f6; let _: *const mumhors_analysis::Energy = f7; } };
const _: () = { fn f(value: mumhors_analysis::Needs) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Needs) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Needs) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Needs) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Needs) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Needs) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Needs) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::Needs) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Needs) -> impl std::cmp::PartialEq { value } };

// mumhors_analysis::PAPER_ALPHA
const _: f64 = mumhors_analysis::PAPER_ALPHA;

// mumhors_analysis::PowerCutSummary
const _: () = { fn f(value: &mumhors_analysis::PowerCutSummary) { let mumhors_analysis::PowerCutSummary { t: f0, k: f1, rows: f2, rt: f3, variant: f4, history: f5, source: f6, seed: f7, power_cuts: f8, cuts_signing: f9, cuts_updating: f10, cuts_sending: f11, cuts_writing: f12, cuts_elsewhere: f13, keys: f14, signings: f15, partial_packets: f16, mismatches: f17, packets_rejected: f18, keys_revealed: f19, keys_reused: f20, keys_per_cut_mean: f21, keys_per_cut_max: f22, eeprom_writes_max: f23, eeprom_writes_ten_years: f24, eeprom_life_messages: f25, image_sha256: f26, compiler: f27, compiler_flags: f28, simulator: f29, chip: f30, rows_per_store: f31, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const std::string::String = f4; let _: *const u8 = f5; let _: *const mumhors_sim::avr::Source = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; let _: *const u64 = f10; let _: *const u64 = f11; let _: *const u64 = f12; let _: *const u64 = f13; let _: *const u64 = f14; let _: *const u64 = f15; let _: *const u64 = f16; let _: *const u64 = f17; let _: *const u64 = f18; let _: *const u64 = f19; let _: *const u64 = f20; let _: *const std::option::Option<f64> = f21; let _: *const std::option::Option<u64> = f22; let _: *const u64 = f23; let _: *const u64 = f24; let _: *const u64 = f25; let _: *const std::string::String = f26; let _: *const std::string::String = f27; let _: *const std::string::String = f28; let _: *const std::string::String = f29; let _: *const std::string::String = f30; let _: *const u16 = f31; } };
const _: () = { fn f(a0: &mumhors_sim::avr::CutTally) -> mumhors::rows::PowerCutSummary { <mumhors::rows::PowerCutSummary>::new(a0) } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::PowerCutSummary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::PowerCutSummary) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::Prediction
const _: () = { fn f(value: &mumhors_analysis::Prediction) { let mumhors_analysis::Prediction { t: f0, k: f1, rows: f2, rt: f3, messages: f4, keys_lost_mean: f5, signed_mean: f6, utilization: f7, p_loss: f8, p_short: f9, rough: f10, signed_at_least: f11, can_sign: f12, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const bool = f10; let _: *const u64 = f11; let _: *const bool = f12; } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Prediction) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Prediction) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::Security
const _: () = { fn f(value: &mumhors_analysis::Security) { let mumhors_analysis::Security { t: f0, k: f1, backlog: f2, paper_bound_bits: f3, paper_hash_bits: f4, paper_index_bits: f5, paper_inversion_bits: f6, paper_subset_bits: f7, subset_chance: f8, subset_bits: f9, subset_bits_quantum: f10, signable: f11, attempts: f12, forgeries: f13, forged_share_lo: f14, forged_share_hi: f15, variant: f16, messages: f17, reset_every: f18, verifier: f19, one_target_bits: f20, table_bits: f21, chosen_message_bits: f22, chosen_backlog_bits: f23, run_length: f24, lost_run_bits: f25, sealed_lost_run_bits: f26, reset_bits: f27, paper_verifier_bits: f28, second_chance_bits: f29, alias_share: f30, published_bits: f31, sealed_bits: f32, security_bits: f33, nist_category: f34, withheld_to_forge: f35, withheld_to_forge_chosen: f36, rt: f37, history: f38, any_backlog_bits: f39, security_assumes: f40, any_backlog_assumes: f41, revealed_keys: f42, best_attack: f43, best_attack_bits: f44, published_floor_bits: f45, published_any_backlog_bits: f46, sealed_any_backlog_bits: f47, partial_collision_bits: f48, overheard_run_bits: f49, made_up_history_bits: f50, backlog_to_forge: f51, hash: f52, restored_state_bits: f53, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u64 = f2; let _: *const f64 = f3; let _: *const f64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const bool = f11; let _: *const std::option::Option<u64> = f12; let _: *const std::option::Option<u64> = f13; let _: *const std::option::Option<f64> = f14; let _: *const std::option::Option<f64> = f15; let _: *const std::string::String = f16; let _: *const u64 = f17; let _: *const u64 = f18; let _: *const std::string::String = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const f64 = f22; let _: *const f64 = f23; let _: *const u64 = f24; let _: *const f64 = f25; let _: *const f64 = f26; let _: *const f64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const f64 = f33; let _: *const std::option::Option<u8> = f34; let _: *const u64 = f35; let _: *const u64 = f36; let _: *const u16 = f37; let _: *const u8 = f38; let _: *const f64 = f39; let _: *const std::string::String = f40; let _: *const std::string::String = f41; let _: *const u64 = f42; let _: *const std::string::String = f43; let _: *const f64 = f44; let _: *const f64 = f45; let _: *const f64 = f46; let _: *const f64 = f47; let _: *const f64 = f48; let _: *const f64 = f49; let _: *const std::option::Option<f64> = f50; let _: *const std::option::Option<u64> = f51; let _: *const std::string::String = f52; let _: *const f64 = f53; } };
const _: () = { fn f() { let _: u16 = <mumhors::rows::Security>::MAX_K; } };
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64) -> mumhors::rows::Security { <mumhors::rows::Security>::new(a0, a1) } };
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64, a2: mumhors_analysis::Deployment) -> mumhors::rows::Security { <mumhors::rows::Security>::of(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors::rows::Security, a1: u64, a2: u64) -> mumhors::rows::Security { <mumhors::rows::Security>::with_simulation(a0, a1, a2) } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Security) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Security) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::SolverCheck
const _: () = { fn f(value: &mumhors_analysis::SolverCheck) { let mumhors_analysis::SolverCheck { t: f0, k: f1, alpha: f2, rt_load_t_minus_k: f3, rt_load_t: f4, precondition_margin: f5, note: f6, rows: f7, messages: f8, risk: f9, rt_all_signed: f10, rt_no_loss: f11, rt_rule: f12, rt_rule_unrounded: f13, rt_solver: f14, keys_lost_at_solver_rt: f15, messages_lost_at_solver_rt: f16, rough: f17, seed: f18, lives: f19, rt_all_signed_simulated: f20, rt_no_loss_simulated: f21, spare_keys: f22, rows_any_messages: f23, rt_with_spare_row: f24, can_sign: f25, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const f64 = f2; let _: *const std::option::Option<f64> = f3; let _: *const std::option::Option<f64> = f4; let _: *const std::option::Option<f64> = f5; let _: *const std::string::String = f6; let _: *const u32 = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const u16 = f10; let _: *const u16 = f11; let _: *const u16 = f12; let _: *const f64 = f13; let _: *const std::option::Option<u16> = f14; let _: *const std::option::Option<f64> = f15; let _: *const std::option::Option<f64> = f16; let _: *const bool = f17; let _: *const u64 = f18; let _: *const std::option::Option<u64> = f19; let _: *const std::option::Option<u16> = f20; let _: *const std::option::Option<u16> = f21; let _: *const u64 = f22; let _: *const u64 = f23; let _: *const std::option::Option<u16> = f24; let _: *const bool = f25; } };
const _: () = { fn f() { let _: f64 = <mumhors::rows::SolverCheck>::LEAST_RISK; } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: f64, a2: f64, a3: u64) -> mumhors_sim::Result<mumhors::rows::SolverCheck> { <mumhors::rows::SolverCheck>::new(a0, a1, a2, a3) } };
const _: () = { fn f(a0: mumhors::rows::SolverCheck) -> mumhors_sim::Result<mumhors::rows::SolverCheck> { <mumhors::rows::SolverCheck>::with_simulation(a0) } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::SolverCheck) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::SolverCheck) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::Summary
const _: () = { fn f(value: &mumhors_analysis::Summary) { let mumhors_analysis::Summary { t: f0, k: f1, rows: f2, rt: f3, engine: f4, messages: f5, trials: f6, keys_lost_mean: f7, keys_lost_lo: f8, keys_lost_hi: f9, signed_mean: f10, utilization: f11, p_loss: f12, p_loss_lo: f13, p_loss_hi: f14, p_short: f15, p_short_lo: f16, p_short_hi: f17, bitmap_bytes: f18, public_key_bytes: f19, seed: f20, stopped_by: f21, trials_missing: f22, workload: f23, variant: f24, readings_digest: f25, keys_lost_median: f26, keys_lost_max: f27, signed_min: f28, signed_at_least: f29, can_sign: f30, readings: f31, readings_distinct: f32, row_keys: f33, evict: f34, extra_bytes: f35, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const mumhors::Engine = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const f64 = f14; let _: *const f64 = f15; let _: *const f64 = f16; let _: *const f64 = f17; let _: *const u32 = f18; let _: *const u64 = f19; let _: *const u64 = f20; let _: *const mumhors_sim::Stop = f21; let _: *const u64 = f22; let _: *const std::string::String = f23; let _: *const std::option::Option<std::string::String> = f24; let _: *const std::option::Option<std::string::String> = f25; let _: *const std::option::Option<f64> = f26; let _: *const std::option::Option<u64> = f27; let _: *const std::option::Option<u64> = f28; let _: *const u64 = f29; let _: *const bool = f30; let _: *const std::option::Option<usize> = f31; let _: *const std::option::Option<usize> = f32; let _: *const u32 = f33; let _: *const std::string::String = f34; let _: *const u32 = f35; } };
const _: () = { fn f(a0: mumhors::Engine, a1: u64, a2: &(mumhors_sim::Tally, mumhors_sim::Stop,)) -> mumhors::rows::Summary { <mumhors::rows::Summary>::new(a0, a1, a2) } };
const _: () = { fn f(a0: &mumhors_sim::Workload, a1: mumhors::Engine, a2: u64, a3: &(mumhors_sim::Tally, mumhors_sim::Stop,)) -> mumhors::rows::Summary { <mumhors::rows::Summary>::of(a0, a1, a2, a3) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Summary) -> std::option::Option<mumhors_sim::Point> { <mumhors::rows::Summary>::point(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Summary) -> bool { <mumhors::rows::Summary>::is_published(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Summary) -> std::option::Option<mumhors_sim::Workload> { <mumhors::rows::Summary>::parsed_workload(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::Summary) -> bool { <mumhors::rows::Summary>::is_random(a0) } };
const _: () = { fn f(a0: mumhors::rows::Summary, a1: u64) -> mumhors::rows::Summary { <mumhors::rows::Summary>::out_of(a0, a1) } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::Summary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::Summary) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::TailEstimate
const _: () = { fn f(value: &mumhors_analysis::TailEstimate) { let mumhors_analysis::TailEstimate { t: f0, k: f1, rows: f2, rt: f3, messages: f4, seed: f5, precision: f6, method: f7, samples: f8, p_loss: f9, p_loss_lo: f10, p_loss_hi: f11, precision_reached: f12, most_samples: f13, can_sign: f14, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const f64 = f6; let _: *const std::string::String = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const bool = f12; let _: *const std::option::Option<u64> = f13; let _: *const bool = f14; } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: mumhors_sim::Tail, a2: mumhors_sim::TailSamples) -> mumhors::rows::TailEstimate { <mumhors::rows::TailEstimate>::new(a0, a1, a2) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::TailEstimate) -> bool { <mumhors::rows::TailEstimate>::learned_nothing(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors::rows::TailEstimate, a1: mumhors_sim::Tail) -> bool { <mumhors::rows::TailEstimate>::is_result_of(a0, a1) } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors::rows::TailEstimate) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors::rows::TailEstimate) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::Target
const _: () = { fn f(value: &mumhors_analysis::Target) { let mumhors_analysis::Target { mcu: f0, interruptions: f1, .. } = value; let _: *const mumhors::Mcu = f0; let _: *const mumhors_analysis::Interruptions = f1; } };
const _: () = { fn f(a0: mumhors::Mcu, a1: mumhors_analysis::Interruptions) -> mumhors_analysis::Target { <mumhors_analysis::Target>::new(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Target, a1: mumhors_scheme::Params, a2: mumhors_scheme::Variant) -> u32 { <mumhors_analysis::Target>::ram_total_bytes(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors_analysis::Target, a1: mumhors_scheme::Params, a2: mumhors_scheme::Variant) -> std::result::Result<(), std::string::String> { <mumhors_analysis::Target>::check(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors_analysis::Target, a1: u64) -> u64 { <mumhors_analysis::Target>::eeprom_writes(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Target, a1: u64) -> std::option::Option<u16> { <mumhors_analysis::Target>::least_rows_per_store(a0, a1) } };
const _: () = { fn f(a0: mumhors_analysis::Target, a1: mumhors_scheme::Params) -> f64 { <mumhors_analysis::Target>::store_cycles(a0, a1) } };
const _: () = { fn f(value: mumhors_analysis::Target) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Target) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Target) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Target) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Target) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Target) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Target) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::Target) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Target) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_analysis::Target) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Target) -> impl std::cmp::Eq { value } };

// mumhors_analysis::Thresholds
const _: () = { fn f(value: &mumhors_analysis::Thresholds) { let mumhors_analysis::Thresholds { t: f0, k: f1, alpha: f2, rt_load_t_minus_k: f3, rt_load_t: f4, precondition_margin: f5, note: f6, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const f64 = f2; let _: *const std::option::Option<f64> = f3; let _: *const std::option::Option<f64> = f4; let _: *const std::option::Option<f64> = f5; let _: *const std::string::String = f6; } };
const _: () = { fn f(value: mumhors_analysis::Thresholds) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Thresholds) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Thresholds) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Thresholds) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Thresholds) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Thresholds) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Thresholds) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Thresholds) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Thresholds) -> impl serde::ser::Serialize { value } };

// mumhors_analysis::USUAL_RISK
const _: f64 = mumhors_analysis::USUAL_RISK;

// mumhors_analysis::Verdict
const _: () = { fn f(value: &mumhors_analysis::Verdict) { match value { mumhors_analysis::Verdict::Agrees {  } => {  } mumhors_analysis::Verdict::Differs {  } => {  } mumhors_analysis::Verdict::Unstated {  } => {  } _ => {} } } };
const _: () = { fn f(value: mumhors_analysis::Verdict) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Verdict) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Verdict) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Verdict) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Verdict) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Verdict) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Verdict) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::Verdict) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Verdict) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Verdict) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_analysis::Verdict) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::Verdict) -> impl serde::de::Deserialize<'de> { value } };

// mumhors_analysis::Wanted
const _: () = { fn f(value: &mumhors_analysis::Wanted) { let mumhors_analysis::Wanted { security_bits: f0, .. } = value; let _: *const f64 = f0; } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::Wanted) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_analysis::Wanted) -> impl mumhors_sim::store::Record { value } };

// mumhors_analysis::check_paper
const _: () = { fn f(a0: std::option::Option<&mumhors::rows::AvrSummary>, a1: u64, a2: usize, a3: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors::rows::Claim>> { mumhors_analysis::check_paper(a0, a1, a2, a3) } };

// mumhors_analysis::expected_signatures
const _: () = { fn f(a0: mumhors_keys::KeyLife) -> u64 { mumhors_analysis::expected_signatures(a0) } };

// mumhors_analysis::history_for
const _: () = { fn f(a0: f64, a1: u64, a2: f64) -> std::option::Option<u8> { mumhors_analysis::history_for(a0, a1, a2) } };

// mumhors_analysis::history_for_bursts
const _: () = { fn f(a0: f64, a1: f64, a2: u64, a3: f64) -> std::option::Option<u8> { mumhors_analysis::history_for_bursts(a0, a1, a2, a3) } };

// mumhors_analysis::paper::AVR_CYCLES
const _: u32 = mumhors_analysis::paper::AVR_CYCLES;

// mumhors_analysis::paper::AVR_HORS_CYCLES
const _: u32 = mumhors_analysis::paper::AVR_HORS_CYCLES;

// mumhors_analysis::paper::VERSION
const _: &str = mumhors_analysis::paper::VERSION;

// mumhors_analysis::predict
const _: () = { fn f(a0: mumhors_sim::Point) -> mumhors::rows::Prediction { mumhors_analysis::predict(a0) } };

// mumhors_analysis::recommend
const _: () = { fn f(a0: mumhors_analysis::Needs, a1: u64, a2: usize, a3: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors::rows::Choice>> { mumhors_analysis::recommend(a0, a1, a2, a3) } };

// mumhors_analysis::recommend_as
const _: () = { fn f(a0: mumhors_analysis::Needs, a1: mumhors_scheme::Variant, a2: mumhors_analysis::Interruptions, a3: u64, a4: usize, a5: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors::rows::Choice>> { mumhors_analysis::recommend_as(a0, a1, a2, a3, a4, a5) } };

// mumhors_analysis::recommend_for
const _: () = { fn f(a0: mumhors_analysis::Needs, a1: mumhors_scheme::Variant, a2: mumhors_analysis::Target, a3: u64, a4: usize, a5: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors::rows::Choice>> { mumhors_analysis::recommend_for(a0, a1, a2, a3, a4, a5) } };

// mumhors_analysis::rows_with_resets
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64, a2: u64) -> std::option::Option<u64> { mumhors_analysis::rows_with_resets(a0, a1, a2) } };

// mumhors_analysis::rule_of_thumb
const _: () = { fn f(a0: mumhors_scheme::Params, a1: f64) -> f64 { mumhors_analysis::rule_of_thumb(a0, a1) } };

// mumhors_analysis::solve
const _: () = { fn f(a0: mumhors_scheme::Params, a1: f64) -> mumhors_analysis::Thresholds { mumhors_analysis::solve(a0, a1) } };

// mumhors_reports::Field
const _: () = { fn f(value: &mumhors_reports::Field) { let mumhors_reports::Field { name: f0, value: f1 } = value; let _: *const std::string::String = f0; let _: *const std::string::String = f1; } };
const _: () = { fn f(value: mumhors_reports::Field) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_reports::Field) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_reports::Field) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_reports::Field) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_reports::Field) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_reports::Field) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_reports::Field) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_reports::Field) -> impl mumhors_reports::Tabular { value } };

// mumhors_reports::Markup
const _: () = { fn f(value: &mumhors_reports::Markup) { match value { mumhors_reports::Markup::Text {  } => {  } mumhors_reports::Markup::Markdown {  } => {  } mumhors_reports::Markup::Latex {  } => {  } _ => {} } } };
const _: () = { fn f<T: mumhors_reports::Tabular>(a0: mumhors_reports::Markup, a1: &[T]) -> std::string::String { <mumhors_reports::Markup>::render::<T>(a0, a1) } };
const _: () = { fn f(value: mumhors_reports::Markup) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_reports::Markup) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_reports::Markup) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_reports::Markup) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_reports::Markup) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_reports::Markup) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_reports::Markup) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_reports::Markup) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_reports::Markup) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_reports::Markup) -> impl std::cmp::Eq { value } };

// mumhors_reports::PlotFiles
const _: () = { fn f(value: &mumhors_reports::PlotFiles) { let mumhors_reports::PlotFiles { png: f0, pdf: f1, bare: f2, .. } = value; let _: *const bool = f0; let _: *const bool = f1; let _: *const bool = f2; } };
const _: () = { fn f(value: mumhors_reports::PlotFiles) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_reports::PlotFiles) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_reports::PlotFiles) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_reports::PlotFiles) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_reports::PlotFiles) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_reports::PlotFiles) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_reports::PlotFiles) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_reports::PlotFiles) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_reports::PlotFiles) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_reports::PlotFiles) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_reports::PlotFiles) -> impl std::cmp::Eq { value } };

// mumhors_reports::REPORT
const _: &str = mumhors_reports::REPORT;

// mumhors_reports::Table
const _: () = { fn f(value: &mumhors_reports::Table) { let mumhors_reports::Table { .. } = value;  } };
const _: () = { fn f(value: mumhors_reports::Table) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_reports::Table) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_reports::Table) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_reports::Table) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_reports::Table) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_reports::Table) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_reports::Table) -> impl std::fmt::Debug { value } };

// mumhors_reports::Tabular
const _: () = { fn f<This: mumhors_reports::Tabular>(a0: &[This]) -> mumhors_reports::Table { <This as mumhors_reports::Tabular>::table(a0) } };
const _: () = { fn f<This: mumhors_reports::Tabular>(a0: &[This]) -> std::vec::Vec<std::string::String> { <This as mumhors_reports::Tabular>::preface(a0) } };
const _: () = { fn f<This: mumhors_reports::Tabular>(a0: &[This]) -> std::option::Option<mumhors_reports::Table> { <This as mumhors_reports::Tabular>::details(a0) } };

// mumhors_reports::floors_in_words
const _: () = { fn f(a0: [(f64, &str,); 2]) -> [std::string::String; 2] { mumhors_reports::floors_in_words(a0) } };

// mumhors_reports::publish
const _: () = { fn f(a0: &mut mumhors_sim::store::ResultsDir, a1: bool) -> mumhors_sim::Result<()> { mumhors_reports::publish(a0, a1) } };

// mumhors_reports::publish_with
const _: () = { fn f(a0: &mut mumhors_sim::store::ResultsDir, a1: mumhors_reports::PlotFiles) -> mumhors_sim::Result<()> { mumhors_reports::publish_with(a0, a1) } };

// Uses from earlier releases that are spelled another way above.
const _: () = { fn f() { let _: mumhors_scheme::Backend = <mumhors_scheme::Backend>::PORTABLE; } };
const _: () = { fn f() -> impl std::iter::Iterator<Item = mumhors_scheme::Backend> { <mumhors_scheme::Backend>::faulty() } };
const _: () = { fn f(a0: mumhors_scheme::Backend) -> &'static str { <mumhors_scheme::Backend>::name(a0) } };
const _: () = { fn f() -> impl std::iter::Iterator<Item = mumhors_scheme::Backend> { <mumhors_scheme::Backend>::available() } };
const _: () = { fn f() -> mumhors_scheme::Backend { <mumhors_scheme::Backend>::fastest() } };
const _: () = { fn f(value: mumhors_scheme::Backend) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Backend) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Backend) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Backend) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Backend) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Backend) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Backend) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Backend) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::Backend) -> impl mumhors_scheme::Select<Word = u64> { value } };
const _: () = { fn f() { let _: [mumhors_scheme::Policy; 3] = <mumhors_scheme::Policy>::ALL; } };
const _: () = { fn f() { let _: u16 = <mumhors_scheme::Policy>::SPARE_DOUBTS; } };
const _: () = { fn f(a0: mumhors_scheme::Policy) -> &'static str { <mumhors_scheme::Policy>::name(a0) } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::default::Default { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors_scheme::Policy) -> impl std::cmp::Ord { value } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: &'this mumhors_scheme::SealedVerifier<'a, H, K>) -> &'this mumhors_scheme::Bitmap<'a, mumhors_scheme::Backend> { <mumhors_scheme::SealedVerifier<'_, H, K>>::bitmap(a0) } };
const _: () = { fn f<'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: mumhors_scheme::Params, a1: mumhors_scheme::Pads, a2: mumhors_scheme::Policy, a3: mumhors_scheme::Storage<'a, u64>, a4: K) -> std::result::Result<mumhors_scheme::Verifier<'a, H, K>, mumhors_scheme::SignerError> { <mumhors_scheme::Verifier<'_, H, K>>::new(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'this, 'a, H: mumhors_scheme::Hash, K: mumhors_scheme::PublicRows<H>>(a0: &'this mumhors_scheme::Verifier<'a, H, K>) -> &'this mumhors_scheme::Bitmap<'a, mumhors_scheme::Backend> { <mumhors_scheme::Verifier<'_, H, K>>::bitmap(a0) } };
const _: () = { fn f<'a>(value: &mumhors_keys::Finding<'a>) { match value { mumhors_keys::Finding::Accepted { message: f0, run: f1, number: f2, missed: f3, .. } => { let _: *const &'a [u8] = f0; let _: *const u32 = f1; let _: *const u64 = f2; let _: *const std::option::Option<u8> = f3; } mumhors_keys::Finding::Rejected { 0: f0 } => { let _: *const std::string::String = f0; } mumhors_keys::Finding::Skipped { 0: f0 } => { let _: *const std::string::String = f0; } _ => {} } } };
const _: () = { fn f() { let _: [mumhors_keys::HashName; 2] = <mumhors_keys::HashName>::ALL; } };
const _: () = { fn f(a0: mumhors_keys::HashName) -> &'static str { <mumhors_keys::HashName>::name(a0) } };
const _: () = { fn f(value: mumhors_keys::HashName) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_keys::HashName) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_keys::HashName) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_keys::HashName) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::HashName) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_keys::HashName) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_keys::HashName) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_keys::HashName) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_keys::HashName) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_keys::HashName) -> impl std::cmp::Eq { value } };
const _: () = { fn f(a0: &mumhors_scheme::Bitmap<'_, mumhors_scheme::Backend>) -> mumhors_keys::KeyLife { <mumhors_keys::KeyLife>::of(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_keys::PublicKey) -> mumhors_keys::HashName { <mumhors_keys::PublicKey>::hash(a0) } };
const _: () = { fn f(value: &mumhors_keys::Receipt) { let mumhors_keys::Receipt { key_id: f0, number: f1, run: f2, signatures_left: f3, life: f4, variant: f5, skipped: f6, sync_failure: f7, .. } = value; let _: *const std::string::String = f0; let _: *const u64 = f1; let _: *const u32 = f2; let _: *const u64 = f3; let _: *const mumhors_keys::KeyLife = f4; let _: *const mumhors_scheme::Variant = f5; let _: *const std::option::Option<u8> = f6; let _: *const std::option::Option<std::string::String> = f7; } };
const _: () = { fn f(value: &mumhors_keys::Spec) { let mumhors_keys::Spec { params: f0, hash: f1, reset_every: f2 } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors_keys::HashName = f1; let _: *const u64 = f2; } };
const _: () = { fn f<'a>(value: &mumhors_keys::Verification<'a>) { let mumhors_keys::Verification { public: f0, state: f1, policy: f2, .. } = value; let _: *const &'a std::path::Path = f0; let _: *const std::option::Option<&'a std::path::Path> = f1; let _: *const mumhors_scheme::Policy = f2; } };
const _: () = { fn f() { let _: [mumhors_sim::Engine; 3] = <mumhors_sim::Engine>::ALL; } };
const _: () = { fn f(a0: mumhors_sim::Engine) -> &'static str { <mumhors_sim::Engine>::name(a0) } };
const _: () = { fn f(a0: mumhors_sim::Engine, a1: mumhors_scheme::Params) -> std::result::Result<(), mumhors_scheme::ParamsError> { <mumhors_sim::Engine>::check(a0, a1) } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl std::cmp::Ord { value } };
const _: () = { fn f(value: mumhors_sim::Engine) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_sim::Engine) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: &mumhors_sim::Error) { match value { mumhors_sim::Error::Io { action: f0, path: f1, cause: f2 } => { let _: *const &'static str = f0; let _: *const std::path::PathBuf = f1; let _: *const std::io::Error = f2; } mumhors_sim::Error::File { path: f0, problem: f1 } => { let _: *const std::path::PathBuf = f0; let _: *const std::string::String = f1; } mumhors_sim::Error::Request { 0: f0 } => { let _: *const std::string::String = f0; } mumhors_sim::Error::Check { 0: f0 } => { let _: *const std::string::String = f0; } _ => {} } } };
const _: () = { fn f(value: &mumhors_sim::ErrorKind) { match value { mumhors_sim::ErrorKind::Io { 0: f0 } => { let _: *const std::io::ErrorKind = f0; } mumhors_sim::ErrorKind::Key { 0: f0 } => { let _: *const mumhors_keys::ErrorKind = f0; } mumhors_sim::ErrorKind::OtherEngine {  } => {  } mumhors_sim::ErrorKind::OtherSeed {  } => {  } mumhors_sim::ErrorKind::OtherMessages {  } => {  } mumhors_sim::ErrorKind::NoTrials {  } => {  } mumhors_sim::ErrorKind::TooFewSamples {  } => {  } mumhors_sim::ErrorKind::AttackTooLarge {  } => {  } mumhors_sim::ErrorKind::AttackTooLong {  } => {  } mumhors_sim::ErrorKind::PortNotNamed {  } => {  } mumhors_sim::ErrorKind::BoardSilent {  } => {  } mumhors_sim::ErrorKind::BoardNoisy {  } => {  } mumhors_sim::ErrorKind::BoardHasOtherImage {  } => {  } mumhors_sim::ErrorKind::ImageOfOtherVariant {  } => {  } mumhors_sim::ErrorKind::ImageHasNoStore {  } => {  } mumhors_sim::ErrorKind::BadFile {  } => {  } mumhors_sim::ErrorKind::Request {  } => {  } mumhors_sim::ErrorKind::Check {  } => {  } _ => {} } } };
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64, a2: u64, a3: mumhors_scheme::Backend) -> mumhors_sim::IndexSampler { <mumhors_sim::IndexSampler>::new(a0, a1, a2, a3) } };
const _: () = { fn f(value: &mumhors_sim::Simulator) { let mumhors_sim::Simulator { engine: f0, seed: f1, backend: f2, .. } = value; let _: *const mumhors_sim::Engine = f0; let _: *const u64 = f1; let _: *const mumhors_scheme::Backend = f2; } };
const _: () = { fn f(a0: mumhors_sim::Engine, a1: u64) -> mumhors_sim::Simulator { <mumhors_sim::Simulator>::new(a0, a1) } };
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Check) { let mumhors_sim::avr::Check { params: f0, variant: f1, provenance: f2, source: f3, mcu: f4, signings: f5, first_mismatch: f6, exhausted: f7, stream_sha256: f8, state_bytes: f9, stack_bytes: f10, flash_bytes: f11, .. } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors_scheme::Variant = f1; let _: *const mumhors_sim::avr::Provenance = f2; let _: *const mumhors_sim::avr::Source = f3; let _: *const mumhors_sim::avr::Mcu = f4; let _: *const std::vec::Vec<mumhors_sim::avr::Signing> = f5; let _: *const std::option::Option<std::string::String> = f6; let _: *const bool = f7; let _: *const std::string::String = f8; let _: *const u32 = f9; let _: *const u32 = f10; let _: *const u32 = f11; } };
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::CutTally) { let mumhors_sim::avr::CutTally { params: f0, variant: f1, mcu: f2, rows_per_store: f3, seed: f4, provenance: f5, keys: f6, cuts_signing: f7, cuts_updating: f8, cuts_sending: f9, cuts_writing: f10, cuts_elsewhere: f11, signings: f12, partial_packets: f13, mismatches: f14, packets_rejected: f15, keys_revealed: f16, keys_reused: f17, cuts_priced: f18, keys_abandoned: f19, keys_abandoned_max: f20, eeprom_writes_max: f21, .. } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors_scheme::Variant = f1; let _: *const mumhors_sim::avr::Mcu = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const mumhors_sim::avr::Provenance = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; let _: *const u64 = f10; let _: *const u64 = f11; let _: *const u64 = f12; let _: *const u64 = f13; let _: *const u64 = f14; let _: *const u64 = f15; let _: *const u64 = f16; let _: *const u64 = f17; let _: *const u64 = f18; let _: *const u64 = f19; let _: *const u64 = f20; let _: *const u64 = f21; } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: mumhors_sim::avr::Mcu, a1: mumhors_scheme::Variant) -> mumhors_sim::avr::Image { <mumhors_sim::avr::Image>::embedded_on(a0, a1) } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: mumhors_sim::avr::Mcu, a1: &std::path::Path) -> mumhors_sim::Result<mumhors_sim::avr::Image> { <mumhors_sim::avr::Image>::load_on(a0, a1) } };
#[cfg(feature = "avr")] const _: () = { fn f() { let _: &[mumhors_sim::avr::Mcu] = <mumhors_sim::avr::Mcu>::ALL; } };
#[cfg(feature = "avr")] const _: () = { const fn f(a0: mumhors_sim::avr::Mcu) -> &'static str { <mumhors_sim::avr::Mcu>::name(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: &str) -> std::option::Option<mumhors_sim::avr::Mcu> { <mumhors_sim::avr::Mcu>::from_name(a0) } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::marker::Send { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::marker::Sync { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::marker::Unpin { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::panic::UnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::panic::RefUnwindSafe { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::clone::Clone { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::marker::Copy { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::fmt::Debug { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::default::Default { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::cmp::PartialEq { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::cmp::Eq { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::cmp::PartialOrd { value } };
#[cfg(feature = "avr")] const _: () = { fn f(value: mumhors_sim::avr::Mcu) -> impl std::cmp::Ord { value } };
#[cfg(feature = "avr")] const _: () = { fn f(a0: mumhors_sim::avr::Mcu) -> mumhors_sim::Result<std::string::String> { mumhors_sim::avr::find_board(a0) } };
const _: () = { fn f(value: &mumhors_sim::channel::Channel) { let mumhors_sim::channel::Channel { params: f0, policy: f1, reset_every: f2, faults: f3, packets: f4 } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors_scheme::Policy = f1; let _: *const u64 = f2; let _: *const mumhors_sim::channel::Faults = f3; let _: *const u64 = f4; } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::keys::PublicKey) -> mumhors_keys::HashName { <mumhors_sim::keys::PublicKey>::hash(a0) } };
const _: () = { fn f(value: &mumhors_sim::keys::Receipt) { let mumhors_sim::keys::Receipt { key_id: f0, number: f1, run: f2, signatures_left: f3, life: f4, variant: f5, skipped: f6, sync_failure: f7, .. } = value; let _: *const std::string::String = f0; let _: *const u64 = f1; let _: *const u32 = f2; let _: *const u64 = f3; let _: *const mumhors_keys::KeyLife = f4; let _: *const mumhors_scheme::Variant = f5; let _: *const std::option::Option<u8> = f6; let _: *const std::option::Option<std::string::String> = f7; } };
const _: () = { fn f(value: &mumhors_sim::keys::Spec) { let mumhors_sim::keys::Spec { params: f0, hash: f1, reset_every: f2 } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors_keys::HashName = f1; let _: *const u64 = f2; } };
const _: () = { fn f(a0: &std::path::Path, a1: &mut dyn std::io::Read, a2: &std::path::Path, a3: mumhors_scheme::Policy) -> mumhors_sim::Result<mumhors_keys::Receipt> { mumhors_sim::keys::verify(a0, a1, a2, a3) } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::ResultsDir) -> std::option::Option<(mumhors_sim::Engine, u64,)> { <mumhors_sim::store::ResultsDir>::sweep_source(a0) } };
const _: () = { fn f(value: &mumhors_sim::store::Run) { let mumhors_sim::store::Run { program_version: f0, command_line: f1, machine: f2, elapsed_seconds: f3, .. } = value; let _: *const std::string::String = f0; let _: *const std::vec::Vec<std::string::String> = f1; let _: *const mumhors_sim::store::Machine = f2; let _: *const std::option::Option<f64> = f3; } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::store::StoredSweep) -> mumhors_sim::Engine { <mumhors_sim::store::StoredSweep>::engine(a0) } };
const _: () = { fn f() { let _: &[mumhors_analysis::AttackName] = <mumhors_analysis::AttackName>::EVERY; } };
const _: () = { fn f() { let _: [mumhors_analysis::AttackName; 9] = <mumhors_analysis::AttackName>::ALL; } };
const _: () = { fn f(a0: mumhors_analysis::AttackName) -> &'static str { <mumhors_analysis::AttackName>::name(a0) } };
const _: () = { fn f(a0: mumhors_analysis::AttackName, a1: mumhors_scheme::Params, a2: u64, a3: mumhors_analysis::Deployment) { <mumhors_analysis::AttackName>::sized(a0, a1, a2, a3); } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::cmp::PartialOrd { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl std::cmp::Ord { value } };
const _: () = { fn f(value: mumhors_analysis::AttackName) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::AttackName) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: &mumhors_analysis::AttackTrial) { let mumhors_analysis::AttackTrial { t: f0, k: f1, attack: f2, variant: f3, backlog: f4, messages: f5, reset_every: f6, seed: f7, attempts: f8, forgeries: f9, hashes: f10, work: f11, work_lo: f12, work_hi: f13, formula_work: f14, sealed_bound_work: f15, aliases_refused: f16, formula_aliases: f17, rt: f18, history: f19, floor_work: f20, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const mumhors_analysis::AttackName = f2; let _: *const std::string::String = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; let _: *const f64 = f10; let _: *const std::option::Option<f64> = f11; let _: *const f64 = f12; let _: *const std::option::Option<f64> = f13; let _: *const std::option::Option<f64> = f14; let _: *const f64 = f15; let _: *const std::option::Option<u64> = f16; let _: *const std::option::Option<f64> = f17; let _: *const u16 = f18; let _: *const u8 = f19; let _: *const std::option::Option<f64> = f20; } };
const _: () = { fn f(a0: mumhors_analysis::AttackName, a1: (mumhors_scheme::Params, u64,), a2: mumhors_analysis::Deployment, a3: mumhors_analysis::Attempts, a4: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors_analysis::AttackTrial> { <mumhors_analysis::AttackTrial>::run(a0, a1, a2, a3, a4) } };
const _: () = { fn f(value: mumhors_analysis::AttackTrial) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::AttackTrial) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::AttackTrial) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::AttackTrial) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::AttackTrial) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::AttackTrial) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::AttackTrial) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::AttackTrial) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::AttackTrial) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::AttackTrial) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::AttackTrial) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(a0: &mumhors_sim::avr::Check, a1: std::option::Option<&mumhors_sim::avr::Check>, a2: mumhors_analysis::Energy) -> mumhors_analysis::AvrSummary { <mumhors_analysis::AvrSummary>::new(a0, a1, a2) } };
const _: () = { fn f(a0: &mumhors_sim::avr::Check, a1: std::option::Option<&mumhors_sim::avr::Check>, a2: mumhors_analysis::Energy, a3: mumhors_analysis::Interruptions) -> mumhors_analysis::AvrSummary { <mumhors_analysis::AvrSummary>::storing(a0, a1, a2, a3) } };
const _: () = { fn f<'this>(a0: &'this mumhors_analysis::AvrSummary) -> [(f64, u32, u32,); 5] { <mumhors_analysis::AvrSummary>::phases(a0) } };
const _: () = { fn f(value: mumhors_analysis::AvrSummary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::AvrSummary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::AvrSummary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::AvrSummary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::AvrSummary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::AvrSummary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::AvrSummary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::AvrSummary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::AvrSummary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::AvrSummary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::AvrSummary) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(value: &mumhors_analysis::ChannelSummary) { let mumhors_analysis::ChannelSummary { t: f0, k: f1, rows: f2, rt: f3, verifier: f4, reset_every: f5, corrupt_signature: f6, corrupt_message: f7, drop: f8, burst: f9, burst_length: f10, duplicate: f11, reorder: f12, junk: f13, power_loss: f14, packets: f15, seed: f16, trials: f17, arrived_share: f18, accepted_share: f19, accepted_share_lo: f20, accepted_share_hi: f21, recovery_signatures: f22, recovery_signatures_lo: f23, recovery_signatures_hi: f24, p_stuck: f25, p_stuck_lo: f26, p_stuck_hi: f27, reset_keys_per_signature: f28, reset_keys_per_signature_lo: f29, reset_keys_per_signature_hi: f30, altered: f31, forged_accepted: f32, replays_accepted: f33, sent: f34, variant: f35, history: f36, packet_bytes: f37, backlog_max: f38, bits_at_worst: f39, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const std::string::String = f4; let _: *const u64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const f64 = f14; let _: *const u64 = f15; let _: *const u64 = f16; let _: *const u64 = f17; let _: *const f64 = f18; let _: *const f64 = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const std::option::Option<f64> = f22; let _: *const std::option::Option<f64> = f23; let _: *const std::option::Option<f64> = f24; let _: *const f64 = f25; let _: *const f64 = f26; let _: *const f64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const u64 = f31; let _: *const u64 = f32; let _: *const u64 = f33; let _: *const std::option::Option<u64> = f34; let _: *const std::string::String = f35; let _: *const u8 = f36; let _: *const u64 = f37; let _: *const std::option::Option<u64> = f38; let _: *const std::option::Option<f64> = f39; } };
const _: () = { fn f(a0: &mumhors_sim::channel::Channel, a1: u64, a2: &[mumhors_sim::channel::Outcome]) -> mumhors_analysis::ChannelSummary { <mumhors_analysis::ChannelSummary>::new(a0, a1, a2) } };
const _: () = { fn f(a0: &mumhors_sim::channel::Channel, a1: mumhors_scheme::Variant, a2: u64, a3: &[mumhors_sim::channel::Outcome]) -> mumhors_analysis::ChannelSummary { <mumhors_analysis::ChannelSummary>::of(a0, a1, a2, a3) } };
const _: () = { fn f<'this>(a0: &'this mumhors_analysis::ChannelSummary) -> [(&'static str, f64,); 8] { <mumhors_analysis::ChannelSummary>::rates(a0) } };
const _: () = { fn f(value: mumhors_analysis::ChannelSummary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::ChannelSummary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::ChannelSummary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::ChannelSummary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::ChannelSummary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::ChannelSummary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::ChannelSummary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::ChannelSummary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::ChannelSummary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::ChannelSummary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::ChannelSummary) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(value: &mumhors_analysis::Choice) { let mumhors_analysis::Choice { t: f0, k: f1, rows: f2, rt: f3, messages: f4, recommended: f5, spare_rows: f6, ram_bytes: f7, bitmap_bytes: f8, signature_bytes: f9, public_key_bytes: f10, sign_cycles: f11, energy_mj: f12, signatures_per_battery: f13, backlog: f14, security_measure: f15, security_bits: f16, subset_bits: f17, subset_bits_quantum: f18, paper_bound_bits: f19, keys_lost_mean: f20, p_short: f21, reason: f22, confirmation: f23, flags: f24, variant: f25, history: f26, packet_bytes: f27, published_bits: f28, sealed_bits: f29, published_bits_quantum: f30, sealed_bits_quantum: f31, bits_at_backlog_2: f32, power_cuts: f33, reset_every: f34, nj_per_cycle: f35, uj_per_bit: f36, battery_joules: f37, any_backlog_bits: f38, security_assumes: f39, any_backlog_assumes: f40, best_attack_bits: f41, published_floor_bits: f42, published_floor_bits_quantum: f43, signed_at_least: f44, alternative: f45, chip: f46, ram_total_bytes: f47, flash_bytes: f48, rows_per_store: f49, store_cycles: f50, eeprom_writes: f51, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const bool = f5; let _: *const u32 = f6; let _: *const u32 = f7; let _: *const u32 = f8; let _: *const u32 = f9; let _: *const u64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const u64 = f13; let _: *const u64 = f14; let _: *const std::string::String = f15; let _: *const f64 = f16; let _: *const f64 = f17; let _: *const f64 = f18; let _: *const f64 = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const std::string::String = f22; let _: *const std::string::String = f23; let _: *const std::string::String = f24; let _: *const std::string::String = f25; let _: *const u8 = f26; let _: *const u64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const u64 = f33; let _: *const u64 = f34; let _: *const std::option::Option<f64> = f35; let _: *const std::option::Option<f64> = f36; let _: *const std::option::Option<f64> = f37; let _: *const f64 = f38; let _: *const std::string::String = f39; let _: *const std::string::String = f40; let _: *const f64 = f41; let _: *const f64 = f42; let _: *const f64 = f43; let _: *const u64 = f44; let _: *const std::string::String = f45; let _: *const std::string::String = f46; let _: *const std::option::Option<u32> = f47; let _: *const std::option::Option<u32> = f48; let _: *const std::option::Option<u16> = f49; let _: *const std::option::Option<f64> = f50; let _: *const std::option::Option<u64> = f51; } };
const _: () = { fn f<'this>(a0: &'this mumhors_analysis::Choice) -> f64 { <mumhors_analysis::Choice>::classical_bits(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_analysis::Choice, a1: u64) -> std::option::Option<f64> { <mumhors_analysis::Choice>::bits_at(a0, a1) } };
const _: () = { fn f(value: mumhors_analysis::Choice) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Choice) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Choice) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Choice) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Choice) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Choice) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Choice) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Choice) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Choice) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::Choice) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::Choice) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(value: mumhors_analysis::Claim) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Claim) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Claim) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Claim) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Claim) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Claim) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Claim) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Claim) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Claim) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::Claim) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::Claim) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(value: &mumhors_analysis::Costs) { let mumhors_analysis::Costs { t: f0, k: f1, rows: f2, rt: f3, messages: f4, signature_bytes: f5, bitmap_bytes: f6, ram_bytes: f7, public_key_bytes: f8, sign_cycles: f9, update_cycles: f10, compute_mj: f11, send_mj: f12, energy_mj: f13, signatures_per_battery: f14, hors_public_key_bytes: f15, horse_chain_length: f16, horse_secret_key_bytes: f17, horse_small_secret_key_bytes: f18, horse_public_key_bytes: f19, variant: f20, history: f21, packet_bytes: f22, nj_per_cycle: f23, uj_per_bit: f24, battery_joules: f25, cycles: f26, chip: f27, store_cycles: f28, ram_total_bytes: f29, eeprom_writes: f30, rows_per_store: f31, power_cuts: f32, reset_every: f33, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const u32 = f5; let _: *const u32 = f6; let _: *const u32 = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const u64 = f14; let _: *const f64 = f15; let _: *const u64 = f16; let _: *const f64 = f17; let _: *const u64 = f18; let _: *const u64 = f19; let _: *const std::string::String = f20; let _: *const u8 = f21; let _: *const u64 = f22; let _: *const std::option::Option<f64> = f23; let _: *const std::option::Option<f64> = f24; let _: *const std::option::Option<f64> = f25; let _: *const std::option::Option<f64> = f26; let _: *const std::string::String = f27; let _: *const std::option::Option<f64> = f28; let _: *const std::option::Option<u32> = f29; let _: *const std::option::Option<u64> = f30; let _: *const std::option::Option<u16> = f31; let _: *const std::option::Option<u64> = f32; let _: *const std::option::Option<u64> = f33; } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: mumhors_analysis::Energy, a2: std::option::Option<f64>) -> mumhors_analysis::Costs { <mumhors_analysis::Costs>::new(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: mumhors_scheme::Variant, a2: mumhors_analysis::Energy, a3: std::option::Option<f64>) -> mumhors_analysis::Costs { <mumhors_analysis::Costs>::of(a0, a1, a2, a3) } };
const _: () = { fn f(a0: mumhors_analysis::Target, a1: mumhors_sim::Point, a2: mumhors_scheme::Variant, a3: mumhors_analysis::Energy, a4: std::option::Option<f64>) -> mumhors_analysis::Costs { <mumhors_analysis::Costs>::on(a0, a1, a2, a3, a4) } };
const _: () = { fn f(value: mumhors_analysis::Costs) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Costs) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Costs) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Costs) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Costs) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Costs) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Costs) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Costs) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Costs) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::Costs) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::Costs) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(value: &mumhors_analysis::Deployment) { let mumhors_analysis::Deployment { variant: f0, messages: f1, reset_every: f2, policy: f3, rt: f4, .. } = value; let _: *const mumhors_scheme::Variant = f0; let _: *const u64 = f1; let _: *const u64 = f2; let _: *const mumhors_scheme::Policy = f3; let _: *const u16 = f4; } };
const _: () = { fn f(a0: mumhors_sim::avr::Mcu) -> mumhors_analysis::Energy { <mumhors_analysis::Energy>::of_chip(a0) } };
const _: () = { fn f() { let _: [mumhors_analysis::Measure; 3] = <mumhors_analysis::Measure>::ALL; } };
const _: () = { fn f(a0: mumhors_analysis::Measure) -> &'static str { <mumhors_analysis::Measure>::name(a0) } };
const _: () = { fn f(value: mumhors_analysis::Measure) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Measure) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Measure) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Measure) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Measure) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Measure) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Measure) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_analysis::Measure) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Measure) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Measure) -> impl std::cmp::Eq { value } };
const _: () = { fn f(a0: &[mumhors_analysis::Summary], a1: &[mumhors_analysis::Prediction]) -> std::vec::Vec<mumhors_analysis::ModelError> { <mumhors_analysis::ModelError>::compare(a0, a1) } };
const _: () = { fn f(value: mumhors_analysis::ModelError) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::ModelError) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::ModelError) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::ModelError) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::ModelError) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::ModelError) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::ModelError) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::ModelError) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::ModelError) -> impl serde::ser::Serialize { value } };
const _: () = { fn f(value: &mumhors_analysis::Needs) { let mumhors_analysis::Needs { security: f0, measure: f1, backlog: f2, messages: f3, ram_bytes: f4, public_key_bytes: f5, risk: f6, energy: f7 } = value; let _: *const f64 = f0; let _: *const mumhors_analysis::Measure = f1; let _: *const u64 = f2; let _: *const u64 = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const f64 = f6; let _: *const mumhors_analysis::Energy = f7; } };
const _: () = { fn f(a0: &mumhors_sim::avr::CutTally) -> mumhors_analysis::PowerCutSummary { <mumhors_analysis::PowerCutSummary>::new(a0) } };
const _: () = { fn f(value: mumhors_analysis::PowerCutSummary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::PowerCutSummary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::PowerCutSummary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::PowerCutSummary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::PowerCutSummary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::PowerCutSummary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::PowerCutSummary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::PowerCutSummary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::PowerCutSummary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::PowerCutSummary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::PowerCutSummary) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(value: &mumhors_analysis::Prediction) { let mumhors_analysis::Prediction { t: f0, k: f1, rows: f2, rt: f3, messages: f4, keys_lost_mean: f5, signed_mean: f6, utilization: f7, p_loss: f8, p_short: f9, rough: f10, signed_at_least: f11, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const bool = f10; let _: *const u64 = f11; } };
const _: () = { fn f(value: mumhors_analysis::Prediction) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Prediction) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Prediction) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Prediction) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Prediction) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Prediction) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Prediction) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Prediction) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Prediction) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::Prediction) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::Prediction) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(value: &mumhors_analysis::Security) { let mumhors_analysis::Security { t: f0, k: f1, backlog: f2, paper_bound_bits: f3, paper_hash_bits: f4, paper_index_bits: f5, paper_inversion_bits: f6, paper_subset_bits: f7, subset_chance: f8, subset_bits: f9, subset_bits_quantum: f10, signable: f11, attempts: f12, forgeries: f13, forged_share_lo: f14, forged_share_hi: f15, variant: f16, messages: f17, reset_every: f18, verifier: f19, one_target_bits: f20, table_bits: f21, chosen_message_bits: f22, chosen_backlog_bits: f23, run_length: f24, lost_run_bits: f25, sealed_lost_run_bits: f26, reset_bits: f27, paper_verifier_bits: f28, second_chance_bits: f29, alias_share: f30, published_bits: f31, sealed_bits: f32, security_bits: f33, nist_category: f34, withheld_to_forge: f35, withheld_to_forge_chosen: f36, rt: f37, history: f38, any_backlog_bits: f39, security_assumes: f40, any_backlog_assumes: f41, revealed_keys: f42, best_attack: f43, best_attack_bits: f44, published_floor_bits: f45, published_any_backlog_bits: f46, sealed_any_backlog_bits: f47, partial_collision_bits: f48, overheard_run_bits: f49, made_up_history_bits: f50, backlog_to_forge: f51, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u64 = f2; let _: *const f64 = f3; let _: *const f64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const bool = f11; let _: *const std::option::Option<u64> = f12; let _: *const std::option::Option<u64> = f13; let _: *const std::option::Option<f64> = f14; let _: *const std::option::Option<f64> = f15; let _: *const std::string::String = f16; let _: *const u64 = f17; let _: *const u64 = f18; let _: *const std::string::String = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const f64 = f22; let _: *const f64 = f23; let _: *const u64 = f24; let _: *const f64 = f25; let _: *const f64 = f26; let _: *const f64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const f64 = f33; let _: *const std::option::Option<u8> = f34; let _: *const u64 = f35; let _: *const u64 = f36; let _: *const u16 = f37; let _: *const u8 = f38; let _: *const f64 = f39; let _: *const std::string::String = f40; let _: *const std::string::String = f41; let _: *const u64 = f42; let _: *const std::string::String = f43; let _: *const f64 = f44; let _: *const f64 = f45; let _: *const f64 = f46; let _: *const f64 = f47; let _: *const f64 = f48; let _: *const f64 = f49; let _: *const std::option::Option<f64> = f50; let _: *const std::option::Option<u64> = f51; } };
const _: () = { fn f() { let _: u16 = <mumhors_analysis::Security>::MAX_K; } };
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64) -> mumhors_analysis::Security { <mumhors_analysis::Security>::new(a0, a1) } };
const _: () = { fn f(a0: mumhors_scheme::Params, a1: u64, a2: mumhors_analysis::Deployment) -> mumhors_analysis::Security { <mumhors_analysis::Security>::of(a0, a1, a2) } };
const _: () = { fn f(a0: mumhors_analysis::Security, a1: u64, a2: u64) -> mumhors_analysis::Security { <mumhors_analysis::Security>::with_simulation(a0, a1, a2) } };
const _: () = { fn f(value: mumhors_analysis::Security) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Security) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Security) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Security) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Security) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Security) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Security) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Security) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Security) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::Security) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::Security) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(value: &mumhors_analysis::SolverCheck) { let mumhors_analysis::SolverCheck { t: f0, k: f1, alpha: f2, rt_load_t_minus_k: f3, rt_load_t: f4, precondition_margin: f5, note: f6, rows: f7, messages: f8, risk: f9, rt_all_signed: f10, rt_no_loss: f11, rt_rule: f12, rt_rule_unrounded: f13, rt_solver: f14, keys_lost_at_solver_rt: f15, messages_lost_at_solver_rt: f16, rough: f17, seed: f18, lives: f19, rt_all_signed_simulated: f20, rt_no_loss_simulated: f21, spare_keys: f22, rows_any_messages: f23, rt_with_spare_row: f24, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const f64 = f2; let _: *const std::option::Option<f64> = f3; let _: *const std::option::Option<f64> = f4; let _: *const std::option::Option<f64> = f5; let _: *const std::string::String = f6; let _: *const u32 = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const u16 = f10; let _: *const u16 = f11; let _: *const u16 = f12; let _: *const f64 = f13; let _: *const std::option::Option<u16> = f14; let _: *const std::option::Option<f64> = f15; let _: *const std::option::Option<f64> = f16; let _: *const bool = f17; let _: *const u64 = f18; let _: *const std::option::Option<u64> = f19; let _: *const std::option::Option<u16> = f20; let _: *const std::option::Option<u16> = f21; let _: *const u64 = f22; let _: *const u64 = f23; let _: *const std::option::Option<u16> = f24; } };
const _: () = { fn f() { let _: f64 = <mumhors_analysis::SolverCheck>::LEAST_RISK; } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: f64, a2: f64, a3: u64) -> mumhors_sim::Result<mumhors_analysis::SolverCheck> { <mumhors_analysis::SolverCheck>::new(a0, a1, a2, a3) } };
const _: () = { fn f(a0: mumhors_analysis::SolverCheck) -> mumhors_sim::Result<mumhors_analysis::SolverCheck> { <mumhors_analysis::SolverCheck>::with_simulation(a0) } };
const _: () = { fn f(value: mumhors_analysis::SolverCheck) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::SolverCheck) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::SolverCheck) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::SolverCheck) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::SolverCheck) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::SolverCheck) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::SolverCheck) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::SolverCheck) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::SolverCheck) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::SolverCheck) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::SolverCheck) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(value: &mumhors_analysis::Summary) { let mumhors_analysis::Summary { t: f0, k: f1, rows: f2, rt: f3, engine: f4, messages: f5, trials: f6, keys_lost_mean: f7, keys_lost_lo: f8, keys_lost_hi: f9, signed_mean: f10, utilization: f11, p_loss: f12, p_loss_lo: f13, p_loss_hi: f14, p_short: f15, p_short_lo: f16, p_short_hi: f17, bitmap_bytes: f18, public_key_bytes: f19, seed: f20, stopped_by: f21, trials_missing: f22, workload: f23, variant: f24, readings_digest: f25, keys_lost_median: f26, keys_lost_max: f27, signed_min: f28, signed_at_least: f29, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const mumhors_sim::Engine = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const f64 = f14; let _: *const f64 = f15; let _: *const f64 = f16; let _: *const f64 = f17; let _: *const u32 = f18; let _: *const u64 = f19; let _: *const u64 = f20; let _: *const mumhors_sim::Stop = f21; let _: *const u64 = f22; let _: *const std::string::String = f23; let _: *const std::option::Option<std::string::String> = f24; let _: *const std::option::Option<std::string::String> = f25; let _: *const std::option::Option<f64> = f26; let _: *const std::option::Option<u64> = f27; let _: *const std::option::Option<u64> = f28; let _: *const u64 = f29; } };
const _: () = { fn f(a0: mumhors_sim::Engine, a1: u64, a2: &(mumhors_sim::Tally, mumhors_sim::Stop,)) -> mumhors_analysis::Summary { <mumhors_analysis::Summary>::new(a0, a1, a2) } };
const _: () = { fn f(a0: &mumhors_sim::Workload, a1: mumhors_sim::Engine, a2: u64, a3: &(mumhors_sim::Tally, mumhors_sim::Stop,)) -> mumhors_analysis::Summary { <mumhors_analysis::Summary>::of(a0, a1, a2, a3) } };
const _: () = { fn f<'this>(a0: &'this mumhors_analysis::Summary) -> std::option::Option<mumhors_sim::Point> { <mumhors_analysis::Summary>::point(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_analysis::Summary) -> std::option::Option<mumhors_sim::Workload> { <mumhors_analysis::Summary>::parsed_workload(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_analysis::Summary) -> bool { <mumhors_analysis::Summary>::is_random(a0) } };
const _: () = { fn f(a0: mumhors_analysis::Summary, a1: u64) -> mumhors_analysis::Summary { <mumhors_analysis::Summary>::out_of(a0, a1) } };
const _: () = { fn f(value: mumhors_analysis::Summary) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::Summary) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::Summary) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::Summary) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Summary) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::Summary) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::Summary) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::Summary) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::Summary) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::Summary) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::Summary) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(value: &mumhors_analysis::TailEstimate) { let mumhors_analysis::TailEstimate { t: f0, k: f1, rows: f2, rt: f3, messages: f4, seed: f5, precision: f6, method: f7, samples: f8, p_loss: f9, p_loss_lo: f10, p_loss_hi: f11, precision_reached: f12, most_samples: f13, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const f64 = f6; let _: *const std::string::String = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const bool = f12; let _: *const std::option::Option<u64> = f13; } };
const _: () = { fn f(a0: mumhors_sim::Point, a1: mumhors_sim::Tail, a2: mumhors_sim::TailSamples) -> mumhors_analysis::TailEstimate { <mumhors_analysis::TailEstimate>::new(a0, a1, a2) } };
const _: () = { fn f<'this>(a0: &'this mumhors_analysis::TailEstimate) -> bool { <mumhors_analysis::TailEstimate>::learned_nothing(a0) } };
const _: () = { fn f<'this>(a0: &'this mumhors_analysis::TailEstimate, a1: mumhors_sim::Tail) -> bool { <mumhors_analysis::TailEstimate>::is_result_of(a0, a1) } };
const _: () = { fn f(value: mumhors_analysis::TailEstimate) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_analysis::TailEstimate) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_analysis::TailEstimate) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_analysis::TailEstimate) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::TailEstimate) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_analysis::TailEstimate) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_analysis::TailEstimate) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_analysis::TailEstimate) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_analysis::TailEstimate) -> impl serde::ser::Serialize { value } };
const _: () = { fn f<'de>(value: mumhors_analysis::TailEstimate) -> impl serde::de::Deserialize<'de> { value } };
const _: () = { fn f(value: mumhors_analysis::TailEstimate) -> impl mumhors_sim::store::Record { value } };
const _: () = { fn f(value: &mumhors_analysis::Target) { let mumhors_analysis::Target { mcu: f0, interruptions: f1, .. } = value; let _: *const mumhors_sim::avr::Mcu = f0; let _: *const mumhors_analysis::Interruptions = f1; } };
const _: () = { fn f(a0: mumhors_sim::avr::Mcu, a1: mumhors_analysis::Interruptions) -> mumhors_analysis::Target { <mumhors_analysis::Target>::new(a0, a1) } };
const _: () = { fn f(a0: std::option::Option<&mumhors_analysis::AvrSummary>, a1: u64, a2: usize, a3: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors_analysis::Claim>> { mumhors_analysis::check_paper(a0, a1, a2, a3) } };
const _: () = { fn f(a0: mumhors_sim::Point) -> mumhors_analysis::Prediction { mumhors_analysis::predict(a0) } };
const _: () = { fn f(a0: mumhors_analysis::Needs, a1: u64, a2: usize, a3: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors_analysis::Choice>> { mumhors_analysis::recommend(a0, a1, a2, a3) } };
const _: () = { fn f(a0: mumhors_analysis::Needs, a1: mumhors_scheme::Variant, a2: mumhors_analysis::Interruptions, a3: u64, a4: usize, a5: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors_analysis::Choice>> { mumhors_analysis::recommend_as(a0, a1, a2, a3, a4, a5) } };
const _: () = { fn f(a0: mumhors_analysis::Needs, a1: mumhors_scheme::Variant, a2: mumhors_analysis::Target, a3: u64, a4: usize, a5: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<std::vec::Vec<mumhors_analysis::Choice>> { mumhors_analysis::recommend_for(a0, a1, a2, a3, a4, a5) } };
const _: () = { fn f(value: &mumhors_scheme::Rejection) { match value { mumhors_scheme::Rejection::Length {  } => {  } mumhors_scheme::Rejection::Mismatch {  } => {  } mumhors_scheme::Rejection::Run {  } => {  } mumhors_scheme::Rejection::Exhausted {  } => {  } _ => {} } } };
const _: () = { fn f() { let _: [mumhors_sim::HashName; 2] = <mumhors_sim::HashName>::ALL; } };
const _: () = { fn f(a0: mumhors_sim::HashName) -> &'static str { <mumhors_sim::HashName>::name(a0) } };
const _: () = { fn f(value: mumhors_sim::HashName) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::HashName) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::HashName) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::HashName) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::HashName) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::HashName) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::HashName) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::HashName) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::HashName) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::HashName) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: &mumhors_sim::Tally) { let mumhors_sim::Tally { point: f0, trials: f1, signed: f2, keys_lost: f3, keys_lost_squares: f4, rows_evicted: f5, lossy_lives: f6, short_lives: f7, .. } = value; let _: *const mumhors_sim::Point = f0; let _: *const u64 = f1; let _: *const u128 = f2; let _: *const u128 = f3; let _: *const u128 = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; } };
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Check) { let mumhors_sim::avr::Check { params: f0, source: f1, signings: f2, first_mismatch: f3, exhausted: f4, stream_sha256: f5, state_bytes: f6, stack_bytes: f7, flash_bytes: f8, .. } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors_sim::avr::Source = f1; let _: *const std::vec::Vec<mumhors_sim::avr::Signing> = f2; let _: *const std::option::Option<std::string::String> = f3; let _: *const bool = f4; let _: *const std::string::String = f5; let _: *const u32 = f6; let _: *const u32 = f7; let _: *const u32 = f8; } };
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Signing) { let mumhors_sim::avr::Signing { t: f0, k: f1, rows: f2, rt: f3, source: f4, signing: f5, matches: f6, counter: f7, keys_lost: f8, indices_cycles: f9, lookup_cycles: f10, derive_cycles: f11, clear_cycles: f12, refill_cycles: f13, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const mumhors_sim::avr::Source = f4; let _: *const u64 = f5; let _: *const bool = f6; let _: *const u32 = f7; let _: *const u32 = f8; let _: *const u32 = f9; let _: *const u32 = f10; let _: *const u32 = f11; let _: *const u32 = f12; let _: *const u32 = f13; } };
const _: () = { fn f(value: &mumhors_sim::channel::Outcome) { let mumhors_sim::channel::Outcome { sent: f0, arrived: f1, accepted: f2, recoveries: f3, recovery_signatures: f4, is_stuck: f5, keys_abandoned: f6, altered: f7, forged_accepted: f8, replays_accepted: f9, .. } = value; let _: *const u64 = f0; let _: *const u64 = f1; let _: *const u64 = f2; let _: *const u64 = f3; let _: *const u64 = f4; let _: *const bool = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; } };
const _: () = { fn f<'this>(a0: &'this mumhors_sim::keys::PublicKey) -> mumhors_sim::HashName { <mumhors_sim::keys::PublicKey>::hash(a0) } };
const _: () = { fn f(value: &mumhors_sim::keys::Receipt) { let mumhors_sim::keys::Receipt { key_id: f0, number: f1, run: f2, signatures_left: f3, .. } = value; let _: *const std::string::String = f0; let _: *const u64 = f1; let _: *const u32 = f2; let _: *const u64 = f3; } };
const _: () = { fn f(value: mumhors_sim::keys::Receipt) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::keys::Receipt) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::keys::Receipt) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::keys::Receipt) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::keys::Receipt) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::keys::Receipt) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::keys::Receipt) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::keys::Receipt) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::keys::Receipt) -> impl std::cmp::Eq { value } };
const _: () = { fn f(value: mumhors_sim::keys::Receipt) -> impl serde::ser::Serialize { value } };
const _: () = { fn f(value: &mumhors_sim::keys::Spec) { let mumhors_sim::keys::Spec { params: f0, hash: f1, reset_every: f2 } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors_sim::HashName = f1; let _: *const u64 = f2; } };
const _: () = { fn f(value: mumhors_sim::keys::Spec) -> impl std::marker::Send { value } };
const _: () = { fn f(value: mumhors_sim::keys::Spec) -> impl std::marker::Sync { value } };
const _: () = { fn f(value: mumhors_sim::keys::Spec) -> impl std::marker::Unpin { value } };
const _: () = { fn f(value: mumhors_sim::keys::Spec) -> impl std::panic::UnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::keys::Spec) -> impl std::panic::RefUnwindSafe { value } };
const _: () = { fn f(value: mumhors_sim::keys::Spec) -> impl std::clone::Clone { value } };
const _: () = { fn f(value: mumhors_sim::keys::Spec) -> impl std::marker::Copy { value } };
const _: () = { fn f(value: mumhors_sim::keys::Spec) -> impl std::fmt::Debug { value } };
const _: () = { fn f(value: mumhors_sim::keys::Spec) -> impl std::cmp::PartialEq { value } };
const _: () = { fn f(value: mumhors_sim::keys::Spec) -> impl std::cmp::Eq { value } };
const _: () = { fn f(a0: mumhors_sim::keys::Spec, a1: &mumhors_sim::keys::Seed, a2: &std::path::Path, a3: &std::path::Path, a4: usize, a5: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<()> { mumhors_sim::keys::generate(a0, a1, a2, a3, a4, a5) } };
const _: () = { fn f(a0: &std::path::Path, a1: &mut dyn std::io::Read, a2: &std::path::Path, a3: bool, a4: &dyn mumhors_sim::Progress) -> mumhors_sim::Result<mumhors_sim::keys::Receipt> { mumhors_sim::keys::sign(a0, a1, a2, a3, a4) } };
const _: () = { fn f(a0: &std::path::Path, a1: &mut dyn std::io::Read, a2: &std::path::Path, a3: mumhors_scheme::Policy) -> mumhors_sim::Result<mumhors_sim::keys::Receipt> { mumhors_sim::keys::verify(a0, a1, a2, a3) } };
const _: () = { fn f(value: &mumhors_analysis::AvrSummary) { let mumhors_analysis::AvrSummary { t: f0, k: f1, rows: f2, rt: f3, source: f4, signings: f5, mismatches: f6, evictions: f7, exhausted: f8, stream_sha256: f9, sign_cycles_mean: f10, sign_cycles_min: f11, sign_cycles_max: f12, update_cycles_mean: f13, update_cycles_min: f14, update_cycles_max: f15, indices_cycles_mean: f16, indices_cycles_min: f17, indices_cycles_max: f18, lookup_cycles_mean: f19, lookup_cycles_min: f20, lookup_cycles_max: f21, derive_cycles_mean: f22, derive_cycles_min: f23, derive_cycles_max: f24, clear_cycles_mean: f25, clear_cycles_min: f26, clear_cycles_max: f27, refill_cycles_mean: f28, refill_cycles_min: f29, refill_cycles_max: f30, sign_ms: f31, update_ms: f32, sign_mj: f33, update_mj: f34, send_mj: f35, signatures_per_battery: f36, state_bytes: f37, stack_bytes: f38, signature_bytes: f39, flash_bytes: f40, simavr_sign_cycles_mean: f41, simavr_update_cycles_mean: f42, cycle_difference_mean: f43, cycle_difference_max: f44, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const mumhors_sim::avr::Source = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const bool = f8; let _: *const std::string::String = f9; let _: *const f64 = f10; let _: *const u32 = f11; let _: *const u32 = f12; let _: *const f64 = f13; let _: *const u32 = f14; let _: *const u32 = f15; let _: *const f64 = f16; let _: *const u32 = f17; let _: *const u32 = f18; let _: *const f64 = f19; let _: *const u32 = f20; let _: *const u32 = f21; let _: *const f64 = f22; let _: *const u32 = f23; let _: *const u32 = f24; let _: *const f64 = f25; let _: *const u32 = f26; let _: *const u32 = f27; let _: *const f64 = f28; let _: *const u32 = f29; let _: *const u32 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const f64 = f33; let _: *const f64 = f34; let _: *const f64 = f35; let _: *const u64 = f36; let _: *const u32 = f37; let _: *const u32 = f38; let _: *const u32 = f39; let _: *const u32 = f40; let _: *const std::option::Option<f64> = f41; let _: *const std::option::Option<f64> = f42; let _: *const std::option::Option<f64> = f43; let _: *const std::option::Option<u32> = f44; } };
const _: () = { fn f(value: &mumhors_analysis::ChannelSummary) { let mumhors_analysis::ChannelSummary { t: f0, k: f1, rows: f2, rt: f3, verifier: f4, reset_every: f5, corrupt_signature: f6, corrupt_message: f7, drop: f8, burst: f9, burst_length: f10, duplicate: f11, reorder: f12, junk: f13, power_loss: f14, packets: f15, seed: f16, trials: f17, arrived_share: f18, accepted_share: f19, accepted_share_lo: f20, accepted_share_hi: f21, recovery_signatures: f22, recovery_signatures_lo: f23, recovery_signatures_hi: f24, p_stuck: f25, p_stuck_lo: f26, p_stuck_hi: f27, reset_keys_per_signature: f28, reset_keys_per_signature_lo: f29, reset_keys_per_signature_hi: f30, altered: f31, forged_accepted: f32, replays_accepted: f33, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const std::string::String = f4; let _: *const u64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const f64 = f14; let _: *const u64 = f15; let _: *const u64 = f16; let _: *const u64 = f17; let _: *const f64 = f18; let _: *const f64 = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const std::option::Option<f64> = f22; let _: *const std::option::Option<f64> = f23; let _: *const std::option::Option<f64> = f24; let _: *const f64 = f25; let _: *const f64 = f26; let _: *const f64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const u64 = f31; let _: *const u64 = f32; let _: *const u64 = f33; } };
const _: () = { fn f(value: &mumhors_analysis::Choice) { let mumhors_analysis::Choice { t: f0, k: f1, rows: f2, rt: f3, messages: f4, recommended: f5, spare_rows: f6, ram_bytes: f7, bitmap_bytes: f8, signature_bytes: f9, public_key_bytes: f10, sign_cycles: f11, energy_mj: f12, signatures_per_battery: f13, backlog: f14, security_measure: f15, security_bits: f16, subset_bits: f17, subset_bits_quantum: f18, paper_bound_bits: f19, keys_lost_mean: f20, p_short: f21, reason: f22, confirmation: f23, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const bool = f5; let _: *const u32 = f6; let _: *const u32 = f7; let _: *const u32 = f8; let _: *const u32 = f9; let _: *const u64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const u64 = f13; let _: *const u64 = f14; let _: *const std::string::String = f15; let _: *const f64 = f16; let _: *const f64 = f17; let _: *const f64 = f18; let _: *const f64 = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const std::string::String = f22; let _: *const std::string::String = f23; } };
const _: () = { fn f(value: &mumhors_analysis::Claim) { let mumhors_analysis::Claim { claim: f0, paper: f1, ours: f2, verdict: f3, basis: f4, reason: f5, .. } = value; let _: *const std::string::String = f0; let _: *const f64 = f1; let _: *const f64 = f2; let _: *const mumhors_analysis::Verdict = f3; let _: *const mumhors_analysis::Basis = f4; let _: *const std::string::String = f5; } };
const _: () = { fn f(value: &mumhors_analysis::Costs) { let mumhors_analysis::Costs { t: f0, k: f1, rows: f2, rt: f3, messages: f4, signature_bytes: f5, bitmap_bytes: f6, ram_bytes: f7, public_key_bytes: f8, sign_cycles: f9, update_cycles: f10, compute_mj: f11, send_mj: f12, energy_mj: f13, signatures_per_battery: f14, hors_public_key_bytes: f15, horse_chain_length: f16, horse_secret_key_bytes: f17, horse_small_secret_key_bytes: f18, horse_public_key_bytes: f19, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const u32 = f5; let _: *const u32 = f6; let _: *const u32 = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const u64 = f14; let _: *const f64 = f15; let _: *const u64 = f16; let _: *const f64 = f17; let _: *const u64 = f18; let _: *const u64 = f19; } };
const _: () = { fn f(value: &mumhors_analysis::Prediction) { let mumhors_analysis::Prediction { t: f0, k: f1, rows: f2, rt: f3, messages: f4, keys_lost_mean: f5, signed_mean: f6, utilization: f7, p_loss: f8, p_short: f9, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; } };
const _: () = { fn f(value: &mumhors_analysis::Security) { let mumhors_analysis::Security { t: f0, k: f1, backlog: f2, paper_bound_bits: f3, paper_hash_bits: f4, paper_index_bits: f5, paper_inversion_bits: f6, paper_subset_bits: f7, subset_chance: f8, subset_bits: f9, subset_bits_quantum: f10, signable: f11, attempts: f12, forgeries: f13, forged_share_lo: f14, forged_share_hi: f15, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u64 = f2; let _: *const f64 = f3; let _: *const f64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const bool = f11; let _: *const std::option::Option<u64> = f12; let _: *const std::option::Option<u64> = f13; let _: *const std::option::Option<f64> = f14; let _: *const std::option::Option<f64> = f15; } };
const _: () = { fn f(value: &mumhors_analysis::Summary) { let mumhors_analysis::Summary { t: f0, k: f1, rows: f2, rt: f3, engine: f4, messages: f5, trials: f6, keys_lost_mean: f7, keys_lost_lo: f8, keys_lost_hi: f9, signed_mean: f10, utilization: f11, p_loss: f12, p_loss_lo: f13, p_loss_hi: f14, p_short: f15, p_short_lo: f16, p_short_hi: f17, bitmap_bytes: f18, public_key_bytes: f19, seed: f20, stopped_by: f21, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const mumhors_sim::Engine = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const f64 = f14; let _: *const f64 = f15; let _: *const f64 = f16; let _: *const f64 = f17; let _: *const u32 = f18; let _: *const u64 = f19; let _: *const u64 = f20; let _: *const mumhors_sim::Stop = f21; } };
const _: () = { fn f(value: &mumhors_analysis::TailEstimate) { let mumhors_analysis::TailEstimate { t: f0, k: f1, rows: f2, rt: f3, messages: f4, seed: f5, precision: f6, method: f7, samples: f8, p_loss: f9, p_loss_lo: f10, p_loss_hi: f11, precision_reached: f12, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const f64 = f6; let _: *const std::string::String = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const bool = f12; } };
const _: () = { fn f(value: &mumhors_analysis::Verdict) { match value { mumhors_analysis::Verdict::Agrees {  } => {  } mumhors_analysis::Verdict::Differs {  } => {  } _ => {} } } };
const _: () = { fn f(value: &mumhors_keys::Receipt) { let mumhors_keys::Receipt { key_id: f0, number: f1, run: f2, signatures_left: f3, life: f4, variant: f5, skipped: f6, .. } = value; let _: *const std::string::String = f0; let _: *const u64 = f1; let _: *const u32 = f2; let _: *const u64 = f3; let _: *const mumhors_keys::KeyLife = f4; let _: *const mumhors_scheme::Variant = f5; let _: *const std::option::Option<u8> = f6; } };
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Check) { let mumhors_sim::avr::Check { params: f0, variant: f1, provenance: f2, source: f3, signings: f4, first_mismatch: f5, exhausted: f6, stream_sha256: f7, state_bytes: f8, stack_bytes: f9, flash_bytes: f10, .. } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors_scheme::Variant = f1; let _: *const mumhors_sim::avr::Provenance = f2; let _: *const mumhors_sim::avr::Source = f3; let _: *const std::vec::Vec<mumhors_sim::avr::Signing> = f4; let _: *const std::option::Option<std::string::String> = f5; let _: *const bool = f6; let _: *const std::string::String = f7; let _: *const u32 = f8; let _: *const u32 = f9; let _: *const u32 = f10; } };
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::CutTally) { let mumhors_sim::avr::CutTally { params: f0, variant: f1, seed: f2, provenance: f3, keys: f4, cuts_signing: f5, cuts_updating: f6, cuts_sending: f7, cuts_writing: f8, cuts_elsewhere: f9, signings: f10, partial_packets: f11, mismatches: f12, packets_rejected: f13, keys_revealed: f14, keys_reused: f15, cuts_priced: f16, keys_abandoned: f17, keys_abandoned_max: f18, eeprom_writes_max: f19, .. } = value; let _: *const mumhors_scheme::Params = f0; let _: *const mumhors_scheme::Variant = f1; let _: *const u64 = f2; let _: *const mumhors_sim::avr::Provenance = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; let _: *const u64 = f10; let _: *const u64 = f11; let _: *const u64 = f12; let _: *const u64 = f13; let _: *const u64 = f14; let _: *const u64 = f15; let _: *const u64 = f16; let _: *const u64 = f17; let _: *const u64 = f18; let _: *const u64 = f19; } };
#[cfg(feature = "avr")] const _: () = { fn f(value: &mumhors_sim::avr::Signing) { let mumhors_sim::avr::Signing { t: f0, k: f1, rows: f2, rt: f3, source: f4, signing: f5, matches: f6, counter: f7, keys_lost: f8, indices_cycles: f9, lookup_cycles: f10, derive_cycles: f11, clear_cycles: f12, refill_cycles: f13, variant: f14, history: f15, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const mumhors_sim::avr::Source = f4; let _: *const u64 = f5; let _: *const bool = f6; let _: *const u32 = f7; let _: *const u32 = f8; let _: *const u32 = f9; let _: *const u32 = f10; let _: *const u32 = f11; let _: *const u32 = f12; let _: *const u32 = f13; let _: *const std::string::String = f14; let _: *const u8 = f15; } };
const _: () = { fn f(value: &mumhors_sim::keys::Receipt) { let mumhors_sim::keys::Receipt { key_id: f0, number: f1, run: f2, signatures_left: f3, life: f4, variant: f5, skipped: f6, .. } = value; let _: *const std::string::String = f0; let _: *const u64 = f1; let _: *const u32 = f2; let _: *const u64 = f3; let _: *const mumhors_keys::KeyLife = f4; let _: *const mumhors_scheme::Variant = f5; let _: *const std::option::Option<u8> = f6; } };
const _: () = { fn f(value: &mumhors_analysis::AttackName) { match value { mumhors_analysis::AttackName::OneTarget {  } => {  } mumhors_analysis::AttackName::Table {  } => {  } mumhors_analysis::AttackName::ChosenMessage {  } => {  } mumhors_analysis::AttackName::Backlog {  } => {  } mumhors_analysis::AttackName::ChosenBacklog {  } => {  } mumhors_analysis::AttackName::Resets {  } => {  } mumhors_analysis::AttackName::Paper {  } => {  } mumhors_analysis::AttackName::SecondChance {  } => {  } mumhors_analysis::AttackName::Alias {  } => {  } _ => {} } } };
const _: () = { fn f(value: &mumhors_analysis::AttackTrial) { let mumhors_analysis::AttackTrial { t: f0, k: f1, attack: f2, variant: f3, backlog: f4, messages: f5, reset_every: f6, seed: f7, attempts: f8, forgeries: f9, hashes: f10, work: f11, work_lo: f12, work_hi: f13, formula_work: f14, sealed_bound_work: f15, aliases_refused: f16, formula_aliases: f17, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const mumhors_analysis::AttackName = f2; let _: *const std::string::String = f3; let _: *const u64 = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; let _: *const f64 = f10; let _: *const std::option::Option<f64> = f11; let _: *const f64 = f12; let _: *const std::option::Option<f64> = f13; let _: *const std::option::Option<f64> = f14; let _: *const f64 = f15; let _: *const std::option::Option<u64> = f16; let _: *const std::option::Option<f64> = f17; } };
const _: () = { fn f(value: &mumhors_analysis::AvrSummary) { let mumhors_analysis::AvrSummary { t: f0, k: f1, rows: f2, rt: f3, source: f4, signings: f5, mismatches: f6, evictions: f7, exhausted: f8, stream_sha256: f9, sign_cycles_mean: f10, sign_cycles_min: f11, sign_cycles_max: f12, update_cycles_mean: f13, update_cycles_min: f14, update_cycles_max: f15, indices_cycles_mean: f16, indices_cycles_min: f17, indices_cycles_max: f18, lookup_cycles_mean: f19, lookup_cycles_min: f20, lookup_cycles_max: f21, derive_cycles_mean: f22, derive_cycles_min: f23, derive_cycles_max: f24, clear_cycles_mean: f25, clear_cycles_min: f26, clear_cycles_max: f27, refill_cycles_mean: f28, refill_cycles_min: f29, refill_cycles_max: f30, sign_ms: f31, update_ms: f32, sign_mj: f33, update_mj: f34, send_mj: f35, signatures_per_battery: f36, state_bytes: f37, stack_bytes: f38, signature_bytes: f39, flash_bytes: f40, simavr_sign_cycles_mean: f41, simavr_update_cycles_mean: f42, cycle_difference_mean: f43, cycle_difference_max: f44, variant: f45, history: f46, packet_bytes: f47, image_sha256: f48, compiler: f49, compiler_flags: f50, simulator: f51, stack_method: f52, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const mumhors_sim::avr::Source = f4; let _: *const u64 = f5; let _: *const u64 = f6; let _: *const u64 = f7; let _: *const bool = f8; let _: *const std::string::String = f9; let _: *const f64 = f10; let _: *const u32 = f11; let _: *const u32 = f12; let _: *const f64 = f13; let _: *const u32 = f14; let _: *const u32 = f15; let _: *const f64 = f16; let _: *const u32 = f17; let _: *const u32 = f18; let _: *const f64 = f19; let _: *const u32 = f20; let _: *const u32 = f21; let _: *const f64 = f22; let _: *const u32 = f23; let _: *const u32 = f24; let _: *const f64 = f25; let _: *const u32 = f26; let _: *const u32 = f27; let _: *const f64 = f28; let _: *const u32 = f29; let _: *const u32 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const f64 = f33; let _: *const f64 = f34; let _: *const f64 = f35; let _: *const u64 = f36; let _: *const u32 = f37; let _: *const u32 = f38; let _: *const u32 = f39; let _: *const u32 = f40; let _: *const std::option::Option<f64> = f41; let _: *const std::option::Option<f64> = f42; let _: *const std::option::Option<f64> = f43; let _: *const std::option::Option<u32> = f44; let _: *const std::string::String = f45; let _: *const u8 = f46; let _: *const u32 = f47; let _: *const std::string::String = f48; let _: *const std::string::String = f49; let _: *const std::string::String = f50; let _: *const std::string::String = f51; let _: *const std::string::String = f52; } };
const _: () = { fn f(value: &mumhors_analysis::Choice) { let mumhors_analysis::Choice { t: f0, k: f1, rows: f2, rt: f3, messages: f4, recommended: f5, spare_rows: f6, ram_bytes: f7, bitmap_bytes: f8, signature_bytes: f9, public_key_bytes: f10, sign_cycles: f11, energy_mj: f12, signatures_per_battery: f13, backlog: f14, security_measure: f15, security_bits: f16, subset_bits: f17, subset_bits_quantum: f18, paper_bound_bits: f19, keys_lost_mean: f20, p_short: f21, reason: f22, confirmation: f23, flags: f24, variant: f25, history: f26, packet_bytes: f27, published_bits: f28, sealed_bits: f29, published_bits_quantum: f30, sealed_bits_quantum: f31, bits_at_backlog_2: f32, power_cuts: f33, reset_every: f34, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const bool = f5; let _: *const u32 = f6; let _: *const u32 = f7; let _: *const u32 = f8; let _: *const u32 = f9; let _: *const u64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const u64 = f13; let _: *const u64 = f14; let _: *const std::string::String = f15; let _: *const f64 = f16; let _: *const f64 = f17; let _: *const f64 = f18; let _: *const f64 = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const std::string::String = f22; let _: *const std::string::String = f23; let _: *const std::string::String = f24; let _: *const std::string::String = f25; let _: *const u8 = f26; let _: *const u64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const u64 = f33; let _: *const u64 = f34; } };
const _: () = { fn f(value: &mumhors_analysis::Costs) { let mumhors_analysis::Costs { t: f0, k: f1, rows: f2, rt: f3, messages: f4, signature_bytes: f5, bitmap_bytes: f6, ram_bytes: f7, public_key_bytes: f8, sign_cycles: f9, update_cycles: f10, compute_mj: f11, send_mj: f12, energy_mj: f13, signatures_per_battery: f14, hors_public_key_bytes: f15, horse_chain_length: f16, horse_secret_key_bytes: f17, horse_small_secret_key_bytes: f18, horse_public_key_bytes: f19, variant: f20, history: f21, packet_bytes: f22, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const u32 = f5; let _: *const u32 = f6; let _: *const u32 = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const f64 = f11; let _: *const f64 = f12; let _: *const f64 = f13; let _: *const u64 = f14; let _: *const f64 = f15; let _: *const u64 = f16; let _: *const f64 = f17; let _: *const u64 = f18; let _: *const u64 = f19; let _: *const std::string::String = f20; let _: *const u8 = f21; let _: *const u64 = f22; } };
const _: () = { fn f(value: &mumhors_analysis::Deployment) { let mumhors_analysis::Deployment { variant: f0, messages: f1, reset_every: f2, policy: f3, .. } = value; let _: *const mumhors_scheme::Variant = f0; let _: *const u64 = f1; let _: *const u64 = f2; let _: *const mumhors_scheme::Policy = f3; } };
const _: () = { fn f(value: &mumhors_analysis::PowerCutSummary) { let mumhors_analysis::PowerCutSummary { t: f0, k: f1, rows: f2, rt: f3, variant: f4, history: f5, source: f6, seed: f7, power_cuts: f8, cuts_signing: f9, cuts_updating: f10, cuts_sending: f11, cuts_writing: f12, cuts_elsewhere: f13, keys: f14, signings: f15, partial_packets: f16, mismatches: f17, packets_rejected: f18, keys_revealed: f19, keys_reused: f20, keys_per_cut_mean: f21, keys_per_cut_max: f22, eeprom_writes_max: f23, eeprom_writes_ten_years: f24, eeprom_life_messages: f25, image_sha256: f26, compiler: f27, compiler_flags: f28, simulator: f29, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const std::string::String = f4; let _: *const u8 = f5; let _: *const mumhors_sim::avr::Source = f6; let _: *const u64 = f7; let _: *const u64 = f8; let _: *const u64 = f9; let _: *const u64 = f10; let _: *const u64 = f11; let _: *const u64 = f12; let _: *const u64 = f13; let _: *const u64 = f14; let _: *const u64 = f15; let _: *const u64 = f16; let _: *const u64 = f17; let _: *const u64 = f18; let _: *const u64 = f19; let _: *const u64 = f20; let _: *const std::option::Option<f64> = f21; let _: *const std::option::Option<u64> = f22; let _: *const u64 = f23; let _: *const u64 = f24; let _: *const u64 = f25; let _: *const std::string::String = f26; let _: *const std::string::String = f27; let _: *const std::string::String = f28; let _: *const std::string::String = f29; } };
const _: () = { fn f(value: &mumhors_analysis::Prediction) { let mumhors_analysis::Prediction { t: f0, k: f1, rows: f2, rt: f3, messages: f4, keys_lost_mean: f5, signed_mean: f6, utilization: f7, p_loss: f8, p_short: f9, rough: f10, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u32 = f2; let _: *const u16 = f3; let _: *const u64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const bool = f10; } };
const _: () = { fn f(value: &mumhors_analysis::Security) { let mumhors_analysis::Security { t: f0, k: f1, backlog: f2, paper_bound_bits: f3, paper_hash_bits: f4, paper_index_bits: f5, paper_inversion_bits: f6, paper_subset_bits: f7, subset_chance: f8, subset_bits: f9, subset_bits_quantum: f10, signable: f11, attempts: f12, forgeries: f13, forged_share_lo: f14, forged_share_hi: f15, variant: f16, messages: f17, reset_every: f18, verifier: f19, one_target_bits: f20, table_bits: f21, chosen_message_bits: f22, chosen_backlog_bits: f23, run_length: f24, lost_run_bits: f25, sealed_lost_run_bits: f26, reset_bits: f27, paper_verifier_bits: f28, second_chance_bits: f29, alias_share: f30, published_bits: f31, sealed_bits: f32, security_bits: f33, nist_category: f34, withheld_to_forge: f35, withheld_to_forge_chosen: f36, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const u64 = f2; let _: *const f64 = f3; let _: *const f64 = f4; let _: *const f64 = f5; let _: *const f64 = f6; let _: *const f64 = f7; let _: *const f64 = f8; let _: *const f64 = f9; let _: *const f64 = f10; let _: *const bool = f11; let _: *const std::option::Option<u64> = f12; let _: *const std::option::Option<u64> = f13; let _: *const std::option::Option<f64> = f14; let _: *const std::option::Option<f64> = f15; let _: *const std::string::String = f16; let _: *const u64 = f17; let _: *const u64 = f18; let _: *const std::string::String = f19; let _: *const f64 = f20; let _: *const f64 = f21; let _: *const f64 = f22; let _: *const f64 = f23; let _: *const u64 = f24; let _: *const f64 = f25; let _: *const f64 = f26; let _: *const f64 = f27; let _: *const f64 = f28; let _: *const f64 = f29; let _: *const f64 = f30; let _: *const f64 = f31; let _: *const f64 = f32; let _: *const f64 = f33; let _: *const std::option::Option<u8> = f34; let _: *const u64 = f35; let _: *const u64 = f36; } };
const _: () = { fn f(value: &mumhors_analysis::SolverCheck) { let mumhors_analysis::SolverCheck { t: f0, k: f1, alpha: f2, rt_load_t_minus_k: f3, rt_load_t: f4, precondition_margin: f5, note: f6, rows: f7, messages: f8, risk: f9, rt_all_signed: f10, rt_no_loss: f11, rt_rule: f12, rt_rule_unrounded: f13, rt_solver: f14, keys_lost_at_solver_rt: f15, messages_lost_at_solver_rt: f16, rough: f17, seed: f18, lives: f19, rt_all_signed_simulated: f20, rt_no_loss_simulated: f21, .. } = value; let _: *const u32 = f0; let _: *const u16 = f1; let _: *const f64 = f2; let _: *const std::option::Option<f64> = f3; let _: *const std::option::Option<f64> = f4; let _: *const std::option::Option<f64> = f5; let _: *const std::string::String = f6; let _: *const u32 = f7; let _: *const u64 = f8; let _: *const f64 = f9; let _: *const u16 = f10; let _: *const u16 = f11; let _: *const u16 = f12; let _: *const f64 = f13; let _: *const std::option::Option<u16> = f14; let _: *const std::option::Option<f64> = f15; let _: *const std::option::Option<f64> = f16; let _: *const bool = f17; let _: *const u64 = f18; let _: *const std::option::Option<u64> = f19; let _: *const std::option::Option<u16> = f20; let _: *const std::option::Option<u16> = f21; } };
