import { transferHandlers } from 'comlink';
import { InputError, type Problem } from '../tables/input';

interface Thrown {
  value: unknown;
}

interface SentError {
  name: string;
  message: string;
  problems?: Problem[];
}

/** Makes an InputError cross to the page with its problems. Both ends call this. */
export function carryInputErrors(): void {
  const standard = transferHandlers.get('throw');
  if (!standard) return;
  transferHandlers.set('throw', {
    canHandle: standard.canHandle,
    serialize(thrown): [SentError, Transferable[]] {
      const { value } = thrown as Thrown;
      const { name, message } = value instanceof Error ? value : new Error(String(value));
      return [{ name, message, problems: value instanceof InputError ? value.problems : undefined }, []];
    },
    deserialize(sent): never {
      const { name, message, problems } = sent as SentError;
      throw problems ? new InputError(problems) : Object.assign(new Error(message), { name });
    },
  });
}
