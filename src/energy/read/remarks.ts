import type { Note, Problems } from '../../tables/input';
import { listed } from '../../tables/wording';
import type { Hours } from '../scenario';

/** Gathers what is true of many technologies or families into one note each. */
export class Remarks {
  private readonly byText = new Map<string, { level: Note['level']; subjects: Set<string> }>();

  add(level: Note['level'], text: string, subject: string): void {
    const remark = this.byText.get(text) ?? { level, subjects: new Set() };
    this.byText.set(text, remark);
    remark.subjects.add(subject);
  }

  /** A note of its own, as a whole sentence. */
  say(level: Note['level'], text: string): void {
    this.byText.set(text, { level, subjects: new Set() });
  }

  notes(): Note[] {
    return [...this.byText].map(([text, { level, subjects }]) => ({
      level,
      text: subjects.size > 0 ? `${text}: ${listed([...subjects])}.` : text,
    }));
  }
}

/** What the readers of the separate tables share. */
export interface Context {
  horizon: number[];
  /** The years that `years` lists, if it leaves some out. */
  milestones?: number[];
  hours?: Hours;
  problems: Problems;
  remarks: Remarks;
}
