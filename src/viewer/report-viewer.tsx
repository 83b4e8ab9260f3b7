import { type CSSProperties, type ReactNode, useEffect, useMemo, useState } from 'react';
import type { ReportRun } from '../api/report-run.ts';
import { problemText } from '../model/problem.ts';
import { PageViewer } from './page-viewer.tsx';
import { PreviewRun, type RunProgress } from './preview-run.ts';

export interface ReportViewerProps {
  readonly run: ReportRun;
  readonly className?: string;
  readonly style?: CSSProperties;
}

interface Shown {
  readonly preview: PreviewRun;
  readonly progress: RunProgress;
}

const PROGRESS_MILLISECONDS = 150;
const FILLING: CSSProperties = { display: 'flex', flexDirection: 'column', height: '100%' };

/** A run's pages, with zoom, search and an outline of groups. It fills its parent. */
export function ReportViewer({ run, className, style }: ReportViewerProps): ReactNode {
  const shown = useShown(run);
  const errors = shown?.progress.problems.filter(({ severity }) => severity === 'error') ?? [];
  return (
    <div className={className} style={{ ...FILLING, ...style }}>
      {errors.length > 0 && <p role="alert">{errors.map(problemText).join(' ')}</p>}
      {shown && shown.progress.pagesKnown > 0 && <Pages {...shown} />}
    </div>
  );
}

function Pages({ preview, progress: { pagesKnown, finished, pageSize } }: Shown): ReactNode {
  // Pages are drawn again once their count is final.
  const sources = useMemo(
    () => ({
      getSheet: async (index: number) => (await preview.draw(index))?.sheet,
      searchPages: (query: string, from: number) => preview.search(query, from),
      getBookmarks: (from: number) => preview.bookmarks(from),
    }),
    [preview, finished],
  );
  return <PageViewer pageCount={pagesKnown} counting={!finished} pageSize={pageSize} {...sources} />;
}

function useShown(run: ReportRun): Shown | undefined {
  const [shown, setShown] = useState<Shown>();
  useEffect(() => {
    const preview = new PreviewRun(run.source);
    let isCurrent = true;
    const follow = async (): Promise<void> => {
      const progress = await preview.progressWithin(PROGRESS_MILLISECONDS);
      if (!isCurrent) return;
      setShown({ preview, progress });
      if (!progress.proofed) void follow();
    };
    void follow();
    return () => {
      isCurrent = false;
      preview.cancel();
    };
  }, [run]);
  return shown;
}
