import { addons } from 'storybook/manager-api';
import { create, getPreferredColorScheme } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: getPreferredColorScheme(), brandTitle: 'Tagwright' }),
  layoutCustomisations: {
    // The first screen has no controls, and the panel would push its button out of view.
    showPanel: ({ storyId }, isShown) => isShown && storyId !== 'sign-up--sign-up',
  },
});
