import { describeProblem, MapError, reviewMap, type Game, type MapProblem, type MapReview } from 'tilewright/engine';
import { readLimited } from '../files.js';
import { gameNamed, games } from '../games.js';
import { printable, report, withFile } from '../report.js';
import { readAnyMap } from './read-any-map.js';
import { summary } from './summary.js';

/** Stands for a failure that is on the standard error already. */
const UNREAD: MapReview = {
  map: undefined,
  problems: [{ path: [], message: 'The file could not be read.' }],
  warnings: [],
};

function reviewFile(file: string, game: Game | undefined): MapReview {
  const review = withFile(file, () => reviewMap(readLimited(file), { game, games }));
  if (!review) return UNREAD;
  const isForeign = review.problems.some(
    ({ path, message }) => path.length === 0 && (message.includes('map import') || /\.tmx$/i.test(file)),
  );
  if (!isForeign) return review;
  const imported = readAnyMap(file, { game });
  return imported ? reviewMap(imported, { game, games }) : UNREAD;
}

function print(file: string, review: MapReview, game: Game | undefined): void {
  const { map, problems, warnings } = review;
  if (problems.length > 0 && review !== UNREAD) report(new MapError(problems), file);
  for (const warning of warnings) {
    const place = warning.line ? `:${warning.line}:${warning.column}` : '';
    console.error(printable(`${file}${place}: warning: ${describeProblem(warning)}`));
  }
  if (!map || problems.length > 0) return;
  const notes = [
    summary(map),
    ...(warnings.length > 0 ? [`${warnings.length} ${warnings.length === 1 ? 'warning' : 'warnings'}`] : []),
    ...(game || games.some(({ name }) => name === map.game) ? [] : ['not checked against a game']),
  ];
  console.log(printable(`${file}: ok (${notes.join('; ')})`));
}

const asJson = (problem: MapProblem): object => ({ ...problem, at: undefined, message: describeProblem(problem) });

export function check(files: readonly string[], options: { game?: string; strict?: boolean; json?: boolean }): void {
  const game = options.game === undefined ? undefined : gameNamed(options.game);
  const results = files.map((file) => {
    const review = reviewFile(file, game);
    const { problems, warnings } = review;
    const ok = problems.length === 0 && !(options.strict && warnings.length > 0);
    if (!ok) process.exitCode = 1;
    if (!options.json) print(file, review, game);
    return { file, ok, problems: problems.map(asJson), warnings: warnings.map(asJson) };
  });
  if (options.json) console.log(JSON.stringify(results, null, 2));
}
