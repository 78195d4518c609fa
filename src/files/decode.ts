import { isUtf8 } from 'node:buffer';
import type { Problem } from '../base/model/findings.js';

const SAVE_AS_UTF8 = 'Save the file as UTF-8';

/** The text of a file as people save it, as UTF-8 with LF would have given it. Never guesses a code page. */
export function decode(bytes: Buffer): string | Problem {
  const text = decodeBytes(bytes);
  if (typeof text !== 'string') return text;
  if (text.includes('\0')) {
    const message = `This file is binary, or UTF-16 without a byte-order mark, or UTF-32. ${SAVE_AS_UTF8} text, or exclude it.`;
    return { code: 'binary-file', message };
  }
  return normalised(text);
}

/** With LF line ends, and without a byte-order mark. */
export function normalised(text: string): string {
  const unmarked = text.replace(/^\ufeff+/, '');
  if (!unmarked.includes('\r')) return unmarked;
  // Among LFs a lone CR stays: git does not count it as a line, and it would end a comment early.
  return unmarked.includes('\n') ? unmarked.replace(/\r{1,2}\n/g, '\n') : unmarked.replaceAll('\r', '\n');
}

function decodeBytes(bytes: Buffer): string | Problem {
  const mark = bytes.length >= 2 ? bytes.readUInt16BE(0) : 0;
  if (mark === 0xfffe || mark === 0xfeff) {
    try {
      return new TextDecoder(mark === 0xfffe ? 'utf-16le' : 'utf-16be', { fatal: true }).decode(bytes);
    } catch {
      return {
        code: 'encoding',
        message: `This file is marked as UTF-16 but is cut off or damaged. ${SAVE_AS_UTF8}.`,
      };
    }
  }
  if (isUtf8(bytes) || bytes.includes(0)) return bytes.toString('utf8');

  const line =
    bytes
      .toString('latin1')
      .split('\n')
      .findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  const message = `Line ${line} has bytes that are not UTF-8, probably from Windows-1252 or another code page. ${SAVE_AS_UTF8}.`;
  return { code: 'encoding', message, line };
}

/** Enough of any encoding to recognise ASCII keys in it. Never sent or shown. */
export function roughText(bytes: Buffer): string {
  return bytes.toString('latin1').replaceAll('\0', '');
}
