//! The elementary functions, with a file for each family. An error bound is the sum of the errors on the longest path
//! through a function, rounded up.

mod arc;
mod circular;
mod erf;
mod exp;
mod gamma;
mod hyperbolic;
mod log;
mod power;
mod root;
mod turns;

pub use arc::{Acos, Asin, Atan, Atan2, Unit};
pub use circular::{Circular, CircularPi, Ratio};
pub use erf::{Erf, Erfc};
pub use exp::{Base, Exp, ExpM1};
pub use gamma::{Gamma, LnGamma};
pub use hyperbolic::{Acosh, Asinh, Atanh, Cosh, Sinh, Tanh};
pub use log::{Log, Log1p};
pub use power::{Compound, Pow, Powr};
pub use root::{Hypot, Root, Rsqrt};

pub(super) use {arc::angle, circular::tangent_of_turns, exp::exp2, log::ln};
