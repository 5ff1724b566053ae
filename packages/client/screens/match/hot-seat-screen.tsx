import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { hotSeatStorageKey, openHotSeat } from '../../storage/hot-seat-saves.js';
import { useApp } from '../app-context.js';
import { useLoaded } from '../hooks.js';
import { Interlude } from '../parts/interlude.js';
import { LocalMatch, openLocal } from './local-match.js';

export function HotSeatScreen({ id }: { id: string }): VNode {
  const app = useApp();
  const [changesElsewhere, setChangesElsewhere] = useState(0);
  // Another tab on the same match must not be overwritten with an older state.
  useEffect(() => {
    const follow = ({ key, newValue }: StorageEvent): void => {
      if (key === hotSeatStorageKey(id) && newValue) setChangesElsewhere((count) => count + 1);
    };
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [id]);

  const { value, error } = useLoaded(
    () => openLocal(app, openHotSeat(app.looks, id)),
    [id, changesElsewhere],
    ({ table }) => table.close(),
  );
  return value ? <LocalMatch id={id} local={value} /> : <Interlude title="This match cannot be opened" error={error} />;
}
