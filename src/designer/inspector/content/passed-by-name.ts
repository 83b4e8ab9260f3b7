import { sameName } from '../../../model/names.ts';
import type { Report } from '../../../model/report.ts';
import { outlineStore } from '../../data/use-outline.ts';
import { valueChoices } from '../../formula/value-choices.ts';

/** For each parameter of a subreport, the current report's column of that name, with or without "Id". */
export function passedByName({ parameters }: Report): Record<string, string> {
  const choices = valueChoices(outlineStore.getState());
  const pairs = parameters.flatMap(({ name, type }) => {
    const column = choices.find(
      (choice) => choice.type === type && [name, `${name}Id`].some((each) => sameName(each, choice.name)),
    );
    return column ? [[name, column.shortest]] : [];
  });
  return Object.fromEntries(pairs);
}
