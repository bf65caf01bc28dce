const secretWords =
  /(^| )(pass ?(word|code|phrase)|passwd|pwd|pin|t?otp|one time|cv[vc]\d?|csc|cc|card|security code)( |$)/;

/** Whether a field's name says that it holds a password, a one-time code or a card's details. */
export function isSecretName(name: string): boolean {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[^a-z\d]+/gi, ' ')
    .toLowerCase();
  return secretWords.test(words);
}
