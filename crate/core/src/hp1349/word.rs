//! The 1349's words (3-8 and 3-11).
//!
//! | word | bits |
//! |---|---|
//! | Plot 0000, Graph 2000 | 1000 Y (else X, or delta X), 0800 pen, 07FF value |
//! | Text 4000 | 1800 size, 0600 rotation, 0100 take this size and rotation, 00FF code |
//! | Set Condition 6000 | 1800 intensity, 0380 line type, 0018 speed |
//! | Jump 8000, Set Pointer C000 | 1FFF address |

pub const MEMORY_WORDS: usize = 8192;
pub const LAST_ADDRESS: u16 = 8191;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Condition {
    /// Blank, dim, half, full.
    pub intensity: u16,
    /// Solid, bright ends, long dashes, short dashes; 5 is dots at the ends alone.
    pub line: u16,
    /// 3 is the slowest.
    pub speed: u16,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Lettering {
    /// 1, 1.5, 2 or 2.5 times.
    pub size: u16,
    /// Quarter turns anticlockwise.
    pub turns: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    PlotX(u16),
    PlotY {
        y: u16,
        pen: bool,
    },
    DeltaX(u16),
    GraphY {
        y: u16,
        pen: bool,
    },
    Text {
        code: u8,
        lettering: Option<Lettering>,
    },
    Condition(Condition),
    Jump(u16),
    Pointer(u16),
}

impl Word {
    pub fn decode(word: u16) -> Self {
        let (value, pen) = (word & 0x7ff, word & 0x800 != 0);
        match word >> 12 {
            0 => Self::PlotX(value),
            1 => Self::PlotY { y: value, pen },
            2 => Self::DeltaX(value),
            3 => Self::GraphY { y: value, pen },
            4 | 5 => {
                let lettering = (word & 0x100 != 0).then_some(Lettering {
                    size: word >> 11 & 3,
                    turns: word >> 9 & 3,
                });
                Self::Text {
                    code: word as u8,
                    lettering,
                }
            }
            6 | 7 => Self::Condition(Condition {
                intensity: word >> 11 & 3,
                line: word >> 7 & 7,
                speed: word >> 3 & 3,
            }),
            8..12 => Self::Jump(word & LAST_ADDRESS),
            _ => Self::Pointer(word & LAST_ADDRESS),
        }
    }

    pub fn encode(self) -> u16 {
        match self {
            Self::PlotX(x) => x,
            Self::PlotY { y, pen } => 0x1000 | u16::from(pen) << 11 | y,
            Self::DeltaX(step) => 0x2000 | step,
            Self::GraphY { y, pen } => 0x3000 | u16::from(pen) << 11 | y,
            Self::Text { code, lettering } => {
                0x4000
                    | u16::from(code)
                    | lettering.map_or(0, |Lettering { size, turns }| {
                        size << 11 | turns << 9 | 0x100
                    })
            }
            Self::Condition(Condition {
                intensity,
                line,
                speed,
            }) => 0x6000 | intensity << 11 | line << 7 | speed << 3,
            Self::Jump(address) => 0x8000 | address,
            Self::Pointer(address) => 0xc000 | address,
        }
    }
}
