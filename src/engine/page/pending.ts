/**
 * Layout is synchronous for speed, yet only layout knows which fonts it needs. So a step that lacks
 * something throws `Pending`, and `settle` waits for it and runs the step again.
 */
export class Pending {
  constructor(readonly arrival: Promise<unknown>) {}
}

/** Runs a step that is safe to repeat until it has all that it needs. */
export async function settle<Result>(step: () => Result): Promise<Result> {
  for (;;) {
    try {
      return step();
    } catch (thrown) {
      if (!(thrown instanceof Pending)) throw thrown;
      await thrown.arrival;
    }
  }
}

/** Code that few reports need. The function throws `Pending` until it has loaded. */
export function onDemand<Module>(load: () => Promise<Module>): () => Module {
  let module: Module | undefined;
  return () => {
    if (module) return module;
    throw new Pending(
      load().then((loaded) => {
        module = loaded;
      }),
    );
  };
}
