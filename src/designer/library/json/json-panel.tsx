import { CircleAlert, CircleCheck } from 'lucide-react';
import { editor, type IRange, MarkerSeverity } from 'monaco-editor/editor';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import monaco from '../../formula/monaco-editor.module.css';
import { fontOf, OPTIONS } from '../../formula/monaco-editor.tsx';
import { rangeOf } from '../../formula/monaco-language.ts';
import { Button } from '../../ui/button.tsx';
import { bindToReport, discardText } from './json-binding.ts';
import { colouring, LANGUAGE, registerReportJson } from './json-language.ts';
import styles from './json-panel.module.css';

registerReportJson();

const CODE_OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  ...OPTIONS,
  ariaLabel: 'Report JSON',
  lineNumbers: 'on',
  lineDecorationsWidth: 12,
  wrappingStrategy: 'simple',
  wrappingIndent: 'deepIndent',
  padding: { top: 8, bottom: 8 },
  scrollbar: { verticalScrollbarSize: 8, useShadows: false },
};

type Marker = IRange & { readonly message: string; readonly severity: MarkerSeverity };

export function JsonPanel(): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const opened = useRef<editor.ICodeEditor>(undefined);
  const [fault, setFault] = useState<Marker>();
  useEffect(() => {
    if (!host.current) return;
    const model = editor.createModel('', LANGUAGE);
    model.updateOptions({ tabSize: 2, indentSize: 2 });
    const box = editor.create(host.current, { ...CODE_OPTIONS, ...fontOf(host.current), model });
    opened.current = box;
    const colours = box.createDecorationsCollection();
    const unbind = bindToReport(box, (faults) => {
      const markers = faults.map(({ message, span }) => ({
        ...rangeOf(model, span),
        message,
        severity: MarkerSeverity.Error,
      }));
      editor.setModelMarkers(model, LANGUAGE, markers);
      colours.set(colouring(model));
      setFault(markers[0]);
    });
    return () => {
      unbind();
      box.dispose();
      model.dispose();
    };
  }, []);

  const goTo = (range: IRange): void => {
    opened.current?.setSelection(range);
    opened.current?.revealRangeInCenter(range);
    opened.current?.focus();
  };
  return (
    <section aria-label="JSON" className={styles.panel}>
      <div ref={host} className={`${monaco.editor} ${styles.text}`} />
      <p role="status" className={styles.verdict}>
        {fault ? (
          <>
            <button className={styles.fault} type="button" onClick={() => goTo(fault)}>
              <CircleAlert size={14} />
              Line {fault.startLineNumber}: {fault.message}
            </button>
            <Button onPress={discardText}>Discard this text</Button>
          </>
        ) : (
          <>
            <CircleCheck size={14} />
            The report follows this text.
          </>
        )}
      </p>
    </section>
  );
}
