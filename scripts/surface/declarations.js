// The built declarations of what a subpath exports, and of every type of ours that those lead to.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../run.js';

const printer = ts.createPrinter({ removeComments: true });
const DIST = join(root, 'dist').replaceAll('\\', '/');

/** @param {ts.Node} node */
const isHidden = (node) =>
  ts.isClassElement(node) &&
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;

/**
 * @param {ts.Declaration} declaration
 * @param {boolean} canBeMade False for a class that users only get instances of.
 */
function shown(declaration, canBeMade) {
  if (!ts.isClassDeclaration(declaration)) return declaration;
  const { modifiers, name, typeParameters, heritageClauses, members } = declaration;
  const kept = members.filter((member) => !isHidden(member) && (canBeMade || !ts.isConstructorDeclaration(member)));
  return ts.factory.updateClassDeclaration(declaration, modifiers, name, typeParameters, heritageClauses, kept);
}

/**
 * Stripping a member that is internal can break a declaration that names it, as a destructured parameter does.
 * @param {ts.Program} program
 */
function demandSound(program) {
  const ours = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(DIST));
  const errors = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost({})));
}

/**
 * @param {Record<string, string>} files The declaration file of each subpath.
 * @returns {Record<string, string>} The text for each, and under `reached` that of the types which none exports.
 */
export function declarationsOf(files) {
  const program = ts.createProgram(Object.values(files), {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    types: ['node'],
  });
  demandSound(program);
  const checker = program.getTypeChecker();
  /** @param {ts.Symbol} symbol */
  const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  /** @type {Set<ts.Symbol>} */
  const reached = new Set();

  /** @param {ts.Node} node */
  function follow(node) {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = found && original(found);
    const [first] = (symbol && symbol.declarations) || [];
    const isTopLevel = first && (ts.isSourceFile(first.parent ?? node) || ts.isVariableDeclaration(first));
    if (symbol && isTopLevel && first.getSourceFile().fileName.startsWith(DIST)) reached.add(symbol);
    ts.forEachChild(node, follow);
  }
  /** @type {(symbol: ts.Symbol, canBeMade: boolean, follows?: boolean) => string} */
  const print = (symbol, canBeMade, follows = true) =>
    (symbol.declarations ?? [])
      .map((declaration) => {
        const node = shown(declaration, canBeMade);
        if (follows) follow(node);
        const text = printer.printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile());
        return (ts.isVariableDeclaration(node) ? `const ${text};` : text).replace(
          /^(export )?(declare )?|import\("\.[^"]*"\)\./g,
          '',
        );
      })
      .join('\n');
  /** @type {(a: ts.Symbol, b: ts.Symbol) => number} */
  const byName = (a, b) => (a.name < b.name ? -1 : Number(a.name > b.name));

  /** @type {Set<ts.Symbol>} */
  const exported = new Set();
  const texts = Object.entries(files).map(([name, file]) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is not built.`);
    const parts = checker
      .getExportsOfModule(module)
      .sort(byName)
      .map((symbol) => {
        exported.add(original(symbol));
        const canBeMade = !symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
        return `// ${symbol.name}\n${print(original(symbol), canBeMade)}`;
      });
    return [name, parts.join('\n\n')];
  });
  // The set grows as it is gone through.
  for (const symbol of reached) if (!exported.has(symbol)) print(symbol, false);
  const others = [...reached].filter((symbol) => !exported.has(symbol)).map((symbol) => print(symbol, false, false));
  return Object.fromEntries([...texts, ['reached', others.sort().join('\n\n')]]);
}
