import type { ActorView, CommandJson, Json, Perspective } from 'tilewright/engine';
import type { ButtonLook, CommandLook, Look } from '../scene/look.js';
import { inWords, optionInWords } from '../scene/words.js';

/** A command as real time offers it: who does it, then perhaps an option, then perhaps a target, and a flag that Shift sets. */
export interface Shape {
  readonly type: string;
  readonly look: CommandLook;
  readonly subject?: { readonly name: string; readonly isGroup: boolean; readonly kinds?: readonly string[] };
  /** Without values, they follow from the board. */
  readonly option?: { readonly name: string; readonly values?: readonly Json[] };
  readonly target?: { readonly name: string; readonly isActor: boolean };
  readonly flag?: string;
}

export interface LiveButton extends ButtonLook {
  /** The same from one view to the next. */
  readonly id: string;
  readonly shape: Shape;
  /** The type and the option. */
  readonly begun: CommandJson;
  /** Why it cannot be used now. */
  readonly reason: string | undefined;
}

/** In the look's order, then the game's. A command of any other shape is left to the game's own screens. */
export function shapesOf({ game, commands = {} }: Look): Shape[] {
  return [...new Set([...Object.keys(commands), ...game.commands.keys()])].flatMap((type) => {
    const rest = [...(game.commands.get(type)?.choices ?? [])];
    const take = (isIt: (rule: (typeof rest)[number]['rule']) => unknown): (typeof rest)[number] | undefined =>
      rest.length > 0 && isIt(rest[0].rule) ? rest.shift() : undefined;
    const subject = take(({ picks, isAsSeen }) => (picks === 'actor' || picks === 'actors') && !isAsSeen);
    const option = take(({ picks, fallback }) => picks === 'option' && fallback === undefined);
    const target = take(({ picks }) => picks === 'tile' || picks === 'actor');
    const flag = take(({ fallback }) => fallback === false);
    if (rest.length > 0) return [];
    return {
      type,
      look: commands[type] ?? {},
      subject: subject && { name: subject.name, isGroup: subject.rule.picks === 'actors', kinds: subject.rule.kinds },
      option: option && { name: option.name, values: option.rule.values },
      target: target && { name: target.name, isActor: target.rule.picks === 'actor' },
      flag: flag?.name,
    };
  });
}

export const ableTo = ({ subject }: Shape, actors: readonly ActorView[]): ActorView[] =>
  actors.filter(({ kind }) => subject?.kinds?.includes(kind) ?? true);

/** The command once for each way to fill in who does it: by the whole group, or by each actor alone. */
export function withSubjects({ subject }: Shape, begun: CommandJson, actors: readonly ActorView[]): CommandJson[] {
  const ids = actors.map(({ id }) => id);
  if (!subject) return [begun];
  return (subject.isGroup ? [ids] : ids).map((value) => ({ ...begun, [subject.name]: value }));
}

/** The first that is allowed, or else why the first is not. */
export function firstAllowed(
  perspective: Perspective,
  commands: readonly CommandJson[],
): { command?: CommandJson; reason?: string } {
  const command = commands.find((each) => !perspective.whyNot(each));
  return command ? { command } : { reason: commands[0] && perspective.whyNot(commands[0])?.reason };
}

function valuesOnOffer(
  shape: Shape,
  perspective: Perspective,
  own: readonly ActorView[],
): readonly (Json | undefined)[] {
  if (!shape.option) return [undefined];
  if (shape.option.values) return shape.option.values;
  const begun = withSubjects(shape, { type: shape.type }, ableTo(shape, own));
  return [...new Set(begun.flatMap((command) => perspective.nextOptions(command)))];
}

export function buttonsFor(
  shapes: readonly Shape[],
  perspective: Perspective,
  own: readonly ActorView[],
): LiveButton[] {
  return shapes.flatMap((shape) => {
    const { type, look, option } = shape;
    return valuesOnOffer(shape, perspective, own).flatMap((value) => {
      const begun = option && value !== undefined ? { type, [option.name]: value } : { type };
      const able = ableTo(shape, own).filter((actor) => look.isShown?.(begun, actor) ?? true);
      if (shape.subject && able.length === 0) return [];
      const suffix = value === undefined ? '' : ` ${optionInWords(value)}`;
      const { reason } = firstAllowed(perspective, withSubjects(shape, begun, able));
      return {
        key: look.key,
        ...(look.button?.(begun, able[0]) ?? { label: inWords(type) + suffix }),
        id: type + suffix,
        shape,
        begun,
        reason,
      };
    });
  });
}
