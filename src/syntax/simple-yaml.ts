// A quick reader for the YAML that PlainID exports. Whenever it is not sure it gives nothing, and the
// library reads the text instead. A property test holds the two together.
import { NO_ITEMS, type KeyedValue, type Value } from './value.js';

/** Indentation, a dash, a key, and the rest. */
const LINE = /\n( *)(- +)?(?:([A-Za-z_][\w-]{0,99}):(?: +|(?=\n|$)))?([^\n]*)/y;
const UNSAFE = /[^\n\x20-\x7e\xa1-\u2027\u202a-\ud7ff]/;
const PLAIN = /^[\w\xa1-\ud7ff]/;
const QUOTED = /^"[^"\\]*"$/;
const QUOTED_LIST = /^\[(?:"[^"\\]*"(?:, ?"[^"\\]*"){0,99})?\]$/;
const NOT_TEXT = /^(?:null|true|false|0[xo][\da-f]+|\d[\d.]*(?:e[-+]?\d+)?)$/i;
const MOST_DEPTH = 20;

/** A map or a list that further lines may add to. */
interface Level {
  indent: number;
  value: Value;
}

/** @param yaml each line starts with its line break @param offset where it starts in the file */
export function readSimpleYaml(yaml: string, offset: number): Value | undefined {
  if (UNSAFE.test(yaml)) return undefined;
  const root = { value: scalar('null', '', offset, 0) };
  const levels: Level[] = [];
  /** The last key, if its value may follow on deeper lines. */
  let open: { value: Value } | undefined = root;

  /** The map or list that a line at this indentation belongs to. */
  function levelAt(indent: number, type: 'object' | 'array', start: number): Value | undefined {
    if (open && indent > (levels.at(-1)?.indent ?? -1)) {
      open.value = { type, text: '', span: { start, end: offset + yaml.length }, items: [], members: [] };
      levels.push({ indent, value: open.value });
    }
    open = undefined;
    while ((levels.at(-1)?.indent ?? -1) > indent) levels.pop();
    const level = levels.at(-1);
    return level?.indent === indent && level.value.type === type && levels.length < MOST_DEPTH
      ? level.value
      : undefined;
  }

  for (let at = 0; at < yaml.length; at = LINE.lastIndex) {
    LINE.lastIndex = at;
    const [line, spaces = '', dash = '', key, rest = ''] = LINE.exec(yaml) ?? [];
    if (line === undefined) return undefined;
    const text = rest.endsWith(' ') ? rest.replace(/(?<! ) +$/, '') : rest;
    if (dash === '' && key === undefined && text === '') continue;
    const start = offset + at + 1 + spaces.length;
    const value = valueOf(text, offset + at + line.length - rest.length);
    if (!value || (key === undefined && (dash === '' || text === ''))) return undefined;

    let map: Value | undefined;
    if (dash === '') {
      map = levelAt(spaces.length, 'object', start);
    } else {
      const list = levelAt(spaces.length, 'array', start);
      if (!list) return undefined;
      const item = (open = { value });
      if (key === undefined) open = undefined;
      else map = levelAt(spaces.length + dash.length, 'object', start + dash.length);
      (list.items as Value[]).push(item.value);
    }
    if (key === undefined) continue;
    if (!map || NOT_TEXT.test(key)) return undefined;
    const keyStart = start + dash.length;
    const member: KeyedValue = { key, keySpan: { start: keyStart, end: keyStart + key.length }, value };
    (map.members as KeyedValue[]).push(member);
    if (text === '') open = member;
  }
  return levels.length > 0 ? root.value : undefined;
}

function valueOf(text: string, start: number): Value | undefined {
  if (text === '') return scalar('null', '', start, 0);
  if (PLAIN.test(text)) {
    if (text.includes(': ') || text.includes(' #') || text.endsWith(':')) return undefined;
    if (!NOT_TEXT.test(text)) return scalar('string', text, start, text.length);
    return /^\d{1,15}$/.test(text) ? scalar('number', text, start, text.length) : undefined;
  }
  if (QUOTED.test(text)) return scalar('string', text.slice(1, -1), start, text.length);
  if (!QUOTED_LIST.test(text)) return undefined;
  const items = [...text.matchAll(/"[^"]*"/g)].map(({ 0: item, index }) =>
    scalar('string', item.slice(1, -1), start + index, item.length),
  );
  return { ...scalar('array', '', start, text.length), items };
}

function scalar(type: Value['type'], text: string, start: number, length: number): Value {
  return { type, text, span: { start, end: start + length }, items: NO_ITEMS, members: NO_ITEMS };
}
