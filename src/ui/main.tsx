import './no-eval';
import './styles/index.css';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { followAddress } from './saved/address';
import { restoreWork, startSaving } from './saved/autosave';
import { workOffline } from './saved/offline';

async function start(): Promise<void> {
  await restoreWork();
  followAddress();
  startSaving();
  createRoot(document.getElementById('root') as HTMLElement).render(<App />);
  workOffline();
}

void start();
