import { isUtf8 } from 'node:buffer';
import type { Problem } from '../base/model/findings.js';

const SAVE_AS_UTF8 = 'Save the file as UTF-8';

/**
 * Decodes UTF-8, or UTF-16 with a byte-order mark, into text with LF line ends. Any other encoding is
 * returned as a problem, because guessing a code page could change what a policy says.
 */
export function decodeText(bytes: Buffer): string | Problem {
  const text = decodeBytes(bytes);
  if (typeof text !== 'string') return text;
  if (text.includes('\0')) {
    const message = `This file is binary, or UTF-16 without a byte-order mark, or UTF-32. ${SAVE_AS_UTF8} text, or exclude it.`;
    return { code: 'binary-file', message };
  }
  return normaliseText(text);
}

/** Converts line ends to LF, and removes a leading byte-order mark. */
export function normaliseText(text: string): string {
  const withoutBom = text.replace(/^\ufeff+/, '');
  if (!withoutBom.includes('\r')) return withoutBom;
  // In a file that has LFs, a lone CR is kept. Git does not count it as a line end, and an LF in its place
  // would end a comment early.
  return withoutBom.includes('\n')
    ? withoutBom.replace(/\r{1,2}\n/g, '\n')
    : withoutBom.replaceAll('\r', '\n');
}

function decodeBytes(bytes: Buffer): string | Problem {
  const bom = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0;
  if (bom === 0xfffe || bom === 0xfeff) {
    try {
      return new TextDecoder(bom === 0xfffe ? 'utf-16le' : 'utf-16be', { fatal: true }).decode(bytes);
    } catch {
      return {
        code: 'encoding',
        message: `This file is marked as UTF-16 but is cut off or damaged. ${SAVE_AS_UTF8}.`,
      };
    }
  }
  // A file with NUL bytes is let through, so that `decode` reports it as binary.
  if (isUtf8(bytes) || bytes.includes(0)) return bytes.toString('utf8');

  // Latin-1 maps each byte to one character, so the lines can be split without decoding them.
  const rawLines = bytes.toString('latin1').split('\n');
  const line = rawLines.findIndex((rawLine) => !isUtf8(Buffer.from(rawLine, 'latin1'))) + 1;
  const message = `Line ${line} has bytes that are not UTF-8, probably from Windows-1252 or another code page. ${SAVE_AS_UTF8}.`;
  return { code: 'encoding', message, line };
}

/**
 * Decodes bytes of any encoding just well enough to recognise ASCII keys. The result is never sent or shown.
 */
export function decodeRoughly(bytes: Buffer): string {
  return bytes.toString('latin1').replaceAll('\0', '');
}
