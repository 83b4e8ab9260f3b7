import { CircleAlert, CirclePause, Database, FileText, MessageCircleQuestion } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Problem } from '../../model/problem.ts';
import { dataStore } from '../state/data.ts';
import { currentReport, documentStore } from '../state/document.ts';
import { runAgain, workStore } from '../state/work.ts';
import { Button } from '../ui/button.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { goTo } from './go-to.ts';
import { Pages } from './pages.tsx';
import { ParameterBar } from './parameter-bar.tsx';
import styles from './preview-panel.module.css';
import { usePreview } from './use-preview.ts';

export function PreviewPanel(): ReactNode {
  const { shown, errors, updating } = usePreview();
  const error = errors.find(({ remedy }) => remedy?.kind !== 'answer');
  const awaited = errors.flatMap(({ remedy }) => (remedy?.kind === 'answer' ? `“${remedy.label}”` : []));
  return (
    <section aria-label="Preview" aria-busy={updating || shown?.finished === false} className={styles.panel}>
      <ParameterBar />
      <div className={styles.pages}>
        {shown && awaited.length === 0 ? <Pages run={shown} /> : <NoPages error={error} awaited={awaited} />}
      </div>
      {shown && error && (
        <div role="status" className={styles.stale}>
          <CircleAlert size={16} />
          <p>
            <strong>Showing the last good pages.</strong> {error.message}
          </p>
          <ShowPlace problem={error} />
        </div>
      )}
    </section>
  );
}

interface NoPagesProps {
  readonly error: Problem | undefined;
  /** The parameters that still need a value. */
  readonly awaited: readonly string[];
}

function NoPages({ error, awaited }: NoPagesProps): ReactNode {
  const hasData = useStore(dataStore, (state) => state.catalogs.length > 0);
  const source = useStore(documentStore, (state) => currentReport(state)?.source);
  const halt = useStore(workStore, (state) => state.halt);
  const isSilent = useStore(workStore, (state) => state.silentSeconds > 0);
  if (!source) {
    return (
      <EmptyState icon={FileText} title="No report yet">
        Pick a table to start one.
      </EmptyState>
    );
  }
  if (!hasData) {
    return (
      <EmptyState icon={Database} title="No data is open">
        Open the data file {source.table && `with the table “${source.table}”`} to see the pages.
      </EmptyState>
    );
  }
  if (halt) {
    const title = halt.cause === 'cancelled' ? 'Cancelled' : 'The engine stopped unexpectedly';
    return (
      <EmptyState icon={CirclePause} title={title} action={<Button onPress={runAgain}>Run again</Button>}>
        The report also runs when you edit it.
      </EmptyState>
    );
  }
  if (awaited.length > 0 && !isSilent) {
    return (
      <EmptyState icon={MessageCircleQuestion} title="This report has a question">
        Fill in {new Intl.ListFormat('en').format(awaited)} above to see the pages.
      </EmptyState>
    );
  }
  if (!error || isSilent) return <EmptyState icon={FileText} title="Reading the records…" />;
  return (
    <EmptyState icon={CircleAlert} title="This report cannot run yet" action={<ShowPlace problem={error} />}>
      {error.message}
    </EmptyState>
  );
}

function ShowPlace({ problem: { path } }: { readonly problem: Problem }): ReactNode {
  return path && <Button onPress={() => goTo(path)}>Show</Button>;
}
