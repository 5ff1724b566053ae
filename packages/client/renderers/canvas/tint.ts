/** A colour that is multiplied into a picture: the four bytes of a pixel, red lowest. */
export type Tint = number;
export const UNTINTED: Tint = -1;

export const faded = (tint: Tint, opacity: number): Tint => (tint & 0xffffff) | ((opacity * 255) << 24);
export const tintOf = (rgb: number, opacity = 1): Tint =>
  faded((rgb >> 16) | (rgb & 0xff00) | ((rgb & 0xff) << 16), opacity);
