import { readFile } from 'node:fs/promises';
import { expect, type FileChooser, type Locator, type Page } from '@playwright/test';

export const SAMPLE_DATABASE = 'public/samples/trading.sqlite';

type ChosenFiles = Parameters<FileChooser['setFiles']>[0];

/** The steps that browser tests share, in the user's words. */
export class Designer {
  constructor(readonly page: Page) {}

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  region(name: string): Locator {
    return this.page.getByRole('region', { name, exact: true });
  }

  /** From the start page to a report on a table of the sample database. */
  async start(table: string, layout: 'Instant layout' | 'Blank report' = 'Instant layout'): Promise<void> {
    await this.page.goto('./');
    await this.page.getByRole('button', { name: 'Try the sample database' }).click();
    await this.page.getByRole('radio', { name: layout }).click();
    await this.pickTable(table);
  }

  async pickTable(table: string): Promise<void> {
    await this.region('Tables').getByRole('button', { name: table, exact: true }).click();
    await expect(this.region('Inspector')).toBeVisible();
  }

  async open(button: 'Open data' | 'Open library', file: ChosenFiles): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.button(button).first().click();
    await (await chooser).setFiles(file);
  }

  async download(button: 'Save library' | 'Export PDF'): Promise<Buffer> {
    const download = this.page.waitForEvent('download');
    await this.button(button).click();
    return readFile(await (await download).path());
  }

  /** Turns to a page of the preview, and gives its canvas once that shows the report as it stands. */
  async previewPage(number: number): Promise<Locator> {
    const preview = this.region('Preview');
    await expect(preview).toHaveAttribute('aria-busy', 'false');
    await preview.getByRole('textbox', { name: 'Go to page' }).fill(String(number));
    await this.page.keyboard.press('Enter');
    const canvas = preview.getByRole('img', { name: `Page ${number}`, exact: true });
    await expect(canvas).toHaveAttribute('aria-busy', 'false');
    return canvas;
  }

  /** Adds a join, group or sort key from the data panel's picker. */
  async add(button: string, search: string, choice: RegExp): Promise<void> {
    await this.region('Data').getByRole('button', { name: button }).click();
    await this.page.getByRole('dialog').getByRole('combobox').fill(search);
    await this.page.getByRole('option', { name: choice }).first().click();
  }

  async savedLibrary() {
    return JSON.parse(String(await this.download('Save library')));
  }
}
