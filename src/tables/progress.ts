/** Told which file is being read, and the share of the whole job that is done, from 0 to 1. */
export type OnProgress = (progress: { file: string; done: number }) => void;
