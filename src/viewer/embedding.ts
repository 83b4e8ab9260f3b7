/** Ends the address of a designer that is shown inside another page. */
export const EMBEDDED_HASH = '#embedded';

/** That page's one message to it. It comes with a port, on which the designer sends the library's text after each edit. */
export interface Welcome {
  readonly data: readonly File[];
  readonly library?: string;
}
