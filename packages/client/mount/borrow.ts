import type { Listener, Session } from '../session/session.js';

/** The session for a table, which closes what it is given: closing this one only ends its subscriptions. */
export function borrow(session: Session): Session {
  const stops: (() => void)[] = [];
  const own: Partial<Record<string | symbol, unknown>> = {
    subscribe(listener: Listener) {
      const stop = session.subscribe(listener);
      stops.push(stop);
      return stop;
    },
    close: () => stops.forEach((stop) => stop()),
  };
  return new Proxy(session, {
    get(target, key): unknown {
      const value: unknown = Object.hasOwn(own, key) ? own[key] : Reflect.get(target, key);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
}
