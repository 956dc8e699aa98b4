/** A reason why a result may be inaccurate. `code` is stable between releases; the wording of `message` may change. */
export interface Warning {
  code: string;
  message: string;
}
