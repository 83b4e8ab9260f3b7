import Big from 'big.js';
import { add } from './arithmetic.ts';
import { fromBig, placesOf, powerOfTen, UNITS_LIMIT } from './decimal.ts';
import type { Decimal } from './value.ts';

/** One long fraction must not make the units so fine that ordinary amounts no longer fit them. */
const FINEST_PLACES = 6;

/** Adds whole units (cents, say) in a plain number, and turns to big decimals only for what does not fit. */
export class ExactSum {
  private units = 0;
  private places = 0;
  private scale = 1;
  private carried: Decimal = 0;

  add(value: Decimal): void {
    if (typeof value === 'number' && (this.addUnits(value) || this.addFinerUnits(value))) return;
    this.carried = add(this.carried, value);
  }

  result(): Decimal {
    const fits = Math.abs(this.units) < UNITS_LIMIT;
    const held = fits ? this.units / this.scale : fromBig(new Big(`${this.units}e-${this.places}`));
    return this.carried === 0 ? held : add(this.carried, held);
  }

  private addUnits(value: number): boolean {
    const units = Math.round(value * this.scale);
    if (units / this.scale !== value || Math.abs(units) >= UNITS_LIMIT) return false;
    if (Math.abs(this.units) >= UNITS_LIMIT) this.carry();
    this.units += units;
    return true;
  }

  private addFinerUnits(value: number): boolean {
    const places = placesOf(value);
    if (places <= this.places || places > FINEST_PLACES) return false;
    this.carry();
    this.places = places;
    this.scale = powerOfTen(places);
    return this.addUnits(value);
  }

  private carry(): void {
    this.carried = this.result();
    this.units = 0;
  }
}
