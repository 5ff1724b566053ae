// Routes are in the fragment, so the app works under any path and a seat's token is never sent in an address.
export type Route =
  | { readonly screen: 'home' }
  | { readonly screen: 'hot-seat' | 'replay'; readonly id: string }
  | { readonly screen: 'editor' | 'film'; readonly id: string }
  | { readonly screen: 'match'; readonly id: string; readonly token?: string };

/** In place of a match's id, for a replay that was opened from a file. */
export const FILE_REPLAY = 'file';
/** Before a local match's id, in the route to its replay. */
export const LOCAL_REPLAY = 'local.';

export function parseRoute(hash: string): Route {
  const [, screen, id, token] = hash.split('/') as (string | undefined)[];
  if (screen === 'match' && id) return { screen, id, token };
  return (screen === 'hot-seat' || screen === 'replay' || screen === 'editor' || screen === 'film') && id
    ? { screen, id }
    : { screen: 'home' };
}

export function hrefOf(route: Route): string {
  if (route.screen === 'home') return '#/';
  return `#/${route.screen}/${route.id}${route.screen === 'match' && route.token ? `/${route.token}` : ''}`;
}

export function linkTo(route: Route): string {
  return new URL(hrefOf(route), location.href).href;
}

export function navigate(route: Route): void {
  location.hash = hrefOf(route);
}
