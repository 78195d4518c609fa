// An edit of an expectation is no weakening only if it is proved to demand at least as much.
import { parseExpectationsFiles } from '../../src/analyses/expect/placed-entries.js';
import { compareWithBase } from '../../src/analyses/expect/weakening.js';

/** @param entries each the inside of a YAML flow mapping. It is named after its place, unless it has a name. */
function parse(entries) {
  const items = [entries]
    .flat()
    .map((entry, index) => `{ ${/^name:/.test(entry) ? '' : `name: E${index}, `}${entry} }`);
  const text = `expectations: [${items.join(', ')}]`;
  const parsed = parseExpectationsFiles([{ address: { absolute: '/e.yml', path: 'e.yml' }, text }]);
  expect(parsed.syntaxErrors).toEqual([]);
  return parsed;
}

function weakenings(before, after) {
  const base = { baseName: 'main', entries: parse(before).entries, uncomparable: [] };
  return compareWithBase(base, parse(after), 'prod').map(({ message }) => message);
}

const about = (value) => `asset: { a: ${value} }, deny: View`;
const waived = (until, policies) =>
  `deny: View, waived: { reason: R, until: ${until}${policies ? `, policies: ${policies}` : ''} }`;

test.each([
  ['deny: all', 'deny: [View, Edit]', 'no longer denies every action'],
  ['deny: [View, Edit]', 'deny: View', 'no longer denies "Edit"'],
  ['allow: [View, Edit]', 'allow: View', 'no longer allows "Edit"'],
  ['deny: View', about('x'), '"asset.a"'],
  [about('[x, y]'), about('x'), '"asset.a"'],
  [about('{ not: x }'), about('{ not: [x, y] }'), '"asset.a"'],
  [about('{ includes: x }'), about('x'), '"asset.a"'],
  [about('{ includes: x }'), about('{ includes: [x, y] }'), '"asset.a"'],
  [about('"*"'), about('{ exactly: "*" }'), '"asset.a"'],
  [about('{ min: 3 }'), about('{ min: 5 }'), '"asset.a"'],
  [about('{ min: 3 }'), about('{ above: 3 }'), '"asset.a"'],
  [about('{ max: 5 }'), about('{ max: 3 }'), '"asset.a"'],
  [about('{ min: 3 }'), about('{ min: 3, max: 9 }'), '"asset.a"'],
  [about('{ not: { min: 5 } }'), about('{ not: { min: 3 } }'), '"asset.a"'],
  [about('{ startsWith: /a }'), about('{ startsWith: /ab }'), '"asset.a"'],
  [about('{ endsWith: a }'), about('{ endsWith: ba }'), '"asset.a"'],
  ['sourceIp: 10.0.0.0/8, deny: View', 'sourceIp: 10.1.0.0/16, deny: View', '"sourceIp"'],
  ['sourceIp: { not: 10.1.0.0/16 }, deny: View', 'sourceIp: { not: 10.0.0.0/8 }, deny: View', '"sourceIp"'],
  ['deny: View', 'application: web, deny: View', '"application"'],
  ['application: web, allow: View', 'allow: View', '"application"'],
  ['deny: View', 'targets: dev, deny: View', 'no longer applies to the target "prod"'],
  ['deny: View', waived('2999-01-01'), 'newly waived until 2999-01-01'],
  [waived('2998-01-01'), waived('2999-01-01'), 'instead of 2998-01-01'],
  [waived('2001-01-01'), waived('2999-01-01'), 'instead of 2001-01-01'],
  [waived('2999-01-01', '[a]'), waived('2999-01-01', '[a, b]'), 'also covers "b"'],
  [waived('2999-01-01', '[a]'), waived('2999-01-01'), 'covers every policy'],
])('%s is stronger than %s', (strong, weak, reason) => {
  expect({ weakened: weakenings(strong, weak), strengthened: weakenings(weak, strong) }).toEqual({
    weakened: [expect.stringContaining(reason)],
    strengthened: [],
  });
});

test.each([
  ['deny: View', 'allow: View'],
  [about('x'), about('{ not: x }')],
  [about('x'), about('{ absent: true }')],
  [about('[x, y]'), about('{ includes: x }')],
  [about('{ min: 3 }'), about('{ max: 3 }')],
  [about('{ startsWith: a }'), about('{ endsWith: a }')],
  [about('{ sameAs: identity.a }'), about('{ sameAs: identity.b }')],
  [about('{ not: { min: 1 } }'), about('{ not: { min: 1, below: identity.b } }')],
  [about('{ not: x }'), about('{ not: { includes: x } }')],
  [about('x'), 'identity: { a: x }, deny: View'],
])('neither of %s and %s is proved to cover the other', (one, other) => {
  expect({ forward: weakenings(one, other).length, back: weakenings(other, one).length }).toEqual({
    forward: 1,
    back: 1,
  });
});

test.each([
  ['renamed', 'name: Old, deny: View', 'name: New, deny: View'],
  ['split by action', 'deny: [View, Edit]', ['deny: View', 'deny: Edit']],
  ['absorbed by a wider one', [about('x'), about('y')], 'deny: all'],
  ['joined by a new one that is waived', 'deny: Edit', ['deny: Edit', waived('2999-01-01')]],
  ['given a waiver that has ended', 'deny: View', waived('2001-01-01')],
  ['removed from another target', ['deny: View', 'targets: dev, deny: Edit'], 'deny: View'],
])('an entry that is %s is kept', (_, before, after) => {
  expect(weakenings(before, after)).toEqual([]);
});

test.each([
  ['renamed and waived', 'name: Old, deny: View', `name: New, ${waived('2999-01-01')}`, 'newly waived'],
  ['renamed and narrowed', 'name: Old, deny: View', `name: New, ${about('x')}`, 'It is gone'],
  ['absorbed by a waived one', [waived('2999-01-01'), about('x')], waived('2999-01-01'), 'newly waived'],
])('an entry that is %s is weakened', (_, before, after, reason) => {
  expect(weakenings(before, after)).toEqual([expect.stringContaining(reason)]);
});
