import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from 'react';
import { useStore } from 'zustand';
import { removeElements } from '../../model/edits/elements.ts';
import type { ElementOf } from '../../model/element.ts';
import { unfoldKnownStyle } from '../../model/named-styles.ts';
import { type ElementPath, elementAt } from '../../model/paths.ts';
import { resolveStyle } from '../../model/style.ts';
import { ExpressionField } from '../formula/expression-field.tsx';
import { currentReport, documentStore, editReport } from '../state/document.ts';
import { REPORT_SELECTION } from '../state/selection.ts';
import { clamp } from './geometry/coordinates.ts';
import type { Placed } from './geometry/sheet.ts';
import styles from './in-place-editor.module.css';
import type { Viewport } from './use-viewport.ts';

const EXPRESSION_PIXELS = 300;
const SMALLEST_TYPE_PIXELS = 11;

interface InPlaceEditorProps {
  readonly placed: Placed;
  readonly viewport: Viewport;
  readonly onEnd: () => void;
}

/** Lies over a text or a field, with all that it says selected. */
export function InPlaceEditor({ placed, viewport, onEnd }: InPlaceEditorProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = frame.current?.querySelector('textarea');
    box?.focus();
    box?.select();
  }, []);

  const { element, path, box } = placed;
  const { origin, scale, scroll } = viewport;
  const left = origin.x + box.x * scale;
  const top = origin.y + box.y * scale;
  if (element.type === 'text') {
    return (
      <div ref={frame} className={styles.text} style={{ left, top }}>
        <TextBox placed={placed} element={element} scale={scale} onEnd={onEnd} />
      </div>
    );
  }
  if (element.type !== 'field') return null;
  const width = Math.min(Math.max(EXPRESSION_PIXELS, box.width * scale), viewport.width);
  const leftInView = clamp(left, scroll.x, scroll.x + viewport.width - width);
  return (
    <div ref={frame} className={styles.expression} style={{ left: leftInView, top, width }}>
      <ExpressionField
        label="Expression in place"
        value={element.value}
        path={[...path, 'value']}
        onChange={(value) => setValue(path, value)}
        onEnd={onEnd}
      />
    </div>
  );
}

interface TextBoxProps {
  readonly placed: Placed;
  readonly element: ElementOf<'text'>;
  readonly scale: number;
  readonly onEnd: () => void;
}

function TextBox({ placed: { path, row, box }, element, scale, onEnd }: TextBoxProps): ReactNode {
  const named = useStore(documentStore, (state) => state.library.styles);
  const reportStyle = useStore(documentStore, (state) => currentReport(state)?.style);
  const outer = [reportStyle, row.line?.style].map((style) => unfoldKnownStyle(style, named));
  const style = resolveStyle(outer, unfoldKnownStyle(element.style, named));
  // Ending moves the focus, which would end it again.
  const hasEnded = useRef(false);

  const end = (text: string): void => {
    if (hasEnded.current) return;
    hasEnded.current = true;
    if (text !== element.text) setText(path, text);
    onEnd();
  };

  const onKeyDown = (event: KeyboardEvent<HTMLTextAreaElement>): void => {
    const keeps = event.key === 'Enter' && !event.shiftKey;
    if (event.nativeEvent.isComposing || (!keeps && event.key !== 'Escape')) return;
    event.preventDefault();
    end(keeps ? event.currentTarget.value : element.text);
  };

  return (
    <textarea
      aria-label="Text in place"
      defaultValue={element.text}
      style={{
        minWidth: box.width * scale,
        minHeight: box.height * scale,
        paddingInline: style.padding * scale,
        fontSize: Math.max(SMALLEST_TYPE_PIXELS, style.size * scale),
        fontWeight: style.bold ? 700 : 400,
        fontStyle: style.italic ? 'italic' : 'normal',
        textAlign: style.align === 'right' || style.align === 'center' ? style.align : 'left',
      }}
      onKeyDown={onKeyDown}
      onBlur={(event) => end(event.currentTarget.value)}
    />
  );
}

function setValue(path: ElementPath, value: string): void {
  editReport('Edit value', (report) => {
    const element = elementAt(report, path);
    if (element?.type === 'field') element.value = value;
  });
}

/** An emptied text could not be seen, so it goes. */
function setText(path: ElementPath, text: string): void {
  editReport('Edit text', (report) => {
    const element = elementAt(report, path);
    if (element?.type !== 'text') return undefined;
    element.text = text;
    if (text !== '') return undefined;
    removeElements(report, [path]);
    return REPORT_SELECTION;
  });
}
