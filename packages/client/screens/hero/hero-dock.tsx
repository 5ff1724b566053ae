import type { VNode } from 'preact';
import { itemsOf } from 'tilewright/engine';
import { keyLabel } from '../../actions/index.js';
import { DIRECTIONS } from '../../input/hero-actions.js';
import type { HeroTable } from '../../table/hero-table.js';
import { useSubscription } from '../hooks.js';
import { LivePrompt } from '../live/live-status.js';
import { Icon } from '../parts/icon.js';
import { TouchStick } from '../settings/index.js';

function Inventory({ table }: { table: HeroTable }): VNode | null {
  const { hero, view, controls } = table;
  const { items } = controls;
  if (!items || !hero) return null;
  const held = Object.entries(itemsOf(hero));
  return (
    <div class="tw-inventory" role="group" aria-label="Inventory">
      {held.length === 0 && <p>Nothing carried yet.</p>}
      {held.map(([type, count], place) => {
        const { label, hint, icon, glyph } = items.describe(type, view);
        return (
          <button
            key={type}
            data-item={type}
            aria-label={count > 1 ? `${label} × ${count}` : label}
            aria-pressed={hero.equipped === type}
            title={[label, hint].filter(Boolean).join(': ')}
            onClick={() => table.equip(type)}
          >
            {glyph ? <span class="tw-glyph">{glyph}</span> : <Icon name={icon} />}
            {place < 9 && <kbd data-hint={place + 1} />}
            {count > 1 && <strong aria-hidden="true">{count}</strong>}
          </button>
        );
      })}
    </div>
  );
}

function ActionButton({ table, name, icon }: { table: HeroTable; name: string; icon?: string }): VNode {
  const [key] = table.actions.keysOf(name);
  return (
    <button
      class="tw-command"
      data-action={name}
      aria-label={table.actions.map[name].label}
      onClick={() => table.act(name)}
    >
      {icon && <Icon name={icon} seat={table.view.seat} />}
      <span class="tw-label">{table.actions.map[name].label}</span>
      {key && <kbd data-hint={keyLabel(key)} />}
    </button>
  );
}

/** What the hero carries, and a button for each thing that it can do. */
export function HeroDock({ table }: { table: HeroTable }): VNode {
  const { controls, look, isAutoplaying } = table;
  useSubscription(table.actions);
  return (
    <div class="tw-hero-dock">
      <Inventory table={table} />
      {table.isMyTurn && (
        <div class="tw-card" role="group" aria-label="Actions">
          {Object.entries(controls.actions ?? {}).map(([name, { icon }]) => (
            <ActionButton key={name} {...{ table, name, icon }} />
          ))}
          {controls.items && <ActionButton table={table} name="drop" icon="drop" />}
          {look.game.bot && (
            <button class="tw-command" aria-pressed={isAutoplaying} onClick={() => table.setAutoplay(!isAutoplaying)}>
              <Icon name="play" />
              <span class="tw-label">Autoplay</span>
            </button>
          )}
        </div>
      )}
    </div>
  );
}

/** Over the board: the hint for what is selected, and a stick for a thumb. */
export function HeroPrompt({ table }: { table: HeroTable }): VNode {
  const hint = table.view.outcome ? undefined : (table.selection?.hint ?? table.itemHint);
  return (
    <>
      {table.isMyTurn && <TouchStick actions={table.actions} directions={DIRECTIONS} />}
      <LivePrompt table={table} hidesNews={table.look.stagecraft !== undefined}>
        {hint && <p class="tw-hint">{hint}</p>}
      </LivePrompt>
    </>
  );
}
