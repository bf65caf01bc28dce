import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseDate } from 'tagwright/form';

const day = '2025-03-14';

/** A locale, the ways it may write 14 March 2025, and what it must refuse. */
const cases = [
  [
    'en-US',
    [
      '3/14/2025',
      '03 14 2025',
      '03142025',
      '20250314',
      '2025/03/14',
      '14 Mar 2025',
      '14-MAR-2025',
      'March 14th, 2025',
      'Friday, March 14, 2025',
      '\u00a02025-03-14 ',
    ],
    [
      '14/03/2025',
      '3/14/25',
      '14 Mar 25',
      'Monday, March 14, 2025',
      'Friday 14 2025',
      'March 2025',
      '14 2025',
      '45730',
      '031425',
      '-3/14/2025',
      '3/14/2025 pm',
      '3/14/2025 10:00',
      '1 3 14 2025',
      '30 Feb 2025',
      'March April 14 2025',
    ],
  ],
  [
    'de',
    ['14.3.2025', '14,3,2025', '14032025', '14. März 2025', '14 marz 2025', '14 March 2025'],
    ['31.02.2025', '14.3.'],
  ],
  ['es', ['14 de marzo de 2025', '14 marzo 2025'], ['14 de 2025']],
  ['ru', ['14 марта 2025 г.', '14 март 2025'], []],
  ['bg', ['14.03.2025 г.'], []],
  ['hu', ['2025. 03. 14.', '2025. március 14.'], ['14.03.2025']],
  ['he', ['14 במרץ 2025'], []],
  ['ko', ['2025년 3월 14일'], []],
  ['th', ['14/3/2025', '๑๔/๓/๒๐๒๕'], ['14/3/2568', '14032568']],
  ['fa', ['۲۰۲۵/۳/۱۴'], ['۱۴۰۳/۱۲/۲۴', '۱۴۰۳-۱۲-۲۴']],
  ['ar-SA', ['14/3/2025'], ['10/04/1440', '١٤٤٠/٤/١٠', '10041440']],
  ['he', ['14.3.2025'], ['14.6.5785']],
  ['zh-TW', ['2025年3月14号'], ['0114/3/14', '114/3/14']],
  ['ne', ['2025/3/14'], ['2081/12/1']],
  ['en-TH', ['14 March 2025'], ['14 March 2568']],
  ['ja', ['２０２５・３・１４', '２０２５ー３ー１４', '２０２５。３。１４'], []],
  ['en-GB-u-ca-ethiopic', [day], ['5/7/2017']],
  [undefined, ['2025-3-14', '14 March 2025'], ['3/14/2025', '20250314', '0000-01-01', '']],
];

describe('parseDate', () => {
  for (const [locale, readable, unreadable] of cases) {
    it(`reads what is beyond doubt in ${locale ?? 'no language'}`, () => {
      for (const text of readable) assert.equal(parseDate(text, locale), day, text);
      for (const text of unreadable) assert.equal(parseDate(text, locale), undefined, text);
    });
  }

  it('tells apart months whose names start alike', () => {
    assert.equal(parseDate('1 červen 2025', 'cs'), '2025-06-01');
    assert.equal(parseDate('1 července 2025', 'cs'), '2025-07-01');
    assert.equal(parseDate('mar. 14 janv. 2025', 'fr'), '2025-01-14');
    assert.equal(parseDate('1er août 2025', 'fr'), '2025-08-01');
    assert.equal(parseDate('1 Sept 2025', 'en-US'), '2025-09-01');
  });

  it('has one reading of eight digits', () => {
    assert.equal(parseDate('20120314', 'de'), '2012-03-14');
    assert.equal(parseDate('20122012', 'de'), '2012-12-20');
  });

  it('keeps a year below 100, and knows its leap days', () => {
    assert.equal(parseDate('29.2.0004', 'de'), '0004-02-29');
    assert.equal(parseDate('29.2.0100', 'de'), undefined);
  });
});
