import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { droppedFiles, pastedFiles } from './files';

interface ButtonProps {
  children: ReactNode;
  onFiles: (files: File[]) => void;
  multiple?: boolean;
  /** For a button whose words alone do not say which file it takes. */
  label?: string;
}

export function FileButton({ children, onFiles, multiple, label }: ButtonProps): ReactElement {
  return (
    <label className="button">
      <input
        type="file"
        className="unseen"
        aria-label={label}
        multiple={multiple}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          // Lets the same file be chosen again once it is mended.
          target.value = '';
          if (files.length > 0) onFiles(files);
        }}
      />
      {children}
    </label>
  );
}

/** The workspace's way in for data. It takes what is dropped or pasted anywhere on the page. */
export function FileDrop({ onFiles, children }: Pick<ButtonProps, 'onFiles' | 'children'>): ReactElement {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    const options = { signal: controller.signal };
    const take = (files: File[]): void => {
      if (files.length > 0) onFiles(files);
    };
    const drag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      const takenElsewhere = event.defaultPrevented;
      event.preventDefault();
      setOver(event.type === 'dragover' && !takenElsewhere);
      if (event.type === 'drop' && !takenElsewhere) void droppedFiles(event.dataTransfer).then(take);
    };
    const paste = ({ target, clipboardData }: ClipboardEvent): void => {
      const typing = target instanceof HTMLInputElement && target.type === 'text';
      if (clipboardData && !typing) take(pastedFiles(clipboardData));
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) window.addEventListener(type, drag, options);
    window.addEventListener('paste', paste, options);
    return () => controller.abort();
  }, [onFiles]);
  return (
    <div className={over ? 'drop over' : 'drop'}>
      <FileButton multiple onFiles={onFiles}>
        Choose files
      </FileButton>
      <p className="hint">{children}</p>
    </div>
  );
}

interface SlotProps {
  label: string;
  hint: string;
  /** The name of the file in the slot. */
  file?: string;
  onFile: (file: File | undefined) => void;
}

/** One optional file, chosen or dropped here. */
export function FileSlot({ label, hint, file, onFile }: SlotProps): ReactElement {
  return (
    <fieldset
      className="slot"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        if (event.dataTransfer.files.length > 0) onFile(event.dataTransfer.files[0]);
      }}
    >
      <legend>{label}</legend>
      <div className="actions">
        <FileButton label={`${file ? 'Replace' : 'Add'} file: ${label}`} onFiles={([chosen]) => onFile(chosen)}>
          {file ? 'Replace' : 'Add'} file
        </FileButton>
        {file && (
          <button type="button" onClick={() => onFile(undefined)}>
            Remove
          </button>
        )}
      </div>
      <p className="hint">{file ?? hint}</p>
    </fieldset>
  );
}
