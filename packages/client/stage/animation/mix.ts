/** Any of an object's numbers, colours and points, at any depth. */
export type Goal<T> = {
  [Key in keyof T]?: GoalOf<T[Key]>;
};
type GoalOf<Value> = Value extends number
  ? number
  : Value extends string
    ? string
    : Value extends (...values: never[]) => unknown
      ? never
      : Value extends object
        ? Goal<Value>
        : never;

type Mixer = (share: number) => void;

function readColour(value: unknown): number[] | null {
  if (typeof value !== 'string') return null;
  if (value === 'transparent') return [0, 0, 0, 0];
  let channels = /^rgba?\(([\d.,\s/]+)\)$/
    .exec(value)?.[1]
    .match(/[\d.]+/g)
    ?.map(Number);
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value)) {
    const digits = value.length < 7 ? value.replace(/\w/g, '$&$&') : value;
    channels = digits.match(/\w\w/g)?.map((pair, index) => parseInt(pair, 16) / (index === 3 ? 255 : 1));
  }
  return channels && channels.length >= 3 ? [...channels, 1].slice(0, 4) : null;
}

function blend(from: number[], to: number[], share: number): string {
  // Transparent has no hue of its own: it is not black.
  const [start, end] = [from[3] === 0 ? to : from, to[3] === 0 ? from : to];
  const channel = (index: number): number =>
    Math.round(Math.min(255, Math.max(0, start[index] + (end[index] - start[index]) * share)));
  const alpha = Math.min(1, Math.max(0, from[3] + (to[3] - from[3]) * share));
  return `rgba(${channel(0)}, ${channel(1)}, ${channel(2)}, ${Number(alpha.toFixed(3))})`;
}

function betweenOf(from: unknown, to: unknown, path: string): (share: number) => unknown {
  if (typeof from === 'number' && typeof to === 'number' && Number.isFinite(from + to)) {
    return (share) => from + (to - from) * share;
  }
  const [start, end] = [readColour(from), readColour(to)];
  if (start && end) return (share) => blend(start, end, share);
  throw new Error(
    `Cannot tween "${path}" from ${String(from)} to ${String(to)}: both must be numbers, or hex or rgb() colours.`,
  );
}

/** A function that puts the target a share of the way from where it is now to the goal. */
export function mixerOf(target: object, goal: object, prefix = ''): Mixer {
  const mixers = Object.entries<unknown>({ ...goal }).flatMap(([key, to]): Mixer[] => {
    if (to === undefined) return [];
    const from: unknown = Reflect.get(target, key);
    if (from && to && typeof from === 'object' && typeof to === 'object')
      return [mixerOf(from, to, `${prefix}${key}.`)];
    const between = betweenOf(from, to, prefix + key);
    return [(share) => void Reflect.set(target, key, share === 1 ? to : share === 0 ? from : between(share))];
  });
  return (share) => mixers.forEach((mix) => mix(share));
}
