/** Runs in the page, before the first test. */
function dropOthers(suite, titles) {
  suite.tests = suite.tests.filter((test) => titles.test(test.fullTitle()));
  for (const child of suite.suites) dropOthers(child, titles);
}

/**
 * A plugin that runs only the tests whose title matches `pattern`. Mocha's `grep` will not do,
 * since the runner counts each test that it leaves out as failed.
 */
export const onlyTitles = (pattern) => ({
  name: 'only-titles',
  transform({ path, body }) {
    if (!pattern || !/^\/test\/.*\.test\.\w+$/.test(path)) return;
    return `${body}\nbefore(function () { (${dropOthers})(this.test.parent, /${pattern}/); });`;
  },
});
