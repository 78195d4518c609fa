// A fast parser for the simple YAML that PlainID exports. For anything else it returns undefined, and the
// caller falls back to the YAML library. A property test checks that the two parsers agree.
import { NO_ITEMS, type KeyedValue, type Value } from './value.js';

/** Captures a line's indentation, its list dash, its key and the rest. Each part may be missing. */
const LINE = /\n( *)(- +)?(?:([A-Za-z_][\w-]{0,99}):(?: +|(?=\n|$)))?([^\n]*)/y;
/** Characters that YAML may treat specially, such as tabs and Unicode line breaks. */
const SPECIAL_CHARACTER = /[^\n\x20-\x7e\xa1-\u2027\u202a-\ud7ff]/;
const UNQUOTED_START = /^[\w\xa1-\ud7ff]/;
const QUOTED = /^"[^"\\]*"$/;
const QUOTED_LIST = /^\[(?:"[^"\\]*"(?:, ?"[^"\\]*"){0,99})?\]$/;
/** Unquoted values that YAML may read as null, a boolean or a number. */
const NOT_TEXT = /^(?:null|true|false|0[xo][\da-f]+|\d[\d.]*(?:e[-+]?\d+)?)$/i;
const MAX_DEPTH = 20;

/** A map or a list that further lines may add to. */
interface Level {
  indent: number;
  value: Value;
}

/**
 * @param yaml the text, in which each line starts with a line break
 * @param offset where `yaml` starts in the file
 */
export function readSimpleYaml(yaml: string, offset: number): Value | undefined {
  if (SPECIAL_CHARACTER.test(yaml)) return undefined;
  const root = { value: leafValue('null', '', offset, 0) };
  const levels: Level[] = [];
  /** The previous key or list item, if its value may still follow on deeper lines. */
  let awaitingValue: { value: Value } | undefined = root;

  /**
   * Returns the map or list that a line with this indentation belongs to, and opens a new one if the line is
   * deeper.
   */
  function levelAt(indent: number, type: 'object' | 'array', start: number): Value | undefined {
    if (awaitingValue && indent > (levels.at(-1)?.indent ?? -1)) {
      awaitingValue.value = {
        type,
        text: '',
        span: { start, end: offset + yaml.length },
        items: [],
        members: [],
      };
      levels.push({ indent, value: awaitingValue.value });
    }
    awaitingValue = undefined;
    while ((levels.at(-1)?.indent ?? -1) > indent) levels.pop();
    const level = levels.at(-1);
    return level?.indent === indent && level.value.type === type && levels.length < MAX_DEPTH
      ? level.value
      : undefined;
  }

  for (let at = 0; at < yaml.length; at = LINE.lastIndex) {
    LINE.lastIndex = at;
    const match = LINE.exec(yaml);
    if (!match) return undefined;
    // An array pattern would run an iterator for each line, which is several times slower.
    const { 0: line, 1: spaces = '', 2: dash = '', 3: key, 4: rest = '' } = match;
    const text = rest.endsWith(' ') ? rest.replace(/(?<! ) +$/, '') : rest;
    if (dash === '' && key === undefined && text === '') continue;
    const start = offset + at + 1 + spaces.length;
    const value = parseInlineValue(text, offset + at + line.length - rest.length);
    if (!value || (key === undefined && (dash === '' || text === ''))) return undefined;

    let map: Value | undefined;
    if (dash === '') {
      map = levelAt(spaces.length, 'object', start);
    } else {
      const list = levelAt(spaces.length, 'array', start);
      if (!list) return undefined;
      // In "- key: value" the item is a map, which `levelAt` puts in place of the value.
      const item = { value };
      awaitingValue = key === undefined ? undefined : item;
      if (key !== undefined) map = levelAt(spaces.length + dash.length, 'object', start + dash.length);
      (list.items as Value[]).push(item.value);
    }
    if (key === undefined) continue;
    if (!map || NOT_TEXT.test(key)) return undefined;
    const keyStart = start + dash.length;
    const member: KeyedValue = { key, keySpan: { start: keyStart, end: keyStart + key.length }, value };
    (map.members as KeyedValue[]).push(member);
    if (text === '') awaitingValue = member;
  }
  return levels.length > 0 ? root.value : undefined;
}

function parseInlineValue(text: string, start: number): Value | undefined {
  if (text === '') return leafValue('null', '', start, 0);
  if (UNQUOTED_START.test(text)) {
    if (text.includes(': ') || text.includes(' #') || text.endsWith(':')) return undefined;
    if (!NOT_TEXT.test(text)) return leafValue('string', text, start, text.length);
    return /^\d{1,15}$/.test(text) ? leafValue('number', text, start, text.length) : undefined;
  }
  if (QUOTED.test(text)) return leafValue('string', text.slice(1, -1), start, text.length);
  if (!QUOTED_LIST.test(text)) return undefined;
  const items = [...text.matchAll(/"[^"]*"/g)].map(({ 0: item, index }) =>
    leafValue('string', item.slice(1, -1), start + index, item.length),
  );
  return { ...leafValue('array', '', start, text.length), items };
}

function leafValue(type: Value['type'], text: string, start: number, length: number): Value {
  return { type, text, span: { start, end: start + length }, items: NO_ITEMS, members: NO_ITEMS };
}
