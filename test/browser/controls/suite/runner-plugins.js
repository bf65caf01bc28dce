/** The runner's own snapshot takes no options, and leaves out the inside of a list box. */
const accessibilityTree = {
  name: 'accessibility-tree',
  executeCommand({ command, payload: options, session }) {
    if (command === 'accessibility-tree')
      return session.browser.getPage(session.id).accessibility.snapshot(options);
  },
};

/** Types each step through an input method, and ends the composition with Enter. */
const composition = {
  name: 'composition',
  async executeCommand({ command, payload: steps, session }) {
    if (command !== 'compose') return;
    const devtools = await session.browser.getPage(session.id).createCDPSession();
    for (const text of steps) {
      const caret = text.length;
      await devtools.send('Input.imeSetComposition', {
        text,
        selectionStart: caret,
        selectionEnd: caret,
      });
    }
    await devtools.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await devtools.send('Input.insertText', { text: steps.at(-1) });
    await devtools.detach();
    return true;
  },
};

/** What the control suite needs of Web Test Runner. */
export const controlSuitePlugins = [accessibilityTree, composition];
