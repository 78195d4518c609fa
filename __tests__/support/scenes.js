// Seeded sets of small policies, and edits of them, as data for the naive model and as Rego for the product.
import fc from 'fast-check';
import { NO_EVIDENCE, World } from './naive.js';
import { metadata } from './policies.js';

const ALWAYS = {
  'identity.template': ['Employees', 'Customers'],
  'asset.template': ['Loans', 'Claims'],
};
const RANGES = ['10.0.0.0/8', '10.1.0.0/16', '10.1.2.3/9', '0.0.0.0/0', '2001:db8::/32', '2001:db8:1::/48'];
const TEXTS = ['a', 'b', 'ab', 'A'];

/** Each has two attributes, which keeps its world small enough to try whole. */
const THEMES = {
  text: { identity: 'identity.title', asset: 'asset.owner', values: [...TEXTS, 'ba', 'abz', 'z'] },
  number: { identity: 'identity.limit', asset: 'asset.amount', values: [0, 1, 1.5, 2, 2.5, 3, 4] },
  place: {
    identity: 'identity.title',
    values: ['a', 'b', 'ab', 'z'],
    more: {
      'env.sourceIp': [
        '10.0.0.1',
        '10.1.0.1',
        '10.200.0.1',
        '11.0.0.1',
        '2001:db8::1',
        '2001:db8:1::1',
        '::2',
      ],
      'application.id': ['web', 'desk', 'rest'],
      'requestParams.mfa': ['yes', 'no'],
    },
  },
};

const worlds = new Map();
/** @param action the action that policies name beside `View` */
export function worldOf(theme, action = 'Approve') {
  const { identity, asset, values, more } = THEMES[theme];
  const attributes = [identity, asset].filter(Boolean);
  const domains = {
    ...ALWAYS,
    'action.id': ['View', action, 'Close'],
    ...more,
    ...Object.fromEntries(attributes.map((name) => [name, values])),
  };
  const key = `${theme} ${action}`;
  if (!worlds.has(key)) worlds.set(key, World.of(domains, [...attributes, 'requestParams.mfa']));
  return worlds.get(key);
}

export class Maker {
  constructor(seed, theme, action = 'Approve') {
    this.action = action;
    this.draws = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed, numRuns: 1200 });
    this.theme = theme ?? this.pick(Object.keys(THEMES));
    this.attributes = THEMES[this.theme];
  }

  below = (count) => this.draws.pop() % count;
  pick = (choices) => choices[this.below(choices.length)];
  times = (counts, make) => Array.from({ length: this.pick(counts) }, (_, index) => make(index));
  some = (choices) => [...new Set(this.times([1, 2, 2], () => this.pick(choices)))];

  line(subjects) {
    const { identity, asset } = this.attributes;
    const left = this.pick(subjects.map((subject) => this.attributes[subject] ?? identity));
    const isNumber = this.theme === 'number';
    const op = this.pick([
      '==',
      '==',
      '!=',
      'in',
      'in',
      ...(isNumber ? ['<', '<=', '>', '>='] : ['startswith', 'endswith', 'contains']),
    ]);
    const not = op !== '!=' && this.below(6) === 0;
    if (left === asset && op !== 'in' && this.below(3) === 0) return { left, op, right: identity, not };
    const values = this.some(isNumber ? [1, 2, 3] : this.theme === 'text' ? TEXTS : ['a', 'b']);
    return { left, op, values: op === 'in' ? values : values.slice(0, 1), not };
  }

  template = (left) => ({ left, op: '==', values: [ALWAYS[left][Number(this.below(6) === 0)]] });
  actions = () => ({ left: 'action.id', op: 'in', values: this.some(['View', this.action]) });

  rule(part) {
    const name = this.pick(['One', 'Two']);
    if (part === 'groups') {
      return {
        kind: 'DynamicGroup',
        name,
        lines: [
          this.template('identity.template'),
          ...this.times([0, 1, 1, 2], () => this.line(['identity'])),
        ],
      };
    }
    if (part === 'rulesets') {
      const lines = this.times([0, 1, 1, 2], () => this.line(['asset', 'asset', 'identity']));
      return {
        kind: 'Ruleset',
        name,
        lines: [
          this.template('asset.template'),
          ...this.times([0, 0, 0, 1], () => this.template('identity.template')),
          ...lines,
          ...this.times([0, 1, 1, 1, 1], this.actions),
        ],
      };
    }
    return this.below(4) === 0
      ? {
          kind: 'Condition Request',
          name,
          lines: [{ left: 'requestParams.mfa', op: this.pick(['==', '!=']), values: ['yes'] }],
        }
      : {
          kind: 'Condition IP',
          name,
          lines: [
            { left: 'env.sourceIp', op: 'within', values: [this.pick(RANGES)], not: this.below(6) === 0 },
          ],
        };
  }

  applications = () => this.some(['web', 'desk']);

  policy(id) {
    const places = this.theme === 'place';
    return {
      id,
      restricts: id !== 'p0' && this.below(3) === 0,
      applications: places && this.below(2) === 0 ? this.applications() : undefined,
      groups: this.times([0, 1, 1, 1, 1, 2], () => this.rule('groups')),
      rulesets: this.times([1, 1, 2], () => this.rule('rulesets')),
      conditions: this.times(places ? [0, 1, 1, 2] : [0], () => this.rule('conditions')),
    };
  }

  set = () => this.times([1, 2, 3, 4], (index) => this.policy(`p${index}`));

  edited(before) {
    const after = structuredClone(before);
    this.times([1, 1, 2], (round) => {
      const policy = this.pick(after);
      if (!policy) return;
      const part = this.pick([
        'groups',
        'rulesets',
        'rulesets',
        ...(this.theme === 'place' ? ['conditions'] : []),
      ]);
      const rules = policy[part];
      const lines = this.pick(rules)?.lines ?? [];
      const at = this.below(lines.length || 1);
      const fresh = () =>
        part === 'conditions'
          ? this.rule(part).lines[0]
          : this.line(part === 'groups' ? ['identity'] : ['asset', 'identity']);
      const isFree = lines[at] && !lines[at].left.endsWith('.template') && part !== 'conditions';
      this.pick([
        () => part !== 'conditions' && lines.push(fresh()),
        () => part !== 'conditions' && lines.push(fresh()),
        () => isFree && lines.splice(at, 1),
        () => isFree && (lines[at] = lines[at].left === 'action.id' ? this.actions() : fresh()),
        () => lines.find(({ op, values }) => op === 'in' && values.length > 1)?.values.pop(),
        () => rules.push(this.rule(part)),
        () => rules.length > Number(part === 'rulesets') && rules.splice(this.below(rules.length), 1),
        () => rules.length > 0 && (rules[0] = { ...this.rule(part), name: rules[0].name }),
        () => after.push(this.policy(`new${round}`)),
        () => after.splice(after.indexOf(policy), 1),
        () => (policy.applications &&= this.below(3) === 0 ? undefined : this.applications()),
        () => this.below(3) === 0 && (policy.restricts = !policy.restricts),
      ])();
    });
    return after;
  }

  types = () => this.times([0, 1, 1, 2], () => this.pick(ALWAYS['asset.template']));

  /** Policies by their paths, with exports of applications, and with copies of a policy that may have drifted. */
  repository() {
    const files = Object.fromEntries(
      this.set()
        .slice(0, 3)
        .map((policy) => [`dev/${policy.id}.rego`, policy]),
    );
    for (const policy of Object.values(files).filter(() => this.below(3) === 0)) {
      files[`prod/${policy.id}.rego`] = this.below(2) === 0 ? policy : (this.edited([policy])[0] ?? policy);
    }
    for (const application of this.theme === 'place' ? this.applications() : []) {
      files[`dev/${application}.json`] = { application, types: this.types() };
    }
    return files;
  }

  editedRepository(before) {
    const after = { ...before };
    for (const path of this.some(Object.keys(before))) {
      const held = before[path];
      const twin = path.replace(/^\w+/, (folder) => (folder === 'dev' ? 'prod' : 'dev'));
      const edit = () =>
        held.id
          ? (this.edited([held])[0] ?? held)
          : { ...held, types: this.below(5) ? this.types() : undefined };
      this.pick([
        () => (after[path] = edit()),
        () => (after[path] = edit()),
        () => before[twin] && (after[path] = after[twin] = edit()),
        () => (after[twin] = held),
        () => delete after[path],
        () => held.id && (after[path] = { ...held, id: this.pick(['p0', 'p1', 'renamed']) }),
      ])();
    }
    return after;
  }

  /** A Restrict policy that forbids all that the grant allows, or all on one asset type. */
  restrictionOf(grant) {
    const [ruleset] = grant.rulesets;
    const wholeType = {
      applications: undefined,
      groups: [],
      rulesets: [{ ...ruleset, lines: ruleset.lines.slice(0, 1) }],
      conditions: [],
    };
    return { ...grant, ...(this.below(2) === 0 && wholeType), id: 'guard', restricts: true, isSaas: false };
  }

  /** What a run may learn against one of these policies. */
  evidenceAgainst(policies, dispute) {
    const policy = policies.length > 0 && this.pick(policies);
    if (!policy) return NO_EVIDENCE;
    const evidence = dispute === 'inactive' ? { inactiveIds: [policy.id] } : { [dispute]: [policy] };
    return { ...NO_EVIDENCE, ...evidence };
  }
}

const DISPUTES = ['rejected', 'incomplete', 'inactive'];
export const TOPICS = [...DISPUTES, 'environment', 'link', 'masking'];

/**
 * A change whose safety is likely to depend on the topic. Random repositories seldom have a Restrict policy that covers
 * just what a change adds, so this plants one. Other topics are mixed in now and then.
 */
export function doubtfulScene(seed, topic) {
  const action = topic === 'masking' ? ['MASK', 'encrypt', 'Mask', 'ENCRYPT'][seed % 4] : undefined;
  const maker = new Maker(seed, topic === 'link' ? 'place' : undefined, action);
  const isAbout = (name) => topic === name || maker.below(8) === 0;
  const before = maker.below(3) === 0 ? maker.repository() : {};
  const changes = {};

  let grant = maker.policy('p0');
  if (topic === 'masking' && maker.below(4) === 0) grant = { ...grant, isSaas: true };
  if (maker.theme === 'place' && isAbout('link')) {
    grant = { ...grant, applications: maker.applications() };
    for (const application of ['web', 'desk']) {
      before[`dev/${application}.json`] = {
        application,
        types: maker.pick([['Claims'], ['Claims'], [], ['Loans']]),
      };
    }
  }
  const extended = { ...grant, rulesets: [...grant.rulesets, maker.rule('rulesets')] };
  const wider = maker.below(3) === 0 ? (maker.edited([grant])[0] ?? extended) : extended;
  const isUndone = maker.below(topic === 'masking' ? 5 : 4) < (topic === 'masking' ? 4 : 1);
  const [had, has] = isUndone ? [wider, grant] : [grant, wider];
  const folders = isAbout('environment') ? ['dev', 'prod'] : ['dev'];
  delete before['prod/p0.rego'];
  for (const folder of folders) {
    before[`${folder}/p0.rego`] = had;
    changes[`${folder}/p0.rego`] = has;
  }

  if (!['link', 'masking'].includes(topic) || maker.below(4) === 0) {
    const guard = maker.restrictionOf(wider);
    const isEverywhere = topic !== 'environment' || maker.below(3) === 0;
    const side = maker.below(4) === 0 ? changes : before;
    for (const folder of isEverywhere ? folders : [maker.pick(folders)]) side[`${folder}/guard.rego`] = guard;
  }
  const changed = { ...before, ...changes };
  const after = maker.below(5) === 0 ? maker.editedRepository(changed) : changed;

  const policies = Object.values(after).filter(({ id }) => id);
  const suspects = maker.below(3) === 0 ? policies : policies.filter(({ restricts }) => restricts);
  const dispute = DISPUTES.find(isAbout);
  const evidence = DISPUTES.includes(topic)
    ? maker.evidenceAgainst(suspects, topic)
    : maker.evidenceAgainst(dispute ? policies : [], dispute);
  return { maker, world: worldOf(maker.theme, action), before, after, evidence };
}

const HEADS = {
  DynamicGroup: 'dynamic_group(identity)',
  Ruleset: 'ruleset(asset, identity, requestParams, action)',
  'Condition IP': 'condition_ip(env)',
  'Condition Request': 'condition_request(requestParams)',
};

function lineInRego({ left, op, right, values, not }) {
  const operand = right ?? JSON.stringify(op === 'in' ? values : values[0]);
  const call = op === 'within' ? `net.cidr_contains(${operand}, ${left})` : `${op}(${left}, ${operand})`;
  return `${not ? 'not ' : ''}${/^\w{3}/.test(op) ? call : `${left} ${op} ${operand}`}`;
}

export function inRego({ id, restricts, isSaas, applications, groups, rulesets, conditions }) {
  const listed = applications
    ? { applications: applications.map((one) => `\n#       - id: ${one}`).join('') }
    : {};
  const use = isSaas ? { policyUse: 'SAAS_APPLICATIONS' } : {};
  const rules = [...groups, ...rulesets, ...conditions].map(
    ({ kind, name, lines }) =>
      `${metadata({ kind, name })}${HEADS[kind]} if {\n${lines.map((line) => `\t${lineInRego(line)}\n`).join('')}}\n`,
  );
  return [
    `${metadata({ policyId: id, name: id, accessType: restricts ? 'Restrict' : 'Allow', ...use, ...listed })}package policy\nimport rego.v1\n`,
    ...rules,
  ].join('\n');
}

export const filesOf = (policies) =>
  Object.fromEntries(policies.map((one) => [`${one.id}.rego`, inRego(one)]));

export function textsOf(repository) {
  const textOf = (held) =>
    held.id
      ? inRego(held)
      : JSON.stringify({ applicationId: held.application, assetTemplateIds: held.types });
  return Object.fromEntries(Object.entries(repository).map(([path, held]) => [path, textOf(held)]));
}

export function* editScenes(count, first = Number(process.env.SEED ?? 1300)) {
  for (let seed = first, made = 0; made < count; seed++) {
    const maker = new Maker(seed);
    const before = maker.set();
    const after = maker.edited(before);
    if (JSON.stringify(before) === JSON.stringify(after)) continue;
    made++;
    yield { seed, theme: maker.theme, before, after };
  }
}
