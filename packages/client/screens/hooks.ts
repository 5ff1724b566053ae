import { useEffect, useLayoutEffect, useReducer, useState } from 'preact/hooks';

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function useRerender(): () => void {
  const [, bump] = useReducer((count: number, _: undefined) => count + 1, 0);
  return () => bump(undefined);
}

/** Renders again whenever the source has news. */
export function useSubscription(source: { subscribe(listener: () => void): () => void }): void {
  const rerender = useRerender();
  useLayoutEffect(() => source.subscribe(rerender), [source]);
}

interface Loaded<T> {
  readonly value?: T;
  readonly error?: string;
}

/** Makes something that may take time or fail, again when `keys` change, and disposes of the one before. */
export function useLoaded<T>(
  load: () => T | Promise<T>,
  keys: readonly unknown[],
  dispose?: (value: T) => void,
): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  useEffect(() => {
    let isWanted = true;
    const loading = Promise.resolve().then(load);
    loading.then(
      (value) => isWanted && setLoaded({ value }),
      (error: unknown) => isWanted && setLoaded({ error: messageOf(error) }),
    );
    return () => {
      isWanted = false;
      loading.then(dispose, () => undefined);
    };
  }, keys);
  return loaded;
}

interface Action {
  readonly isBusy: boolean;
  readonly error: string | undefined;
  run(task: () => unknown): void;
}

/** For what a button starts: it runs once at a time, and its failure is kept to be shown. */
export function useAction(): Action {
  const [state, setState] = useState<{ isBusy: boolean; error?: string }>({ isBusy: false });
  const run = (task: () => unknown): void => {
    if (state.isBusy) return;
    setState({ isBusy: true });
    new Promise((resolve) => resolve(task())).then(
      () => setState({ isBusy: false }),
      (error: unknown) => setState({ isBusy: false, error: messageOf(error) }),
    );
  };
  return { isBusy: state.isBusy, error: state.error, run };
}

/** Counts up every `ms` while the page is in sight. */
export function useTicks(ms: number | undefined): number {
  const [ticks, setTicks] = useState(0);
  useEffect(() => {
    if (ms === undefined) return;
    const timer = setInterval(() => document.hidden || setTicks((count) => count + 1), ms);
    return () => clearInterval(timer);
  }, [ms]);
  return ticks;
}

export function useTitle(title: string): void {
  useEffect(() => void (document.title = title), [title]);
}
