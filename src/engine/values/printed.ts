import { type SpanStyle, StyledText, type TextSpan } from './styled-text.ts';
import { Fault } from './value.ts';

/** Text to print. A fault raises a warning, and prints as its stored text or else as question marks. */
export type Printed = string | StyledText | Fault;

const ERROR_MARK = '?????';

export function textOf(printed: Printed): string {
  if (typeof printed === 'string') return printed;
  return printed instanceof Fault ? (printed.storedText ?? ERROR_MARK) : printed.plain;
}

export function faultOf(printed: Printed): Fault | undefined {
  if (typeof printed === 'string') return undefined;
  return printed instanceof Fault ? printed : printed.fault;
}

/** Each part lies in the style at its index, which its own styles override. Text without any style stays a string. */
export function joinPrinted(parts: readonly Printed[], styles: readonly SpanStyle[] = []): Printed {
  const spans: TextSpan[] = [];
  let fault: Fault | undefined;
  parts.forEach((part, index) => {
    const around = styles[index] ?? {};
    fault ??= faultOf(part);
    const own = part instanceof StyledText ? part.spans : [{ text: textOf(part), style: {} }];
    for (const { text, style } of own) if (text !== '') spans.push({ text, style: { ...around, ...style } });
  });
  const joined = new StyledText(spans, fault);
  return fault || spans.some(({ style }) => Object.keys(style).length > 0) ? joined : joined.plain;
}
