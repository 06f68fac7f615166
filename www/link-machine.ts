// Which machine a link is for, found without any WebAssembly, so that only that machine's module is fetched.

/** The checksum's bytes, which come before the packed payload. */
const CHECKSUM = 4;

/** Nothing, if it cannot be told. The module that reads the whole link will say what is wrong with it. */
export async function machineOfLink(link: string): Promise<string | undefined> {
  try {
    // Whole groups of four letters, from the start, are enough for the first line.
    const letters = /p\/\d+\/((?:[\w-]{4}){1,256})/.exec(link.replace(/^[^]*#/, ''))?.[1] ?? '';
    const bytes = Uint8Array.from(atob(letters.replace(/-/g, '+').replace(/_/g, '/')), (byte) => byte.charCodeAt(0));
    const unpacker = new DecompressionStream('deflate-raw');
    unpacker.writable
      .getWriter()
      .write(bytes.subarray(CHECKSUM))
      .catch(() => undefined);
    const { value } = await Promise.race([unpacker.readable.getReader().read(), nothingSoon()]);
    return /^(\w+)\n/.exec(new TextDecoder().decode(value))?.[1];
  } catch {
    return undefined;
  }
}

/** A link that is cut short may never give a first byte. */
function nothingSoon(): Promise<{ value?: Uint8Array }> {
  return new Promise((resolve) => setTimeout(resolve, 100, {}));
}
