import { render, type VNode } from 'preact';
import { useEffect, useErrorBoundary, useMemo, useState } from 'preact/hooks';
import type { Replay, ViewReplay } from 'tilewright/engine';
import { Api } from '../session/api.js';
import { AppContext, type App, type AppOptions } from './app-context.js';
import { Home } from './home/home.js';
import { messageOf } from './hooks.js';
import { HotSeatScreen } from './match/hot-seat-screen.js';
import { OnlineScreen } from './online/online-screen.js';
import { Interlude } from './parts/interlude.js';
import { FILE_REPLAY, ReplayScreen } from './replay/replay-screen.js';
import { navigate, parseRoute } from './routes.js';

function Screen({ hash, opened }: { hash: string; opened?: Replay | ViewReplay }): VNode {
  const [error] = useErrorBoundary() as [unknown, unknown];
  const route = parseRoute(hash);
  if (error) return <Interlude title="Something went wrong" error={messageOf(error)} />;
  if (route.screen === 'home') return <Home />;
  if (route.screen === 'match') return <OnlineScreen id={route.id} token={route.token} />;
  return route.screen === 'replay' ? <ReplayScreen id={route.id} opened={opened} /> : <HotSeatScreen id={route.id} />;
}

function Root({ looks, server = new URL('.', location.href).href }: AppOptions): VNode {
  const [hash, setHash] = useState(location.hash);
  const [opened, setOpened] = useState<Replay | ViewReplay>();
  useEffect(() => {
    const follow = (): void => setHash(location.hash);
    addEventListener('hashchange', follow);
    follow();
    return () => removeEventListener('hashchange', follow);
  }, []);

  const app = useMemo(
    (): App => ({
      looks,
      api: new Api(server),
      openReplay(replay) {
        setOpened(replay);
        navigate({ screen: 'replay', id: FILE_REPLAY });
      },
    }),
    [looks, server],
  );
  return (
    <AppContext.Provider value={app}>
      <Screen key={hash} hash={hash} opened={opened} />
    </AppContext.Provider>
  );
}

export function renderApp(host: HTMLElement, options: AppOptions): () => void {
  render(<Root {...options} />, host);
  return () => render(null, host);
}
