/** The text of a file in UTF-8, UTF-16 or Windows-1252, without its byte order mark. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder(unicodeEncodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, Node 20 takes this for Latin-1 and loses the euro sign.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** Where the mark is missing, an ASCII first character still gives UTF-16 away by its zero byte. */
function unicodeEncodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}
