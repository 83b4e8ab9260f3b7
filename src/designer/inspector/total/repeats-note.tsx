import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { ElementOf } from '../../../model/element.ts';
import { startsWith } from '../../../model/paths.ts';
import { scopeAt } from '../../formula/scopes.ts';
import { currentReport, documentStore } from '../../state/document.ts';
import { previewStore, problemsIn } from '../../state/preview.ts';
import { Button } from '../../ui/button.tsx';
import { Checkbox } from '../../ui/checkbox.tsx';
import { type Chosen, editChosen, setChosen } from '../chosen.ts';
import { countingOnce } from './repeats.ts';
import styles from './repeats-note.module.css';

/** The warning that a join inflates one of the element's totals, with its cures. */
export function RepeatsNote({
  chosen,
}: {
  readonly chosen: Chosen<ElementOf<'field' | 'text' | 'chart' | 'crosstab'>>;
}): ReactNode {
  const { path, element } = chosen;
  const groups = useStore(documentStore, (state) => currentReport(state)?.groups) ?? [];
  const warning = useStore(previewStore, (state) =>
    problemsIn(state).find((problem) => startsWith(problem.path ?? [], path) && problem.remedy?.kind === 'repeats'),
  );
  const allow = (allowed: boolean): void => setChosen('Allow repeats', [chosen], 'allowRepeats', allowed);
  if (element.allowRepeats) return <Checkbox label="Allow rows that a join repeats" isSelected onChange={allow} />;

  if (warning?.remedy?.kind !== 'repeats') return null;
  const repeats = warning.remedy;
  const here = scopeAt({ groups }, path);
  const cure = (key: string): string | undefined => {
    if (element.type === 'field') return countingOnce(element.value, 'expression', key, here);
    return element.type === 'text' ? countingOnce(element.text, 'template', key, here) : undefined;
  };
  const cured = repeats.key && cure(repeats.key);
  const write = (text: string): void =>
    editChosen('Count each row once', [chosen], (drafted) => {
      if (drafted.type === 'field') drafted.value = text;
      if (drafted.type === 'text') drafted.text = text;
    });
  return (
    <div role="status" className={styles.note}>
      <p>{cured ? repeats.cause : warning.message}</p>
      {cured && <Button onPress={() => write(cured)}>Count each row once</Button>}
      <Button onPress={() => allow(true)}>Allow the repeats</Button>
    </div>
  );
}
