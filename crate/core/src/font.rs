//! Afterglow's own stroke font, for the machines whose lettering was not found or is not ours to ship.
//!
//! Capitals stand on a grid 4 wide and 6 high, which is five dots by seven. Descenders reach two below the line.

/// From one character's left edge to the next's.
pub const ADVANCE: i16 = 6;

/// A glyph is polylines between spaces. A point is two digits: x, then y + 2.
#[rustfmt::skip]
const ASCII: [&str; 95] = [
    "", "2824 2222", "1817 3837", "1317 3337 0646 0444", "4717061535443303 2822",
    "0347 0818170708 3242433332", "4206071827260403122244", "2827", "38272231", "18272211",
    "2327 0644 0446", "2327 0545", "232211", "0545", "2222", "0347",
    "120307183847433212 1436", "172822 1232", "0718384746240402 0242", "07183847463525 354443321203", "3238050444",
    "480806364543321203", "38280603123243443505", "0848472522", "15060718384746351504031232434435", "1222444738180706 061545",
    "2626 2323", "2626 232211", "380532", "0646 0444", "184512", "07183847462524 2222",
    "42120307183847442426 2646", "0206284642 0444", "02083847463505 3544433202", "4738180703123243", "02082846442202", "48080242 0535",
    "480802 0535", "47381807031232434525", "0208 4248 0545", "1838 2822 1232", "2848 3833221203", "0208 481505 1542",
    "080242", "0208264842", "0208 0743 4842", "120307183847433212", "02083847463505", "120307183847442212 2442",
    "02083847463505 1542", "473818070615354443321203", "0848 2822", "080312324348", "082248", "0802244248",
    "08074342 48470302", "080725 484725 2522", "084847030242", "38181131", "0743", "18383111",
    "062846", "0141", "1827", "16364542 441403 031242", "0802 063645433202", "46160503 031242",
    "4842 461605031242", "0444453616050312 1232", "1217283847 0535", "4641301000 461605041343", "0802 06364542", "162622 1232 2828",
    "2636312010 3838", "0802 3614 0414 1432", "182822 1232", "0206 06162522 25364542", "0206 06364542", "120305163645433212",
    "0006 063645433202", "4046 461605031242", "0206 04263645", "461605143443 433202", "1813223243 0636", "0603124246",
    "062246", "060312233243 4346 2325", "0642 0246", "06041343 46413010", "06460242", "38272615242231",
    "2822", "18272635242211", "05163445",
];

/// A glyph written as in the table above.
#[derive(Clone, Copy, Debug)]
pub struct Glyph(pub &'static str);

impl Glyph {
    /// The glyph of a printable ASCII character; any other is blank.
    pub fn of(code: u8) -> Self {
        Self(
            ASCII
                .get(usize::from(code).wrapping_sub(32))
                .copied()
                .unwrap_or_default(),
        )
    }

    /// Each point in turn, with whether the pen is down on the way to it.
    pub fn moves(self) -> impl Iterator<Item = ((i16, i16), bool)> {
        let points = |line: &'static str| {
            let point =
                |digits: &[u8]| (i16::from(digits[0] - b'0'), i16::from(digits[1] - b'0') - 2);
            line.as_bytes()
                .chunks_exact(2)
                .enumerate()
                .map(move |(index, digits)| (point(digits), index > 0))
        };
        let mut at = None;
        // A polyline that starts where the last one ended needs no dark move.
        self.0
            .split(' ')
            .flat_map(points)
            .filter(move |&(to, lit)| {
                let is_there = at == Some(to);
                at = Some(to);
                lit || !is_there
            })
    }
}
