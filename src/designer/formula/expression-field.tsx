import { Maximize2, Minimize2 } from 'lucide-react';
import { type FocusEvent, type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { type Path, pathText } from '../../model/paths.ts';
import { ColouredText } from './coloured-text.tsx';
import { dialectAt } from './colouring.ts';
import styles from './expression-field.module.css';
import { FindingNote } from './finding-note.tsx';
import { useExamination } from './use-examination.ts';
import { useMonaco } from './use-monaco.ts';
import { useTyping } from './use-typing.ts';

interface ExpressionFieldProps {
  readonly label: string;
  readonly value: string;
  /** Where it stands in the report. While the user types, the text is tried out there. */
  readonly path: Path;
  /** Called once, when typing ends. */
  readonly onChange: (value: string) => void;
  readonly placeholder?: string;
  /** Called when typing ends, whether or not it is kept. */
  readonly onEnd?: () => void;
}

/** An expression, or a text with placeholders where `path` leads to one. */
export function ExpressionField(props: ExpressionFieldProps): ReactNode {
  return <FieldAtPath key={pathText(props.path)} {...props} />;
}

/** A plain text box lies over the coloured text. It takes the focus and the first keys, until Monaco relieves it. */
function FieldAtPath({ label, value, path, onChange, placeholder, onEnd }: ExpressionFieldProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const plainBox = useRef<HTMLTextAreaElement>(null);
  const [editing, setEditing] = useState(false);
  const [roomy, setRoomy] = useState(false);
  // A drag over the text or a half-composed character would not survive the handover.
  const [plainBoxBusy, setPlainBoxBusy] = useState(false);
  const typing = useTyping(label, path, value, onChange);
  const monaco = useMonaco(editing);
  const text = typing.draft ?? value;
  const dialect = dialectAt(path);
  const finding = useExamination(path, text === '' ? undefined : text);
  const MonacoEditor = editing && !plainBoxBusy ? monaco?.MonacoEditor : undefined;

  function end(outcome: 'commit' | 'cancel'): void {
    typing.end(outcome);
    setEditing(false);
    setRoomy(false);
    onEnd?.();
  }

  function endByKey(outcome: 'commit' | 'cancel'): void {
    end(outcome);
    frame.current?.focus();
  }

  // The canvas acts on a press before the focus moves, and must find the typing over by then.
  useEffect(() => {
    if (!editing) return;
    const endIfOutside = ({ target }: PointerEvent): void => {
      if (!frame.current?.contains(target as Node)) end('commit');
    };
    document.addEventListener('pointerdown', endIfOutside, true);
    return () => document.removeEventListener('pointerdown', endIfOutside, true);
  });

  function onBlur({ relatedTarget }: FocusEvent): void {
    if (relatedTarget && !frame.current?.contains(relatedTarget)) end('commit');
  }

  /** Monaco keeps the keys that it has a use for, such as Escape while it lists completions. */
  function onKeyDown(event: KeyboardEvent): void {
    if (!editing || event.nativeEvent.isComposing) return;
    const commits = event.key === 'Enter' && !event.shiftKey && !(event.target instanceof HTMLButtonElement);
    if (!commits && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    endByKey(commits ? 'commit' : 'cancel');
  }

  function holdPlainBox(): void {
    setPlainBoxBusy(true);
    const release = (): void => setPlainBoxBusy(false);
    for (const type of ['pointerup', 'pointercancel']) document.addEventListener(type, release, { once: true });
  }

  function toggleRoom(): void {
    setRoomy(!roomy);
    if (!MonacoEditor) plainBox.current?.focus();
  }

  const roomLabel = roomy ? 'Back to the small editor' : 'Open a larger editor';
  return (
    <div className={styles.field}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it hears the keys of whichever editor is inside */}
      <div
        ref={frame}
        tabIndex={-1}
        className={styles.frame}
        data-roomy={roomy || undefined}
        data-editing={editing || undefined}
        data-invalid={finding?.problem?.severity === 'error' || undefined}
        onBlur={onBlur}
        onKeyDown={onKeyDown}
      >
        {roomy && (
          <div className={styles.heading}>
            {label}
            <span>Enter keeps · Shift+Enter breaks the line · Esc restores</span>
          </div>
        )}
        <div className={styles.box}>
          <div className={styles.plain} hidden={MonacoEditor !== undefined}>
            <div aria-hidden="true">
              <ColouredText text={text} dialect={dialect} />{' '}
            </div>
            <textarea
              ref={plainBox}
              aria-label={label}
              value={text}
              placeholder={placeholder}
              spellCheck={false}
              onFocus={() => setEditing(true)}
              onChange={(event) => typing.type(event.target.value)}
              onPointerDown={holdPlainBox}
              onCompositionStart={() => setPlainBoxBusy(true)}
              onCompositionEnd={() => setPlainBoxBusy(false)}
            />
          </div>
          {MonacoEditor && (
            <MonacoEditor
              label={label}
              path={path}
              plainBox={plainBox}
              fault={finding?.expression === text ? finding.problem?.span : undefined}
              onType={typing.type}
            />
          )}
          <button
            type="button"
            className={styles.room}
            aria-label={roomLabel}
            title={roomLabel}
            onMouseDown={(event) => event.preventDefault()}
            onClick={toggleRoom}
          >
            {roomy ? <Minimize2 size={12} /> : <Maximize2 size={12} />}
          </button>
        </div>
        {finding && <FindingNote finding={finding} />}
      </div>
    </div>
  );
}
