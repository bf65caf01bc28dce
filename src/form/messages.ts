export const english = {
  required: 'Fill in this field.',
  requiredChoice: 'Choose an option.',
  requiredTick: 'Tick this box to continue.',
  minLength: { one: 'Use at least {count} character.', other: 'Use at least {count} characters.' },
  maxLength: { one: 'Use at most {count} character.', other: 'Use at most {count} characters.' },
  minItems: { one: 'Give at least {count} item.', other: 'Give at least {count} items.' },
  maxItems: { one: 'Give at most {count} item.', other: 'Give at most {count} items.' },
  pattern: 'Use the requested format.',
  email: 'Enter an email address, like name@example.com.',
  url: 'Enter a web address, like https://example.com.',
  number: 'Enter a number.',
  date: 'Enter a valid date.',
  time: 'Enter a valid time.',
  min: 'Enter {min} or more.',
  max: 'Enter {max} or less.',
  earliest: 'Enter {min} or later.',
  latest: 'Enter {max} or earlier.',
  step: 'Enter a value in steps of {step}.',
  equalTo: 'The two entries do not match.',
  invalid: 'Check this entry.',
  checking: 'This entry is still being checked.',
  checkFailed: 'This entry could not be checked. Try again.',
  submitFailed: 'The form could not be sent. Try again.',
};

export type MessageKey = keyof typeof english;

/** `count` picks the plural form. */
export type MessageParameters = Record<string, unknown>;

export function message(key: MessageKey, parameters: MessageParameters = {}): string {
  const entry = english[key];
  const text = typeof entry === 'string' ? entry : parameters.count === 1 ? entry.one : entry.other;
  return text.replace(/{(\w+)}/g, (_, name: string) => String(parameters[name]));
}
