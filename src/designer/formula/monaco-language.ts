import { type editor, type IRange, languages, type Position, Range } from 'monaco-editor/editor';
import type { Span } from '../../model/problem.ts';
import type { Dialect } from './colouring.ts';
import type { Glossary } from './glossary.ts';
import { helpAt } from './hover-help.ts';
import { signatureAt } from './signature-help.ts';
import { type Suggestion, suggestionsAt } from './suggestions.ts';

const PARENTHESES = { open: '(', close: ')' };
const BRACKETS = { open: '[', close: ']' };

/** Prose has apostrophes and smileys, so a template closes only its braces. */
const CLOSING_PAIRS: Record<Dialect, languages.IAutoClosingPair[]> = {
  expression: [PARENTHESES, BRACKETS, { open: '"', close: '"' }],
  template: [{ open: '{', close: '}' }],
};

const ITEM_KINDS: Record<Suggestion['kind'], languages.CompletionItemKind> = {
  value: languages.CompletionItemKind.Field,
  parameter: languages.CompletionItemKind.Variable,
  function: languages.CompletionItemKind.Function,
  word: languages.CompletionItemKind.Keyword,
  text: languages.CompletionItemKind.Constant,
};

/** Monaco's providers serve a language, not an editor, so each model leaves word here of what it can name. */
export const glossaries = new WeakMap<editor.ITextModel, () => Glossary>();

type Question<Answer> = (text: string, offset: number, dialect: Dialect, glossary: Glossary) => Answer | undefined;

export function registerDialects(): void {
  for (const dialect of Object.keys(CLOSING_PAIRS) as Dialect[]) {
    languages.register({ id: dialect });
    languages.setLanguageConfiguration(dialect, { autoClosingPairs: CLOSING_PAIRS[dialect] });
    languages.registerCompletionItemProvider(dialect, {
      triggerCharacters: ['.', '[', '{', ':', '"', "'"],
      provideCompletionItems: completions,
    });
    languages.registerSignatureHelpProvider(dialect, {
      signatureHelpTriggerCharacters: ['(', ','],
      provideSignatureHelp: signatureHelp,
    });
    languages.registerHoverProvider(dialect, { provideHover: hover });
  }
}

export function rangeOf(model: editor.ITextModel, { start, end }: Span): IRange {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

function ask<Answer>(question: Question<Answer>, model: editor.ITextModel, position: Position): Answer | undefined {
  const glossary = glossaries.get(model)?.();
  return (
    glossary && question(model.getValue(), model.getOffsetAt(position), model.getLanguageId() as Dialect, glossary)
  );
}

function completions(model: editor.ITextModel, position: Position): languages.CompletionList | undefined {
  const found = ask(suggestionsAt, model, position);
  if (!found) return undefined;
  const range = rangeOf(model, found.span);
  const order = (index: number): string => String(index).padStart(6, '0');
  return { suggestions: found.items.map((item, index) => ({ ...itemOf(item), range, sortText: order(index) })) };
}

function itemOf({
  kind,
  label,
  insert,
  match,
  detail,
  origin,
  help,
}: Suggestion): Omit<languages.CompletionItem, 'range'> {
  const item = {
    kind: ITEM_KINDS[kind],
    label: { label, detail, description: origin },
    insertText: insert,
    filterText: match ?? insert,
    documentation: help,
  };
  if (kind !== 'function') return item;
  if (detail === '()') return { ...item, insertText: `${insert}()` };
  return {
    ...item,
    insertText: `${insert.replace(/[$\\]/g, '\\$&')}($0)`,
    insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
    command: { id: 'editor.action.triggerParameterHints', title: 'Show the arguments' },
  };
}

function signatureHelp(model: editor.ITextModel, position: Position): languages.SignatureHelpResult | undefined {
  const found = ask(signatureAt, model, position);
  if (!found) return undefined;
  const { callable, argument } = found;
  const parameters: languages.ParameterInformation[] = argument ? [{ label: [argument.start, argument.end] }] : [];
  const signatures = [{ label: callable.signature, documentation: callable.help, parameters }];
  return { value: { signatures, activeSignature: 0, activeParameter: 0 }, dispose: () => undefined };
}

function hover(model: editor.ITextModel, position: Position): languages.Hover | undefined {
  const found = ask(helpAt, model, position);
  if (!found) return undefined;
  const [title, ...rest] = found.lines.map(escapeMarkdown);
  return { range: rangeOf(model, found.span), contents: [{ value: [`**${title}**`, ...rest].join('  \n') }] };
}

function escapeMarkdown(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, '\\$&');
}
