// Quick tests that recognise what a file holds without parsing it.
import type { FoundFile } from './patterns/find.js';

const PACKAGE = /^[ \t]*package\s+[A-Za-z_]/m;
const PLAINID_KEY = /^[ \t]*#.{0,200}\bplainid["']?[ \t]*:/m;
const BUILDING_BLOCK = /^[ \t]*(dynamic_group\(|ruleset\(|condition_ip\(|package\s+building_blocks\b)/m;
const APPLE_DOUBLE_MAGIC = 0x00051607;
const METADATA = /^[ \t]*#[ \t]*METADATA\b/m;

export function hasPackageLine(text: string): boolean {
  return PACKAGE.test(text.replace(/^\ufeff+/, ''));
}

/**
 * Whether the text is Rego written for PlainID. The header may be anywhere, since a licence may come first. A
 * diff of a policy, such as the gate's own reports contain, does not count.
 */
export function isPlainIdRego(raw: string): boolean {
  const text = raw.replace(/^\ufeff+/, '');
  const hasPlainIdKey = PLAINID_KEY.test(text);
  const isRego = hasPackageLine(text)
    ? hasPlainIdKey || BUILDING_BLOCK.test(text)
    : hasPlainIdKey && METADATA.test(text);
  return isRego && !/^@@ -\d/m.test(text);
}

/** Whether a PlainID header appears inside a JSON string. This is for JSON that cannot be parsed. */
export function hasEscapedPlainIdRego(json: string): boolean {
  return /\\[nr]#(?: |\\t){0,40}plainid:/.test(json);
}

export function mentionsTemplate(json: string): boolean {
  return /(?<!\\)"templateId"/.test(json);
}

export function mentionsExport(json: string): boolean {
  return /"(templateId|applicationId|mapperSetId|apiMappersSetId|sourceId)"/.test(json);
}

/**
 * Stricter than `mentionsExport`: only PlainID uses these keys, while other tools have a `templateId` too.
 */
export function hasKeysOfExport(json: string): boolean {
  return (
    /"(assetTemplateIds|mapperSetId|apiMappersSetId|isAvailableForPolicies)"/.test(json) ||
    (mentionsTemplate(json) && /"(attributeId|actionId)"/.test(json))
  );
}

export function looksLikeExpectations(text: string): boolean {
  return !hasPackageLine(text) && /^[ \t{]*["']?(expectations|definitions)["']?[ \t]*:(?!=)/m.test(text);
}

/** Whether this is a JSON report that the gate wrote. */
export function isOwnReport(json: string): boolean {
  return /^\{\s*"version": ?1,\s*"result": ?"\w+",\s*"summary":/.test(json);
}

/**
 * Recognises the files that Finder and editors leave beside a policy with the same extension, such as
 * "._a.rego" and ".#a.rego". Returns a description for the report, or undefined for any other file.
 */
export function describeLeftoverFile(
  { absolute, dangling }: Pick<FoundFile, 'absolute' | 'dangling'>,
  bytes?: Buffer,
): string | undefined {
  if (bytes && bytes.length >= 4 && bytes.readUInt32BE(0) === APPLE_DOUBLE_MAGIC) {
    return "Finder's metadata (AppleDouble)";
  }
  // An Emacs lock is a dangling link to "user@host.pid". Where links cannot be made, it is a file with that
  // text.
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
