import type { VNode } from 'preact';
import type { Table } from '../../table/table.js';

/** A table's last refusal or warning. The same words are read out again when they come again. */
export function Notice({ notice }: Pick<Table, 'notice'>): VNode {
  return (
    <div role="alert">
      {notice && (
        <p key={notice.count} class="tw-refusal">
          {notice.text}
        </p>
      )}
    </div>
  );
}
