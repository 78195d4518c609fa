// Parts of PlainID's behaviour are unpublished. A reading is one way that it may be: a set of departures from
// Rego's own, the plain reading, each as a bit.

export type Reading = number;

export const PLAIN = 0;
export const SEVERAL_VALUES = 1 << 0;
export const NEGATION_OF_ALL = 1 << 1;
export const MISSING_FAILS = 1 << 2;
export const MISSING_HOLDS = 1 << 3;
export const ANY_CASE = 1 << 4;
export const ALL_CONDITIONS = 1 << 5;
export const ANY_CONDITION = 1 << 6;
export const ALL_GROUPS = 1 << 7;
export const NO_GROUP_IS_NOBODY = 1 << 8;
export const NO_ACTION_IS_NONE = 1 << 9;
export const FOREIGN_RULES_EXTEND = 1 << 10;
export const OTHER_IDENTITY = 1 << 11;
export const OTHERS_LEFT_OUT = 1 << 12;
/** No doubt about PlainID, but a question's own: it is enough that some application is listed. */
export const ANY_APPLICATION = 1 << 13;

/** The departures that concern how a policy's rules are put together, and not how one line is read. */
export const OF_STRUCTURE = NO_GROUP_IS_NOBODY | NO_ACTION_IS_NONE | ALL_CONDITIONS | ANY_CONDITION;

/** Of each of these a reading has at most one. */
const CHOICES = [
  [NEGATION_OF_ALL],
  [MISSING_FAILS, MISSING_HOLDS],
  [ANY_CASE],
  [ALL_CONDITIONS, ANY_CONDITION],
  [ALL_GROUPS],
  [NO_GROUP_IS_NOBODY],
  [NO_ACTION_IS_NONE],
  [FOREIGN_RULES_EXTEND],
  [OTHER_IDENTITY, OTHERS_LEFT_OUT],
];

/** Each completes "if …". */
export const SUPPOSITIONS: ReadonlyMap<Reading, string> = new Map([
  [SEVERAL_VALUES, 'an attribute can have several values'],
  [NEGATION_OF_ALL, 'a negation must hold for every value'],
  [MISSING_FAILS, 'a negation fails where its attribute is missing'],
  [MISSING_HOLDS, 'a negation holds where its attribute is missing'],
  [ANY_CASE, 'PlainID ignores letter case'],
  [ALL_CONDITIONS, 'all conditions with different names must hold'],
  [ANY_CONDITION, 'any one condition is enough'],
  [ALL_GROUPS, 'the groups of all identity templates must hold'],
  [NO_GROUP_IS_NOBODY, 'a policy without a group matches nobody'],
  [NO_ACTION_IS_NONE, 'a ruleset without an action matches nothing'],
  [FOREIGN_RULES_EXTEND, 'a rule that is not understood is an alternative to the others'],
  [OTHER_IDENTITY, 'a rule about another identity template is met by a further identity, such as an agent'],
  [OTHERS_LEFT_OUT, 'a rule about one identity template does not bind an identity of another'],
]);

/** Every reading that differs in these departures. All allow several values, which includes having one. */
export function readingsOver(departures: Reading): Reading[] {
  return CHOICES.reduce(
    (readings, choice) =>
      [PLAIN, ...choice.filter((bit) => bit & departures)].flatMap((bit) =>
        readings.map((reading) => reading | bit),
      ),
    [SEVERAL_VALUES],
  );
}
