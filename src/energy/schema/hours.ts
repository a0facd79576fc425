/** The two columns that every table of hours has. Each further column is a profile, under a name of the user's. */
export const TIME = 'time';
export const DEMAND = 'demand';

/** Five years of hours, two of them leap years. */
export const MAX_STEPS = 43_848;

export const MAX_SERIES = 50;

/** Stores with the same hours and efficiency are of one kind. */
export const MAX_STORE_KINDS = 12;
