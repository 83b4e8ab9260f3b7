import { produce } from 'immer';
import { quoteName } from '../../engine/formula/quote-name.ts';
import { humanise } from '../../engine/instant/column-name.ts';
import {
  ACCENTS,
  type Accent,
  type Appearance,
  type Look,
  PLAIN_APPEARANCE,
  printsGroups,
  type Recipe,
} from '../../engine/instant/recipe.ts';
import { labelSheetOf } from '../../model/label-sheets.ts';
import { findNamed, freeName, sameName } from '../../model/names.ts';
import { createGroup, createReport, type Line, type Report } from '../../model/report.ts';
import { joinAlong } from '../data/edits/joins.ts';
import type { Schema } from '../data/edits/schema.ts';
import { type Offer, offerOf, routeId } from './offers.ts';
import { suggestedFields, suggestedGroup } from './suggestions.ts';

/** All that the user has settled in the wizard. Fields and groups that are left out follow the look. */
export interface Choices extends Appearance {
  readonly title: string;
  readonly fields?: readonly Offer[];
  readonly groups?: readonly Offer[];
}

/** A report with the chosen joins and groups but no bands, and how to lay it out. */
export interface Order {
  readonly report: Report;
  readonly recipe: Recipe;
}

/** The origin of a group that the report has already. Its `name` is then the group's. */
const OWN_GROUP = 'Group';
const RESERVED_SCOPES = ['report', 'page'];

/** What can be told from a report of the choices that would make it. */
export function choicesIn(report: Report, offers: readonly Offer[]): Choices {
  const fields = printedFields(report, offers);
  const groups = report.groups.map(({ name, by }) => {
    const column = offerCalled(by, offers);
    return { ...offerOf(name, by, column?.type ?? 'text', OWN_GROUP), id: column?.id ?? by };
  });
  const written = JSON.stringify(report.bands);
  const accents = Object.keys(ACCENTS) as Accent[];
  return {
    ...PLAIN_APPEARANCE,
    title: report.name,
    look: lookOf(report),
    accent: accents.find((name) => written.includes(ACCENTS[name].accent)) ?? PLAIN_APPEARANCE.accent,
    labelSheet: labelSheetOf(report)?.code ?? PLAIN_APPEARANCE.labelSheet,
    fields: fields.length > 0 ? fields : undefined,
    groups: groups.length > 0 ? groups : undefined,
  };
}

export function fieldsOf({ fields, look }: Choices, offers: readonly Offer[]): readonly Offer[] {
  return fields ?? suggestedFields(offers, look);
}

export function groupsOf({ groups, look }: Choices, offers: readonly Offer[]): readonly Offer[] {
  const suggested = !groups && printsGroups(look) ? suggestedGroup(offers) : undefined;
  return groups ?? (suggested ? [suggested] : []);
}

/** Joins are worked out anew each time, so that one goes with the last field that needed it. */
export function orderFor(base: Report, choices: Choices, offers: readonly Offer[], schema: Schema): Order {
  const fields = fieldsOf(choices, offers);
  const groups = groupsOf(choices, offers);
  const chosen = [...fields, ...groups];
  // The values ride in a line, where a join that makes a name in them ambiguous will find and mend it.
  const elements = chosen.map(({ value, route }) => ({ type: 'field' as const, value: route ? '?' : value, width: 1 }));
  const tableNames = new Map<string, string>();
  const joined = produce(createReport({ ...base, bands: { record: [{ height: 1, elements }] } }), (draft) => {
    for (const offer of chosen) joinFor(draft, offer, schema, tableNames);
  });
  const values = chosen.map(({ route, value: column, period }, index) => {
    const carrier = joined.bands.record[0]?.elements[index];
    const mended = carrier?.type === 'field' ? carrier.value : '';
    const value = route ? `${quoteName(tableNames.get(routeId(route)) ?? '')}.${column}` : mended;
    return period ? `${period}(${value})` : value;
  });

  const taken = [...RESERVED_SCOPES, ...groups.filter(({ origin }) => origin === OWN_GROUP).map(({ name }) => name)];
  const reportGroups = groups.map(({ name, origin, route }, index) => {
    const own = origin === OWN_GROUP ? findNamed(joined.groups, name) : undefined;
    if (own) return { ...own, header: [], footer: [] };
    const wanted = humanise(route && /^(name|title)$/i.test(name) ? origin : name);
    const group = createGroup({ name: freeName(wanted, taken), by: values[fields.length + index] ?? '' });
    taken.push(group.name);
    return group;
  });
  const { title, look, spacing, accent, labelSheet } = choices;
  const recipeFields = fields.map(({ name, totalled }, index) => ({ name, totalled, value: values[index] ?? '' }));
  return {
    report: createReport({ ...joined, name: title.trim() || base.name, groups: reportGroups, bands: {} }),
    recipe: { look, spacing, accent, labelSheet, fields: recipeFields },
  };
}

/** `tableNames` holds, by route, what the report calls each table that was joined so far. */
function joinFor(report: Report, { route = [] }: Offer, schema: Schema, tableNames: Map<string, string>): void {
  for (const [index, link] of route.entries()) {
    const id = routeId(route.slice(0, index + 1));
    if (tableNames.has(id)) continue;
    const from = tableNames.get(routeId(route.slice(0, index))) ?? link.from;
    tableNames.set(id, joinAlong(report, schema, [{ ...link, from }]));
    // Showing one more field must not cost the records that have nothing for it.
    const join = report.source.joins.at(-1);
    if (join) join.type = 'left';
  }
}

function lookOf(report: Report): Look {
  const { bands, groups, summaryOnly } = report;
  if (labelSheetOf(report)) return 'labels';
  if (bands.record.at(-1)?.breakAfter) return 'letter';
  if (groups.some(({ header, footer }) => header.length + footer.length > 0)) {
    return summaryOnly || bands.record.length === 0 ? 'summary' : 'grouped';
  }
  return bands.record.length > 1 && bands.pageHeader.length === 0 ? 'form' : 'list';
}

/** What the records show, from top left, and what else is totalled. */
function printedFields({ bands, groups }: Report, offers: readonly Offer[]): Offer[] {
  const totals = valuesOn([...groups.flatMap(({ footer }) => footer), ...bands.summary]);
  const summed = totals.flatMap((value) => /^SUM\(([^,()]+)[,)]/i.exec(value)?.[1] ?? []);
  const summedIds = summed.map((value) => offerCalled(value, offers)?.id);
  const isList = bands.record.length === 1 && bands.pageHeader.length > 0;
  const found = [...valuesOn(bands.record), ...summed].flatMap((value) => {
    const plain = offerCalled(value.replace(/^LABEL\((.+)\)$/i, '$1'), offers);
    if (plain) return [plain];
    // A list keeps its calculations as columns. Elsewhere they only string fields together.
    return isList ? [offerOf(value, value, 'text', 'Calculated')] : offersWithin(value, offers);
  });
  const fields = [...new Map(found.map((offer) => [offer.id, offer])).values()];
  return summed.length > 0 ? fields.map((offer) => ({ ...offer, totalled: summedIds.includes(offer.id) })) : fields;
}

function valuesOn(lines: readonly Line[]): string[] {
  return lines
    .flatMap(({ elements }) => elements.toSorted((a, b) => a.x - b.x || a.y - b.y))
    .flatMap((element) => (element.type === 'field' || element.type === 'image' ? (element.value ?? []) : []));
}

function offerCalled(value: string, offers: readonly Offer[]): Offer | undefined {
  return offers.find(
    (offer) => !offer.route && (sameName(offer.value, value) || sameName(quoteName(offer.name), value)),
  );
}

function offersWithin(value: string, offers: readonly Offer[]): Offer[] {
  const names = value.match(/(?:\[[^\]]+\]|[\p{L}\p{N}_.])+/gu) ?? [];
  return names.flatMap((name) => offerCalled(name, offers) ?? []);
}
