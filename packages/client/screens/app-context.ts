import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { AnyReplay } from 'tilewright/engine';
import type { Cover } from '../scene/cover.js';
import type { Look } from '../scene/look.js';
import type { Api } from '../session/api.js';

export interface AppOptions {
  readonly looks: readonly (Look | Cover)[];
  /** The server's address. Default: where the page came from. False leaves out all that needs one. */
  readonly server?: string | false;
  /** Makes a worker whose script calls `hostLocalMatches`, for matches in real time against bots. */
  readonly worker?: () => Worker;
}

export interface App {
  readonly covers: readonly Cover[];
  readonly api: Api;
  /** Without one, nothing may use `api`. */
  readonly hasServer: boolean;
  readonly worker: AppOptions['worker'];
  loadLooks(): Promise<Look[]>;
  openReplay(replay: AnyReplay): void;
}

export const AppContext = createContext<App | undefined>(undefined);

export function useApp(): App {
  const app = useContext(AppContext);
  if (!app) throw new Error('A screen is shown outside the app.');
  return app;
}
