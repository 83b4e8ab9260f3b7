import { Ellipsis, Pencil, Plus, RefreshCw, Trash2, Unlink } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import {
  deleteNamedStyle,
  detachNamedStyle,
  renameNamedStyle,
  saveNamedStyle,
  updateNamedStyle,
} from '../../../model/edits/named-styles.ts';
import type { Styled } from '../../../model/edits/style.ts';
import type { Library } from '../../../model/library.ts';
import { sameName } from '../../../model/names.ts';
import type { Path } from '../../../model/paths.ts';
import type { Report } from '../../../model/report.ts';
import { valueAt } from '../../../model/schema-walk.ts';
import { editReport } from '../../state/document.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu.tsx';
import { Row } from '../../ui/row.tsx';
import { Section } from '../../ui/section.tsx';
import { sharedValue } from '../shared-value.ts';
import { NamedStylePicker } from './named-style-picker.tsx';
import { StyleNameDialog } from './style-name-dialog.tsx';
import type { StyleTarget } from './style-target.ts';
import { useNamedStyles } from './use-named-styles.ts';

interface NamedStyleSectionProps {
  readonly report: Report;
  /** Of some elements or a line. The empty path is the report itself. */
  readonly paths: readonly Path[];
}

export function NamedStyleSection({ report, paths }: NamedStyleSectionProps): ReactNode {
  const named = useNamedStyles();
  const [naming, setNaming] = useState<'new' | 'current'>();
  const owners = ownersAt(report, paths);
  const written = sharedValue(owners, ({ style }) => style?.base);
  const current = Object.keys(named).find((name) => sameName(name, written ?? ''));
  const styleInCommon = sharedValue(owners, ({ style }) => keysText(style));
  const hasOwnKeys = Object.keys(owners[0]?.style ?? {}).some((key) => key !== 'base');

  const edit = (label: string, change: (library: Library, drafted: Styled[]) => void): void =>
    editReport(label, (draft, library) => change(library, ownersAt(draft, paths)));
  const target: StyleTarget = {
    owners: owners.map(({ style }) => ({ own: style, outer: [] })),
    edit: (label, change) => edit(label, (_, drafted) => drafted.forEach(change)),
  };
  const save = (name: string): void => edit('Save style', (library, drafted) => saveNamedStyle(library, name, drafted));
  const saving = { label: 'Save as a new style…', icon: Plus, isDisabled: styleInCommon === undefined };

  return (
    <Section title="Named style">
      <Row>
        <NamedStylePicker target={target} />
        {current === undefined ? (
          <IconButton {...saving} onPress={() => setNaming('new')} />
        ) : (
          <Menu trigger={<IconButton label="Style actions" icon={Ellipsis} />} placement="bottom end">
            <MenuItem
              label="Update from the selection"
              icon={RefreshCw}
              isDisabled={!hasOwnKeys || styleInCommon === undefined}
              onAction={() => edit('Update style', updateNamedStyle)}
            />
            <MenuItem {...saving} onAction={() => setNaming('new')} />
            <MenuItem
              label="Detach"
              icon={Unlink}
              onAction={() => target.edit('Detach style', (owner) => detachNamedStyle(owner, named))}
            />
            <MenuSeparator />
            <MenuItem label="Rename…" icon={Pencil} onAction={() => setNaming('current')} />
            <MenuItem
              label="Delete, and detach all uses"
              icon={Trash2}
              onAction={() => edit('Delete style', (library) => deleteNamedStyle(library, current))}
            />
          </Menu>
        )}
      </Row>
      {naming === 'new' && <StyleNameDialog onName={save} onClose={() => setNaming(undefined)} />}
      {naming === 'current' && current !== undefined && (
        <StyleNameDialog
          current={current}
          onName={(name) => edit('Rename style', (library) => renameNamedStyle(library, current, name))}
          onClose={() => setNaming(undefined)}
        />
      )}
    </Section>
  );
}

function ownersAt(report: Report, paths: readonly Path[]): Styled[] {
  return paths.flatMap((path) => (valueAt(report, path) as Styled | undefined) ?? []);
}

/** The same for styles that differ only in the order of their keys. */
function keysText(style: Styled['style']): string {
  return JSON.stringify(Object.entries(style ?? {}).sort(([a], [b]) => a.localeCompare(b)));
}
