/** Unlike assignability, this tells `any` and `unknown` from everything else. */
export type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;

/** `exactly<string>()(value)` compiles only if the value has just that type. */
export const exactly =
  <Wanted>() =>
  <Found>(
    value: Found,
    ..._mismatch: Same<Found, Wanted> extends true ? [] : [found: Found, wanted: Wanted]
  ) =>
    value;
