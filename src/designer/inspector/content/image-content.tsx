import { ImageUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import { useStore } from 'zustand';
import { createAsset } from '../../../model/assets.ts';
import type { ElementOf } from '../../../model/element.ts';
import { freeName } from '../../../model/names.ts';
import { problemsOf } from '../../../model/problem.ts';
import { useOutline } from '../../data/use-outline.ts';
import { ExpressionField } from '../../formula/expression-field.tsx';
import { type ValueChoice, valueChoices } from '../../formula/value-choices.ts';
import { documentStore, editReport } from '../../state/document.ts';
import { notify } from '../../state/notices.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Row } from '../../ui/row.tsx';
import { Section } from '../../ui/section.tsx';
import { Select } from '../../ui/select.tsx';
import { type ContentProps, chosenAt, editChosen, setChosen } from '../chosen.ts';
import { MIXED, sharedValue } from '../shared-value.ts';

/** No asset can be chosen by the empty name. */
const FROM_DATA = { value: '', label: 'From the data' };

export function ImageContent({ chosen }: ContentProps<'image'>): ReactNode {
  const assets = useStore(documentStore, (state) => state.library.assets);
  const columns = valueChoices(useOutline());
  const pictures = Object.keys(assets).filter((name) => assets[name]?.mediaType.startsWith('image/'));
  const source = sharedValue(chosen, ({ element }) => element.asset ?? FROM_DATA.value);
  const value = sharedValue(chosen, ({ element }) => element.value ?? '');
  const setSource = (name: string): void =>
    editChosen(
      'Change picture',
      chosen,
      name === FROM_DATA.value ? (image) => showColumn(image, columns) : (image) => showAsset(image, name),
    );
  return (
    <Section title="Picture">
      <Row label="Source">
        <Select
          label="Picture source"
          options={[FROM_DATA, ...pictures.map((name) => ({ value: name, label: name }))]}
          value={source}
          placeholder={source ?? MIXED}
          onChange={setSource}
        />
        <FileTrigger
          acceptedFileTypes={['image/png', 'image/jpeg']}
          onSelect={(files) => files?.[0] && upload(files[0], chosen)}
        >
          <IconButton label="Choose a picture file" icon={ImageUp} />
        </FileTrigger>
      </Row>
      {source === FROM_DATA.value && (
        <ExpressionField
          label="Picture column"
          value={value ?? ''}
          path={[...chosen[0].path, 'value']}
          placeholder={value === undefined ? MIXED : 'A column of pictures'}
          onChange={(typed) => setChosen('Edit picture', chosen, 'value', typed)}
        />
      )}
    </Section>
  );
}

/** Starts with the report's first column of pictures, if it has one. */
function showColumn(image: ElementOf<'image'>, columns: readonly ValueChoice[]): void {
  delete image.asset;
  image.value ??= columns.find(({ type }) => type === 'blob')?.shortest ?? '';
}

/** An image has an asset or a value, never both. */
function showAsset(image: ElementOf<'image'>, name: string): void {
  delete image.value;
  image.asset = name;
}

/** The engine's own reader judges the file, so that nothing is stored that would not print. */
async function upload(file: File, chosen: ContentProps<'image'>['chosen']): Promise<void> {
  try {
    const { readPicture } = await import('../../../engine/page/picture.ts');
    const bytes = new Uint8Array(await file.arrayBuffer());
    const asset = createAsset(`image/${readPicture(bytes).format}`, bytes);
    editReport('Change picture', (report, { assets }) => {
      const names = Object.keys(assets);
      const name = names.find((stored) => assets[stored]?.data === asset.data) ?? freeName(file.name, names);
      assets[name] = asset;
      const paths = chosen.map(({ path }) => path);
      for (const { element } of chosenAt(report, paths)) {
        if (element.type === 'image') showAsset(element, name);
      }
    });
  } catch (thrown) {
    notify(problemsOf(thrown).map((problem) => ({ ...problem, place: file.name })));
  }
}
