import type { NamedStyles } from '../named-styles.ts';
import { freeName } from '../names.ts';
import { createGroup, type Report } from '../report.ts';
import { footerLines, headerLines, subtotalLabel } from './groups-look.ts';

export interface GroupKey {
  readonly name: string;
  readonly by: string;
  /** The mask that its value prints with. */
  readonly format?: string;
}

/** A total names its scope by these, or by a group. */
const SCOPE_NAMES = ['report', 'page'];

/** Adds an innermost group with its header and footer, and gives its level. */
export function addGroup(report: Report, key: GroupKey, named: NamedStyles = {}): number {
  const name = freeName(key.name, [...SCOPE_NAMES, ...report.groups.map((group) => group.name)]);
  const group = createGroup({
    name,
    by: key.by,
    header: headerLines(report, key, named),
    footer: footerLines(report, key, named),
  });
  return report.groups.push(group) - 1;
}

/** What showed the old key in the group's own bands shows the new one, without the old one's mask. */
export function regroup(report: Report, level: number, by: string): void {
  const group = report.groups[level];
  if (!group || group.by === by) return;
  const elements = [...group.header, ...group.footer].flatMap((line) => line.elements);
  const keyFields = elements.filter((element) => element.type === 'field').filter(({ value }) => value === group.by);
  const oldLabel = subtotalLabel({ by: group.by, format: keyFields[0]?.format });
  for (const element of elements) {
    if (element.type === 'text' && element.text === oldLabel) element.text = subtotalLabel({ by });
  }
  for (const field of keyFields) {
    field.value = by;
    delete field.format;
  }
  group.by = by;
}
