/**
 * The methods that stand for steps. In the package, tools/step-types.js puts in their place the interfaces that it
 * derives from the table of signatures.
 */

export type LocalSteps<_E, _L, _B> = object;
export type RemoteSteps<_E, _L, _B> = object;
export type AnonymousSteps<_E, _L, _B, _Start> = object;
export type LocalStarts = object;
export type RemoteStarts = object;
export type AnonymousStarts = object;
