/** The entry point of dist/aws.cjs. Bundled, the little that is used of the AWS SDK is a small part of its weight. */
export { defaultProvider } from '@aws-sdk/credential-provider-node';
export { SignatureV4 } from '@smithy/signature-v4';
