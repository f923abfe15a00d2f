/** Every failure that is not a bug of ours, or of a lambda. */
export interface GremshError extends Error {
  /** A way on. */
  readonly hint?: string;
  /** The Java exception that TinkerPop would have thrown, by its simple name. */
  readonly exception: string;
}

export interface RemoteError extends GremshError {
  /** The answer broke off or never came, so a write may or may not have been made. */
  readonly leavesOutcomeUnknown: boolean;
}
