/** From the top down. A room imports only from rows below its own. */
const ROWS = [
  ['designer/', 'cli/', 'react\\.ts$'],
  ['viewer/'],
  ['index\\.ts$'],
  ['api/'],
  ['export/', 'host/'],
  ['engine/instant/'],
  ['engine/(breakdown/|(?!host[.])[^/]+$)'],
  ['engine/layout/'],
  ['engine/elements/'],
  ['engine/records/', 'engine/text/'],
  ['engine/data/'],
  ['engine/formula/'],
  ['engine/values/', 'engine/page/', 'engine/host[.]ts$'],
  ['model/'],
];

/** Tests may set their scene with any room, and with Node. */
const TESTS = '\\.(test|fixture)\\.tsx?$';

const layerRules = ROWS.flatMap((row, level) =>
  row.map((room) => ({
    name: 'only-rows-below',
    severity: 'error',
    from: { path: `^src/${room}`, pathNot: TESTS },
    to: { path: '^src/', pathNot: [room, ...ROWS.slice(level + 1).flat()].map((allowed) => `^src/${allowed}`) },
  })),
);

module.exports = {
  forbidden: [
    ...layerRules,
    {
      name: 'every-file-in-a-room',
      severity: 'error',
      from: { path: '^src/', pathNot: [TESTS, ...ROWS.flat().map((room) => `^src/${room}`)] },
      to: {},
    },
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'node-only-in-cli-and-its-host',
      severity: 'error',
      from: { path: '^src/', pathNot: ['^src/cli/', '^src/host/(node-host|app-folder)', TESTS] },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-react-in-the-engine',
      severity: 'error',
      from: { path: '^src/index\\.ts$' },
      to: { path: 'node_modules/react', reachable: true },
    },
    { name: 'no-test-code-in-product', severity: 'error', from: { pathNot: TESTS }, to: { path: `^src/.*${TESTS}` } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    // Imports of types count too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
