import type { Host } from '../../engine/host.ts';
import type { Picture } from '../../engine/page/picture.ts';
import type { FontBook } from '../../engine/text/font-book.ts';
import type { Container, NamedResources } from './container.ts';
import { embedFont } from './embed-font.ts';
import { type EmbeddedPicture, embedPicture } from './embed-picture.ts';
import { FontCodes } from './font-codes.ts';
import type { PdfObject } from './pdf-object.ts';

interface NamedPicture extends EmbeddedPicture {
  readonly name: string;
}

/** The fonts and pictures that the pages have used so far, each once. */
export class Resources {
  readonly #container: Container;
  readonly #fonts = new Map<string, FontCodes>();
  readonly #pictures = new Map<string, NamedPicture>();

  constructor(container: Container) {
    this.#container = container;
  }

  font(face: string): FontCodes {
    const font = this.#fonts.get(face) ?? new FontCodes(face, this.#container.reserveFont(face));
    this.#fonts.set(face, font);
    return font;
  }

  picture(picture: Picture): NamedPicture {
    const named = this.#pictures.get(picture.id) ?? { ...embedPicture(picture), name: `I${this.#pictures.size + 1}` };
    this.#pictures.set(picture.id, named);
    return named;
  }

  /** One at a time, so that only one picture is ever held decoded. */
  async embed(book: FontBook, deflate: Host['deflate']): Promise<NamedResources> {
    const fonts = new Map<string, PdfObject>();
    const images = new Map<string, PdfObject>();
    for (const codes of this.#fonts.values()) fonts.set(codes.name, await embedFont(codes, book, deflate));
    for (const picture of this.#pictures.values()) images.set(picture.name, await picture.toObject(deflate));
    return { fonts, images };
  }
}
