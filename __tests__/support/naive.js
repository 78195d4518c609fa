// A second, naive model of access. It shares no code with the product, reads no Rego, and tries every request of a
// small world under every reading. A policy is {id, restricts, applications, groups, rulesets, conditions}, a rule
// {name, kind, lines}, and a line {left, op, right | values, not}.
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

/** Without those that only differ in something which none of these policies has. */
export function readingsFor(policies) {
  const has = (test) => policies.some(test);
  const matters = {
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
    const negative = line.not || line.op === '!=';
    const key = JSON.stringify([line, reading.anyCase, negative && [reading.negation, reading.missing]]);
    if (!this.#lines.has(key)) {
      this.#lines.set(
        key,
        this.where([line.left, line.right], (request) => lineHolds(line, request, reading)),
      );
    }
    return this.#lines.get(key);
  }

  matches({ applications, groups, rulesets, conditions }, reading) {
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
      oneOf(
        rulesets
          .filter(({ lines }) => reading.noAction || lines.some(({ left }) => left === 'action.id'))
          .flatMap(unbound),
      ),
      eachOf(conditions, conditionKeys[reading.conditions]),
      applications
        ? this.line({ left: 'application.id', op: 'in', values: applications }, reading)
        : this.everything,
    ]);
  }

  /** @param deployed policies, and applications as {application, types}. No policy applies to a type that one lacks. */
  allowed(deployed, reading) {
    const matching = (restricts) =>
      deployed
        .filter((one) => one.restricts === restricts)
        .reduce((mask, policy) => mask | this.matches(policy, reading), 0n);
    const unconnected = deployed
      .filter(({ types }) => types)
      .map(
        ({ application, types }) =>
          this.line({ left: 'application.id', op: '==', values: [application] }, reading) &
          ~this.line({ left: 'asset.template', op: 'in', values: types }, reading),
      );
    return unconnected.reduce((mask, lacking) => mask & ~lacking, matching(false) & ~matching(true));
  }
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

/**
 * Every way that PlainID's workspace may be before and after a change to the files.
 * @param before each policy and application by its file's path
 * @returns pairs of lists
 */
export function deployments(before, after) {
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
  return product(Object.fromEntries(choices)).map((chosen) =>
    [0, 1].map((side) => Object.values(chosen).flatMap((pair) => pair[side] ?? [])),
  );
}
