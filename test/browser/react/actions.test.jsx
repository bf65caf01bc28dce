import { expect } from '@open-wc/testing';
import React, { Fragment, useActionState } from 'react';
import { useFormStatus } from 'react-dom';
import {
  click,
  defineTags,
  errorOf,
  find,
  named,
  press,
  rendered,
  show,
  type,
} from './support.jsx';

before(() => defineTags('form', 'input', 'button', 'checkbox'));

const Status = () => <output>{useFormStatus().data?.get('intent') ?? 'idle'}</output>;

for (const [place, Wrapper] of [
  ['alone', Fragment],
  ['inside <x-form>', 'x-form'],
]) {
  describe(`<form action={fn}> ${place}`, () => {
    let sent, finish;
    function action(data) {
      sent.push(Object.fromEntries(data));
      return new Promise((resolve) => (finish = resolve));
    }

    const App = ({ validators, children }) => (
      <Wrapper>
        <form action={action}>
          <x-input name="title" label="Title" required validators={validators} />
          <x-checkbox name="public" defaultChecked>
            Public
          </x-checkbox>
          <x-button id="save" name="intent" value="save">
            Save
          </x-button>
          <x-button id="publish" name="intent" value="publish">
            Publish
          </x-button>
          {children}
          <Status />
        </form>
      </Wrapper>
    );

    async function typeTitle() {
      named('title').focus();
      await type('Hi');
    }

    async function endAction() {
      finish?.();
      await rendered();
      await rendered();
    }

    beforeEach(() => (sent = []));
    afterEach(endAction);

    it('is held back while a field is invalid', async () => {
      await show(<App />);
      await click(find('#save'));
      expect([sent, find('output').textContent]).to.eql([[], 'idle']);
      expect(errorOf(named('title'))).not.to.equal('');
    });

    it('gets the pressed button, shows its status, and resets afterwards', async () => {
      await show(<App />);
      await typeTitle();
      await press('Tab', 'Space');
      await click(find('#publish'));
      await rendered();
      expect(sent).to.eql([{ title: 'Hi', intent: 'publish' }]);
      expect(find('output').textContent).to.equal('publish');
      await endAction();
      const title = named('title');
      expect([
        title.value,
        errorOf(title),
        named('public').checked,
        find('output').textContent,
      ]).to.eql(['', '', true, 'idle']);
    });

    it('runs once for Enter, with the first button', async () => {
      await show(<App />);
      await typeTitle();
      await press('Enter');
      expect(sent).to.eql([{ title: 'Hi', public: 'on', intent: 'save' }]);
    });

    it("runs a native button's formAction", async () => {
      const drafts = [];
      await show(
        <App>
          <button formAction={(data) => drafts.push(data.get('title'))}>Draft</button>
        </App>,
      );
      await typeTitle();
      await click(find('form > button'));
      expect([drafts, sent]).to.eql([['Hi'], []]);
    });

    it('keeps what was typed if useActionState gives it back as the default', async () => {
      function Refusing() {
        const [title, refuse] = useActionState((_, data) => `${data.get('title')}?`, '');
        return (
          <Wrapper>
            <form action={refuse}>
              <x-input name="title" defaultValue={title} />
            </form>
          </Wrapper>
        );
      }
      await show(<Refusing />);
      await typeTitle();
      await press('Enter');
      await endAction();
      expect(named('title').value).to.equal('Hi?');
    });

    if (Wrapper === Fragment) return;
    it('waits for an async rule', async () => {
      let answer;
      const check = new Promise((resolve) => (answer = resolve));
      await show(<App validators={() => check} />);
      await typeTitle();
      await click(find('#publish'));
      expect(sent).to.eql([]);
      answer(null);
      await rendered();
      await rendered();
      expect(sent).to.eql([{ title: 'Hi', public: 'on', intent: 'publish' }]);
    });
  });
}
