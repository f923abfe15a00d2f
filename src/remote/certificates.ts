/** The certificates to trust, from PEM or from the Java key store that an old YAML file names. */

import { located } from '../formats/faults.ts';
import { ByteReader } from '../formats/graphbinary/bytes.ts';
import { FileError } from '../values/errors.ts';

const KEY_STORE_MAGIC = 'feedfeed';
const PRIVATE_KEY_ENTRY = 1;

export const isKeyStore = (bytes: Buffer) => bytes.toString('hex', 0, 4) === KEY_STORE_MAGIC;

/** A key store encrypts its keys but not its certificates, so no password is needed. */
function certificatesInKeyStore(bytes: Buffer): Buffer[] {
  const input = new ByteReader(bytes.subarray(8));
  const skipText = () => input.raw(input.short() & 0xffff);
  const certificate = () => {
    skipText();
    return input.blob();
  };

  const entries = input.many(() => {
    const kind = input.int();
    skipText();
    input.long();
    if (kind !== PRIVATE_KEY_ENTRY) return [certificate()];

    input.blob();
    return input.many(certificate);
  });
  return entries.flat();
}

function pemOf(certificate: Buffer): string {
  const lines = certificate.toString('base64').replace(/.{1,64}/g, '$&\n');
  return `-----BEGIN CERTIFICATE-----\n${lines}-----END CERTIFICATE-----\n`;
}

export function certificatesIn(bytes: Buffer, path: string): string {
  if (bytes.includes('-----BEGIN')) return bytes.toString();
  if (!isKeyStore(bytes)) {
    throw new FileError(`cannot use ${path}: it is neither PEM nor a JKS key store`, {
      hint: 'for PKCS #12, export its certificates: keytool -list -rfc -keystore FILE > ca.pem',
    });
  }

  try {
    return certificatesInKeyStore(bytes).map(pemOf).join('');
  } catch (error) {
    throw located(error, path);
  }
}
