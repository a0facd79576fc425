import type { InputFile } from '../../tables/input';
import { checkFileSize, mayHoldTable } from '../../tables/limits';

/** Sizes are checked before any file is loaded. */
export async function loadFiles(files: File[]): Promise<InputFile[]> {
  for (const { name, size } of files) checkFileSize(name, size);
  return Promise.all(files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })));
}

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const files: File[] = [];
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (entries.length === 0) return files;
    for (const entry of entries.filter(({ isFile, name }) => isFile && mayHoldTable(name))) {
      files.push(await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)));
    }
  }
}

/** The dropped files, and the tables that lie directly in dropped folders. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? filesIn(entry as FileSystemDirectoryEntry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(found)).flat();
}

/** Spreadsheets put a picture of the cells on the clipboard too, so text comes first. */
export function pastedFiles(clipboard: DataTransfer): File[] {
  const text = clipboard.getData('text/plain');
  return text.trim().includes('\n') ? [new File([text], 'Pasted cells')] : [...clipboard.files];
}
