// A second, naive model of access. It shares no code with the product, reads no Rego, and tries every request of a
// small world under every reading. A policy is {id, restricts, applications, groups, rulesets, conditions}, a rule
// {name, kind, lines}, and a line {left, op, right | values, not}. A policy with `isSaas` may be a masking policy.
import { BlockList, isIP } from 'node:net';

export const PLAIN = {
  negation: 'any',
  missing: 'rego',
  anyCase: false,
  conditions: 'kinds',
  allGroups: false,
  noGroup: true,
  noAction: true,
  otherTemplates: 'bind',
};

const product = (choices) =>
  Object.entries(choices).reduce(
    (rows, [key, values]) => rows.flatMap((row) => values.map((value) => ({ ...row, [key]: value }))),
    [{}],
  );

const READINGS = product({
  negation: ['any', 'all'],
  missing: ['rego', 'fails', 'holds'],
  anyCase: [false, true],
  conditions: ['kinds', 'all', 'any'],
  allGroups: [false, true],
  noGroup: [true, false],
  noAction: [true, false],
  otherTemplates: ['bind', 'are left out'],
});

const templateOf = ({ lines }) => lines.find(({ left }) => left === 'identity.template')?.values[0];

const namesActions = ({ lines }) => lines.some(({ left }) => left === 'action.id');
const isNegative = ({ not, op }) => not || op === '!=';

/** Without those that only differ in something which none of these policies has. */
export function readingsFor(policies) {
  const has = (test) => policies.some(test);
  const rules = policies.flatMap(({ groups, rulesets, conditions }) => [
    ...groups,
    ...rulesets,
    ...conditions,
  ]);
  const hasNegation = rules.some(({ lines }) => lines.some(isNegative));
  const matters = {
    negation: hasNegation,
    missing: hasNegation,
    noAction: has(({ rulesets }) => !rulesets.every(namesActions)),
    conditions: has(({ conditions }) => conditions.length > 1),
    allGroups: has(({ groups }) => groups.length > 1),
    noGroup: has(({ groups }) => groups.length === 0),
    otherTemplates: has(({ rulesets }) => rulesets.some(templateOf)),
  };
  return READINGS.filter((reading) =>
    Object.keys(matters).every((key) => matters[key] || reading[key] === PLAIN[key]),
  );
}

function inRange(address, cidr) {
  const [network, bits] = cidr.split('/');
  if (isIP(network) !== isIP(address)) return false;
  const list = new BlockList();
  list.addSubnet(network, Number(bits), `ipv${isIP(network)}`);
  return list.check(address, `ipv${isIP(address)}`);
}

const OPERATORS = {
  '==': (a, b) => a === b,
  '!=': (a, b) => a === b,
  in: (a, list) => list.includes(a),
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  startswith: (a, b) => a.startsWith(b),
  endswith: (a, b) => a.endsWith(b),
  contains: (a, b) => a.includes(b),
  within: inRange,
};

/** @param request a list of values for each attribute */
export function lineHolds({ left, op, right, values, not }, request, { negation, missing, anyCase }) {
  const fold = (value) =>
    Array.isArray(value)
      ? value.map(fold)
      : anyCase && typeof value === 'string'
        ? value.toLowerCase()
        : value;
  const operands = right ? (request[right] ?? []) : [op === 'in' ? values : values[0]];
  const outcomes = (request[left] ?? []).flatMap((a) => operands.map((b) => OPERATORS[op](fold(a), fold(b))));
  if (!not && op !== '!=') return outcomes.includes(true);
  if (outcomes.length === 0) return missing === 'holds' || (missing === 'rego' && op === '==');
  return negation === 'any' ? outcomes.includes(false) : !outcomes.includes(true);
}

/** Some requests, and for a set of policies the ones that it allows, each as a bit. */
export class World {
  #lines = new Map();
  #groups = new Map();
  #matches = new WeakMap();

  constructor(requests) {
    this.requests = requests;
    this.everything = (1n << BigInt(requests.length)) - 1n;
  }

  /** @param domains the values that each attribute can have @param several those that can have none, or two */
  static of(domains, several) {
    const setsOf = (values) => [
      [],
      ...values.flatMap((a, index) => [[a], ...values.slice(0, index).map((b) => [a, b])]),
    ];
    const choices = Object.entries(domains).map(([name, values]) => [
      name,
      several.includes(name) ? setsOf(values) : values.map((value) => [value]),
    ]);
    return new World(product(Object.fromEntries(choices)));
  }

  /** The requests that pass a test which looks only at these attributes. It is tried once for each of their values. */
  where(attributes, test) {
    return this.#groupedBy(attributes).reduce(
      (passing, { request, mask }) => (test(request) ? passing | mask : passing),
      0n,
    );
  }

  /** The requests that agree in these attributes, as a mask and one request for each group. */
  #groupedBy(attributes) {
    const key = attributes.join();
    if (!this.#groups.has(key)) {
      const groups = new Map();
      this.requests.forEach((request, index) => {
        const values = JSON.stringify(attributes.map((name) => request[name]));
        if (!groups.has(values)) groups.set(values, { request, mask: 0n });
        groups.get(values).mask |= 1n << BigInt(index);
      });
      this.#groups.set(key, [...groups.values()]);
    }
    return this.#groups.get(key);
  }

  line(line, reading) {
    const key = JSON.stringify([
      line,
      reading.anyCase,
      isNegative(line) && [reading.negation, reading.missing],
    ]);
    if (!this.#lines.has(key)) {
      this.#lines.set(
        key,
        this.where([line.left, line.right], (request) => lineHolds(line, request, reading)),
      );
    }
    return this.#lines.get(key);
  }

  /** The requests that a policy matches. They are cached, as a policy is tried in many deployments. */
  matches(policy, reading) {
    if (!this.#matches.has(policy)) this.#matches.set(policy, new Map());
    const byReading = this.#matches.get(policy);
    if (!byReading.has(reading)) byReading.set(reading, this.#evaluate(policy, reading));
    return byReading.get(reading);
  }

  #evaluate({ applications, groups, rulesets, conditions }, reading) {
    const all = (masks) => masks.reduce((a, b) => a & b, this.everything);
    const any = (masks) => masks.reduce((a, b) => a | b, 0n);
    const oneOf = (rules) =>
      any(rules.map(({ lines }) => all(lines.map((line) => this.line(line, reading)))));
    const eachOf = (rules, keyOf) =>
      all(rules.map((rule) => oneOf(rules.filter((other) => keyOf(other) === keyOf(rule)))));
    // For the members of a group, what a ruleset asks of another template's identity may not count.
    const unbound = (rule) => {
      const own = templateOf(rule);
      if (reading.otherTemplates === 'bind' || !own || groups.every((group) => templateOf(group) === own)) {
        return rule;
      }
      const rest = rule.lines.filter(({ left, right }) => !`${left} ${right}`.includes('identity.'));
      return [rule, { lines: [{ left: 'identity.template', op: '!=', values: [own] }, ...rest] }];
    };
    const conditionKeys = { kinds: ({ kind }) => kind, all: ({ kind, name }) => kind + name, any: () => '' };
    return all([
      groups.length > 0 || reading.noGroup ? eachOf(groups, reading.allGroups ? templateOf : () => '') : 0n,
      oneOf(rulesets.filter((rule) => reading.noAction || namesActions(rule)).flatMap(unbound)),
      eachOf(conditions, conditionKeys[reading.conditions]),
      applications
        ? this.line({ left: 'application.id', op: 'in', values: applications }, reading)
        : this.everything,
    ]);
  }

  #matchesAny(policies, reading) {
    return policies.reduce((mask, policy) => mask | this.matches(policy, reading), 0n);
  }

  /**
   * @param deployed policies, and applications as {application, types}. No policy applies to a type that one lacks.
   * @param linkedIn workspaces. A ruleset that waits for a link, going by the exports of one of them, has got it
   */
  allowed(deployed, reading, linkedIn = []) {
    const grants = deployed.filter(isGrant);
    const unconnected = deployed
      .filter(({ types }) => types)
      .map(
        ({ application, types }) =>
          this.line({ left: 'application.id', op: '==', values: [application] }, reading) &
          ~this.line({ left: 'asset.template', op: 'in', values: types }, reading),
      );
    const live = unconnected.reduce((mask, lacking) => mask & ~lacking, this.#matchesAny(grants, reading));
    const waiting = linkedIn.flatMap((workspace) =>
      grants.flatMap((policy) => waitingPart(policy, workspace)),
    );
    const restrictions = deployed.filter(({ restricts }) => restricts);
    return (live | this.#matchesAny(waiting, reading)) & ~this.#matchesAny(restrictions, reading);
  }

  /** The requests for which data was hidden before, and may be shown in clear afterwards. */
  unmasked(before, after, reading) {
    const protections = before.filter(isGrant).flatMap(maskingPart);
    if (protections.length === 0) return 0n;
    const lost = this.allowed(before, reading) & ~this.allowed(after, reading);
    return lost & this.#matchesAny(protections, reading);
  }
}

const isGrant = ({ restricts }) => restricts === false;

/** The policy with only these rulesets, as a list that is empty if there are none. */
const withRulesets = (policy, rulesets) => (rulesets.length > 0 ? [{ ...policy, rulesets }] : []);

/** A ruleset waits for a link if each application of its policy is known to lack the ruleset's asset type. */
function waitingPart(policy, deployed) {
  const lacks = (id, type) =>
    deployed.some(({ application, types }) => application === id && types && !types.includes(type));
  const isWaiting = ({ lines }) => {
    const [type] = lines.find(({ left }) => left === 'asset.template').values;
    return policy.applications?.every((id) => lacks(id, type));
  };
  return withRulesets(policy, policy.rulesets.filter(isWaiting));
}

/** What a policy grants in order to hide data. A ruleset without an action line is for a type that has no actions. */
function maskingPart(policy) {
  if (policy.isSaas) return [policy];
  const rulesets = policy.rulesets.flatMap(({ lines }) => {
    const named = lines.filter(({ left }) => left === 'action.id').flatMap(({ values }) => values);
    const values = named.filter((action) => /^(mask|encrypt)$/i.test(action));
    return values.length > 0 ? { lines: [...lines, { left: 'action.id', op: 'in', values }] } : [];
  });
  return withRulesets(policy, rulesets);
}

/** A report's example as a request. What every request has and the example leaves out is made up. */
export function requestOf({ identity, asset, action, application, sourceIp, requestParams }) {
  const named = (subject, values = {}) =>
    Object.entries(values).map(([name, value]) => [`${subject}.${name}`, [value].flat()]);
  return Object.fromEntries([
    ...named('identity', { template: 'Unheard of', ...identity }),
    ...named('asset', { template: 'Unheard of', ...asset }),
    ...named('requestParams', requestParams),
    ...named('action', { id: action }),
    ...named('application', { id: application ?? 'unheard-of' }),
    ...named('env', { sourceIp: sourceIp ?? '10.1.2.3' }),
  ]);
}

export const allows = (policies, example) => new World([requestOf(example)]).allowed(policies, PLAIN) === 1n;

const idOf = (held) => held.id ?? `application ${held.application}`;
// Order and repeats in a list mean nothing.
const asSets = (held) =>
  JSON.stringify(held, (_, value) =>
    Array.isArray(value) ? [...new Set(value.map(asSets))].sort().join() : value,
  );
const isSame = (a, b) => asSets(a) === asSets(b);

export const NO_EVIDENCE = { rejected: [], incomplete: [], inactiveIds: [] };

/** Whether a list of policies has this version, which may have come from another file. */
export const hasVersion = (policies, policy) => policies.some((other) => isSame(other, policy));

/** What may really be in force before and after, where the files say `had` and `has`. */
function pairsUnder({ rejected, incomplete, inactiveIds }, [had, has]) {
  const isInactive = inactiveIds.includes((had ?? has).id);
  const isDisputed = (policy) => isInactive || hasVersion([...rejected, ...incomplete], policy);
  const pairs = [[had, has]];
  if (isSame(had, has)) return isDisputed(has) ? [...pairs, [undefined, undefined]] : pairs;

  // A refused import leaves the old version. An incomplete policy replaces it, and may then do nothing.
  if (hasVersion(rejected, has)) pairs.push([had, had]);
  if (hasVersion(incomplete, has)) pairs.push([had, undefined]);
  // The import may switch an inactive policy on, or leave it off.
  if (isDisputed(had)) pairs.push([undefined, has]);
  if (isInactive) pairs.push([undefined, undefined]);
  return pairs;
}

/**
 * Every way that PlainID's workspace may be before and after a change to the files.
 * @param before each policy and application by its file's path
 * @param evidence the versions that PlainID rejected or marked incomplete, and the IDs that it lists as inactive
 * @returns pairs of lists
 */
export function deployments(before, after, evidence = NO_EVIDENCE) {
  const paths = [...new Set([...Object.keys(before), ...Object.keys(after)])];
  const ids = new Set([before, after].flatMap(Object.values).map(idOf));
  const choices = [...ids].map((id) => {
    const own = (held) => (held && idOf(held) === id ? held : undefined);
    const files = paths.map((path) => [own(before[path]), own(after[path])]).filter(([a, b]) => a ?? b);
    // One file that goes while another comes has moved.
    const gone = files.findIndex(([, has]) => !has);
    const come = files.find(([had]) => !had);
    if (gone !== -1 && come) come[0] = files.splice(gone, 1)[0][0];
    // Each file may be for an environment of its own, where a deleted one stays until it is deleted there too.
    const apart = files.flatMap(([had, has]) =>
      has
        ? [[had, has]]
        : [
            [had, undefined],
            [had, had],
          ],
    );
    if (files.every(([had, has]) => isSame(had, has))) return [id, apart];
    // Or they are for one, where any of them may have been imported last.
    const together = files.flatMap(([had]) => files.map(([, has]) => [had, has])).filter(([a, b]) => a && b);
    return [id, [...new Map([...apart, ...together].map((pair) => [JSON.stringify(pair), pair])).values()]];
  });
  const doubted = choices.map(([id, pairs]) => [id, pairs.flatMap((pair) => pairsUnder(evidence, pair))]);
  return product(Object.fromEntries(doubted)).map((chosen) =>
    [0, 1].map((side) => Object.values(chosen).flatMap((pair) => pair[side] ?? [])),
  );
}

/**
 * Where dev/ and prod/ hold copies of a policy, each folder may be an environment that has only its own policies.
 * The exports of applications count for both.
 * @returns for each such folder its files before and after, and the grants that only the other folder had before
 */
export function environments(before, after) {
  const isIn = (folder, path) => path.startsWith(`${folder}/`);
  const idsIn = (folder, files) =>
    Object.entries(files).flatMap(([path, { id }]) => (id && isIn(folder, path) ? id : []));
  const hasCopies = (files) => idsIn('dev', files).some((id) => idsIn('prod', files).includes(id));
  if (!hasCopies(before) && !hasCopies(after)) return [];

  return ['dev', 'prod'].map((folder) => {
    const ownFiles = (files) =>
      Object.fromEntries(Object.entries(files).filter(([path, { id }]) => !id || isIn(folder, path)));
    const ownIds = idsIn(folder, before);
    return {
      before: ownFiles(before),
      after: ownFiles(after),
      grantsElsewhere: Object.values(before).filter((held) => isGrant(held) && !ownIds.includes(held.id)),
    };
  });
}

/**
 * Why a change to the files may let someone in, or show masked data. The simplest reason is given:
 * - `files`: in a workspace that the files alone leave possible
 * - `link`: once a ruleset gets the link that it waits for
 * - `masking`: a grant that hides data is lost
 * - `environment`: in an environment that has only one folder's policies
 * - `rejected`, `incomplete` or `inactive`: if a policy is not in force for that reason
 * @returns undefined if the change is safe
 */
export function riskOf(world, before, after, evidence = NO_EVIDENCE) {
  const readings = readingsFor([before, after].flatMap(Object.values).filter(({ id }) => id));
  const hasExports = [before, after].flatMap(Object.values).some(({ application }) => application);
  const happens = (pairs, requests) =>
    pairs.some(([from, to]) => readings.some((reading) => requests(from, to, reading) !== 0n));
  const gained = (from, to, reading) => world.allowed(to, reading) & ~world.allowed(from, reading);
  // A ruleset that only starts to wait, because an export changes, is no new grant.
  const gainedOnceLinked = (from, to, reading) =>
    world.allowed(to, reading, [to]) & ~world.allowed(from, reading, [from, to]);
  const riskIn = (pairs, grantsElsewhere = []) => {
    // The manual states this limit: a grant that only dev has may hide the same grant coming to prod.
    const lenient = pairs.map(([from, to]) => [[...from, ...grantsElsewhere], to]);
    if (happens(lenient, gained)) return 'files';
    if (hasExports && happens(lenient, gainedOnceLinked)) return 'link';
    return happens(pairs, (...given) => world.unmasked(...given)) ? 'masking' : undefined;
  };
  const isRiskyApart = (known) =>
    environments(before, after).some((one) =>
      riskIn(deployments(one.before, one.after, known), one.grantsElsewhere),
    );

  const risk = riskIn(deployments(before, after));
  if (risk) return risk;
  if (isRiskyApart(NO_EVIDENCE)) return 'environment';
  const dispute = disputeIn(evidence);
  return dispute && (riskIn(deployments(before, after, evidence)) || isRiskyApart(evidence))
    ? dispute
    : undefined;
}

/** The kind of evidence that a scene has, if any. */
export function disputeIn({ rejected, incomplete, inactiveIds }) {
  if (rejected.length > 0) return 'rejected';
  if (incomplete.length > 0) return 'incomplete';
  return inactiveIds.length > 0 ? 'inactive' : undefined;
}
