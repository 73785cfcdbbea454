//! Numbers as people read them.

/// A fraction with a larger one is harder to read than its decimals.
const LARGEST_DENOMINATOR: i32 = 24;

/// The number that a reader gets from `value` when it is written with this many decimals.
pub fn to_decimals(value: f64, decimals: i32) -> f64 {
    let unit = 10f64.powi(decimals);
    (value * unit).round() / unit
}

/// A whole number with commas between thousands.
pub fn count(value: usize) -> String {
    group_thousands(&value.to_string())
}

/// "1 edge", "2 edges".
pub fn counted(value: usize, one: &str, many: &str) -> String {
    format!("{} {}", count(value), if value == 1 { one } else { many })
}

/// Two decimals at most, and two significant digits at least.
pub fn short(value: f64) -> String {
    let size = value.abs();
    let decimals = match size {
        _ if size >= 100_000.0 => 0,
        _ if size >= 0.1 || size == 0.0 => 2,
        _ if size >= 0.01 => 3,
        _ => 4,
    };
    rounded(value, decimals)
}

/// At most `decimals` decimals, without trailing zeros; a power of ten where that would be long or zero.
pub fn rounded(value: f64, decimals: usize) -> String {
    let size = value.abs();
    if !value.is_finite() {
        return if value.is_nan() {
            "undefined"
        } else if value > 0.0 {
            "∞"
        } else {
            "−∞"
        }
        .to_owned();
    }
    let vanishes = size != 0.0 && size < 1e-3 && size * libm::pow(10.0, decimals as f64) < 10.0;
    let text = if size >= 1e12 || vanishes {
        let scientific = format!("{size:.2e}");
        let (digits, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
        format!("{}e{exponent}", trim_zeros(digits))
    } else {
        let fixed = format!("{size:.decimals$}");
        let trimmed = trim_zeros(&fixed);
        let (whole, rest) = trimmed.split_at(trimmed.find('.').unwrap_or(trimmed.len()));
        group_thousands(whole) + rest
    };
    if value < 0.0 && text != "0" { format!("−{text}") } else { text }
}

/// A mark on an axis that reaches `largest` in marks `step` apart: short, and with just the digits that tell them apart.
pub fn tick(value: f64, step: f64, largest: f64) -> String {
    let size = largest.abs().max(step);
    let (unit, suffix) = match libm::log10(size * 1.000_001).floor() as i32 {
        _ if value.abs() < step * 1e-6 => return "0".to_owned(),
        -3..=3 => (1.0, String::new()),
        4..=5 => (1e3, "k".to_owned()),
        6..=8 => (1e6, "M".to_owned()),
        digits => (libm::pow(10.0, f64::from(digits)), format!("e{digits}")),
    };
    rounded(value / unit, (1.0 - libm::log10(step / unit).floor()).clamp(0.0, 8.0) as usize) + &suffix
}

/// A share as a percentage with two significant digits, rounded up so that "within" and "at most" stay true.
pub fn percent_at_most(share: f64) -> String {
    let percent = (share * 100.0).max(0.001);
    let decimals = (1.0 - libm::log10(percent).floor()).clamp(0.0, 3.0);
    let scale = libm::pow(10.0, decimals);
    format!("{}%", rounded((percent * scale - 1e-9).ceil() / scale, decimals as usize))
}

/// "5/6", if `value` is a fraction with a small denominator.
pub fn fraction(value: f64) -> Option<String> {
    (1..=LARGEST_DENOMINATOR).find_map(|denominator| {
        let numerator = (value * f64::from(denominator)).round();
        let fits = (numerator / f64::from(denominator) - value).abs() < 1e-9;
        fits.then(|| if denominator == 1 { short(numerator) } else { format!("{numerator}/{denominator}") })
    })
}

fn trim_zeros(text: &str) -> &str {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}

fn group_thousands(digits: &str) -> String {
    let mut grouped = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            grouped.push(',');
        }
        grouped.push(digit);
    }
    grouped
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn short_numbers_keep_their_size_readable() {
        let cases = [
            (29.83333, "29.83"),
            (32.0, "32"),
            (-0.0, "0"),
            (0.01234, "0.012"),
            (0.00002, "2e-5"),
            (-1234.5, "−1,234.5"),
            (1234567.8, "1,234,568"),
            (3.456e15, "3.46e15"),
            (f64::INFINITY, "∞"),
        ];
        for (value, text) in cases {
            assert_eq!(short(value), text);
        }
    }

    #[test]
    fn ticks_keep_the_digits_that_differ() {
        let ticks =
            [(0.30000000000000004, 0.1), (2_500.0, 500.0), (66.15e6, 5e4), (1e12, 1e12), (1e-17, 0.5)];
        assert_eq!(
            ticks.map(|(value, step)| tick(value, step, value)),
            ["0.3", "2,500", "66.15M", "1e12", "0"]
        );
    }

    #[test]
    fn percentages_never_round_down() {
        assert_eq!(percent_at_most(0.001), "0.1%");
        assert_eq!(percent_at_most(0.000_911), "0.092%");
        assert_eq!(percent_at_most(0.1201), "13%");
    }

    #[test]
    fn only_clean_values_become_fractions() {
        assert_eq!(fraction(5.0 / 6.0).as_deref(), Some("5/6"));
        assert_eq!(fraction(1.0).as_deref(), Some("1"));
        assert_eq!(fraction(0.3452), None);
    }
}
