import type { Box, PathStep, Primitive } from './primitives.ts';

/** The primitive scaled about the origin, then moved. */
export function transformed(primitive: Primitive, scale: number, right: number, down: number): Primitive {
  const x = (value: number): number => value * scale + right;
  const y = (value: number): number => value * scale + down;
  const box = (from: Box): Box => ({
    x: x(from.x),
    y: y(from.y),
    width: from.width * scale,
    height: from.height * scale,
  });
  switch (primitive.kind) {
    case 'glyphs':
      return { ...primitive, x: x(primitive.x), y: y(primitive.y), size: primitive.size * scale };
    case 'picture':
    case 'link':
      return { ...primitive, ...box(primitive) };
    case 'group': {
      const { primitives, clip, rotate } = primitive;
      return {
        kind: 'group',
        primitives: primitives.map((member) => transformed(member, scale, right, down)),
        clip: clip && { ...box(clip), radius: clip.radius && clip.radius * scale },
        rotate: rotate && { degrees: rotate.degrees, x: x(rotate.x), y: y(rotate.y) },
      };
    }
    case 'shape': {
      const step = (from: PathStep): PathStep => {
        if (from[0] === 'Z') return from;
        if (from[0] === 'C') return ['C', x(from[1]), y(from[2]), x(from[3]), y(from[4]), x(from[5]), y(from[6])];
        return [from[0], x(from[1]), y(from[2])];
      };
      const stroke = primitive.stroke && { ...primitive.stroke, width: primitive.stroke.width * scale };
      return { ...primitive, steps: primitive.steps.map(step), stroke };
    }
  }
}
