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

/** A text that is UTF-8 but for stray bytes, and where the first of them stands in it. */
export function strayByteIn(bytes: Uint8Array): { text: string; offset: number } | undefined {
  if (unicodeText(bytes)) return undefined;
  const text = decodeAs(bytes, 'utf-8');
  const strayCount = text.match(/\ufffd/g)?.length ?? 0;
  const soundCount = text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0;
  // Western text forms a UTF-8 sequence by chance now and then, but never one of a Western letter.
  const isUtf8 = soundCount > strayCount || /[\xc0-\xff]/.test(text);
  return isUtf8 ? { text, offset: text.indexOf('\ufffd') } : undefined;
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
