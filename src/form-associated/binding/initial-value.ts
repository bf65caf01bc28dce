import { isEmpty } from '../../form/rules/validator.js';

/** A value that a reset returns to. It is boxed, since it may be `undefined`. */
export interface Default {
  readonly value: unknown;
}

/** What is known when controls are bound to a field. */
export interface Meeting {
  /** What the controls show. */
  readonly shown: unknown;
  /** Whether they show it only for want of a choice, as a select shows its first option. */
  readonly isUnchosen: boolean;
  /** The default that the controls had before they were edited under an earlier binding. */
  readonly earlierDefault: Default | undefined;
  /** The field's value in the model. */
  readonly value: unknown;
  /** The field's initial value in the model. */
  readonly initial: unknown;
  /** Whether the controls display a row of the model, because they were made or reused for it. */
  readonly showsRow: boolean;
  /** Present if they were bound before they were renamed, or before others took their name. */
  readonly previous?: { readonly hadMarkupDefault: boolean; readonly isSameField: boolean };
}

export interface InitialValue {
  /** Whose value the field starts with. */
  readonly source: 'model' | 'controls';
  /** What a reset returns to: the model's initial value, that starting value, or another. */
  readonly resetsTo: 'initial' | 'start' | Default;
}

export function isBlank(value: unknown): boolean {
  return value === false || isEmpty(value);
}

/** A value in the markup wins over the model's, and the model fills in what the markup leaves blank. */
export function chooseInitialValue(meeting: Meeting): InitialValue {
  const { shown, isUnchosen, earlierDefault, value, initial, showsRow, previous } = meeting;
  if (showsRow && value !== undefined) return { source: 'model', resetsTo: 'initial' };

  const isFilled = !isBlank(shown) && !isUnchosen;
  if (!previous && !isFilled && !earlierDefault && !isBlank(value)) {
    // The model's value is an edit, so it must not become the default.
    const blank = { value: initial === undefined ? shown : initial };
    return { source: 'model', resetsTo: isBlank(initial) ? blank : 'initial' };
  }

  const isMarkupDefault = previous
    ? previous.hadMarkupDefault && (previous.isSameField || initial === undefined)
    : isBlank(initial) || (isFilled && !(earlierDefault && isBlank(earlierDefault.value)));
  const markupDefault = earlierDefault?.value === undefined ? 'start' : earlierDefault;
  return { source: 'controls', resetsTo: isMarkupDefault ? markupDefault : 'initial' };
}
