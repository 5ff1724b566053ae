import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Replay, ViewReplay } from 'tilewright/engine';
import type { Look } from '../scene/look.js';
import type { Api } from '../session/api.js';

export interface AppOptions {
  readonly looks: readonly Look[];
  /** The server's address. Default: where the page came from. */
  readonly server?: string;
}

export interface App {
  readonly looks: readonly Look[];
  readonly api: Api;
  openReplay(replay: Replay | ViewReplay): void;
}

export const AppContext = createContext<App | undefined>(undefined);

export function useApp(): App {
  const app = useContext(AppContext);
  if (!app) throw new Error('A screen is shown outside the app.');
  return app;
}
