/** The rule, for engines that have none of their own. */
export function validate(text) {
  if (!text) return 'Fill in this field.';
  if (text.length < 2) return 'Use at least 2 characters.';
}
