import type { Colour } from './drawing.ts';
import type { Packaging } from './product-picture.ts';

export interface Product {
  readonly name: string;
  readonly category: string;
  readonly description: string;
  readonly cents: number;
  readonly packaging: Packaging;
  readonly colour: Colour;
}

type Row = readonly [name: string, cents: number, colour: Colour, description: string];

function category(category: string, packaging: Packaging, rows: readonly Row[]): Product[] {
  return rows.map(([name, cents, colour, text]) => {
    // A no-break space keeps a number with its unit.
    const description = text.replace(/(?<=\d) /g, '\u00a0');
    return { name, category, description, cents, packaging, colour };
  });
}

export const PRODUCTS: readonly Product[] = [
  ...category('Coffee', 'bag', [
    ['Harbour Espresso', 1890, 0x5b3a29, 'A dark, syrupy roast with cocoa and toasted almond. 1 kg of beans.'],
    ['Yirgacheffe Filter', 2450, 0xd9822b, 'Washed and lightly roasted, with jasmine and lemon peel. 1 kg of beans.'],
    ['Huila Reserve', 2275, 0xa63d40, 'Round and sweet, with red apple and caramel. 1 kg of beans.'],
    ['Midnight Decaf', 1980, 0x33446b, 'Water-processed, with all the body and none of the buzz. 1 kg of beans.'],
  ]),
  ...category('Tea', 'tin', [
    ['Darjeeling First Flush', 1640, 0xc79a2e, 'Pale gold and floral, from the spring picking. 250 g.'],
    ['Sencha Midori', 1395, 0x4c8c5a, 'Steamed green tea, grassy and softly sweet. 250 g.'],
    ['Earl Grey Bleu', 1050, 0x3f6fb0, 'Black tea with cold-pressed bergamot and cornflowers. 250 g.'],
    ['Rooibos Vanille', 875, 0xb9532f, 'Red bush tea with pieces of vanilla pod. Free of caffeine. 250 g.'],
  ]),
  ...category('Preserves', 'jar', [
    ['Heather Honey', 960, 0xe0a023, 'Thick, amber and a little smoky. 340 g.'],
    ['Seville Marmalade', 545, 0xe5731f, 'Bitter oranges, cut thick and cooked in open pans. 340 g.'],
    ['Wild Blueberry Jam', 685, 0x54428e, 'Seventy parts of forest berries to thirty of sugar. 340 g.'],
    ['Pesto Genovese', 720, 0x5f9140, 'Young basil, pine nuts and aged cheese. 180 g.'],
  ]),
  ...category('Oil and vinegar', 'bottle', [
    ['Picual Olive Oil', 1580, 0x7b8c2c, 'Extra virgin, early harvest, with a peppery finish. 750 ml.'],
    ['Balsamico Riserva', 2890, 0x4a2535, 'Twelve years in oak and cherry casks. 250 ml.'],
    ['Walnut Oil', 1225, 0xb9873a, 'Pressed from roasted nuts, for salads and baking. 500 ml.'],
    ['Raspberry Vinegar', 690, 0xc23a5e, 'White wine vinegar steeped with whole fruit. 500 ml.'],
  ]),
  ...category('Chocolate', 'bar', [
    ['Noir 72%', 395, 0x2f3542, 'Single-estate cocoa with notes of dried cherry. 100 g.'],
    ['Sea Salt Caramel', 425, 0x2a8c9c, 'Milk chocolate with brittle caramel and salt flakes. 100 g.'],
    ['Piemonte Hazelnut', 460, 0xb0703c, 'Whole roasted nuts in creamy gianduja. 100 g.'],
    ['Chili & Orange', 410, 0xd1452f, 'Dark chocolate with candied peel and a slow warmth. 100 g.'],
  ]),
];
