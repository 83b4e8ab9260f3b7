import type { ReactNode } from 'react';
import { Row } from '../ui/row.tsx';
import { Section } from '../ui/section.tsx';
import { TextField } from '../ui/text-field.tsx';

interface IdSectionProps {
  readonly id: string | undefined;
  readonly onChange: (id: string | undefined) => void;
}

export function IdSection({ id, onChange }: IdSectionProps): ReactNode {
  return (
    <Section title="In the library file">
      <Row label="Id">
        <TextField
          label="Id"
          value={id ?? ''}
          placeholder="None"
          onChange={(text) => onChange(text.trim() || undefined)}
        />
      </Row>
    </Section>
  );
}
