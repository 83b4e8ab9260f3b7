import { Fragment, type ReactNode, useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Popover } from '../../ui/popover.tsx';
import { TextField } from '../../ui/text-field.tsx';
import styles from './dictionary.module.css';

interface Props {
  readonly column: string;
  readonly labels: Readonly<Record<string, string>>;
  /** Some that the data holds. */
  readonly codes: readonly string[];
  readonly onChange: (labels: Record<string, string>) => void;
}

export function ValueLabels({ column, labels, codes, onChange }: Props): ReactNode {
  const [added, setAdded] = useState<readonly string[]>([]);
  const known = new Map(Object.entries(labels));
  const setLabel = (code: string, label: string): void => {
    const entries = [...new Map(known).set(code, label)];
    onChange(Object.fromEntries(entries.filter(([, text]) => text !== '')));
  };
  const trigger = (
    <Button variant="quiet" aria-label={`Value labels of ${column}`}>
      {known.size === 0 ? 'Add…' : `${known.size} set`}
    </Button>
  );
  return (
    <Popover label={`Value labels of ${column}`} trigger={trigger}>
      <p className={styles.note}>Write what each code stands for. LABEL prints it.</p>
      <div className={styles.codes}>
        {[...new Set([...codes, ...added, ...known.keys()])].map((code) => (
          <Fragment key={code}>
            <span title={code}>{code}</span>
            <TextField label={`Label for ${code}`} value={known.get(code)} onChange={(text) => setLabel(code, text)} />
          </Fragment>
        ))}
      </div>
      <TextField
        label="Another code"
        value=""
        placeholder="Type another code, then press Enter"
        onChange={(code) => setAdded([...added, code])}
      />
    </Popover>
  );
}
