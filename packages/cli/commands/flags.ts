// What several commands share, so that a flag means one thing in all of them.
import { InvalidArgumentError, Option } from 'commander';
import type { Size } from 'tilewright/engine';

type Reader<T> = (text: string) => T;

export function refuse(advice: string): never {
  throw new InvalidArgumentError(`It must be ${advice}.`);
}

function numberReader(what: string, form: RegExp, least: number, most: number): Reader<number> {
  return (text) =>
    form.test(text.trim()) && Number(text) >= least && Number(text) <= most
      ? Number(text)
      : refuse(`${what} from ${least}${most < Infinity ? ` to ${most}` : ''}`);
}

export const wholeNumber = (least: number, most = Infinity): Reader<number> =>
  numberReader('a whole number', /^\d{1,15}$/, least, most);

export const decimal = (least: number, most = Infinity): Reader<number> =>
  numberReader('a number', /^(\d{0,15}\.)?\d{1,20}$/, least, most);

export const commaList = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

export function readSize(text: string): Size {
  const [, width, height] = /^(\d+)\s*[x×]\s*(\d+)$/i.exec(text) ?? refuse('a width and a height, such as 40x30');
  return { width: Number(width), height: Number(height) };
}

export const gameFlag = (purpose: string): Option =>
  new Option('--game <game>', `${purpose}: a name, or the path of a project or a rules module`);

export const seedFlag = (description: string): Option =>
  new Option('--seed <n>', description).argParser(wholeNumber(0)).default(1);

/** A flag that the environment can also set: `--max-open-matches` as TILEWRIGHT_MAX_OPEN_MATCHES. */
export function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`TILEWRIGHT_${option.name().replaceAll('-', '_').toUpperCase()}`);
}

export const portSetting = (): Option =>
  setting('--port <n>', 'port to listen on; 0 takes a free one').argParser(wholeNumber(0, 65_535)).default(3000);

export const hostSetting = (): Option =>
  setting('--host <host>', 'address to listen on; 0.0.0.0 lets other machines in').default('127.0.0.1');
