// The part of loading JSON that needs positions. It is imported on demand, so that a run without JSON
// policies does not load the parser.
import { Lines } from '../base/lines.js';
import { parseJsonTree, propertyOf, propertiesOf, stringOf, type JsonNode } from '../syntax/json-tree.js';
import { normaliseText } from './decode.js';
import type { JsonShape } from './json-shapes.js';
import { EMPTY_POLICY, invalidContent, type EntryContent, type Policy } from './policy.js';
import { describeRego } from './rego-file.js';

export { jsonSyntaxProblem } from '../syntax/json-tree.js';

/** Extracts each policy from a valid JSON file, keeping its text exactly as written. */
export async function extractPolicies(text: string, shapes: readonly JsonShape[]): Promise<EntryContent[]> {
  const root = parseJsonTree(text);
  const lines = new Lines(text);
  const contents: EntryContent[] = [];
  for (const shape of shapes) {
    const holder = shape.path.reduce<JsonNode | undefined>(
      (node, step) => (typeof step === 'number' ? node?.children?.[step] : propertyOf(node, step)),
      root,
    );
    if (!holder) throw new Error('two JSON parsers disagree on a file');
    const index = shape.path.find((step) => typeof step === 'number');
    const inList =
      index === undefined ? undefined : { number: index + 1, line: lines.positionOf(holder.offset).line };
    contents.push({ ...(await extractPolicy(shape, holder, text, lines)), inList });
  }
  return contents;
}

async function extractPolicy(
  shape: JsonShape,
  holder: JsonNode,
  text: string,
  lines: Lines,
): Promise<EntryContent> {
  const member = propertiesOf(holder).findLast(({ key }) => key === shape.key);
  const position = lines.positionOf((member?.keyNode ?? holder).offset);
  if (shape.form === 'near-miss') {
    return invalidContent({ code: 'json-envelope', message: shape.message, ...position }, lines);
  }

  const node = member?.value ?? holder;
  const isWholeFile = shape.path.length === 0;
  const json: Policy['json'] = {
    text: isWholeFile ? text : text.slice(holder.offset, holder.offset + holder.length),
    offset: isWholeFile ? 0 : holder.offset,
    envelope: shape.form !== 'native',
    lines,
    policyStart: node.offset,
    policyEnd: node.offset + node.length,
  };
  const regoAsWritten = stringOf(node);
  if (regoAsWritten === undefined) {
    const [policyId, name] = ['policyId', 'name'].map((key) => stringOf(propertyOf(node, key)));
    return { type: 'policy', policy: { kind: 'native', text, json, policyId, name } };
  }

  const rego = normaliseText(regoAsWritten);
  if (rego.trim() === '') return invalidContent({ ...EMPTY_POLICY, line: isWholeFile ? 1 : position.line });
  // PlainID needs an envelope. Build one if the file has none, or if normalising changed the Rego.
  if (shape.form === 'rego' || rego !== regoAsWritten) {
    json.text = JSON.stringify({ format: 'rego', policy: rego });
  }
  return { type: 'policy', policy: { ...(await describeRego(rego)), text, rego, json } };
}
