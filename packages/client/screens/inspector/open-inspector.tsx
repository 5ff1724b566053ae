import type { Match } from 'tilewright/engine';
import { InspectedSession, type InspectorEyes } from '../../inspector/inspected-session.js';
import { Inspection } from '../../inspector/inspection.js';
import { BoardGlass } from '../../inspector/overlays/board-glass.js';
import type { LogLine } from '../../table/log.js';
import { openTable } from '../../table/open-table.js';
import type { Table } from '../../table/table.js';
import type { LocalPlay, Runner } from '../match/local-play.js';
import { InspectorPanel } from './inspector-panel.js';

/** The players' log does not follow what happens under the inspector, and may be of moves that were dropped. */
const LOG_AFTERWARDS: readonly LogLine[] = [
  { id: 1, text: 'The match was played on in the inspector.', about: 'inspected', seat: null },
];

/** @lazy Takes a local match over. Each choice of eyes gets a table of its own, since a renderer is made with or without fog. */
export function openInspector(play: LocalPlay, match: Match, { seat, log }: ReturnType<Runner['kept']>): Runner {
  const { look, recording, faults, worker } = play;
  const inspection = new Inspection(match, { recording, faults, seat, bots: play.hotSeat.bots, worker });
  const { people } = inspection;

  function tableFor(eyes: InspectorEyes): Table {
    const session = new InspectedSession(inspection, eyes);
    const table = openTable(session, look);
    session.takesCommands = true;
    inspection.isBusy = () => table.isBusy;
    return table;
  }
  function runnerFor(eyes: InspectorEyes): Runner {
    const { table } = glass;
    return {
      table,
      get bots() {
        return inspection.bots;
      },
      panel: (
        <InspectorPanel {...{ inspection, glass, table, eyes, setEyes }} onClose={() => void play.toggleInspector()} />
      ),
      save: () => inspection.match.save(),
      kept: () => ({ seat, log: inspection.hasChanged ? LOG_AFTERWARDS : log }),
      close: () => (glass.close(), table.close(), inspection.close()),
    };
  }
  function setEyes(eyes: InspectorEyes): void {
    const before = glass.table;
    glass.table = tableFor(eyes);
    play.show(runnerFor(eyes));
    before.close();
  }

  const first = people.length > 1 ? 'turn' : (people.at(0) ?? 'all');
  const glass = new BoardGlass(inspection, tableFor(first));
  return runnerFor(first);
}
