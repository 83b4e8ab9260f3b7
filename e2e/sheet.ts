import type { Locator, Page } from '@playwright/test';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The design surface, found as a screen reader finds it and handled with the real mouse. */
export class Sheet {
  readonly region: Locator;

  constructor(private readonly page: Page) {
    this.region = page.getByRole('region', { name: 'Canvas' });
  }

  /** What lies between the margins of a band's line, or of its drop target while it has none. */
  line(band: string, number = 1): Locator {
    return this.region.getByRole('group', { name: new RegExp(`^${band}, (line ${number}|empty)$`) });
  }

  /** By kind and content: "Field SUM(Total)", "Text Name", "Rectangle". */
  element(name: string | RegExp, within: Locator = this.region): Locator {
    return within.getByRole('img', { name, exact: true });
  }

  selected(): Locator {
    return this.region.locator('[role="img"][aria-current="true"]');
  }

  tool(name: string): Locator {
    return this.region.getByRole('button', { name: `${name} tool` });
  }

  /** Presses and moves, and keeps the button down. */
  async carry(from: Point, to: Point): Promise<void> {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 8 });
  }

  async drag(from: Point, to: Point): Promise<void> {
    await this.carry(from, to);
    await this.page.mouse.up();
  }
}

export async function boxOf(locator: Locator): Promise<Point & { width: number; height: number }> {
  await locator.scrollIntoViewIfNeeded();
  const box = await locator.boundingBox();
  if (!box) throw new Error(`${locator} is not on screen.`);
  return box;
}

/** `across` and `down` are shares of the width and the height. */
export async function pointIn(locator: Locator, across = 0.5, down = 0.5): Promise<Point> {
  const { x, y, width, height } = await boxOf(locator);
  return { x: x + across * width, y: y + down * height };
}
