import { Lines } from '../base/lines.js';
import { jsonTree, propertyOf, propertiesOf, stringOf, type JsonNode } from '../syntax/json-tree.js';
import { normalised } from './decode.js';
import type { JsonShape } from './json-shapes.js';
import { EMPTY_POLICY, invalid, type Content, type Policy } from './policy.js';
import { describeRego } from './rego-file.js';

export { syntaxProblem } from '../syntax/json-tree.js';

/** Cuts each policy out of a valid JSON file, keeping its text as written. */
export async function cutOut(text: string, shapes: readonly JsonShape[]): Promise<Content[]> {
  const root = jsonTree(text);
  const lines = new Lines(text);
  const contents: Content[] = [];
  for (const shape of shapes) {
    const holder = shape.path.reduce<JsonNode | undefined>(
      (node, step) => (typeof step === 'number' ? node?.children?.[step] : propertyOf(node, step)),
      root,
    );
    if (!holder) throw new Error('two JSON parsers disagree on a file');
    const index = shape.path.find((step) => typeof step === 'number');
    const inList =
      index === undefined ? undefined : { number: index + 1, line: lines.positionOf(holder.offset).line };
    contents.push({ ...(await contentOf(shape, holder, text, lines)), inList });
  }
  return contents;
}

async function contentOf(shape: JsonShape, holder: JsonNode, text: string, lines: Lines): Promise<Content> {
  const member = propertiesOf(holder).findLast(({ key }) => key === shape.key);
  const place = lines.positionOf((member?.keyNode ?? holder).offset);
  if (shape.form === 'near-miss') {
    return invalid({ code: 'json-envelope', message: shape.message, ...place }, lines);
  }

  const node = member?.value ?? holder;
  const whole = shape.path.length === 0;
  const json: Policy['json'] = {
    text: whole ? text : text.slice(holder.offset, holder.offset + holder.length),
    offset: whole ? 0 : holder.offset,
    envelope: shape.form !== 'native',
    lines,
    policyStart: node.offset,
    policyEnd: node.offset + node.length,
  };
  const written = stringOf(node);
  if (written === undefined) {
    const [policyId, name] = ['policyId', 'name'].map((key) => stringOf(propertyOf(node, key)));
    return { type: 'policy', policy: { kind: 'native', text, json, policyId, name } };
  }

  const rego = normalised(written);
  if (rego.trim() === '') return invalid({ ...EMPTY_POLICY, line: whole ? 1 : place.line });
  if (shape.form === 'rego' || rego !== written) json.text = JSON.stringify({ format: 'rego', policy: rego });
  return { type: 'policy', policy: { ...(await describeRego(rego)), text, rego, json } };
}
