import { humanise } from './column-name.ts';

export type AddressPart = 'person' | 'addressee' | 'street' | 'town' | 'country';

/** In the order of an envelope. Each is tried on a column's name in plain words. */
const PARTS: readonly (readonly [AddressPart, RegExp])[] = [
  ['person', /\b(first|given|middle|last|family|sur|fore) ?name$/],
  ['addressee', /^(?:(?:ship|billing|full|contact|company|customer|supplier) )?(name|company|contact)$/],
  ['street', /^(?!.*\b(e ?mail|ip|web)\b).*\b(address|street)( line)?( ?\d)?$/],
  ['town', /\b(city|town|state|province|region|zip|zip ?code|post(al)? ?code)$/],
  ['country', /\bcountry$/],
];

const SURNAME = /(last|family|sur)[ _]?name/i;

export function addressPartOf(name: string): AddressPart | undefined {
  const words = humanise(name).toLowerCase();
  return PARTS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** Those that belong on an envelope, in its order. */
export function addressAmong<Field extends { readonly name: string }>(fields: readonly Field[]): Field[] {
  const isSurname = ({ name }: Field): number => Number(SURNAME.test(name));
  const inOrder = fields.toSorted((a, b) => isSurname(a) - isSurname(b));
  return PARTS.flatMap(([part]) => inOrder.filter(({ name }) => addressPartOf(name) === part));
}

/** A row for each field, but neighbouring parts of a name or of a town share one. */
export function addressRows<Field extends { readonly name: string }>(fields: readonly Field[]): Field[][] {
  const rows: Field[][] = [];
  let before: AddressPart | undefined;
  for (const field of fields) {
    const part = addressPartOf(field.name);
    if (part !== before || (part !== 'person' && part !== 'town')) rows.push([]);
    rows.at(-1)?.push(field);
    before = part;
  }
  return rows;
}
