import type { ReactElement } from 'react';
import { NumberField } from './NumberField';

export function SeedField({ value, onChange }: { value: number; onChange: (seed: number) => void }): ReactElement {
  return <NumberField label="Seed" whole min={0} max={1e9} value={value} onChange={onChange} />;
}
