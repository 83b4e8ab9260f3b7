import type { Span } from '../../model/problem.ts';
import { callAround } from './caret.ts';
import type { Dialect } from './colouring.ts';
import { type Callable, findCallable, type Glossary } from './glossary.ts';

export interface SignatureHelp {
  readonly callable: Callable;
  /** Where the signature names the argument that the caret is in. There is none for one too many. */
  readonly argument?: Span;
}

const ARGUMENT = /[^\s,()[\]|](?:[^,()[\]|]*[^\s,()[\]|])?/g;
const MORE = '…';

export function signatureAt(
  text: string,
  caret: number,
  dialect: Dialect,
  glossary: Glossary,
): SignatureHelp | undefined {
  const call = callAround(text, caret, dialect);
  const callable = call && findCallable(glossary, call.name);
  return callable && { callable, argument: argumentIn(callable, call.argument) };
}

/** Of the forms that `|` parts, the first that has room for the argument. */
function argumentIn({ name, signature }: Callable, position: number): Span | undefined {
  const words = [...signature.matchAll(ARGUMENT)];
  let formStart = name.length;
  for (const { length } of signature.slice(formStart).split('|')) {
    const form = words.filter(({ index }) => index >= formStart && index < formStart + length);
    formStart += length + 1;
    const word = form.slice(0, position).find(([written]) => written === MORE) ?? form[position];
    if (word) return { start: word.index, end: word.index + word[0].length };
  }
  return undefined;
}
