import { assetBytes } from '../../model/assets.ts';
import type { ElementOf } from '../../model/element.ts';
import { lookUp, suggestName } from '../../model/names.ts';
import { BandwrightError, errorAt } from '../../model/problem.ts';
import type { Cursor } from '../formula/formula.ts';
import { type Picture, readPicture } from '../page/picture.ts';
import type { Box } from '../page/primitives.ts';
import { Fault } from '../values/value.ts';
import type { ElementContext } from './context.ts';
import { frameOf } from './frame.ts';
import { drawMarkedBox } from './marked-box.ts';
import type { Printer } from './printer.ts';

type PictureSource = (at: Cursor) => Picture | Fault | null;

/** By the asset or blob that each was read from. */
const pictures = new WeakMap<object, Picture | Fault>();

export function prepareImage(element: ElementOf<'image'>, context: ElementContext): Printer {
  const pictureAt = sourceOf(element, context);
  const { padding } = context.style;
  return {
    prints: (at) => element.value !== undefined && pictureAt(at) !== null,
    backdrop: frameOf(context.style, element.width),
    draw(at, height, into) {
      const picture = pictureAt(at);
      if (picture instanceof Fault) {
        context.log.warn('image', context.path, picture.message, at.position);
        drawMarkedBox(element.width, height, into);
      } else if (picture) {
        const room = { x: padding, y: padding, width: element.width - 2 * padding, height: height - 2 * padding };
        if (room.width > 0 && room.height > 0) into.push({ kind: 'picture', picture, ...zoomed(picture, room) });
      }
    },
  };
}

function sourceOf(
  { asset, value }: ElementOf<'image'>,
  { binder, library, path, site }: ElementContext,
): PictureSource {
  if (value !== undefined && asset === undefined) {
    const formula = binder.formula([...path, 'value'], value, site);
    if (formula.type !== 'blob') {
      throw errorAt(binder.report, [...path, 'value'], `"${value}" is ${formula.type}. Name a column of pictures.`);
    }
    return (at) => {
      const blob = formula.evaluate(at);
      if (blob instanceof Uint8Array) return pictureOf(blob, () => blob);
      return blob instanceof Fault ? blob : null;
    };
  }
  if (asset === undefined || value !== undefined) {
    throw errorAt(binder.report, path, 'An image needs either an "asset" or a "value". Give it just one of them.');
  }
  const stored = lookUp(library.assets, asset);
  if (!stored) {
    const cure = suggestName(asset, Object.keys(library.assets));
    throw errorAt(binder.report, [...path, 'asset'], `The library has no asset "${asset}". ${cure}`);
  }
  return () => pictureOf(stored, () => assetBytes(stored));
}

function pictureOf(origin: object, bytes: () => Uint8Array): Picture | Fault {
  const picture = pictures.get(origin) ?? readOrFault(bytes);
  pictures.set(origin, picture);
  return picture;
}

function readOrFault(bytes: () => Uint8Array): Picture | Fault {
  try {
    return readPicture(bytes());
  } catch (thrown) {
    if (!(thrown instanceof BandwrightError)) throw thrown;
    return new Fault(thrown.message);
  }
}

/** The largest box of the picture's shape, centred in the room. */
function zoomed(picture: Picture, room: Box): Box {
  const scale = Math.min(room.width / picture.width, room.height / picture.height);
  const width = picture.width * scale;
  const height = picture.height * scale;
  return { x: room.x + (room.width - width) / 2, y: room.y + (room.height - height) / 2, width, height };
}
