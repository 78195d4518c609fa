// Signs by which content is recognised without parsing it.
import type { FoundFile } from './patterns/find.js';

const PACKAGE = /^[ \t]*package\s+[A-Za-z_]/m;
const PLAINID = /^[ \t]*#.{0,200}\bplainid["']?[ \t]*:/m;
const BLOCK = /^[ \t]*(dynamic_group\(|ruleset\(|condition_ip\(|package\s+building_blocks\b)/m;
const APPLE_DOUBLE = 0x00051607;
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

export function mentionsExport(json: string): boolean {
  return /"(templateId|applicationId|mapperSetId|sourceId)"/.test(json);
}

/** These keys are PlainID's own, where other tools have a `templateId` or an `applicationId` too. */
export function hasKeysOfExport(json: string): boolean {
  return /"(assetTemplateIds|mapperSetId)"/.test(json);
}

export function isExpectations(text: string): boolean {
  return !hasPackageLine(text) && /^[ \t{]*["']?(expectations|definitions)["']?[ \t]*:(?!=)/m.test(text);
}

export function isOwnReport(json: string): boolean {
  return /^\{\s*"version": ?1,\s*"result": ?"\w+",\s*"summary":/.test(json);
}

/** What a desktop or an editor leaves beside a file, under a name that ends as the file's does. */
export function leftoverKind(
  { absolute, dangling }: Pick<FoundFile, 'absolute' | 'dangling'>,
  bytes?: Buffer,
): string | undefined {
  if (bytes && bytes.length >= 4 && bytes.readUInt32BE(0) === APPLE_DOUBLE) {
    return "Finder's metadata (AppleDouble)";
  }
  // Where links cannot be made, the lock is a file that holds what the link would point to.
  const isLock =
    dangling === true ||
    (bytes !== undefined && bytes.length < 300 && /^\S+@\S+\.\d+(:\d+)?$/.test(bytes.toString()));
  return isLock && /[\\/]\.#[^\\/]*$/.test(absolute) ? "an editor's lock" : undefined;
}

export function mayHoldTemplates({
  syntax,
  named,
  folder,
}: Pick<FoundFile, 'syntax' | 'named' | 'folder'>): boolean {
  return syntax === 'json' || named || folder === true;
}
