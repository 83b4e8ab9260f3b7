import type { PathStep } from '../../page/primitives.ts';

/** Takes down what a d3 shape draws, moved to (`left`, `top`). */
export function traced(draw: (context: CanvasRenderingContext2D) => void, left = 0, top = 0): PathStep[] {
  const steps: PathStep[] = [];
  const lineTo = (x: number, y: number): void => {
    steps.push([steps.length > 0 ? 'L' : 'M', left + x, top + y]);
  };
  const context: Pick<CanvasPath, 'moveTo' | 'lineTo' | 'arc' | 'closePath'> = {
    moveTo: (x, y) => void steps.push(['M', left + x, top + y]),
    lineTo,
    closePath: () => void steps.push(['Z']),
    arc(x, y, radius, from, to, backward) {
      lineTo(x + radius * Math.cos(from), y + radius * Math.sin(from));
      const sweep = Math.min(2 * Math.PI, Math.abs(to - from)) * (backward ? -1 : 1);
      steps.push(...arcSteps(left + x, top + y, radius, from, sweep));
    },
  };
  draw(context as CanvasRenderingContext2D);
  return steps;
}

/** A Bézier curve follows a circle closely for up to a quarter turn. */
function arcSteps(x: number, y: number, radius: number, from: number, sweep: number): PathStep[] {
  const count = Math.ceil(Math.abs(sweep) / (Math.PI / 2));
  const handle = (4 / 3) * Math.tan(sweep / count / 4);
  const point = (angle: number, along: number): [number, number] => [
    x + radius * (Math.cos(angle) - along * Math.sin(angle)),
    y + radius * (Math.sin(angle) + along * Math.cos(angle)),
  ];
  return Array.from({ length: count }, (_, index): PathStep => {
    const start = from + (sweep * index) / count;
    const end = start + sweep / count;
    return ['C', ...point(start, handle), ...point(end, -handle), ...point(end, 0)];
  });
}
