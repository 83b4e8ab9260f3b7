import { editor, languages, Range } from 'monaco-editor/editor';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import hues from '../../formula/hues.module.css';
import monaco from '../../formula/monaco-editor.module.css';
import { fontOf, OPTIONS } from '../../formula/monaco-editor.tsx';
import { rangeOf } from '../../formula/monaco-language.ts';
import styles from './sql.module.css';
import { type SqlNames, type SqlSuggestion, sqlSuggestions } from './sql-suggestions.ts';
import { faultIn, sqlTokens } from './sql-tokens.ts';

const LANGUAGE = 'sqlite';
languages.register({ id: LANGUAGE });

const ITEM_KINDS: Record<SqlSuggestion['kind'], languages.CompletionItemKind> = {
  table: languages.CompletionItemKind.Constant,
  column: languages.CompletionItemKind.Field,
  parameter: languages.CompletionItemKind.Variable,
  keyword: languages.CompletionItemKind.Keyword,
};

interface Props {
  readonly sql: string;
  readonly names: SqlNames;
  readonly error: string | undefined;
  readonly onType: (sql: string) => void;
}

export function SqlEditor({ sql, names, error, onType }: Props): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const opened = useRef<editor.IStandaloneCodeEditor>(undefined);
  const latest = useEffectEvent(() => ({ sql, names, onType }));

  useEffect(() => {
    if (!host.current) return;
    const model = editor.createModel(latest().sql, LANGUAGE);
    model.setEOL(editor.EndOfLineSequence.LF);
    const created = editor.create(host.current, { ...OPTIONS, ...fontOf(host.current), model, ariaLabel: 'SQL' });
    opened.current = created;
    model.onDidChangeContent(() => latest().onType(model.getValue()));
    const completion = offerNames(() => latest().names);
    created.setPosition(model.getFullModelRange().getEndPosition());
    created.focus();
    return () => {
      for (const part of [completion, created, model]) part.dispose();
    };
  }, []);

  useEffect(() => {
    const model = opened.current?.getModel();
    if (!model) return;
    const fault = faultIn(sql, error ?? '');
    const marks = opened.current?.createDecorationsCollection(
      sqlTokens(sql).map((token) => {
        const hue = token.hue === 'comment' ? styles.comment : hues[token.hue];
        const inlineClassName = token.start === fault?.start ? `${hue} ${monaco.fault}` : hue;
        return { range: rangeOf(model, token), options: { inlineClassName } };
      }),
    );
    return () => marks?.clear();
  }, [sql, error]);

  return <div ref={host} className={`${monaco.editor} ${styles.editor}`} />;
}

function offerNames(names: () => SqlNames): { dispose(): void } {
  return languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: ['.', ':'],
    provideCompletionItems(model, position) {
      const start = position.with(undefined, model.getWordUntilPosition(position).startColumn);
      const range = Range.fromPositions(start, position);
      const suggestions = sqlSuggestions(model.getValue(), model.getOffsetAt(start), names()).map(
        ({ kind, label, text, detail }) => ({ label, detail, range, kind: ITEM_KINDS[kind], insertText: text }),
      );
      return { suggestions };
    },
  });
}
