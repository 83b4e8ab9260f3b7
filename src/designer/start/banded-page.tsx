import type { ReactNode } from 'react';
import styles from './banded-page.module.css';

const SALES: Record<string, Record<string, number>> = {
  France: { 'Atelier Marchand': 4820.5, 'Comptoir du Sud': 2315, 'Maison Verlaine': 6140.25 },
  Japan: { 'Aoba Trading': 7305, 'Hoshino Foods': 1988.4, 'Kita Market': 3460.1 },
  Norway: { 'Fjell & Hav': 5275.75, 'Nordlys Handel': 2904 },
};

/** A picture of a report, with its bands named in the margin. */
export function BandedPage(): ReactNode {
  const everySale = Object.values(SALES).flatMap((sales) => Object.values(sales));
  return (
    <div className={styles.paper} aria-hidden>
      <p className={styles.title} data-band="Title">
        <span>Sales by country</span>
      </p>
      <p className={styles.heading} data-band="Page header">
        Customer <span>Amount</span>
      </p>
      {Object.entries(SALES).map(([country, sales], index) => (
        <Country key={country} name={country} sales={sales} isLabelled={index === 0} />
      ))}
      <p className={styles.summary} data-band="Summary">
        All countries <span>{totalText(everySale)}</span>
      </p>
      <p className={styles.footer} data-band="Page footer">
        Sales by country <span>Page 1 of 1</span>
      </p>
    </div>
  );
}

interface CountryProps {
  readonly name: string;
  readonly sales: Record<string, number>;
  readonly isLabelled: boolean;
}

function Country({ name, sales, isLabelled }: CountryProps): ReactNode {
  const label = (band: string): string | undefined => (isLabelled ? band : undefined);
  return (
    <>
      <p className={styles.group} data-band={label('Group header')}>
        {name}
      </p>
      {Object.entries(sales).map(([customer, amount], index) => (
        <p key={customer} data-band={index === 1 ? label('Record') : undefined}>
          {customer} <span>{totalText([amount])}</span>
        </p>
      ))}
      <p className={styles.total} data-band={label('Group footer')}>
        Total <span>{totalText(Object.values(sales))}</span>
      </p>
    </>
  );
}

function totalText(amounts: readonly number[]): string {
  return amounts.reduce((sum, amount) => sum + amount).toLocaleString('en-US', { minimumFractionDigits: 2 });
}
