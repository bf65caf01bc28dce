const isFocusWithin = 'document.hasFocus() && document.activeElement !== document.body';

/**
 * Gives a page its focus back before a Tab that left it counts as pressed. Such a Tab goes on to the
 * browser's toolbar. Firefox leaves focus there. Chromium moves it one button further each time, and
 * after the last one returns it to the page's first control, at a moment that no test can foresee.
 */
export function keepFocus(page, focusPage) {
  const press = page.keyboard.press.bind(page.keyboard);
  page.keyboard.press = async (key) => {
    await press(key);
    if (key !== 'Tab' || (await page.evaluate(isFocusWithin))) return;
    await focusPage();
    await page.waitForFunction('document.hasFocus()');
  };
}
