import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from 'react-aria-components';
import { type Problem, problemText } from '../../model/problem.ts';
import { problemsIn } from '../state/preview.ts';
import { Popover } from '../ui/popover.tsx';
import { engine } from '../worker/client.ts';
import { counted } from './counted.ts';
import { goTo } from './go-to.ts';
import styles from './status.module.css';
import { usePreview } from './use-preview.ts';

const SEVERITY_ICONS = { error: CircleAlert, warning: TriangleAlert } as const;

export function RunStatus(): ReactNode {
  const preview = usePreview();
  const { shown, exportPercent } = preview;
  const problems = problemsIn(preview);
  return (
    <div className={styles.status}>
      <section aria-label="Problems" className={styles.problems}>
        {problems.length > 0 && <Problems problems={problems} />}
        {problems.length === 0 && shown && (
          <span className={styles.item}>
            <CircleCheck size={13} /> No problems
          </span>
        )}
      </section>
      {shown && <span>{counted(shown.recordCount, 'record')}</span>}
      {shown && (
        <span>{shown.finished ? counted(shown.pageCount, 'page') : `${counted(shown.pagesKnown, 'page')} so far`}</span>
      )}
      {exportPercent !== undefined && (
        <span className={styles.item}>
          Writing PDF
          <progress aria-label="Writing PDF" max={100} value={exportPercent} />
          <Button className={styles.button} onPress={() => engine.cancelExport()}>
            Cancel
          </Button>
        </span>
      )}
    </div>
  );
}

function Problems({ problems }: { readonly problems: readonly Problem[] }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const severity = problems.some((problem) => problem.severity === 'error') ? 'error' : 'warning';
  const trigger = (
    <Button className={styles.button}>
      <SeverityIcon severity={severity} />
      {counted(problems.length, 'problem')}
      <span className={styles.first}>{problems[0]?.message}</span>
    </Button>
  );
  const visit = ({ path }: Problem): void => {
    setOpen(false);
    if (path) goTo(path);
  };
  return (
    <Popover label="Problems" trigger={trigger} placement="top start" isOpen={isOpen} onOpenChange={setOpen}>
      <ul className={styles.list}>
        {problems.map((problem) => (
          <li key={problemText(problem)}>
            <Button className={styles.problem} isDisabled={!problem.path} onPress={() => visit(problem)}>
              <SeverityIcon severity={problem.severity} />
              <span>
                {problem.message}
                <small>
                  {[problem.place, problem.count && counted(problem.count, 'time')].filter(Boolean).join(' · ')}
                </small>
              </span>
            </Button>
          </li>
        ))}
      </ul>
    </Popover>
  );
}

function SeverityIcon({ severity }: Pick<Problem, 'severity'>): ReactNode {
  const Icon = SEVERITY_ICONS[severity];
  return <Icon size={13} role="img" aria-label={severity} className={styles[severity]} />;
}
