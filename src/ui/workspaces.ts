import { create } from 'zustand';

export const WORKSPACES = { portfolio: 'Portfolio', energy: 'Energy' };
export type WorkspaceName = keyof typeof WORKSPACES;

export const useOpenWorkspace = create<WorkspaceName>(() => 'portfolio');

export const openWorkspace = (name: WorkspaceName): void => useOpenWorkspace.setState(name, true);
