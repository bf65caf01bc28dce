export const smallControls = {
  requiredSwitch: 'Turn this on to continue.',
  lowerThumb: 'Minimum',
  upperThumb: 'Maximum',
  codeDigits: { one: 'Enter {count} digit.', other: 'Enter all {count} digits.' },
  codeCharacters: { one: 'Enter {count} character.', other: 'Enter all {count} characters.' },
  starsOutOf: { one: '{value} out of {count} star', other: '{value} out of {count} stars' },
  notRated: 'Not rated',
};
