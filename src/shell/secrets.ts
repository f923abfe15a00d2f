const SECRETS = [
  /passw(or)?d|passphrase|\bpwd\b|secret|credentials|(api|access|private)[-_]?key/i,
  /(auth|access|session|bearer)[-_]?token|\bbearer\s+\S/i,
  /:\/\/[^\s/@:]*:[^\s@]+@/,
  /\.(user|login|basic|auth\w*)\s*\([^,()]+,/,
];

/** Whether a statement may hold a password. It errs on the side of yes. */
export const mayHoldSecret = (text: string) => SECRETS.some((pattern) => pattern.test(text));
