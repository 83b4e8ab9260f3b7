/** "unit price" finds `UnitPrice` and `unit_price`. */
export function matches(name: string, search: string): boolean {
  return squeezed(name).includes(squeezed(search));
}

/** What is called just so comes first, so that Enter picks it. */
export function exactFirst<Item extends { readonly label: string }>(items: readonly Item[], search: string): Item[] {
  const isExact = ({ label }: Item): boolean => squeezed(label) === squeezed(search);
  return [...items.filter(isExact), ...items.filter((item) => !isExact(item))];
}

export function squeezed(text: string): string {
  return text.toLowerCase().replace(/[\s_]/g, '');
}
