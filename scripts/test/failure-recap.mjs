import { relative } from 'node:path';

const failedTests = ({ tests, suites }, titles = []) => [
  ...tests
    .filter(({ error }) => error)
    .map(({ name, error }) => [[...titles, name].join(' > '), error.message]),
  ...suites.flatMap((suite) => failedTests(suite, [...titles, suite.name])),
];

function failuresOf({ testFile, errors, testResults }) {
  const file = relative(process.cwd(), testFile);
  const failures = [
    ...errors.map(({ message }) => ['outside its tests', message]),
    ...(testResults ? failedTests(testResults) : []),
  ];
  return failures.map(([where, message]) => `${file}: ${where}\n  ${message}`);
}

/**
 * A reporter that names the failures again when the run is over. The runner prints each as it
 * happens, hundreds of lines above the end, which is all that some logs keep.
 */
export const failureRecap = {
  stop({ sessions }) {
    const failures = sessions.filter(({ passed }) => !passed).flatMap(failuresOf);
    if (failures.length) console.log(['Failed:', ...failures].join('\n'));
  },
};
