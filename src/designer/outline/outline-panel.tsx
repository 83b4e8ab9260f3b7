import { ChevronRight, Lock } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { Button, Collection, type Key, Tree, TreeItem, TreeItemContent } from 'react-aria-components';
import { useStore } from 'zustand';
import { focusRegion } from '../commands/regions.ts';
import { currentReport, documentStore, select } from '../state/document.ts';
import { flattened, idsOf, type OutlineNode, outlineOf, selectionFrom } from './nodes.ts';
import styles from './outline-panel.module.css';

export function OutlinePanel(): ReactNode {
  const report = useStore(documentStore, currentReport);
  const selection = useStore(documentStore, (state) => state.selection);
  const bands = useMemo(() => (report ? outlineOf(report, selection) : []), [report, selection]);
  const nodes = flattened(bands);
  const [collapsed, setCollapsed] = useState<readonly string[]>([]);
  const tree = useRef<HTMLDivElement>(null);

  // What is selected on the canvas comes into view here.
  useEffect(() => {
    const ids = idsOf(selection);
    setCollapsed((folded) => folded.filter((outer) => !ids.some((id) => id !== outer && id.startsWith(outer))));
    const frame = requestAnimationFrame(() => {
      if (tree.current?.contains(document.activeElement)) return;
      tree.current?.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
    });
    return () => cancelAnimationFrame(frame);
  }, [selection]);

  const parents = nodes.filter((node) => node.children.length > 0).map(({ id }) => id);
  const choose = (keys: 'all' | Set<Key>): void =>
    select(selectionFrom(nodes.filter(({ id }) => keys === 'all' || keys.has(id))));

  return (
    <section aria-label="Outline" className={styles.panel}>
      <Tree
        ref={tree}
        aria-label="Bands, lines and elements"
        className={styles.tree}
        items={bands}
        selectionMode="multiple"
        selectionBehavior="replace"
        selectedKeys={idsOf(selection)}
        onSelectionChange={choose}
        expandedKeys={parents.filter((id) => !collapsed.includes(id))}
        onExpandedChange={(expanded) => setCollapsed(parents.filter((id) => !expanded.has(id)))}
        onAction={() => focusRegion('Canvas')}
      >
        {renderNode}
      </Tree>
    </section>
  );
}

function renderNode({ label, spoken, icon: Icon, isLocked, selection, children }: OutlineNode): ReactNode {
  return (
    <TreeItem textValue={label} aria-label={spoken} className={styles.row} data-kind={selection.kind}>
      <TreeItemContent>
        {children.length > 0 ? (
          <Button slot="chevron" className={styles.chevron}>
            <ChevronRight size={12} />
          </Button>
        ) : (
          <span className={styles.chevron} />
        )}
        <Icon size={14} />
        <span className={styles.label} title={label}>
          {label}
        </span>
        {isLocked && <Lock size={12} />}
      </TreeItemContent>
      <Collection items={children}>{renderNode}</Collection>
    </TreeItem>
  );
}
