/** ISO 4217's exceptions to two decimals. The platform's own table follows cash habits instead. */
const CODES_BY_DECIMALS: ReadonlyMap<number, string> = new Map([
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
]);

let decimalsByCode: ReadonlyMap<string, number> | undefined;

/** Undefined where the code is no currency's. */
export function decimalsOfCurrency(code: string): number | undefined {
  decimalsByCode ??= new Map([
    ...Intl.supportedValuesOf('currency').map((each) => [each, 2] as const),
    ...[...CODES_BY_DECIMALS].flatMap(([decimals, codes]) => codes.split(' ').map((each) => [each, decimals] as const)),
  ]);
  return decimalsByCode.get(code.trim().toUpperCase());
}
