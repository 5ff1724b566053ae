import { MAX_SEATS } from '../limits.js';

/** Sees through fog, but nobody's secrets. Where there is no fog, it is a spectator like any other. */
export const OBSERVER = 'observer';
/** Sees everything. Saves and stored changes are made for it; no player is. */
export const ALL = 'all';

/** Whose view: a seat's, the spectators' (null), who see nothing under fog, or an observer's. */
export type Eyes = number | null | typeof OBSERVER;
/** Whom a view is built for: some eyes, or `ALL`, from which nothing is kept. */
export type Viewer = Eyes | typeof ALL;

/** A set of viewers is a number with this bit for each. */
export const bitOf = (eyes: Eyes): number => 1 << (eyes === OBSERVER ? MAX_SEATS + 1 : (eyes ?? MAX_SEATS));

export const isBoundByFog = (viewer: Viewer): viewer is number | null => typeof viewer !== 'string';
