import { nameOf, type ActorView } from 'tilewright/engine';

/** "pickUp" as "Pick up". */
export function inWords(key: string): string {
  const words = key.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/[-_]+/g, ' ');
  return capitalised(words);
}

export const capitalised = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());

/** The type of an item that lies on the board. */
export function itemTypeOf(actor: object): string | undefined {
  return 'type' in actor && 'count' in actor && typeof actor.type === 'string' ? actor.type : undefined;
}

/** What a player would call an actor. */
export const nounFor = (actor: ActorView): string => itemTypeOf(actor) ?? nameOf(actor) ?? actor.kind;

/** For an element's text, or an attribute's in double quotes. */
export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
