import { InputError } from '../../tables/input';
import { counted } from '../../tables/wording';

const MAX_ASSETS = 5000;

export function checkAssetCount(file: string, count: number): void {
  if (count <= MAX_ASSETS) return;
  throw new InputError({
    file,
    cause: `It brings the assets to ${count.toLocaleString('en-US')}, and the limit is ${counted(MAX_ASSETS, 'asset')}.`,
    cure: 'Leave out the assets that you would not hold.',
  });
}
