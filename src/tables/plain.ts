import Papa from 'papaparse';
import type { InputFile } from './input';

export const plainRows = ({ bytes }: InputFile): string[][] =>
  Papa.parse<string[]>(new TextDecoder().decode(bytes), { delimiter: ',', skipEmptyLines: true }).data;
