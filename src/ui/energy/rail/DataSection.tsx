import type { ReactElement } from 'react';
import { FileDrop } from '../../controls/FileDrop';
import { Section } from '../../controls/layout';
import { ReadingProgress, SourcePicker } from '../../controls/SourcePicker';
import { EXAMPLE_TAGS, EXAMPLES } from '../state/data';
import { downloadTemplate, source, upload } from '../state/source';
import { work } from '../state/work';

export function DataSection(): ReactElement {
  return (
    <Section title="Data">
      <SourcePicker label="Scenario" work={work} source={source} examples={EXAMPLES} tags={EXAMPLE_TAGS} />
      <FileDrop onFiles={upload}>
        or drop or paste scenario tables and hourly files, together or one at a time. Nothing leaves this machine.{' '}
        <button type="button" className="link" onClick={() => downloadTemplate('island')}>
          Get a template
        </button>
        , or{' '}
        <button type="button" className="link" onClick={() => downloadTemplate('island-hourly')}>
          one with hours
        </button>
      </FileDrop>
      <ReadingProgress source={source} />
    </Section>
  );
}
