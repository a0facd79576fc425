export * from './csv';
export * from './dispatched';
export * from './figures';
export * from './series';
export type { DispatchedYear, PlanYear } from './supply';
export * from './trials';
export * from './weeks';
