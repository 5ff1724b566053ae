/** Whether tests take their long form, as under `npm run test:long`, or the quick one of `npm test`. */
export const IS_LONG = import.meta.env.MODE === 'full';

/** The options of a test that has a long form. */
export const HAS_LONG_FORM = { tags: ['long'] };

/** How many of a property's runs are made: in the quick form, a third. */
export const runsOf = (all) => (IS_LONG ? all : Math.ceil(all / 3));
