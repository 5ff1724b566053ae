import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { ROOT } from './support/server-process.js';

const SUBPATHS = ['./engine', './testing', './client', './stage', './games', './server'];
const fileOf = (subpath) => join(ROOT, manifest.exports[subpath].types);

// The built declarations are what a user's editor reads.
let program;
beforeAll(() => {
  program = ts.createProgram(SUBPATHS.map(fileOf), { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
});

test.each(SUBPATHS)('every export of %s has a doc comment', (subpath) => {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(subpath))));
  const hasComment = (symbol) =>
    symbol.getDocumentationComment(checker).length > 0 ||
    (symbol.flags & ts.SymbolFlags.Alias && hasComment(checker.getAliasedSymbol(symbol)));

  expect(exported.length).toBeGreaterThan(3);
  expect(exported.filter((symbol) => !hasComment(symbol)).map(({ name }) => name)).toEqual([]);
});
