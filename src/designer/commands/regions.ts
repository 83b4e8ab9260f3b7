const REGION = 'header, footer, section[aria-label]';
const WORK_AREA = '[role=application]';
const TAB_STOP = ':is(button, input, textarea, a[href], [tabindex]):not(:disabled, [tabindex="-1"])';

export function isDialogOpen(): boolean {
  return document.querySelector('[role=dialog]') !== null;
}

/** Goes round the bars and panels in reading order. */
export function focusNextRegion(step: 1 | -1): void {
  if (isDialogOpen()) return;
  const all = regions();
  const focused = document.activeElement ?? document.body;
  const inOrder = step === 1 ? all : all.toReversed();
  const direction = step === 1 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  const ahead = inOrder.find((each) => !each.contains(focused) && focused.compareDocumentPosition(each) & direction);
  enter(ahead ?? inOrder[0]);
}

export function focusRegion(name: string): void {
  enter(regions().find((region) => region.ariaLabel === name));
}

/** Works on what is no control too, without making it a stop of the Tab key. */
export function focusAnyway(element: HTMLElement): void {
  if (element.tabIndex < 0) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

function regions(): HTMLElement[] {
  const all = [...document.querySelectorAll<HTMLElement>(REGION)];
  return all.filter((region) => !region.parentElement?.closest(REGION) && region.checkVisibility());
}

function enter(region: HTMLElement | undefined): void {
  if (!region) return;
  const stops = [...region.querySelectorAll<HTMLElement>(TAB_STOP)].filter((stop) => stop.checkVisibility());
  focusAnyway(stops.find((stop) => stop.matches(WORK_AREA)) ?? stops[0] ?? region);
}
