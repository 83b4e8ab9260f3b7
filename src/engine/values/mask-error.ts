/** A mask that is malformed, or does not suit the type of its value. */
export class MaskError extends Error {
  override readonly name = 'MaskError';
}
