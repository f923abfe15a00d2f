import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { decodeScript } from '../../src/formats/source-text.ts';
import { readDriverYaml } from '../../src/remote/driver-yaml.ts';
import { SettingsFile } from '../../src/shell/settings-file.ts';
import { folderWith } from '../support/program.ts';

const SCRIPT = "println 'café 😀'\ng.V()";
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(SCRIPT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${SCRIPT}`)],
  ['CRLF', Buffer.from(SCRIPT.replace('\n', '\r\n'))],
  ['CR', Buffer.from(SCRIPT.replace('\n', '\r'))],
  ['UTF-16LE', utf16(SCRIPT)],
  ['UTF-16LE with a mark', utf16(`\ufeff${SCRIPT}`)],
  ['UTF-16BE', utf16(SCRIPT).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${SCRIPT}`).swap16()],
])('%s gives the same text', (_, bytes) => {
  expect(decodeScript(bytes)).toBe(SCRIPT);
});

test.each([
  [Buffer.from("1\n'café'", 'latin1'), 'line 2 is not UTF-8'],
  [utf16('\ufeffabc').subarray(0, -1), 'ends in half a character'],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), 'not UTF-8 or UTF-16'],
])('other bytes are refused: %#', (bytes, message) => {
  expect(() => decodeScript(bytes)).toThrow(message);
});

describe.each([
  ['a driver file', 'hosts: [localhost]\rusername: rené\r', (path) => readDriverYaml(path).username],
  [
    'the settings',
    '{"connections": {"a": "rené"}}',
    (path) => new SettingsFile(path).readSection('connections').a,
  ],
])('%s', (_, text, read) => {
  const fileIn = (encoding) => join(folderWith({ file: Buffer.from(text, encoding) }), 'file');

  test('may be in UTF-16', () => expect(read(fileIn('utf16le'))).toBe('rené'));
  test('is refused in a code page, which would garble it', () =>
    expect(() => read(fileIn('latin1'))).toThrow(/file.*not UTF-8/));
});
