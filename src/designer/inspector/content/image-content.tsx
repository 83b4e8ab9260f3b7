import { ImageUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import { useStore } from 'zustand';
import { createAsset } from '../../../model/assets.ts';
import type { ElementOf } from '../../../model/element.ts';
import { freeName } from '../../../model/names.ts';
import { problemsOf } from '../../../model/problem.ts';
import { ExpressionField } from '../../formula/expression-field.tsx';
import { documentStore, editReport } from '../../state/document.ts';
import { notify } from '../../state/notices.ts';
import { Button } from '../../ui/button.tsx';
import { Row } from '../../ui/row.tsx';
import { Section } from '../../ui/section.tsx';
import { Select } from '../../ui/select.tsx';
import { type ContentProps, chosenAt, editChosen } from '../chosen.ts';
import layout from '../layout.module.css';
import { MIXED, sharedValue } from '../shared-value.ts';

export function ImageContent({ chosen }: ContentProps<'image'>): ReactNode {
  const assets = useStore(documentStore, (state) => state.library.assets);
  const pictures = Object.keys(assets).filter((name) => assets[name]?.mediaType.startsWith('image/'));
  const asset = sharedValue(chosen, ({ element }) => element.asset ?? '');
  const value = sharedValue(chosen, ({ element }) => element.value ?? '');
  const setValue = (typed: string): void =>
    editChosen('Edit picture', chosen, (image) => {
      delete image.asset;
      image.value = typed;
    });
  return (
    <Section title="Picture">
      <Row label="File">
        <Select
          label="Picture file"
          options={pictures.map((name) => ({ value: name, label: name }))}
          value={asset || undefined}
          placeholder={asset === undefined ? MIXED : 'None'}
          isDisabled={pictures.length === 0}
          onChange={(name) => editChosen('Change picture', chosen, (image) => showAsset(image, name))}
        />
      </Row>
      <Row label="">
        <FileTrigger
          acceptedFileTypes={['image/png', 'image/jpeg']}
          onSelect={(files) => files?.[0] && upload(files[0], chosen)}
        >
          <Button icon={ImageUp}>Choose a file…</Button>
        </FileTrigger>
      </Row>
      <p className={layout.hint}>Or a picture from each record:</p>
      <ExpressionField
        label="Picture column"
        value={value ?? ''}
        path={[...chosen[0].path, 'value']}
        placeholder={value === undefined ? MIXED : 'A column of pictures'}
        onChange={setValue}
      />
    </Section>
  );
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
