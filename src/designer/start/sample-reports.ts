export interface SampleReport {
  /** Its name in the gallery's library. */
  readonly name: string;
  /** What there is to learn from it. */
  readonly shows: string;
  /** The picture of its first page, which set-up makes in the `samples` folder. */
  readonly thumbnail: string;
}

export const SAMPLE_REPORTS: readonly SampleReport[] = [
  { name: 'Invoice', shows: 'Totals carried forward', thumbnail: 'invoice.webp' },
  { name: 'Sales dashboard', shows: 'Charts on one page', thumbnail: 'dashboard.webp' },
  { name: 'Catalogue', shows: 'Pictures in columns', thumbnail: 'catalogue.webp' },
  { name: 'Sales by country', shows: 'Groups, ranks and shares', thumbnail: 'sales.webp' },
  { name: 'Statement', shows: 'A running balance from SQL', thumbnail: 'statement.webp' },
  { name: 'Payment reminder', shows: 'A form letter', thumbnail: 'reminder.webp' },
  { name: 'Account review', shows: 'Sections, each from page 1', thumbnail: 'review.webp' },
  { name: 'Address labels', shows: '21 to a sheet', thumbnail: 'labels.webp' },
  { name: 'Shipping labels', shows: 'Barcodes', thumbnail: 'shipping.webp' },
  { name: 'Sales by quarter', shows: 'A crosstab', thumbnail: 'quarters.webp' },
  { name: 'Customer file', shows: 'Two subreports', thumbnail: 'customer.webp' },
];
