import type { ElementOf } from '../../model/element.ts';
import { lookUp, suggestName } from '../../model/names.ts';
import { errorAt } from '../../model/problem.ts';
import { DEFAULT_BORDER } from '../../model/style.ts';
import type { Cursor } from '../formula/formula.ts';
import type { Picture } from '../page/picture.ts';
import type { Box, Primitive } from '../page/primitives.ts';
import { Fault } from '../values/value.ts';
import type { ElementContext } from './context.ts';
import { frameOf } from './frame.ts';
import { drawMarkedBox } from './marked-box.ts';
import { pictureOfAsset, pictureOfBlob } from './picture-finder.ts';
import type { Printer } from './printer.ts';

interface PictureSource {
  /** Whether the record has a picture of its own. It reads no file, so that finding pages waits for none. */
  hasValue(at: Cursor): boolean;
  pictureAt(at: Cursor): Picture | Fault | null;
}

export function prepareImage(element: ElementOf<'image'>, context: ElementContext): Printer {
  const { hasValue, pictureAt } = sourceOf(element, context);
  const { border } = context.style;
  // The picture is painted after the border, and must not cover it.
  const padding = Math.max(context.style.padding, border ? (border.width ?? DEFAULT_BORDER.width) : 0);
  return {
    prints: hasValue,
    backdrop: frameOf(context.style, element.width),
    draw(at, height, into) {
      const picture = pictureAt(at);
      if (picture instanceof Fault) {
        context.log.warn('image', context.path, picture.message, at.position);
        drawMarkedBox(element.width, height, into);
      } else if (picture) {
        const room = { x: padding, y: padding, width: element.width - 2 * padding, height: height - 2 * padding };
        if (room.width > 0 && room.height > 0) into.push(fitted(picture, element, room));
      }
    },
  };
}

function sourceOf({ asset, value }: ElementOf<'image'>, context: ElementContext): PictureSource {
  const { binder, library, path } = context;
  if (value !== undefined && asset === undefined) return valueSource(value, context);
  if (asset === undefined || value !== undefined) {
    throw errorAt(binder.report, path, 'An image needs either an "asset" or a "value". Give it just one of them.');
  }
  const stored = lookUp(library.assets, asset);
  if (!stored) {
    const cure = suggestName(asset, Object.keys(library.assets));
    throw errorAt(binder.report, [...path, 'asset'], `The library has no asset "${asset}". ${cure}`);
  }
  return { hasValue: () => false, pictureAt: () => pictureOfAsset(stored) };
}

function valueSource(expression: string, { binder, pictures, path, site }: ElementContext): PictureSource {
  const formula = binder.formula([...path, 'value'], expression, site);
  if (formula.type !== 'blob' && formula.type !== 'text') {
    const cure = 'Give a column of pictures, or a text that names an asset or a file.';
    throw errorAt(binder.report, [...path, 'value'], `"${expression}" is ${formula.type}. ${cure}`);
  }
  const valueAt = (at: Cursor): Uint8Array | string | Fault | null => {
    const value = formula.evaluate(at);
    // A column of blobs may hold names among them.
    const text = value instanceof Fault ? value.storedText : value;
    if (typeof text === 'string') return text.trim() || null;
    if (value instanceof Uint8Array) return value.length > 0 ? value : null;
    return value instanceof Fault ? value : null;
  };
  return {
    hasValue: (at) => valueAt(at) !== null,
    pictureAt(at) {
      const value = valueAt(at);
      if (typeof value === 'string') return pictures.find(value);
      return value instanceof Uint8Array ? pictureOfBlob(value) : value;
    },
  };
}

function fitted(picture: Picture, { fit, alt }: ElementOf<'image'>, room: Box): Primitive {
  const placed = { kind: 'picture', picture, alt } as const;
  const scales = [room.width / picture.width, room.height / picture.height];
  switch (fit) {
    case 'stretch':
      return { ...placed, ...room };
    case 'zoom':
      return { ...placed, ...centred(picture, Math.min(...scales), room) };
    case 'crop':
      return { kind: 'group', clip: room, primitives: [{ ...placed, ...centred(picture, Math.max(...scales), room) }] };
  }
}

function centred(picture: Picture, scale: number, room: Box): Box {
  const width = picture.width * scale;
  const height = picture.height * scale;
  return { x: room.x + (room.width - width) / 2, y: room.y + (room.height - height) / 2, width, height };
}
