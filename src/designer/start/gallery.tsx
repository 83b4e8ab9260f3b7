import { type ReactNode, useId } from 'react';
import { openSampleReport } from '../library/open-sample.ts';
import { attempt } from '../state/notices.ts';
import styles from './gallery.module.css';
import { SAMPLE_REPORTS } from './sample-reports.ts';

export function Gallery(): ReactNode {
  const headingId = useId();
  return (
    <section aria-labelledby={headingId} className={styles.gallery}>
      <header className={styles.introduction}>
        <h2 id={headingId}>Start from a sample</h2>
        <p>Finished reports on the sample database. Open one to see how it is made, and change what you like.</p>
      </header>
      {SAMPLE_REPORTS.map(({ name, shows, thumbnail }) => (
        <button key={name} type="button" className={styles.card} onClick={() => attempt(() => openSampleReport(name))}>
          <img src={`samples/${thumbnail}`} srcSet={`samples/2x-${thumbnail} 2x`} alt="" draggable={false} />
          <b>{name}</b>
          <span>{shows}</span>
        </button>
      ))}
    </section>
  );
}
