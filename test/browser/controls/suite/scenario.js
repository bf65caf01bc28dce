/** A scenario that runs in a plain form and in `<x-form>`. */
export const scenario = (name, needs, run) => ({ name, needs, run });

/** A scenario that builds its own form, or to which the kind of form makes no difference. */
export const plainScenario = (name, needs, run) => ({ name, needs, run, isPlainOnly: true });
