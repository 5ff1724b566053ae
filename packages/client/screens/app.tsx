import { render, type VNode } from 'preact';
import { useEffect, useErrorBoundary, useMemo, useState } from 'preact/hooks';
import type { AnyReplay } from 'tilewright/engine';
import { isCover } from '../scene/cover.js';
import { Api } from '../session/api.js';
import { AppContext, useApp, type App, type AppOptions } from './app-context.js';
import { Home } from './home/home.js';
import { messageOf, useLoaded } from './hooks.js';
import { Interlude } from './parts/interlude.js';
import { FILE_REPLAY, LOCAL_REPLAY, navigate, parseRoute, type Route } from './routes.js';

async function loadScreen(
  route: Exclude<Route, { screen: 'home' }>,
  app: App,
  opened: AnyReplay | undefined,
): Promise<VNode> {
  if (route.screen === 'film') {
    const { FilmSet } = await import('../film/film-set.js');
    return <FilmSet looks={await app.loadLooks()} />;
  }
  if (route.screen === 'editor') {
    const { EditorScreen } = await import('./editor/editor-screen.js');
    return <EditorScreen id={route.id} />;
  }
  const { MatchScreens } = await import('./match-screens.js');
  return <MatchScreens route={route} opened={opened} />;
}

function needsServer(route: Route): boolean {
  if (route.screen === 'replay') return route.id !== FILE_REPLAY && !route.id.startsWith(LOCAL_REPLAY);
  return route.screen === 'match';
}

function Screen({ hash, opened }: { hash: string; opened?: AnyReplay }): VNode {
  const [error] = useErrorBoundary() as [unknown, unknown];
  const app = useApp();
  const route = parseRoute(hash);
  const screen = useLoaded(() => (route.screen === 'home' ? undefined : loadScreen(route, app, opened)), [opened]);
  if (error) return <Interlude title="Something went wrong" error={messageOf(error)} />;
  if (route.screen === 'home') return <Home />;
  if (!app.hasServer && needsServer(route))
    return <Interlude title="This match cannot be opened" error="This copy of the game has no online play." />;
  return (
    screen.value ?? (
      <Interlude title="The page could not be loaded" error={screen.error} onRetry={() => location.reload()} />
    )
  );
}

function Root({ looks, worker, server = new URL('.', location.href).href }: AppOptions): VNode {
  const [hash, setHash] = useState(location.hash);
  const [opened, setOpened] = useState<AnyReplay>();
  useEffect(() => {
    const follow = (): void => setHash(location.hash);
    addEventListener('hashchange', follow);
    follow();
    return () => removeEventListener('hashchange', follow);
  }, []);

  const covers = useMemo(
    () => looks.map((look) => (isCover(look) ? look : { ...look, load: () => Promise.resolve(look) })),
    [looks],
  );
  const app = useMemo(
    (): App => ({
      covers,
      loadLooks: (name) =>
        Promise.all(covers.filter(({ game }) => game.name === (name ?? game.name)).map((cover) => cover.load())),
      worker,
      api: new Api(server || location.origin),
      hasServer: server !== false,
      openReplay(replay) {
        setOpened(replay);
        navigate({ screen: 'replay', id: FILE_REPLAY });
      },
    }),
    [covers, worker, server],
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
