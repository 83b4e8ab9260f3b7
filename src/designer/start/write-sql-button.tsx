import { Code } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Parameter } from '../../model/parameter.ts';
import { SqlDialog } from '../data/sql/sql-dialog.tsx';
import { startSqlReport } from '../library/report-actions.ts';
import { Button } from '../ui/button.tsx';

const NO_PARAMETERS: readonly Parameter[] = [];

export function WriteSqlButton({ database }: { readonly database?: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const [sql, setSql] = useState('');
  return (
    <>
      <Button icon={Code} onPress={() => setOpen(true)}>
        Write SQL
      </Button>
      {isOpen && (
        <SqlDialog
          sql={sql}
          database={database}
          parameters={NO_PARAMETERS}
          action="Start report"
          onType={setSql}
          onApply={(parameters) => startSqlReport(sql, database, parameters)}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
