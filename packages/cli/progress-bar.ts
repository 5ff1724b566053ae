const WIDTH = 30;
const LEAST_MS_BETWEEN_DRAWS = 80;

/** Gives the function that shows how many of `total` are done. It draws on a terminal alone. */
export function progressBar(total: number, what: string): (done: number) => void {
  if (!process.stderr.isTTY) return () => undefined;
  const startedAt = performance.now();
  let drawnAt = -Infinity;
  const show = (done: number): void => {
    const now = performance.now();
    if (done < total && now - drawnAt < LEAST_MS_BETWEEN_DRAWS) return;
    drawnAt = now;
    const filled = Math.round((WIDTH * done) / total);
    const left =
      done > 0 && done < total ? `, ${Math.ceil(((now - startedAt) * (total - done)) / done / 1000)} s left` : '';
    const line = `${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done} of ${total} ${what}${left}`;
    process.stderr.write(`\r${line.padEnd(72)}${done < total ? '' : '\n'}`);
  };
  show(0);
  return show;
}
