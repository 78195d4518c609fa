// Signs by which content is recognised without parsing it.
import type { FoundFile } from './find.js';

const PACKAGE = /^[ \t]*package\s+[A-Za-z_]/m;
const PLAINID = /^[ \t]*#.{0,200}\bplainid["']?[ \t]*:/m;
const BLOCK = /^[ \t]*(dynamic_group\(|ruleset\(|condition_ip\(|package\s+building_blocks\b)/m;
const METADATA = /^[ \t]*#[ \t]*METADATA\b/m;

export function hasPackageLine(text: string): boolean {
  return PACKAGE.test(text.replace(/^\ufeff+/, ''));
}

/** Wherever the header stands: a licence may come first. A diff, as in our own reports, is no policy. */
export function isPlainIdRego(raw: string): boolean {
  const text = raw.replace(/^\ufeff+/, '');
  const marked = PLAINID.test(text);
  const isRego = hasPackageLine(text) ? marked || BLOCK.test(text) : marked && METADATA.test(text);
  return isRego && !/^@@ -\d/m.test(text);
}

/** The same inside a string, in JSON that cannot be parsed. */
export function hasEscapedPlainIdRego(json: string): boolean {
  return /\\[nr]#(?: |\\t){0,40}plainid:/.test(json);
}

export function mentionsTemplate(json: string): boolean {
  return /(?<!\\)"templateId"/.test(json);
}

export function isOwnReport(json: string): boolean {
  return /^\{\s*"version": ?1,\s*"result": ?"\w+",\s*"summary":/.test(json);
}

export function mayHoldTemplates({
  syntax,
  named,
  folder,
}: Pick<FoundFile, 'syntax' | 'named' | 'folder'>): boolean {
  return syntax === 'json' || named || folder === true;
}
