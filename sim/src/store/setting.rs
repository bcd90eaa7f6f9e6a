//! The columns with which most tables begin.

/// Declares a row type whose first fields are `t`, `k`, `rows` and `rt`, or with `shape:` only `t` and `k`.
///
/// They cannot be one nested struct, since each row's fields are public and CSV is flat.
#[doc(hidden)]
#[macro_export]
macro_rules! row_with_setting {
    ($(#[$attribute:meta])* pub struct $row:ident { $($fields:tt)* }) => {
        $crate::row_with_setting! {
            shape:
            $(#[$attribute])*
            pub struct $row {
                /// Rows in the whole key pair.
                pub rows: u32,
                /// Rows that the bitmap holds.
                pub rt: u16,
                $($fields)*
            }
        }
    };
    (shape: $(#[$attribute:meta])* pub struct $row:ident { $($fields:tt)* }) => {
        $(#[$attribute])*
        #[non_exhaustive]
        pub struct $row {
            /// The window: the live one-time keys that a signature chooses from. As published, a row has as many.
            pub t: u32,
            /// One-time keys in a signature.
            pub k: u16,
            $($fields)*
        }
    };
}
