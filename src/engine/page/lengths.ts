/** What fits exactly, fits, whatever rounding did to the sum of its parts. */
export const TOLERANCE = 0.01;

export function fits(length: number, room: number): boolean {
  return length <= room + TOLERANCE;
}
