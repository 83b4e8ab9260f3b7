import type { Host } from '../../engine/host.ts';
import type { PagedDocument } from '../paged-document.ts';
import { ByteBuffer } from './byte-buffer.ts';
import { Container } from './container.ts';
import { Navigation } from './navigation.ts';
import { pageContent } from './page-content.ts';
import { Resources } from './resources.ts';

interface DeflatingPage {
  readonly width: number;
  readonly height: number;
  readonly content: Promise<Uint8Array>;
}

/** Enough to keep the host deflating while the next pages are drawn, and few enough to weigh nothing. */
const MOST_PAGES_DEFLATING = 16;

/** The file, in chunks. A page is let go as soon as it is drawn; only its deflated content is kept. */
export async function writePdf(document: PagedDocument, host: Pick<Host, 'deflate' | 'now'>): Promise<Uint8Array[]> {
  const container = new Container(document.title, document.language, host.now());
  const resources = new Resources(container);
  const navigation = new Navigation();
  const buffer = new ByteBuffer();
  const deflating: DeflatingPage[] = [];

  const addPagesBeyond = async (count: number): Promise<void> => {
    for (const { width, height, content } of deflating.splice(0, deflating.length - count)) {
      container.addPage(width, height, await content);
    }
  };

  for await (const page of document.pages) {
    navigation.add(page);
    const content = host.deflate(pageContent(page, resources, buffer));
    // A failure is thrown when the page's turn comes. Until then it must not count as unhandled.
    content.catch(() => {});
    deflating.push({ width: page.width, height: page.height, content });
    await addPagesBeyond(MOST_PAGES_DEFLATING);
  }
  await addPagesBeyond(0);
  return container.finish(await resources.embed(document.fonts, (bytes) => host.deflate(bytes)), navigation);
}
