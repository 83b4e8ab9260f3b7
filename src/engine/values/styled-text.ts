import type { Style } from '../../model/style.ts';
import type { Fault } from './value.ts';

/** What markup can change within a text. A missing key is the element's own. */
export type SpanStyle = Pick<Style, 'font' | 'size' | 'bold' | 'italic' | 'underline' | 'strike' | 'color'>;

export interface TextSpan {
  readonly text: string;
  readonly style: SpanStyle;
}

/** Text whose parts differ in style. */
export class StyledText {
  constructor(
    readonly spans: readonly TextSpan[],
    /** The first error among its placeholders. The rest of the text still prints. */
    readonly fault?: Fault,
  ) {}

  get plain(): string {
    return this.spans.map(({ text }) => text).join('');
  }
}
