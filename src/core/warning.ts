/** A reason why a result may be inaccurate. `code` is stable between releases; the wording of `message` may change. */
export interface Warning {
  code: string;
  message: string;
}

/** Joins lists of warnings, keeping the first of any that have the same message. */
export const distinctWarnings = (...lists: (readonly Warning[])[]): Warning[] =>
  lists.flat().filter(({ message }, i, all) => all.findIndex((each) => each.message === message) === i);

/** Joins the distinct messages of some warnings into one clause. */
export const joinWarnings = (warnings: readonly Warning[]): string =>
  [...new Set(warnings.map(({ message }) => message))].join('; ');
