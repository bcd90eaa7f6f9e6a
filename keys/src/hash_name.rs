//! The choice of hash, as a value.

/// Evaluates `$body` with `$H` as the type that `$name` stands for.
macro_rules! with_hash {
    ($name:expr, $H:ident => $body:expr) => {
        match $name {
            $crate::HashName::Blake2b => {
                type $H = mumhors_scheme::Blake2b;
                $body
            }
            $crate::HashName::Blake2s => {
                type $H = mumhors_scheme::Blake2s;
                $body
            }
        }
    };
}
pub(crate) use with_hash;

/// Names `H`, where it is chosen at run time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HashName {
    /// [`mumhors_scheme::Blake2b`].
    Blake2b = 0,
    /// [`mumhors_scheme::Blake2s`].
    Blake2s = 1,
}

impl HashName {
    /// Every hash that can be chosen.
    pub const ALL: [Self; 2] = [Self::Blake2b, Self::Blake2s];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Blake2b => "blake2b",
            Self::Blake2s => "blake2s",
        }
    }
}
