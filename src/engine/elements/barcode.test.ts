import { expect, it } from 'vitest';
import { line, print, tableOf } from '../engine.fixture.ts';
import { leavesOf } from '../page/leaves.ts';

/** EAN-8 is 67 modules wide, with 7 clear on either side: one point for each. */
const printCode = (value) =>
  print(
    {
      bands: { record: [line([{ type: 'barcode', symbology: 'ean8', value: 'v', width: 81, style: { padding: 0 } }])] },
    },
    tableOf('v', [[value]]),
  );

it('draws the modules of the EAN-8 standard, check digit and quiet zones included', async () => {
  const { drawn } = await printCode('9638507');
  const [{ steps }] = leavesOf(drawn[0].imprints.flatMap(({ primitives }) => primitives));
  const modules = Array(81).fill(0);
  for (const [index, [command, left]] of steps.entries()) {
    if (command === 'M') modules.fill(1, Math.round(left), Math.round(steps[index + 1][1]));
  }
  const [nine, six, three, eight] = ['0001011', '0101111', '0111101', '0110111'];
  const [five, zero, seven, four] = ['1001110', '1110010', '1000100', '1011100'];
  const quiet = '0000000';
  expect(modules.join('')).toBe(
    [quiet, '101', nine, six, three, eight, '01010', five, zero, seven, four, '101', quiet].join(''),
  );
});

it.each(['96385075', 'tea'])('warns of %s, which is no EAN-8', async (value) => {
  const { warnings } = await printCode(value);
  expect(warnings).toEqual([expect.objectContaining({ message: expect.stringContaining('cannot hold') })]);
});
