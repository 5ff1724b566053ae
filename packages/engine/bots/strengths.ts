/** `random` and `greedy` look at most one command ahead; the others search. */
export const BOT_NAMES = ['random', 'greedy', 'easy', 'medium', 'hard'] as const;
/** One of the ready-made bots for games in turns. */
export type BotName = (typeof BOT_NAMES)[number];

/** A bot by name, or a search with a budget of its own. Running a command counts 1 of that, and an evaluation 2. */
export type Bot = BotName | { readonly budget: number };

/** The bot that plays where none is named. */
export const DEFAULT_BOT: BotName = 'medium';
export const BUDGETS = { easy: 300, medium: 2500, hard: 15_000 } as const;
