import { createScanner } from 'jsonc-parser';
import { type editor, type IRange, languages, type Position } from 'monaco-editor/editor';
import {
  type CompletionItem,
  getLanguageService,
  type JSONDocument,
  type JSONSchema,
  TextDocument,
  type Range as TextRange,
} from 'vscode-json-languageservice';
import { z } from 'zod';
import { reportSchema } from '../../../model/report.ts';
import hues from '../../formula/hues.module.css';
import { rangeOf } from '../../formula/monaco-language.ts';
import { KEY_HELP } from './key-help.ts';

export const LANGUAGE = 'report-json';

// Monaco's own JSON mode would load every feature of its editor, into the expression fields too.
const service = getLanguageService({});

export function registerReportJson(): void {
  service.configure({ schemas: [{ uri: 'bandwright://report', fileMatch: ['*'], schema: describedSchema() }] });
  languages.register({ id: LANGUAGE });
  languages.setLanguageConfiguration(LANGUAGE, {
    brackets: [
      ['{', '}'],
      ['[', ']'],
    ],
    // Monaco's colours for brackets are fixed, and cannot be read in the dark.
    colorizedBracketPairs: [],
    autoClosingPairs: ['{}', '[]', '""'].map((pair) => ({ open: pair.charAt(0), close: pair.charAt(1) })),
  });
  languages.registerCompletionItemProvider(LANGUAGE, { triggerCharacters: ['"'], provideCompletionItems: complete });
  languages.registerHoverProvider(LANGUAGE, { provideHover: explain });
}

/** Decorations in the hues of expressions, which follow the theme. */
export function colouring(model: editor.ITextModel): editor.IModelDeltaDecoration[] {
  const text = model.getValue();
  const scanner = createScanner(text, true);
  const decorations: editor.IModelDeltaDecoration[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const span = { start: scanner.getTokenOffset(), end: scanner.getPosition() };
    const inlineClassName = hueOf(text.charAt(span.start), text.charAt(span.end));
    decorations.push({ range: rangeOf(model, span), options: { inlineClassName } });
  }
  return decorations;
}

function hueOf(first: string, following: string): string | undefined {
  if (first === '"') return following === ':' ? hues.function : hues.text;
  return /[\w-]/.test(first) ? hues.number : hues.plain;
}

function describedSchema(): JSONSchema {
  const override = ({ jsonSchema }: { jsonSchema: z.core.JSONSchema.BaseSchema }): void => {
    const { properties = {} } = jsonSchema;
    for (const [key, property] of Object.entries(properties)) {
      if (typeof property === 'object') properties[key] = { ...property, description: KEY_HELP[key] };
    }
  };
  return z.toJSONSchema(reportSchema, { io: 'input', target: 'draft-7', override }) as JSONSchema;
}

function question(model: editor.ITextModel, at: Position): [TextDocument, TextRange['start'], JSONDocument] {
  const text = TextDocument.create('bandwright://text/report.json', 'json', model.getVersionId(), model.getValue());
  return [text, { line: at.lineNumber - 1, character: at.column - 1 }, service.parseJSONDocument(text)];
}

async function complete(model: editor.ITextModel, position: Position): Promise<languages.CompletionList> {
  const found = await service.doComplete(...question(model, position));
  return { suggestions: found?.items.flatMap(suggestionOf) ?? [] };
}

function suggestionOf({ label, textEdit, filterText, documentation }: CompletionItem): languages.CompletionItem[] {
  if (!textEdit || !('range' in textEdit)) return [];
  return [
    {
      label,
      filterText,
      documentation,
      kind: languages.CompletionItemKind.Field,
      range: editorRange(textEdit.range),
      insertText: textEdit.newText,
      insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
    },
  ];
}

async function explain(model: editor.ITextModel, position: Position): Promise<languages.Hover | undefined> {
  const hover = await service.doHover(...question(model, position));
  if (!hover?.range) return undefined;
  const contents = [hover.contents].flat().map((part) => ({ value: typeof part === 'string' ? part : part.value }));
  return { contents, range: editorRange(hover.range) };
}

function editorRange({ start, end }: TextRange): IRange {
  return {
    startLineNumber: start.line + 1,
    startColumn: start.character + 1,
    endLineNumber: end.line + 1,
    endColumn: end.character + 1,
  };
}
