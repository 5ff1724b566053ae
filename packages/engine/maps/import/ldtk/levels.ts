import { show } from '../../../json.js';
import { suggest } from '../../../suggest.js';
import { JsonDocument } from '../../json-document.js';
import type { Job } from '../job.js';
import { jsonPart, openNamed, refuse, type Part } from '../part.js';
import { pathFrom } from '../paths.js';

interface Level {
  readonly name: string;
  readonly part: Part;
}

const open = (bytes: Uint8Array): Part => jsonPart(new JsonDocument(bytes));

/** With several worlds, a level's name starts with its world's. */
export function levelsOf(project: Part): Level[] {
  const worlds = project.children('worlds');
  return [project, ...worlds].flatMap((world) => {
    const prefix = worlds.length > 1 && world !== project ? `${world.text('identifier')}/` : '';
    return world.children('levels').map((part) => ({ name: prefix + part.text('identifier'), part }));
  });
}

export function chooseLevel(levels: readonly Level[], wanted: string | number = 0): Level {
  if (levels.length === 0) refuse('This LDtk project has no levels.');
  const word = String(wanted).toLowerCase();
  const named =
    levels.find(({ name }) => name === wanted) ??
    levels.find(({ name }) => `/${name}`.toLowerCase().endsWith(`/${word}`));
  const isNumber = /^\d+$/.test(word);
  const level = (typeof wanted === 'string' ? named : undefined) ?? (isNumber ? levels.at(Number(word)) : undefined);
  const advice = isNumber
    ? `They are counted from 0 to ${levels.length - 1}.`
    : suggest(
        String(wanted),
        levels.map(({ name }) => name),
      );
  return level ?? refuse(`There is no level ${show(wanted)}. ${advice}`);
}

/** A level's whole content, which may be in a file of its own. */
export function contentOf(level: Part, job: Job): Part {
  if (level.has('layerInstances') || !level.has('externalRelPath')) return level;
  const path = pathFrom('', level.text('externalRelPath'));
  return level.opens('externalRelPath', () => open(job.need(path, 'level')));
}

/** LDtk keeps the level files of NAME.ldtk in the folder NAME. */
export function projectOf(levelFile: string | undefined, job: Job): { path: string; project: Part } {
  const folder = levelFile?.split(/[\\/]/).at(-2);
  const path = `../${folder ?? 'FOLDER'}.ldtk`;
  const bytes = folder ? job.find(path) : undefined;
  if (!bytes)
    refuse(
      `This is one level of an LDtk project, whose tilesets are in the project's file. That is not at ${JSON.stringify(path)}; open it instead.`,
    );
  return { path, project: openNamed(path, () => open(bytes)) };
}
