import { expect, fixture, oneEvent } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import 'tagwright/components/file';
import 'tagwright/components/form';
import { defineForm, setMessages } from 'tagwright/form';
import { needs } from '../support/browser.js';
import { until } from '../support/time.js';
import { mountIn, reported } from './date-file-support.js';
import {
  announcements,
  centreOf,
  click,
  errorOf,
  focusedElement,
  focusedNode,
  mount,
  part,
  parts,
  press,
  record,
  settle,
  type,
  typesOf,
} from './support.js';

const dot = { name: 'dot.gif', base64: 'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7' };
const text = (name, size = 5) => ({ name, base64: btoa('x'.repeat(size)) });
const toFile = ({ name, base64 }, type = '') =>
  new File([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))], name, { type });

const field = (attributes = '') => mount(`<x-file label="Receipts" ${attributes}></x-file>`);
const namesIn = ({ files }) => [...files].map(({ name }) => name);
const textsOf = (control, name) => parts(control, name).map(({ textContent }) => textContent);

/** Firefox joins a file input's name, its button's text and its value. This parts them again. */
async function focusedInput() {
  const node = await focusedNode();
  const [name, value = node.value] = node.name.split(' Browse… ');
  return { ...node, name, value };
}

/** Answers the real file chooser, which a click on the zone opens unless `how` says otherwise. */
async function choose(control, files, how = { position: centreOf(part(control, 'zone')) }) {
  needs('the file chooser');
  const input = part(control, 'control');
  const answered = Promise.race([oneEvent(input, 'change'), oneEvent(input, 'cancel')]);
  await executeServerCommand('choose-files', { files, ...how });
  await answered;
  await settle();
}

async function drag(control, files, steps = ['dragEnter', 'dragOver', 'drop']) {
  needs('dropping files');
  const position = centreOf(part(control, 'zone'));
  await executeServerCommand('drag-files', { files, steps, position });
  await settle();
}

const isAlive = (url) =>
  fetch(url).then(
    () => true,
    () => false,
  );

describe('<x-file>', () => {
  it('lists, judges and sends names in any script', async () => {
    const names = ['Quittung März.pdf', '領収書.PDF', 'إيصال.pdf', 'קבלה 🧾.pdf', 'Ma\u0308rz.pdf'];
    const { form, control } = await mountIn(
      'form',
      '<x-file name="receipts" label="Receipts" multiple accept=".pdf"></x-file>',
    );
    // Chromium opens no such path from the disk on a machine that lacks the tests' locale.
    control.files = names.map((name) => toFile(text(name)));
    await settle();
    expect([textsOf(control, 'name'), control.checkValidity()]).to.eql([names, true]);
    const received = await new Response(new FormData(form)).formData();
    expect(namesIn({ files: received.getAll('receipts') })).to.eql(names);
  });

  it('picks by a click, Enter and Space, and replaces a single file', async () => {
    const control = await field();
    const events = record(document, 'input', 'change');
    await choose(control, [text('a.txt')]);
    await choose(control, [text('b.txt')], { key: 'Enter' });
    await choose(control, [text('c.txt')], { key: ' ' });
    expect(control.files).to.be.instanceOf(FileList);
    expect([namesIn(control), control.value]).to.eql([['c.txt'], 'C:\\fakepath\\c.txt']);
    expect(typesOf(events)).to.eql(Array(3).fill(['input', 'change']).flat());
    expect(await announcements()).to.eql(['c.txt added.']);
    const node = await focusedInput();
    expect([node.role, `${node.name} ${node.value}`]).to.eql(['button', 'Receipts c.txt']);
  });

  it('opens from its own label and from one outside', async () => {
    const box = await mount(
      '<p><label for="it">Scan</label><x-file id="it" label="Own"></x-file></p>',
    );
    const [outer, control] = box.children;
    for (const [label, name] of [
      [outer, 'a.txt'],
      [part(control, 'label'), 'b.txt'],
    ]) {
      await choose(control, [text(name)], { position: centreOf(label) });
      expect(namesIn(control)).to.eql([name]);
    }
  });

  it('is named by a label outside, or by ARIA', async () => {
    const box = await mount(
      '<p><label>Scan <x-file></x-file></label><x-file aria-label="Photo" hint="JPEG"></x-file></p>',
    );
    box.querySelector('x-file').focus();
    expect((await focusedInput()).name).to.equal('Scan');
    await press('Tab');
    expect(await focusedInput()).to.include({ name: 'Photo', description: 'JPEG' });
  });

  it('loses nothing when the chooser is cancelled', async () => {
    const control = await field();
    await choose(control, [text('a.txt')]);
    const events = record(control, 'input', 'change');
    await choose(control, []);
    expect([namesIn(control), namesIn(part(control, 'control')), events]).to.eql([
      ['a.txt'],
      ['a.txt'],
      [],
    ]);
  });

  it('adds with multiple, and says so when a file is there already', async () => {
    const control = await field('multiple');
    await choose(control, [text('a.txt'), text('b.txt')]);
    expect(await announcements()).to.eql(['2 files added.']);
    await drag(control, [text('b.txt'), text('c.txt')]);
    const events = record(control, 'input', 'change');
    await choose(control, [text('a.txt')]);
    expect([namesIn(control), events]).to.eql([['a.txt', 'b.txt', 'c.txt'], []]);
    expect(part(control, 'notice').textContent).to.equal('a.txt is already in the list.');
    expect(await announcements()).to.eql(['a.txt is already in the list.']);
  });

  it('shows that it takes a drag, until the drag ends', async () => {
    const control = await field();
    for (const end of ['dragCancel', 'drop']) {
      await drag(control, [text('a.txt')], ['dragEnter', 'dragOver']);
      expect(control.matches(':state(dragging)')).to.equal(true);
      if (end === 'drop') await drag(control, [text('a.txt')], [end]);
      else
        await executeServerCommand('drag-files', {
          files: [text('a.txt')],
          steps: ['dragOver', end],
          position: [400, 500],
        });
      await until(() => !control.matches(':state(dragging)'), end);
    }
    expect(namesIn(control)).to.eql(['a.txt']);
  });

  it('turns a folder away in words, and takes the files beside it', async () => {
    const control = await field('multiple');
    await drag(control, [{ name: 'Scans' }, text('empty.txt', 0)]);
    expect(namesIn(control)).to.eql(['empty.txt']);
    expect(await announcements()).to.eql([
      'empty.txt added. Scans is a folder. Choose the files inside it.',
    ]);
    await click(part(control, 'remove'));
    expect(part(control, 'notice').hidden).to.equal(true);
  });

  it('takes no drop and removes nothing while disabled', async () => {
    const control = await field('disabled');
    control.files = [toFile(text('a.txt'))];
    await drag(control, [text('b.txt')]);
    await click(part(control, 'remove'));
    expect(namesIn(control)).to.eql(['a.txt']);
  });

  it('keeps a wrong file with its reason, and is invalid until it is removed', async () => {
    const control = await field('multiple accept=".txt" max-size="1kB" max-files="3"');
    await drag(control, [text('a.txt'), dot, text('big.txt', 1001), text('d.txt')]);
    const problems = [
      'Choose a file of type .txt.',
      'Choose a file of at most 1 kB.',
      'Choose at most 3 files.',
    ];
    expect(textsOf(control, 'problem')).to.eql(problems);
    expect(textsOf(control, 'size')).to.eql(['5 bytes', '42 bytes', '1.1 kB', '5 bytes']);
    expect((await announcements())[0]).to.include(`dot.gif: ${problems[0]}`);
    const { typeMismatch, rangeOverflow, tooLong } = control.validity;
    expect([typeMismatch, rangeOverflow, tooLong]).to.eql([true, true, true]);
    await click(parts(control, 'remove')[1]);
    expect(await focusedInput()).to.include({ name: 'Remove big.txt', description: problems[1] });
    await press('Enter');
    expect([namesIn(control), control.validity.valid]).to.eql([['a.txt', 'd.txt'], true]);
  });

  it('does not choose for the user among several files dropped on a single field', async () => {
    const control = await field();
    await drag(control, [text('a.txt'), text('b.txt')]);
    expect([namesIn(control), control.validationMessage]).to.eql([
      ['a.txt', 'b.txt'],
      'Choose at most 1 file.',
    ]);
    await choose(control, [text('b.txt')]);
    expect([namesIn(control), control.validity.valid]).to.eql([['b.txt'], true]);
  });

  it('keeps focus on removal, and announces it', async () => {
    const control = await field('multiple');
    control.files = ['a', 'b', 'c'].map((name) => toFile(text(name)));
    const events = record(control, 'input', 'change');
    control.focus();
    await press('Tab', 'Tab');
    for (const [removed, next] of [
      ['b', 'Remove c'],
      ['c', 'Remove a'],
      ['a', 'Receipts'],
    ]) {
      await press('Enter');
      expect([(await focusedInput()).name, await announcements()]).to.eql([
        next,
        [`${removed} removed.`],
      ]);
    }
    expect(events).to.have.length(6);
  });

  it('revokes a preview on removal and on leaving the page, and renews it on return', async () => {
    const control = await field();
    const image = () => control.shadowRoot.querySelector('img');
    await choose(control, [dot]);
    await image().decode();
    const [first, parent] = [image().src, control.parentNode];
    control.remove();
    expect(await isAlive(first)).to.equal(false);
    parent.append(control);
    await settle();
    const second = image().src;
    expect(await isAlive(second)).to.equal(true);
    await click(part(control, 'remove'));
    expect(await isAlive(second)).to.equal(false);
  });

  it('shows an icon for an image that does not load, and its name as text', async () => {
    const control = await field();
    control.files = [toFile(text('<b>.png'), 'image/png')];
    await until(() => part(control, 'preview')?.querySelector('svg'));
    expect(textsOf(control, 'name')).to.eql(['<b>.png']);
  });

  it('takes files from a script without an event, and can only have its value emptied', async () => {
    const control = await field('multiple');
    const events = record(control, 'input', 'change');
    const transfer = new DataTransfer();
    transfer.items.add(toFile(text('a.txt')));
    control.files = transfer.files;
    transfer.items.clear();
    expect(namesIn(control)).to.eql(['a.txt']);
    expect(control.files).to.equal(control.files);
    expect(() => (control.value = 'b.txt')).to.throw(/<x-file> can only/);
    control.value = '';
    expect([namesIn(control), events]).to.eql([[], []]);
  });

  it('follows the language and its own wording', async () => {
    setMessages('de', { chooseFile: 'Datei wählen' });
    const control = await field(`lang="de" max-size="1kB" messages='{"fileSize": "Zu groß"}'`);
    control.files = [toFile(text('a.txt', 1500))];
    await settle();
    expect(part(control, 'zone').textContent.trim()).to.equal('Datei wählen');
    expect(textsOf(control, 'size')[0]).to.match(/^1,5\skB$/);
    expect(textsOf(control, 'problem')).to.eql(['Zu groß']);
  });

  it('names a limit that it cannot read', async () => {
    const messages = await reported(() => field('multiple max-size="huge" max-files="few"'));
    expect(messages.map((message) => message.split(':')[0])).to.have.members([
      '<x-file> cannot read its max-size',
      '<x-file> cannot read its max-files',
    ]);
  });

  describe('in a form', () => {
    const markup = '<x-file name="scans" multiple></x-file><input name="note" value="Hi">';
    const sent = [
      ['scans', { ...dot, type: 'image/gif' }],
      ['scans', { ...text('note 1.txt'), type: 'text/plain' }],
      ['note', 'Hi'],
    ];

    for (const tag of ['form', 'x-form']) {
      it(`reaches a server as multipart from a <${tag}>`, async () => {
        const frame = await fixture('<iframe name="result" hidden></iframe>');
        const { control, button } = await mountIn(
          tag,
          markup,
          'action="/echo" method="post" enctype="multipart/form-data" target="result"',
        );
        await choose(control, [dot]);
        await drag(control, [text('note 1.txt')]);
        await Promise.all([oneEvent(frame, 'load'), click(button)]);
        expect(JSON.parse(frame.contentDocument.querySelector('pre').textContent).parts).to.eql(
          sent,
        );
      });
    }

    it('reaches a server as multipart by fetch', async () => {
      const { form, control, button } = await mountIn('x-form', markup, 'action="/echo" fetch');
      await choose(control, [dot, text('note 1.txt')]);
      const [{ detail }] = await Promise.all([oneEvent(form, 'x-success'), click(button)]);
      expect(detail.data.parts).to.eql(sent);
    });

    it('is a file or a list in the model, in both directions, and is reset', async () => {
      const { form, control, button } = await mountIn(
        'x-form',
        '<x-file name="one" required></x-file><x-file name="many" multiple rules="max=1"></x-file>',
      );
      expect(form.values).to.eql({ one: null, many: [] });
      await click(button);
      expect([errorOf(control), focusedElement()]).to.eql([
        'Choose a file.',
        part(control, 'control'),
      ]);
      await choose(control, [dot]);
      expect([form.values.one.name, errorOf(control)]).to.eql(['dot.gif', '']);
      form.model.setValue('many', [toFile(text('a')), toFile(text('b'))]);
      expect([namesIn(control.nextSibling), Object.keys(form.model.errors)]).to.eql([
        ['a', 'b'],
        ['many'],
      ]);
      form.reset();
      await settle();
      expect([form.values, parts(control, 'file')]).to.eql([{ one: null, many: [] }, []]);
    });

    it("shows a definition's error about one file of the list", async () => {
      const { form, control, button } = await mountIn('x-form', markup);
      form.definition = defineForm(
        { scans: [], note: '' },
        { validators: { scans: 'fileType=.pdf' } },
      );
      await choose(control, [dot]);
      await click(button);
      expect(errorOf(control)).to.equal('Choose a file of type .pdf.');
    });

    it('stays out of a draft', async () => {
      localStorage.clear();
      const { form, control } = await mountIn('x-form', markup, 'persist="file"');
      await import('/src/form-associated/draft/draft.ts');
      await choose(control, [dot]);
      form.querySelector('input').focus();
      await type('!');
      dispatchEvent(new Event('pagehide'));
      expect(localStorage.getItem('tagwright:draft:file'))
        .to.include('note')
        .and.not.match(/scans|dot/);
    });
  });
});

// Last, since a page cannot take a policy back.
describe('<x-file> under a policy that blocks blob: images', () => {
  it('shows an icon', async () => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "img-src 'self'" };
    document.head.append(Object.assign(document.createElement('meta'), policy));
    const control = await field();
    await choose(control, [dot]);
    await until(() => part(control, 'preview').querySelector('svg'));
  });
});
