export type FieldErrors = Record<string, string | readonly string[] | undefined>;

export class Refusal {
  // Keeps any other result that has `errors` from passing for one in types.
  declare private readonly brand: never;

  constructor(readonly errors: FieldErrors) {}
}

/** For an action to return: shows messages by their fields, or one for the whole form. */
export function refuse(errors: FieldErrors | string): Refusal {
  return new Refusal(typeof errors === 'string' ? { '': errors } : errors);
}
