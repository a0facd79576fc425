export function download(name: string, content: string | Uint8Array | Blob, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The byte-order mark makes Excel read ε and accented names as UTF-8. */
export const downloadCsv = (name: string, csv: string): void =>
  download(name, `\uFEFF${csv}`, 'text/csv;charset=utf-8');

export function fileNameOf(title: string, extension: string): string {
  const words =
    title
      .replaceAll('ε', 'epsilon')
      .replaceAll('Γ', 'gamma')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  return `${['ballast', ...words].join('-')}.${extension}`;
}
