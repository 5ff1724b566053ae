import type { Actor, Sighted } from '../actors/actor.js';
import { nearestTileOf } from '../actors/footprint.js';
import { isList, show } from '../json.js';
import { suggest } from '../suggest.js';
import { checkOptions } from './check-options.js';
import { choice, earlierActor, filteredChoice, type Choice, type ChoiceContext, type ChoiceRule } from './choice.js';
import type { Kind, Pieces } from './pieces.js';
import { refuseRange, type Range } from './range.js';
import type { Reason } from './refusal.js';
import type { Board } from './world.js';

type Kinds<K> = K | readonly K[];

const LARGEST_SAMPLE = 12;

interface ActorOptions<D extends Pieces, K extends Kind<D>> {
  refuse?(board: Board<D>, actor: Actor<D, K>): Reason;
}

const actorById = {
  picks: 'actor',
  // The same words for an actor that is concealed and one that does not exist.
  expected: 'the id of an actor on the board',
  read: <A>(board: { actor(id: number): unknown }, json: unknown) =>
    (typeof json === 'number' ? board.actor(json) : undefined) as A | undefined,
  write: (actor: Sighted) => actor.id,
} as const;

function kindCheck(context: ChoiceContext, kinds: Kinds<string> | undefined): (actor: Sighted) => Reason {
  const wanted = typeof kinds === 'string' ? [kinds] : kinds;
  if (wanted !== undefined && !isList(wanted)) {
    throw new Error('Kinds are a name or a list of names. For any kind, put undefined before the options.');
  }
  const known = Object.keys(context.pieces.actors);
  for (const kind of wanted ?? []) {
    if (!known.includes(kind))
      throw new Error(`There is no kind of actor ${show(kind)}. ${suggest(String(kind), known)}`);
  }
  return (actor) => wanted && !wanted.includes(actor.kind) && `Only a ${wanted.join(' or ')} can do that.`;
}

/** One of the acting seat's actors, of any kind or of the given ones. Under initiative, the one whose turn it is. */
export function ownActor<D extends Pieces, K extends Kind<D> = Kind<D>>(
  kinds?: Kinds<K>,
  options: ActorOptions<NoInfer<D>, NoInfer<K>> = {},
): Choice<D, Actor<D, K>> {
  return choice((context) => {
    checkOptions(options, ['refuse']);
    const { refuse } = options;
    const refuseKind = kindCheck(context, kinds);
    return filteredChoice<D, Actor<D, K>>(
      {
        ...actorById,
        kinds: typeof kinds === 'string' ? [kinds] : kinds,
        refuse(board, actor) {
          if (actor.seat !== board.seat || actor.remembered) return `That ${actor.kind} is not yours.`;
          if (board.turn.actor !== null && board.turn.actor !== actor.id) return `It is not this ${actor.kind}'s turn.`;
          return refuseKind(actor) || refuse?.(board, actor);
        },
      },
      (board) => board.actors<K>({ seat: board.seat }),
    );
  });
}

/** A group of the acting seat's actors. Any group is allowed; the listed options are each actor alone, and all. */
export function ownActors<D extends Pieces, K extends Kind<D> = Kind<D>>(
  kinds?: Kinds<K>,
  options: ActorOptions<NoInfer<D>, NoInfer<K>> & { max?: number } = {},
): Choice<D, readonly Actor<D, K>[]> {
  return choice((context): ChoiceRule<D, readonly Actor<D, K>[]> => {
    checkOptions(options, ['max', 'refuse']);
    const { max = Infinity, refuse } = options;
    const member = ownActor<D, K>(kinds, { refuse }).compile(context);
    return {
      picks: 'actors',
      kinds: member.kinds,
      expected: 'a list of ids of actors on the board',
      read(board, json) {
        if (!isList(json)) return undefined;
        const group = json.map((id) => member.read(board, id));
        // In real time one may die while the command is on its way, and a selection may hold others that cannot obey.
        const able = group.filter(
          (actor) => actor && (actor.seat !== board.seat || (member.kinds?.includes(actor.kind) ?? true)),
        );
        if (board.turn.tick !== undefined && able.length > 0 && json.every(Number.isInteger))
          return able as Actor<D, K>[];
        return group.every((actor) => actor !== undefined) ? group : undefined;
      },
      write: (group) => group.map(member.write),
      refuse(board, group, earlier) {
        if (group.length === 0) return 'Choose at least one actor.';
        if (group.length > max) return `Choose at most ${max} actors.`;
        if (new Set(group).size < group.length) return 'An actor is named twice.';
        return group.map((actor) => member.refuse(board, actor, earlier)).find(Boolean);
      },
      options(board, earlier) {
        const all = [...member.options(board, earlier)];
        const largest = all.slice(0, max);
        return [...all.map((actor) => [actor]), ...(largest.length > 1 ? [largest] : [])];
      },
      sample(board, earlier, random) {
        const all = random.shuffle(member.options(board, earlier));
        return all.length > 0 ? all.slice(0, random.int(1, Math.min(max, LARGEST_SAMPLE, all.length))) : undefined;
      },
    };
  });
}

type Side = 'enemy' | 'ally' | 'any';

function refuseTarget<D extends Pieces>(
  board: Board<D>,
  target: Sighted,
  side: Side,
  refuseKind: (actor: Sighted) => Reason,
): Reason {
  const allied = board.areAllies(board.seat, target.seat);
  if (side === 'enemy' && allied) return `That ${target.kind} is on your side.`;
  if (side === 'ally' && !allied) return `That ${target.kind} is not on your side.`;
  return refuseKind(target) && `A ${target.kind} cannot be the target of that.`;
}

interface TargetOptions<D extends Pieces, K extends Kind<D>> {
  kinds?: Kinds<K>;
  /** Whose actors can be picked; neutral ones count as enemies. Default `'enemy'`. */
  side?: Side;
  /** Default 1. */
  range?: Range | ((board: Board<D>, source: Actor<D>) => Range);
  refuse?(board: Board<D>, target: Actor<D, K>, source: Actor<D>): Reason;
}

/** An actor within range of the one that the choice named `from` picked. */
export function actorInRange<D extends Pieces, K extends Kind<D> = Kind<D>, const From extends string = never>(
  from: From,
  options: TargetOptions<NoInfer<D>, K> = {},
): Choice<D, Actor<D, K>, NoInfer<From>> {
  return choice((context) => {
    checkOptions(options, ['kinds', 'side', 'range', 'refuse']);
    const { kinds, side = 'enemy', range = 1, refuse } = options;
    const sourceOf = earlierActor<Actor<D>>(context, from);
    const refuseKind = kindCheck(context, kinds);
    return filteredChoice<D, Actor<D, K>>(
      {
        ...actorById,
        refuse(board, target, earlier) {
          const source = sourceOf(earlier);
          if (target.remembered) return `That ${target.kind} is out of sight.`;
          const unfit = refuseTarget(board, target, side, refuseKind);
          if (unfit) return unfit;
          const near = nearestTileOf(board.kinds, source, target);
          const far = nearestTileOf(board.kinds, target, near);
          const steps = typeof range === 'function' ? range(board, source) : range;
          return refuseRange(board.playground, near, far, steps) || refuse?.(board, target, source);
        },
      },
      (board) => board.actors<K>(),
    );
  });
}

interface KnownOptions<D extends Pieces> {
  kinds?: Kinds<Kind<D>>;
  /** Whose actors can be picked; neutral ones count as enemies. Default `'any'`. */
  side?: Side;
  refuse?(board: Board<D>, target: Actor<D>): Reason;
}

/** Any actor that the seat sees or remembers. A rule gets it as it was seen, since it may be gone by now. */
export function knownActor<D extends Pieces>(options: KnownOptions<NoInfer<D>> = {}): Choice<D, Sighted> {
  const sighted = ({ id, kind, seat, x, y }: Sighted): Sighted => ({ id, kind, seat, x, y });
  return choice((context) => {
    checkOptions(options, ['kinds', 'side', 'refuse']);
    const { kinds, side = 'any', refuse } = options;
    const refuseKind = kindCheck(context, kinds);
    return filteredChoice<D, Sighted>(
      {
        ...actorById,
        isAsSeen: true,
        read(board, json) {
          const actor = actorById.read<Sighted>(board, json);
          return actor && sighted(actor);
        },
        refuse(board, target) {
          const actor = board.actor(target.id);
          return refuseTarget(board, target, side, refuseKind) || (actor && refuse?.(board, actor));
        },
      },
      (board) => board.actors().map(sighted),
    );
  });
}
