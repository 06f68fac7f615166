//! The names that every PDP-8 program starts with.

/// `NAME=OCTAL` pairs between spaces.
#[derive(Clone, Copy, PartialEq, Eq)]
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
pub const FLOATING_POINT: Mnemonics =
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
pub const UNFITTED: Mnemonics = Mnemonics(
    "FEXT=0 FNOR=7000 SQUARE=1 SQROOT=2 DPI=6100 SMP=6101 SNP=6101 SPL=6102 EPI=6103 CMP=6104 CNP=6104 CEP=6106 SPO=6107
     DCMA=6601 DMAR=6603 DMAW=6605 DCEA=6611 DCIM=6611 DSAC=6612 DEAL=6615 DIML=6615 DEAC=6616 DIMA=6616 DFSE=6621
     DFSC=6622 DISK=6623 DMAC=6626 DCXA=6641 DXAL=6643 DXAC=6645 DMMT=6646
     DTRA=6761 DTCA=6762 DTXA=6764 DTLA=6766 DTSF=6771 DTRB=6772 DTLB=6774",
);

/// The extended arithmetic element: mode A, and then what the 8/E's mode B adds.
pub const EAE: Mnemonics = Mnemonics(
    "SCL=7403 MUY=7405 DVI=7407 NMI=7411 SHL=7413 ASR=7415 LSR=7417 SCA=7441
     SWAB=7431 SWBA=7447 ACS=7403 DAD=7443 DST=7445 DPSZ=7451 SAM=7457 DPIC=7573 DCM=7575 DLD=7663 DDZ=7665",
);
/// Two communications interfaces that `palbart` has names for.
pub const COMMUNICATIONS: Mnemonics = Mnemonics(
    "KCLR=6700 KSDR=6701 KSEN=6702 KSBF=6703 KLSA=6704 KSAF=6705 KGOA=6706 KRSB=6707
     TTINCR=6401 TTI=6402 TTO=6404 TTCL=6411 TTSL=6412 TTRL=6414 TTSKP=6421 TTXOF=6422 TTXON=6424",
);
