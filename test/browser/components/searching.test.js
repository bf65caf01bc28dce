import { expect } from '@open-wc/testing';
import 'tagwright/components/combobox';
import 'tagwright/components/select';
import 'tagwright/components/table';
import { mount, part, parts, press, settle } from './support.js';

/** What is typed, the label that it must find, and the part of that which it matches. */
const cases = [
  ['کویت', 'الكويت', 'كويت'],
  ['كرمان', 'کرمان', 'کرمان'],
  ['قاهره', 'القاهرة', 'قاهرة'],
  ['محمد', 'مُحَمَّـد علي', 'مُحَمَّـد'],
  ['میروم', 'می\u200cروم', 'می\u200cروم'],
  ['12', 'منطقه ۱۲', '۱۲'],
  ['४२', 'Ward 42', '42'],
  ['とうきょう', 'トウキョウ駅', 'トウキョウ'],
  ['ｶﾞｽ', 'がすコンロ', 'がす'],
  ['らーめん', 'ﾗｰﾒﾝ屋', 'ﾗｰﾒﾝ'],
  ["hawai'i", 'Hawaiʻi', 'Hawaiʻi'],
  ['o‘b', "O'Brien", "O'B"],
  ['"the', 'Dwayne “The Rock”', '“The'],
  ['a-b', 'Guinea–Bissau', 'a–B'],
  ['9—5', 'Open 9-5', '9-5'],
  ['donaudampf', 'Donau\u00addampfer', 'Donau\u00addampf'],
  ['성', '서울', '서울'],
  ['부ㅅ', '부산시', '부산'],
  ['고', '광주', '광'],
  ['댁', '대구', '대구'],
  ['읹', '인제군', '인제'],
];

describe('searching across keyboards', () => {
  let combobox;
  const textsOf = (name) => parts(combobox, name).map(({ textContent }) => textContent.trim());

  async function search(options, text) {
    const form = await mount('<form><x-combobox name="a"></x-combobox><button>Go</button></form>');
    combobox = Object.assign(form.firstElementChild, { options });
    part(combobox, 'control').focus();
    document.execCommand('insertText', false, text);
    await settle();
  }

  for (const [text, label, match] of [
    ...cases,
    ['saint denis', 'Saint-Denis', 'Saint-Denis'],
    ['new york', 'New  York (NY)', 'New  York'],
    ['می روم', 'می\u200cروم', 'می\u200cروم'],
    ['(ny', 'New York (NY)', '(NY'],
  ]) {
    it(`x-combobox finds and marks ${label} for ${text}`, async () => {
      await search(['Other', label], text);
      expect([textsOf('option'), textsOf('match')]).to.eql([[label], [match]]);
    });
  }

  it('x-combobox lists a Korean syllable as it stands before one that is half typed', async () => {
    await search(['서울', '성남'], '성');
    expect(textsOf('option')).to.eql(['성남', '서울']);
  });

  for (const [options, text, value] of [
    [['はし', 'ハシ'], 'ハシ', 'ハシ'],
    [['はし', 'ハシ'], 'ﾊｼ', ''],
    [['علي', 'على'], 'علی', ''],
    [['かき'], 'がき', ''],
    [['-5'], '5', ''],
    [['12'], '1-2', ''],
    [['서울'], '성', ''],
    [[{ value: 'Peña', disabled: true }, 'Pena'], 'Peña', ''],
    [['كويت'], 'کویت', 'كويت'],
  ]) {
    it(`x-combobox, left with ${text} among ${JSON.stringify(options)}, is "${value}"`, async () => {
      await search(options, text);
      await press('Tab');
      expect([combobox.value, combobox.validity.badInput]).to.eql([value, !value]);
    });
  }

  it('x-table filters alike', async () => {
    const table = await mount('<x-table label="Names"></x-table>');
    table.columns = [{ key: 'name', label: 'Name' }];
    for (const [text, name] of cases) {
      Object.assign(table, { rows: [{ name: 'Other' }, { name }], filter: text });
      await settle();
      expect(table.shownRows, text).to.eql([{ name }]);
    }
  });

  it('x-select goes to a label by a letter from another keyboard, and nowhere for a joiner', async () => {
    const select = await mount(
      '<x-select><x-option>مصر</x-option><x-option>كويت</x-option></x-select>',
    );
    // No driver has these keys.
    const hit = (key) =>
      part(select, 'control').dispatchEvent(
        new KeyboardEvent('keypress', { key, bubbles: true, composed: true }),
      );
    hit('\u200c');
    expect(select.value).to.equal('مصر');
    hit('ک');
    expect(select.value).to.equal('كويت');
  });
});
