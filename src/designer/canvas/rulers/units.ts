export type Unit = 'mm' | 'in' | 'pt';

interface UnitFacts {
  readonly name: string;
  readonly points: number;
  readonly decimals: number;
  /** From one number on a ruler to the next, with the parts that it is divided into. Finest first. */
  readonly steps: readonly (readonly [length: number, parts: number])[];
}

const DECIMAL_STEPS = [1, 5, 10, 20, 50, 100, 200, 500].map((length) => [length, length === 20 ? 4 : 5] as const);
const INCH_STEPS = [0.25, 0.5, 1, 2, 4, 8].map((length) => [length, length === 1 ? 8 : 4] as const);

export const UNITS: Record<Unit, UnitFacts> = {
  mm: { name: 'millimetres', points: 72 / 25.4, decimals: 1, steps: DECIMAL_STEPS },
  in: { name: 'inches', points: 72, decimals: 2, steps: INCH_STEPS },
  pt: { name: 'points', points: 1, decimals: 2, steps: DECIMAL_STEPS },
};

const NUMBER_PIXELS = 36;

export interface Tick {
  /** In pixels from the ruler's zero. */
  readonly at: number;
  readonly number?: number;
}

export function inUnit(points: number, unit: Unit): number {
  return Number((points / UNITS[unit].points).toFixed(UNITS[unit].decimals));
}

/** The marks along `length` points, numbered as closely as can be read at `scale`. */
export function ticksAlong(length: number, scale: number, unit: Unit): Tick[] {
  const { points, steps } = UNITS[unit];
  const pixels = points * scale;
  const [step, parts] = steps.find(([each]) => each * pixels >= NUMBER_PIXELS) ?? steps.at(-1) ?? [1, 1];
  const count = Math.floor((length / points / step) * parts + 1e-6) + 1;
  return Array.from({ length: count }, (_, index) => ({
    at: (index / parts) * step * pixels,
    number: index % parts === 0 ? (index / parts) * step : undefined,
  }));
}
