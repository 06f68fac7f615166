declare module 'virtual:catalogue' {
  const demos: import('../engine/types.ts').ShelvedDemo[];
  export default demos;
}
