import { Check, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { addPageTotal, hasPageTotal, PAGE_TOTALS, type PageTotalKind } from '../../model/edits/page-totals.ts';
import type { ElementOf } from '../../model/element.ts';
import { type ElementPath, elementAt } from '../../model/paths.ts';
import type { Report } from '../../model/report.ts';
import { useOutline } from '../data/use-outline.ts';
import { useExamination } from '../formula/use-examination.ts';
import { documentStore, editReport } from '../state/document.ts';
import { Button } from '../ui/button.tsx';
import { Section } from '../ui/section.tsx';
import { inheritedMask } from './content/inherited-mask.ts';

const KINDS = Object.keys(PAGE_TOTALS) as PageTotalKind[];

interface PageTotalsSectionProps {
  readonly report: Report;
  readonly paths: readonly ElementPath[];
}

/** Shows for one number field of the record band. */
export function PageTotalsSection({ report, paths: [path, ...others] }: PageTotalsSectionProps): ReactNode {
  if (path?.[1] !== 'record' || others.length > 0) return null;
  const field = elementAt(report, path);
  return field?.type === 'field' && <PageTotalButtons report={report} path={path} field={field} />;
}

interface PageTotalButtonsProps {
  readonly report: Report;
  readonly path: ElementPath;
  readonly field: ElementOf<'field'>;
}

function PageTotalButtons({ report, path, field }: PageTotalButtonsProps): ReactNode {
  const outline = useOutline();
  const examined = useExamination([...path, 'value'], field.value);
  // Not every number can be summed: a total or a page number cannot.
  const summed = useExamination([...path, 'value'], `SUM(${field.value})`);
  if (examined?.type !== 'number' || !summed || summed.problem) return null;
  const add = (kind: PageTotalKind): void =>
    editReport(`Add ${PAGE_TOTALS[kind].label.toLowerCase()}`, (draft) => {
      const format = field.format ?? inheritedMask(field.value, outline, documentStore.getState().library.dictionary);
      addPageTotal(draft, kind, { ...field, format });
    });
  return (
    <Section title="Totals by page">
      {KINDS.map((kind) => {
        const isThere = hasPageTotal(report, kind, field.value);
        return (
          <Button key={kind} icon={isThere ? Check : Plus} isDisabled={isThere} onPress={() => add(kind)}>
            {PAGE_TOTALS[kind].label}
          </Button>
        );
      })}
    </Section>
  );
}
