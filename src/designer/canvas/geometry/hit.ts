import { type ElementPath, samePath } from '../../../model/paths.ts';
import { boxBetween, clamp, overlap, type SheetPoint } from './coordinates.ts';
import { type Handle, handleAt } from './handles.ts';
import { type Placed, placedAt, placedOn, type Row, rowNear, type Sheet } from './sheet.ts';

export type Hit =
  | { readonly kind: 'handle'; readonly placed: Placed; readonly handle: Handle }
  | { readonly kind: 'element'; readonly placed: Placed }
  /** `rule` runs along the edge: a click selects it, while a drag still resizes the line. */
  | { readonly kind: 'edge'; readonly row: Row; readonly rule?: Placed }
  | { readonly kind: 'row'; readonly row: Row }
  | { readonly kind: 'ground' };

const REACH_PIXELS = 3;

/** What a press at `point` would take hold of. Thin things come first, or they could never be had. */
export function hitAt(sheet: Sheet, selected: readonly ElementPath[], point: SheetPoint): Hit {
  for (const placed of placedAt(sheet, selected)) {
    const handle = handleAt(placed, point, sheet.scale);
    if (handle) return { kind: 'handle', placed, handle };
  }

  const reach = REACH_PIXELS / sheet.scale;
  const frontFirst = placedOn(sheet).reverse();
  const rule = frontFirst.find((placed) => placed.element.type === 'line' && distanceToRule(placed, point) <= reach);
  const onPaper = isOnPaper(sheet, point, reach);
  const edge = sheet.rows.findLast(
    (row) => row.line && !row.isFolded && Math.abs(row.top + row.height - point.y) <= reach,
  );
  const yieldsToEdge = !rule || (rule.box.height === 0 && !selected.some((path) => samePath(path, rule.path)));
  if (edge && onPaper && yieldsToEdge) return { kind: 'edge', row: edge, rule };
  if (rule) return { kind: 'element', placed: rule };

  const spot = boxBetween(point, point);
  const under = frontFirst.filter(({ element, box }) => element.type !== 'line' && overlap(box, spot));
  // The smallest wins, so that a rectangle drawn round fields does not hide them.
  const [placed] = under.sort((a, b) => a.box.width * a.box.height - b.box.width * b.box.height);
  if (placed) return { kind: 'element', placed };
  return onPaper ? { kind: 'row', row: rowNear(sheet, point.y) } : { kind: 'ground' };
}

function isOnPaper({ paper, height }: Sheet, { x, y }: SheetPoint, reach: number): boolean {
  const fromLeft = x + paper.margins.left;
  return fromLeft >= -reach && fromLeft <= paper.width + reach && y >= -reach && y <= height + reach;
}

export function cursorFor(hit: Hit): string {
  if (hit.kind === 'edge') return 'row-resize';
  if (hit.kind !== 'handle') return 'default';
  if (hit.placed.element.type === 'line') return 'crosshair';
  const { across, down } = hit.handle;
  if (across === 0.5) return 'ns-resize';
  if (down === 0.5) return 'ew-resize';
  return across === down ? 'nwse-resize' : 'nesw-resize';
}

function distanceToRule({ box }: Placed, point: SheetPoint): number {
  const x = point.x - box.x;
  const y = point.y - box.y;
  const along = clamp((x * box.width + y * box.height) / (box.width ** 2 + box.height ** 2 || 1), 0, 1);
  return Math.hypot(x - along * box.width, y - along * box.height);
}
