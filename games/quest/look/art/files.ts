const FILES = import.meta.glob<string>(['./**/*.svg', '!./icons/*', '!./scenes/*'], {
  eager: true,
  import: 'default',
});

/** The address of `NAME.svg` in this folder. */
export function file(name: string): string {
  const address: string | undefined = FILES[`./${name}.svg`];
  if (!address) throw new Error(`Quest has no picture art/${name}.svg`);
  return address;
}

/** The addresses of `NAME-0.svg`, `NAME-1.svg` and so on. */
export function variants(name: string): string[] {
  const addresses = [file(`${name}-0`)];
  while (`./${name}-${addresses.length}.svg` in FILES) addresses.push(file(`${name}-${addresses.length}`));
  return addresses;
}
