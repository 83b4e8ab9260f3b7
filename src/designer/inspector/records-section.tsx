import type { ReactNode } from 'react';
import type { Report } from '../../model/report.ts';
import { editReport } from '../state/document.ts';
import { Checkbox } from '../ui/checkbox.tsx';
import type { Option } from '../ui/option.ts';
import { Row } from '../ui/row.tsx';
import { Section } from '../ui/section.tsx';
import { Select } from '../ui/select.tsx';
import { LimitRow } from './limit-row.tsx';

const LOCALES = `cs-CZ da-DK de-AT de-CH de-DE el-GR en-AU en-CA en-GB en-IE en-IN en-NZ en-US en-ZA es-ES es-MX fi-FI
  fr-BE fr-CA fr-CH fr-FR hu-HU id-ID it-IT nb-NO nl-BE nl-NL pl-PL pt-BR pt-PT ro-RO ru-RU sk-SK sv-SE tr-TR
  uk-UA`.split(/\s+/);

const LANGUAGES = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });

export function RecordsSection({ report }: { readonly report: Report }): ReactNode {
  const setLocale = (locale: string): void =>
    editReport('Change locale', (drafted) => {
      drafted.locale = locale;
    });
  const setCaseSensitive = (caseSensitive: boolean): void =>
    editReport('Change letter case', (drafted) => {
      drafted.caseSensitive = caseSensitive;
    });
  return (
    <Section title="Records">
      <LimitRow noun="records" limit={report.limit} edit={editReport} />
      <Row label="Locale">
        <Select label="Locale" options={localeOptions(report.locale)} value={report.locale} onChange={setLocale} />
      </Row>
      <Checkbox label="Letter case matters" isSelected={report.caseSensitive} onChange={setCaseSensitive} />
    </Section>
  );
}

/** A library file may name any locale, so the report's own is always among them. */
function localeOptions(current: string): Option[] {
  return [...new Set([current, ...LOCALES])]
    .map((tag) => ({ value: tag, label: LANGUAGES.of(new Intl.Locale(tag).baseName) ?? tag, detail: tag }))
    .sort((a, b) => a.label.localeCompare(b.label));
}
