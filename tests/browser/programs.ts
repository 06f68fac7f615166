/** A 338 line along y = 512, refreshed every so many cycles of the mains. Button 0 stops it. */
export function line338(cycles) {
  const wait = 'CACIF; SACIF; JUMP; .-2\n'.repeat(cycles);
  return `TAD (TOP); INIT; JMP .\nTOP, SK1 40; STOP; STOP\nINT7; POINT EDS; 1000; 4400; VEC EDS; 4000; 5000\n${wait}JUMP; TOP`;
}

/** Still pictures, each with a place that is lit. */
export const STILLS = {
  'a 338 at 30 Hz': { source: line338(2), machine: 'dec338', at: [512, 512] },
  'a 338 that runs free at 41 Hz': {
    source: `TAD (TOP); INIT; JMP .\n*400\nTOP, INT7; POINT EDS; 1000; 4400; VEC EDS; 4000; 5000; POINT EDS; 0; 4000; VEC EDS\n${'0; 1777; 0; 3777\n'.repeat(38)}0; 4000; JUMP; TOP`,
    machine: 'dec338',
    at: [512, 512],
  },
  'a VT8-E at 50 Hz': {
    source: '/ option: mains=50\nTAD (W); DPLA; DPGO; JMP .\nW, 110; 110; 110; 3000',
    machine: 'vt8e',
    at: [9, 6],
  },
  interlace: {
    source: 'DON; JMP .\n*4300; 6040; 7400\nFIELD 1\n*4300; 6040; 7400',
    machine: 'saskatchewan',
    at: [150, 216],
  },
  'an HP 1349': { source: 'move 0, 1024; draw 2047, 1024', machine: 'hp1349', at: [1024, 1024] },
  'a Digigraphic': { source: 'move -900, 0; draw 900, 0', machine: 'cdc270', at: [0, 0] },
};
