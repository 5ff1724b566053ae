import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { hotSeatStorageKey, openHotSeat } from '../../storage/hot-seat-saves.js';
import { useApp } from '../app-context.js';
import { useLoaded } from '../hooks.js';
import { Interlude } from '../parts/interlude.js';
import { LocalMatch } from './local-match.js';
import { LocalPlay } from './local-play.js';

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
    async () => LocalPlay.open(id, await openHotSeat(app.loadLooks, id), app.worker),
    [id, changesElsewhere],
    (play) => play.close(),
  );
  return value ? <LocalMatch id={id} play={value} /> : <Interlude title="This match cannot be opened" error={error} />;
}
