//! Any text as LaTeX that pdflatex prints as it reads, with the packages in `PREAMBLE`.

/// T1 has the letters of most European names, and Latin Modern has them in every size.
pub const PREAMBLE: &str =
    "\\usepackage[T1]{fontenc}\n\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}\n";

/// Characters that are set in math mode, with their commands.
#[rustfmt::skip]
const SYMBOLS: &[(char, &str)] = &[
    ('α', "alpha"), ('β', "beta"), ('γ', "gamma"), ('δ', "delta"), ('ε', "varepsilon"), ('ζ', "zeta"),
    ('η', "eta"), ('θ', "theta"), ('ι', "iota"), ('κ', "kappa"), ('λ', "lambda"), ('μ', "mu"), ('ν', "nu"),
    ('ξ', "xi"), ('π', "pi"), ('ρ', "rho"), ('ς', "varsigma"), ('σ', "sigma"), ('τ', "tau"), ('υ', "upsilon"),
    ('φ', "varphi"), ('χ', "chi"), ('ψ', "psi"), ('ω', "omega"),
    ('Γ', "Gamma"), ('Δ', "Delta"), ('Θ', "Theta"), ('Λ', "Lambda"), ('Ξ', "Xi"), ('Π', "Pi"), ('Σ', "Sigma"),
    ('Υ', "Upsilon"), ('Φ', "Phi"), ('Ψ', "Psi"), ('Ω', "Omega"),
    ('×', "times"), ('÷', "div"), ('·', "cdot"), ('±', "pm"), ('≤', "le"), ('≥', "ge"), ('≈', "approx"),
    ('≠', "ne"), ('∞', "infty"), ('∈', "in"), ('∑', "Sigma"), ('ℓ', "ell"), ('⋯', "cdots"),
    ('←', "leftarrow"), ('→', "rightarrow"), ('↑', "uparrow"), ('↓', "downarrow"), ('▶', "triangleright"),
];

/// Each with its numerator and denominator.
#[rustfmt::skip]
const FRACTIONS: &[(char, u8, u8)] = &[
    ('½', 1, 2), ('⅓', 1, 3), ('⅔', 2, 3), ('¼', 1, 4), ('¾', 3, 4), ('⅕', 1, 5), ('⅖', 2, 5), ('⅗', 3, 5),
    ('⅘', 4, 5), ('⅙', 1, 6), ('⅚', 5, 6), ('⅐', 1, 7), ('⅛', 1, 8), ('⅜', 3, 8), ('⅝', 5, 8), ('⅞', 7, 8),
    ('⅑', 1, 9), ('⅒', 1, 10),
];

/// Greek letters that look like Latin ones, and so have no command.
const GREEK_LOOKALIKES: (&str, &str) = ("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo");
const SUBSCRIPTS: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉ₑₚₜᵥ", "0123456789eptv");
const LETTERS_THAT_T1_LACKS: &str = "ĦħĸĿŀŉŦŧſ";

/// What pdflatex cannot print becomes a question mark.
pub fn escape(text: &str) -> String {
    let mut latex = String::new();
    for character in text.chars() {
        // Two of these in a row would merge into one dash or quotation mark.
        if "-,'<>".contains(character) && latex.ends_with(character) {
            latex += "{}";
        }
        latex += &spelling(character).unwrap_or_else(|| "?".to_owned());
    }
    latex
}

fn spelling(character: char) -> Option<String> {
    if let Some((_, command)) = SYMBOLS.iter().find(|symbol| symbol.0 == character) {
        // The braces keep TeX from adding the space of an operator to that of the text.
        return Some(format!("${{\\{command}}}$"));
    }
    if let Some((_, top, bottom)) = FRACTIONS.iter().find(|fraction| fraction.0 == character) {
        return Some(format!("\\textsuperscript{{{top}}}\\kern-.1em/\\kern-.1em\\textsubscript{{{bottom}}}"));
    }
    if let Some(plain) = counterpart(character, SUBSCRIPTS) {
        return Some(format!("\\textsubscript{{{plain}}}"));
    }
    Some(match character {
        '#' | '%' | '&' | '_' | '$' | '{' | '}' => format!("\\{character}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '`' => "\\textasciigrave{}".to_owned(),
        '−' => "$-$".to_owned(),
        '′' => "$'$".to_owned(),
        '\u{a0}' | '\u{2009}' | '\u{202f}' => "~".to_owned(),
        _ if is_known_to_latex(character) => character.to_string(),
        _ => counterpart(character, GREEK_LOOKALIKES)?.to_string(),
    })
}

fn is_known_to_latex(character: char) -> bool {
    let is_latin = matches!(character, ' '..='~' | '¡'..='ž') && !LETTERS_THAT_T1_LACKS.contains(character);
    is_latin || "–—‘’‚“”„…•".contains(character)
}

fn counterpart(character: char, (from, to): (&str, &str)) -> Option<char> {
    from.chars().zip(to.chars()).find(|pair| pair.0 == character).map(|pair| pair.1)
}

#[cfg(test)]
mod tests {
    use super::escape;

    #[test]
    fn the_symbols_of_the_pictures_and_european_names_are_kept() {
        for character in "αβγδστΣ×≤≥−–…⋯½⅓⅔·′÷→←∞ₑₚ“”ŁőðÞ".chars()
        {
            assert!(!escape(&character.to_string()).contains('?'), "{character}");
        }
        assert_eq!(escape("τ′ ≥ 2·x"), "${\\tau}$$'$ ${\\ge}$ 2${\\cdot}$x");
        assert_eq!(escape("漢\nħ"), "???");
    }

    #[test]
    fn text_is_neither_a_command_nor_a_ligature() {
        assert_eq!(escape("\\x{$1%}"), "\\textbackslash{}x\\{\\$1\\%\\}");
        assert_eq!(escape("a--b<<c?`"), "a-{}-b<{}<c?\\textasciigrave{}");
    }
}
