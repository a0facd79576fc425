import { expect, test } from 'vitest';
import { createJob } from './job';

/** A job whose calls end only when the test says so. */
function controlledJob(options) {
  const calls = [];
  const job = createJob(
    (input, context) => new Promise((resolve, reject) => calls.push({ input, resolve, reject, ...context })),
    options,
  );
  return { job, calls, ask: (value) => job.request({ loaded: { id: 1 }, value }), state: job.useStore.getState };
}

const tick = () => new Promise((resolve) => setTimeout(resolve));

test('a late answer never replaces a newer one', async () => {
  const { calls, ask, state } = controlledJob();
  ask('old');
  ask('new');
  expect(calls[0].signal.aborted).toBe(true);
  calls[1].resolve('new answer');
  await tick();
  calls[0].publish('old progress');
  calls[0].resolve('old answer');
  await tick();
  expect(state()).toMatchObject({ phase: 'idle', shown: { result: 'new answer', input: { value: 'new' } } });
});

test('a queued job skips to the newest input, and shows each answer with its own input', async () => {
  const { calls, ask, state } = controlledJob({ queue: true });
  for (const value of [1, 2, 3]) ask(value);
  calls[0].resolve('one');
  await tick();
  expect(calls.map(({ input }) => input.value)).toEqual([1, 3]);
  expect(state()).toMatchObject({ phase: 'running', shown: { result: 'one', input: { value: 1 } } });
});

test('stopping keeps what was published, and the same input runs again only when asked', async () => {
  const { job, calls, ask, state } = controlledJob();
  ask(1);
  calls[0].publish('best so far');
  job.stop();
  calls[0].reject(new Error('aborted'));
  await tick();
  ask(1);
  expect(calls).toHaveLength(1);
  expect(state()).toMatchObject({ phase: 'stopped', shown: { result: 'best so far' } });
  job.retry();
  expect(calls).toHaveLength(2);
});

test('a failure keeps the last answer', async () => {
  const { calls, ask, state } = controlledJob();
  ask(1);
  calls[0].resolve('one');
  await tick();
  ask(2);
  calls[1].reject('broken');
  await tick();
  expect(state()).toMatchObject({ phase: 'failed', error: 'broken', shown: { result: 'one' } });
});
