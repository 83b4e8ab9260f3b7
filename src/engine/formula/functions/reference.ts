import type { FunctionDefinition } from './definition.ts';
import { FUNCTIONS } from './table.ts';

const INTRODUCTION = `<!-- Made by scripts/function-reference.ts from the function table. Edit that, not this. -->
# Functions

Letter case makes no difference in a name, nor \`_\` for \`-\`. Arguments in [brackets] may be left out. See also
[expressions](expressions.md) and [masks](masks.md).

The examples are on the first of three records whose Amount is 10, 20 and 60, on page 2 of 5, on 2024-02-29 at 09:30.
`;

/** The page of the manual that lists every function. */
export function functionReference(): string {
  const sections = [...new Set(FUNCTIONS.map(({ category }) => category))].map((category) => {
    const rows = FUNCTIONS.filter((entry) => entry.category === category).map(rowOf);
    return `## ${category}\n\n| Function | What it gives | Example | Result |\n|---|---|---|---|\n${rows.join('')}`;
  });
  return [INTRODUCTION, ...sections].join('\n');
}

function rowOf({ signature, aliases = [], help, example, result }: FunctionDefinition): string {
  const description = [help, ...aliases.map((alias) => `Also called \`${alias}\`.`)].join(' ');
  const cells = [`\`${signature}\``, description, `\`${example}\``, `\`${result}\``];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`;
}
