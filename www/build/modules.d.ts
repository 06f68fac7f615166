declare module 'virtual:catalogue' {
  const demos: import('../views/model.ts').ShelvedDemo[];
  export default demos;
}

declare module 'virtual:typeface' {
  const common: { url: string; range: string };
  export default common;
}

declare module 'subset-font' {
  export default function subsetFont(font: Uint8Array, text: string, options: object): Promise<Uint8Array>;
}
