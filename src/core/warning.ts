/** A reason not to trust a result fully. `code` is stable; `message` is for people. */
export interface Warning {
  code: string;
  message: string;
}
