import { freeName, sameName } from '../../model/names.ts';
import { bandAt, bandPaths } from '../../model/paths.ts';
import type { Report } from '../../model/report.ts';
import { colour, type Dialect } from '../formula/colouring.ts';

const TOTAL_NAME = /^(SUM|TOTAL|COUNT|COUNT[-_]DISTINCT|AVERAGE|AVG|MIN|MAX|MEDIAN|STD[-_]DEV|VARIANCE|FIRST|LAST)$/i;

/** Totals that name the group as their scope follow it. */
export function renameGroup(report: Report, level: number, wanted: string): void {
  const group = report.groups[level];
  if (!group || wanted.trim() === '') return;
  const others = report.groups.filter((other) => other !== group).map(({ name }) => name);
  const name = freeName(wanted.trim(), ['report', 'page', ...others]);
  const lines = bandPaths(report).flatMap((path) => bandAt(report, path));
  for (const element of lines.flatMap((line) => line.elements)) {
    if (element.type === 'field') element.value = withScope(element.value, 'expression', group.name, name);
    if (element.type === 'text') element.text = withScope(element.text, 'template', group.name, name);
  }
  group.name = name;
}

function withScope(text: string, dialect: Dialect, from: string, to: string): string {
  const calls: { isTotal: boolean; argument: number }[] = [];
  let callee = '';
  const pieces = colour(text, dialect).map(({ hue, start, end }) => {
    const written = text.slice(start, end);
    const call = calls.at(-1);
    if (hue === 'text' && call?.isTotal && call.argument === 1 && sameName(unquoted(written), from)) {
      return `"${to.replaceAll('"', '""')}"`;
    }
    if (hue === 'function') callee = written;
    if (hue !== 'plain') return written;
    if (written === '(') {
      calls.push({ isTotal: TOTAL_NAME.test(callee), argument: 0 });
      callee = '';
    }
    if (written === ',' && call) call.argument++;
    if (written === ')') calls.pop();
    return written;
  });
  return pieces.join('');
}

function unquoted(literal: string): string {
  const quote = literal.charAt(0);
  return literal.slice(1, -1).replaceAll(quote + quote, quote);
}
