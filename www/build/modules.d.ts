declare module 'virtual:catalogue' {
  const demos: import('../views/model.ts').ShelvedDemo[];
  export default demos;
}

declare module 'virtual:first-picture' {
  const byMachine: Record<string, import('../types.ts').Conversion>;
  export default byMachine;
}

declare module 'virtual:typeface' {
  const common: { url: string; range: string };
  export default common;
}

declare module 'subset-font' {
  export default function subsetFont(font: Uint8Array, text: string, options: object): Promise<Uint8Array>;
}

declare module 'virtual:languages' {
  /** The address of each language's file, by its code. */
  const files: Map<string, string>;
  export default files;
}

declare module 'gifenc' {
  export function quantize(rgba: Uint8Array, colours: number): number[][];
  export function applyPalette(rgba: Uint8Array, palette: number[][]): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, options: object): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}
