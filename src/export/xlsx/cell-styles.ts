import { isNumberPicture } from '../../engine/values/number-picture.ts';
import { isTimeMask } from '../../engine/values/time-mask.ts';
import { DECLARATION, escapeXml, SPREADSHEET } from './xml.ts';

export interface CellStyle {
  readonly numberFormat?: string;
  readonly bold?: boolean;
  readonly alignRight?: boolean;
}

/** Lower numbers are the spreadsheet's own formats. */
const FIRST_FORMAT_ID = 164;

/** The styles that a workbook's cells use, each once. */
export class CellStyles {
  private readonly styles = new Map<string, { readonly index: number; readonly style: CellStyle }>();

  constructor() {
    this.indexOf({});
  }

  indexOf(style: CellStyle): number {
    const key = JSON.stringify([style.numberFormat, Boolean(style.bold), Boolean(style.alignRight)]);
    const known = this.styles.get(key) ?? { index: this.styles.size, style };
    this.styles.set(key, known);
    return known.index;
  }

  toXml(): string {
    const all = [...this.styles.values()].map(({ style }) => style);
    const formats = [...new Set(all.flatMap(({ numberFormat }) => numberFormat ?? []))];
    const formatXml = formats.map(
      (code, index) => `<numFmt numFmtId="${FIRST_FORMAT_ID + index}" formatCode="${escapeXml(code)}"/>`,
    );
    const styleXml = all.map(({ numberFormat, bold, alignRight }) => {
      const id = numberFormat === undefined ? 0 : FIRST_FORMAT_ID + formats.indexOf(numberFormat);
      const alignment = alignRight ? '<alignment horizontal="right"/>' : '';
      return `<xf numFmtId="${id}" fontId="${bold ? 1 : 0}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1">${alignment}</xf>`;
    });
    const font = '<sz val="10"/><name val="Arial"/>';
    return [
      `${DECLARATION}<styleSheet xmlns="${SPREADSHEET}">`,
      formats.length > 0 ? `<numFmts count="${formats.length}">${formatXml.join('')}</numFmts>` : '',
      `<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>`,
      '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
      `<cellXfs count="${all.length}">${styleXml.join('')}</cellXfs></styleSheet>`,
    ].join('');
  }
}

/** A spreadsheet knows only its own kind of mask. Any other gives way to one with the same grouping and decimals. */
export function numberFormatOf(mask: string | undefined): string | undefined {
  if (!mask || isTimeMask(mask)) return undefined;
  if (!isNumberPicture(mask) && !/^[-#,.]+$/.test(mask)) return mask;
  const decimals = /\.([9#<]+)/.exec(mask)?.[1]?.length ?? 0;
  return `${mask.includes(',') ? '#,##0' : '0'}${decimals > 0 ? `.${'0'.repeat(decimals)}` : ''}`;
}

export function dateFormatOf(mask: string | undefined, hasTime: boolean): string {
  if (mask && !mask.includes('9')) return mask;
  return hasTime ? 'yyyy-mm-dd hh:mm:ss' : 'yyyy-mm-dd';
}
