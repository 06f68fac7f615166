//! A place in PAL source, and the tokens that can start there.

/// PAL tells symbols apart by this many characters.
const SIGNIFICANT: usize = 6;

#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    rest: &'a str,
    length: usize,
    line: u32,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a str) -> Self {
        Self {
            rest: source,
            length: source.len(),
            line: 1,
        }
    }

    pub fn offset(&self) -> usize {
        self.length - self.rest.len()
    }

    pub fn line(&self) -> u32 {
        self.line
    }

    pub fn peek(&self) -> Option<char> {
        self.rest.chars().next()
    }

    pub fn advance(&mut self) -> Option<char> {
        let next = self.peek()?;
        self.rest = &self.rest[next.len_utf8()..];
        self.line += u32::from(next == '\n');
        Some(next)
    }

    pub fn take(&mut self, wanted: char) -> bool {
        self.peek() == Some(wanted) && self.advance().is_some()
    }

    /// Never goes past the end of the line.
    pub fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let end = self
            .rest
            .find(|c| c == '\n' || !wanted(c))
            .unwrap_or(self.rest.len());
        let (taken, rest) = self.rest.split_at(end);
        self.rest = rest;
        taken
    }

    /// Gives the character after them.
    pub fn skip_blanks(&mut self) -> Option<char> {
        self.take_while(char::is_whitespace);
        self.peek()
    }

    pub fn skip_line(&mut self) {
        self.take_while(|_| true);
    }

    /// Whether a number in decimal notation starts here, with any sign.
    pub fn is_at_number(&self) -> bool {
        let unsigned = self.rest.strip_prefix(['+', '-']).unwrap_or(self.rest);
        let digits = unsigned.strip_prefix('.').unwrap_or(unsigned);
        digits.starts_with(|c: char| c.is_ascii_digit())
    }

    /// Whether blanks come next, and then a character that comes again on its line.
    pub fn is_before_delimited_text(mut self) -> bool {
        let has_blanks = !self.take_while(char::is_whitespace).is_empty();
        has_blanks
            && self.advance().is_some_and(|delimiter| {
                self.take_while(|c| c != delimiter);
                self.take(delimiter)
            })
    }

    pub fn symbol(&mut self) -> Option<String> {
        self.peek().filter(char::is_ascii_alphabetic)?;
        let name = self.take_while(|c| c.is_ascii_alphanumeric());
        Some(name[..name.len().min(SIGNIFICANT)].to_ascii_uppercase())
    }
}
