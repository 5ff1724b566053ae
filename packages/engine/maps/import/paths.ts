/** A scheme has two letters or more, unlike a drive. Two slashes start the name of another machine. */
export const isAddress = (path: string): boolean => /^([a-z][a-z0-9+.-]+:|[\\/]{2})/i.test(path);

/** The path from the map's folder to a file that the file `from` names. */
export function pathFrom(from: string, path: string): string {
  if (isAddress(path)) return path;
  const isAbsolute = /^([a-z]:)?[\\/]/i.test(path);
  const whole = (isAbsolute ? path : from.slice(0, from.lastIndexOf('/') + 1) + path).replaceAll('\\', '/');
  const steps: string[] = [];
  for (const step of whole.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return (whole.startsWith('/') ? '/' : '') + steps.join('/');
}

/** A file's name without its folder and its extension. */
export const stemOf = (path: string): string => (path.split(/[\\/]/).at(-1) ?? '').replace(/\.[^.]*$/, '');
