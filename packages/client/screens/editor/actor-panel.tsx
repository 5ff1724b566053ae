import type { VNode } from 'preact';
import { FACINGS, mapSize, type MapActor } from 'tilewright/engine';
import { own, seatsOfMap } from '#engine';
import { remove } from '../../editor/commands.js';
import type { Editor } from '../../editor/editor.js';
import { fieldsOf, sizeOfActor } from '../../editor/pieces.js';
import { rename } from '../../editor/renaming.js';
import { withKey } from '../../editor/values.js';
import { inWords, seatName } from '../../scene/words.js';
import { change, DeclaredFields, SelectField, TextField, WholeField } from './fields.js';
import { IconButton } from './icon-button.js';
import { chooseInk, Ink } from './palettes.js';
import { Swatch } from './swatch.js';

const COMPASS = ['North', 'North-east', 'East', 'South-east', 'South', 'South-west', 'West', 'North-west'];

/** Nobody, and every seat that the map has or can have. */
export function seatOptions({ look, game, map }: Editor): [number | undefined, string][] {
  const count = map.seats === undefined ? game.seats.max : seatsOfMap(game, map);
  return [
    ...Array.from({ length: count }, (_, seat): [number, string] => [seat, seatName(look, seat)]),
    [undefined, 'Nobody'],
  ];
}

/** The texts that a field has on this kind's actors, in this map and in the game's own. */
function valuesInUse({ game, map }: Editor, kind: string, field: string): string[] {
  const actors = [map, ...game.maps.values()].flatMap((each) => each.actors ?? []).filter((each) => each.kind === kind);
  return [...new Set(actors.map(({ fields }) => own(fields, field)).filter((value) => typeof value === 'string'))];
}

function ActorForm({ editor, index, actor }: { editor: Editor; index: number; actor: MapActor }): VNode {
  const { game, map } = editor;
  const set =
    (key: keyof MapActor) =>
    (value: unknown): void =>
      change(editor, editor.drawing.change(index, withKey(actor, key, value)));
  const [size, footprint] = [mapSize(map), sizeOfActor(game, actor)];
  const kinds = Object.keys(game.pieces.actors).map((kind) => [kind, inWords(kind)] as const);
  const fields = fieldsOf(game, actor.kind);
  // A field that no view holds is the rules' own, unless the map has set it.
  const shown = Object.entries(fields).filter(
    ([name, declared]) =>
      typeof declared !== 'object' || declared.visibility !== 'hidden' || own(actor.fields, name) !== undefined,
  );
  const strays = Object.keys(actor.fields ?? {}).filter((name) => !Object.hasOwn(fields, name));
  return (
    <section class="tw-inset" aria-label="Chosen actor">
      <header>
        <h2>{inWords(actor.kind)}</h2>
        <IconButton icon="delete" label="Delete this actor" onClick={() => remove(editor)} />
      </header>
      <div class="tw-pair">
        <SelectField label="Kind" value={actor.kind} options={kinds} onChange={set('kind')} />
        <SelectField label="Seat" value={actor.seat} options={seatOptions(editor)} onChange={set('seat')} />
        <WholeField label="X" value={actor.x} max={size.width - footprint.width} onChange={set('x')} />
        <WholeField label="Y" value={actor.y} max={size.height - footprint.height} onChange={set('y')} />
        <TextField
          label="Name"
          value={actor.name}
          onChange={(name) => change(editor, rename(map, 'actors', index, name))}
        />
        <SelectField
          label="Facing"
          value={actor.facing}
          options={[[undefined, 'Default'], ...FACINGS.map((facing, at) => [facing, COMPASS[at]] as const)]}
          onChange={set('facing')}
        />
        <DeclaredFields
          fields={Object.fromEntries(shown)}
          value={actor.fields}
          onChange={set('fields')}
          offersFor={(name) => valuesInUse(editor, actor.kind, name)}
        />
      </div>
      {strays.map((name) => (
        <button key={name} onClick={() => set('fields')(withKey(actor.fields ?? {}, name, undefined))}>
          Remove the unknown field {name}
        </button>
      ))}
    </section>
  );
}

/** The seat that a kind has in the game's own maps tells whether it is anybody's. */
function isNeutral({ game }: Editor, kind: string): boolean {
  const placed = [...game.maps.values()].flatMap(({ actors = [] }) => actors.filter((actor) => actor.kind === kind));
  return placed.length > 0 && placed.every(({ seat }) => seat === undefined);
}

export function KindPalette({ editor }: { editor: Editor }): VNode {
  const { look, game, map, choices } = editor;
  const seatFor = (kind: string): number | undefined =>
    isNeutral(editor, kind) ? undefined : (choices.actor.seat ?? 0);
  // Missiles are the rules' to make.
  const kinds = Object.entries(game.pieces.actors).filter(
    ([, { solid, speed }]) => !game.turns.realTime || solid !== false || !speed,
  );
  return (
    <div class="tw-inks" role="group" aria-label="Kinds of actor">
      {kinds.map(([kind]) => (
        <Ink
          key={kind}
          label={inWords(kind)}
          isOn={choices.actor.kind === kind}
          onClick={() => chooseInk(editor, { actor: { kind, seat: seatFor(kind) }, picked: undefined })}
        >
          <Swatch look={look} grid={map.grid} kind={kind} seat={seatFor(kind)} />
        </Ink>
      ))}
    </div>
  );
}

export function ActorPanel({ editor }: { editor: Editor }): VNode {
  const { picked = -1, actor } = editor.choices;
  const chosen = editor.map.actors?.[picked];
  return (
    <>
      <div class="tw-seat-choice" role="group" aria-label="Seat of new actors">
        {seatOptions(editor).map(([seat, name]) => (
          <button
            key={name}
            data-seat={seat ?? -1}
            aria-pressed={actor.seat === seat}
            onClick={() => chooseInk(editor, { actor: withKey(actor, 'seat', seat) })}
          >
            {name}
          </button>
        ))}
      </div>
      <KindPalette editor={editor} />
      {chosen ? (
        <ActorForm key={picked} editor={editor} index={picked} actor={chosen} />
      ) : (
        <p class="tw-aside">Click a free tile to place one. Click an actor to change it, or drag it.</p>
      )}
    </>
  );
}
