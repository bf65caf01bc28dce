// A bundler takes this in place of imitated-dom.ts when it builds for a browser, as the `browser`
// field of package.json tells it. Test runners do not read that field.
export function fillGapsInImitatedDom(): void {}
