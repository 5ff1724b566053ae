import { MapError, MappingError, reviewMap, type Game, type MapProblem, type MapReview } from 'tilewright/engine';
import { counted, describeProblem } from '#engine';
import { readLimited } from '../files.js';
import { knownGames } from '../games.js';
import { describeFailure, PlacedError, placeIn, printable, printWarning, report } from '../report.js';
import { readAnyMap, type ReadingOptions } from './read-any-map.js';
import { summary } from './summary.js';

export interface CheckOptions extends ReadingOptions {
  readonly strict?: boolean;
  readonly json?: boolean;
}

interface Against {
  readonly game: Game | undefined;
  readonly games: readonly Game[];
}

function reviewFile(file: string, against: Against, options: ReadingOptions): MapReview {
  const review = reviewMap(readLimited(file), against);
  const isForeign = review.problems.some(
    ({ path, message }) => path.length === 0 && (message.includes('map import') || /\.tmx$/i.test(file)),
  );
  const needsImport = isForeign || (options.level ?? options.mapping) !== undefined;
  return needsImport ? reviewMap(readAnyMap(file, against.game, options).map, against) : review;
}

function print(file: string, { map, problems, warnings }: MapReview, { game, games }: Against): void {
  if (problems.length > 0) report(new MapError(problems), file);
  for (const warning of warnings) printWarning(placeIn(file, warning), describeProblem(warning));
  if (!map || problems.length > 0) return;
  const notes = [
    summary(map),
    ...(warnings.length > 0 ? [counted(warnings.length, 'warning')] : []),
    ...(game || games.some(({ name }) => name === map.game) ? [] : ['not checked against a game']),
  ];
  console.log(printable(`${file}: ok (${notes.join('; ')})`));
}

/** Why a file could not be read or imported. The lines of a mapping's problems are not this file's. */
function problemsBehind(error: unknown, file: string): readonly MapProblem[] {
  const cause = error instanceof PlacedError ? error.cause : error;
  return cause instanceof MapError && !(cause instanceof MappingError)
    ? cause.problems
    : [{ path: [], message: describeFailure(error, file) }];
}

const asJson = (problem: MapProblem): object => ({ ...problem, at: undefined, message: describeProblem(problem) });

export async function check(files: readonly string[], options: CheckOptions): Promise<void> {
  const known = await knownGames(options.game);
  const against = { game: options.game === undefined ? undefined : known.named(options.game), games: known.all };
  const results = files.map((file) => {
    try {
      const review = reviewFile(file, against, options);
      const { problems, warnings } = review;
      const ok = problems.length === 0 && !(options.strict && warnings.length > 0);
      if (!ok) process.exitCode = 1;
      if (!options.json) print(file, review, against);
      return { file, ok, problems: problems.map(asJson), warnings: warnings.map(asJson) };
    } catch (error) {
      report(error, file);
      return { file, ok: false, problems: problemsBehind(error, file).map(asJson), warnings: [] };
    }
  });
  if (options.json) console.log(JSON.stringify(results, null, 2));
}
