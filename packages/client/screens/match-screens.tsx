import type { VNode } from 'preact';
import type { AnyReplay } from 'tilewright/engine';
import { HotSeatScreen } from './match/hot-seat-screen.js';
import { OnlineScreen } from './online/online-screen.js';
import { ReplayScreen } from './replay/replay-screen.js';
import type { Route } from './routes.js';

/** Every screen that shows a match. The home screen loads without them. */
export function MatchScreens({
  route,
  opened,
}: {
  route: Exclude<Route, { screen: 'home' | 'editor' }>;
  opened?: AnyReplay;
}): VNode {
  if (route.screen === 'match') return <OnlineScreen id={route.id} token={route.token} />;
  return route.screen === 'replay' ? <ReplayScreen id={route.id} opened={opened} /> : <HotSeatScreen id={route.id} />;
}
