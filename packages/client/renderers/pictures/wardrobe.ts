import { NEUTRAL, sizeOf, type ActorSpecs, type ActorView, type View } from 'tilewright/engine';
import type { Art, Picture } from '../../scene/art.js';
import type { Live } from '../../scene/scene.js';
import { boxAt, type Box } from '../camera/box.js';
import type { Geometry } from '../camera/geometry.js';
import { extentOf, type Cutout, type Cutouts } from './cutouts.js';
import { PLAIN_EFFECT, plainActor, type Role } from './plain.js';

/** All the pictures of an actor in one state. */
export interface Outfit {
  readonly cutouts: readonly Cutout[];
  /** Round them all, from the actor's centre. */
  readonly box: Box;
  /** Whether any has a sprite sheet. */
  readonly isAnimated: boolean;
  /** True where the art has nothing for it. */
  readonly isPlain: boolean;
}

/** The pictures of actors and effects: the art's, or else plain ones. */
export class Wardrobe {
  private readonly outfits = new WeakMap<readonly Picture[], Map<string, Outfit>>();
  private readonly plain = new Map<string, readonly Picture[]>();
  private readonly effects = new Map<string, Cutout>();

  constructor(
    private readonly kinds: ActorSpecs,
    private readonly art: Art | undefined,
    private readonly geometry: Geometry,
    private readonly cutouts: Cutouts,
    private readonly isLive: boolean,
  ) {}

  roleOf(kind: string): Role {
    if (!this.isLive) return 'unit';
    const { solid, speed } = this.kinds[kind] ?? {};
    return solid === false ? (speed ? 'missile' : 'item') : speed ? 'unit' : 'building';
  }

  outfit({ kind, seat }: Pick<ActorView, 'kind' | 'seat'>, given: readonly Picture[] | undefined): Outfit {
    const extent = this.geometry.extentOf(sizeOf(this.kinds[kind] ?? {}));
    const pictures = given ?? this.plainPictures(kind, extent.width);
    const wearers = this.outfits.get(pictures) ?? new Map<string, Outfit>();
    const key = `${seat} ${kind}`;
    let outfit = wearers.get(key);
    if (!outfit) {
      const cutouts = pictures.map((picture) => this.cutouts.of(picture, { extent, seat }));
      outfit = {
        cutouts,
        box: extentOf(cutouts, boxAt({ x: 0, y: 0 }, 0, 0)),
        isAnimated: cutouts.some(({ sheet }) => sheet),
        isPlain: !given,
      };
      this.outfits.set(pictures, wearers.set(key, outfit));
    }
    return outfit;
  }

  ghost({ kind, at }: NonNullable<Live['ghost']>, view: View): Outfit {
    const actor = { id: 0, kind, seat: view.seat ?? NEUTRAL, x: at.x, y: at.y, facing: 's' } as const;
    return this.outfit(actor, this.art?.ghost?.(kind) ?? this.art?.actor?.(actor));
  }

  effect(kind: 'burst' | 'missile', name: string): Cutout {
    const key = `${kind} ${name}`;
    let cutout = this.effects.get(key);
    if (!cutout) {
      const side = kind === 'burst' ? 1 : 0.3;
      const plain = { image: PLAIN_EFFECT, width: side, height: side / this.geometry.tile.height };
      this.effects.set(key, (cutout = this.cutouts.of(this.art?.effects?.[name] ?? plain)));
    }
    return cutout;
  }

  private plainPictures(kind: string, width: number): readonly Picture[] {
    const pictures = this.plain.get(kind) ?? plainActor(kind, this.roleOf(kind), width, this.geometry);
    this.plain.set(kind, pictures);
    return pictures;
  }
}
