import { createContext } from 'react';

/** True where views are drawn for a report: tables are not paged and controls are left out. */
export const InReport = createContext(false);

/** The data and settings behind the charts below it, written under each exported chart. */
export const Caption = createContext('');
