/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  return unicodeText(bytes)?.text ?? decodeAs(bytes, 'windows-1252');
}

/** `undefined` where the bytes are neither UTF-8 nor UTF-16. */
export function unicodeText(bytes: Uint8Array): { text: string; encoding: string } | undefined {
  const encoding = unicodeEncodingOf(bytes);
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding };
  } catch {
    return undefined;
  }
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, Node 20 takes Windows-1252 for Latin-1 and loses the euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Where the mark is missing, an ASCII first character still gives UTF-16 away by its zero byte. */
function unicodeEncodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}
