import { type ReactElement, type ReactNode, useId } from 'react';
import { useLasting } from '../state/settled';
import type { Source } from '../state/source';
import type { WorkStore } from '../state/work';
import { Busy } from './JobStatus';
import { ErrorCallout } from './messages';

interface Props<Data, Settings, Value> {
  label: string;
  work: WorkStore<Data, Settings>;
  source: Source<Data, Value>;
  examples: Record<string, string>;
  /** A few words beside each example. */
  tags?: Record<string, string>;
}

/** Chooses between the examples and the user's data, and undoes a change of data. */
export function SourcePicker<Data extends { label: string; madeUp?: boolean }, Settings, Value>({
  label,
  work,
  source,
  examples,
  tags = {},
}: Props<Data, Settings, Value>): ReactElement {
  const id = useId();
  const current = work.useStore((state) => state.work.source);
  const own = work.useStore((state) => state.work.own?.label);
  const edited = work.useStore((state) => state.work.edited);
  const canUndo = work.useStore((state) => state.past.length > 0);
  const options = {
    ...examples,
    ...(edited && { edited: edited.madeUp ? edited.label : `Edited: ${edited.label}` }),
    ...(own && { own }),
  };
  return (
    <div className="source">
      <fieldset>
        <legend>{label}</legend>
        {Object.entries(options).map(([option, words]) => (
          <div key={option}>
            <label className="check" title={words}>
              <input
                type="radio"
                name={id}
                checked={option === current}
                aria-describedby={tags[option] && `${id}-${option}`}
                onChange={() => source.choose(option)}
              />
              <span>{words}</span>
            </label>
            {tags[option] && (
              <span id={`${id}-${option}`} className="hint">
                {tags[option]}
              </span>
            )}
          </div>
        ))}
      </fieldset>
      <button
        type="button"
        className="link"
        disabled={!canUndo}
        title="Undo the last change of data"
        onClick={work.undo}
      >
        Undo
      </button>
    </div>
  );
}

export function ReadingProgress<Data, Value>({ source }: { source: Source<Data, Value> }): ReactElement | undefined {
  const reading = source.useStore((state) => state.reading);
  const slow = useLasting(Boolean(reading));
  return (
    reading && (
      <div aria-busy="true" hidden={!slow}>
        <Busy {...reading} onStop={source.stop} />
      </div>
    )
  );
}

/** Why the last data was refused. `children` offers corrections. */
export function Refusal<Data, Value>({
  source,
  children,
}: {
  source: Source<Data, Value>;
  children?: ReactNode;
}): ReactElement | undefined {
  const { failure, loaded } = source.useStore();
  return (
    failure && (
      <ErrorCallout
        error={failure.error}
        title={`That could not be used.${loaded ? ' The last good data is still shown.' : ''}`}
        actions={
          <>
            <button type="button" onClick={source.dismiss}>
              Dismiss
            </button>
            {children}
          </>
        }
      />
    )
  );
}
