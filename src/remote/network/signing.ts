/** AWS Signature Version 4, for Neptune. The SDK is large, so it is loaded only when something is signed. */
import { createHash, createHmac } from 'node:crypto';
import { createRequire } from 'node:module';
import type { SignatureV4Init } from '@smithy/signature-v4';
import { packageFile } from '../../formats/package-files.ts';

const sdk = (): typeof import('./aws.ts') => createRequire(import.meta.url)(packageFile('dist', 'aws.cjs'));

export interface Signable {
  readonly method: string;
  /** With its port. */
  readonly host: string;
  readonly path: string;
  readonly body?: string;
}

type Data = string | ArrayBuffer | ArrayBufferView;

const bytesOf = (data: Data) => {
  if (typeof data === 'string') return Buffer.from(data);
  return ArrayBuffer.isView(data)
    ? Buffer.from(data.buffer, data.byteOffset, data.byteLength)
    : Buffer.from(data);
};

/** Node's SHA-256 in the shape that the signer asks for. */
class Sha256 {
  private readonly hash;

  constructor(secret?: Data) {
    this.hash = secret ? createHmac('sha256', bytesOf(secret)) : createHash('sha256');
  }

  update(data: Data): void {
    this.hash.update(bytesOf(data));
  }

  async digest(): Promise<Uint8Array> {
    return this.hash.digest();
  }
}

let chain: SignatureV4Init['credentials'] | undefined;

/** The environment, the shared files, SSO, then the container's or the instance's role. It renews what expires. */
function standardCredentials(): SignatureV4Init['credentials'] {
  chain ??= sdk().defaultProvider();
  return chain;
}

export async function signedHeaders(
  { method, host, path, body }: Signable,
  region: string,
  credentials = standardCredentials(),
  signingDate = new Date(),
): Promise<Record<string, string>> {
  const { SignatureV4 } = sdk();
  const signer = new SignatureV4({
    service: 'neptune-db',
    region,
    credentials,
    sha256: Sha256,
    applyChecksum: false,
  });

  const request = { method, protocol: 'https:', hostname: host, path, headers: { host }, body };
  return (await signer.sign(request, { signingDate })).headers;
}
