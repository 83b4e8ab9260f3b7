import { CircleAlert, Info, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { type Problem, problemText } from '../../model/problem.ts';
import { dismissNotice, noticeStore } from '../state/notices.ts';
import { IconButton } from '../ui/icon-button.tsx';
import styles from './notices.module.css';

export function Notices(): ReactNode {
  const { notices } = useStore(noticeStore);
  return (
    <div className={styles.notices} aria-live="polite" data-react-aria-top-layer>
      {notices.map(({ id, content }) => (
        <div key={id} className={styles.notice}>
          {typeof content === 'string' ? <News text={content} /> : <Problems problems={content} />}
          <IconButton label="Dismiss" icon={X} onPress={() => dismissNotice(id)} />
        </div>
      ))}
    </div>
  );
}

function News({ text }: { readonly text: string }): ReactNode {
  return (
    <>
      <Info size={16} className={styles.news} />
      <p className={styles.text}>{text}</p>
    </>
  );
}

function Problems({ problems }: { readonly problems: readonly Problem[] }): ReactNode {
  const texts = new Set(problems.map(problemText));
  return (
    <>
      <CircleAlert size={16} className={styles.problem} />
      <div role="alert" className={styles.text}>
        {[...texts].map((text) => (
          <p key={text}>{text}</p>
        ))}
      </div>
    </>
  );
}
