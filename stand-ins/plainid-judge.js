// The stand-in's opinion of a policy. It shares no code with the product, so that one cannot excuse the other.
// PACV-001 is PlainID's one documented code; the others are made up, and their names say so.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { closest } from 'fastest-levenshtein';

/** The attribute names of each exported template below a folder. */
export function readTemplates(folder) {
  const templates = new Map();
  for (const name of readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.json'))) {
    try {
      const json = JSON.parse(readFileSync(path.join(folder, name), 'utf8'));
      const { templateId, attributes } = json.data ?? json;
      if (templateId) {
        templates.set(
          templateId,
          attributes.map((attribute) => attribute.attributeId),
        );
      }
    } catch {
      // Not a template.
    }
  }
  return templates;
}

function error(code, name, message, args, line) {
  const hash = createHash('sha256').update(`${message}${line}`).digest();
  const id = String.fromCharCode(69, ...hash.subarray(0, 5).map((byte) => 65 + (byte % 26)));
  return { code, id, name, message, args: { ...args }, line };
}

export function judgeRego(rego, { id: environmentId, templates, coarseLines }, needsHeader = true) {
  const errors = [];
  const policyId = /^#\s+policyId: *["']?(.+?)["']? *$/m.exec(rego)?.[1];
  if (needsHeader && !policyId) {
    errors.push(error('STANDIN-1', 'HeaderMissing', 'The policy has no policyId', []));
  }

  const open = [];
  let bound = {};
  for (const [index, text] of rego.split('\n').entries()) {
    if (text.trimStart().startsWith('#')) continue;
    const line = index + 1;
    for (const [, subject, name] of text.matchAll(/\b(identity|asset)\.template == "([^"]*)"/g)) {
      bound[subject] = name;
      if (templates.has(name)) continue;
      const hint = closest(name, [...templates.keys()]);
      const message = `Template: [${name}] not found in Environment: [${environmentId}], Hint: did you mean [${hint}]?`;
      const reportedLine = coarseLines ? 1 : line;
      errors.push(error('PACV-001', 'TemplateNotFound', message, [name, environmentId, hint], reportedLine));
    }
    for (const [, subject, name] of text.matchAll(/\b(identity|asset)\["([^"]*)"\]/g)) {
      if (templates.get(bound[subject])?.includes(name) !== false) continue;
      const message = `Attribute: [${name}] not found in Template: [${bound[subject]}]`;
      errors.push(error('STANDIN-2', 'AttributeNotFound', message, [name, bound[subject]], line));
    }
    for (const [brace] of text.replace(/"(?:[^"\\]|\\.)*"/g, '').matchAll(/[{}]/g)) {
      if (brace === '{') open.push(line);
      else if (open.pop() && open.length === 0) bound = {};
    }
  }
  if (open.length > 0) errors.push(error('STANDIN-3', 'SyntaxError', 'A brace is not closed', [], open[0]));
  return { policyId, errors, complete: /^dynamic_group\(/m.test(rego) && /^ruleset\(/m.test(rego) };
}

/** @param body the request's text, in which lines are counted */
export function judgeNative({ policyId, applications }, body) {
  const errors = policyId ? [] : [error('STANDIN-1', 'HeaderMissing', 'The policy has no policyId', [])];
  const entries = Array.isArray(applications) ? applications : [];
  for (const language of entries.map((entry) => entry?.nativeCode?.language)) {
    if (language === undefined || language === 'sql') continue;
    const line = body.split('\n').findIndex((text) => text.includes(JSON.stringify(language))) + 1;
    errors.push(
      error(
        'STANDIN-4',
        'LanguageNotSupported',
        `Language: [${language}] is not supported`,
        [language],
        line,
      ),
    );
  }
  return { policyId, errors, complete: entries.length > 0 };
}
