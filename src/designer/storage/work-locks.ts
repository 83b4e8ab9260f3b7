/** A tab writes only the record whose lock it holds. The browser lets go for it when it closes or crashes. */
export interface Claim {
  readonly id: string;
  release(): void;
}

const PREFIX = 'bandwright-work:';
/** After a reload, the page before may take a moment to let go. */
const PATIENCE_MILLISECONDS = 1000;

/** Nothing if another tab holds it, or if there is no telling: pages on plain HTTP have no locks. */
export async function claimWork(id: string): Promise<Claim | undefined> {
  if (!navigator.locks) return undefined;
  return new Promise((resolve) => {
    const hold = (): Promise<void> => new Promise((release) => resolve({ id, release }));
    const signal = AbortSignal.timeout(PATIENCE_MILLISECONDS);
    navigator.locks.request(PREFIX + id, { signal }, hold).catch(() => resolve(undefined));
  });
}

export async function claimNewWork(): Promise<Claim> {
  const id = crypto.getRandomValues(new Uint32Array(4)).join('-');
  return (await claimWork(id)) ?? { id, release: () => undefined };
}

export async function claimedIds(): Promise<Set<string>> {
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  return new Set(held.flatMap(({ name }) => (name?.startsWith(PREFIX) ? [name.slice(PREFIX.length)] : [])));
}
