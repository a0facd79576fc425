/** What a reader took something to be, and why. */
export interface Guess<Value> {
  value: Value;
  /** Follows "because". */
  evidence: string;
}

export const guess = <Value>(value: Value, evidence: string): Guess<Value> => ({ value, evidence });

export const chosen = <Value>(value: Value): Guess<Value> => guess(value, 'you said so');
