import { editor } from 'monaco-editor/editor';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/parameterHints/register';
import 'monaco-editor/features/wordOperations/register';
import { type ReactNode, type RefObject, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import type { Path } from '../../model/paths.ts';
import type { Span } from '../../model/problem.ts';
import { useOutline } from '../data/use-outline.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { colour, type Dialect, dialectAt } from './colouring.ts';
import { type Glossary, glossaryAt } from './glossary.ts';
import hues from './hues.module.css';
import styles from './monaco-editor.module.css';
import { glossaries, rangeOf, registerDialects } from './monaco-language.ts';

globalThis.MonacoEnvironment = { getWorker: () => new EditorWorker() };
registerDialects();

/** A text box, not a code window: no gutter, no chrome, and Tab leaves it. */
export const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  wordWrap: 'on',
  wrappingStrategy: 'advanced',
  wrappingIndent: 'none',
  lineNumbers: 'off',
  lineDecorationsWidth: 0,
  folding: false,
  // A field opens with its text selected, and typing must replace that even when it begins with [ or a quote.
  autoSurround: 'never',
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  renderLineHighlight: 'none',
  guides: { indentation: false },
  scrollBeyondLastLine: false,
  scrollbar: { horizontal: 'hidden', verticalScrollbarSize: 4, useShadows: false, alwaysConsumeMouseWheel: false },
  fixedOverflowWidgets: true,
  tabFocusMode: true,
  // Page shortcuts know a text area when they see one, and leave its keys alone.
  editContext: false,
  wordBasedSuggestions: 'off',
  acceptSuggestionOnEnter: 'smart',
  suggestLineHeight: 24,
  suggest: { showWords: false, showStatusBar: false, matchOnWordStartOnly: false },
  bracketPairColorization: { enabled: false },
};

interface MonacoEditorProps {
  readonly label: string;
  readonly path: Path;
  /** The text box whose text, caret and focus the editor takes over. */
  readonly plainBox: RefObject<HTMLTextAreaElement | null>;
  readonly fault: Span | undefined;
  readonly onType: (text: string) => void;
}

export function MonacoEditor({ label, path, plainBox, fault, onType }: MonacoEditorProps): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const opened = useRef<editor.IStandaloneCodeEditor>(undefined);
  const reportTyping = useEffectEvent(onType);
  const dialect = dialectAt(path);
  const outline = useOutline();
  const glossary = useEffectEvent((): Glossary => {
    const state = documentStore.getState();
    const { catalogs } = dataStore.getState();
    return glossaryAt(path, { library: state.library, report: currentReport(state), outline, catalogs });
  });

  // A layout effect, so that no key can fall between the two editors.
  useLayoutEffect(() => {
    if (!host.current || !plainBox.current) return;
    const model = editor.createModel(plainBox.current.value, dialect);
    model.setEOL(editor.EndOfLineSequence.LF);
    const created = editor.create(host.current, { ...OPTIONS, ...fontOf(host.current), model, ariaLabel: label });
    opened.current = created;
    glossaries.set(model, glossary);
    keepColoured(created, model, dialect);
    growWithText(created, host.current);
    model.onDidChangeContent(() => reportTyping(model.getValue()));
    takeCaret(created, model, plainBox.current);
    return () => {
      created.dispose();
      model.dispose();
    };
  }, [label, dialect, plainBox]);

  useEffect(() => {
    const model = opened.current?.getModel();
    if (!model || !fault) return;
    // A fault at the very end has no text of its own to underline.
    const start = Math.min(fault.start, model.getValueLength() - 1);
    const range = rangeOf(model, { start, end: Math.max(fault.end, start + 1) });
    const marks = opened.current?.createDecorationsCollection([{ range, options: { inlineClassName: styles.fault } }]);
    return () => marks?.clear();
  }, [fault]);

  return <div ref={host} className={styles.editor} />;
}

export function fontOf(host: HTMLElement): editor.IEditorOptions {
  const { fontFamily, fontSize, lineHeight } = getComputedStyle(host);
  return { fontFamily, fontSize: Number.parseFloat(fontSize), lineHeight: Number.parseFloat(lineHeight) };
}

/** Decorations, where a Monaco theme would need fixed colours: these follow the design tokens. */
function keepColoured(created: editor.ICodeEditor, model: editor.ITextModel, dialect: Dialect): void {
  const decorations = created.createDecorationsCollection();
  const paint = (): void => {
    const stretches = colour(model.getValue(), dialect);
    decorations.set(
      stretches.map((each) => ({ range: rangeOf(model, each), options: { inlineClassName: hues[each.hue] } })),
    );
  };
  paint();
  created.onDidChangeModelContent(paint);
}

function growWithText(created: editor.ICodeEditor, host: HTMLElement): void {
  const grow = (): void => {
    host.style.height = `${created.getContentHeight()}px`;
    created.layout();
  };
  grow();
  created.onDidContentSizeChange(grow);
}

function takeCaret(created: editor.ICodeEditor, model: editor.ITextModel, plainBox: HTMLTextAreaElement): void {
  created.setSelection(rangeOf(model, { start: plainBox.selectionStart, end: plainBox.selectionEnd }));
  created.focus();
}
