import type { ReactNode } from 'react';
import type { ElementType } from '../../model/element.ts';
import type { ElementPath } from '../../model/paths.ts';
import type { Report } from '../../model/report.ts';
import { Section } from '../ui/section.tsx';
import { type Chosen, chosenAt, chosenOfType, setChosen } from './chosen.ts';
import { ELEMENT_CONTROLS, type ElementControls, type StyleAspect } from './element-controls.ts';
import { FrameSection } from './frame-section.tsx';
import { IdSection } from './id-section.tsx';
import { PageTotalsSection } from './page-totals-section.tsx';
import { PrintingSection } from './printing-section.tsx';
import { ReachSection } from './reach-section.tsx';
import { sharedValue } from './shared-value.ts';
import { BackgroundRow, BorderRows, PaddingRow, RotationRow } from './style/box-rows.tsx';
import { LetteringRows } from './style/lettering-rows.tsx';
import { NamedStyleSection } from './style/named-style-section.tsx';
import { RulesSection } from './style/rules-section.tsx';
import { type StyleTarget, styleTargetOf } from './style/style-target.ts';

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
  const all = styleTargetOf(report, chosen);
  const lettered = having('lettering');
  const padded = having('padding');
  const filled = having('background');
  return (
    <>
      {type && contentOf(type, chosen)}
      <FrameSection chosen={chosen} />
      <ReachSection report={report} chosen={chosen} />
      <NamedStyleSection report={report} paths={paths} />
      {lettered && (
        <Section title="Lettering">
          <LetteringRows target={lettered} />
        </Section>
      )}
      <Section title={filled ? 'Box' : 'Stroke'}>
        {filled && <BackgroundRow target={filled} />}
        <BorderRows target={all} isStroke={!filled} />
        {padded && <PaddingRow target={padded} />}
        <RotationRow target={all} />
      </Section>
      <RulesSection report={report} paths={paths} />
      <PrintingSection report={report} chosen={chosen} />
      <PageTotalsSection report={report} paths={paths} />
      {chosen.length === 1 && (
        <IdSection id={chosen[0]?.element.id} onChange={(id) => setChosen('Change id', chosen, 'id', id)} />
      )}
    </>
  );
}

function contentOf<Type extends ElementType>(type: Type, chosen: readonly Chosen[]): ReactNode {
  const { Content }: ElementControls<Type> = ELEMENT_CONTROLS[type];
  const [first, ...others] = chosenOfType(chosen, type);
  return Content && first && <Content chosen={[first, ...others]} />;
}
