import type { VNode } from 'preact';
import type { RendererKind } from '../../renderers/renderer.js';
import { titleOf } from '../../scene/words.js';
import type { Table } from '../../table/table.js';
import { TickTable } from '../../table/tick-table.js';
import { LiveStatus, PauseButton } from '../live/live-status.js';
import { Icon } from '../parts/icon.js';
import { hrefOf } from '../routes.js';
import { MuteButton } from '../settings/index.js';
import { Banner, headlineOf } from './banner.js';

interface Props {
  readonly table: Table;
  readonly headline: string | undefined;
  readonly renderer: RendererKind;
  readonly side: { readonly label: string; readonly isOpen: boolean; readonly hasNews: boolean; toggle(): void };
  readonly onRenderer: (kind: RendererKind) => void;
  readonly onHelp: () => void;
  readonly onMenu: (() => void) | undefined;
}

export function HomeLink(): VNode {
  return (
    <a class="tw-button tw-quiet" href={hrefOf({ screen: 'home' })} aria-label="Home">
      <Icon name="home" />
    </a>
  );
}

export function TopBar({ table, headline, renderer, side, onRenderer, onHelp, onMenu }: Props): VNode {
  const { look, view } = table;
  const live = table instanceof TickTable ? table : undefined;
  const otherRenderer = renderer === 'dom' ? 'canvas' : 'dom';
  const switchLabel = `Draw with the ${otherRenderer === 'dom' ? 'DOM' : 'canvas'}`;
  return (
    <header class="tw-top">
      <div class="tw-title">
        <HomeLink />
        <h1>
          {titleOf(look)} <small>{view.map.name}</small>
        </h1>
      </div>
      {live && !view.outcome && !headline ? (
        <LiveStatus table={live} />
      ) : (
        <Banner
          table={table}
          text={headlineOf(table, headline)}
          isWaiting={!!headline && !table.isMyTurn && !view.outcome}
        />
      )}
      <div class="tw-tools">
        {live && <PauseButton table={live} />}
        {table.hasSound && <MuteButton mixer={table.mixer} />}
        <button
          class="tw-quiet tw-switch"
          aria-label={switchLabel}
          title={switchLabel}
          onClick={() => onRenderer(otherRenderer)}
        >
          <Icon name="renderer" />
        </button>
        <button
          class={`tw-quiet tw-side-toggle ${side.hasNews ? 'has-news' : ''}`}
          aria-label={side.label}
          aria-expanded={side.isOpen}
          onClick={() => side.toggle()}
        >
          <Icon name="log" />
        </button>
        <button class="tw-quiet" aria-label="How to play" title="How to play" onClick={onHelp}>
          <Icon name="help" />
        </button>
        {onMenu && (
          <button class="tw-quiet" aria-label="Menu" title="Menu" onClick={onMenu}>
            <Icon name="menu" />
          </button>
        )}
      </div>
    </header>
  );
}
