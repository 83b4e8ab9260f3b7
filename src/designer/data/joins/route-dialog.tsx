import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';
import { Dialog } from '../../ui/dialog.tsx';
import type { Link, Route } from '../edits/links.ts';
import styles from './joins.module.css';

interface Question {
  readonly routes: readonly Route[];
  readonly answer: (route: Route | undefined) => void;
}

const questionStore = createStore<{ readonly question?: Question }>(() => ({}));

/** Asks only where there is a choice. Nothing, if the user declines. */
export async function chooseRoute(routes: readonly Route[]): Promise<Route | undefined> {
  if (routes.length < 2) return routes[0];
  const route = await new Promise<Route | undefined>((answer) =>
    questionStore.setState({ question: { routes, answer } }),
  );
  questionStore.setState({ question: undefined });
  return route;
}

export function RouteDialog(): ReactNode {
  const { question } = useStore(questionStore);
  if (!question) return null;
  const { routes, answer } = question;
  return (
    <Dialog title={`Which way to ${routes[0]?.at(-1)?.table.name}?`} width={480} onClose={() => answer(undefined)}>
      <div className={styles.routes}>
        {routes.map((route, index) => (
          <button key={index} type="button" onClick={() => answer(route)}>
            <b>{[route[0]?.from, ...route.map(({ table }) => table.name)].join(' → ')}</b>
            {route.map((link) => (
              <span key={link.from}>{keysText(link)}</span>
            ))}
          </button>
        ))}
      </div>
    </Dialog>
  );
}

function keysText({ from, table, pairs, toMany }: Link): string {
  const keys = pairs.map(([left, right]) => `${from}.${left} = ${table.name}.${right}`).join(' and ');
  return toMany ? `${keys}, a record for each match` : keys;
}
