// Parts of PlainID's behaviour are unpublished. A reading is one way that PlainID may behave.
//
// The plain reading is what Rego itself would do. Every other reading is a set of assumptions that differ from the
// plain reading, such as "PlainID ignores letter case". docs/development/analyses.md lists them for users.

/** A set of assumptions, with one bit for each. */
export type Reading = number;

export const PLAIN = 0;
/** An attribute can have several values, and a comparison holds if it holds for any of them. */
export const SEVERAL_VALUES = 1 << 0;
/** A negation such as `a != "x"` must hold for every value of the attribute, not just for one. */
export const NEGATION_OF_ALL = 1 << 1;
/** Every negation fails if its attribute is missing. */
export const MISSING_FAILS = 1 << 2;
/** Every negation holds if its attribute is missing. */
export const MISSING_HOLDS = 1 << 3;
/** Texts are compared without regard to letter case. */
export const ANY_CASE = 1 << 4;
/** Conditions with different names must all hold, even if they are of the same kind. */
export const ALL_CONDITIONS = 1 << 5;
/** Any one condition is enough, even if the policy has conditions of several kinds. */
export const ANY_CONDITION = 1 << 6;
/** If a policy has groups of several identity templates, one group of each template must hold. */
export const ALL_GROUPS = 1 << 7;
/** A policy without a group matches nobody, rather than everybody. */
export const NO_GROUP_IS_NOBODY = 1 << 8;
/** A ruleset without an action line matches no action, rather than every action. */
export const NO_ACTION_IS_NONE = 1 << 9;
/** A rule of an unknown kind may be an alternative to the policy's other rules. */
export const UNKNOWN_RULES_EXTEND = 1 << 10;
/** A rule about another identity template can be satisfied by an additional identity, such as an agent. */
export const OTHER_IDENTITY = 1 << 11;
/** In a rule about another identity template, the lines about the identity are skipped. */
export const OTHERS_LEFT_OUT = 1 << 12;
/**
 * Policies' lists of applications are ignored. This is not an assumption about PlainID: a question asks for it with
 * `anyApplication`. It is a bit here so that compiled formulas are cached separately.
 */
export const ANY_APPLICATION = 1 << 13;

/** The assumptions about how a policy's rules are combined, as opposed to what a single line means. */
export const STRUCTURE_ASSUMPTIONS = NO_GROUP_IS_NOBODY | NO_ACTION_IS_NONE | ALL_CONDITIONS | ANY_CONDITION;

/** The assumptions in one row exclude each other, so a reading has at most one from each row. */
const EXCLUSIVE_ASSUMPTIONS = [
  [NEGATION_OF_ALL],
  [MISSING_FAILS, MISSING_HOLDS],
  [ANY_CASE],
  [ALL_CONDITIONS, ANY_CONDITION],
  [ALL_GROUPS],
  [NO_GROUP_IS_NOBODY],
  [NO_ACTION_IS_NONE],
  [UNKNOWN_RULES_EXTEND],
  [OTHER_IDENTITY, OTHERS_LEFT_OUT],
];

/**
 * Returns every reading that can be combined from these assumptions. Each reading also includes SEVERAL_VALUES,
 * because requests with several values include the requests with one.
 */
export function combineAssumptions(assumptions: Reading): Reading[] {
  return EXCLUSIVE_ASSUMPTIONS.reduce(
    (readings, choice) =>
      [PLAIN, ...choice.filter((bit) => bit & assumptions)].flatMap((bit) =>
        readings.map((reading) => reading | bit),
      ),
    [SEVERAL_VALUES],
  );
}
