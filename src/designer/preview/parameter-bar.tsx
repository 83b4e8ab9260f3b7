import { UserRoundCog } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import { usedParameters } from '../../engine/formula/references/used-parameters.ts';
import { AnswerField } from '../data/parameters/answer-field.tsx';
import { documentStore } from '../state/document.ts';
import { runOptionsStore, setAnswer } from '../state/run-options.ts';
import { IconButton } from '../ui/icon-button.tsx';
import { NumberField } from '../ui/number-field.tsx';
import { Popover } from '../ui/popover.tsx';
import { Row } from '../ui/row.tsx';
import { ValueField } from '../ui/value-field.tsx';
import styles from './parameter-bar.module.css';

export function ParameterBar(): ReactNode {
  const parameters = useStore(
    documentStore,
    useShallow(({ library, reportIndex }) => usedParameters(library, reportIndex)),
  );
  const answers = useStore(runOptionsStore, (state) => state.answers);
  if (parameters.length === 0) return null;
  return (
    <fieldset aria-label="Parameters" className={styles.bar}>
      {parameters.map((parameter) => {
        const label = parameter.label ?? parameter.name;
        return (
          <div key={parameter.name} className={styles.parameter}>
            <span>{label}</span>
            <AnswerField
              label={label}
              placeholder={parameter.default === undefined ? 'Required' : 'No value'}
              parameter={parameter}
              answer={answers?.[parameter.name] ?? parameter.default}
              onChange={(answer) => setAnswer(parameter.name, answer)}
            />
          </div>
        );
      })}
    </fieldset>
  );
}

/** Tries the report on another day, or at another access level. */
export function PreviewAs(): ReactNode {
  const { today = '', accessLevel } = useStore(runOptionsStore);
  return (
    <Popover label="Preview as" placement="top end" trigger={<IconButton label="Preview as" icon={UserRoundCog} />}>
      <Row label="Today">
        <ValueField
          label="Today"
          type="date"
          value={today}
          onChange={(day) => runOptionsStore.setState({ today: day || undefined })}
        />
      </Row>
      <Row label="Access level">
        <NumberField
          label="Access level"
          placeholder="Unrestricted"
          minValue={0}
          value={accessLevel}
          onChange={(level) => runOptionsStore.setState({ accessLevel: level })}
          onClear={() => runOptionsStore.setState({ accessLevel: undefined })}
        />
      </Row>
    </Popover>
  );
}
