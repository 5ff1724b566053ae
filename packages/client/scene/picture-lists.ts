import type { Picture } from './art.js';

/** A tree of the lists given out so far, with a branch for each next picture. */
interface KnownList {
  readonly pictures: readonly Picture[];
  readonly longer: WeakMap<Picture, KnownList>;
}

const EMPTY: KnownList = { pictures: [], longer: /* @__PURE__ */ new WeakMap() };

/** Gives the very same list whenever it gets the same pictures, by which a renderer knows that nothing has changed. */
export function pictureList(pictures: readonly Picture[]): readonly Picture[] {
  let list = EMPTY;
  for (const picture of pictures) {
    const longer: KnownList = list.longer.get(picture) ?? {
      pictures: [...list.pictures, picture],
      longer: new WeakMap(),
    };
    list.longer.set(picture, longer);
    list = longer;
  }
  return list.pictures;
}
