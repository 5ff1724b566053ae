import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { filesIn } from './folders.js';
import { PACKAGE_ROOT } from './own-package.js';
import { SOURCE_FOLDERS } from './project.js';

/** Tests, and what editors keep beside a file. */
const IGNORED = /\.test\.\w+$|(^|\/)[.#]|~$/;
const INTERVAL_MS = 150;

function stampOf(file: string): string | undefined {
  try {
    const { mtimeMs, size, ino } = statSync(file);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return undefined;
  }
}

/** Notices changes to a project by looking, which works alike with every editor, system and mounted folder. */
export class Watcher {
  private readonly stamps = new Map<string, string | undefined>();

  constructor(private readonly root: string) {
    for (const file of ['index.html', 'tsconfig.json', 'package-lock.json']) this.add(join(root, file));
    this.look();
  }

  /** For a file that a bundle takes from elsewhere. */
  add(file: string): void {
    if (!this.stamps.has(file) && !file.startsWith(join(PACKAGE_ROOT, 'dist'))) this.stamps.set(file, stampOf(file));
  }

  /** Waits for files to change and come to rest, and gives them. Changes since the last call count. */
  async changes(): Promise<string[]> {
    const changed = new Set<string>();
    for (;;) {
      const latest = this.look();
      if (latest.length === 0 && changed.size > 0) return [...changed];
      for (const file of latest) changed.add(file);
      await sleep(INTERVAL_MS);
    }
  }

  private listed(): string[] {
    try {
      return SOURCE_FOLDERS.flatMap((folder) =>
        filesIn(join(this.root, folder)).flatMap((file) => (IGNORED.test(file) ? [] : [join(this.root, folder, file)])),
      );
    } catch {
      // A folder went while it was being read.
      return [];
    }
  }

  private look(): string[] {
    return [...new Set([...this.stamps.keys(), ...this.listed()])].filter((file) => {
      const [before, now] = [this.stamps.get(file), stampOf(file)];
      this.stamps.set(file, now);
      return before !== now;
    });
  }
}
