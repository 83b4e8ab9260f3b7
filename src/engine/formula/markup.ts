import { suggestName } from '../../model/names.ts';
import type { Span } from '../../model/problem.ts';
import { BUILT_IN_FONTS, styleSchema } from '../../model/style.ts';
import type { SpanStyle } from '../values/styled-text.ts';
import { quoted } from '../values/text.ts';
import type { HasFont } from './formula.ts';
import { FormulaError } from './formula-error.ts';

interface OpenTag {
  readonly name: string;
  readonly style: SpanStyle;
  readonly span: Span;
}

const EMPHASES = new Map<string, SpanStyle>([
  ['b', { bold: true }],
  ['i', { italic: true }],
  ['u', { underline: true }],
  ['s', { strike: true }],
]);
const TAG = /<(\/?)([a-z]+)(\s[^<>{}]*)?>/iy;
const SETTING = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const AS_TEXT = 'To print a "<", write &lt;.';

/** Follows the tags of one text from its start to its end. */
export class Markup {
  private readonly open: OpenTag[] = [];

  constructor(private readonly hasFont: HasFont) {}

  get style(): SpanStyle {
    return Object.assign({}, ...this.open.map(({ style }) => style));
  }

  /** Gives the end of the tag that begins at `start`. */
  readTag(text: string, start: number): number {
    TAG.lastIndex = start;
    const [tag, slash, written = '', settings = ''] = TAG.exec(text) ?? [];
    if (!tag) throw new FormulaError(`This "<" begins no whole tag. ${AS_TEXT}`, { start, end: start + 1 });
    const span = { start, end: start + tag.length };
    const name = written.toLowerCase();
    const emphasis = EMPHASES.get(name);
    if (!emphasis && name !== 'font') {
      throw new FormulaError(`There is no tag <${written}>. Use <b>, <i>, <u>, <s> or <font>. ${AS_TEXT}`, span);
    }
    if ((slash || emphasis) && settings.trim() !== '') {
      throw new FormulaError(`<${slash}${name}> takes no settings. Remove ${quoted(settings.trim())}.`, span);
    }
    if (slash) this.close(name, span);
    else this.open.push({ name, span, style: emphasis ?? this.fontStyle(settings, span) });
    return span.end;
  }

  checkAllClosed(): void {
    const [tag] = this.open;
    if (tag) throw new FormulaError(`This <${tag.name}> is never closed. Add </${tag.name}> where it ends.`, tag.span);
  }

  private close(name: string, span: Span): void {
    const index = this.open.findLastIndex((tag) => tag.name === name);
    if (index < 0) throw new FormulaError(`This </${name}> closes nothing. Remove it, or add its <${name}>.`, span);
    this.open.splice(index, 1);
  }

  private fontStyle(settings: string, span: Span): SpanStyle {
    const style: SpanStyle = {};
    for (const [, key = '', inDouble, inSingle, bare = ''] of settings.matchAll(SETTING)) {
      Object.assign(style, this.fontSetting(key, inDouble ?? inSingle ?? bare, span));
    }
    return style;
  }

  private fontSetting(key: string, value: string, span: Span): SpanStyle {
    switch (key.toLowerCase()) {
      case 'face':
        if (this.hasFont(value)) return { font: value };
        throw new FormulaError(`There is no font ${quoted(value)}. ${suggestName(value, BUILT_IN_FONTS)}`, span);
      case 'size':
        if (/^[\d.]+$/.test(value) && isValid({ size: Number(value) })) return { size: Number(value) };
        throw new FormulaError(`${quoted(value)} is no size. Give points from 1 to 1000, as in size="12".`, span);
      case 'color':
        if (isValid({ color: value })) return { color: value };
        throw new FormulaError(`${quoted(value)} is no colour. Write it as "#rrggbb".`, span);
      default:
        throw new FormulaError(`<font> has no setting ${quoted(key)}. Use face, size or color.`, span);
    }
  }
}

function isValid(style: SpanStyle): boolean {
  return styleSchema.safeParse(style).success;
}

/** The markup that prints just `text`. */
export function escapeMarkup(text: string): string {
  return text.replace(/&(?=lt;|gt;|amp;)/g, '&amp;').replaceAll('<', '&lt;');
}

export function unescapeMarkup(text: string): string {
  return text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
}
