import type { Note, Problems } from '../../tables/input';
import { listed } from '../../tables/wording';

/** Gathers what is true of many technologies or families into one note each. */
export class Remarks {
  private readonly byText = new Map<string, { level: Note['level']; subjects: Set<string> }>();

  add(level: Note['level'], text: string, subject: string): void {
    const remark = this.byText.get(text) ?? { level, subjects: new Set() };
    this.byText.set(text, remark);
    remark.subjects.add(subject);
  }

  notes(): Note[] {
    return [...this.byText].map(([text, { level, subjects }]) => ({
      level,
      text: `${text}: ${listed([...subjects])}.`,
    }));
  }
}

/** What the readers of the separate tables share. */
export interface Context {
  horizon: number[];
  problems: Problems;
  remarks: Remarks;
}
