import { storageKey } from './browser-store.js';

const STORE = 'records';

interface Keyed {
  readonly id: string;
}

/** Records by their `id`, in IndexedDB. What the browser will not take is kept for as long as the page. */
export class RecordStore {
  private readonly unstored = new Map<string, Keyed>();
  private database: Promise<IDBDatabase> | undefined;

  constructor(private readonly name: string) {}

  isKept(id: string): boolean {
    return !this.unstored.has(id);
  }

  /** All, or the one of an id. What is stored may be anything. */
  async all(id?: string): Promise<unknown[]> {
    const stored = await this.transact('readonly', (store) => store.getAll(id) as IDBRequest<Keyed[]>).catch(() => []);
    const ofThisPage = [...this.unstored.values()].filter((record) => id === undefined || record.id === id);
    return [...ofThisPage, ...stored.filter((record) => this.isKept(record.id))];
  }

  /** Reads a record and writes what `change` makes of it, with no other tab in between. Gives whether it was stored. */
  async update(id: string, change: (stored: unknown) => Keyed): Promise<boolean> {
    let record: Keyed | undefined;
    try {
      await this.transact('readwrite', (store) => {
        const reading = store.get(id);
        reading.onsuccess = () => store.put((record = change(reading.result)));
        return reading;
      });
      this.unstored.delete(record?.id ?? id);
      return true;
    } catch {
      record ??= change(this.unstored.get(id));
      this.unstored.set(record.id, record);
      return false;
    }
  }

  async delete(id: string): Promise<void> {
    const wasUnstored = this.unstored.delete(id);
    await this.transact('readwrite', (store) => store.delete(id)).catch((error: unknown) => {
      if (!wasUnstored) throw error;
    });
  }

  private async transact<T>(mode: IDBTransactionMode, ask: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
    const transaction = (await (this.database ??= this.open())).transaction(STORE, mode);
    const request = ask(transaction.objectStore(STORE));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error ?? new Error('The browser refused to store it.'));
    });
  }

  private open(): Promise<IDBDatabase> {
    return new Promise((resolve, reject) => {
      const request = indexedDB.open(storageKey(this.name), 1);
      request.onupgradeneeded = () => request.result.createObjectStore(STORE, { keyPath: 'id' });
      request.onsuccess = () => resolve(request.result);
      request.onerror = () => reject(request.error ?? new Error('The browser denies storage.'));
    });
  }
}
