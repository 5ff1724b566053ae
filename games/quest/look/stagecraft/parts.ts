import { column, panel, text, type NodeOptions, type Stack, type StageNode, type TextNode } from 'tilewright/stage';

const FILES = import.meta.glob<string>(['../art/scenes/*.svg', '../art/icons/score.svg'], {
  eager: true,
  query: '?no-inline',
  import: 'default',
});

export const file = (name: string): string => FILES[`../art/${name}.svg`];

export const SERIF = "'Iowan Old Style', 'Palatino Linotype', Palatino, Georgia, serif";
export const GOLD = '#ffd45e';

/** Readable on any ground. */
export function lettering(options: NodeOptions<TextNode>): TextNode {
  return text({ weight: 'bold', outline: { colour: '#1a1226', width: 3 }, ...options });
}

export function framed(options: Omit<NodeOptions<Stack>, 'direction'>, children: readonly StageNode[]): Stack {
  const background = panel({ image: file('scenes/panel'), slice: 24, border: 16 });
  return column({ padding: { x: 20, y: 14 }, background, ...options }, children);
}
