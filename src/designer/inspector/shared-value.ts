/** What all the selected things agree on, or `undefined` if they are mixed. */
export function sharedValue<Item, Value>(items: readonly Item[], read: (item: Item) => Value): Value | undefined {
  const [first, ...others] = items.map(read);
  return others.every((other) => other === first) ? first : undefined;
}

export const MIXED = 'Mixed';
