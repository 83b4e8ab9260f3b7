import { Pending } from '../page/pending.ts';
import type { Picture } from '../page/picture.ts';
import { Fault } from '../values/value.ts';

type Outcome = Picture | Fault;

const MOST_BYTES = 64e6;
/** About what an entry costs beside its name and its picture. */
const ENTRY_BYTES = 500;

/**
 * Pictures that arrive later, by name. A page is drawn anew after each arrival, so all that the page has asked for
 * stays, even beyond the limit: otherwise a page of large pictures would never be finished.
 */
export class PictureCache {
  /** The least recently used first. */
  private readonly entries = new Map<string, Outcome>();
  /** Asked for, and not yet collected. */
  private readonly awaited = new Map<string, Promise<void>>();
  private readonly usedSinceArrival = new Set<string>();
  private bytes = 0;

  constructor(
    private readonly load: (name: string) => Promise<Outcome>,
    private readonly mostBytes = MOST_BYTES,
  ) {}

  /** Throws `Pending` until the picture has arrived. */
  get(name: string): Outcome {
    const outcome = this.entries.get(name);
    if (!outcome) throw new Pending(this.awaited.get(name) ?? this.request(name));
    this.awaited.delete(name);
    this.usedSinceArrival.add(name);
    this.entries.delete(name);
    this.entries.set(name, outcome);
    return outcome;
  }

  private request(name: string): Promise<void> {
    // While another page waits, there is no telling which pictures it needs.
    if (this.awaited.size === 0) this.evict();
    const arrival = this.load(name).then((outcome) => {
      this.entries.set(name, outcome);
      this.bytes += weightOf(name, outcome);
      this.usedSinceArrival.clear();
    });
    this.awaited.set(name, arrival);
    return arrival;
  }

  private evict(): void {
    for (const [name, outcome] of this.entries) {
      if (this.bytes <= this.mostBytes || this.usedSinceArrival.has(name)) return;
      this.entries.delete(name);
      this.bytes -= weightOf(name, outcome);
    }
  }
}

function weightOf(name: string, outcome: Outcome): number {
  return ENTRY_BYTES + name.length + (outcome instanceof Fault ? 0 : outcome.bytes.length);
}
