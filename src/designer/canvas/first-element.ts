import type { Frame } from '../../model/edits/elements.ts';
import { createElement, type Element, type ElementType } from '../../model/element.ts';
import { outlineStore } from '../data/use-outline.ts';
import { valueChoices } from '../formula/value-choices.ts';
import { passedByName } from '../inspector/content/passed-by-name.ts';
import { documentStore } from '../state/document.ts';

/** Columns so named tend to have few different values. */
const KIND_OF_THING = /categ|type|kind|status|region|country|genre|group|class|method/i;

/** What a new element says until the user says otherwise. Each is valid in any band. A subreport needs another report. */
export function firstElement(type: Exclude<ElementType, 'image'>, frame: Frame): Element | undefined {
  const [first = '"All"', second] = likelyKeys();
  switch (type) {
    case 'text':
      return createElement({ type, text: 'Text', ...frame });
    case 'field':
      return createElement({ type, value: 'RECORD-NUMBER()', ...frame });
    case 'line':
    case 'rectangle':
      return createElement({ type, ...frame });
    case 'barcode':
      return createElement({ type, symbology: 'code128', value: 'RECORD-NUMBER()', showText: true, ...frame });
    case 'chart':
      return createElement({ type, kind: 'bar', category: first, value: 'COUNT()', ...frame });
    case 'crosstab': {
      const columns = second !== undefined && KIND_OF_THING.test(second) ? [second] : [];
      return createElement({ type, rows: [first], columns, values: [{ value: 'COUNT()', label: 'Count' }], ...frame });
    }
    case 'subreport':
      return firstSubreport(frame);
  }
}

function likelyKeys(): string[] {
  const texts = valueChoices(outlineStore.getState()).filter(({ type }) => type === 'text');
  const kinds = texts.filter(({ name }) => KIND_OF_THING.test(name));
  return [...new Set([...kinds, ...texts])].map(({ shortest }) => shortest);
}

/** The report that this one can pass the most to. */
function firstSubreport(frame: Frame): Element | undefined {
  const { library, reportIndex } = documentStore.getState();
  const candidates = library.reports
    .toSpliced(reportIndex, 1)
    .map((report) => ({ report: report.name, parameters: passedByName(report) }));
  const [best] = candidates.sort((a, b) => Object.keys(b.parameters).length - Object.keys(a.parameters).length);
  return best && createElement({ type: 'subreport', ...best, ...frame });
}
