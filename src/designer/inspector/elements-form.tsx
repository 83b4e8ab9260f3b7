import type { ReactNode } from 'react';
import type { ElementOf, ElementType } from '../../model/element.ts';
import type { ElementPath } from '../../model/paths.ts';
import type { Report } from '../../model/report.ts';
import { Section } from '../ui/section.tsx';
import { type Chosen, chosenAt, editChosen, setChosen } from './chosen.ts';
import { ELEMENT_CONTROLS, type ElementControls, type StyleAspect } from './element-controls.ts';
import { FrameSection } from './frame-section.tsx';
import { IdSection } from './id-section.tsx';
import { sharedValue } from './shared-value.ts';
import { BackgroundRow, BorderRows, PaddingRow } from './style/box-rows.tsx';
import { LetteringRows } from './style/lettering-rows.tsx';
import type { StyleTarget } from './style/style-target.ts';

interface ElementsFormProps {
  readonly report: Report;
  readonly paths: readonly ElementPath[];
}

export function ElementsForm({ report, paths }: ElementsFormProps): ReactNode {
  const chosen = chosenAt(report, paths);
  const type = sharedValue(chosen, ({ element }) => element.type);
  const having = (aspect: StyleAspect): StyleTarget | undefined => {
    const concerned = chosen.filter(({ element }) => ELEMENT_CONTROLS[element.type].aspects.includes(aspect));
    return concerned.length > 0 ? styleTargetOf(report, concerned) : undefined;
  };
  const lettered = having('lettering');
  const padded = having('padding');
  const filled = having('background');
  return (
    <>
      {type && contentOf(type, chosen)}
      <FrameSection chosen={chosen} />
      {lettered && (
        <Section title="Lettering">
          <LetteringRows target={lettered} />
        </Section>
      )}
      <Section title={filled ? 'Box' : 'Stroke'}>
        {filled && <BackgroundRow target={filled} />}
        <BorderRows target={styleTargetOf(report, chosen)} />
        {padded && <PaddingRow target={padded} />}
      </Section>
      {chosen.length === 1 && (
        <IdSection id={chosen[0]?.element.id} onChange={(id) => setChosen('Change id', chosen, 'id', id)} />
      )}
    </>
  );
}

function contentOf<Type extends ElementType>(type: Type, chosen: readonly Chosen[]): ReactNode {
  const { Content }: ElementControls<Type> = ELEMENT_CONTROLS[type];
  const [first, ...others] = chosen.filter((each): each is Chosen<ElementOf<Type>> => each.element.type === type);
  return Content && first && <Content chosen={[first, ...others]} />;
}

function styleTargetOf(report: Report, chosen: readonly Chosen[]): StyleTarget {
  return {
    owners: chosen.map(({ element, line }) => ({
      own: element.style,
      outer: [report.style, line.style],
      outlined: ELEMENT_CONTROLS[element.type].outlined,
    })),
    edit: (label, change) => editChosen(label, chosen, change),
  };
}
