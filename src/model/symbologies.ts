interface Traits {
  readonly label: string;
  /** The clear margin that a scanner needs, in modules. */
  readonly quietZone: number;
  /** Whether it has bars of one height, rather than a matrix. */
  readonly linear: boolean;
}

/** By the names that bwip-js gives them. */
export const SYMBOLOGIES = {
  code128: { label: 'Code 128', quietZone: 10, linear: true },
  'gs1-128': { label: 'GS1-128', quietZone: 10, linear: true },
  code39: { label: 'Code 39', quietZone: 10, linear: true },
  code93: { label: 'Code 93', quietZone: 10, linear: true },
  ean13: { label: 'EAN-13', quietZone: 11, linear: true },
  ean8: { label: 'EAN-8', quietZone: 7, linear: true },
  upca: { label: 'UPC-A', quietZone: 9, linear: true },
  upce: { label: 'UPC-E', quietZone: 9, linear: true },
  interleaved2of5: { label: 'Interleaved 2 of 5', quietZone: 10, linear: true },
  itf14: { label: 'ITF-14', quietZone: 10, linear: true },
  qrcode: { label: 'QR Code', quietZone: 4, linear: false },
  datamatrix: { label: 'Data Matrix', quietZone: 2, linear: false },
  pdf417: { label: 'PDF417', quietZone: 2, linear: false },
  azteccode: { label: 'Aztec', quietZone: 1, linear: false },
} as const satisfies Record<string, Traits>;

export type Symbology = keyof typeof SYMBOLOGIES;
