import { type Styled, setStyleKey } from '../../../model/edits/style.ts';
import { isShape } from '../../../model/edits/through.ts';
import { layStyleOver, type NamedStyles, unfoldKnownStyle } from '../../../model/named-styles.ts';
import type { Report } from '../../../model/report.ts';
import { type ResolvedStyle, resolveStyle, type Style } from '../../../model/style.ts';
import { type Chosen, editChosen } from '../chosen.ts';
import { sharedValue } from '../shared-value.ts';
import { useNamedStyles } from './use-named-styles.ts';

export interface StyleOwner {
  readonly own: Style | undefined;
  /** For a rule, the style that it is laid over. */
  readonly under?: Style;
  /** The styles that it inherits from, outermost first. */
  readonly outer: readonly (Style | undefined)[];
  /** Whether it has a border without being given one. */
  readonly outlined?: boolean;
}

/** The styles that the controls show and change: of some elements, a line or the report. */
export interface StyleTarget {
  readonly owners: readonly StyleOwner[];
  edit(label: string, change: (owner: Styled) => void): void;
}

export function styleTargetOf(report: Report, chosen: readonly Chosen[]): StyleTarget {
  return {
    owners: chosen.map(({ element, line }) => ({
      own: element.style,
      outer: [report.style, line.style],
      outlined: isShape(element),
    })),
    edit: (label, change) => editChosen(label, chosen, change),
  };
}

/** Two facts, since a key with no default, such as the background, can be agreed to be `undefined`. */
interface StyleValue<Key extends keyof Style> {
  readonly value: ResolvedStyle[Key] | undefined;
  readonly mixed: boolean;
}

export function useResolvedStyles(target: StyleTarget): ResolvedStyle[] {
  return resolvedStyles(target, useNamedStyles());
}

/** The style in force for each owner, with named styles unfolded. */
export function resolvedStyles({ owners }: StyleTarget, named: NamedStyles): ResolvedStyle[] {
  const unfold = (style: Style | undefined): Style => unfoldKnownStyle(style, named);
  return owners.map(({ own, under, outer }) =>
    resolveStyle(outer.map(unfold), layStyleOver(unfold(under), unfold(own))),
  );
}

/** Tells, key by key, what the controls show. */
export function useStyleValues(target: StyleTarget): <Key extends keyof Style>(key: Key) => StyleValue<Key> {
  const resolved = useResolvedStyles(target);
  return (key) => {
    const values = resolved.map((style) => style[key]);
    return { value: sharedValue(values, (value) => value), mixed: new Set(values).size > 1 };
  };
}

export function isInherited({ owners }: StyleTarget, keys: readonly (keyof Style)[]): boolean {
  return owners.every(({ own }) => keys.every((key) => own?.[key] === undefined));
}

export function setStyle<Key extends keyof Style>(target: StyleTarget, key: Key, value: Style[Key]): void {
  target.edit('Change style', (owner) => setStyleKey(owner, key, value));
}

export function resetStyle(target: StyleTarget, keys: readonly (keyof Style)[]): void {
  target.edit('Reset style', (owner) => {
    for (const key of keys) setStyleKey(owner, key, undefined);
  });
}
