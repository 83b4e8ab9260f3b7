const SPACE = 0x20;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** The largest number whose thousandths are a 32-bit integer: far off any page. */
const LARGEST = 2_000_000;
const LONGEST_NUMBER = '-2000000.000 '.length;

/** PDF syntax written straight to bytes. Building strings first takes several times as long. */
export class ByteBuffer {
  #bytes = new Uint8Array(1 << 16);
  #length = 0;

  get length(): number {
    return this.#length;
  }

  /** One byte a character. */
  text(text: string): void {
    const bytes = this.#withRoomFor(text.length);
    let end = this.#length;
    for (let index = 0; index < text.length; index++) bytes[end++] = text.charCodeAt(index);
    this.#length = end;
  }

  bytes(bytes: Uint8Array): void {
    this.#withRoomFor(bytes.length).set(bytes, this.#length);
    this.#length += bytes.length;
  }

  uint16(value: number): void {
    const bytes = this.#withRoomFor(2);
    bytes[this.#length++] = value >> 8;
    bytes[this.#length++] = value;
  }

  /** To three decimals, never with an exponent, and followed by a space. */
  number(value: number): void {
    const bytes = this.#withRoomFor(LONGEST_NUMBER);
    const thousandths = (Math.min(Math.abs(value), LARGEST) * 1000 + 0.5) | 0;
    let end = this.#length;
    if (value < 0 && thousandths > 0) bytes[end++] = MINUS;

    let whole = (thousandths / 1000) | 0;
    const firstDigit = end++;
    for (let power = 10; power <= whole; power *= 10) end++;
    for (let digit = end - 1; digit >= firstDigit; digit--) {
      bytes[digit] = ZERO + (whole % 10);
      whole = (whole / 10) | 0;
    }

    let fraction = thousandths % 1000;
    if (fraction > 0) bytes[end++] = POINT;
    for (; fraction > 0; fraction = (fraction % 100) * 10) bytes[end++] = ZERO + ((fraction / 100) | 0);
    bytes[end++] = SPACE;
    this.#length = end;
  }

  /** A copy of what was written. The buffer starts again, and keeps its memory. */
  take(): Uint8Array {
    const written = this.#bytes.slice(0, this.#length);
    this.#length = 0;
    return written;
  }

  #withRoomFor(count: number): Uint8Array {
    if (this.#length + count > this.#bytes.length) {
      const larger = new Uint8Array(Math.max(2 * this.#bytes.length, this.#length + count));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
  }
}
