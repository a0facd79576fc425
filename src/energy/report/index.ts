export * from './compare';
export * from './groups';
export * from './histogram';
export * from './stacks';
export * from './study-point';
export * from './totals';
export * from './years';
