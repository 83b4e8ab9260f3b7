import { findNamed } from '../../model/names.ts';
import type { Span } from '../../model/problem.ts';
import { findFunction } from './functions/table.ts';
import type { Definition } from './named-expression.ts';
import type { Namespace } from './namespace.ts';
import { parse } from './parse.ts';
import { quoteName } from './quote-name.ts';
import { readTemplate } from './read-template.ts';
import type { Syntax } from './syntax.ts';

/** One definition's use of another. */
export interface Link {
  readonly to: Definition;
  readonly span: Span;
  readonly inPrevious: boolean;
  readonly inTotal: boolean;
}

export interface Circle {
  /** Each uses the next, and the last uses the first. */
  readonly members: readonly Definition[];
  /** Where the first uses the second. */
  readonly span: Span;
  /** Left out where every record can be worked out from those before it. */
  readonly objection?: string;
}

type LinksOf = (definition: Definition) => readonly Link[];

export function linksIn(whole: Syntax, namespace: Namespace): Link[] {
  const links: Link[] = [];
  function visit(syntax: Syntax, inPrevious: boolean, inTotal: boolean): void {
    const { span } = syntax;
    if (syntax.kind === 'name') {
      const [value] = namespace.called(syntax.name.text, syntax.table?.text);
      if (value?.kind === 'definition') links.push({ to: value.definition, span, inPrevious, inTotal });
    } else if (syntax.kind === 'prefix') {
      visit(syntax.operand, inPrevious, inTotal);
    } else if (syntax.kind === 'chain') {
      visit(syntax.first, inPrevious, inTotal);
      for (const { operand } of syntax.steps) if (operand) visit(operand, inPrevious, inTotal);
    } else if (syntax.kind === 'call') {
      const builtIn = findFunction(syntax.name.text);
      const to = builtIn ? undefined : namespace.libraryFunction(syntax.name.text);
      const memo = builtIn?.name === 'MEMO' ? memoNamedBy(syntax.operands[0], namespace) : undefined;
      if (memo) links.push({ to: memo, span, inPrevious, inTotal });
      if (to) links.push({ to, span, inPrevious, inTotal });
      for (const operand of syntax.operands) {
        visit(operand, inPrevious || builtIn?.name === 'PREVIOUS', inTotal || builtIn?.kind === 'total');
      }
    }
  }
  visit(whole, false, false);
  return links;
}

export function linksInMemo(text: string, namespace: Namespace): Link[] {
  return readTemplate(text).flatMap((part) => {
    if ('text' in part) return [];
    return linksIn(parse(part.source, namespace.vocabulary), namespace).map((link) => ({ ...link, span: part.span }));
  });
}

function memoNamedBy(name: Syntax | undefined, { memos }: Namespace): Definition | undefined {
  return name?.kind === 'literal' && typeof name.value === 'string' ? findNamed(memos, name.value) : undefined;
}

/** A circle that starts at this definition: one that cannot be worked out, if there is such. */
export function findCircle(start: Definition, linksOf: LinksOf): Circle | undefined {
  const any = wayBack(start, linksOf(start), linksOf);
  if (!any) return undefined;
  if (start.kind === 'function') return objecting(any, 'A function cannot call itself, even through others.');
  if (start.kind === 'memo') return objecting(any, 'A memo cannot use itself, even through others.');
  if (start.kind === 'derived') return objecting(any, 'Work one of them out from other columns.');

  const sameRecord: LinksOf = (definition) => linksOf(definition).filter(({ inPrevious }) => !inPrevious);
  const direct = wayBack(start, sameRecord(start), sameRecord);
  if (direct) return objecting(direct, 'Break it, or use PREVIOUS(…) for the value in the record before.');
  const totalled = linksOf(start).filter(({ inTotal }) => inTotal);
  const throughTotal = wayBack(start, totalled, linksOf);
  return throughTotal ? objecting(throughTotal, 'A total needs every record, so take it out of the circle.') : any;
}

function objecting(circle: Circle, cure: string): Circle {
  const { members } = circle;
  const names = [...members, ...members.slice(0, 1)].map(({ name }) => quoteName(name));
  return { ...circle, objection: `This goes round in a circle: ${names.join(' → ')}. ${cure}` };
}

/** The shortest way from `start` to itself that begins with one of `firsts`. */
function wayBack(start: Definition, firsts: readonly Link[], linksOf: LinksOf): Circle | undefined {
  const reached = new Map<Definition, { readonly from: Definition; readonly span: Span }>();
  for (const { to, span } of firsts) if (!reached.has(to)) reached.set(to, { from: start, span });
  // A map's iterator also visits what is added on the way.
  for (const [from, { span }] of reached) {
    if (from !== start) {
      for (const { to } of linksOf(from)) if (!reached.has(to)) reached.set(to, { from, span });
      continue;
    }
    const others: Definition[] = [];
    for (let at = reached.get(start)?.from; at && at !== start; at = reached.get(at)?.from) others.push(at);
    return { members: [start, ...others.reverse()], span };
  }
  return undefined;
}
