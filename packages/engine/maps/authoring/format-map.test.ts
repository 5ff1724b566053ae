import fc from 'fast-check';
import { expect, test } from 'vitest';
import { commentsOf, readMap, writeMap } from '../../index.js';
import { formatMap } from '../../internal.js';

const canonical = `// Above it all
{
  "format": 1, // beside
  "grid": { "type": "hex", "top": "flat" },
  "settings": { "seed": 12345678901234567890, "__proto__": { "rows": ["a", "b"] }, "url": "http://x/*y*/" },
  /* Two
     lines */
  "legend": { "🌲": "forest", ".": "grass" },
  "terrain": [
    "🌲.", // north
    ".."
    // more to come
  ],
  "actors": [
    { "kind": "scout", "seat": 0, "x": 1, "y": 0 },
    // the other
    { "kind": "scout", "seat": 1, "x": 1, "y": 1 }
  ],
  "triggers": [
    {
      "when": { "use": "door", "with": "key" },
      "do": [
        { "terrain": "grass", "at": { "x": 0, "y": 0 } }
      ]
    }
  ],
  "art": {
    "tileWidth": 8,
    "tileHeight": 8,
    "layers": [
      {
        "name": "a",
        "objects": [
          {
            "x": 0,
            "y": 0,
            "points": [${new Array(60).fill(1).join(', ')}]
          }
        ]
      }
    ],
    "images": {}
  }
}
// Below
`;

test('the canonical form is left as it is', () => expect(formatMap(canonical)).toBe(canonical));

test('UTF-16, CRLF, indentation and trailing commas make no difference', () => {
  const saved = canonical.replaceAll('\n  "', '\n\t"').replace('"y": 1 }', '"y": 1, },').replaceAll('\n', '\r\n');
  expect(formatMap(Buffer.from(`\ufeff${saved}`, 'utf16le'))).toBe(canonical);
});

test("the order of the format's keys makes no difference", () => {
  const reversed = (value, key) => {
    if (Array.isArray(value)) return value.map(reversed);
    if (typeof value !== 'object' || key === 'legend' || key === 'settings') return value;
    return Object.fromEntries(
      Object.entries(value)
        .map(([name, item]) => [name, reversed(item, name)])
        .reverse(),
    );
  };
  expect(writeMap(reversed(readMap(canonical)), JSON.parse(JSON.stringify(commentsOf(canonical))))).toBe(canonical);
});

test('a comment outlives its value', () => {
  const map = readMap(canonical);
  expect(writeMap({ ...map, actors: [] }, commentsOf(canonical))).toContain('"actors": [\n    // the other\n  ],');
  expect(writeMap({ ...map, actors: undefined }, commentsOf(canonical))).toContain('  // the other\n}');
});

test('comments between any two tokens are all kept, and formatting twice changes nothing', () => {
  const map = readMap(canonical);
  const tokens = JSON.stringify({ ...map, art: undefined, areas: [] }).match(/"[^"]*"|\d+|./gu);
  const comment = fc.tuple(fc.nat(tokens.length), fc.constantFrom('// #\n', '\n// #\n', '/* # */', '\n/* #\n*/'));
  const property = fc.property(fc.array(comment, { maxLength: 40, size: 'max' }), (comments) => {
    const parts = [...tokens, ''];
    comments.forEach(([at, form], index) => (parts[at] = form.replace('#', `<${index}>`) + parts[at]));
    const text = formatMap(parts.join(''));
    expect(text.match(/<\d+>/g)?.sort() ?? []).toEqual(comments.map((_, index) => `<${index}>`).sort());
    expect(readMap(text)).toEqual(readMap(tokens.join('')));
    expect(formatMap(text)).toBe(text);
  });
  fc.assert(property, { seed: 6, numRuns: 400 });
});
