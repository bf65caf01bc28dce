// What an action answers, and what a form does with it.
import type { FormModel } from '../../form/model/form-model.js';
import { splitPath } from '../../form/paths.js';

/** The answer of a form's action. What a definition's `parse` gives is one. */
export interface FormResult {
  /** `false` refuses the form even with no `errors`. */
  readonly success?: boolean | undefined;
  /** By path. The path `''` is the form as a whole. Any message refuses the form. */
  readonly errors?:
    Readonly<Partial<Record<string, string | readonly string[] | null>>> | null | undefined;
  /** What was sent, to be shown again on a page that was posted without scripts. */
  readonly values?: object | null | undefined;
}

/** The first message for each path. */
export function messagesOf(result: FormResult | null | undefined): Record<string, string> {
  return Object.fromEntries(
    Object.entries(result?.errors ?? {}).flatMap(([path, messages]) => {
      const first = [messages].flat().find(Boolean);
      return first ? [[splitPath(path).join('.'), String(first)]] : [];
    }),
  );
}

export function isRefusal(result: FormResult | null | undefined): result is FormResult {
  return result?.success === false || Object.keys(messagesOf(result)).length > 0;
}

/** Sets the errors as the answer to the last submit, so that they follow its rows and allow another. */
export function setRefusal(model: FormModel, { errors }: FormResult): void {
  // A page that was posted without scripts has had its submit, though this model never saw it.
  const attempt = model.lastAttempt ?? model.beginSubmit(false);
  attempt.end();
  model.answered = attempt;
  model.setErrors(errors ?? {});
  model.answered = undefined;
}
