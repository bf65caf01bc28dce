import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createForm, defineForm, registerRule, validators as v } from 'tagwright/form';

const errorsOf = (rules, field, options) =>
  createForm({ field }, { validators: { field: rules }, ...options }).errorsOf('field');
const defining = (rules) => () => defineForm({ field: '' }, { validators: { field: rules } });

describe('a rule string', () => {
  it('means length by min and max on text and lists, and size on numbers', () => {
    assert.deepEqual(errorsOf('min=2,max=3', '1000'), ['Use at most 3 characters.']);
    assert.deepEqual(errorsOf('min=2,max=3', ['a']), ['Give at least 2 items.']);
    assert.deepEqual(errorsOf('min=2,max=3', 100), ['Enter 3 or less.']);
    assert.deepEqual(errorsOf('min=2', '1', { types: { field: 'number' } }), ['Enter 2 or more.']);
  });

  it('ignores spaces, case and stray commas', () => {
    assert.deepEqual(errorsOf(' Required , MINLENGTH = 2,,', 'a'), ['Use at least 2 characters.']);
  });

  it('keeps the commas of a pattern', () => {
    const rules = 'pattern=[a,(]{1,2}\\,(b,c),maxLength=5';
    assert.deepEqual(errorsOf(rules, '(,b,c'), []);
    assert.equal(errorsOf(rules, 'aaa,b,c').length, 2);
  });
});

describe('a mistake in the rules', () => {
  for (const [rules, expected] of [
    ['required,emial', /"field".*Unknown rule "emial"/],
    ['constructor', /Unknown rule "constructor"/],
    ['when=other', /Unknown rule "when"/],
    ['min', /"min".*needs a value/],
    ['min=few', /"min=few"/],
    ['minLength=two', /"minLength=two"/],
    ['required=true', /"required=true".*takes no value/],
    ['between=9..1', /"between=9..1"/],
    ['between=1', /"between=1"/],
    ['step=0', /"step=0"/],
    ['pattern=(', /"pattern=\("/],
    ['fileSize=huge', /"fileSize=huge"/],
    ['dateAfter=2025-02-31', /"dateAfter=2025-02-31"/],
    [{ required: true }, /not object/],
  ]) {
    it(`is named: ${JSON.stringify(rules)}`, () => assert.throws(defining(rules), expected));
  }

  it('is named when a factory is passed without being called', () => {
    for (const [name, factory] of Object.entries(v)) {
      const expected = name === 'match' ? 'equalTo' : name;
      assert.throws(
        defining([factory]),
        new RegExp(`"${expected}" was passed without being called`),
      );
    }
  });

  it('fails the field when a validator returns something that is no message', (t) => {
    const log = t.mock.method(console, 'error', () => {});
    assert.match(errorsOf(() => true, 'a')[0], /could not be checked/);
    assert.match(log.mock.calls[0].arguments[1].message, /returned a boolean/);
  });
});

describe('registerRule', () => {
  it('adds a rule that gets its argument', () => {
    registerRule('startsWith', (prefix) => v.custom((text) => text.startsWith(prefix), 'No'));
    assert.deepEqual(
      [errorsOf('startsWith=a=', 'a=b'), errorsOf('startswith=b', 'a')],
      [[], ['No']],
    );
  });

  it('can stand for other rules, or replace a built-in one', () => {
    registerRule('phone', () => 'numeric,minLength=3');
    assert.deepEqual(errorsOf('phone', 'x'), ['Enter a number.', 'Use at least 3 characters.']);
  });

  it('refuses an unusable name or factory', () => {
    assert.throws(() => registerRule('a,b', () => 'required'), /"a,b"/);
    assert.throws(() => registerRule('text', 'required'), /"text"/);
    registerRule('hollow', () => {});
    assert.throws(defining('hollow'), /"hollow".*must return a validator/);
  });
});

describe('addValidators', () => {
  it("leaves the definition's rule when the same one is taken away again", () => {
    const required = v.required('Needed');
    const form = createForm({ name: '' }, { validators: { name: required } });
    form.addValidators('name', required)();
    assert.deepEqual(form.errors, { name: 'Needed' });
  });
});
