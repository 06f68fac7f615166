//! The characters that a picture can have: core's ASCII, with signs, Greek letters and accents on the same grid.

use afterglow_core::font::Glyph;

/// A point of a glyph, and whether the pen is down on the way to it.
pub type Move = ((i16, i16), bool);

struct Accent {
    /// The combining character.
    mark: char,
    /// Drawn as if it stood on the baseline.
    strokes: &'static str,
    /// The letters that take it, without it and with it.
    plain: &'static str,
    accented: &'static str,
}

#[rustfmt::skip]
const ACCENTS: [Accent; 14] = [
    Accent { mark: '\u{300}', strokes: "1332", plain: "AEIOUaeiou", accented: "ÀÈÌÒÙàèìòù" },
    Accent { mark: '\u{301}', strokes: "1233", plain: "AEIOUYaeiouyCcLlNnRrSsZz", accented: "ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź" },
    Accent { mark: '\u{302}', strokes: "122332", plain: "AEIOUaeiouCcGgHhJjSsWwYy", accented: "ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷ" },
    Accent { mark: '\u{303}', strokes: "02133243", plain: "ANOanoIiUu", accented: "ÃÑÕãñõĨĩŨũ" },
    Accent { mark: '\u{304}', strokes: "0242", plain: "AaEeIiOoUu", accented: "ĀāĒēĪīŌōŪū" },
    Accent { mark: '\u{306}', strokes: "03123243", plain: "AaEeGgIiOoUu", accented: "ĂăĔĕĞğĬĭŎŏŬŭ" },
    Accent { mark: '\u{307}', strokes: "2222", plain: "CcEeGgIZz", accented: "ĊċĖėĠġİŻż" },
    Accent { mark: '\u{308}', strokes: "1212 3232", plain: "AEIOUaeiouyY", accented: "ÄËÏÖÜäëïöüÿŸ" },
    Accent { mark: '\u{30a}', strokes: "2213243322", plain: "AaUu", accented: "ÅåŮů" },
    Accent { mark: '\u{30b}', strokes: "1223 3243", plain: "OoUu", accented: "ŐőŰű" },
    Accent { mark: '\u{30c}', strokes: "132233", plain: "CcDdEeLlNnRrSsTtZz", accented: "ČčĎďĚěĽľŇňŘřŠšŤťŽž" },
    Accent { mark: '\u{326}', strokes: "2110", plain: "SsTt", accented: "ȘșȚț" },
    Accent { mark: '\u{327}', strokes: "223110", plain: "CcGgKkLlNnRrSsTt", accented: "ÇçĢģĶķĻļŅņŖŗŞşŢţ" },
    Accent { mark: '\u{328}', strokes: "423140", plain: "AaEeIiUu", accented: "ĄąĘęĮįŲų" },
];

/// In the notation of [`Glyph`].
#[rustfmt::skip]
const SIGNS: &[(char, &str)] = &[
    ('°', "1728372617"), ('±', "2428 0646 0242"), ('µ', "0006 03123243 4642"), ('Ω', "021213050718384745333242"),
    ('×', "0743 0347"), ('÷', "0545 2727 2323"), ('·', "2525"), ('•', "1425362514 1636341416"),
    ('≤', "480644 0242"), ('≥', "084604 0242"), ('≠', "0646 0444 1238"), ('≈', "06173546 03143243"),
    ('↑', "2228 062846"), ('↓', "2822 042244"), ('←', "4505 270523"), ('→', "0545 274523"),
    ('√', "0414222848"), ('∞', "25160514253645342525"), ('…', "0202 2222 4242"), ('‰', "0448 0808 2222 4242"),
    ('¹', "182925 1535"), ('²', "1829381535"), ('³', "193927362515"), ('½', "0805 0248 3444433242"),
    ('€', "4738281614223243 0636 0434"), ('£', "47382817130242 0535"), ('¥', "082548 2522 0444 1535"), ('¢', "461605041343 2722"),
    ('§', "4818073544 16053203 3544321202"), ('©', "120307183847433212 36161434"), ('®', "120307183847433212 13173725 2533"),
    ('¿', "2828 26250403123243"), ('¡', "2828 2622"), ('«', "270523 472543"), ('»', "072503 274523"),
    ('ß', "02071828372644433222"), ('Ø', "120307183847433212 0248"), ('ø', "120305163645433212 0246"),
    ('Æ', "02062848 282242 0545"), ('æ', "062622120304444626 2242"), ('Œ', "481807031242 2822 2545"), ('œ', "2616050312222646442422 2242"),
    ('Ł', "181242 0436"), ('ł', "182822 1232 1436"), ('Đ', "12183847433212 0525"), ('đ', "4842 461605031242 2747"),
    ('ð', "183645433212030415 1545 1738"), ('Þ', "0802 073746453404"), ('þ', "0800 063645433202"), ('ı', "162622 1232"),
    ('Δ', "02284202"), ('Σ', "4808250242"), ('Φ', "2822 170604133344463717"), ('Γ', "020848"), ('Π', "02084842"),
    ('α', "46221203051642"), ('β', "00071828372644433202"), ('γ', "06162320 2346"), ('δ', "38181735443322120304152535"),
    ('ε', "4616051434 14031242"), ('η', "0602 0516364540"), ('θ', "120307183847433212 0545"), ('λ', "081842 2602"),
    ('ν', "06224546"), ('π', "0646 1612 3632"), ('ρ', "0005163645433202"), ('σ', "46160503122233352646"),
    ('τ', "0646 262332"), ('φ', "2720 160503123243453616"), ('ω', "060312232523324346"),
];

impl Accent {
    fn on(&self, letter: char) -> Option<char> {
        self.accented.chars().nth(self.plain.find(letter)?)
    }

    fn under(&self, accented: char) -> Option<char> {
        let index = self.accented.chars().position(|known| known == accented)?;
        self.plain.chars().nth(index)
    }

    /// How far it is lifted to clear a letter. Cedillas and their like hang below.
    fn lift(&self, letter: char) -> i16 {
        if self.mark >= '\u{326}' {
            0
        } else if letter.is_ascii_uppercase() || "dhlt".contains(letter) {
            7
        } else {
            5
        }
    }
}

/// A character's strokes, if the font has it.
pub fn moves(character: char) -> Option<Vec<Move>> {
    if matches!(character, ' '..='~') {
        return Some(Glyph::of(character as u8).moves().collect());
    }
    if let Some(&(_, strokes)) = SIGNS.iter().find(|sign| sign.0 == character) {
        return Some(Glyph(strokes).moves().collect());
    }
    let (accent, letter) = ACCENTS
        .iter()
        .find_map(|accent| Some((accent, accent.under(character)?)))?;
    let mut all = moves(if letter == 'i' { 'ı' } else { letter })?;
    let lift = accent.lift(letter);
    all.extend(
        Glyph(accent.strokes)
            .moves()
            .map(|((x, y), is_lit)| ((x, y + lift), is_lit)),
    );
    Some(all)
}

/// An accent that was saved apart from its letter, or a sign with no width.
pub fn is_mark(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36f}' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{fe0f}' | '\u{feff}')
}

/// Text with each accent joined to its letter, and each variant of a sign as the one that the font has.
pub fn composed(text: &str) -> String {
    let mut out = String::new();
    for character in text.chars() {
        if !is_mark(character) {
            out.push(usual_form(character));
        } else if character == '\u{30a}' && !out.ends_with(['a', 'A', 'u', 'U']) {
            // A ring with no letter to sit on is meant for degrees.
            if out.ends_with(' ') {
                out.pop();
            }
            out.push('°');
        } else if let Some(letter) = out.pop() {
            let accent = ACCENTS.iter().find(|accent| accent.mark == character);
            out.push(
                accent
                    .and_then(|accent| accent.on(letter))
                    .unwrap_or(letter),
            );
        }
    }
    out
}

fn usual_form(character: char) -> char {
    match character {
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' => ' ',
        '‘' | '’' | '′' | '´' => '\'',
        '“' | '”' | '„' | '″' => '"',
        '‐'..='—' | '−' => '-',
        '\u{3bc}' => 'µ',
        '\u{2126}' => 'Ω',
        '\u{212b}' => 'Å',
        '\u{2206}' => 'Δ',
        'º' | '˚' | '∘' => '°',
        '⋅' | '∙' => '·',
        'Ð' => 'Đ',
        '⌀' | '∅' => 'Ø',
        other => other,
    }
}
