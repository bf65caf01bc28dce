import { html, nothing } from 'lit';
import { extractArgTypes, extractDescription } from './arg-types.js';
import { startDemoServer } from './demo-server.js';
import './preview.css';
import { StoryStage } from './story-stage.js';

// A static build would drop a bare import, as package.json lists the files that have side effects.
StoryStage.define('story-stage');
startDemoServer();

const languages = ['en', 'ar', 'de', 'es', 'fr', 'he', 'it', 'ja', 'nl', 'pl', 'pt', 'zh'];
const toLanguageItem = (value) => ({
  value,
  title: new Intl.DisplayNames(value, { type: 'language' }).of(value),
});

function onStage(story, { globals, parameters, viewMode }) {
  const scheme = globals.scheme === 'system' ? 'light dark' : globals.scheme;
  const isWholePage = viewMode === 'story';
  // A docs page has light colours of its own, so there only the examples change.
  document.documentElement.style.colorScheme = isWholePage ? scheme : '';
  document.documentElement.dir = isWholePage ? globals.direction : 'ltr';
  return html`<story-stage
    role=${isWholePage ? 'main' : nothing}
    style="color-scheme: ${scheme}"
    dir=${globals.direction}
    lang=${globals.language}
    ?bare=${parameters.stage?.isBare}
    ?wide=${parameters.stage?.isWide}
    .heading=${parameters.stage?.heading}
    .intro=${parameters.stage?.intro}
    >${story()}</story-stage
  >`;
}

export default {
  tags: ['autodocs'],
  decorators: [onStage],
  initialGlobals: { scheme: 'system', language: 'en', direction: 'ltr' },
  globalTypes: {
    scheme: {
      description: 'Colour scheme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'system', title: 'System', icon: 'mirror' },
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
    language: {
      description: 'Language of messages, numbers and dates',
      toolbar: { icon: 'globe', dynamicTitle: true, items: languages.map(toLanguageItem) },
    },
    direction: {
      description: 'Text direction',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'Left to right', icon: 'alignleft' },
          { value: 'rtl', title: 'Right to left', icon: 'alignright' },
        ],
      },
    },
  },
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true, disableSaveFromUI: true },
    docs: {
      extractArgTypes,
      extractComponentDescription: extractDescription,
      source: { excludeDecorators: true },
      codePanel: true,
    },
    options: {
      storySort: {
        order: [
          'Sign up',
          'Examples',
          'Tags',
          [
            'x-form',
            'x-input',
            'x-textarea',
            'x-select',
            'x-option',
            'x-optgroup',
            'x-checkbox',
            'x-radio-group',
            'x-radio',
            'x-button',
          ],
        ],
      },
    },
  },
};
