import type { VNode } from 'preact';
import { counted, describeProblem } from '#engine';
import type { Editor } from '../../editor/editor.js';
import type { Finding } from '../../editor/findings.js';
import { Icon } from '../parts/icon.js';
import { IconButton } from './icon-button.js';

const mention = (count: number, noun: string): string[] => (count > 0 ? [counted(count, noun)] : []);

/** The map's problems and warnings, and what an import left out. */
export function FindingsList({ editor, onShow }: { editor: Editor; onShow: (finding: Finding) => void }): VNode {
  const { findings, notes } = editor;
  const warnings = findings.filter(({ isWarning }) => isWarning).length;
  const problems = findings.length - warnings;
  const summary = [...mention(problems, 'problem'), ...mention(warnings, 'warning')].join(', ') || 'No problems';
  return (
    <section class="tw-findings" aria-label="Problems">
      <details open>
        <summary data-level={problems > 0 ? 'problem' : warnings > 0 ? 'warning' : 'none'}>
          <Icon name={findings.length > 0 ? 'problem' : 'check'} />
          <span role="status">{[summary, ...mention(notes.length, 'note')].join(', ')}</span>
        </summary>
        <ul>
          {findings.map((finding, index) => (
            <li key={index}>
              <button
                class="tw-finding"
                data-level={finding.isWarning ? 'warning' : 'problem'}
                onClick={() => onShow(finding)}
              >
                {describeProblem(finding)}
              </button>
            </li>
          ))}
          {notes.map((note, index) => (
            <li key={note} class="tw-import-note">
              <span>{note}</span>
              {index === 0 && (
                <IconButton icon="close" label="Dismiss the notes" onClick={() => editor.note(undefined)} />
              )}
            </li>
          ))}
        </ul>
      </details>
    </section>
  );
}
