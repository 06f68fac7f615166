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
