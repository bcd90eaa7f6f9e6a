//! The macro that declares inputs, and its helpers.

/// Declares a group of inputs, and gives each of the listed requests a method for each.
///
/// ```text
/// inputs! {
///     GROUP(Flags) for [Sweep, Tail] {
///         /// The help, which is also the method's documentation
///         seed(whole, "SEED", default "1") => SEED: u64 = parse::whole;
///     }
/// }
/// ```
///
/// That gives `Sweep::seed` and `Tail::seed`, the constant `SEED` that reads the value, and the constant
/// `GROUP` to list in those two questions. `Flags` is a [`super::Place`], and `whole` a [`super::Kind`].
///
/// Text and Rust write lists differently. `in_rust "2..=14"` gives the method's documentation its own form of a
/// default, and `as_text "…"` adds words to the help alone.
macro_rules! inputs {
    ($group:ident($place:expr) for [$($request:ident),*] $body:tt) => {
        $crate::inputs::inputs!(@constants $group($place) $body);
        $($crate::inputs::setters!($request $body);)*

        #[cfg(test)]
        #[allow(non_snake_case)]
        mod $group {
            #[test]
            fn is_well_declared() {
                super::$group.assert_taken_by(&[$($crate::$request::QUESTION),*]);
            }
        }
    };
    (@constants $group:ident($place:expr) {$(
        $(#[doc = $help:literal])+
        $name:ident($kind:ident $($of:ty)?, $placeholder:literal $(, default $default:literal $(in_rust $in_rust:literal)?)? $(, as_text $as_text:literal)?)
            => $constant:ident: $value:ty = $parse:expr;
    )+}) => {
        $(pub(crate) const $constant: $crate::inputs::Input<$value> = $crate::inputs::Input {
            about: &$crate::inputs::About {
                name: stringify!($name),
                help: concat!($($help),+ $(, "; ", $as_text)?).trim_ascii(),
                kind: $crate::inputs::kind!($kind $($of)?),
                placeholder: $placeholder,
                default: [$(Some($default),)? None][0],
                check: |text| {
                    let parse: fn(&str) -> std::result::Result<$value, String> = $parse;
                    parse(text).map(drop)
                },
            },
            parse: $parse,
        };)+

        pub(crate) const $group: &$crate::inputs::Group = {
            use $crate::inputs::Place::*;
            &$crate::inputs::Group { place: $place, inputs: &[$($constant.about),+] }
        };
    };
}

macro_rules! first {
    ($first:literal $(, $rest:literal)?) => {
        $first
    };
}

macro_rules! kind {
    (whole) => {
        $crate::inputs::Kind::Whole
    };
    (wholes) => {
        $crate::inputs::Kind::Wholes
    };
    (number) => {
        $crate::inputs::Kind::Number
    };
    (numbers) => {
        $crate::inputs::Kind::Numbers
    };
    (name $of:ty) => {
        $crate::inputs::Kind::Name($crate::inputs::parse::choices::<$of>)
    };
    (names $of:ty) => {
        $crate::inputs::Kind::Names($crate::inputs::parse::choices::<$of>)
    };
    (text) => {
        $crate::inputs::Kind::Text
    };
    (path) => {
        $crate::inputs::Kind::Path
    };
    (paths) => {
        $crate::inputs::Kind::Paths
    };
    (switch) => {
        $crate::inputs::Kind::Switch
    };
}

/// One request's methods for a group.
macro_rules! setters {
    ($request:ident {$(
        $(#[doc = $help:literal])+
        $name:ident($kind:ident $($of:ty)?, $placeholder:literal $(, default $default:literal $(in_rust $in_rust:literal)?)? $(, as_text $as_text:literal)?)
            => $constant:ident: $value:ty = $parse:expr;
    )+}) => {
        impl $crate::$request {
            $($crate::inputs::setter! {
                $kind $($of)?,
                $constant,
                $(#[doc = $help])+ $(#[doc = concat!("\n\nThe default is `", $crate::inputs::first!($($in_rust,)? $default), "`.")])? $name
            })+
        }
    };
}

/// One method. Each kind says what the method takes, and how that becomes pieces of text.
macro_rules! setter {
    (whole, $($rest:tt)+) => {
        $crate::inputs::setter!(|value: u64| [value.to_string()], $($rest)+);
    };
    (number, $($rest:tt)+) => {
        $crate::inputs::setter!(|value: f64| [format!("{value:?}")], $($rest)+);
    };
    (name $of:ty, $($rest:tt)+) => {
        $crate::inputs::setter!(|value: $of| [$crate::inputs::parse::Named::name(value)], $($rest)+);
    };
    (text, $($rest:tt)+) => {
        $crate::inputs::setter!(|text: &str| [text], $($rest)+);
    };
    (path, $($rest:tt)+) => {
        $crate::inputs::setter!(|path: impl AsRef<std::path::Path>| [path.as_ref()], $($rest)+);
    };
    (wholes, $constant:ident, $(#[$doc:meta])+ $name:ident) => {
        $crate::inputs::setter!(
            each u64, |value| value.to_string(), $constant, $(#[$doc])+
            ///
            /// It takes each value that the iterator gives, such as `[256, 512, 1024]`. A range is Rust's: `2..=14` has
            /// every number from 2 to 14, and `2..14` leaves 14 out.
            $name
        );
    };
    (numbers, $($rest:tt)+) => {
        $crate::inputs::setter!(each f64, |value| format!("{value:?}"), $($rest)+);
    };
    (names $of:ty, $($rest:tt)+) => {
        $crate::inputs::setter!(each $of, $crate::inputs::parse::Named::name, $($rest)+);
    };
    (paths, $($rest:tt)+) => {
        $crate::inputs::setter!(each impl AsRef<std::path::Path>, |path| path.as_ref().to_owned(), $($rest)+);
    };
    (switch, $constant:ident, $(#[$doc:meta])+ $name:ident) => {
        $(#[$doc])+
        pub fn $name(mut self, is_on: bool) -> Self {
            match is_on {
                true => self.0.set($constant.about, [""; 0]),
                false => self.0.unset($constant.about),
            }
            self
        }
    };
    // One more than a list may hold is enough to refuse it, and an endless one then ends.
    (each $item:ty, $piece:expr, $($rest:tt)+) => {
        $crate::inputs::setter!(
            |values: impl IntoIterator<Item = $item>|
                values.into_iter().take($crate::inputs::List::MOST + 1).map($piece),
            $($rest)+
        );
    };
    (|$argument:ident: $type:ty| $pieces:expr, $constant:ident, $(#[$doc:meta])+ $name:ident) => {
        $(#[$doc])+
        pub fn $name(mut self, $argument: $type) -> Self {
            self.0.set($constant.about, $pieces);
            self
        }
    };
}

pub(crate) use {first, inputs, kind, setter, setters};
