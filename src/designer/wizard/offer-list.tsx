import { GripVertical, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, GridList, GridListItem, useDragAndDrop } from 'react-aria-components';
import { foldName } from '../../model/names.ts';
import { type Choice, Picker } from '../data/picker.tsx';
import { TYPE_ICONS } from '../data/type-icons.ts';
import { IconButton } from '../ui/icon-button.tsx';
import type { Offer } from './offers.ts';
import styles from './wizard.module.css';

interface Props {
  readonly title: string;
  readonly addLabel: string;
  /** Stands under the list. */
  readonly note?: string;
  readonly chosen: readonly Offer[];
  readonly offers: readonly Offer[];
  /** A control for the row. */
  readonly extra?: (offer: Offer) => ReactNode;
  readonly onChange: (chosen: readonly Offer[]) => void;
}

const MOST_CHOICES = 200;

/** Fields to add to, drag into order and remove. */
export function OfferList({ title, addLabel, note, chosen, offers, extra, onChange }: Props): ReactNode {
  const { dragAndDropHooks } = useDragAndDrop({
    getItems: (keys) => [...keys].map((key) => ({ 'text/plain': String(key) })),
    onReorder({ keys, target }) {
      const moved = chosen.filter(({ id }) => keys.has(id));
      onChange(
        chosen.flatMap((offer) => {
          const staying = moved.includes(offer) ? [] : [offer];
          if (offer.id !== target.key) return staying;
          return target.dropPosition === 'before' ? [...moved, ...staying] : [...staying, ...moved];
        }),
      );
    },
  });
  const choicesFor = (search: string): Choice[] => {
    const words = foldName(search).split(/[\s.]+/);
    return offers
      .filter((offer) => !chosen.some(({ id }) => id === offer.id))
      .filter(({ name, origin }) => words.every((word) => foldName(`${origin} ${name}`).includes(word)))
      .slice(0, MOST_CHOICES)
      .map((offer) => ({
        id: offer.id,
        label: offer.name,
        detail: offer.origin,
        icon: TYPE_ICONS[offer.type],
        pick: () => onChange([...chosen, offer]),
      }));
  };
  return (
    <section className={styles.part}>
      <header>
        <h3>{title}</h3>
        <Picker label={addLabel} searchLabel="Search all related tables" choicesFor={choicesFor} />
      </header>
      {chosen.length > 0 && (
        <GridList aria-label={title} dragAndDropHooks={dragAndDropHooks} className={styles.rows}>
          {chosen.map((offer) => (
            <GridListItem key={offer.id} id={offer.id} textValue={offer.name} className={styles.row}>
              <Button slot="drag" className={styles.grip}>
                <GripVertical size={14} />
              </Button>
              <span className={styles.name} title={`${offer.name} (${offer.origin})`}>
                {offer.name} {offer.route && <small>{offer.origin}</small>}
              </span>
              {extra?.(offer)}
              <IconButton
                label={`Remove ${offer.name}`}
                icon={X}
                onPress={() => onChange(chosen.filter((other) => other !== offer))}
              />
            </GridListItem>
          ))}
        </GridList>
      )}
      {note && <p className={styles.note}>{note}</p>}
    </section>
  );
}
