//! One-line examples for the documentation. They run as tests, as any others do.

/// `example!(d("1.5").abs() => "1.5")` shows an expression with its text, and `example!(d("0").is_zero())` one that holds.
macro_rules! example {
    ($expression:expr => $text:literal) => {
        example!(@block "assert_eq!(", stringify!($expression), ".to_string(), ", stringify!($text), ");")
    };
    ($condition:expr) => {
        example!(@block "assert!(", stringify!($condition), ");")
    };
    (@block $($piece:expr),*) => {
        concat!(
            "\n```\n# use decrt_core::*;\n# let env = &mut Context::default();\n",
            "# let d = |text: &str| text.parse::<Decimal64>().unwrap();\n",
            $($piece),*,
            "\n```",
        )
    };
}
