/** An image file whose header has been read. */
export interface Picture {
  /** Equal for equal bytes, so that painters decode and store each picture once. */
  readonly id: string;
  readonly format: 'png' | 'jpeg';
  readonly bytes: Uint8Array;
  /** In pixels, as the picture is seen. */
  readonly width: number;
  readonly height: number;
}
