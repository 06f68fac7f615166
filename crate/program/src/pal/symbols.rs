//! The symbol table, and the names that every PDP-8 program starts with.

use std::collections::BTreeMap;

use crate::{Message, message};

/// `NAME=OCTAL` pairs between spaces.
#[derive(Clone, Copy)]
pub struct Mnemonics(pub &'static str);

impl Mnemonics {
    /// Each name with its value.
    pub fn iter(self) -> impl Iterator<Item = (&'static str, u16)> {
        let pair = |pair: &'static str| {
            let (name, octal) = pair.split_once('=')?;
            Some((name, u16::from_str_radix(octal, 8).ok()?))
        };
        self.0.split_whitespace().filter_map(pair)
    }

    /// The first name that has this value.
    pub fn name_of(self, word: u16) -> Option<&'static str> {
        self.iter()
            .find(|&(_, value)| value == word)
            .map(|(name, _)| name)
    }
}

pub const MEMORY_REFERENCES: Mnemonics =
    Mnemonics("AND=0 TAD=1000 ISZ=2000 DCA=3000 JMS=4000 JMP=5000 I=400 Z=0");
/// For DEC's floating-point interpreter.
const FLOATING_POINT: Mnemonics =
    Mnemonics("FADD=1000 FSUB=2000 FMPY=3000 FDIV=4000 FGET=5000 FPUT=6000");
pub const INSTRUCTIONS: Mnemonics = Mnemonics(
    "NOP=7000 OPR=7000 IAC=7001 BSW=7002 RAL=7004 RTL=7006 RAR=7010 RTR=7012 CML=7020 CMA=7040 CIA=7041 CLL=7100
     STL=7120 CLA=7200 GLK=7204 STA=7240 HLT=7402 OSR=7404 SKP=7410 SNL=7420 SZL=7430 SZA=7440 SNA=7450 SMA=7500
     SPA=7510 LAS=7604 MQL=7421 MQA=7501 SWP=7521 CAM=7621 ACL=7701
     SKON=6000 IOT=6000 ION=6001 IOF=6002 SRQ=6003 GTF=6004 RTF=6005 SGT=6006 CAF=6007
     RPE=6010 RSF=6011 RRB=6012 RFC=6014 RCC=6016 PCE=6020 PSF=6021 PCF=6022 PPC=6024 PLS=6026
     KCF=6030 KSF=6031 KCC=6032 KRS=6034 KIE=6035 KRB=6036 TFL=6040 TSF=6041 TCF=6042 TPC=6044 TSK=6045 TLS=6046
     CDF=6201 CIF=6202 CDI=6203 CINT=6204 RDF=6214 RIF=6224 RIB=6234 RMF=6244 SINT=6254 CUF=6264 SUF=6274",
);
/// Names that period programs expect, for equipment that is not fitted: disks, `DECtape`, parity and power failure.
const UNFITTED: Mnemonics = Mnemonics(
    "FEXT=0 FNOR=7000 SQUARE=1 SQROOT=2 DPI=6100 SMP=6101 SNP=6101 SPL=6102 EPI=6103 CMP=6104 CNP=6104 CEP=6106 SPO=6107
     DCMA=6601 DMAR=6603 DMAW=6605 DCEA=6611 DCIM=6611 DSAC=6612 DEAL=6615 DIML=6615 DEAC=6616 DIMA=6616 DFSE=6621
     DFSC=6622 DISK=6623 DMAC=6626 DCXA=6641 DXAL=6643 DXAC=6645 DMMT=6646
     DTRA=6761 DTCA=6762 DTXA=6764 DTLA=6766 DTSF=6771 DTRB=6772 DTLB=6774",
);

#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Permanent,
    Label,
    Assigned,
    /// Assigned from a symbol that had no value yet.
    Guessed,
}

#[derive(Clone, Copy)]
struct Symbol {
    value: u16,
    references_memory: bool,
    origin: Origin,
}

/// A name has at most six characters, so it fits in a number, and a long source's table stays compact.
type Key = u64;

fn key(name: &str) -> Key {
    name.bytes().fold(0, |key, byte| key << 8 | Key::from(byte))
}

pub struct Symbols {
    /// What is defined above the present line.
    above: BTreeMap<Key, Symbol>,
    /// In the second pass, what the whole program defined in the first.
    anywhere: Option<BTreeMap<Key, Symbol>>,
    /// Counts the uses of symbols whose values the first pass could not know.
    pub looks_ahead: u32,
}

impl Symbols {
    pub fn permanent(machine: Mnemonics) -> Self {
        let tables = [
            (UNFITTED, false),
            (INSTRUCTIONS, false),
            (FLOATING_POINT, true),
            (MEMORY_REFERENCES, true),
            (machine, false),
        ];
        let mut above = BTreeMap::new();
        for (table, references_memory) in tables {
            for (name, value) in table.iter() {
                above.insert(
                    key(name),
                    Symbol {
                        value,
                        references_memory,
                        origin: Origin::Permanent,
                    },
                );
            }
        }
        Self {
            above,
            anywhere: None,
            looks_ahead: 0,
        }
    }

    pub fn for_second_pass(mut self, machine: Mnemonics) -> Self {
        self.above
            .retain(|_, symbol| symbol.origin != Origin::Permanent);
        let mut second = Self::permanent(machine);
        // A program's own labels win over any permanent name, and its own values over the machine's, from its first line.
        second.above.retain(|own_key, _| {
            self.above
                .get(own_key)
                .is_none_or(|own| own.origin != Origin::Label)
        });
        for (name, _) in machine
            .iter()
            .filter(|(name, _)| self.above.contains_key(&key(name)))
        {
            second.above.remove(&key(name));
        }
        Self {
            anywhere: Some(self.above),
            ..second
        }
    }

    pub fn is_first_pass(&self) -> bool {
        self.anywhere.is_none()
    }

    /// The machine's own names do not count: a program that asks is about to define them itself.
    pub fn is_defined(&self, name: &str) -> bool {
        let is_standard = || {
            [MEMORY_REFERENCES, INSTRUCTIONS, FLOATING_POINT, UNFITTED]
                .iter()
                .any(|table| table.iter().any(|(known, _)| known == name))
        };
        self.above
            .get(&key(name))
            .is_some_and(|symbol| symbol.origin != Origin::Permanent || is_standard())
    }

    pub fn is_the_programs(&self, name: &str) -> bool {
        self.above
            .get(&key(name))
            .is_some_and(|symbol| symbol.origin != Origin::Permanent)
    }

    /// A symbol's value, and whether it is a memory reference instruction.
    pub fn value(&mut self, name: &str) -> Result<(u16, bool), Message> {
        if let Some(symbol) = self.above.get(&key(name)) {
            self.looks_ahead += u32::from(symbol.origin == Origin::Guessed);
            return Ok((symbol.value, symbol.references_memory));
        }
        self.looks_ahead += 1;
        match self
            .anywhere
            .as_ref()
            .map(|symbols| symbols.get(&key(name)))
        {
            None => Ok((0, false)),
            Some(None) => Err(message!("error-undefined", name)),
            Some(Some(symbol)) if symbol.origin == Origin::Guessed => {
                Err(message!("error-pal-used-too-soon", name))
            }
            Some(Some(symbol)) => Ok((symbol.value, symbol.references_memory)),
        }
    }

    pub fn define_label(&mut self, name: &str, value: u16) -> Result<(), Message> {
        self.check_unchanged(name, value, |origin| origin != Origin::Permanent)?;
        self.above.insert(
            key(name),
            Symbol {
                value,
                references_memory: false,
                origin: Origin::Label,
            },
        );
        Ok(())
    }

    pub fn assign(
        &mut self,
        name: &str,
        value: u16,
        references_memory: bool,
        is_guess: bool,
    ) -> Result<(), Message> {
        self.check_unchanged(name, value, |origin| origin == Origin::Label)?;
        let origin = if is_guess {
            Origin::Guessed
        } else {
            Origin::Assigned
        };
        self.above.insert(
            key(name),
            Symbol {
                value,
                references_memory,
                origin,
            },
        );
        Ok(())
    }

    fn check_unchanged(
        &self,
        name: &str,
        value: u16,
        is_fixed: fn(Origin) -> bool,
    ) -> Result<(), Message> {
        let Some(earlier) = self
            .above
            .get(&key(name))
            .filter(|earlier| is_fixed(earlier.origin) && earlier.value != value)
        else {
            return Ok(());
        };
        let value = format!("{:04o}", earlier.value);
        Err(if earlier.origin == Origin::Label {
            message!("error-pal-already-label", name, value)
        } else {
            message!("error-pal-already-name", name, value)
        })
    }

    pub fn expunge(&mut self) {
        self.above
            .retain(|&own_key, _| own_key == key("I") || own_key == key("Z"));
    }
}
