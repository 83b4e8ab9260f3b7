/** "unit price" finds `UnitPrice` and `unit_price`. */
export function matches(name: string, search: string): boolean {
  return squeezed(name).includes(squeezed(search));
}

function squeezed(text: string): string {
  return text.toLowerCase().replace(/[\s_]/g, '');
}
