import type { ActorSpecs, View } from 'tilewright/engine';
import type { Art } from '../../scene/art.js';
import { Geometry } from '../camera/geometry.js';
import { withTables } from './art-tables.js';
import { Cutouts } from './cutouts.js';
import { Ground } from './ground.js';
import { Palette } from './palette.js';
import { Wardrobe } from './wardrobe.js';

/** A game's art, made ready for one board. */
export interface Scenery {
  readonly isLive: boolean;
  readonly kinds: ActorSpecs;
  readonly art: Art | undefined;
  readonly geometry: Geometry;
  readonly palette: Palette;
  readonly cutouts: Cutouts;
  readonly ground: Ground;
  readonly wardrobe: Wardrobe;
}

export const isInRealTime = (view: View): boolean => view.turn.tick !== undefined;

/** @param host An element of the page, whose styles give the seats' colours. */
export function createScenery(host: HTMLElement, view: View, kinds: ActorSpecs, given: Art | undefined): Scenery {
  const art = withTables(given);
  const isLive = isInRealTime(view);
  const geometry = new Geometry(view.map, art);
  const palette = new Palette(host, art);
  const cutouts = new Cutouts(geometry.tile, palette);
  const ground = new Ground(view, art, geometry, cutouts);
  const wardrobe = new Wardrobe(kinds, art, geometry, cutouts, isLive);
  return { isLive, kinds, art, geometry, palette, cutouts, ground, wardrobe };
}
