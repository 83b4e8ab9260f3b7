import { type editor, type IRange, languages, type Position, Range } from 'monaco-editor/editor';
import { FUNCTIONS } from '../../engine/formula/functions/table.ts';
import type { Span } from '../../model/problem.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import type { Dialect } from './colouring.ts';
import { columnChoices, nameBeingTyped } from './completion.ts';

const PARENTHESES = { open: '(', close: ')' };
const BRACKETS = { open: '[', close: ']' };

/** Prose has apostrophes and smileys, so a template closes only its braces. */
const CLOSING_PAIRS: Record<Dialect, languages.IAutoClosingPair[]> = {
  expression: [PARENTHESES, BRACKETS, { open: '"', close: '"' }],
  template: [{ open: '{', close: '}' }],
};

export function registerDialects(): void {
  for (const dialect of Object.keys(CLOSING_PAIRS) as Dialect[]) {
    languages.register({ id: dialect });
    languages.setLanguageConfiguration(dialect, { autoClosingPairs: CLOSING_PAIRS[dialect] });
    languages.registerCompletionItemProvider(dialect, {
      triggerCharacters: ['.', '[', '{'],
      provideCompletionItems: (model, position) => ({ suggestions: completions(model, position, dialect) }),
    });
  }
}

export function rangeOf(model: editor.ITextModel, { start, end }: Span): IRange {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

function completions(model: editor.ITextModel, position: Position, dialect: Dialect): languages.CompletionItem[] {
  const span = nameBeingTyped(model.getValue(), model.getOffsetAt(position), dialect);
  if (!span) return [];
  const range = rangeOf(model, span);
  return [...columnCompletions(range, model.getValueInRange(range)), ...functionCompletions(range)];
}

function columnCompletions(range: IRange, typed: string): languages.CompletionItem[] {
  const source = currentReport(documentStore.getState())?.source;
  const { catalog } = dataStore.getState();
  if (!source || !catalog) return [];
  const hasTable = typed.includes('.');
  const bareFilter = (column: string): string => (typed.startsWith('[') ? `[${column}]` : column);
  return columnChoices(source, catalog).map(({ table, column, type, shortest, qualified }) => ({
    kind: languages.CompletionItemKind.Field,
    label: { label: column, detail: ` ${type}`, description: table },
    insertText: hasTable ? qualified : shortest,
    filterText: hasTable ? qualified : bareFilter(column),
    sortText: `0 ${column}`,
    range,
  }));
}

function functionCompletions(range: IRange): languages.CompletionItem[] {
  return FUNCTIONS.map(({ name, signature, help, example, result, parametersFor }) => ({
    kind: languages.CompletionItemKind.Function,
    label: { label: name, detail: signature.slice(name.length) },
    insertText: parametersFor(0) && !parametersFor(1) ? `${name}()` : `${name}($0)`,
    insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
    documentation: `${help}\n${example}  →  ${result}`,
    sortText: `1 ${name}`,
    range,
  }));
}
