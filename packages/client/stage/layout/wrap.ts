/** Breaks at spaces, and within a word only if it is wider than a whole line. */
export function wrap(text: string, limit: number, widthOf: (line: string) => number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split(/\r?\n/)) {
    let line: string | null = null;
    for (const word of paragraph.split(' ')) {
      if (line !== null && widthOf(`${line} ${word}`) <= limit) {
        line += ` ${word}`;
        continue;
      }
      if (line !== null) lines.push(line);
      line = '';
      const parts = widthOf(word) <= limit ? [{ segment: word }] : new Intl.Segmenter().segment(word);
      for (const { segment } of parts) {
        if (line && widthOf(line + segment) > limit) {
          lines.push(line);
          line = '';
        }
        line += segment;
      }
    }
    lines.push(line ?? '');
  }
  return lines;
}

/** The lines with only a share of their characters, from the start. */
export function firstPart(lines: readonly string[], share: number): readonly string[] {
  if (share >= 1) return lines;
  const characters = lines.map((line) => [...new Intl.Segmenter().segment(line)].map(({ segment }) => segment));
  let left = Math.floor(share * characters.flat().length);
  return characters.map((line) => line.slice(0, Math.max(0, (left -= line.length) + line.length)).join(''));
}
